#include "core/park/search/region_edits.h"

#include "core/park/search/border_moves.h"
#include "core/park/search/penalties.h"

#include <algorithm>
#include <cmath>

namespace greensward::park {
namespace {

constexpr int startsTried = 14;
constexpr int cutsTried = 6;

Point pointOf(const Layout& layout, int cell) {
    const Cell at = layout.cellAt(cell);
    return {at.column, at.row};
}

/// How badly a region of this radius would sit round the cell.
double startCost(const Layout& layout, const Rules& rules, Type type, int cell, double radius) {
    const Cell centre = layout.cellAt(cell);
    double cost = 2 * rules.cost[type][cell] + (layout[cell] != rules.matrix ? 2 : 0);
    for (const double reach : {0.6 * radius, 1.2 * radius + 1})
        for (const Cell step : ringSteps) {
            const Point offset = unit(Point(step.column, step.row)) * reach;
            const Cell probe =
                centre + Cell{static_cast<int>(std::lrint(offset.x)), static_cast<int>(std::lrint(offset.y))};
            const Type there = layout.valueOr(probe, outside);
            cost += there == outside        ? 0.25 * rules.goals[type].figure
                    : there == type         ? 0.6
                    : there != rules.matrix ? 0.2
                                            : rules.cost[type][probe] / 5;
        }
    if (const auto& places = rules.goals[type].stated.location; !places.empty()) {
        const Point fraction((centre.column - 0.5) / (layout.columns() - 2),
                             1 - (centre.row - 0.5) / (layout.rows() - 2));
        const double away = glm::distance(nearestPlace(places, fraction), fraction);
        cost += away > 0 ? 10 + 50 * away : 0;
    }
    return cost;
}

/// The outline that a new region grows toward: pools along a bent spine, or a rectangle when it is formal.
BorderMoves::Pull figureAround(const Layout& layout, const Goal& goal, Point centre, int cells, Random& random) {
    const double radius = std::sqrt(cells / 3.0);
    const double strength = 2.5 * goal.figure;
    if (random.chance(goal.formality * 1.3)) {
        const double stretch = random.uniform(1.0, 1.45);
        const Point half = random.chance(0.6) ? Point(stretch, 1 / stretch) : Point(1 / stretch, stretch);
        const Point middle = centre + Point(0.5 * random.integer(0, 1), 0.5 * random.integer(0, 1));
        return [&layout, middle, half, radius, strength](int cell) {
            const Point offset = (pointOf(layout, cell) - middle) / (half * radius);
            return 4 * strength * std::max(std::abs(offset.x), std::abs(offset.y));
        };
    }
    struct Pool {
        Point centre;
        double radius;
    };
    std::vector<Pool> pools{{centre, random.uniform(0.75, 1.0)}};
    const double axis = random.uniform(0, 360);
    const int arms = cells > 36 && random.chance(0.5) ? 3 : 2;
    for (int arm = 0; arm < arms; ++arm) {
        double heading = axis + arm * 360.0 / arms + random.uniform(-25, 25);
        const double bend = random.uniform(-40, 40);
        const double reach = radius * random.uniform(0.3, cells > 16 ? 0.62 : 0.38);
        Point at = centre;
        for (const double size : {0.6, random.uniform(0.45, 0.6), random.uniform(0.55, 0.95)}) {
            at += directionOf(heading) * reach;
            heading += bend;
            pools.push_back({at, size});
        }
    }
    return [&layout, pools, radius, strength](int cell) {
        const Point at = pointOf(layout, cell);
        double least = unbounded;
        for (const Pool& pool : pools)
            least = std::min(least, glm::dot(at - pool.centre, at - pool.centre) / (pool.radius * pool.radius));
        return strength * std::sqrt(least) / radius;
    };
}

/// A type that borders the region, drawn by the length of that border; else the matrix, or failing that any other.
Type neighbourOf(const Layout& layout, const Rules& rules, const std::vector<int>& region, Random& random) {
    const Type own = layout[region.front()];
    const std::array<int, 8> ring = ringOffsets(layout);
    std::array<double, typeCount + 1> border{};
    for (const int cell : region)
        for (std::size_t side = 0; side < 8; side += 2)
            ++border[layout[cell + ring[side]]];
    border[rules.matrix] = 2 * border[rules.matrix] + 0.5;
    for (Type type = 0; type < typeCount; ++type)
        border[type] = type == own || rules.goals[type].aimShare <= 0 ? 0 : border[type] + 0.01;
    return static_cast<Type>(random.weighted(std::span(border).first(typeCount)));
}

} // namespace

void paint(Layout& layout, const Rules& rules, const std::vector<int>& cells, Type type) {
    for (const int cell : cells)
        if (rules.allows(cell, type))
            layout[cell] = type;
}

void mirrorChanges(Layout& layout, const Layout& before, const Rules& rules) {
    for (int cell = 0; rules.mirror && cell < static_cast<int>(layout.size()); ++cell)
        if (const int twin = (*rules.mirror)(cell, layout);
            layout[cell] != before[cell] && rules.allows(twin, layout[cell]))
            layout[twin] = layout[cell];
}

void plantRegion(Layout& layout, const Rules& rules, Type type, int cells, Random& random,
                 const std::function<bool(int)>& accepts) {
    const std::array<int, 8> ring = ringOffsets(layout);
    const bool eatsIn = rules.subject == Subject::Terrain && type == typeOf(Terrain::Unused);
    const auto around = [&](int cell, Type wanted, std::size_t step) {
        for (std::size_t place = 0; place < 8; place += step)
            if (layout[cell + ring[place]] == wanted)
                return true;
        return false;
    };
    const std::size_t apart = rules.subject == Subject::Attributes && random.chance(0.3) ? 2 : 1;
    const int wanted = startsTried * (rules.goals[type].stated.location.empty() ? 1 : 3);
    int start = -1;
    double least = unbounded;
    for (int tried = 0, found = 0; tried < 2 * rules.gridCells() && found < wanted; ++tried) {
        const auto cell = static_cast<int>(random.index(layout.size()));
        if (!rules.allows(cell, type) || layout[cell] == type || around(cell, type, apart) ||
            (eatsIn && !around(cell, outside, 2)) || (accepts && !accepts(cell)))
            continue;
        ++found;
        const double cost = startCost(layout, rules, type, cell, std::sqrt(cells / 3.0)) + random.uniform();
        if (cost < least) {
            least = cost;
            start = cell;
        }
    }
    if (start < 0)
        return;
    layout[start] = type;
    const BorderMoves::Pull figure = figureAround(layout, rules.goals[type], pointOf(layout, start), cells, random);
    BorderMoves(layout, rules, random).grow({start}, cells - 1, figure);
}

void absorbRegion(Layout& layout, const Rules& rules, const std::vector<int>& region, Random& random) {
    const Type own = layout[region.front()];
    paint(layout, rules, region, neighbourOf(layout, rules, region, random));
    for (const int cell : region)
        if (layout[cell] == own)
            layout[cell] = rules.blank[cell];
}

void joinRegion(Layout& layout, const Rules& rules, const std::vector<int>& region, Random& random) {
    const Type type = layout[region.front()];
    std::array<int, 4> steps{1, -1, layout.columns(), -layout.columns()};
    std::vector<int> cameFrom(layout.size(), -1);
    std::vector<int> queue = region;
    random.shuffle(queue);
    random.shuffle(steps);
    for (const int cell : region)
        cameFrom[cell] = cell;
    for (std::size_t head = 0; head < queue.size(); ++head)
        for (const int step : steps) {
            const int next = queue[head] + step;
            if (cameFrom[next] >= 0 || !rules.allows(next, type))
                continue;
            cameFrom[next] = queue[head];
            queue.push_back(next);
            if (layout[next] != type)
                continue;
            std::vector<int> link;
            for (int cell = queue[head]; cameFrom[cell] != cell; cell = cameFrom[cell])
                link.push_back(cell);
            paint(layout, rules, link, type);
            BorderMoves(layout, rules, random).grow(link, random.integer(0, static_cast<int>(link.size()) + 1));
            return;
        }
}

void splitRegion(Layout& layout, const Rules& rules, const std::vector<int>& region, Random& random) {
    std::vector<int> best;
    double bestValue = 0;
    const double evenness = random.uniform(0, 0.7);
    for (int tried = 0; tried < cutsTried; ++tried) {
        const Point through = pointOf(layout, random.pick(region));
        const Point normal = directionOf(random.uniform(0, 180));
        // A band this wide is 4-connected, so the two parts do not meet at a corner.
        const double half = (std::abs(normal.x) + std::abs(normal.y)) / 2;
        std::vector<int> cut;
        std::array<int, 2> sides{};
        for (const int cell : region) {
            const double offset = glm::dot(pointOf(layout, cell) - through, normal);
            if (std::abs(offset) <= half)
                cut.push_back(cell);
            else
                ++sides[offset > 0 ? 1 : 0];
        }
        const int smaller = std::min(sides[0], sides[1]);
        const double value = smaller > 0 ? std::pow(smaller, evenness) / static_cast<double>(cut.size()) : 0;
        if (value > bestValue) {
            bestValue = value;
            best = std::move(cut);
        }
    }
    if (!best.empty())
        paint(layout, rules, best, neighbourOf(layout, rules, best, random));
}

} // namespace greensward::park
