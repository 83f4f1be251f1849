#pragma once

#include "core/base/geometry.h"
#include "core/base/grid.h"

namespace greensward {

/// Discs and thick lines, filed by place, that tell exactly how much room there is round a point.
class Clearance {
public:
    /// Things may lie outside `bounds`; they are only slower to find.
    Clearance(Box bounds, double bucketMetres);

    void addDisc(Point centre, double radius) { addCapsule(centre, centre, radius); }
    void addLine(std::span<const Point> line, double radius);
    void addOutline(const Polygon& shape);
    /// The whole of a rectangle whose `length` runs along `degrees`, and a little beyond.
    void addBlock(Point centre, double degrees, double length, double width);

    /// Whether nothing comes within `room` of the point.
    bool isClear(Point point, double room) const;

private:
    struct Capsule {
        Point from;
        Point to;
        double radius;
    };
    struct Entry {
        int capsule;
        int next;
    };

    void addCapsule(Point from, Point to, double radius);
    Cell bucketOf(Point point) const;

    Point origin_;
    double bucketsPerMetre_;
    Grid<int> first_;
    std::vector<Entry> entries_;
    std::vector<Capsule> capsules_;
};

} // namespace greensward
