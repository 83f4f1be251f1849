#pragma once

#include "core/base/geometry.h"
#include "core/base/random.h"

#include <functional>
#include <optional>

// The arrayed, random and clustered patterns of Liu 2024, A.8. Each depends on a stream and on the place alone,
// never on what else the park holds.

namespace greensward {

/// The stream of the metre square that holds a point.
Random streamAt(const Random& stream, Point point);

struct Lattice {
    double spacing = 1;
    double degrees = 0;
    /// 0 keeps strict rows; 1 lets a point lie anywhere in its square.
    double jitter = 0;
    Point origin{0};
};

/// Visits the lattice's points in and near a box, each with a stream of its own.
void forEachPoint(const Lattice& lattice, const Box& box, const Random& stream,
                  const std::function<void(Point, Random&)>& visit);

/// One stream for all the points of an irregular patch about `sizeMetres` across.
Random patchStream(const Random& stream, Point point, double sizeMetres);

/// A smooth field spread about evenly from 0 to 1, so that `massing(...) < 0.3` marks masses on 30% of the ground.
double massing(const Random& stream, Point point, double wavelengthMetres);

/// The stream of the drift that holds a point, if one does. Drifts are long and tapered, follow the path or edge that
/// lies `fromEdgeMetres` away, and cover about `share` of the ground.
std::optional<Random> driftAt(const Random& stream, Point point, double fromEdgeMetres, double share);

/// `count` points about `spacing` apart in a loose oval, the first at its centre.
std::vector<Point> cluster(Point centre, int count, double spacing, Random& random);

/// Evenly spaced stations that keep `margin` from both ends of a line.
std::vector<Station> stationsAlong(std::span<const Point> line, double spacing, double margin);

} // namespace greensward
