#include "core/mosaic/plan/class_plan.h"

#include "core/base/random.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace greensward {
namespace {

// What is chosen when the brief is silent.
constexpr double usualShareOfWhatIsLeft = 0.85;
constexpr double largestUsualCover = 0.3;
constexpr double usualPatchShare = 0.04;
constexpr double smallestUsualPatchCells = 30;
constexpr double usualShapeIndex = 1.6;
/// A class with more than this is the matrix in which the others lie.
constexpr double matrixCover = 0.6;
/// So is a single patch with this much.
constexpr double leastMatrixShare = 0.5;

Span rangeOf(const ClassBrief& each, std::initializer_list<ClassIndex> indices, std::int64_t cells) {
    Span range{0, cells};
    for (const ClassIndex index : indices)
        if (const auto& target = each.targets[index]) {
            Span allowed = wholeSpan(index, *target, cells);
            if (target->single)
                allowed.min = allowed.max = allowed.nearest(nearestWhole(index, target->min, cells));
            range.narrow(allowed);
        }
    return range;
}

/// Moves the classes' cells towards a total, each by the same share of the room that its range leaves it.
void fitTotal(std::vector<ClassPlan>& plans, std::span<const Span> ranges, std::int64_t total) {
    std::int64_t change = total;
    for (const ClassPlan& plan : plans)
        change -= plan.cells;
    std::vector<double> room;
    for (std::size_t index = 0; index < plans.size(); ++index)
        room.push_back(static_cast<double>(std::max<std::int64_t>(
            0, change > 0 ? ranges[index].max - plans[index].cells : plans[index].cells - ranges[index].min)));
    double roomLeft = std::accumulate(room.begin(), room.end(), 0.0);
    for (std::size_t index = 0; index < plans.size() && roomLeft > 0; ++index) {
        const auto step = std::llround(std::clamp(static_cast<double>(change) / roomLeft, -1.0, 1.0) * room[index]);
        plans[index].cells += step;
        change -= step;
        roomLeft -= room[index];
    }
}

void chooseCells(std::vector<ClassPlan>& plans, std::span<const ClassBrief> classes, std::int64_t cells,
                 const std::optional<Target>& background) {
    std::vector<Span> ranges;
    std::vector<Span> loosest;
    double left = static_cast<double>(cells);
    double open = 0;
    for (std::size_t index = 0; index < classes.size(); ++index) {
        Span range = cellRangeOf(classes[index], cells);
        if (plans[index].patchRange.max == 0)
            range.max = 0;
        range.min = std::min(range.max, std::max(range.min, plans[index].patchRange.min));
        ranges.push_back(range);
        loosest.push_back({std::min(range.min, plans[index].patchRange.min), range.max});
        const bool bounded = range.max < cells || range.min == range.max;
        plans[index].cells = bounded ? (range.min + range.max + 1) / 2 : -1;
        left -= bounded ? static_cast<double>(plans[index].cells) : 0;
        open += bounded ? 0 : 1;
    }
    const Span bare = background ? wholeSpan(ClassIndex::Pland, *background, cells) : Span{0, cells};
    const double each = std::max(left - static_cast<double>(bare.min), 0.0) / std::max(open, 1.0);
    const double usual = bare.max == bare.min
                             ? each
                             : std::min(usualShareOfWhatIsLeft * each, largestUsualCover * static_cast<double>(cells));
    std::int64_t total = 0;
    for (std::size_t index = 0; index < plans.size(); ++index) {
        if (plans[index].cells < 0)
            plans[index].cells = ranges[index].nearest(std::llround(usual));
        total += plans[index].cells;
    }
    // A range is not used to fill the last of the map, which is the hardest to pack.
    fitTotal(plans, ranges, cells - bare.nearest(std::max(cells - total, cells / 12)));
    total = 0;
    for (const ClassPlan& plan : plans)
        total += plan.cells;
    if (total > cells)
        fitTotal(plans, loosest, cells);
}

std::int64_t choosePatches(const ClassBrief& each, const ClassPlan& plan, std::int64_t cells) {
    const auto own = static_cast<double>(plan.cells);
    double patchCells = std::max(usualPatchShare * static_cast<double>(cells), smallestUsualPatchCells);
    if (const auto& msi = each.targets[ClassIndex::Msi])
        patchCells = std::max(patchCells, 25 * msi->nearest(1) * msi->nearest(1));
    if (own > matrixCover * static_cast<double>(cells))
        patchCells = own;
    for (const ClassIndex index : {ClassIndex::Area, ClassIndex::AreaMean})
        if (const auto& target = each.targets[index])
            patchCells = std::isfinite(target->max) ? (std::max(target->min, 1.0) + target->max) / 2
                                                    : std::max(patchCells, 1.5 * target->min);
    const std::int64_t usual = std::max<std::int64_t>(1, std::llround(own / std::max(patchCells, 1.0)));
    return std::min(plan.cells, std::max<std::int64_t>(1, plan.patchRange.nearest(usual)));
}

double variationOf(std::span<const double> values) {
    const auto count = static_cast<double>(values.size());
    const double mean = std::accumulate(values.begin(), values.end(), 0.0) / count;
    const double squares = std::inner_product(values.begin(), values.end(), values.begin(), 0.0) / count;
    return std::sqrt(std::max(0.0, squares - mean * mean)) / mean;
}

} // namespace

