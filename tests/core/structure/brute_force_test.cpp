#include "core/base/random.h"
#include "core/structure/structure.h"

#include <algorithm>
#include <cmath>
#include <gtest/gtest.h>
#include <numeric>
#include <set>

// The solver against a listing of every partition, judged by the indices' definitions and by none of its own code.

namespace greensward {
namespace {

using enum ClassIndex;
constexpr std::array structuralIndices{Pland, Np, Area, AreaMean, Ca, Pd, Spi, Lpi, Mesh, Spli, Npro, Sden, Cohe, Divi};
constexpr int mostCells = 24;

std::int64_t totalOf(const PatchAreas& areas) {
    return std::accumulate(areas.begin(), areas.end(), std::int64_t{0});
}

/// Every list of rising areas that covers at most `mostCells`, by its total.
const std::vector<std::vector<PatchAreas>>& partitions() {
    static const auto all = [] {
        std::vector<std::vector<PatchAreas>> byTotal(mostCells + 1);
        byTotal[0] = {{}};
        for (int area = 1; area <= mostCells; ++area)
            for (int total = area; total <= mostCells; ++total)
                for (PatchAreas areas : byTotal[total - area]) {
                    areas.push_back(area);
                    byTotal[total].push_back(areas);
                }
        return byTotal;
    }();
    return all;
}

double definedValue(ClassIndex index, const PatchAreas& areas, double cells) {
    const double count = areas.size();
    const double total = totalOf(areas);
    const double squares = std::inner_product(areas.begin(), areas.end(), areas.begin(), 0.0);
    switch (index) {
    case Pland:
        return 100 * total / cells;
    case Np:
        return count;
    case Ca:
        return total;
    case Pd:
        return count / cells;
    case Spi:
        return areas.empty() ? 0 : areas.front();
    case Lpi:
        return areas.empty() ? 0 : areas.back();
    case Mesh:
        return squares / cells;
    case Spli:
        return areas.empty() ? unbounded : cells * cells / squares;
    case Npro:
        return squares;
    case Sden:
        return areas.empty() ? unbounded : cells / squares;
    case Cohe:
        return squares / cells / cells;
    case Divi:
        return 1 - squares / cells / cells;
    default:
        return areas.empty() ? 0 : total / count;
    }
}

bool suits(const ClassBrief& brief, const PatchAreas& areas, int cells) {
    const auto isSquare = [](std::int64_t area) { return std::pow(std::round(std::sqrt(area)), 2) == area; };
    if ((*brief.isSquare && !std::ranges::all_of(areas, isSquare)) ||
        (*brief.allDifferent && std::ranges::adjacent_find(areas) != areas.end()))
        return false;
    for (const ClassIndex index : structuralIndices) {
        const std::optional<Target>& target = brief.targets[index];
        if (target && index == Area && !std::ranges::all_of(areas, [&](double area) { return target->contains(area); }))
            return false;
        if (target && index != Area && !target->contains(definedValue(index, areas, cells)))
            return false;
    }
    return true;
}

bool mayBeEmpty(const ClassBrief& brief) {
    return std::ranges::any_of(std::array{Np, Pd, Ca, Pland}, [&](ClassIndex index) {
        return brief.targets[index] && brief.targets[index]->contains(0);
    });
}

bool leavesEnough(const MosaicBrief& brief, std::int64_t used, int cells) {
    return used <= cells && (!brief.nonFocalPland || brief.nonFocalPland->contains(100.0 * (cells - used) / cells));
}

/// The structures that meet `brief`. Whether a class may be empty is as `stated` says.
std::int64_t countStructures(const MosaicBrief& brief, const MosaicBrief& stated, int cells) {
    std::vector<std::int64_t> ways(cells + 1);
    ways[0] = 1;
    for (std::size_t i = 0; i < brief.classes.size(); ++i) {
        std::vector<std::int64_t> next(cells + 1);
        for (int total = mayBeEmpty(stated.classes[i]) ? 0 : 1; total <= cells; ++total) {
            const auto fitting = std::ranges::count_if(
                partitions()[total], [&](const PatchAreas& areas) { return suits(brief.classes[i], areas, cells); });
            for (int used = 0; used + total <= cells; ++used)
                next[used + total] += ways[used] * fitting;
        }
        ways = next;
    }
    std::int64_t count = 0;
    for (int used = 0; used <= cells; ++used)
        count += leavesEnough(brief, used, cells) ? ways[used] : 0;
    return count;
}

Target rangeNear(double value, Random& random) {
    const double low = value * random.uniform(0.6, 1.15);
    const double high = std::max(low, value * random.uniform(0.85, 1.4));
    const std::array ranges{Target::between(value, value), Target::between(low, high), Target::between(low, high),
                            Target::atLeast(low), Target::atMost(high)};
    return random.pick(ranges);
}

/// Targets near those of a real partition, so that about half of the briefs can be met.
MosaicBrief randomBrief(int cells, Random& random) {
    MosaicBrief brief;
    brief.seed = random.bits();
    brief.classes.resize(random.integer(1, 3));
    for (ClassBrief& each : brief.classes) {
        const int total = random.integer(1, std::min<int>(cells, 1 + cells * 4 / 3 / brief.classes.size()));
        const PatchAreas& model = random.pick(partitions()[total]);
        for (int left = random.integer(1, 4); left > 0; --left) {
            const ClassIndex index = random.pick(structuralIndices);
            each.targets[index] = rangeNear(definedValue(index, model, cells), random);
        }
        each.isSquare = random.chance(0.12);
        each.allDifferent = random.chance(0.15);
    }
    if (random.chance(0.3))
        brief.nonFocalPland = rangeNear(100.0 * random.integer(0, cells) / cells, random);
    return brief;
}

void expectValid(const Structure& structure, const MosaicBrief& brief, int cells) {
    std::int64_t used = 0;
    for (std::size_t i = 0; i < structure.size(); ++i) {
        EXPECT_TRUE(std::ranges::is_sorted(structure[i]));
        EXPECT_TRUE(suits(brief.classes[i], structure[i], cells));
        used += totalOf(structure[i]);
    }
    EXPECT_TRUE(leavesEnough(brief, used, cells));
}

/// The brief with only the targets that `keeps` accepts by key.
MosaicBrief only(MosaicBrief brief, const std::function<bool(const std::string&)>& keeps) {
    for (std::size_t i = 0; i < brief.classes.size(); ++i) {
        ClassBrief& each = brief.classes[i];
        const std::string prefix = "classes." + std::to_string(i) + ".";
        for (const ClassIndex index : structuralIndices)
            if (each.targets[index] && !keeps(prefix + std::string(nameOf(index))))
                each.targets[index].reset();
        each.isSquare = *each.isSquare && keeps(prefix + "IS_SQUARE");
        each.allDifferent = *each.allDifferent && keeps(prefix + "ALL_DIFFERENT");
    }
    if (brief.nonFocalPland && !keeps("NON_FOCAL_PLAND"))
        brief.nonFocalPland.reset();
    return brief;
}

TEST(SolverAgainstBruteForce, FindsEveryStructureOrProvesThatThereIsNone) {
    constexpr int cases = 5000;
    constexpr std::int64_t wanted = 12;
    Random random(1, "cases");
    int impossible = 0;
    for (int i = 0; i < cases && !HasFailure(); ++i) {
        SCOPED_TRACE(i);
        const int cells = random.integer(4, i % 10 == 0 ? mostCells : 16);
        const MosaicBrief brief = randomBrief(cells, random);
        const std::int64_t expected = std::min(countStructures(brief, brief, cells), wanted);
        const Solutions solutions = solveStructure(brief, cells, {.count = wanted});
        EXPECT_EQ(solutions.verdict, expected > 0 ? Verdict::Solved : Verdict::Impossible);
        EXPECT_EQ(std::ssize(solutions.structures), expected);
        EXPECT_EQ(std::ssize(std::set(solutions.structures.begin(), solutions.structures.end())), expected);
        for (const Structure& structure : solutions.structures)
            expectValid(structure, brief, cells);
        impossible += expected == 0 ? 1 : 0;
    }
    EXPECT_GT(impossible, cases / 5);
    EXPECT_LT(impossible, cases * 4 / 5);
}

TEST(SolverAgainstBruteForce, NamesAClashThanWhichNoneIsSmaller) {
    Random random(2, "cases");
    for (int checked = 0; checked < 300 && !HasFailure();) {
        const int cells = random.integer(4, 11);
        const MosaicBrief brief = randomBrief(cells, random);
        const std::vector<std::string> keys = solveStructure(brief, cells).clashingKeys;
        std::size_t stated = 0;
        only(brief, [&](const std::string&) { return ++stated > 0; });
        if (keys.empty() || stated > 9)
            continue;
        ++checked;
        const auto named = [&](const std::string& key) { return std::ranges::count(keys, key) > 0; };
        EXPECT_EQ(countStructures(only(brief, named), brief, cells), 0);
        for (unsigned subset = 0; subset < 1U << stated; ++subset) {
            if (std::popcount(subset) + 1 != std::ssize(keys))
                continue;
            unsigned bit = 0;
            const auto inSubset = [&](const std::string&) { return (subset >> bit++ & 1U) != 0; };
            EXPECT_GT(countStructures(only(brief, inSubset), brief, cells), 0);
        }
    }
}

} // namespace
} // namespace greensward
