#pragma once

#include "core/base/geometry.h"

namespace greensward::park {

/// A point that a curve is drawn toward.
struct Anchor {
    Point point{0};
    double weight = 1;
    /// The wavelength, in anchors, at which the curve keeps half of a wiggle; it keeps little of a shorter one.
    double wavelength = 0;
};

/// A discrete smoothing spline: one point for each anchor, minimising the weighted squared distances to the anchors
/// plus the squared bending.
Polyline smoothingSpline(std::span<const Anchor> anchors, bool closed);

} // namespace greensward::park
