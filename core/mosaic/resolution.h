#pragma once

#include "core/mosaic/refinement.h"

// Forms are found on a coarse grid, where a sweep is cheap and moves a border far, and then enlarged step by step.

namespace greensward {

/// How many times the grid can be halved while every patch keeps room for its form.
int halvingsFor(const RefinementGoal& goal, const Mask& inside);

/// A cell is inside when most of the four that it stands for are.
Mask halved(const Mask& inside);

/// The goal on a grid halved so many times, where each cell of the ground has become `areaShare` of a cell.
RefinementGoal coarsened(RefinementGoal goal, int halvings, double areaShare);

/// The labels on the grid of `inside`, which is `halvings` coarser, or finer when that is negative.
Labels resampled(const Labels& labels, const Mask& inside, int halvings);

/// Makes any labels a valid start for the refinement: it clears the cells that are in a gap, and all but the largest
/// part of each patch.
void tidy(Labels& labels, const RefinementGoal& goal);

} // namespace greensward
