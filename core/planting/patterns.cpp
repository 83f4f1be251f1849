#include "core/planting/patterns.h"

#include "core/base/noise.h"

#include <algorithm>
#include <cmath>
#include <glm/common.hpp>

namespace greensward {
namespace {

Random streamOfSquare(const Random& stream, Point corner) {
    const auto column = static_cast<std::uint64_t>(static_cast<std::int64_t>(corner.x));
    const auto row = static_cast<std::uint64_t>(static_cast<std::int64_t>(corner.y));
    return stream.fork((column << 32U) + row);
}

Point offsetOf(Random& random) {
    const double east = random.uniform(-0.5, 0.5);
    return {east, random.uniform(-0.5, 0.5)};
}

double noiseOf(Random stream, Point point, int salt = 0) {
    // Turned, so that the noise's own lattice lies along no axis of the site.
    const Point turned(0.8 * point.x - 0.6 * point.y, 0.6 * point.x + 0.8 * point.y);
    return perlin(turned, stream.bits() + static_cast<std::uint64_t>(salt) * 0x51ED2701ULL);
}

} // namespace

Random streamAt(const Random& stream, Point point) {
    return streamOfSquare(stream, glm::floor(point));
}

void forEachPoint(const Lattice& lattice, const Box& box, const Random& stream,
                  const std::function<void(Point, Random&)>& visit) {
    const Point along = directionOf(lattice.degrees);
    const Point across = leftOf(along);
    Polyline corners;
    for (const Point corner : {box.low, Point(box.high.x, box.low.y), box.high, Point(box.low.x, box.high.y)})
        corners.push_back(Point(glm::dot(corner - lattice.origin, along), glm::dot(corner - lattice.origin, across)) /
                          lattice.spacing);
    const Box range = boundsOf(corners).grown(1);
    const Box reach = box.grown(lattice.spacing);
    const auto pointAt = [&](Point index) {
        return lattice.origin + (along * index.x + across * index.y) * lattice.spacing;
    };
    for (auto row = static_cast<int>(range.low.y); row <= range.high.y; ++row) {
        for (auto column = static_cast<int>(range.low.x); column <= range.high.x; ++column) {
            const Point index(column, row);
            if (!reach.contains(pointAt(index)))
                continue;
            Random random = streamOfSquare(stream, index);
            const Point point = pointAt(index + offsetOf(random) * lattice.jitter);
            visit(point, random);
        }
    }
}

Random patchStream(const Random& stream, Point point, double sizeMetres) {
    constexpr double warp = 0.3;
    Point at = point / sizeMetres;
    at += warp * Point(noiseOf(stream, at * 1.7, 1), noiseOf(stream, at * 1.7, 2));
    Random nearest = stream;
    double least = 1e9;
    for (const double north : {0, 1}) {
        for (const double east : {0, 1}) {
            const Point corner = glm::floor(at) + Point(east, north);
            Random random = streamOfSquare(stream, corner);
            if (const double distance = glm::distance(at, corner + offsetOf(random) * 0.8); distance < least) {
                least = distance;
                nearest = random;
            }
        }
    }
    return nearest;
}

double massing(const Random& stream, Point point, double wavelengthMetres) {
    // Perlin noise is bell-shaped with a deviation near 0.35, and this S-curve flattens that.
    const double noise = noiseOf(stream, point / wavelengthMetres);
    return std::clamp(0.5 + 1.12 * noise / std::sqrt(1 + 3.6 * noise * noise), 0.0, 0.999);
}

std::optional<Random> driftAt(const Random& stream, Point point, double fromEdgeMetres, double share) {
    constexpr double pitchMetres = 11;
    constexpr double lengthMetres = 34;
    constexpr double sway = 0.75;
    constexpr double widest = 0.3;
    // Bands sway beside the edge, and each swells and pinches out along its length.
    const double across = fromEdgeMetres / pitchMetres + 0.15 + sway * noiseOf(stream, point / (2 * pitchMetres), 1);
    const double fromMiddle = std::abs(across - std::floor(across) - 0.5);
    if (fromMiddle > widest)
        return std::nullopt;
    const Random band = streamOfSquare(stream, {0, std::floor(across)});
    const double swell = 1 - massing(band, point, lengthMetres) / std::min(2.4 * share, 1.0);
    if (swell <= 0 || fromMiddle > widest * std::sqrt(swell))
        return std::nullopt;
    return patchStream(band, point, lengthMetres);
}

std::vector<Point> cluster(Point centre, int count, double spacing, Random& random) {
    constexpr double goldenAngleDegrees = 137.5;
    constexpr double looseness = 0.35;
    const Point axis = directionOf(random.uniform(0, 360));
    const double stretch = random.uniform(1.05, 1.5);
    std::vector<Point> points;
    for (int i = 0; i < count; ++i) {
        const double radius = i == 0 ? 0 : 0.62 * std::sqrt(i + 1.2);
        const Point at = (directionOf(i * goldenAngleDegrees) * radius + offsetOf(random) * looseness) * spacing;
        points.push_back(centre + axis * (at.x * stretch) + leftOf(axis) * (at.y / std::sqrt(stretch)));
    }
    return points;
}

std::vector<Station> stationsAlong(std::span<const Point> line, double spacing, double margin) {
    const double length = lengthOf(line);
    std::vector<Station> stations;
    if (length < 2 * margin || line.size() < 2)
        return stations;
    const auto gaps = static_cast<int>((length - 2 * margin) / spacing);
    for (int i = 0; i <= gaps; ++i)
        stations.push_back(stationAt(line, (length - gaps * spacing) / 2 + i * spacing));
    return stations;
}

} // namespace greensward
