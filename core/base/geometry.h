#pragma once

#include <glm/geometric.hpp>
#include <glm/vec2.hpp>
#include <span>
#include <vector>

namespace greensward {

/// Metres east (x) and north (y) of the grid's south-west corner.
using Point = glm::dvec2;
using Polyline = std::vector<Point>;
/// A closed line whose last point is not repeated.
using Ring = std::vector<Point>;

/// The outer ring runs anticlockwise and the holes clockwise.
struct Polygon {
    Ring outer;
    std::vector<Ring> holes;

    bool operator==(const Polygon&) const = default;
};

struct Box {
    Point low{0};
    Point high{0};

    Point size() const { return high - low; }
    Point centre() const { return (low + high) * 0.5; }
    Box grown(double margin) const { return {low - margin, high + margin}; }
    bool contains(Point p) const { return p.x >= low.x && p.y >= low.y && p.x <= high.x && p.y <= high.y; }
    bool overlaps(const Box& other) const {
        return low.x <= other.high.x && other.low.x <= high.x && low.y <= other.high.y && other.low.y <= high.y;
    }
};

/// A place on a line, with the unit direction of the line there.
struct Station {
    Point position{0};
    Point direction{1, 0};
    double along = 0; ///< Metres from the line's start.
};

inline double cross(Point a, Point b) {
    return a.x * b.y - a.y * b.x;
}

/// Turned a quarter anticlockwise.
inline Point leftOf(Point direction) {
    return {-direction.y, direction.x};
}

/// The unit vector along `vector`; east when it has no length.
Point unit(Point vector);
/// Angles are degrees anticlockwise from east, in [0, 360).
double degreesOf(Point direction);
Point directionOf(double degrees);

Box boundsOf(std::span<const Point> points);
double lengthOf(std::span<const Point> line);
/// Positive when the ring runs anticlockwise.
double signedArea(std::span<const Point> ring);
double areaOf(const Polygon& polygon);
double perimeterOf(const Polygon& polygon);
Point centroidOf(const Polygon& polygon);
bool contains(std::span<const Point> ring, Point point);
bool contains(const Polygon& polygon, Point point);

/// The ring as a line that ends where it starts.
Polyline closed(const Ring& ring);
/// `length` runs along `degrees` and `width` across it.
Ring rectangle(Point centre, double degrees, double length, double width);
Ring circle(Point centre, double radius, int corners = 32);

Point nearestOnSegment(Point point, Point from, Point to);
Station nearestOn(std::span<const Point> line, Point point);
/// The station `along` metres from the start, clamped to the line.
Station stationAt(std::span<const Point> line, double along);
/// Evenly spaced points, at most `spacing` apart, that include both ends.
Polyline resampled(std::span<const Point> line, double spacing);

} // namespace greensward
