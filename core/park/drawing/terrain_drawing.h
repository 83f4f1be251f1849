#pragma once

#include "core/design/site.h"
#include "core/park/distance_field.h"
#include "core/park/drawing/tiling.h"

namespace greensward::park {

/// The terrain as smooth regions, with what the paths and zones that are drawn over it need to know.
struct TerrainDrawing {
    Hand hand;
    Polygon site;
    std::vector<Region> regions;
    /// Each cell's region on the grid, negative outside; and for each of those its index in `regions`, or -1.
    Grid<int> labels;
    std::vector<int> regionOfLabel;
    std::vector<Chain> borders;
    Placed placed;
    DistanceField inSite;
    DistanceField inWater;
    DistanceField inHill;
};

/// Liu 2024, A.7. Smooths the shared borders, never each polygon, so the regions tile the site; each keeps its area.
/// Shores are drawn first and sweep through their junctions, then hills, then paved areas.
TerrainDrawing drawTerrain(const ParkBrief& brief, const Site& site, const Grid<Terrain>& terrain);

} // namespace greensward::park
