#pragma once

#include "core/park/relief/landform.h"

namespace greensward::park {

/// The steepest ramp that a wheelchair can take; a steeper path needs steps.
inline constexpr double steepestRamp = 1.0 / 12;

/// Cuts and fills the ground so that paths are level from side to side, primary ones are no steeper than a ramp, and
/// spots and buildings stand on level ground. The shoreline stays where it is.
void grade(Landform& land, const ParkPlan& plan);

/// Reads each path's levels from the finished ground, and splits off as steps what is steeper than a ramp.
std::vector<Path> levelledPaths(const std::vector<Path>& paths, const HeightField& ground);

} // namespace greensward::park
