#pragma once

#include "core/base/geometry.h"

#include <array>

// Set operations on polygons, by GEOS. The polygons of one list must be valid and must not overlap,
// except for `unite`. Failures throw `SystemError`.

namespace greensward {

std::vector<Polygon> unite(std::span<const Polygon> polygons);
std::vector<Polygon> intersect(std::span<const Polygon> a, std::span<const Polygon> b);
std::vector<Polygon> subtract(std::span<const Polygon> from, std::span<const Polygon> taken);
/// Grown by `distance` with round corners, or shrunk when it is negative.
std::vector<Polygon> buffered(std::span<const Polygon> polygons, double distance);
/// The ground that a line of this width covers.
std::vector<Polygon> ribbon(std::span<const Point> line, double width, bool roundEnds = true);
/// The faces that these lines enclose, once they are split wherever they cross.
std::vector<Polygon> facesOf(std::span<const Polyline> lines);
bool isValid(const Polygon& polygon);
/// A point inside the polygon, whatever its shape.
Point interiorPoint(const Polygon& polygon);
/// Anticlockwise triangles that cover the polygon exactly.
std::vector<std::array<Point, 3>> triangulate(const Polygon& polygon);
/// Douglas-Peucker: fewer points, none of the dropped ones further than `tolerance` from the result.
Polyline simplified(std::span<const Point> line, double tolerance);

} // namespace greensward
