#pragma once

#include "ui/plan/plan_canvas.h"

namespace greensward::ui {

void paintHedges(const PlanCanvas& canvas, std::span<const Model> models);

/// Decks, walls, furniture and statues: what crowns may hang over.
void paintLowStructures(const PlanCanvas& canvas, std::span<const Model> models);

/// The roofs of buildings and gates, with their shadows.
void paintRoofs(const PlanCanvas& canvas, std::span<const Model> models);

} // namespace greensward::ui
