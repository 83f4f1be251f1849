#pragma once

#include "core/park/drawing/terrain_drawing.h"

namespace greensward::park {

struct PathDrawing {
    std::vector<Path> paths;
    std::vector<Entrance> entrances;
    std::vector<Spot> spots;
    Placed placed;
};

/// Smooths the network into sweeps that carry through their junctions and keep clear of water and the wall.
/// Whatever crosses water becomes a straight bridge. The paths have no levels yet.
PathDrawing drawPaths(const ParkBrief& brief, const Frame& frame, const ParkGrids& grids,
                      const TerrainDrawing& terrain);

} // namespace greensward::park
