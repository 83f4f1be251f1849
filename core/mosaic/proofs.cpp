#include "core/mosaic/proofs.h"

#include "core/brief/parameters.h"
#include "core/brief/value_text.h"
#include "core/metrics/patches.h"
#include "core/mosaic/attainable.h"
#include "core/mosaic/plan/class_plan.h"
#include "core/mosaic/room.h"
#include "core/structure/rules.h"
#include "core/structure/whole.h"

#include <algorithm>
#include <fmt/core.h>

namespace greensward {
namespace {

using enum ClassIndex;
using solving::ClassBounds;

/// The gaps that patches grown at random take, over the least.
constexpr double gapSlack = 2.5;
/// From this length on, the shape index of a row is concave in its cells.
constexpr std::int64_t concaveRowCells = 6;

double real(std::int64_t value) {
    return static_cast<double>(value);
}

std::string keyOf(std::size_t index, std::string_view name) {
    return fmt::format("classes.{}.{}", index, name);
}

std::vector<std::string> statedKeys(const ClassBrief& each, std::size_t index,
                                    std::initializer_list<ClassIndex> targets) {
    std::vector<std::string> keys;
    for (const ClassIndex target : targets)
        if (each.targets[target])
            keys.push_back(keyOf(index, nameOf(target)));
    return keys;
}

[[noreturn]] void refuse(const ClassBrief& each, std::size_t index, const std::string& why,
                         const std::vector<std::string>& keys) {
    throw ImpossibleError(fmt::format("{} {} ({})", classLabel(each, index), why, listText(keys)), keys);
}

/// What the targets of each class imply for its patches. The background's share binds the classes together.
std::vector<ClassBounds> boundsOn(const MosaicBrief& brief, std::int64_t cells) {
    const solving::Problem problem = solving::problemOf(brief, cells, std::nullopt);
    std::vector<ClassBounds> classes = solving::boundsOf(problem);
    std::int64_t most = 0;
    for (const ClassBounds& each : classes)
        most += each.total.max;
    for (ClassBounds& each : classes)
        each.total.narrow({.min = solving::coverOf(problem).min - (most - each.total.max)});
    return classes;
}

class ClassProof {
public:
    ClassProof(const MosaicBrief& brief, std::size_t index, const ClassBounds& bounds, const Frame& frame,
               const Room& room)
        : brief_(brief), class_(brief.classes[index]), index_(index), bounds_(bounds), frame_(frame), room_(room) {}

    void requirePieces() const {
        const auto shareOf = [&](std::int64_t pieces) {
            return valueText(Target::between(0, 100 * real(room_.cellsOfPieces(pieces)) / real(room_.cells())), "%");
        };
        if (room_.cellsOfPieces(bounds_.patches.max) < bounds_.total.min)
            fail(fmt::format("cannot have that cover in {} patches, since the mask is in pieces: they can cover {}",
                             bounds_.patches.max, shareOf(bounds_.patches.max)),
                 sizeKeys());
        const std::int64_t largest = bounds_.areas ? bounds_.areas->back() : bounds_.largest.min;
        if (room_.cellsOfPieces(1) < largest)
            fail(fmt::format("cannot have a patch of {} cells, since the mask is in pieces: the largest has {}",
                             largest, room_.cellsOfPieces(1)),
                 sizeKeys());
    }

    void requireGaps(std::int64_t gap) const {
        const std::int64_t squares = room_.mostSquares(solving::rootUp(smallest()));
        const bool squaresFit = !bounds_.square || bounds_.patches.min <= squares;
        if (squaresFit && room_.holds(leastFootprint()))
            return;
        std::vector<std::string> keys = sizeKeys();
        if (gap > 1)
            keys.emplace_back("growth.gap");
        fail(fmt::format("cannot be {} separate patches{} with {} of the {} cells: {}", bounds_.patches.min,
                         gap > 1 ? fmt::format(" more than {} steps apart", gap) : "", bounds_.total.min, room_.cells(),
                         squaresFit ? roomLeft()
                                    : fmt::format("of squares this large the map holds at most {}", squares)),
             keys);
    }

