#pragma once

#include "core/brief/mosaic_brief.h"
#include "core/design/site.h"

namespace greensward {

/// Whether any class prefers some kind of ground.
bool hasPreferences(std::span<const ClassBrief> classes);

/// For each class, from 0 on the ground that it prefers to 1 on the ground furthest from that; empty for a class that
/// prefers none. The grids cover the same extent as `ground`, coarsely, since a patch seeks a hillside and not a
/// hummock.
std::vector<Grid<float>> dislikesOf(std::span<const ClassBrief> classes, const HeightField& ground);

} // namespace greensward
