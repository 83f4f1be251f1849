#include "core/planting/clearance.h"

#include <algorithm>
#include <cmath>
#include <glm/common.hpp>

namespace greensward {
namespace {

constexpr double mostBucketsAcross = 1200;
constexpr int none = -1;

} // namespace

Clearance::Clearance(Box bounds, double bucketMetres)
    : origin_(bounds.low),
      bucketsPerMetre_(1 / std::max(bucketMetres, std::max(bounds.size().x, bounds.size().y) / mostBucketsAcross)),
      first_(static_cast<int>(bounds.size().x * bucketsPerMetre_) + 1,
             static_cast<int>(bounds.size().y * bucketsPerMetre_) + 1, none) {}

Cell Clearance::bucketOf(Point point) const {
    const Point at =
        glm::clamp((point - origin_) * bucketsPerMetre_, Point(0), Point(first_.columns() - 1, first_.rows() - 1));
    return {static_cast<int>(at.x), static_cast<int>(at.y)};
}

void Clearance::addCapsule(Point from, Point to, double radius) {
    const Cell low = bucketOf(glm::min(from, to) - radius);
    const Cell high = bucketOf(glm::max(from, to) + radius);
    for (int row = low.row; row <= high.row; ++row) {
        for (int column = low.column; column <= high.column; ++column) {
            entries_.push_back({static_cast<int>(capsules_.size()), first_(column, row)});
            first_(column, row) = static_cast<int>(entries_.size()) - 1;
        }
    }
    capsules_.push_back({from, to, radius});
}

void Clearance::addLine(std::span<const Point> line, double radius) {
    for (std::size_t i = 1; i < line.size(); ++i) {
        const Point run = line[i] - line[i - 1];
        const int pieces = static_cast<int>(glm::length(run) * bucketsPerMetre_) + 1;
        const Point step = run / static_cast<double>(pieces);
        for (int piece = 0; piece < pieces; ++piece)
            addCapsule(line[i - 1] + step * (piece + 0.0), line[i - 1] + step * (piece + 1.0), radius);
    }
}

void Clearance::addOutline(const Polygon& shape) {
    addLine(closed(shape.outer), 0);
    for (const Ring& hole : shape.holes)
        addLine(closed(hole), 0);
}

void Clearance::addBlock(Point centre, double degrees, double length, double width) {
    // A capsule fills the middle, and a thick outline the corners that it leaves.
    constexpr double cornerShare = 0.18;
    const double radius = std::min(length, width) / 2;
    const Point spine = directionOf(length > width ? degrees : degrees + 90) * (std::abs(length - width) / 2);
    addCapsule(centre - spine, centre + spine, radius);
    addLine(closed(rectangle(centre, degrees, length, width)), cornerShare * radius);
}

bool Clearance::isClear(Point point, double room) const {
    const Cell low = bucketOf(point - room);
    const Cell high = bucketOf(point + room);
    for (int row = low.row; row <= high.row; ++row) {
        for (int column = low.column; column <= high.column; ++column) {
            for (int at = first_(column, row); at != none; at = entries_[at].next) {
                const Capsule& capsule = capsules_[entries_[at].capsule];
                const Point nearest =
                    capsule.from == capsule.to ? capsule.from : nearestOnSegment(point, capsule.from, capsule.to);
                const double least = room + capsule.radius;
                if (glm::dot(point - nearest, point - nearest) < least * least)
                    return false;
            }
        }
    }
    return true;
}

} // namespace greensward
