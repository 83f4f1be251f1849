#pragma once

#include "core/base/rasterise.h"
#include "core/design/park_plan.h"

namespace greensward::park {

/// The distance to the outlines of some polygons: positive inside them and negative outside. It is taken to the
/// outlines themselves and not to their samples, so it is smooth and crosses 0 where they lie.
struct DistanceField {
    Grid<float> distance;
    /// The index of the nearest polygon; -1 when there is none.
    Grid<int> nearest;
    Point extent{0};

    /// Beyond the extent, the distance from it is taken off.
    double at(Point point) const;
    /// The unit direction in which the distance grows.
    Point inward(Point point) const;
};

/// The shapes of the regions of one terrain, in their order.
std::vector<Polygon> shapesOf(std::span<const Region> regions, Terrain terrain);

DistanceField distanceField(std::span<const Polygon> polygons, const Sampling& sampling);

} // namespace greensward::park
