#include "core/entropy/fills.h"

#include "core/design/class_map.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace greensward::filling {
namespace {

constexpr int bisectionRounds = 18;
/// The share of the edges that bisection may leave to the swaps.
constexpr double leftToSwaps = 0.002;
/// Swapping goes on while each round closes this much of what is missing.
constexpr double worthAnotherRound = 0.04;
constexpr std::int64_t fewestSwapsInRound = 200'000;
/// Most swaps are between cells this near, which reshapes a border instead of sprinkling stray cells.
constexpr int swapReach = 2;
constexpr std::uint64_t nearSwapsPerFarOne = 7;
/// The swaps skip through the map by up to so many cells, which spreads them evenly and spares the cache.
constexpr std::uint64_t longestSkip = 64;

bool differ(std::int16_t a, std::int16_t b) {
    return a != b && a != noDataClass && b != noDataClass;
}

int edgesAround(const RimmedGrid& grid, std::size_t index) {
    const auto down = static_cast<std::size_t>(grid.columns());
    int edges = 0;
    for (const std::size_t next : {index - 1, index + 1, index - down, index + down})
        edges += differ(grid[index], grid[next]) ? 1 : 0;
    return edges;
}

std::size_t drawClass(const ClassCounts& reserve, std::int64_t left, std::size_t current, ClassDraw draw,
                      Random& random) {
    const auto weight = [&](std::size_t each) -> std::int64_t {
        return draw == ClassDraw::ByReserve ? reserve[each] : each != current && reserve[each] > 0 ? 1 : 0;
    };
    std::int64_t total = draw == ClassDraw::ByReserve ? left : 0;
    for (std::size_t each = 0; draw == ClassDraw::Even && each < reserve.size(); ++each)
        total += weight(each);
    if (total == 0)
        return current;
    auto ticket = static_cast<std::int64_t>(random.index(total));
    std::size_t chosen = 0;
    while ((ticket -= weight(chosen)) >= 0)
        ++chosen;
    return chosen;
}

/// Swaps two cells unless that takes the map further from its edges. Returns the edges still missing.
std::int64_t trySwap(RimmedGrid& grid, std::size_t a, std::size_t b, std::int64_t missing) {
    const int before = edgesAround(grid, a) + edgesAround(grid, b);
    std::swap(grid[a], grid[b]);
    const std::int64_t after = missing + before - edgesAround(grid, a) - edgesAround(grid, b);
    if (std::abs(after) <= std::abs(missing))
        return after;
    std::swap(grid[a], grid[b]);
    return missing;
}

} // namespace

std::int64_t countEdges(const RimmedGrid& grid) {
    std::int64_t edges = 0;
    for (int row = 1; row + 1 < grid.rows(); ++row) {
        const std::int16_t* line = &grid(0, row);
        const std::int16_t* below = &grid(0, row + 1);
        int inRow = 0;
        for (int column = 1; column + 1 < grid.columns(); ++column) {
            // Classes are never negative and NoData is, so this needs no branch.
            const int here = line[column];
            inRow += static_cast<int>(here != line[column + 1]) & static_cast<int>((here | line[column + 1]) >= 0);
            inRow += static_cast<int>(here != below[column]) & static_cast<int>((here | below[column]) >= 0);
        }
        edges += inRow;
    }
    return edges;
}

void fillInTurn(RimmedGrid& grid, const FillPath& path, const ClassCounts& counts) {
    auto next = path.begin();
    for (std::size_t each = 0; each < counts.size(); ++each)
        for (std::int64_t left = counts[each]; left > 0; --left)
            grid[static_cast<std::size_t>(*next++)] = static_cast<std::int16_t>(each);
}

void fillUniformly(RimmedGrid& grid, const FillPath& path, const ClassCounts& counts, Random random) {
    std::vector<std::uint8_t> classes;
    for (std::size_t each = 0; each < counts.size(); ++each)
        classes.insert(classes.end(), counts[each], static_cast<std::uint8_t>(each));
    random.shuffle(classes);
    for (std::size_t i = 0; i < path.size(); ++i)
        grid[static_cast<std::size_t>(path[i])] = classes[i];
}

void fillByAutomaton(RimmedGrid& grid, const FillPath& path, const ClassCounts& counts, double epsilon, ClassDraw draw,
                     Random random) {
    ClassCounts reserve = counts;
    // The chances have a stream of their own, so that a larger ε only adds changes of class to those of a smaller.
    Random chances = random.fork(0);
    std::int64_t left = std::ssize(path);
    std::size_t current = drawClass(reserve, left, reserve.size(), draw, random);
    for (const std::int32_t index : path) {
        if (chances.chance(epsilon) || reserve[current] == 0)
            current = drawClass(reserve, left, current, draw, random);
        grid[static_cast<std::size_t>(index)] = static_cast<std::int16_t>(current);
        --reserve[current];
        --left;
    }
}

void fillByAutomatonFor(RimmedGrid& grid, const FillPath& path, const ClassCounts& counts, std::int64_t edges,
                        ClassDraw draw, Random random, const Progress& progress) {
    // On a logarithmic scale, from an ε that never changes class to one that always does.
    double low = std::log(0.01 / static_cast<double>(path.size()));
    double high = 0;
    double bestEpsilon = 0;
    double bestMiss = std::numeric_limits<double>::infinity();
    for (int round = 0; round < bisectionRounds; ++round) {
        progress.report("Finding the edge", static_cast<double>(round) / bisectionRounds);
        const double middle = round == 0 ? high : (low + high) / 2;
        fillByAutomaton(grid, path, counts, std::exp(middle), draw, random);
        const auto excess = static_cast<double>(countEdges(grid) - edges);
        if (std::abs(excess) <= leftToSwaps * static_cast<double>(edges) || (round == 0 && excess < 0))
            return;
        (excess < 0 ? low : high) = middle;
        // Swaps add edge far more easily than they remove it.
        if (const double miss = excess < 0 ? -excess : 4 * excess; miss < bestMiss) {
            bestMiss = miss;
            bestEpsilon = std::exp(middle);
        }
    }
    fillByAutomaton(grid, path, counts, bestEpsilon, draw, random);
}

std::int64_t swapTowards(RimmedGrid& grid, const FillPath& cells, std::int64_t edges, Random random,
                         const Progress& progress) {
    const std::int64_t swapsInRound = std::max<std::int64_t>(std::ssize(cells), fewestSwapsInRound);
    std::int64_t missing = edges - countEdges(grid);
    std::size_t place = 0;
    for (double before = std::numeric_limits<double>::infinity();
         missing != 0 && static_cast<double>(std::abs(missing)) < (1 - worthAnotherRound) * before;) {
        before = static_cast<double>(std::abs(missing));
        for (std::int64_t swap = 0; swap < swapsInRound && missing != 0; ++swap) {
            if (swap % fewestSwapsInRound == 0)
                progress.check();
            for (place += 1 + random.index(longestSkip); place >= cells.size();)
                place -= cells.size();
            const std::int64_t a = cells[place];
            const std::int64_t b = random.index(nearSwapsPerFarOne + 1) == 0
                                       ? random.pick(cells)
                                       : a + random.integer(-swapReach, swapReach) +
                                             std::int64_t{grid.columns()} * random.integer(-swapReach, swapReach);
            const auto first = static_cast<std::size_t>(a);
            const auto second = static_cast<std::size_t>(b);
            if (second < grid.size() && differ(grid[first], grid[second]))
                missing = trySwap(grid, first, second, missing);
        }
    }
    return edges - missing;
}

} // namespace greensward::filling
