#include "core/structure/indices.h"

#include <algorithm>
#include <cmath>

namespace greensward {
namespace {

constexpr double largestWhole = static_cast<double>(Span{}.max);
/// What a decimal number may have lost on its way through a few divisions.
constexpr double relativeError = 1e-14;

/// A value of an index in the units of its quantity.
double inWholeUnits(ClassIndex index, double value, double cells) {
    using enum ClassIndex;
    switch (index) {
    case Pland:
        return value * cells / 100;
    case Pd:
    case Mesh:
        return value * cells;
    case Cohe:
        return value * cells * cells;
    case Divi:
        return (1 - value) * cells * cells;
    case Spli:
        return value > 0 ? cells * cells / value : unbounded;
    case Sden:
        return value > 0 ? cells / value : unbounded;
    default:
        return value;
    }
}

std::int64_t whole(double value) {
    return static_cast<std::int64_t>(std::clamp(value, -1.0, largestWhole));
}

Span wholeBetween(double low, double high, double error) {
    low = std::clamp(low, -1.0, largestWhole);
    high = std::clamp(high, -1.0, largestWhole);
    const auto slack = [&](double value) { return std::min(error + 1e-9 + std::abs(value) * relativeError, 0.49); };
    return {std::max<std::int64_t>(whole(std::ceil(low - slack(low))), 0), whole(std::floor(high + slack(high)))};
}

struct Sums {
    std::int64_t total = 0;
    std::int64_t squares = 0;
    std::int64_t smallest = 0;
    std::int64_t largest = 0;
};

Sums sumsOf(std::span<const std::int64_t> areas) {
    Sums sums{.smallest = areas.empty() ? 0 : areas.front()};
    for (const std::int64_t area : areas) {
        sums.total += area;
        sums.squares += area * area;
        sums.smallest = std::min(sums.smallest, area);
        sums.largest = std::max(sums.largest, area);
    }
    return sums;
}

} // namespace

Quantity quantityOf(ClassIndex index) {
    using enum ClassIndex;
    switch (index) {
    case Np:
    case Pd:
        return Quantity::Patches;
    case Pland:
    case Ca:
    case AreaMean:
    case Msi:
        return Quantity::Total;
    case Area:
        return Quantity::EachArea;
    case Spi:
        return Quantity::Smallest;
    case Lpi:
        return Quantity::Largest;
    default:
        return Quantity::Squares;
    }
}

double indexValue(ClassIndex index, std::span<const std::int64_t> areas, std::int64_t cells) {
    using enum ClassIndex;
    const Sums sums = sumsOf(areas);
    const auto all = static_cast<double>(cells);
    const auto patches = static_cast<double>(areas.size());
    const auto total = static_cast<double>(sums.total);
    const auto squares = static_cast<double>(sums.squares);
    switch (index) {
    case Pland:
        return 100 * total / all;
    case Np:
        return patches;
    case Area:
    case AreaMean:
        return areas.empty() ? 0 : total / patches;
    case Ca:
        return total;
    case Pd:
        return patches / all;
    case Spi:
        return static_cast<double>(sums.smallest);
    case Lpi:
        return static_cast<double>(sums.largest);
    case Mesh:
        return squares / all;
    case Spli:
        return areas.empty() ? unbounded : all * all / squares;
    case Npro:
        return squares;
    case Sden:
        return areas.empty() ? unbounded : all / squares;
    case Cohe:
        return squares / (all * all);
    case Divi:
        return 1 - squares / (all * all);
    case Msi:
        break;
    }
    return std::numeric_limits<double>::quiet_NaN();
}

Span wholeSpan(ClassIndex index, Target target, std::int64_t cells) {
    const auto all = static_cast<double>(cells);
    const double from = inWholeUnits(index, target.min, all);
    const double to = inWholeUnits(index, target.max, all);
    const bool falls = index == ClassIndex::Divi || index == ClassIndex::Spli || index == ClassIndex::Sden;
    // DIVI is taken from 1, so its error is a share of the whole and not of what is left.
    const double error = index == ClassIndex::Divi ? all * all * std::numeric_limits<double>::epsilon() : 0;
    const Span exact = falls ? wholeBetween(to, from, error) : wholeBetween(from, to, error);
    if (!target.single || from < 0 || from >= largestWhole)
        return exact;
    if (quantityOf(index) == Quantity::Squares) {
        const double reach = from > 0 ? std::sqrt(from) + 0.5 : 0;
        return wholeBetween(from - reach, from + reach, error);
    }
    return exact.empty() ? Span{whole(std::floor(from)), whole(std::ceil(from))} : exact;
}

std::int64_t nearestWhole(ClassIndex index, double value, std::int64_t cells) {
    return whole(std::round(inWholeUnits(index, value, static_cast<double>(cells))));
}

Span totalsForMean(Target mean, std::int64_t patches) {
    const Target range = mean.widened(0.5);
    const auto count = static_cast<double>(patches);
    return patches > 0 ? wholeBetween(range.min * count, range.max * count, 0) : Span{0, range.contains(0) ? 0 : -1};
}

bool meetsIndex(ClassIndex index, Target target, std::span<const std::int64_t> areas, std::int64_t cells) {
    const Sums sums = sumsOf(areas);
    const auto patches = static_cast<std::int64_t>(areas.size());
    if (index == ClassIndex::AreaMean)
        return totalsForMean(target, patches).contains(sums.total);
    const Span span = wholeSpan(index, target, cells);
    switch (quantityOf(index)) {
    case Quantity::Patches:
        return span.contains(patches);
    case Quantity::Total:
        return span.contains(sums.total);
    case Quantity::EachArea:
        return areas.empty() || (span.contains(sums.smallest) && span.contains(sums.largest));
    case Quantity::Smallest:
        return span.contains(sums.smallest);
    case Quantity::Largest:
        return span.contains(sums.largest);
    case Quantity::Squares:
        break;
    }
    return span.contains(sums.squares);
}

bool meetsNonFocal(Target target, std::int64_t backgroundCells, std::int64_t cells) {
    return wholeSpan(ClassIndex::Pland, target, cells).contains(backgroundCells);
}

} // namespace greensward
