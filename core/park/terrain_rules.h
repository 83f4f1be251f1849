#pragma once

#include "core/design/park_plan.h"
#include "core/design/site.h"
#include "core/park/search/rules.h"

namespace greensward::park {

/// The terrain search's problem (Liu 2024, A.4). `previous` may be null.
/// When the paths are locked, `lockedPaths` are the grids that hold them, and the ground under them stays dry or wet as
/// it is. Throws `ImpossibleError` when the pins, or the boundary, rule out a stated target.
Rules terrainRules(const ParkBrief& brief, const Site& site, const Grid<Terrain>* previous,
                   const ParkGrids* lockedPaths = nullptr);

/// The share of the site that the stated trees and buildings need dry.
double leastDryShare(const ParkBrief& brief);

} // namespace greensward::park
