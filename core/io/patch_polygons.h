#pragma once

#include "core/design/class_map.h"
#include "core/design/site.h"

namespace greensward {

struct PatchPolygon {
    std::size_t classIndex = 0;
    Polygon shape;
};

/// The outline, along its cells' sides, of each 4-connected patch of every class, in local metres.
std::vector<PatchPolygon> patchPolygons(const ClassMap& map, const Frame& frame);

} // namespace greensward
