#pragma once

#include "core/design/design.h"

// Measurements of a finished park that the tests and the benchmarks share. They use none of the generator's code.

namespace greensward::park_checks {

/// The regions of a grid of codes, by a plain flood fill.
struct Blob {
    int code = 0;
    int cells = 0;
    Point centroid{0}; ///< In fractions of the grid, from its south-west corner.
};
std::vector<Blob> terrainBlobs(const ParkGrids& grids);
std::vector<Blob> attributeBlobs(const ParkGrids& grids);

/// Each stated target of terrain and attributes that the grids miss.
std::vector<std::string> missedTargets(const Design& design);

/// Each way in which the plan, relief and paths break faith with the grids or with each other.
std::vector<std::string> brokenPromises(const Design& design);

/// The percentage of the shoreline that runs within 3 degrees of an axis.
double axisAlignedShore(const ParkPlan& plan);

/// The percentage of primary path, bridges aside, that is no steeper than 8.33% over each metre of the relief.
double accessiblePrimaryShare(const Design& design);

/// A brief that states some of the measured figures of a park made from random settings, so that it can be met.
ParkBrief attainableBrief(std::uint64_t number);

} // namespace greensward::park_checks
