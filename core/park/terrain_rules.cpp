#include "core/park/terrain_rules.h"

#include "core/base/error.h"
#include "core/base/noise.h"
#include "core/park/pin_clashes.h"
#include "core/park/search/goals.h"
#include "core/park/search/survey.h"
#include "core/park/style.h"

#include <algorithm>
#include <cmath>

namespace greensward::park {
namespace {

constexpr Type unused = typeOf(Terrain::Unused);
constexpr Type water = typeOf(Terrain::Water);
constexpr Type land = typeOf(Terrain::Land);
constexpr Type paved = typeOf(Terrain::Paved);
constexpr Type hill = typeOf(Terrain::Hill);

/// The site is the cells whose centres the boundary holds, less any that the grid cuts off from the rest.
void fitToBoundary(Rules& rules, const Site& site) {
    Mask inside(site.frame.columns, site.frame.rows);
    fillPolygon<std::uint8_t>(inside, site.frame.extent(), *site.boundary, 1);
    for (std::size_t i = 0; i < inside.size(); ++i) {
        if (inside[i] == 0)
            pin(rules, inside.cellAt(i), unused);
        else
            rules.allowed[inside.cellAt(i) + framed] &= static_cast<std::uint8_t>(~(1U << unused));
    }
    const Survey survey = surveyOf(rules.blank, Subject::Terrain);
    if (survey.cells[land] == 0)
        throw InputError("site.boundary: the outline holds no cell's centre; use a smaller site.cell_size",
                         {"site.boundary"});
    for (const int stray : topologyOf(rules.blank, survey).strays)
        for (std::size_t i = 0; i < inside.size(); ++i)
            if (survey.labels[inside.cellAt(i) + framed] == stray)
                pin(rules, inside.cellAt(i), unused);
}

void keepGroundUnder(Rules& rules, const ParkGrids& locked) {
    for (const GridEdge& edge : locked.network.edges)
        for (const Corner corner : {edge.from, edge.to})
            for (const Cell step : {Cell{0, 0}, Cell{-1, 0}, Cell{0, -1}, Cell{-1, -1}}) {
                const Cell cell = Cell{corner.column, corner.row} + step;
                if (!locked.terrain.contains(cell))
                    continue;
                const Terrain was = locked.terrain[cell];
                const unsigned kept = was > Terrain::Water ? 1U << land | 1U << paved | 1U << hill : 1U << typeOf(was);
                if ((rules.allowed[cell + framed] & kept) == 0)
                    throw ImpossibleError("A pin would flood, drain or cut off ground beside a locked path",
                                          {"pins.terrain", "pins.locked.paths"});
                rules.allowed[cell + framed] &= static_cast<std::uint8_t>(kept);
                if (was <= Terrain::Water)
                    pin(rules, cell, typeOf(was));
            }
}

/// Each cell's rank by height, from 0 for the lowest to 1 for the highest.
Grid<float> heightRanks(const Site& site) {
    const Sampling cells = site.frame.cells();
    Grid<float> heights(cells.columns, cells.rows);
    for (std::size_t i = 0; i < heights.size(); ++i)
        heights[i] = static_cast<float>(site.dem->at(cells.centreOf(heights.cellAt(i))));
    std::vector<float> sorted(heights.begin(), heights.end());
    std::sort(sorted.begin(), sorted.end());
    for (float& height : heights) {
        const auto [first, last] = std::equal_range(sorted.begin(), sorted.end(), height);
        height = static_cast<float>((first - sorted.begin()) + (last - sorted.begin())) /
                 static_cast<float>(2 * sorted.size());
    }
    return heights;
}

/// Lakes and hills keep off the boundary; on real ground lakes lie low and hills high.
void priceGround(Rules& rules, const ParkBrief& brief, const Site& site) {
    Mask beyond(rules.blank.columns(), rules.blank.rows());
    for (std::size_t i = 0; i < beyond.size(); ++i)
        beyond[i] = rules.blank[i] == outside || rules.blank[i] == unused ? 1 : 0;
    const Grid<float> depth = distanceTo(beyond);
    const Grid<float> ranks = site.dem ? heightRanks(site) : Grid<float>();
    Random random(*brief.seed, "terrain ground");
    const std::uint64_t noiseSeed = random.bits();
    const double natural = 1 - formalityOf(brief);
    const Point middle = Point(beyond.columns() - 1, beyond.rows() - 1) / 2.0;
    for (std::size_t i = 0; i < beyond.size(); ++i) {
        if (beyond[i] != 0)
            continue;
        const Cell cell = beyond.cellAt(i);
        const Point at(cell.column, cell.row);
        const double rim = depth[i] < 1.5 ? 1 : 0;
        const double nearRim = depth[i] < 2.5 ? 1 : 0;
        const double grain = 0.2 * natural * perlin(at / 3.3, noiseSeed);
        const double rank = site.dem ? ranks[cell - framed] - 0.5 : 0;
        const double offCentre = glm::length((at - middle) / middle);
        const auto price = [&](Type type, double cost) { rules.cost[type][i] = static_cast<float>(cost); };
        price(unused, 0.3 * depth[i] + 0.6 * std::max(0.0, 1.3 - offCentre));
        price(water, 3 * rim + 0.55 * nearRim + 0.2 + grain + 0.12 * offCentre + 3 * (rank + 0.5) * (site.dem ? 1 : 0));
        price(hill, 0.8 * rim + 0.2 - grain + 0.5 * std::max(0.0, 0.95 - offCentre) +
                        2.5 * (0.5 - rank) * (site.dem ? 1 : 0));
        price(paved, 0.9 * rim + 0.1 + 0.6 * (1 - natural) * offCentre);
    }
}

std::array<Preference, typeCount> preferencesOf(const ParkBrief& brief, int siteCells, double unusedShare) {
    const StyleDefaults& style = defaultsOf(*brief.style);
    const double scale = countScale(siteCells);
    const auto scaled = [&](StyleDefaults::Cover cover, double leastCells) {
        const auto count = [&](int plain) {
            return plain == 0 ? 0 : std::max(1, static_cast<int>(std::lround(plain * scale)));
        };
        return Preference{cover.share > 0 ? cover.share : 8, count(cover.fewest), count(cover.most),
                          Target::atLeast(std::min(leastCells, siteCells / 30.0))};
    };
    std::array<Preference, typeCount> preferred;
    preferred[unused] = {unusedShare > 0 ? unusedShare : 8, 0, 0, Target::atLeast(2)};
    preferred[water] = scaled(style.water, 5);
    preferred[hill] = scaled(style.hill, 8);
    preferred[paved] = scaled(style.paved, 4);
    preferred[land] = {100 - style.water.share - style.hill.share - style.paved.share, 1, 1, Target::atLeast(2)};
    if (brief.islands && brief.islands->min > 0) {
        preferred[water].share = std::max(preferred[water].share, std::min(45.0, 16 + 5 * brief.islands->min));
        preferred[water].most = preferred[water].fewest = 1;
    }
    return preferred;
}

/// The terrain's targets, with no more water than the stated trees and buildings leave room for.
std::array<CoverTargets, typeCount> leavingDryGround(const ParkBrief& brief) {
    const double dry = leastDryShare(brief);
    std::array<CoverTargets, typeCount> stated = brief.terrain.items;
    std::optional<Target>& share = stated[water].share;
    const Target wanted =
        share.value_or(Target::atMost(1.5 * defaultsOf(*brief.style).water.share)).widened(shareTolerance);
    if (const double most = 0.9 * (100 - dry); dry > 0 && wanted.max > most)
        share = Target::between(wanted.min, std::max(most, std::min(wanted.max, wanted.min + shareTolerance)));
    return stated;
}

} // namespace

double leastDryShare(const ParkBrief& brief) {
    double dry = 0;
    for (const Attribute attribute : {Attribute::Trees, Attribute::Buildings})
        if (const std::optional<Target>& share = brief.attributes[attribute].share)
            dry += std::max(0.0, share->min);
    return dry;
}

Rules terrainRules(const ParkBrief& brief, const Site& site, const Grid<Terrain>* previous,
                   const ParkGrids* lockedPaths) {
    Rules rules = openRules(Subject::Terrain, site.frame.columns, site.frame.rows, land);
    rules.order = {unused, water, hill, paved};
    if (site.boundary)
        fitToBoundary(rules, site);
    for (const PinnedCell<Terrain>& pinned : brief.pins.terrain) {
        checkOnGrid(rules, pinned.cell, "pins.terrain");
        if (rules.allows(rules.blank.indexOf(pinned.cell + framed), typeOf(pinned.type)) || !site.boundary)
            pin(rules, pinned.cell, typeOf(pinned.type));
    }
    // Ground under a pinned attribute must be able to carry it.
    for (const PinnedCell<Attribute>& pinned : brief.pins.attributes) {
        checkOnGrid(rules, pinned.cell, "pins.attributes");
        const unsigned barred = 1U << unused | (pinned.type >= Attribute::Trees ? 1U << water : 0);
        std::uint8_t& allowed = rules.allowed[pinned.cell + framed];
        if ((allowed & ~barred) != 0)
            allowed &= static_cast<std::uint8_t>(~barred);
    }
    if (lockedPaths != nullptr)
        keepGroundUnder(rules, *lockedPaths);
    if (previous != nullptr)
        startFrom(rules, *previous);
    priceGround(rules, brief, site);

    const Survey pinned = surveyOf(rules.blank, Subject::Terrain);
    const Random random(*brief.seed, "terrain goals");
    std::array<Preference, typeCount> preferred =
        preferencesOf(brief, std::max(1, pinned.whole[land]), pinned.shareOf(pinned.cells[unused], unused));
    for (const Type type : rules.order) {
        preferred[type].fewest = std::max(preferred[type].fewest, pinned.counts[type]);
        preferred[type].most = std::max(preferred[type].most, pinned.counts[type]);
    }
    planGoals(rules, leavingDryGround(brief), preferred, std::max(1, pinned.whole[land]), random);
    checkPins(rules, site.boundary.has_value());

    const double formality = formalityOf(brief);
    for (Goal& goal : rules.goals) {
        goal.formality = formality * formality;
        goal.sliverCost = 1.2;
    }
    rules.goals[paved].formality = std::max(formality, 0.75);
    rules.goals[land].sliverCost = 0.5 + formality;
    rules.goals[water].intricacy = 0.62 * defaultsOf(*brief.style).meander * (1 - formality) * (1 - formality);
    rules.goals[water].figure = 1.4;
    rules.goals[land].count =
        previous != nullptr ? Target{} : Target::between(1, 1 + 2 * countScale(rules.gridCells()));
    rules.goals[land].share = rules.goals[land].stated.share ? rules.goals[land].share : Target{};
    if (formality >= symmetricFormality && previous == nullptr)
        rules.mirror = Mirror::of(site.frame.columns, site.frame.rows);
    rules.statedIslands = brief.islands;
    const double mainLakeCells =
        rules.goals[water].aimShare * pinned.whole[land] / 100 / std::sqrt(std::max(1, rules.goals[water].aimCount));
    const bool wantsIsland =
        mainLakeCells >= 45 && random.fork(typeCount).chance(defaultsOf(*brief.style).islandChance);
    // A lake that fills the park needs islands to give it any interest.
    const double islands = rules.goals[water].aimShare > 42 && mainLakeCells >= 90 ? 3 : wantsIsland ? 1 : 0;
    rules.islands = previous != nullptr ? Target{} : Target::between(islands, islands + 1);
    return rules;
}

} // namespace greensward::park