    void requireShape() const {
        if (!class_.targets[Msi])
            return;
        const double square = shapeIndex(Patch{0, 1, 2, 2}, frame_.cellMetres);
        if (bounds_.square && !class_.targets[Msi]->widened(msiTolerance).contains(square))
            fail(fmt::format("cannot have an MSI of {}, since every square has {:.3f}", valueText(*class_.targets[Msi]),
                             square),
                 {keyOf(index_, "MSI"), keyOf(index_, "IS_SQUARE")});
        const Limit least = leastShape();
        const Limit most = mostShape();
        const Target wanted = class_.targets[Msi]->widened(msiTolerance);
        if (wanted.max >= least.shape - 1e-9 && wanted.min <= most.shape + 1e-9)
            return;
        const Target proved = Target::between(least.shape, most.shape);
        const Target usual = attainableFor(brief_.classes, index_, room_.cells()).msi;
        fail(fmt::format("cannot have an MSI of {}, since {}: the attainable range at this patch size is {}",
                         valueText(*class_.targets[Msi]), (wanted.max < least.shape ? least : most).reason,
                         valueText(Target::between(proved.nearest(usual.min), proved.nearest(usual.max)))),
             {keyOf(index_, "MSI")});
    }

private:
    struct Limit {
        double shape = 0;
        std::string reason;
    };

    [[noreturn]] void fail(const std::string& why, const std::vector<std::string>& keys) const {
        refuse(class_, index_, why, keys);
    }

    std::vector<std::string> sizeKeys() const {
        std::vector<std::string> keys = statedKeys(
            class_, index_, {Np, Pd, Pland, Ca, Area, AreaMean, Spi, Lpi, Mesh, Spli, Npro, Sden, Cohe, Divi});
        if (class_.areas)
            keys.push_back(keyOf(index_, "areas"));
        if (bounds_.square)
            keys.push_back(keyOf(index_, "IS_SQUARE"));
        if (brief_.nonFocalPland)
            keys.emplace_back("NON_FOCAL_PLAND");
        return keys;
    }

    std::int64_t smallest() const {
        return bounds_.areas              ? bounds_.areas->front()
               : bounds_.patches.max == 1 ? bounds_.total.min
                                          : bounds_.smallest.min;
    }

    double largestMean() const {
        const double stated = bounds_.mean ? bounds_.mean->target.widened(0.5).max : unbounded;
        return std::min({real(bounds_.total.max) / real(bounds_.patches.min), real(bounds_.largest.max), stated});
    }

    double leastFootprint() const {
        if (!bounds_.areas)
            return room_.footprint(bounds_.patches.min, bounds_.total.min, {bounds_.smallest.min, bounds_.largest.max});
        double sum = 0;
        for (const std::int64_t area : *bounds_.areas)
            sum += room_.footprint(real(area));
        return sum;
    }

    /// The ground that a patch takes when it is grown among others.
    double groundFor(double area) const { return area + gapSlack * (room_.footprint(area) - area); }

    /// The patch counts that the class's other targets leave room for, or else the cover that its patches can have.
    std::string roomLeft() const {
        if (methodOf(brief_) == Method::Graph)
            return "the attainable range is " + valueText(attainableFor(brief_.classes, index_, room_.cells()).patches);
        MosaicBrief uncounted = brief_;
        uncounted.classes[index_].targets[Np] = uncounted.classes[index_].targets[Pd] = std::nullopt;
        const ClassBounds open = boundsOn(uncounted, room_.cells())[index_];
        const std::int64_t tooMany = solving::firstPassing(open.patches, [&](std::int64_t count) {
            const double area = std::max(real(open.total.min) / real(count), real(open.smallest.min));
            return count > 1 && real(count) * groundFor(area) > real(room_.cells());
        });
        if (tooMany > open.patches.min)
            return "the attainable range is " + valueText(Target::between(real(open.patches.min), real(tooMany - 1)));
        const double cover = std::floor(1000 * largestMean() / groundFor(largestMean())) / 10;
        return "the attainable cover at this patch size is " + valueText(Target::between(0, cover), "%");
    }

    Limit leastShape() const {
        const Point extent = frame_.extent();
        const double width = std::min(extent.x, extent.y);
        const double area = real(smallest()) * frame_.cellMetres.x * frame_.cellMetres.y;
        if (area <= width * width)
            return {shapeIndex(4, 1), "even a square has 1.128"};
        const double strip = shapeIndex(2 * (width + area / width), area);
        return {strip, fmt::format("on a map this narrow even a rectangle of {} cells has {:.3f}", smallest(), strip)};
    }

