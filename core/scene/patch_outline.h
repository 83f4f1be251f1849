#pragma once

#include "core/base/geometry.h"
#include "core/base/progress.h"
#include "core/design/class_map.h"

namespace greensward {

struct PatchOutline {
    int patches = 0;
    double area = 0; ///< Square metres.
    double meanShapeIndex = 0;
    /// Empty when there would be over a million corners.
    std::vector<Polygon> polygons;
};

/// The patch that holds a cell, under the map's neighbour rule. The map covers `extent`.
PatchOutline outlineOfPatch(const ClassMap& map, Point extent, Cell cell, const Progress& progress = {});

/// All the patches of a class.
PatchOutline outlineOfClass(const ClassMap& map, Point extent, int index, const Progress& progress = {});

} // namespace greensward
