#pragma once

#include "core/design/park_plan.h"

namespace greensward {

/// A piece of soil let into a paved zone.
struct Panel {
    Polygon shape;
    bool bed = false; ///< A planted bed; otherwise lawn.
};

/// The lawn panels and beds of the paved zones of grass and of shrubs: a grid along the grain of each paved area,
/// trimmed to leave a walk round the zone and beside every path.
std::vector<Panel> panelsOf(const ParkPlan& plan);

} // namespace greensward
