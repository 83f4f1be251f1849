#include "core/base/geometry.h"

#include <algorithm>
#include <cmath>
#include <glm/common.hpp>
#include <limits>
#include <numbers>

namespace greensward {
namespace {

constexpr double radiansPerDegree = std::numbers::pi / 180;

/// Six times the ring's first moment of area.
Point momentOf(const Ring& ring) {
    Point sum(0);
    for (std::size_t i = 0, j = ring.size() - 1; i < ring.size(); j = i++)
        sum += (ring[j] + ring[i]) * cross(ring[j], ring[i]);
    return signedArea(ring) < 0 ? -sum : sum;
}

} // namespace

Point unit(Point vector) {
    const double length = glm::length(vector);
    return length > 0 ? vector / length : Point(1, 0);
}

double degreesOf(Point direction) {
    return std::fmod(std::atan2(direction.y, direction.x) / radiansPerDegree + 360, 360);
}

Point directionOf(double degrees) {
    return {std::cos(degrees * radiansPerDegree), std::sin(degrees * radiansPerDegree)};
}

Box boundsOf(std::span<const Point> points) {
    if (points.empty())
        return {};
    Box box{points.front(), points.front()};
    for (const Point point : points)
        box = {glm::min(box.low, point), glm::max(box.high, point)};
    return box;
}

double lengthOf(std::span<const Point> line) {
    double length = 0;
    for (std::size_t i = 1; i < line.size(); ++i)
        length += glm::distance(line[i - 1], line[i]);
    return length;
}

double signedArea(std::span<const Point> ring) {
    double twice = 0;
    for (std::size_t i = 2; i < ring.size(); ++i)
        twice += cross(ring[i - 1] - ring[0], ring[i] - ring[0]);
    return twice / 2;
}

double areaOf(const Polygon& polygon) {
    double area = std::abs(signedArea(polygon.outer));
    for (const Ring& hole : polygon.holes)
        area -= std::abs(signedArea(hole));
    return area;
}

double perimeterOf(const Polygon& polygon) {
    double perimeter = lengthOf(closed(polygon.outer));
    for (const Ring& hole : polygon.holes)
        perimeter += lengthOf(closed(hole));
    return perimeter;
}

Point centroidOf(const Polygon& polygon) {
    const double area = areaOf(polygon);
    if (area <= 0)
        return boundsOf(polygon.outer).centre();
    Point moment = momentOf(polygon.outer);
    for (const Ring& hole : polygon.holes)
        moment -= momentOf(hole);
    return moment / (6 * area);
}

bool contains(std::span<const Point> ring, Point point) {
    bool inside = false;
    for (std::size_t i = 0, j = ring.size() - 1; i < ring.size(); j = i++) {
        const Point a = ring[j];
        const Point b = ring[i];
        if ((a.y > point.y) != (b.y > point.y) && point.x < a.x + (b.x - a.x) * (point.y - a.y) / (b.y - a.y))
            inside = !inside;
    }
    return inside;
}

bool contains(const Polygon& polygon, Point point) {
    return contains(polygon.outer, point) && std::none_of(polygon.holes.begin(), polygon.holes.end(),
                                                          [point](const Ring& hole) { return contains(hole, point); });
}

Polyline closed(const Ring& ring) {
    Polyline line = ring;
    if (!ring.empty())
        line.push_back(ring.front());
    return line;
}

Ring rectangle(Point centre, double degrees, double length, double width) {
    const Point along = directionOf(degrees) * (length / 2);
    const Point across = leftOf(directionOf(degrees)) * (width / 2);
    return {centre - along - across, centre + along - across, centre + along + across, centre - along + across};
}

Ring circle(Point centre, double radius, int corners) {
    Ring ring(corners);
    for (int i = 0; i < corners; ++i)
        ring[i] = centre + directionOf(360.0 * i / corners) * radius;
    return ring;
}

Point nearestOnSegment(Point point, Point from, Point to) {
    const Point span = to - from;
    const double squared = glm::dot(span, span);
    return squared > 0 ? from + span * std::clamp(glm::dot(point - from, span) / squared, 0.0, 1.0) : from;
}

Station nearestOn(std::span<const Point> line, Point point) {
    Station best{line.empty() ? point : line.front()};
    double bestSquared = std::numeric_limits<double>::infinity();
    double along = 0;
    for (std::size_t i = 1; i < line.size(); ++i) {
        const Point near = nearestOnSegment(point, line[i - 1], line[i]);
        const double squared = glm::dot(near - point, near - point);
        if (squared < bestSquared) {
            bestSquared = squared;
            best = {near, unit(line[i] - line[i - 1]), along + glm::distance(line[i - 1], near)};
        }
        along += glm::distance(line[i - 1], line[i]);
    }
    return best;
}

Station stationAt(std::span<const Point> line, double along) {
    double start = 0;
    for (std::size_t i = 1; i < line.size(); ++i) {
        const double length = glm::distance(line[i - 1], line[i]);
        if ((length > 0 && along <= start + length) || i + 1 == line.size()) {
            const Point direction = unit(line[i] - line[i - 1]);
            const double part = std::clamp(along - start, 0.0, length);
            return {line[i - 1] + direction * part, direction, start + part};
        }
        start += length;
    }
    return {line.empty() ? Point(0) : line.front()};
}

Polyline resampled(std::span<const Point> line, double spacing) {
    const double total = lengthOf(line);
    if (total <= 0)
        return {line.begin(), line.end()};
    const int pieces = std::max(1, static_cast<int>(std::ceil(total / spacing)));
    Polyline points{line.front()};
    std::size_t segment = 1;
    double start = 0;
    for (int i = 1; i < pieces; ++i) {
        const double along = total * i / pieces;
        while (segment + 1 < line.size() && start + glm::distance(line[segment - 1], line[segment]) < along) {
            start += glm::distance(line[segment - 1], line[segment]);
            ++segment;
        }
        points.push_back(line[segment - 1] + unit(line[segment] - line[segment - 1]) * (along - start));
    }
    points.push_back(line.back());
    return points;
}

} // namespace greensward
