#pragma once

#include "core/base/progress.h"
#include "core/metrics/ground_scale.h"
#include "core/metrics/patches.h"

namespace greensward {

/// For each patch, the least distance in metres from the centre of one of its cells to that of a cell of another
/// patch of its class; NaN for a class's only patch.
std::vector<double> nearestNeighbourDistances(const Patches& patches, const GroundScale& scale, int rows,
                                              const Progress& progress);

/// The fewest steps between cells of two patches of one class; empty when no class has two patches.
std::optional<int> leastSeparation(const Patches& patches, int rows, Neighbours rule);

} // namespace greensward
