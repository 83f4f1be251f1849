#pragma once

#include "core/base/polygon_ops.h"
#include "core/design/catalogue.h"
#include "core/design/design.h"

#include <algorithm>

// A park made by hand, so that tests know where everything is. It is 160 m by 100 m. A path runs from west to east
// and crosses a lake by a bridge; a hill with steps up it stands in the north-east.

namespace greensward::sample {

inline constexpr Point extent{160, 100};
inline constexpr Point lakeCentre{45, 32};
inline constexpr double lakeRadius = 20;
inline constexpr Point hillTop{125, 72};
inline constexpr double hillMetres = 7;
inline constexpr double landLevel = 2;
inline constexpr double waterLevel = 1.5;
inline constexpr double pathY = 45;
inline constexpr double pathWidth = 4;
inline constexpr double bridgeFromX = 26;
inline constexpr double bridgeToX = 64;

inline double groundAt(Point point) {
    const double bank = std::clamp(waterLevel + 0.3 * (glm::distance(point, lakeCentre) - lakeRadius), 0.0, landLevel);
    return bank + hillMetres * std::exp(-std::pow(glm::distance(point, hillTop) / 14, 2));
}

inline Model modelAt(ModelKind kind, Point point, float rotation = 0) {
    const CatalogueEntry& entry = catalogueEntry(kind);
    return {kind,     float(point.x),      float(point.y),      float(std::max(groundAt(point), waterLevel)),
            rotation, float(entry.height), float(entry.length), float(entry.width > 0 ? entry.width : entry.length)};
}

inline Model bridge() {
    return {ModelKind::Bridge,
            float((bridgeFromX + bridgeToX) / 2),
            float(pathY),
            float(waterLevel),
            0,
            float(landLevel - waterLevel),
            float(bridgeToX - bridgeFromX),
            float(pathWidth + 0.6)};
}

inline Path pathBetween(Point from, Point to) {
    Path path{resampled(std::array{from, to}, 2), PathKind::Primary, pathWidth};
    path.line.back() = to;
    for (const Point point : path.line)
        path.levels.push_back(std::max(groundAt(point), landLevel));
    return path;
}

inline ParkPlan plan() {
    ParkPlan plan;
    plan.site = {{{0, 0}, {extent.x, 0}, extent, {0, extent.y}}, {}};
    const Polygon lake{circle(lakeCentre, lakeRadius, 96), {}};
    plan.regions = {{Terrain::Water, lake, waterLevel},
                    {Terrain::Land, subtract(std::array{plan.site}, std::array{lake})[0]}};
    plan.zones = {{Terrain::Water, Attribute::Open, lake, 0},
                  {Terrain::Land, Attribute::Open, plan.regions[1].shape, 1}};
    plan.paths = {pathBetween({0, pathY}, {bridgeFromX, pathY}), pathBetween({bridgeFromX, pathY}, {bridgeToX, pathY}),
                  pathBetween({bridgeToX, pathY}, {hillTop.x, pathY}),
                  pathBetween({hillTop.x, pathY}, {extent.x, pathY}), pathBetween({hillTop.x, pathY}, hillTop)};
    plan.paths[1].bridge = true;
    plan.paths[4].steps = true;
    plan.paths[4].kind = PathKind::Secondary;
    plan.entrances = {{{0, pathY}, 0}, {{extent.x, pathY}, 180}};
    return plan;
}

inline Design park(std::vector<Model> models = {bridge()}) {
    Relief relief{{Grid<float>(160, 100), extent}, 0, landLevel + hillMetres, waterLevel};
    for (std::size_t i = 0; i < relief.ground.samples.size(); ++i)
        relief.ground.samples[i] = float(groundAt(relief.ground.sampling().centreOf(relief.ground.samples.cellAt(i))));
    Design design;
    design.site = std::make_shared<Site>(Site{{16, 10, Point(10), Point(0), Point(10)}});
    design.plan = std::make_shared<ParkPlan>(plan());
    design.relief = std::make_shared<Relief>(std::move(relief));
    design.models = std::make_shared<std::vector<Model>>(std::move(models));
    return design;
}

} // namespace greensward::sample
