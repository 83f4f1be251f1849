#pragma once

#include "core/base/grid.h"

namespace greensward {

/// Replaces every NaN with a value that blends into those around it, in linear time. At least one must be a number.
/// `smoothing` is the count of relaxing passes at each scale; 0 is quickest and leaves small steps at a hole's rim.
/// It averages down a pyramid of halved grids, then fills each from the coarser one.
void fillHoles(Grid<float>& values, int smoothing);

} // namespace greensward
