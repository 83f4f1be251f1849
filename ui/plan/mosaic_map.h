#pragma once

#include "ui/plan/plan_canvas.h"

namespace greensward::ui {

/// The classes in their colours, with a line round each patch once cells are large enough to show it. The time
/// depends on the picture's size and not on the map's. `shade` darkens the colours, for the floor under trees.
void paintMosaic(const PlanCanvas& canvas, const ClassMap& map, Point extent, double shade);

/// The lines between the cells of a grid, when they are far enough apart to see.
void paintGridLines(const PlanCanvas& canvas, const Frame& frame);

} // namespace greensward::ui
