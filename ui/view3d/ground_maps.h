#pragma once

#include "core/base/progress.h"
#include "core/design/design.h"

// The rasters that the shaders of the ground and the floor read, north up.

namespace greensward::ui {

struct EdgeMap {
    /// Signed distance outside paths (red), paving (green) and water (blue): 0 is `range` inside and 255 as far
    /// outside.
    /// Alpha is the direction of the paving's joints, up to a quarter turn.
    Grid<Colour> distances;
    float range = 1;
};

EdgeMap edgeMapOf(const Design& design, const Progress& progress);

/// The ground's normal (red and green), the water's depth (blue) and how open the ground is to the sky (alpha).
Grid<Colour> reliefMapOf(const Design& design, const HeightField& surface, const Progress& progress);

/// How far `floorShadeOf` reaches beyond each side of the grid, over the grid's longer side.
inline constexpr float floorShadeMargin = 0.12F;

/// How much of the sky the plinth hides from the floor round it (red).
Grid<Colour> floorShadeOf(const Polygon& outline, Point extent);

/// Tiles. Red is a fine grain, green a cloudy mottle, and blue and alpha the slopes of ripples.
const Grid<Colour>& noiseMap();

} // namespace greensward::ui
