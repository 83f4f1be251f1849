#pragma once

#include "core/base/progress.h"
#include "core/design/park_plan.h"
#include "core/design/site.h"

namespace greensward::park {

/// The entrances, spots and paths of a park (Liu 2024, A.5). Pinned entrances and spots come first, in the pins'
/// order. It keeps what it can of `previous`, which may be null.
/// Throws `ImpossibleError` when more are pinned than the brief allows.
GridNetwork planNetwork(const ParkBrief& brief, const Site& site, const Grid<Terrain>& terrain,
                        const GridNetwork* previous, const Progress& progress);

/// The sides that carry a path, over those that could.
double complexityOf(const GridNetwork& network, const Grid<Terrain>& terrain);

} // namespace greensward::park
