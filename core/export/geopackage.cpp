#include "core/export/vectors.h"
#include "core/io/patch_polygons.h"
#include "core/io/vector_layers.h"
#include "core/scene/paving.h"

#include <cmath>

namespace greensward {
namespace {

constexpr FieldType number = FieldType::Number;
constexpr FieldType flag = FieldType::Flag;

template <class Enum>
std::string textOf(Enum value) {
    return std::string(nameOf(value));
}

template <class Item, class ToFeature>
VectorLayer layerOf(VectorLayer layer, const std::vector<Item>& items, ToFeature toFeature) {
    for (const Item& item : items)
        layer.features.push_back(toFeature(item));
    return layer;
}

VectorLayer siteLayer(const Polygon& outline) {
    return {"site", Shape::Polygons, {{"area", number}}, {{outline, {areaOf(outline)}}}};
}

std::vector<VectorLayer> parkLayers(const ParkPlan& plan) {
    const auto zone = [&](const Zone& each) {
        const double level = each.terrain == Terrain::Water ? plan.regions[each.region].waterLevel : NAN;
        return Feature{each.shape, {textOf(each.terrain), textOf(each.attribute), areaOf(each.shape), level}};
    };
    const auto path = [](const Path& each) {
        return Feature{each.line, {textOf(each.kind), each.width, each.bridge, each.steps, lengthOf(each.line)}};
    };
    const auto building = [](const Building& each) {
        return Feature{Polygon{footprintOf(each.model), {}}, {textOf(each.model.kind), double{each.model.height}}};
    };
    return {siteLayer(plan.site),
            layerOf({"zones", Shape::Polygons, {{"terrain"}, {"attribute"}, {"area", number}, {"water_level", number}}},
                    plan.zones, zone),
            layerOf({"paths",
                     Shape::Lines,
                     {{"kind"}, {"width", number}, {"bridge", flag}, {"steps", flag}, {"length", number}}},
                    plan.paths, path),
            layerOf({"entrances", Shape::Points, {{"inward", number}}}, plan.entrances,
                    [](const Entrance& each) {
                        return Feature{each.position, {each.inward}};
                    }),
            layerOf({"spots", Shape::Points, {{"radius", number}}}, plan.spots,
                    [](const Spot& each) {
                        return Feature{each.position, {each.radius}};
                    }),
            layerOf({"buildings", Shape::Polygons, {{"model"}, {"height", number}}}, plan.buildings, building)};
}

std::vector<VectorLayer> mosaicLayers(const ClassMap& map, const Frame& frame) {
    const auto patch = [&](const PatchPolygon& each) {
        return Feature{each.shape,
                       {static_cast<double>(each.classIndex), map.classes[each.classIndex].name, areaOf(each.shape)}};
    };
    const Point extent = frame.extent();
    return {siteLayer({rectangle(extent / 2.0, 0, extent.x, extent.y), {}}),
            layerOf({"patches", Shape::Polygons, {{"class", number}, {"name"}, {"area", number}}},
                    patchPolygons(map, frame), patch)};
}

} // namespace

std::string planGeoPackage(const Design& design) {
    return geoPackageBytes(design.plan ? parkLayers(*design.plan) : mosaicLayers(*design.classes, design.frame()),
                           design.frame());
}

} // namespace greensward
