#pragma once

#include "core/base/progress.h"
#include "core/design/design.h"

namespace greensward {

struct GroundOptions {
    /// Samples along the longer side; they lie as `Sampling::over(extent, longSide)` says.
    int longSide = 1024;
    Season season = Season::Summer;
    /// Without them the ground runs on under paths and spots, for a view that draws those itself.
    bool paths = true;
};

/// The unlit, opaque colour of the ground over the whole grid, north up: materials blended by zone and slope for a
/// park (lakes show their water, darker with depth), the forest floor for a planted mosaic, and the class colours for
/// any other. It uses whatever parts the design has so far.
Grid<Colour> groundTexture(const Design& design, const GroundOptions& options = {}, const Progress& progress = {});

} // namespace greensward