Span cellRangeOf(const ClassBrief& each, std::int64_t cells) {
    if (!each.areas)
        return rangeOf(each, {ClassIndex::Pland, ClassIndex::Ca}, cells);
    const std::int64_t total = std::accumulate(each.areas->begin(), each.areas->end(), std::int64_t{0});
    return {total, total};
}

Span patchRangeOf(const ClassBrief& each, std::int64_t cells) {
    return each.areas ? Span{std::ssize(*each.areas), std::ssize(*each.areas)}
                      : rangeOf(each, {ClassIndex::Np, ClassIndex::Pd}, cells);
}

std::vector<ClassPlan> planClasses(std::span<const ClassBrief> classes, std::int64_t cells,
                                   const std::optional<Target>& background) {
    std::vector<ClassPlan> plans;
    for (const ClassBrief& each : classes) {
        const Span range = patchRangeOf(each, cells);
        plans.push_back(
            {.patchRange = range, .shapeless = range.min <= 1 && range.max >= cells && !each.targets[ClassIndex::Msi]});
    }
    chooseCells(plans, classes, cells, background);
    for (std::size_t index = 0; index < plans.size(); ++index) {
        ClassPlan& plan = plans[index];
        plan.patches = choosePatches(classes[index], plan, cells);
        const double patchCells =
            static_cast<double>(plan.cells) / static_cast<double>(std::max<std::int64_t>(plan.patches, 1));
        // A compact matrix would squeeze the other classes out to the map's edge.
        const bool matrix = plans.size() > 1 && patchCells >= leastMatrixShare * static_cast<double>(cells);
        if (patchCells >= smallestUsualPatchCells / 2 && !matrix)
            plan.usualShape = std::min(usualShapeIndex, 1.15 + 0.035 * std::sqrt(patchCells));
    }
    return plans;
}

std::vector<std::int64_t> apportion(std::span<const double> shares, std::int64_t total) {
    std::vector<std::int64_t> parts;
    double sharesLeft = std::accumulate(shares.begin(), shares.end(), 0.0);
    for (const double share : shares) {
        const auto others = static_cast<std::int64_t>(shares.size() - parts.size()) - 1;
        const std::int64_t fair =
            others == 0 || sharesLeft <= 0 ? total : std::llround(static_cast<double>(total) * share / sharesLeft);
        parts.push_back(std::min(total, std::max<std::int64_t>(1, std::min(fair, total - others))));
        total -= parts.back();
        sharesLeft -= share;
    }
    return parts;
}

std::vector<std::int64_t> patchAreasOf(const ClassBrief& each, const ClassPlan& plan, std::uint64_t seed) {
    std::vector<double> shares(plan.patches, 1);
    if (each.areas && std::ssize(*each.areas) == plan.patches) {
        std::ranges::transform(*each.areas, shares.begin(),
                               [](std::int64_t area) { return static_cast<double>(area); });
    } else if (*each.spread > 0 && plan.patches > 1) {
        // Log-normal, as real patches are, and stretched until this very sample has the spread.
        Random random(seed, "patch areas");
        std::vector<double> draws(shares.size());
        std::ranges::generate(draws, [&] { return random.normal(); });
        double low = 0;
        double high = 30;
        for (int step = 0; step < 30; ++step) {
            const double stretch = (low + high) / 2;
            std::ranges::transform(draws, shares.begin(), [&](double draw) { return std::exp(stretch * draw); });
            (variationOf(shares) < *each.spread ? low : high) = stretch;
        }
    }
    return apportion(shares, plan.cells);
}

} // namespace greensward
