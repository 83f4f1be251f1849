#pragma once

#include "core/design/site.h"
#include "core/park/search/rules.h"

namespace greensward::park {

/// The terrain search's problem (Liu 2024, A.4). `previous` may be null.
/// Throws `ImpossibleError` when the pins, or the boundary, rule out a stated target.
Rules terrainRules(const ParkBrief& brief, const Site& site, const Grid<Terrain>* previous);

} // namespace greensward::park
