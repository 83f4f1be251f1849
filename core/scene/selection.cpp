#include "core/scene/selection.h"

#include "core/design/catalogue.h"
#include "core/scene/paving.h"

#include <charconv>
#include <fmt/core.h>

namespace greensward {
namespace {

using Kind = Selection::Kind;

constexpr double entranceReachMetres = 4;

template <class Items, class Test>
Selection firstOf(Kind kind, const Items& items, Test test) {
    for (std::size_t i = 0; i < items.size(); ++i)
        if (test(items[i]))
            return {kind, static_cast<int>(i)};
    return {};
}

/// A park lists its structures before its plants, and the search ends at the first of those.
Selection structureAt(const std::vector<Model>& models, Point point) {
    for (std::size_t i = 0; i < models.size() && categoryOf(models[i].kind) > Category::Rock; ++i) {
        const Model& model = models[i];
        const Category category = categoryOf(model.kind);
        if (category != Category::Wall && category != Category::Gate &&
            glm::distance(point, model.position()) < model.length + model.width && contains(footprintOf(model), point))
            return {Kind::Model, static_cast<int>(i)};
    }
    return {};
}

Selection pickInPark(const Design& design, const ParkPlan& plan, Point point) {
    const auto near = [&](Point position, double reach) { return glm::distance(point, position) <= reach; };
    Selection found = firstOf(Kind::Entrance, plan.entrances,
                              [&](const Entrance& entrance) { return near(entrance.position, entranceReachMetres); });
    if (found.empty() && design.models)
        found = structureAt(*design.models, point);
    if (found.empty())
        found = firstOf(Kind::Spot, plan.spots, [&](const Spot& spot) { return near(spot.position, spot.radius); });
    if (found.empty())
        found = firstOf(Kind::Path, plan.paths,
                        [&](const Path& path) { return near(nearestOn(path.line, point).position, path.width / 2); });
    if (!found.empty())
        return found;
    const Selection region =
        firstOf(Kind::Region, plan.regions, [&](const Region& each) { return contains(each.shape, point); });
    if (region.empty() || plan.regions[region.index].terrain == Terrain::Water)
        return region;
    found = firstOf(Kind::Zone, plan.zones,
                    [&](const Zone& zone) { return zone.region == region.index && contains(zone.shape, point); });
    return found.empty() ? region : found;
}

/// The part of a dotted key that follows `prefix`, up to the next dot.
std::string_view partAfter(std::string_view key, std::string_view prefix) {
    if (!key.starts_with(prefix))
        return {};
    key.remove_prefix(prefix.size());
    return key.substr(0, key.find('.'));
}

std::string_view classesKey(const Design& design) {
    return design.isPark() ? "planting.species." : "classes.";
}

template <class Item>
bool sameItem(const std::vector<Item>& from, const std::vector<Item>& to, std::size_t index) {
    return index < from.size() && index < to.size() && from[index] == to[index];
}

bool sameInBothPlans(Selection selection, const ParkPlan& from, const ParkPlan& to) {
    switch (selection.kind) {
    case Kind::Region:
        return sameItem(from.regions, to.regions, selection.index);
    case Kind::Zone:
        return sameItem(from.zones, to.zones, selection.index);
    case Kind::Path:
        return sameItem(from.paths, to.paths, selection.index);
    case Kind::Entrance:
        return sameItem(from.entrances, to.entrances, selection.index);
    case Kind::Spot:
        return sameItem(from.spots, to.spots, selection.index);
    default:
        return false;
    }
}

template <class Items>
const typename Items::value_type* itemOf(const Items& items, int index) {
    return index >= 0 && static_cast<std::size_t>(index) < items.size() ? &items[index] : nullptr;
}

std::string terrainKey(Terrain terrain) {
    return fmt::format("terrain.{}.", nameOf(terrain));
}

std::string attributeKey(Attribute attribute) {
    return fmt::format("attributes.{}.", nameOf(attribute));
}

} // namespace

Selection pick(const Design& design, Point point) {
    if (design.isPark())
        return design.plan ? pickInPark(design, *design.plan, point) : Selection{};
    if (!design.classes || design.classes->cells.empty() || !Box{Point(0), design.frame().extent()}.contains(point))
        return {};
    const Grid<std::int16_t>& cells = design.classes->cells;
    const Cell cell = Sampling{cells.columns(), cells.rows(), design.frame().extent()}.cellAt(point);
    return cells[cell] == noDataClass ? Selection{} : Selection{Kind::Patch, static_cast<int>(cells.indexOf(cell))};
}

Selection selectionOfKey(const Design& design, std::string_view key) {
    if (const auto terrain = enumNamed<Terrain>(partAfter(key, "terrain.")))
        return {Kind::Terrain, static_cast<int>(*terrain)};
    if (const auto attribute = enumNamed<Attribute>(partAfter(key, "attributes.")))
        return {Kind::Attribute, static_cast<int>(*attribute)};
    if (const std::string_view part = partAfter(key, "paths."); !part.empty())
        return {part == "entrances" ? Kind::Entrances : part == "spots" ? Kind::Spots : Kind::Paths, 0};
    const std::string_view number = partAfter(key, classesKey(design));
    int index = 0;
    if (!number.empty() && std::from_chars(number.data(), number.data() + number.size(), index).ec == std::errc())
        return {Kind::Class, index};
    return {};
}

std::string keyPrefixOf(const Design& design, Selection selection) {
    const auto classKey = [&](int index) { return index < 0 ? "" : fmt::format("{}{}.", classesKey(design), index); };
    switch (selection.kind) {
    case Kind::Region: {
        const Region* region = design.plan ? itemOf(design.plan->regions, selection.index) : nullptr;
        return region != nullptr ? terrainKey(region->terrain) : "";
    }
    case Kind::Zone: {
        const Zone* zone = design.plan ? itemOf(design.plan->zones, selection.index) : nullptr;
        if (zone == nullptr)
            return "";
        return zone->terrain == Terrain::Land ? attributeKey(zone->attribute) : terrainKey(zone->terrain);
    }
    case Kind::Model: {
        const Model* model = design.models ? itemOf(*design.models, selection.index) : nullptr;
        return model != nullptr && categoryOf(model->kind) == Category::Building ? attributeKey(Attribute::Buildings)
                                                                                 : "";
    }
    case Kind::Patch:
        if (!design.classes || static_cast<std::size_t>(selection.index) >= design.classes->cells.size())
            return "";
        return classKey(design.classes->cells[static_cast<std::size_t>(selection.index)]);
    case Kind::Terrain:
        return terrainKey(static_cast<Terrain>(selection.index));
    case Kind::Attribute:
        return attributeKey(static_cast<Attribute>(selection.index));
    case Kind::Class:
        return classKey(selection.index);
    case Kind::Path:
    case Kind::Paths:
        return "paths.complexity";
    case Kind::Entrance:
    case Kind::Entrances:
        return "paths.entrances";
    case Kind::Spot:
    case Kind::Spots:
        return "paths.spots";
    case Kind::None:
        break;
    }
    return "";
}

Selection carriedOver(Selection selection, const Design& from, const Design& to) {
    bool kept = from.isPark() == to.isPark();
    if (selection.kind == Kind::Patch)
        kept = kept && from.classes == to.classes;
    else if (selection.kind == Kind::Model)
        kept = kept && from.models && to.models && sameItem(*from.models, *to.models, selection.index);
    else if (selection.kind < Kind::Model)
        kept = kept && from.plan && to.plan && sameInBothPlans(selection, *from.plan, *to.plan);
    return kept ? selection : Selection{};
}

} // namespace greensward
