#include "core/scene/panels.h"

#include "core/base/polygon_ops.h"
#include "core/scene/cover.h"
#include "core/scene/paving.h"

#include <algorithm>
#include <cmath>

namespace greensward {
namespace {

constexpr double walkMetres = 2.6;
constexpr double lawnPitchMetres = 17;
constexpr double bedPitchMetres = 12;
constexpr double leastHalfWidthMetres = 1.9;
constexpr double leastAreaSquareMetres = 24;
constexpr double mostPanelsAcross = 40;
constexpr double outlineToleranceMetres = 0.12;

/// The zone without its outer walk and without what paths, spots and buildings need.
std::vector<Polygon> roomIn(const Zone& zone, const ParkPlan& plan) {
    const Box reach = boundsOf(zone.shape.outer).grown(2 * walkMetres);
    std::vector<Polygon> taken;
    const auto take = [&](const Polyline& line, double width) {
        if (line.size() > 1 && boundsOf(line).grown(width).overlaps(reach))
            for (Polygon& part : ribbon(simplified(line, outlineToleranceMetres), width + walkMetres))
                taken.push_back(std::move(part));
    };
    for (const Path& path : plan.paths)
        take(path.line, path.width);
    for (const Building& building : plan.buildings) {
        take(building.approach, building.approachWidth);
        take(closed(footprintOf(building.model)), std::min(building.model.length, building.model.width));
    }
    for (const Spot& spot : plan.spots)
        if (reach.grown(spot.radius).contains(spot.position))
            taken.push_back({circle(spot.position, spot.radius + walkMetres)});
    const std::vector<Polygon> inner = buffered({&zone.shape, 1}, -walkMetres);
    return inner.empty() || taken.empty() ? inner : subtract(inner, unite(taken));
}

/// Equal rectangles with walks between them, which together just cover the shape.
std::vector<Polygon> gridOver(const Polygon& shape, double degrees, double pitch) {
    const Point along = directionOf(degrees);
    Polyline turned;
    for (const Point point : shape.outer)
        turned.emplace_back(glm::dot(point, along), glm::dot(point, leftOf(along)));
    const Box box = boundsOf(turned).grown(walkMetres / 2);
    const Point counts = glm::clamp(glm::round(box.size() / pitch), 1.0, mostPanelsAcross);
    const Point step = box.size() / counts;
    std::vector<Polygon> cells;
    for (int i = 0; i < counts.x; ++i) {
        for (int j = 0; j < counts.y; ++j) {
            const Point centre = box.low + step * Point(i + 0.5, j + 0.5);
            cells.push_back({rectangle(along * centre.x + leftOf(along) * centre.y, degrees, step.x - walkMetres,
                                       step.y - walkMetres)});
        }
    }
    return cells;
}

bool isWorthPlanting(const Polygon& shape) {
    const double area = areaOf(shape);
    return area >= leastAreaSquareMetres && 2 * area / perimeterOf(shape) >= leastHalfWidthMetres;
}

} // namespace

std::vector<Panel> panelsOf(const ParkPlan& plan) {
    std::vector<Panel> panels;
    for (const Zone& zone : plan.zones) {
        const bool bed = zone.attribute == Attribute::Shrubs;
        if (zone.terrain != Terrain::Paved || !(bed || zone.attribute == Attribute::Grass))
            continue;
        const double grain = grainOf(plan.regions.at(zone.region).shape);
        for (const Polygon& room : roomIn(zone, plan)) {
            if (!isWorthPlanting(room))
                continue;
            for (Polygon& piece : intersect(gridOver(room, grain, bed ? bedPitchMetres : lawnPitchMetres), {&room, 1}))
                if (isWorthPlanting(piece))
                    panels.push_back({std::move(piece), bed});
        }
    }
    return panels;
}

} // namespace greensward
