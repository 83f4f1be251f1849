#pragma once

#include "core/base/grid.h"
#include "core/base/random.h"

namespace greensward {

/// A fractal surface of any size by the diamond-square method (Fournier et al. 1982), in time linear in its cells.
/// At `roughness` 0 it rolls smoothly; at 1 its finest detail is nearly as strong as its coarsest.
Grid<float> diamondSquare(int columns, int rows, double roughness, Random random);

} // namespace greensward
