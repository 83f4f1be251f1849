#pragma once

#include "core/base/progress.h"
#include "core/design/design.h"

namespace greensward {

/// Every model of a park (Liu 2024, A.8): first the plan's buildings in their order, then the other structures, then
/// the plants. Each choice is drawn from the seed and the place, so a local edit leaves far planting where it was.
///
/// The woodland is the zones of `Attribute::Trees`. `woodland` may be null; otherwise it covers the relief's extent,
/// and its classes give the woodland's trees as `speciesOf(brief.planting.species, ...)` says. Where it has no class
/// the trees are the style's own, in stands that suit the ground.
std::vector<Model> plantPark(const ParkBrief& brief, const ParkPlan& plan, const Relief& relief,
                             const ClassMap* woodland, const Progress& progress = {});

} // namespace greensward
