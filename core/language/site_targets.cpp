#include "core/base/limits.h"
#include "core/brief/value_text.h"
#include "core/language/targets.h"

#include <cmath>
#include <fmt/core.h>
#include <glm/common.hpp>

namespace greensward::language {
namespace {

/// How many cells suit the long side of a site whose cell size is left open.
constexpr EnumArray<Kind, Target> fittingSide{{Target::between(10, 40), Target::between(50, 1000)}};
constexpr double closeEnough = 0.02;

/// What the text says of the site's size, gathered from all its mentions.
struct Size {
    std::optional<double> length;
    std::optional<double> width;
    /// From south to north, where the width runs from west to east.
    std::optional<double> depth;
    std::optional<double> area;
    bool square = false;
    const Mention* source = nullptr;
};

double middleOf(const Target& range) {
    return range.min == -unbounded ? range.max : range.max == unbounded ? range.min : (range.min + range.max) / 2;
}

/// The columns and rows nearest to a size, or, where only its area matters, to that.
Point cellsFor(Point metres, double cellSize, bool keepsShape) {
    const Point exact = metres / cellSize;
    Point best = glm::round(exact);
    const auto error = [&](Point cells) { return std::abs(cells.x * cells.y / (exact.x * exact.y) - 1); };
    for (const double step : {0.0, 1.0, -1.0}) {
        const double columns = std::max(1.0, std::round(exact.x) + step);
        const Point other(columns, std::round(exact.x * exact.y / columns));
        if (!keepsShape && error(best) > closeEnough / 2 && error(other) < error(best))
            best = other;
    }
    return best;
}

/// The cell size that tiles a site best: the present one if it can, else a round number, else whatever fits.
double cellSizeFor(Point metres, bool keepsShape, const Draft& draft) {
    const double present = *siteOf(draft.brief()).cellSize;
    if (draft.said("site.cell_size"))
        return present;
    const Kind kind = kindOf(draft.brief());
    const double longSide = std::max(metres.x, metres.y);
    const double shortSide = std::min(metres.x, metres.y);
    for (const double slack : {keepsShape ? 1e-9 : closeEnough, closeEnough})
        for (const double size :
             {present, 25.0, 15.0, 10.0, 30.0, 12.5, 40.0, 50.0, 8.0, 5.0, 4.0, 2.5, 2.0, 1.0, 100.0, 200.0}) {
            const Point tiled = cellsFor(metres, size, keepsShape) * size;
            const double error = keepsShape
                                     ? std::max(std::abs(tiled.x / metres.x - 1), std::abs(tiled.y / metres.y - 1))
                                     : std::abs(tiled.x * tiled.y / (metres.x * metres.y) - 1);
            if (error <= slack && fittingSide[kind].contains(longSide / size) &&
                std::min(tiled.x, tiled.y) / size >= limits::smallestParkSide)
                return size;
        }
    const double side = std::max(2 * fittingSide[kind].min, limits::smallestParkSide * longSide / shortSide);
    return std::floor(longSide / side * 100) / 100;
}

void stateGrid(Point cells, Draft& draft) {
    const Target valid = parameterOf(draft.brief(), "site.columns").valid;
    if (!valid.contains(cells.x) || !valid.contains(cells.y) || cells.x * cells.y > limits::mosaicCells) {
        draft.ignore(kindOf(draft.brief()) == Kind::Park
                         ? fmt::format("A park's limit is {} cells a side.", valueText(valid))
                         : fmt::format("A mosaic's limit is {} million cells.", limits::mosaicCells / 1'000'000));
        return;
    }
    draft.state("site.columns", cells.x);
    draft.state("site.rows", cells.y);
}

void stateMetres(Point metres, bool keepsShape, Draft& draft) {
    const bool positive = metres.x > 0 && metres.y > 0;
    const double size = positive ? cellSizeFor(metres, keepsShape, draft) : 0;
    if (!parameterOf(draft.brief(), "site.cell_size").valid.contains(size) || size <= 0) {
        draft.ignore("No grid within the limits has this size.");
        return;
    }
    const Point cells = cellsFor(metres, size, keepsShape);
    draft.note(fmt::format("The site is {} × {} m.", numberText(cells.x * size), numberText(cells.y * size)));
    stateGrid(cells, draft);
    if (draft.said("site.columns") && !draft.said("site.cell_size"))
        draft.state("site.cell_size", size);
}

Point extentOf(const Brief& brief) {
    const SiteBrief& site = siteOf(brief);
    return Point(*site.columns, *site.rows) * *site.cellSize;
}

void stateSize(const Size& size, Draft& draft) {
    const Point now = extentOf(draft.brief());
    const double aspect = size.square ? 1 : now.x / now.y;
    quoteMention(*size.source, draft);
    if (size.depth) {
        stateMetres({size.width.value_or(size.length.value_or(*size.depth * aspect)), *size.depth}, true, draft);
    } else if (size.length && size.width) {
        stateMetres({*size.length, *size.width}, true, draft);
    } else if (const auto side = size.length ? size.length : size.width) {
        stateMetres({*side, size.area ? *size.area / *side : *side / aspect}, true, draft);
    } else if (draft.said("site.columns")) {
        draft.state("site.cell_size",
                    std::round(*siteOf(draft.brief()).cellSize * std::sqrt(*size.area / (now.x * now.y)) * 100) / 100);
    } else {
        stateMetres({std::sqrt(*size.area * aspect), std::sqrt(*size.area / aspect)}, false, draft);
    }
}

/// Takes one amount of the site; false when it says nothing of its size.
bool gather(const Term& amount, Size& size, Draft& draft) {
    const double number = middleOf(amount.range);
    const bool fitsAsCells =
        kindOf(draft.brief()) == Kind::Mosaic || std::max(number, amount.across.value_or(0)) <= limits::largestParkSide;
    if (amount.dimension == Dimension::Cell && !(amount.across && amount.unit == Unit::None)) {
        draft.state("site.cell_size", number);
    } else if (amount.across && (amount.unit == Unit::Cells || (amount.unit == Unit::None && fitsAsCells))) {
        stateGrid({number, *amount.across}, draft);
    } else if (amount.across) {
        size.length = number;
        size.width = amount.across;
    } else if (amount.unit == Unit::SquareMetres) {
        size.area = number;
    } else if (amount.unit == Unit::Metres && amount.dimension <= Dimension::Depth) {
        (amount.dimension == Dimension::Width   ? size.width
         : amount.dimension == Dimension::Depth ? size.depth
                                                : size.length) = number;
    } else {
        return false;
    }
    return true;
}

void resize(double factor, bool fromDefault, Draft& draft) {
    const Brief blank = blankBrief(kindOf(draft.brief()));
    const SiteBrief& site = siteOf(fromDefault ? blank : draft.brief());
    const Target valid = parameterOf(draft.brief(), "site.columns").valid;
    stateGrid({valid.nearest(std::round(*site.columns * factor)), valid.nearest(std::round(*site.rows * factor))},
              draft);
}

void stateSiteQualities(const Mention& mention, Draft& draft) {
    constexpr double sideStep = 1.3;
    quoteMention(mention, draft);
    for (const Term& quality : mention.qualities) {
        if (quality.dimension == Dimension::Size) {
            if (!draft.said("site.columns"))
                resize(quality.factor ? std::sqrt(std::max(0.0, *quality.factor))
                                      : std::pow(sideStep, quality.value * quality.strength),
                       !quality.comparative, draft);
        } else if (quality.word != "square" && !stateSetting(quality, mention, draft) &&
                   kindOf(draft.brief()) == Kind::Park) {
            ignoreTerm(quality, mention, draft);
        }
    }
    if (mention.mood == Mood::Change && !draft.said("site.columns") && !draft.answered())
        resize(mention.change.is(Role::Factor) ? std::sqrt(mention.change.value)
                                               : std::pow(sideStep, shiftOf(mention).steps),
               false, draft);
}

} // namespace

void stateSite(const Mentions& mentions, Draft& draft) {
    Size size;
    for (const Mention& mention : mentions) {
        if (mention.subject() != Subject::Site)
            continue;
        quoteMention(mention, draft);
        for (const Term& amount : mention.amounts) {
            if (stateSetting(amount, mention, draft))
                continue;
            if (!amount.isExact() || !gather(amount, size, draft))
                ignoreTerm(amount, mention, draft);
            else if (size.source == nullptr && (size.length || size.width || size.depth || size.area))
                size.source = &mention;
        }
        size.square = size.square ||
                      std::ranges::any_of(mention.qualities, [](const Term& each) { return each.word == "square"; });
    }
    if (size.source != nullptr)
        stateSize(size, draft);
    for (const Mention& mention : mentions)
        if (mention.subject() == Subject::Site)
            stateSiteQualities(mention, draft);
}

} // namespace greensward::language
