#pragma once

#include "core/design/design.h"

namespace greensward {

/// All the models of one kind. Names and mature sizes are in `catalogueEntry(kind)`.
struct ScheduleItem {
    ModelKind kind = ModelKind::Oak;
    std::int64_t quantity = 0;
    /// Metres in all, for what is built by the metre: hedges, walls and bridges. Otherwise 0.
    double run = 0;
};

struct ScheduleAmount {
    std::string name;
    double amount = 0;
};

/// The quantities of a design. Nothing is listed of which there is none.
struct Schedule {
    std::vector<ScheduleItem> plants;     ///< By category, then botanical name.
    std::vector<ScheduleItem> structures; ///< Rocks, buildings and everything else that does not grow.
    /// Square metres of each kind of zone, or of each class. They add up to `siteArea`.
    std::vector<ScheduleAmount> areas;
    /// Metres of primary paths, secondary paths, steps and bridges; each stretch is counted once.
    std::vector<ScheduleAmount> lengths;
    double siteArea = 0;
};

Schedule scheduleOf(const Design& design);

} // namespace greensward
