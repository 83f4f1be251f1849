#include "core/mosaic/attainable.h"

#include "core/base/error.h"
#include "core/brief/parameters.h"
#include "core/brief/value_text.h"
#include "core/mosaic/components.h"
#include "core/mosaic/plan/class_plan.h"

#include <algorithm>
#include <fmt/core.h>
#include <numeric>

// The attainable ranges say what the method reliably reaches, and were fitted to sweeps of it. The checks that throw
// are proofs, so their bounds are wider.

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
    while (low < high) {
        const std::int64_t middle = low + (high - low + 1) / 2;
        if (holds(middle))
            low = middle;
        else
            high = middle - 1;
    }
    return low;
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

std::string keyOf(std::size_t index, ClassIndex target) {
    return fmt::format("classes.{}.{}", index, nameOf(target));
}

Target roundedInward(Target range, double steps) {
    const double low = std::ceil(range.min * steps - 1e-6) / steps;
    return Target::between(low, std::max(low, std::floor(range.max * steps + 1e-6) / steps));
}

/// What the proofs need to know of the landscape.
struct Room {
    std::int64_t cells = 0;
    int columns = 0;
    int rows = 0;
    double outline = 0;
    /// The sizes of the pieces that a patch cannot leave, largest first.
    std::vector<std::int64_t> pieces;
};

Room roomOf(const Mask& inside, Neighbours rule) {
    Room room{std::ssize(inside) - std::count(inside.begin(), inside.end(), 0), inside.columns(), inside.rows()};
    if (room.cells == std::ssize(inside)) {
        room.outline = 2.0 * (room.columns + room.rows);
        room.pieces = {room.cells};
        return room;
    }
    Grid<std::int16_t> cells(room.columns, room.rows);
    std::ranges::transform(inside, cells.begin(), [](int flag) { return flag != 0 ? std::int16_t{0} : noDataClass; });
    for (const Patch& piece : findPatches(cells, rule).list) {
        room.outline += piece.eastWestSides + piece.northSouthSides;
        room.pieces.push_back(piece.cells);
    }
    std::ranges::sort(room.pieces, std::greater());
    return room;
}

/// The least outline is that of one square and single cells. Each side of it faces the edge or a cell of another class;
/// under the 8-neighbour rule each patch also keeps to itself the cells to its east and south.
bool patchesCanFit(double cells, double patches, const Room& room, Neighbours rule) {
    if (patches > cells || patches > std::ceil(room.columns * static_cast<double>(room.rows) / 2))
        return false;
    const double side = std::sqrt(cells - patches + 1);
    if (4 * (patches - 1) + 4 * side > 4 * (static_cast<double>(room.cells) - cells) + room.outline + 1e-6)
        return false;
    return rule == Neighbours::Four ||
           4 * (patches - 1) + (side + 1) * (side + 1) <= (room.columns + 1.0) * (room.rows + 1.0) + 1e-6;
}

