#include "core/park/attribute_rules.h"

#include "core/base/error.h"
#include "core/base/noise.h"
#include "core/base/rasterise.h"
#include "core/park/corners.h"
#include "core/park/pin_clashes.h"
#include "core/park/search/goals.h"
#include "core/park/style.h"

#include <algorithm>
#include <cmath>
#include <fmt/core.h>

namespace greensward::park {
namespace {

constexpr Type open = typeOf(Attribute::Open);
constexpr Type grass = typeOf(Attribute::Grass);
constexpr Type shrubs = typeOf(Attribute::Shrubs);
constexpr Type trees = typeOf(Attribute::Trees);
constexpr Type buildings = typeOf(Attribute::Buildings);

/// What each attribute costs on each terrain: open, grass, shrubs, trees, buildings.
constexpr EnumArray<Terrain, std::array<double, typeCount>> pairingCost{{{{0, 0, 0, 0, 0},
                                                                          {0, 0.55, 1.3, 0, 0},
                                                                          {0.2, 0.2, 0.25, 0.2, 0.3},
                                                                          {0, 0.7, 0.7, 0.8, 0},
                                                                          {1.0, 0.35, 0.35, 0.0, 0.35}}}};

constexpr float seamCost = 0.22F;

/// Distances in cells, on the layout's frame, to what the attributes arrange themselves by.
struct Surroundings {
    Grid<float> boundary;
    Grid<float> water;
    Grid<float> dry;
    Grid<float> entrance;
    Grid<float> spot;
    Grid<float> path;
    /// The sides of each cell that carry a path.
    Grid<std::uint8_t> pathSides;
};

Grid<float> distanceToCorners(const Layout& like, const std::vector<Corner>& corners) {
    Mask marked(like.columns(), like.rows());
    for (const Corner corner : corners)
        for (const Cell step : {Cell{0, 0}, Cell{1, 0}, Cell{0, 1}, Cell{1, 1}})
            marked[Cell{corner.column, corner.row} + step] = 1;
    return distanceTo(marked);
}

Surroundings surroundingsOf(const Rules& rules, const ParkGrids& grids) {
    const auto distanceWhere = [&](auto holds) {
        Mask marked(rules.blank.columns(), rules.blank.rows());
        for (std::size_t i = 0; i < marked.size(); ++i)
            marked[i] = holds(grids.terrain.valueOr(marked.cellAt(i) - framed, Terrain::Unused)) ? 1 : 0;
        return distanceTo(marked);
    };
    Surroundings around{distanceWhere([](Terrain t) { return t == Terrain::Unused; }),
                        distanceWhere([](Terrain t) { return t == Terrain::Water; }),
                        distanceWhere([](Terrain t) { return t != Terrain::Water; }),
                        distanceToCorners(rules.blank, grids.network.entrances),
                        distanceToCorners(rules.blank, grids.network.spots),
                        {},
                        Grid<std::uint8_t>(rules.blank.columns(), rules.blank.rows())};
    for (const GridEdge& edge : grids.network.edges)
        for (const Cell cell : cellsBeside(edge.from, edge.to))
            ++around.pathSides[cell + framed];
    around.path = distanceTo(around.pathSides);
    return around;
}

/// The classic layout: a belt of woodland round the edge and on the hills, lawns opening to the water, planting in
/// the bays and by the entrances, and buildings by a path near each spot.
void priceCell(Rules& rules, const Surroundings& around, std::size_t i, Terrain terrain, std::uint64_t noiseSeed) {
    const Cell cell = rules.blank.cellAt(i);
    const auto near = [i](const Grid<float>& distance, double reach) { return std::max(0.0, 1 - distance[i] / reach); };
    std::array<double, typeCount> cost = pairingCost[terrain];
    for (Type type = 0; type < buildings; ++type)
        cost[type] += 0.6 * (1 + perlin(Point(cell.column, cell.row) / 3.7 + 0.31 * type, noiseSeed + type));
    if (terrain == Terrain::Water) {
        cost[grass] += 0.9 * (around.dry[i] - 1) - 0.25;
        cost[shrubs] += 1.5 * (around.dry[i] - 1);
    } else {
        cost[open] += 0.45 * near(around.boundary, 3) + 0.35 * (1 - near(around.water, 4));
        cost[grass] += 0.3 * near(around.boundary, 2.5) + 0.15;
        cost[shrubs] += 0.3 * (1 - std::max(near(around.entrance, 3), near(around.spot, 3)));
        cost[trees] += 0.3 * (1 - near(around.boundary, 4)) + 0.5 * near(around.water, 2.5) +
                       2.5 * near(around.entrance, 1) + 0.7 * near(around.spot, 1);
        const int sides = around.pathSides[i];
        cost[buildings] += 0.6 + (sides == 0 ? 0.5 * std::min(around.path[i], 6.0F) : 1.2 * (sides - 1)) +
                           4 * near(around.entrance, 2.5) + 0.7 * (1 - near(around.spot, 4)) +
                           2 * near(around.boundary, 2) + 1.2 * near(around.water, 2);
    }
    for (Type type = 0; type < typeCount; ++type)
        rules.cost[type][i] = static_cast<float>(cost[type]);
}

/// A change of attribute is free where a path or another terrain makes a line anyway.
void priceSeams(Rules& rules, const ParkGrids& grids) {
    for (std::size_t i = 0; i < grids.terrain.size(); ++i) {
        const Cell cell = grids.terrain.cellAt(i);
        const auto seam = [&](Cell step) {
            return grids.terrain.valueOr(cell + step, Terrain::Unused) == grids.terrain[i] ? seamCost : 0;
        };
        rules.eastSeam[cell + framed] = seam({1, 0});
        rules.southSeam[cell + framed] = seam({0, 1});
    }
    for (const GridEdge& edge : grids.network.edges) {
        const auto [right, left] = cellsBeside(edge.from, edge.to);
        const Cell northWest{std::min(right.column, left.column), std::min(right.row, left.row)};
        (edge.from.row == edge.to.row ? rules.southSeam : rules.eastSeam)[northWest + framed] = 0;
    }
}

std::array<Preference, typeCount> preferencesOf(const ParkBrief& brief, const ParkGrids& grids, int siteCells) {
    const StyleDefaults& style = defaultsOf(*brief.style);
    const double wet =
        1.0 * static_cast<double>(std::count(grids.terrain.begin(), grids.terrain.end(), Terrain::Water)) / siteCells;
    const auto regions = [&](double share, double cellsEach, double leastCells) {
        const int count =
            std::max(1, static_cast<int>(share * siteCells / 100 / (cellsEach * std::sqrt(countScale(siteCells)))));
        return Preference{share, count, count + 1, Target::atLeast(leastCells)};
    };
    std::array<Preference, typeCount> preferred;
    preferred[trees] = regions(style.trees * (1 - wet), 22, 4);
    preferred[shrubs] = regions(style.shrubs * (1 - wet), 6, 2);
    preferred[grass] = regions(style.grass * (1 - wet) + 0.6 * style.grass * wet, 9, 2);
    // A building and its forecourt need about 1,400 square metres.
    const double plot =
        std::clamp(std::round(1400 / (*brief.site.cellSize * *brief.site.cellSize)), 1.0, siteCells / 25.0 + 1);
    const int count = wet < 0.95 ? std::max(1, static_cast<int>(grids.network.spots.size() * 4 / 5)) : 0;
    preferred[buildings] = {100 * plot * count / siteCells, count, count, Target::between(plot, plot + 1)};
    double left = 100;
    for (const Preference& each : preferred)
        left -= each.share;
    preferred[open] = regions(std::max(left, 5.0), 30, 2);
    return preferred;
}

/// A species in a stated number of patches needs woods that are few and broad enough to hold them.
void gatherWoods(Goal& woods, std::span<const ClassBrief> species) {
    double fewest = unbounded;
    for (const ClassBrief& each : species)
        if (const std::optional<Target>& patches = each.targets[ClassIndex::Np])
            fewest = std::min(fewest, patches->max);
    if (fewest == unbounded || woods.bindsRegions() || woods.aimCount == 0)
        return;
    woods.aimCount = fewest > 2 ? 2 : 1;
    woods.count = Target::between(1, woods.aimCount);
    woods.figure = 0.8;
    woods.sliverCost = 1;
}

} // namespace

Rules attributeRules(const ParkBrief& brief, const ParkGrids& grids, const Grid<Attribute>* previous) {
    Rules rules = openRules(Subject::Attributes, grids.terrain.columns(), grids.terrain.rows(), open);
    rules.order = {buildings, trees, grass, shrubs};
    const Surroundings around = surroundingsOf(rules, grids);
    const std::uint64_t noiseSeed = Random(*brief.seed, "attribute ground").bits();
    int siteCells = 0;
    for (std::size_t i = 0; i < grids.terrain.size(); ++i) {
        const std::size_t cell = rules.blank.indexOf(grids.terrain.cellAt(i) + framed);
        if (grids.terrain[i] == Terrain::Unused) {
            rules.blank[cell] = outside;
            rules.allowed[cell] = 0;
            continue;
        }
        ++siteCells;
        if (grids.terrain[i] == Terrain::Water)
            rules.allowed[cell] = 1U << open | 1U << grass | 1U << shrubs;
        priceCell(rules, around, cell, grids.terrain[i], noiseSeed);
    }
    priceSeams(rules, grids);
    for (const PinnedCell<Attribute>& pinned : brief.pins.attributes) {
        const Terrain terrain = grids.terrain[pinned.cell];
        if (terrain == Terrain::Water && pinned.type >= Attribute::Trees)
            throw ImpossibleError(fmt::format("Column {}, row {} is pinned as {}, but it is fixed as water",
                                              pinned.cell.column, pinned.cell.row, nameOf(pinned.type)),
                                  {"pins.attributes", "pins.terrain"});
        if (terrain != Terrain::Unused)
            pin(rules, pinned.cell, typeOf(pinned.type));
    }
    if (previous != nullptr)
        startFrom(rules, *previous);
    planGoals(rules, brief.attributes.items, preferencesOf(brief, grids, siteCells), siteCells,
              Random(*brief.seed, "attribute goals"));
    checkPins(rules, false);

    const double formality = formalityOf(brief);
    for (Goal& goal : rules.goals) {
        goal.formality = 0.6 * formality * formality;
        goal.figure = 0.15 + 0.4 * formality;
        goal.sliverCost = 0.15;
    }
    if (formality >= symmetricFormality && previous == nullptr)
        rules.mirror = Mirror::of(grids.terrain.columns(), grids.terrain.rows());
    gatherWoods(rules.goals[trees], brief.planting.species);
    rules.goals[buildings].formality = 0.8;
    rules.goals[buildings].figure = 0.4;
    rules.goals[buildings].straddleCost = 2;
    rules.goals[buildings].sliverCost = 0.8;
    if (rules.goals[buildings].aimCount > 0 && previous == nullptr)
        for (const Corner spot : grids.network.spots)
            rules.spots.push_back(Cell{spot.column, spot.row} + framed);
    return rules;
}

} // namespace greensward::park
