#pragma once

#include "core/design/park_plan.h"

namespace greensward {

/// At least one building in every clearing (adjoining zones of `Attribute::Buildings`) that has room for one, and
/// exactly one when the brief counts them, each facing its path and clear of water, paths, spots, the boundary and the
/// others. It reads the plan's site, regions, zones, paths, entrances and spots, and the brief's seed, style, formality
/// and count of buildings. Every `z` is 0.
std::vector<Building> siteBuildings(const ParkBrief& brief, const ParkPlan& plan);

} // namespace greensward
