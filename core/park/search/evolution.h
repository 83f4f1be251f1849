#pragma once

#include "core/base/random.h"
#include "core/park/search/penalties.h"

namespace greensward::park {

/// The evolution operator of Liu 2024, A.3, made a real repair: each step picks a fault, the gravest most often, and
/// grows, shrinks, splits, joins, moves or absorbs a region to mend it. The result is never worse than the start.
Individual evolve(Individual individual, const Rules& rules, int steps, Random& random);

} // namespace greensward::park
