#include "core/scene/schedule.h"

#include "core/design/catalogue.h"
#include "core/scene/cover.h"

#include <algorithm>

namespace greensward {
namespace {

void addTo(std::vector<ScheduleAmount>& amounts, std::string_view name, double amount) {
    const auto found = std::find_if(amounts.begin(), amounts.end(), [&](const auto& row) { return row.name == name; });
    if (found != amounts.end())
        found->amount += amount;
    else
        amounts.push_back({std::string(name), amount});
}

void countModels(const std::vector<Model>& models, Schedule& schedule) {
    EnumArray<ModelKind, ScheduleItem> items;
    for (const Model& model : models) {
        ScheduleItem& item = items[model.kind];
        item.kind = model.kind;
        ++item.quantity;
        if (model.kind == ModelKind::Hedge || model.kind == ModelKind::Wall || model.kind == ModelKind::Bridge)
            item.run += model.length;
    }
    for (const ScheduleItem& item : items.items)
        if (item.quantity > 0)
            (catalogueEntry(item.kind).botanicalName.empty() ? schedule.structures : schedule.plants).push_back(item);
    std::sort(schedule.plants.begin(), schedule.plants.end(), [](const ScheduleItem& a, const ScheduleItem& b) {
        const CatalogueEntry& first = catalogueEntry(a.kind);
        const CatalogueEntry& second = catalogueEntry(b.kind);
        return std::tie(first.category, first.botanicalName) < std::tie(second.category, second.botanicalName);
    });
}

void measurePark(const Design& design, Schedule& schedule) {
    EnumArray<Terrain, EnumArray<Attribute, double>> areas;
    for (const Zone& zone : zonesSoFar(design))
        areas[zone.terrain][zone.attribute] += areaOf(zone.shape);
    for (const Terrain terrain : allOf<Terrain>())
        for (const Attribute attribute : allOf<Attribute>())
            addTo(schedule.areas, coverName(terrain, attribute), areas[terrain][attribute]);
    if (!design.plan)
        return;
    schedule.lengths = {{"Primary paths"}, {"Secondary paths"}, {"Steps"}, {"Bridges"}};
    for (const Path& path : design.plan->paths) {
        const std::size_t row = path.bridge ? 3 : path.steps ? 2 : static_cast<std::size_t>(path.kind);
        schedule.lengths[row].amount += lengthOf(path.line);
    }
}

void measureMosaic(const ClassMap& map, Point extent, Schedule& schedule) {
    std::vector<std::int64_t> counts(map.classes.size() + 1);
    for (const std::int16_t value : map.cells)
        if (value != noDataClass)
            ++counts[value == backgroundClass ? map.classes.size() : value];
    const double cellArea = extent.x * extent.y / static_cast<double>(map.cells.size());
    for (std::size_t i = 0; i < counts.size(); ++i)
        schedule.areas.push_back(
            {i < map.classes.size() ? map.classes[i].name : "Background", static_cast<double>(counts[i]) * cellArea});
}

} // namespace

Schedule scheduleOf(const Design& design) {
    Schedule schedule;
    if (design.models)
        countModels(*design.models, schedule);
    if (design.isPark())
        measurePark(design, schedule);
    else if (design.classes)
        measureMosaic(*design.classes, design.frame().extent(), schedule);
    for (auto* amounts : {&schedule.areas, &schedule.lengths})
        std::erase_if(*amounts, [](const ScheduleAmount& row) { return !(row.amount > 0); });
    for (const ScheduleAmount& row : schedule.areas)
        schedule.siteArea += row.amount;
    return schedule;
}

} // namespace greensward
