#include "core/scene/cover.h"

#include <cmath>

namespace greensward {
namespace {

std::vector<Zone> runsOf(const ParkGrids& grids, const Frame& frame) {
    const auto coverAt = [&](int column, int row) {
        return std::pair(grids.terrain(column, row), grids.attributes.valueOr({column, row}, Attribute::Open));
    };
    std::vector<Zone> zones;
    for (int row = 0; row < grids.terrain.rows(); ++row) {
        for (int first = 0, end = 0; first < grids.terrain.columns(); first = end) {
            const auto cover = coverAt(first, row);
            while (end < grids.terrain.columns() && coverAt(end, row) == cover)
                ++end;
            const Point size = frame.cellMetres * Point(end - first, 1);
            const Point centre = frame.cellMetres * Point(first, frame.rows - row - 1) + size * 0.5;
            if (cover.first != Terrain::Unused)
                zones.push_back({cover.first, cover.second, {rectangle(centre, 0, size.x, size.y)}});
        }
    }
    return zones;
}

} // namespace

std::string_view coverName(Terrain terrain, Attribute attribute) {
    static constexpr std::array table{
        names("Unused", "Unused", "Unused", "Unused", "Unused"),
        names("Open water", "Lotus and reeds", "Rocky water", "Open water", "Open water"),
        names("Lawn", "Meadow", "Shrubbery", "Woodland", "Pavilion garden"),
        names("Plaza", "Lawn panels", "Planted beds", "Rows of trees", "Forecourt"),
        names("Rocky hillside", "Rough grass", "Scrub", "Hill forest", "Lookout clearing")};
    return table[static_cast<std::size_t>(terrain)][static_cast<std::size_t>(attribute)];
}

std::string_view regionName(Terrain terrain) {
    return names("Unused ground", "Lake", "Land", "Paved area", "Hill")[static_cast<std::size_t>(terrain)];
}

std::vector<Zone> zonesSoFar(const Design& design) {
    if (!design.plan)
        return design.grids ? runsOf(*design.grids, design.frame()) : std::vector<Zone>{};
    if (!design.plan->zones.empty())
        return design.plan->zones;
    std::vector<Zone> zones;
    for (const Region& region : design.plan->regions)
        zones.push_back({region.terrain, Attribute::Open, region.shape, static_cast<int>(zones.size())});
    return zones;
}

std::vector<Polygon> shapesOf(const ParkPlan& plan, Terrain terrain) {
    std::vector<Polygon> shapes;
    for (const Region& region : plan.regions)
        if (region.terrain == terrain)
            shapes.push_back(region.shape);
    return shapes;
}

Grid<std::int16_t> classesAt(const ClassMap& map, const Sampling& sampling) {
    const Sampling cells{map.cells.columns(), map.cells.rows(), sampling.extent};
    Grid<std::int16_t> classes(sampling.columns, sampling.rows);
    for (int row = 0; row < sampling.rows; ++row)
        for (int column = 0; column < sampling.columns; ++column)
            classes(column, row) = map.cells[cells.cellAt(sampling.centreOf({column, row}))];
    return classes;
}

double grainOf(const Polygon& shape) {
    // Quadrupled, the directions of all four sides of a rectangle agree.
    constexpr int sides = 4;
    Point sum{0};
    for (std::size_t i = 0, j = shape.outer.size() - 1; i < shape.outer.size(); j = i++) {
        const Point edge = shape.outer[i] - shape.outer[j];
        sum += directionOf(sides * degreesOf(edge)) * glm::length(edge);
    }
    return degreesOf(sum) / sides;
}

} // namespace greensward
