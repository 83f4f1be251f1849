#pragma once

#include "core/design/park_plan.h"
#include "core/design/site.h"
#include "core/park/distance_field.h"

namespace greensward::park {

/// The ground before paths and buildings are levelled into it, on a coarse raster.
struct Landform {
    HeightField ground;
    DistanceField inWater;
    /// The index in the plan's regions of each lake of `inWater`.
    std::vector<std::size_t> lakes;
};

/// Liu 2024, A.7, from the smoothed regions so that the waterline is the plan's shoreline: rolling ground (or the
/// DEM's), hills as mounds, level paving, and banks down to each lake's bed. It sets the lakes' levels in `plan`.
Landform shapeLand(const ParkBrief& brief, const Site& site, ParkPlan& plan, const Sampling& sampling);

} // namespace greensward::park
