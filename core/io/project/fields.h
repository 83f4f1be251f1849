#pragma once

#include "core/design/design.h"

#include <concepts>

// The names of format 1. `fields(value, visit)` calls `visit(name, member)` for each member that a project stores,
// and serves both the writer and the reader.

namespace greensward::project {

template <class T, class Plain>
concept Like = std::same_as<std::remove_const_t<T>, Plain>;

void fields(Like<Frame> auto& frame, auto& visit) {
    visit("columns", frame.columns)("rows", frame.rows)("cell_metres", frame.cellMetres)("origin", frame.origin);
    visit("cell_units", frame.cellUnits)("crs", frame.crs)("geographic", frame.geographic);
}

void fields(Like<Polygon> auto& polygon, auto& visit) {
    visit("outer", polygon.outer)("holes", polygon.holes);
}

void fields(Like<HeightField> auto& field, auto& visit) {
    visit("samples", field.samples)("extent", field.extent);
}

void fields(Like<Site> auto& site, auto& visit) {
    visit("frame", site.frame)("boundary", site.boundary)("dem", site.dem)("mask", site.mask)("guide", site.guide);
}

void fields(Like<Corner> auto& corner, auto& visit) {
    visit("column", corner.column)("row", corner.row);
}

void fields(Like<GridEdge> auto& edge, auto& visit) {
    visit("from", edge.from)("to", edge.to)("kind", edge.kind);
}

void fields(Like<GridNetwork> auto& network, auto& visit) {
    visit("entrances", network.entrances)("spots", network.spots)("edges", network.edges);
}

void fields(Like<ParkGrids> auto& grids, auto& visit) {
    visit("terrain", grids.terrain)("network", grids.network)("attributes", grids.attributes);
}

void fields(Like<Region> auto& region, auto& visit) {
    visit("terrain", region.terrain)("shape", region.shape)("water_level", region.waterLevel);
}

void fields(Like<Zone> auto& zone, auto& visit) {
    visit("terrain", zone.terrain)("attribute", zone.attribute)("shape", zone.shape)("region", zone.region);
}

void fields(Like<Path> auto& path, auto& visit) {
    visit("line", path.line)("kind", path.kind)("width", path.width)("bridge", path.bridge)("steps", path.steps);
    visit("levels", path.levels);
}

void fields(Like<Entrance> auto& entrance, auto& visit) {
    visit("position", entrance.position)("inward", entrance.inward);
}

void fields(Like<Spot> auto& spot, auto& visit) {
    visit("position", spot.position)("radius", spot.radius);
}

void fields(Like<Model> auto& model, auto& visit) {
    visit("model", model.kind)("x", model.x)("y", model.y)("z", model.z)("rotation", model.rotation);
    visit("height", model.height)("length", model.length)("width", model.width)("rise", model.rise);
}

void fields(Like<Building> auto& building, auto& visit) {
    visit("model", building.model)("approach", building.approach)("approach_width", building.approachWidth);
}

void fields(Like<ParkPlan> auto& plan, auto& visit) {
    visit("site", plan.site)("regions", plan.regions)("zones", plan.zones)("paths", plan.paths);
    visit("entrances", plan.entrances)("spots", plan.spots)("buildings", plan.buildings);
}

void fields(Like<Colour> auto& colour, auto& visit) {
    visit("red", colour.red)("green", colour.green)("blue", colour.blue)("alpha", colour.alpha);
}

void fields(Like<MapClass> auto& each, auto& visit) {
    visit("name", each.name)("colour", each.colour)("code", each.code);
}

void fields(Like<ClassMap> auto& map, auto& visit) {
    visit("cells", map.cells)("classes", map.classes)("neighbours", map.neighbours);
}

void fields(Like<Relief> auto& relief, auto& visit) {
    visit("ground", relief.ground)("low", relief.low)("high", relief.high)("water_level", relief.waterLevel);
    visit("cut", relief.cut)("fill", relief.fill);
}

void fields(Like<Target> auto& target, auto& visit) {
    visit("min", target.min)("max", target.max)("single", target.single);
}

void fields(Like<ScoreLine> auto& line, auto& visit) {
    visit("key", line.key)("label", line.label)("unit", line.unit)("wanted", line.wanted);
    visit("achieved", line.achieved)("met", line.met);
}

void fields(Like<Figure> auto& figure, auto& visit) {
    visit("key", figure.key)("label", figure.label)("unit", figure.unit)("value", figure.value);
}

void fields(Like<Score> auto& score, auto& visit) {
    visit("targets", score.targets)("figures", score.figures)("notes", score.notes);
}

void fields(Like<Convergence> auto& convergence, auto& visit) {
    visit("search", convergence.search)("penalties", convergence.penalties);
}

/// The brief has a file of its own, and the timings belong to a run rather than to the design.
void fields(Like<Design> auto& design, auto& visit) {
    visit("site", design.site)("grids", design.grids)("plan", design.plan)("classes", design.classes);
    visit("relief", design.relief)("models", design.models)("score", design.score);
    visit("convergence", design.convergence);
}

/// The alternatives of `Value`, in order.
inline constexpr auto valueTypeNames = names("none", "flag", "number", "target", "text", "places", "numbers");
static_assert(valueTypeNames.size() == std::variant_size_v<Value>);

/// The models are a grid of floats with a row for each: an index into a list of names, then these.
inline constexpr std::array modelColumns{&Model::x,      &Model::y,      &Model::z,     &Model::rotation,
                                         &Model::height, &Model::length, &Model::width, &Model::rise};

template <class T>
inline constexpr std::string_view cellTypeName = std::is_same_v<T, float> ? "float32"
                                                 : sizeof(T) == 2         ? "int16"
                                                                          : "uint8";

inline constexpr const char* manifestEntry = "project.json";
inline constexpr const char* briefEntry = "brief.json";
inline constexpr const char* designEntry = "design.json";

} // namespace greensward::project
