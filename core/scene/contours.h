#pragma once

#include "core/base/progress.h"
#include "core/design/design.h"

namespace greensward {

struct Contour {
    double level = 0;
    bool major = false; ///< Every fifth one.
    /// Higher ground lies on its left. A closed one ends where it starts.
    Polyline line;
};

/// A round interval (1, 2 or 5 times a power of ten, and at least 0.1 m) that gives at most 30 levels.
double contourInterval(const Relief& relief);

/// The lines at every multiple of `interval`, by marching squares.
std::vector<Contour> contoursOf(const HeightField& ground, double interval, const Progress& progress = {});

/// The contours at `contourInterval` of the dry ground inside the site. None when the design has no relief.
std::vector<Contour> contoursOf(const Design& design, const Progress& progress = {});

} // namespace greensward
