#pragma once

#include "core/brief/park_brief.h"
#include "core/design/class_map.h"
#include "core/design/model.h"

namespace greensward {

/// The tree of each class of a map: the `species` of the brief's class of that name, else the tree that the name
/// names, else a forest tree that no other class has taken.
std::vector<ModelKind> speciesOf(std::span<const ClassBrief> briefs, const ClassMap& map);

} // namespace greensward
