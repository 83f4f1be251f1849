#include "core/base/polygon_ops.h"
#include "core/design/catalogue.h"
#include "core/metrics/patches.h"
#include "core/scene/cover.h"
#include "core/scene/patch_outline.h"
#include "core/scene/paving.h"
#include "core/scene/selection.h"

#include <fmt/core.h>

namespace greensward {
namespace {

using Kind = Selection::Kind;

constexpr double entranceRadiusMetres = 4;

Description ofShapes(std::string name, std::vector<Polygon> shapes) {
    Description description{.name = std::move(name), .area = 0.0};
    double indices = 0;
    for (const Polygon& shape : shapes) {
        *description.area += areaOf(shape);
        indices += areaOf(shape) > 0 ? shapeIndex(perimeterOf(shape), areaOf(shape)) : 0;
    }
    if (!shapes.empty())
        description.shapeIndex = indices / static_cast<double>(shapes.size());
    description.outline = std::move(shapes);
    return description;
}

Description ofPaths(std::string name, std::span<const Path> paths) {
    Description description{.name = std::move(name), .length = 0.0};
    for (const Path& path : paths) {
        *description.length += lengthOf(path.line);
        for (Polygon& shape : ribbon(path.line, path.width, !path.bridge))
            description.outline.push_back(std::move(shape));
    }
    description.outline = unite(description.outline);
    return description;
}

Description ofEntrances(std::string name, std::span<const Entrance> entrances) {
    Description description{.name = std::move(name)};
    for (const Entrance& entrance : entrances)
        description.outline.push_back({circle(entrance.position, entranceRadiusMetres)});
    return description;
}

Description ofSpots(std::string name, std::span<const Spot> spots) {
    Description description{.name = std::move(name), .area = 0.0};
    for (const Spot& spot : spots)
        *description.area += areaOf(description.outline.emplace_back(Polygon{circle(spot.position, spot.radius)}));
    return description;
}

std::string pathName(const Path& path) {
    if (path.bridge || path.steps)
        return path.bridge ? "Bridge" : "Steps";
    return path.kind == PathKind::Primary ? "Primary path" : "Secondary path";
}

Description ofAttribute(const ParkPlan& plan, Attribute attribute) {
    std::vector<Polygon> shapes;
    for (const Zone& zone : plan.zones)
        if (zone.attribute == attribute)
            shapes.push_back(zone.shape);
    return ofShapes(fmt::format("All {} zones", nameOf(attribute)), unite(shapes));
}

Description inPlan(const ParkPlan& plan, Selection selection) {
    const auto index = static_cast<std::size_t>(selection.index);
    const Kind kind = selection.kind;
    if (kind == Kind::Region && index < plan.regions.size())
        return ofShapes(std::string(regionName(plan.regions[index].terrain)), {plan.regions[index].shape});
    if (kind == Kind::Zone && index < plan.zones.size()) {
        const Zone& zone = plan.zones[index];
        return ofShapes(std::string(coverName(zone.terrain, zone.attribute)), {zone.shape});
    }
    if (kind == Kind::Path && index < plan.paths.size())
        return ofPaths(pathName(plan.paths[index]), {&plan.paths[index], 1});
    if (kind == Kind::Entrance && index < plan.entrances.size())
        return ofEntrances(fmt::format("Entrance {}", index + 1), {&plan.entrances[index], 1});
    if (kind == Kind::Spot && index < plan.spots.size())
        return ofSpots(fmt::format("Spot {}", index + 1), {&plan.spots[index], 1});
    if (kind == Kind::Terrain && index < enumCount<Terrain>) {
        const auto terrain = static_cast<Terrain>(index);
        return ofShapes(fmt::format("All {} terrain", nameOf(terrain)), shapesOf(plan, terrain));
    }
    if (kind == Kind::Attribute && index < enumCount<Attribute>)
        return ofAttribute(plan, static_cast<Attribute>(index));
    if (kind == Kind::Paths)
        return ofPaths("All paths", plan.paths);
    if (kind == Kind::Entrances)
        return ofEntrances("All entrances", plan.entrances);
    return kind == Kind::Spots ? ofSpots("All spots", plan.spots) : Description{};
}

Description ofModel(const Model& model) {
    Description description{.name = catalogueEntry(model.kind).commonName, .outline = {{footprintOf(model)}}};
    if (categoryOf(model.kind) == Category::Building)
        description.area = model.length * model.width;
    if (model.kind == ModelKind::Bridge)
        description.length = model.length;
    return description;
}

Description ofPatches(std::string name, PatchOutline outline) {
    Description description{.name = std::move(name), .area = outline.area, .outline = std::move(outline.polygons)};
    if (outline.patches > 0)
        description.shapeIndex = outline.meanShapeIndex;
    return description;
}

Description inMap(const ClassMap& map, Point extent, Selection selection, const Progress& progress) {
    const auto index = static_cast<std::size_t>(selection.index);
    if (selection.kind == Kind::Class && index < map.classes.size()) {
        PatchOutline outline = outlineOfClass(map, extent, selection.index, progress);
        std::string name =
            fmt::format("{}, {} patch{}", map.classes[index].name, outline.patches, outline.patches == 1 ? "" : "es");
        return ofPatches(std::move(name), std::move(outline));
    }
    if (selection.kind != Kind::Patch || index >= map.cells.size() || map.cells[index] == noDataClass)
        return {};
    const int value = map.cells[index];
    return ofPatches(value == backgroundClass ? "Background" : "Patch of " + map.classes[value].name,
                     outlineOfPatch(map, extent, map.cells.cellAt(index), progress));
}

} // namespace

Description describe(const Design& design, Selection selection, const Progress& progress) {
    if (selection.kind == Kind::Patch || selection.kind == Kind::Class)
        return design.classes ? inMap(*design.classes, design.frame().extent(), selection, progress) : Description{};
    if (selection.kind == Kind::Model) {
        const auto index = static_cast<std::size_t>(selection.index);
        return design.models && index < design.models->size() ? ofModel((*design.models)[index]) : Description{};
    }
    return design.plan ? inPlan(*design.plan, selection) : Description{};
}

std::string areaText(double squareMetres) {
    constexpr double hectare = 10'000;
    if (squareMetres < hectare)
        return fmt::format("{:.0f} m²", squareMetres);
    return fmt::format("{:.{}f} ha", squareMetres / hectare, squareMetres < 100 * hectare ? 2 : 0);
}

std::string summaryOf(const Description& description) {
    std::string text = description.name;
    if (description.area)
        text += " · " + areaText(*description.area);
    if (description.length)
        text += fmt::format(" · {:.0f} m", *description.length);
    if (description.shapeIndex)
        text += fmt::format(" · shape index {:.2f}", *description.shapeIndex);
    return text;
}

} // namespace greensward
