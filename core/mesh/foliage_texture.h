#pragma once

#include "core/mesh/surface.h"

namespace greensward {

/// Draws the leaves, needles, twigs or flowers of `Surface::Clipped` or of a foliage surface.
Grid<Colour> drawFoliage(Surface surface);

} // namespace greensward
