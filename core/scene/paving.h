#pragma once

#include "core/design/park_plan.h"

namespace greensward {

/// The ground that paths, spots, buildings with their aprons and the approaches to them cover, united, with rounded
/// corners at the junctions and cut off at the site's edge. Bridges are left out: a path ends square where one starts.
/// Paved zones are not in it.
std::vector<Polygon> pavingOf(const ParkPlan& plan);

/// The brick that is let into a spot's gravel: a ring of blocks round a compass star. The pieces do not touch.
std::vector<Polygon> inlayOf(const Spot& spot);

/// A bridge that carries a wide path is of stone, and any other of timber.
bool isStoneBridge(const Model& bridge);

/// The rectangle that a building, wall, gate, bridge, hedge or bench covers.
Ring footprintOf(const Model& model);

} // namespace greensward