void checkClass(std::span<const ClassBrief> classes, std::size_t index, const Room& room, Neighbours rule, Point cell) {
    using enum ClassIndex;
    const ClassBrief& each = classes[index];
    const Span cells = cellRangeOf(each, room.cells);
    const Span patches = patchRangeOf(each, room.cells);
    const auto refuse = [&](const std::string& why, std::initializer_list<ClassIndex> targets) {
        std::vector<std::string> keys;
        for (const ClassIndex target : targets)
            if (each.targets[target])
                keys.push_back(keyOf(index, target));
        throw ImpossibleError(fmt::format("{} {} ({})", classLabel(each, index), why, listText(keys)), keys);
    };
    const auto attainable = [&] { return attainableFor(classes, index, room.cells); };

    if (cells.empty())
        refuse(fmt::format("cannot have that cover in whole cells, of which the landscape has {}", room.cells),
               {Pland, Ca});
    const double fewest =
        each.targets[Np] ? std::max(std::ceil(each.targets[Np]->min), 0.0) : static_cast<double>(patches.min);
    if (fewest > static_cast<double>(cells.max) ||
        (fewest > 0 && !patchesCanFit(std::max(static_cast<double>(cells.min), fewest), fewest, room, rule)))
        refuse(fmt::format("cannot be {} separate patches at this cover of {} cells: the attainable range is {}",
                           numberText(fewest), room.cells, valueText(attainable().patches)),
               {Np, Pland});
    const auto usable = std::min(patches.max, std::ssize(room.pieces));
    const auto reach = std::accumulate(room.pieces.begin(), room.pieces.begin() + usable, std::int64_t{0});
    if (reach < cells.min)
        refuse(
            fmt::format(
                "cannot have that cover in {} patches, since the mask is in pieces: they can cover {}", patches.max,
                valueText(Target::between(0, 100 * static_cast<double>(reach) / static_cast<double>(room.cells)), "%")),
            {Np, Pland});

    if (!each.targets[Msi] || cells.max == 0 || patches.max == 0)
        return;
    // A row of cells has the most outline. That bound is concave in the area, so equal patches come nearest to it.
    const double largest = static_cast<double>(cells.max) / std::max(fewest, 1.0);
    const double highest =
        shapeIndex(2 * std::max(cell.x, cell.y) * largest + 2 * std::min(cell.x, cell.y), largest * cell.x * cell.y);
    const Target wanted = each.targets[Msi]->widened(msiTolerance);
    if (wanted.max < squareShape || wanted.min > highest + 1e-9)
        refuse(fmt::format("cannot have an MSI of {}, since {}: the attainable range at this patch size is {}",
                           valueText(*each.targets[Msi]),
                           wanted.max < squareShape
                               ? "even a square has 1.128"
                               : fmt::format("even a single row of {:.0f} cells has only {:.2f}", largest, highest),
                           valueText(attainable().msi)),
               {Msi});
}

} // namespace

Target attainableMsi(double patchCells) {
    const double cells = std::max(1.0, patchCells);
    // A patch that is not a square number of cells has up to two sides more than its square would.
    const double least = std::max(1.15, squareShape + (cells < 1.5 ? 0 : 0.45 / std::sqrt(cells)));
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

void checkAttainable(std::span<const ClassBrief> classes, const Mask& inside, Neighbours rule, Point cell) {
    const Room room = roomOf(inside, rule);
    std::int64_t least = 0;
    std::vector<std::string> keys;
    for (std::size_t index = 0; index < classes.size(); ++index) {
        checkClass(classes, index, room, rule, cell);
        const ClassBrief& each = classes[index];
        const auto& cover = each.targets[ClassIndex::Pland];
        const std::int64_t needed = std::max(cover ? wholeSpan(ClassIndex::Pland, *cover, room.cells).min : 0,
                                             patchRangeOf(each, room.cells).min);
        least += needed;
        if (needed > 0)
            keys.push_back(keyOf(index, cover ? ClassIndex::Pland : ClassIndex::Np));
    }
    if (least > room.cells)
        throw ImpossibleError(
            fmt::format("The classes need {} of the landscape ({}): together they can cover 0–100%",
                        valueText(100 * static_cast<double>(least) / static_cast<double>(room.cells), "%"),
                        listText(keys)),
            keys);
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
        return fmt::format("At this cover, {} in patches of {} cells can have an MSI of {}.", name,
                           plan.cells / std::max<std::int64_t>(plan.patches, 1), valueText(reach.msi));
    if (outside(ClassIndex::Np, reach.patches, 0))
        return fmt::format("At this cover, {} has room for {} separate patches.", name, valueText(reach.patches));
    return fmt::format("No map was found that meets every target of {} beside the others. On its own it can have {} "
                       "patches and an MSI of {}. Lower the total cover, allow a range, or try another seed.",
                       name, valueText(reach.patches), valueText(reach.msi));
}

} // namespace greensward
