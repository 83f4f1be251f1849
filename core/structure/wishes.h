#pragma once

#include "core/base/random.h"
#include "core/structure/partition.h"

// Where the exact search starts. Wishes make its first solution lifelike, small enough to fit on a map and different
// from seed to seed; they never change which solutions exist.

namespace greensward::solving {

/// A patch count and a total for each class. The totals lie within `cover`, and under `comfortableCells` if they can.
std::vector<ClassSize> wishSizes(const Problem& problem, const std::vector<ClassBounds>& bounds,
                                 std::int64_t comfortableCells, Random& random);

/// Areas, largest first, that are skewed like real patches (log-normal, eased into the bounds) and come close to the
/// total and to the bounds on the sum of squares.
PatchAreas wishAreas(const ClassBounds& bounds, const ClassBrief& brief, ClassSize size, Random& random);

} // namespace greensward::solving
