#include "core/park/distance_field.h"

#include <cmath>
#include <glm/common.hpp>

namespace greensward::park {
namespace {

constexpr double far = 1e7;

struct Foot {
    Point point{far, far};
    double squared = far * far;
    int polygon = -1;
};

void consider(Foot& foot, Point sample, Point candidate, int polygon) {
    if (const double squared = glm::dot(candidate - sample, candidate - sample); squared < foot.squared)
        foot = {candidate, squared, polygon};
}

/// Gives the samples beside a ring their exact nearest points on it.
void seed(Grid<Foot>& feet, const Sampling& sampling, const Ring& ring, int polygon) {
    const double margin = 1.5 * sampling.spacing().x;
    const Polyline line = closed(ring);
    for (std::size_t i = 1; i < line.size(); ++i) {
        const Polyline pieces = resampled(std::span(line).subspan(i - 1, 2), 8 * margin);
        for (std::size_t j = 1; j < pieces.size(); ++j) {
            const Box box = boundsOf(std::span(pieces).subspan(j - 1, 2)).grown(margin);
            const Cell low = sampling.cellAt(box.low);
            const Cell high = sampling.cellAt(box.high);
            for (int row = high.row; row <= low.row; ++row)
                for (int column = low.column; column <= high.column; ++column) {
                    const Point sample = sampling.centreOf({column, row});
                    consider(feet(column, row), sample, nearestOnSegment(sample, pieces[j - 1], pieces[j]), polygon);
                }
        }
    }
}

/// Hands nearest points on from the samples already passed; `step` is 1 from the north-west and -1 back.
void sweep(Grid<Foot>& feet, const Sampling& sampling, int step) {
    const Point spacing = sampling.spacing();
    for (int row = step > 0 ? 0 : feet.rows() - 1; row >= 0 && row < feet.rows(); row += step)
        for (int column = step > 0 ? 0 : feet.columns() - 1; column >= 0 && column < feet.columns(); column += step) {
            const Point sample = Point(column + 0.5, feet.rows() - row - 0.5) * spacing;
            Foot foot = feet(column, row);
            const int passedRow = std::clamp(row - step, 0, feet.rows() - 1);
            const int behind = std::clamp(column - step, 0, feet.columns() - 1);
            const int ahead = std::clamp(column + step, 0, feet.columns() - 1);
            for (const Foot* passed :
                 {&feet(behind, row), &feet(behind, passedRow), &feet(column, passedRow), &feet(ahead, passedRow)})
                consider(foot, sample, passed->point, passed->polygon);
            feet(column, row) = foot;
        }
}

} // namespace

double DistanceField::at(Point point) const {
    const Point half = extent / Point(2 * distance.columns(), 2 * distance.rows());
    return interpolate(distance, extent, point) - glm::distance(point, glm::clamp(point, half, extent - half));
}

Point DistanceField::inward(Point point) const {
    const double step = extent.x / distance.columns();
    return unit({at(point + Point(step, 0)) - at(point - Point(step, 0)),
                 at(point + Point(0, step)) - at(point - Point(0, step))});
}

std::vector<Polygon> shapesOf(std::span<const Region> regions, Terrain terrain) {
    std::vector<Polygon> shapes;
    for (const Region& region : regions)
        if (region.terrain == terrain)
            shapes.push_back(region.shape);
    return shapes;
}

DistanceField distanceField(std::span<const Polygon> polygons, const Sampling& sampling) {
    Grid<Foot> feet(sampling.columns, sampling.rows);
    DistanceField field{Grid<float>(sampling.columns, sampling.rows, -1), Grid<int>(sampling.columns, sampling.rows),
                        sampling.extent};
    for (int i = 0; i < static_cast<int>(polygons.size()); ++i) {
        fillPolygon(field.distance, sampling.extent, polygons[i], 1.0F);
        seed(feet, sampling, polygons[i].outer, i);
        for (const Ring& hole : polygons[i].holes)
            seed(feet, sampling, hole, i);
    }
    if (!polygons.empty())
        for (const int step : {1, -1})
            sweep(feet, sampling, step);
    for (std::size_t i = 0; i < feet.size(); ++i) {
        field.distance[i] *= static_cast<float>(std::sqrt(feet[i].squared));
        field.nearest[i] = feet[i].polygon;
    }
    return field;
}

} // namespace greensward::park
