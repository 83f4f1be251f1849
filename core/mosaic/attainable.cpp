#include "core/mosaic/attainable.h"

#include "core/brief/parameters.h"
#include "core/brief/value_text.h"
#include "core/metrics/patches.h"
#include "core/mosaic/plan/class_plan.h"
#include "core/structure/whole.h"

#include <algorithm>
#include <fmt/core.h>
#include <functional>

// The attainable ranges say what the method reliably reaches, and were fitted to sweeps of it. What is proved
// impossible lies further out: see proofs.h.

namespace greensward {
namespace {

constexpr double squareShape = 2 * std::numbers::inv_sqrtpi;
/// The shape index above 1, over the root of the area, at which arms are about two cells wide.
constexpr double thinnestArms = 0.27;
constexpr double mostWindingShape = 10;
/// Smaller patches have so few outlines that a given MSI is a matter of luck.
constexpr double smallestShapedCells = 12;
/// Outlines change by two sides at a time. For a lone patch of this size that step is within the tolerance of MSI.
constexpr double fineStepCells = 250;
/// The ground that patches placed at random need between them, over the least.
constexpr double packingSlack = 1.7;

/// The last whole number from `low` to `high` for which a test holds that holds up to some point; else `low`.
template <class Test>
std::int64_t lastWhere(std::int64_t low, std::int64_t high, Test holds) {
    return solving::firstPassing({low + 1, high}, std::not_fn(holds)) - 1;
}

double compactShape(double cells) {
    return shapeIndex(static_cast<double>(leastPerimeter(static_cast<std::int64_t>(cells))), cells);
}

struct Sizes {
    double cells = 0;
    double patches = 0;
    double landscape = 0;

    double each() const { return cells / std::max(patches, 1.0); }
    bool fit() const { return packingSlack * (patches - 1) * (2 * std::sqrt(each()) + 1) <= landscape - cells; }
    /// Bays need as much room as arms do.
    double mostShape() const {
        const double room = std::min(1.0, 0.7 * (landscape - cells) / std::max(cells, 1.0));
        return std::max(attainableMsi(each()).min,
                        std::min(attainableMsi(each()).max, 1 + room * thinnestArms * std::sqrt(each())));
    }
};

Target roundedInward(Target range, double steps) {
    const double low = std::ceil(range.min * steps - 1e-6) / steps;
    const double high = std::floor(range.max * steps + 1e-6) / steps;
    const double nearest = std::round(range.min * steps) / steps;
    return low <= high ? Target::between(low, high) : Target::between(nearest, nearest);
}

} // namespace

Target attainableMsi(double patchCells) {
    const double cells = std::max(1.0, patchCells);
    // A patch that is not a square number of cells has up to two sides more than its square would.
    double least = squareShape + 0.45 / std::sqrt(cells);
    if (cells < smallestShapedCells)
        least = std::min(least, std::lerp(compactShape(std::floor(cells)), compactShape(std::ceil(cells)),
                                          cells - std::floor(cells)));
    least = std::max(least, 1.15);
    const double most =
        std::min({1 + thinnestArms * std::sqrt(cells), shapeIndex(2 * cells + 2, cells), mostWindingShape});
    return cells < 1.5 ? Target::between(squareShape, squareShape) : Target::between(least, std::max(least, most));
}

Attainable attainableFor(std::span<const ClassBrief> classes, std::size_t index, std::int64_t cells) {
    cells = std::max<std::int64_t>(cells, 1);
    const ClassPlan plan = planClasses(classes, cells)[index];
    const auto landscape = static_cast<double>(cells);
    const auto& msi = classes[index].targets[ClassIndex::Msi];
    const Sizes now{std::max(1.0, static_cast<double>(plan.cells)), std::max(1.0, static_cast<double>(plan.patches)),
                    landscape};
    const double shape = msi ? msi->widened(msiTolerance).min : 0;

    const double smallestPatch = msi ? smallestShapedCells : 1;

    std::int64_t left = cells;
    for (std::size_t other = 0; other < classes.size(); ++other)
        left -= other == index ? 0 : cellRangeOf(classes[other], cells).min;
    const double fewest = std::max(1.0, static_cast<double>(std::min(plan.patchRange.min, cells)));
    const auto covering = [&](std::int64_t count) { return Sizes{static_cast<double>(count), fewest, landscape}; };
    const std::int64_t mostCells = lastWhere(0, left, [&](std::int64_t count) {
        return covering(count).fit() && (2 * count < cells || covering(count).mostShape() >= shape);
    });
    const std::int64_t tooFewCells = lastWhere(0, mostCells, [&](std::int64_t count) {
        return static_cast<double>(count) < std::max(fewest * smallestPatch, msi ? fineStepCells / fewest : 0) ||
               attainableMsi(covering(count).each()).max < shape;
    });
    const double statedCells =
        classes[index].targets[ClassIndex::Pland] ? now.cells : std::max(now.cells, landscape / 6);
    const std::int64_t mostPatches = lastWhere(1, static_cast<std::int64_t>(statedCells), [&](std::int64_t count) {
        const Sizes sizes{statedCells, static_cast<double>(count), landscape};
        return sizes.each() >= smallestPatch && sizes.fit() && sizes.mostShape() >= shape;
    });
    return {roundedInward(Target::between(100 * static_cast<double>(std::min(tooFewCells + 1, mostCells)) / landscape,
                                          100 * static_cast<double>(mostCells) / landscape),
                          100),
            Target::between(1, static_cast<double>(mostPatches)),
            roundedInward(Target::between(attainableMsi(now.each()).min, now.mostShape()), 100)};
}

std::string explainMiss(std::span<const ClassBrief> classes, std::size_t index, std::int64_t cells) {
    const ClassPlan plan = planClasses(classes, cells)[index];
    const Attainable reach = attainableFor(classes, index, cells);
    const std::string name = classLabel(classes[index], index);
    const auto outside = [&](ClassIndex which, Target range, double tolerance) {
        const auto& target = classes[index].targets[which];
        return target && (target->min > range.max + tolerance || target->max < range.min - tolerance);
    };
    if (outside(ClassIndex::Msi, reach.msi, msiTolerance))
        return fmt::format(
            "At this cover, {} in patches of {} cells can have an MSI of {}; other values are not assured.", name,
            plan.cells / std::max<std::int64_t>(plan.patches, 1), valueText(reach.msi));
    if (outside(ClassIndex::Np, reach.patches, 0))
        return fmt::format("At this cover, {} has room for {} separate patches; more are not assured.", name,
                           valueText(reach.patches));
    return fmt::format("No map was found that meets every target of {} beside the others. On its own it can have {} "
                       "patches and an MSI of {}. Lower the total cover, allow a range, or try another seed.",
                       name, valueText(reach.patches), valueText(reach.msi));
}

} // namespace greensward
