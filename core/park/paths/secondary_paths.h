#pragma once

#include "core/base/progress.h"
#include "core/park/paths/path_finder.h"

namespace greensward::park {

/// Liu 2024, A.5: adds secondary paths along region borders, and across the largest piece of ground by growth
/// splitting, until the number of sides with a path is near `aim` and within `allowed`. Each joins the network at
/// both ends. Once within `allowed` it adds only paths that are of real use. When there are too many already it lifts
/// some.
void fitSecondaryPaths(Roads& roads, const std::vector<int>& ends, double aim, const Target& allowed,
                       const RouteTaste& taste, Random& random, const Progress& progress);

/// The sizes, in cells, of the pieces into which the paths cut the dry ground.
std::vector<int> parcelSizes(const Roads& roads);

} // namespace greensward::park
