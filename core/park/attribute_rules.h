#pragma once

#include "core/design/park_plan.h"
#include "core/park/search/rules.h"

namespace greensward::park {

/// The attribute search's problem (Liu 2024, A.6), on the terrain and paths of `grids`. `previous` may be null.
/// Throws `ImpossibleError` when the pins rule out a stated target.
Rules attributeRules(const ParkBrief& brief, const ParkGrids& grids, const Grid<Attribute>* previous);

} // namespace greensward::park
