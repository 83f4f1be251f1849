#include "core/planting/survey.h"

#include <algorithm>
#include <cmath>

namespace greensward {
namespace {

constexpr double mostSamples = 3e6;
/// The side of the smallest square site that is planted at full size.
constexpr double fullStatureMetres = 100;
constexpr double leastStature = 0.4;
constexpr int outside = -1;
constexpr double viewReachMetres = 110;
constexpr double viewStepMetres = 4;
constexpr double viewSpread = 0.27; ///< The tangent of half a view's angle.
constexpr int viewRays = 24;
constexpr int leastWaterSteps = 4;

Sampling samplingOver(Point extent) {
    const double spacing = std::max(1.0, std::sqrt(extent.x * extent.y / mostSamples));
    return Sampling::over(extent, static_cast<int>(std::ceil(std::max(extent.x, extent.y) / spacing)));
}

} // namespace

Survey::Survey(const ParkPlan& plan, std::span<const Polygon> paving, Point extent)
    : plan_(plan), stature_(std::clamp(std::sqrt(areaOf(plan.site)) / fullStatureMetres, leastStature, 1.0)),
      sampling_(samplingOver(extent)), samplesPerMetre_(1.0 / sampling_.spacing()),
      zones_(sampling_.columns, sampling_.rows, outside), views_(sampling_.columns, sampling_.rows) {
    for (std::size_t i = 0; i < plan.zones.size(); ++i)
        fillPolygon(zones_, extent, plan.zones[i].shape, static_cast<int>(i));
    toShore_ = metresTo(shoreSamples());
    toPath_ = metresTo(pavedSamples(paving));
    toEdge_ = metresTo(edgeSamples());
    Mask boundary(sampling_.columns, sampling_.rows);
    markOutline(boundary, plan.site);
    toBoundary_ = metresTo(boundary);
    for (const Spot& spot : plan.spots)
        keepView(spot.position);
    for (const Building& building : plan.buildings)
        keepView(building.model.position());
}

std::optional<std::size_t> Survey::indexAt(Point point) const {
    const Point at = point * samplesPerMetre_;
    if (!(at.x >= 0 && at.y >= 0 && at.x < sampling_.columns && at.y < sampling_.rows))
        return std::nullopt;
    const std::size_t index = zones_.indexOf({static_cast<int>(at.x), sampling_.rows - 1 - static_cast<int>(at.y)});
    return zones_[index] != outside ? std::optional(index) : std::nullopt;
}

const Zone* Survey::zoneAt(Point point) const {
    const auto index = indexAt(point);
    return index ? &plan_.zones[zones_[*index]] : nullptr;
}

std::optional<Locale> Survey::at(Point point) const {
    const auto index = indexAt(point);
    if (!index)
        return std::nullopt;
    const std::size_t i = *index;
    return Locale{point, &plan_.zones[zones_[i]], toShore_[i], toPath_[i], toEdge_[i], toBoundary_[i], views_[i] != 0};
}

std::optional<Point> Survey::bestView(Point from) const {
    constexpr double woodInTheWay = 1.5;
    constexpr double fadePerStep = 0.975;
    std::optional<Point> best;
    double bestWorth = leastWaterSteps * 0.5;
    for (int ray = 0; ray < viewRays; ++ray) {
        const Point direction = directionOf(360.0 * ray / viewRays);
        double worth = 0;
        double weight = 1;
        for (int step = 1; step * viewStepMetres < viewReachMetres; ++step, weight *= fadePerStep) {
            const Zone* zone = zoneAt(from + direction * (step * viewStepMetres));
            if (zone == nullptr)
                break;
            if (zone->terrain == Terrain::Water)
                worth += weight;
            else if (zone->attribute == Attribute::Trees)
                worth -= woodInTheWay * weight;
        }
        if (worth > bestWorth) {
            bestWorth = worth;
            best = direction;
        }
    }
    return best;
}

void Survey::keepView(Point from) {
    const double startHalfWidthMetres = 5 * stature_;
    const std::optional<Point> direction = bestView(from);
    if (!direction)
        return;
    double reach = viewStepMetres;
    for (; reach < viewReachMetres; reach += viewStepMetres)
        if (const Zone* zone = zoneAt(from + *direction * reach); zone != nullptr && zone->terrain == Terrain::Water)
            break;
    reach += 2 * viewStepMetres;
    const Point near = leftOf(*direction) * startHalfWidthMetres;
    const Point far = leftOf(*direction) * (startHalfWidthMetres + viewSpread * reach);
    const Point end = from + *direction * reach;
    fillPolygon<std::uint8_t>(views_, sampling_.extent, {{from - near, end - far, end + far, from + near}}, 1);
}

std::optional<Locale> Survey::heartOf(const Zone& zone) const {
    std::optional<Cell> heart;
    float most = 0;
    forEachRun(zone.shape, sampling_, [&](int row, int first, int end) {
        for (Cell cell{first, row}; cell.column < end; ++cell.column) {
            if (const float room = std::min({toEdge_[cell], toPath_[cell], toBoundary_[cell]}); room > most) {
                most = room;
                heart = cell;
            }
        }
    });
    return heart ? at(sampling_.centreOf(*heart)) : std::nullopt;
}

void Survey::mark(Mask& mask, std::span<const Point> line) const {
    if (line.size() > 1)
        for (const Point point : resampled(line, tolerance()))
            mask[sampling_.cellAt(point)] = 1;
}

Grid<float> Survey::metresTo(const Mask& marked) const {
    Grid<float> distance = distanceTo(marked);
    for (float& value : distance)
        value *= static_cast<float>(sampling_.spacing().x / stature_);
    return distance;
}

void Survey::markOutline(Mask& mask, const Polygon& shape) const {
    mark(mask, closed(shape.outer));
    for (const Ring& hole : shape.holes)
        mark(mask, closed(hole));
}

Mask Survey::shoreSamples() const {
    Mask mask(sampling_.columns, sampling_.rows);
    for (const Region& region : plan_.regions)
        if (region.terrain == Terrain::Water)
            markOutline(mask, region.shape);
    return mask;
}

Mask Survey::pavedSamples(std::span<const Polygon> paving) const {
    Mask mask(sampling_.columns, sampling_.rows);
    for (const Polygon& shape : paving)
        fillPolygon<std::uint8_t>(mask, sampling_.extent, shape, 1);
    // This adds the bridges, and the paths that are narrower than a sample.
    for (const Path& path : plan_.paths)
        mark(mask, path.line);
    return mask;
}

Mask Survey::edgeSamples() const {
    // Woodland that climbs a hill has no edge at its foot.
    std::vector<int> covers{outside};
    for (const Zone& zone : plan_.zones) {
        const Terrain terrain = zone.terrain == Terrain::Hill ? Terrain::Land : zone.terrain;
        covers.push_back(static_cast<int>(terrain) * static_cast<int>(enumCount<Attribute>) +
                         static_cast<int>(zone.attribute));
    }
    Mask mask(sampling_.columns, sampling_.rows);
    for (int row = 1; row < sampling_.rows; ++row) {
        for (int column = 1; column < sampling_.columns; ++column) {
            const int here = covers[zones_(column, row) + 1];
            const auto differs = [&](int other) { return other != outside && other != here; };
            mask(column, row) = here != outside && (differs(covers[zones_(column - 1, row) + 1]) ||
                                                    differs(covers[zones_(column, row - 1) + 1]));
        }
    }
    return mask;
}

} // namespace greensward
