#pragma once

#include "core/park/drawing/terrain_drawing.h"

namespace greensward::park {

/// Divides the drawn regions by attribute. A border that ran along a path on the grid follows that path as `paths`
/// has drawn it.
std::vector<Zone> drawZones(const Frame& frame, const ParkGrids& grids, const TerrainDrawing& terrain,
                            const Placed& paths);

} // namespace greensward::park
