#pragma once

#include "core/base/progress.h"
#include "core/design/design.h"

namespace greensward::park {

/// The finished ground of a drawn plan. It gives the plan its levels: of lakes, paths and buildings.
Relief buildRelief(const ParkBrief& brief, const Site& site, ParkPlan& plan, const Progress& progress);

} // namespace greensward::park