    /// The shape index of the most drawn-out patch, whose cells may meet at corners under the 8-neighbour rule.
    double rowShape(double cells) const {
        const Point cell = frame_.cellMetres;
        const double outline = *brief_.neighbours == Neighbours::Eight
                                   ? 2 * (cell.x + cell.y) * cells
                                   : 2 * std::max(cell.x, cell.y) * cells + 2 * std::min(cell.x, cell.y);
        return shapeIndex(outline, cells * cell.x * cell.y);
    }

    Limit mostShape() const {
        const double mean = largestMean();
        Limit most{rowShape(mean), fmt::format("even a {} row of {} cells has only {:.3f}",
                                               *brief_.neighbours == Neighbours::Eight ? "diagonal" : "single",
                                               numberText(mean), rowShape(mean))};
        // Equal rows have the highest mean, but for the shortest, where a mix with single cells has a little more.
        for (std::int64_t cells = 2; cells <= std::min(concaveRowCells, bounds_.largest.max); ++cells)
            if (real(cells) > mean)
                most.shape =
                    std::max(most.shape, std::lerp(rowShape(1), rowShape(real(cells)), (mean - 1) / real(cells - 1)));
        if (bounds_.patches.max > 1)
            return most;
        const Point cell = frame_.cellMetres;
        const double sides = room_.outline() + 4 * real(room_.cells() - smallest());
        const double hemmed = shapeIndex(sides * std::max(cell.x, cell.y), real(smallest()) * cell.x * cell.y);
        if (hemmed < most.shape)
            most = {hemmed, fmt::format("one patch that fills {} of the {} cells has at most {:.3f}", smallest(),
                                        room_.cells(), hemmed)};
        return most;
    }

    const MosaicBrief& brief_;
    const ClassBrief& class_;
    std::size_t index_;
    const ClassBounds& bounds_;
    const Frame& frame_;
    const Room& room_;
};

} // namespace

void requireEnoughCells(std::span<const ClassBrief> classes, std::int64_t cells) {
    std::int64_t least = 0;
    std::vector<std::string> keys;
    for (std::size_t index = 0; index < classes.size(); ++index) {
        const ClassBrief& each = classes[index];
        const Span own = cellRangeOf(each, cells);
        if (own.empty())
            refuse(each, index,
                   fmt::format("cannot have that cover in whole cells, of which the landscape has {}", cells),
                   statedKeys(each, index, {Pland, Ca}));
        const std::int64_t patches = patchRangeOf(each, cells).min;
        const double fewest = each.targets[Np] ? std::ceil(each.targets[Np]->min) : real(patches);
        if (fewest > real(own.max))
            refuse(each, index,
                   fmt::format("cannot be {} separate patches with {} of the {} cells: the attainable range is {}",
                               numberText(fewest), own.max, cells,
                               valueText(attainableFor(classes, index, cells).patches)),
                   statedKeys(each, index, {Np, Pd, Pland, Ca}));

        const auto& cover = each.targets[Pland];
        const std::int64_t needed = std::max(cover ? wholeSpan(Pland, *cover, cells).min : 0, patches);
        least += needed;
        if (needed > 0)
            keys.push_back(keyOf(index, cover ? "PLAND" : "NP"));
    }
    if (least > cells)
        throw ImpossibleError(fmt::format("The classes need {} of the landscape ({}): together they can cover 0–100%",
                                          valueText(100 * real(least) / real(cells), "%"), listText(keys)),
                              keys);
}

void requirePossibleGeometry(const MosaicBrief& brief, const Site& site, std::int64_t gap) {
    const Room room(site, *brief.neighbours, gap);
    const std::vector<ClassBounds> classes = boundsOn(brief, std::max<std::int64_t>(room.cells(), 1));
    for (std::size_t index = 0; index < classes.size(); ++index) {
        // Targets that clash in their numbers alone are the structure solver's to explain.
        if (classes[index].mayBeEmpty || classes[index].total.empty())
            continue;
        const ClassProof proof(brief, index, classes[index], site.frame, room);
        proof.requirePieces();
        proof.requireGaps(gap);
        proof.requireShape();
    }
}

} // namespace greensward
