#include "core/structure/rules.h"

#include "core/structure/whole.h"

#include <algorithm>

namespace greensward::solving {
namespace {

/// Narrowing only shortens the search, so it need not run to its end.
constexpr int narrowingRounds = 6;

Rule indexRule(std::size_t owner, ClassIndex index, Target target, std::int64_t cells) {
    Rule rule{.owner = owner, .index = index, .target = target};
    const bool isMean = index == ClassIndex::AreaMean;
    rule.span = isMean ? Span{-cells, cells} : wholeSpan(index, target, cells);
    if (target.single && !rule.span.empty())
        rule.ideal = isMean ? 0 : rule.span.nearest(nearestWhole(index, target.min, cells));
    return rule;
}

bool statesThatItMayBeEmpty(const ClassBrief& brief, std::int64_t cells) {
    using enum ClassIndex;
    for (const ClassIndex index : {Np, Pd, Ca, Pland})
        if (brief.targets[index] && wholeSpan(index, *brief.targets[index], cells).contains(0))
            return true;
    return brief.areas && brief.areas->empty();
}

void applyIndex(const Rule& rule, ClassBounds& bounds) {
    if (rule.index == ClassIndex::AreaMean) {
        bounds.mean = rule;
        bounds.mayBeEmpty = bounds.mayBeEmpty && !totalsForMean(rule.target, 0).empty();
        return;
    }
    switch (quantityOf(rule.index)) {
    case Quantity::EachArea:
        bounds.smallest.narrow(rule.span);
        bounds.largest.narrow(rule.span);
        return;
    case Quantity::Patches:
        bounds.patches.narrow(rule.span);
        break;
    case Quantity::Total:
        bounds.total.narrow(rule.span);
        break;
    case Quantity::Smallest:
        bounds.smallest.narrow(rule.span);
        break;
    case Quantity::Largest:
        bounds.largest.narrow(rule.span);
        break;
    case Quantity::Squares:
        bounds.squares.narrow(rule.span);
        break;
    }
    bounds.mayBeEmpty = bounds.mayBeEmpty && rule.span.contains(0);
}

bool hasEmptySpan(const ClassBounds& b) {
    return b.patches.empty() || b.smallest.empty() || b.largest.empty() || b.total.empty() || b.squares.empty();
}

Span squaresWithin(Span span) {
    const Span sides{rootUp(span.min), rootDown(span.max)};
    return {sides.min * sides.min, sides.max * sides.max};
}

void narrowByMean(ClassBounds& b) {
    const Target mean = b.mean->target;
    b.total.narrow({totalsForMean(mean, b.patches.min).min, totalsForMean(mean, b.patches.max).max});
    const Span each = totalsForMean(mean, 1);
    b.largest.narrow({.min = each.min});
    b.smallest.narrow({.max = each.max});
}

/// Stops at the first span that empties, which keeps every product below within 64 bits.
bool narrowOnce(ClassBounds& b) {
    const auto narrow = [](Span& span, Span to) {
        span.narrow(to);
        return !span.empty();
    };
    const std::int64_t others = b.patches.min - 1;
    const std::int64_t leastOfOthers = others * b.smallest.min + (b.different ? others * (others - 1) / 2 : 0);
    const bool open =
        narrow(b.largest, {b.smallest.min, std::min(b.total.max - leastOfOthers, rootDown(b.squares.max))}) &&
        narrow(b.largest, {.min = divideUp(b.total.min, b.patches.max)}) &&
        narrow(b.largest, {.min = divideUp(b.squares.min, b.total.max)}) &&
        narrow(b.smallest, {.max = std::min(b.largest.max, b.total.max / b.patches.min)}) &&
        narrow(b.patches, {divideUp(b.total.min, b.largest.max), 1 + (b.total.max - b.largest.min) / b.smallest.min}) &&
        narrow(b.patches, {.max = b.different ? rootDown(2 * b.total.max) : b.patches.max}) &&
        narrow(b.total, {b.largest.min + leastOfOthers, b.smallest.max + (b.patches.max - 1) * b.largest.max}) &&
        narrow(b.squares,
               {b.largest.min * b.largest.min + leastOfOthers * b.smallest.min, b.total.max * b.largest.max}) &&
        narrow(b.total, {std::max(rootUp(b.squares.min), divideUp(b.squares.min, b.largest.max)),
                         b.largest.min + (b.squares.max - b.largest.min * b.largest.min) / b.smallest.min});
    if (!open)
        return false;
    const double evenTotal = std::sqrt(static_cast<double>(b.squares.max) * static_cast<double>(b.patches.max));
    b.total.narrow({.max = static_cast<std::int64_t>(evenTotal * (1 + 1e-12))});
    if (b.mean)
        narrowByMean(b);
    if (b.square && !hasEmptySpan(b)) {
        b.smallest = squaresWithin(b.smallest);
        b.largest = squaresWithin(b.largest);
    }
    return !hasEmptySpan(b);
}

/// Narrows the spans to the exact areas, and so empties one that they do not meet.
bool narrowToAreas(ClassBounds& b) {
    PatchAreas& areas = *b.areas;
    std::ranges::sort(areas);
    b.mayBeEmpty = b.mayBeEmpty && areas.empty();
    if (areas.empty() || !b.smallest.contains(areas.front()) || !b.largest.contains(areas.back()))
        return false;
    std::int64_t total = 0;
    std::int64_t squares = 0;
    for (const std::int64_t area : areas) {
        total += area;
        squares += area * area;
        if (total > b.total.max || (b.square && rootDown(area) != rootUp(area)))
            return false;
    }
    const auto count = static_cast<std::int64_t>(areas.size());
    b.total.narrow({total, total});
    b.patches.narrow({count, count});
    b.squares.narrow({squares, squares});
    const bool repeats = std::ranges::adjacent_find(areas) != areas.end();
    return !hasEmptySpan(b) && b.admitsMean(count, total) && !(b.different && repeats);
}

void narrow(ClassBounds& bounds, const Problem& problem) {
    for (Span* span : {&bounds.patches, &bounds.smallest, &bounds.largest, &bounds.total})
        span->narrow({.max = problem.cells});
    if (bounds.square && problem.widestSquare)
        bounds.largest.narrow({.max = std::int64_t{*problem.widestSquare} * *problem.widestSquare});
    bool open = bounds.areas ? narrowToAreas(bounds) : !hasEmptySpan(bounds);
    for (int round = 0; open && !bounds.areas && round < narrowingRounds; ++round)
        open = narrowOnce(bounds);
    if (!open)
        bounds.total = {1, 0};
}

} // namespace

bool ClassBounds::admitsMean(std::int64_t count, std::int64_t sum) const {
    if (!mean)
        return true;
    if (!totalsForMean(mean->target, count).contains(sum))
        return false;
    return !mean->ideal || mean->span.contains(sum - std::llround(mean->target.min * static_cast<double>(count)));
}

Problem problemOf(const MosaicBrief& brief, std::int64_t cells, std::optional<int> widestSquare) {
    Problem problem{&brief, cells, widestSquare};
    for (std::size_t owner = 0; owner < brief.classes.size(); ++owner) {
        const ClassBrief& each = brief.classes[owner];
        if (each.areas)
            problem.rules.push_back({Rule::Kind::Areas, owner});
        if (*each.isSquare)
            problem.rules.push_back({Rule::Kind::Square, owner});
        if (*each.allDifferent)
            problem.rules.push_back({Rule::Kind::Different, owner});
        for (const ClassIndex index : allOf<ClassIndex>())
            if (each.targets[index] && index != ClassIndex::Msi)
                problem.rules.push_back(indexRule(owner, index, *each.targets[index], cells));
    }
    if (brief.nonFocalPland) {
        problem.rules.push_back(indexRule(0, ClassIndex::Pland, *brief.nonFocalPland, cells));
        problem.rules.back().kind = Rule::Kind::NonFocal;
    }
    return problem;
}

std::vector<ClassBounds> boundsOf(const Problem& problem) {
    const std::vector<ClassBrief>& classes = problem.brief->classes;
    std::vector<ClassBounds> bounds(classes.size());
    for (std::size_t i = 0; i < classes.size(); ++i)
        bounds[i].mayBeEmpty = statesThatItMayBeEmpty(classes[i], problem.cells);
    for (const Rule& rule : problem.rules) {
        switch (rule.kind) {
        case Rule::Kind::Index:
            applyIndex(rule, bounds[rule.owner]);
            break;
        case Rule::Kind::Areas:
            bounds[rule.owner].areas = classes[rule.owner].areas;
            break;
        case Rule::Kind::Square:
            bounds[rule.owner].square = true;
            break;
        case Rule::Kind::Different:
            bounds[rule.owner].different = true;
            break;
        case Rule::Kind::NonFocal:
            break;
        }
    }
    for (ClassBounds& each : bounds)
        narrow(each, problem);
    return bounds;
}

Span coverOf(const Problem& problem) {
    Span cover{0, problem.cells};
    for (const Rule& rule : problem.rules)
        if (rule.kind == Rule::Kind::NonFocal)
            cover.narrow({problem.cells - rule.span.max, problem.cells - rule.span.min});
    return cover;
}

} // namespace greensward::solving
