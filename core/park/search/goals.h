#pragma once

#include "core/base/random.h"
#include "core/park/search/rules.h"

namespace greensward::park {

/// What a style would have of one type when nothing is stated.
struct Preference {
    double share = 0;
    int fewest = 0;
    int most = 0;
    Target patchCells;
};

/// Sets the goals' targets, preferences and aims. The preferences bend to what is stated, so that the aims are
/// consistent and their shares add up to the whole.
void planGoals(Rules& rules, const std::array<CoverTargets, typeCount>& stated,
               const std::array<Preference, typeCount>& preferred, int siteCells, const Random& random);

} // namespace greensward::park
