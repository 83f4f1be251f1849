#pragma once

#include "core/structure/indices.h"

#include <cmath>

// Arithmetic and searches over whole numbers that are not negative.

namespace greensward::solving {

inline std::int64_t divideUp(std::int64_t dividend, std::int64_t divisor) {
    return (dividend + divisor - 1) / divisor;
}

inline std::int64_t rootDown(std::int64_t value) {
    auto root = static_cast<std::int64_t>(std::sqrt(static_cast<double>(value)));
    while (root * root > value)
        --root;
    while ((root + 1) * (root + 1) <= value)
        ++root;
    return root;
}

inline std::int64_t rootUp(std::int64_t value) {
    return value <= 0 ? 0 : rootDown(value - 1) + 1;
}

/// The first number of `span` that passes a test which all later ones pass too; one past the end when none does.
template <class Test>
std::int64_t firstPassing(Span span, Test passes) {
    if (span.empty() || passes(span.min))
        return span.min;
    if (span.min == span.max || !passes(span.max))
        return span.max + 1;
    while (span.max - span.min > 1) {
        const std::int64_t middle = span.min + (span.max - span.min) / 2;
        (passes(middle) ? span.max : span.min) = middle;
    }
    return span.max;
}

/// Walks over a span from a start outwards, above and below in turn.
class Outwards {
public:
    Outwards(Span span, std::int64_t start) : span_(span), start_(span.nearest(start)), low_(start_), high_(start_) {}

    std::optional<std::int64_t> next() {
        const bool above = !span_.empty() && high_ <= span_.max;
        const bool below = !span_.empty() && low_ > span_.min;
        if (above && (!below || high_ - start_ <= start_ - low_))
            return high_++;
        return below ? std::optional(--low_) : std::nullopt;
    }

    /// Leaves out what remains on the side of the start where `value` lies.
    void stopBeyond(std::int64_t value) { (value >= start_ ? span_.max : span_.min) = value; }

private:
    Span span_;
    std::int64_t start_;
    std::int64_t low_;  ///< The lowest number given so far.
    std::int64_t high_; ///< One past the highest.
};

} // namespace greensward::solving
