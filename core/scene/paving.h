#pragma once

#include "core/design/park_plan.h"

namespace greensward {

/// The ground that paths, spots, buildings with their aprons and the approaches to them cover, united, with rounded
/// corners at the junctions and cut off at the site's edge. Bridges are left out: a path ends square where one starts.
/// Paved zones are not in it.
std::vector<Polygon> pavingOf(const ParkPlan& plan);

/// The rectangle that a building, wall, gate, bridge, hedge or bench covers.
Ring footprintOf(const Model& model);

} // namespace greensward
