#include "core/scene/schedule.h"

#include "core/base/csv.h"
#include "core/design/catalogue.h"
#include "core/export/tables.h"

#include <cmath>
#include <fmt/core.h>

namespace greensward {
namespace {

std::string metresIfAny(double metres) {
    return metres > 0 ? fmt::format("{:g}", std::round(metres * 100) / 100) : "";
}

std::string itemRow(const ScheduleItem& item, bool plant) {
    const CatalogueEntry& entry = catalogueEntry(item.kind);
    const std::string sizes = plant ? fmt::format("{},{},{}", metresIfAny(entry.spacing), metresIfAny(entry.height),
                                                  metresIfAny(entry.length))
                                    : ",,";
    return fmt::format("{},{},{},{},{},each,{},{}\n", plant ? "plant" : "structure", nameOf(entry.category),
                       csvText(entry.botanicalName), csvText(entry.commonName), item.quantity, sizes,
                       metresIfAny(item.run));
}

std::string amountRow(std::string_view section, const ScheduleAmount& amount, std::string_view unit) {
    return fmt::format("{},,,{},{:.1f},{},,,,\n", section, csvText(amount.name), amount.amount, unit);
}

} // namespace

std::string scheduleCsv(const Design& design) {
    const Schedule schedule = scheduleOf(design);
    std::string text(scheduleHeader);
    for (const ScheduleItem& item : schedule.plants)
        text += itemRow(item, true);
    for (const ScheduleItem& item : schedule.structures)
        text += itemRow(item, false);
    for (const ScheduleAmount& area : schedule.areas)
        text += amountRow("area", area, "m2");
    for (const ScheduleAmount& length : schedule.lengths)
        text += amountRow("length", length, "m");
    return text;
}

} // namespace greensward
