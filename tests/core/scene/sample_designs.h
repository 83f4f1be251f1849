#pragma once

#include "core/base/polygon_ops.h"
#include "core/design/design.h"

#include <algorithm>

// Designs drawn by hand, so that what lies where is known without asking the code under test.

namespace greensward::samples {

inline constexpr Point extent{240, 160};
inline constexpr Point lakeCentre{60, 110};
inline constexpr double lakeRadius = 30;
inline constexpr Point hillCentre{190, 120};
inline constexpr double hillRadius = 30;
inline constexpr double hillHeight = 8;
inline constexpr double landLevel = 2.2;
inline constexpr double waterLevel = 1.5;
inline constexpr Point spotCentre{120, 60};
inline constexpr Box wood{{0, 0}, {100, 50}};
inline constexpr Box plaza{{160, 0}, {240, 50}};

inline Polygon polygonOf(const Box& box) {
    return {rectangle(box.centre(), 0, box.size().x, box.size().y)};
}

/// A round lake in the north-west, a round hill in the north-east, a wood in the south-west and a plaza in the
/// south-east. A path 4 m wide runs from west to east along y = 60, and one 2 m wide north from the spot on it.
inline ParkPlan parkPlan(Attribute onPlaza = Attribute::Open, Attribute onHill = Attribute::Grass) {
    ParkPlan plan;
    plan.site = polygonOf({Point(0), extent});
    const std::vector<Polygon> others{
        {circle(lakeCentre, lakeRadius, 96)}, {circle(hillCentre, hillRadius, 96)}, polygonOf(plaza)};
    const Polygon land = subtract({&plan.site, 1}, others).front();
    const Polygon trees = polygonOf(wood);
    plan.regions = {{Terrain::Water, others[0], waterLevel},
                    {Terrain::Hill, others[1]},
                    {Terrain::Paved, others[2]},
                    {Terrain::Land, land}};
    plan.zones = {{Terrain::Water, Attribute::Open, others[0], 0},
                  {Terrain::Hill, onHill, others[1], 1},
                  {Terrain::Paved, onPlaza, others[2], 2},
                  {Terrain::Land, Attribute::Trees, trees, 3},
                  {Terrain::Land, Attribute::Open, subtract({&land, 1}, {&trees, 1}).front(), 3}};
    const std::vector<double> levels{landLevel, landLevel};
    plan.paths = {{.line = {{0, 60}, spotCentre}, .width = 4, .levels = levels},
                  {.line = {spotCentre, {240, 60}}, .width = 4, .levels = levels},
                  {.line = {spotCentre, {120, 140}}, .kind = PathKind::Secondary, .width = 2, .levels = levels}};
    plan.entrances = {{{0, 60}, 0}, {{240, 60}, 180}};
    plan.spots = {{spotCentre, 6}};
    return plan;
}

/// Level land, a cone for the hill and a bowl for the lake.
inline Relief parkRelief() {
    Relief relief{.ground = {Grid<float>(480, 320), extent}, .high = landLevel + hillHeight, .waterLevel = waterLevel};
    for (std::size_t i = 0; i < relief.ground.samples.size(); ++i) {
        const Point point = relief.ground.sampling().centreOf(relief.ground.samples.cellAt(i));
        const double bank = waterLevel + 0.3 * (glm::distance(point, lakeCentre) - lakeRadius);
        const double cone = hillHeight * std::max(0.0, 1 - glm::distance(point, hillCentre) / hillRadius);
        relief.ground.samples[i] = static_cast<float>(std::clamp(bank, 0.0, landLevel) + cone);
    }
    return relief;
}

/// With no models.
inline Design park(const ParkPlan& plan = parkPlan()) {
    ParkBrief brief;
    brief.site.columns = 12;
    brief.site.rows = 8;
    const Site site = plainSite(brief.site);
    ParkGrids grids{Grid<Terrain>(12, 8), {}, Grid<Attribute>(12, 8)};
    for (const Zone& zone : plan.zones) {
        fillPolygon(grids.terrain, extent, zone.shape, zone.terrain);
        fillPolygon(grids.attributes, extent, zone.shape, zone.attribute);
    }
    return {.brief = brief,
            .site = std::make_shared<Site>(site),
            .grids = std::make_shared<ParkGrids>(grids),
            .plan = std::make_shared<ParkPlan>(plan),
            .relief = std::make_shared<Relief>(parkRelief())};
}

inline constexpr Colour spruceColour = rgb(0x2060c0);
inline constexpr Colour birchColour = rgb(0xe0a020);

/// Rows from the north, with 10 m cells: 's' is spruce, 'b' birch, '.' background and 'x' outside.
inline Design mosaic(const std::vector<std::string>& rows, Neighbours neighbours = Neighbours::Four) {
    ClassMap map{Grid<std::int16_t>(static_cast<int>(rows[0].size()), static_cast<int>(rows.size())),
                 {{"spruce", spruceColour, 0}, {"birch", birchColour, 1}},
                 neighbours};
    for (std::size_t i = 0; i < map.cells.size(); ++i) {
        const char letter = rows[i / rows[0].size()][i % rows[0].size()];
        map.cells[i] = letter == 's' ? 0 : letter == 'b' ? 1 : letter == '.' ? backgroundClass : noDataClass;
    }
    MosaicBrief brief;
    brief.site.columns = map.cells.columns();
    brief.site.rows = map.cells.rows();
    brief.site.cellSize = 10;
    return {.brief = brief,
            .site = std::make_shared<Site>(plainSite(brief.site)),
            .classes = std::make_shared<ClassMap>(map)};
}

} // namespace greensward::samples
