#pragma once

#include "core/base/random.h"
#include "core/park/paths/corner_graph.h"

// Where the entrances and spots go. Each function returns the corners nearest the pins first, in the pins' order, then
// those of `kept` that still suit, then new ones; fewer than `count` only when the site has no more room.

namespace greensward::park {

struct PlaceRequest {
    int count = 0;
    /// In the units of `CornerGraph::pointOf`.
    std::vector<Point> pins;
    std::vector<Corner> kept;
};

/// On the boundary, on dry and gentle ground, spread round the site.
std::vector<int> placeEntrances(const CornerGraph& graph, const PlaceRequest& request, Random& random);

/// On dry ground of varied terrain, apart from each other, the boundary and the entrances.
/// `gather`, from 0 to 1, draws them toward the entrances for a network that must be short.
std::vector<int> placeSpots(const CornerGraph& graph, const PlaceRequest& request, const std::vector<int>& entrances,
                            double gather, Random& random);

} // namespace greensward::park
