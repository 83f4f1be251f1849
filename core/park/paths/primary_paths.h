#pragma once

#include "core/park/paths/path_finder.h"

namespace greensward::park {

/// Liu 2024, A.5: primary paths that join every entrance and spot, with a union-find of what is joined already.
/// `tour` are the corners that a loop passes first; it may be empty.
Roads primaryPaths(const CornerGraph& graph, const std::vector<int>& entrances, const std::vector<int>& spots,
                   std::vector<int> tour, const RouteTaste& taste, Random& random);

/// Which corners are joined to the first of `ends` by primary paths.
std::vector<bool> joinedToFirst(const Roads& roads, const std::vector<int>& ends);

} // namespace greensward::park
