#pragma once

#include "ui/plan/park_ground.h"
#include "ui/plan/relief_art.h"

namespace greensward::ui {

/// The arrows at a park's entrances.
void paintEntrances(const PlanCanvas& canvas, const ParkPlan& plan);

/// Names for entrances, buildings, lakes and spots, and the heights of hills. A name that would cover another is
/// left out. `relief` may be null.
void paintLabels(const PlanCanvas& canvas, const Design& design, const ParkGround& ground, const ReliefArt* relief);

/// The cells and paths as the search saw them.
void paintSearchGrid(const PlanCanvas& canvas, const ParkGrids& grids, const Frame& frame);

} // namespace greensward::ui
