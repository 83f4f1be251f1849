#include "core/planting/buildings.h"

#include "core/base/polygon_ops.h"
#include "core/base/union_find.h"
#include "core/planting/clearance.h"
#include "core/planting/patterns.h"
#include "core/planting/specimen.h"
#include "core/planting/style.h"
#include "core/scene/cover.h"

#include <algorithm>
#include <cmath>

namespace greensward {
namespace {

constexpr double squareMetresForEach = 4500;
constexpr double apartMetres = 45;
constexpr double hallsApartMetres = 200;
/// How far from square a building stands in a formal park, if its zone allows.
constexpr double mostFormalSkewDegrees = 5;
constexpr double leastScale = 0.5;
constexpr double candidatesPerZone = 260;
constexpr double pathSearchMetres = 60;

/// A place in a zone, with the way to its path.
struct Plot {
    Point position{0};
    double depth = 0; ///< Metres to the zone's edge.
    std::optional<Point> landing;
    double pathWidth = 0;
    /// Degrees by which a building here would stand askew to its square, or to a formal park's axes.
    double skew = 0;
};

double distanceToOutline(const std::vector<Polyline>& outline, Point point) {
    double least = unbounded;
    for (const Polyline& ring : outline)
        least = std::min(least, glm::distance(point, nearestOn(ring, point).position));
    return least;
}

void keepAway(std::vector<Plot>& plots, Point from, double metres) {
    std::erase_if(plots, [&](const Plot& plot) { return glm::distance(plot.position, from) < metres; });
}

struct BuildingZone {
    const Zone* zone;
    int clearing; ///< The same for zones that adjoin.
};

bool adjoin(const Polygon& a, const Polygon& b) {
    constexpr double hairMetres = 0.05;
    constexpr double leastBorderMetres = 1;
    if (!boundsOf(a.outer).grown(hairMetres).overlaps(boundsOf(b.outer)))
        return false;
    double shared = 0;
    for (const Polygon& sliver : intersect(buffered({&a, 1}, hairMetres), {&b, 1}))
        shared += areaOf(sliver);
    return shared > hairMetres * leastBorderMetres;
}

/// In the order in which they choose: by size, with a head start for halls and then for lookouts.
std::vector<BuildingZone> buildingZonesOf(const ParkPlan& plan) {
    std::vector<BuildingZone> zones;
    for (const Zone& zone : plan.zones)
        if (zone.attribute == Attribute::Buildings && zone.terrain != Terrain::Water)
            zones.push_back({&zone, 0});
    const auto claimOf = [](const Zone& zone) {
        return areaOf(zone.shape) * (zone.terrain == Terrain::Paved ? 4 : zone.terrain == Terrain::Hill ? 2 : 1);
    };
    std::stable_sort(zones.begin(), zones.end(),
                     [&](const auto& a, const auto& b) { return claimOf(*a.zone) > claimOf(*b.zone); });
    UnionFind clearings(zones.size());
    for (int i = 0; i < std::ssize(zones); ++i)
        for (int j = 0; j < i; ++j)
            if (adjoin(zones[i].zone->shape, zones[j].zone->shape))
                clearings.join(i, j);
    for (int i = 0; i < std::ssize(zones); ++i)
        zones[i].clearing = clearings.find(i);
    return zones;
}

class Builder {
public:
    Builder(const ParkBrief& brief, const ParkPlan& plan)
        : brief_(brief), plan_(plan), formal_(formalityOf(brief) >= formalPlantingFrom),
          edges_(boundsOf(plan.site.outer), 6), walks_(boundsOf(plan.site.outer), 6) {
        edges_.addOutline(plan.site);
        for (const Region& region : plan.regions)
            if (region.terrain == Terrain::Water)
                edges_.addOutline(region.shape);
        for (const Path& path : plan.paths) {
            walks_.addLine(path.line, path.width / 2);
            if (!path.bridge)
                ways_.push_back({&path, boundsOf(path.line)});
        }
        for (const Spot& spot : plan.spots)
            walks_.addDisc(spot.position, spot.radius);
    }

    void buildIn(const BuildingZone& site) {
        const Zone& zone = *site.zone;
        const BuildingSet& style = plantingStyle(*brief_.style).buildings;
        const ModelKind small = zone.terrain == Terrain::Hill ? style.lookout : style.pavilion;
        const ModelKind first = takesHall(zone, style.hall) ? style.hall : small;
        std::vector<Plot> plots = plotsIn(zone);
        // A clearing that spans land, hill and paving is several zones, but one place.
        const bool counted = brief_.attributes[Attribute::Buildings].count.has_value();
        for (const auto& [other, position] : placed_)
            if (other->clearing == site.clearing)
                keepAway(plots, position, counted ? unbounded : apartMetres);
        const std::array<Attempt, 8> attempts{{{first, 1.25, 3, true},
                                               {first, 1, 2.2, true},
                                               {first, 0.8, 1.5, true},
                                               {small, 1, 2.2, true},
                                               {small, 0.75, 1, true},
                                               {small, 0.6, 1, true},
                                               {small, 0.75, 1, false},
                                               {small, leastScale, 0.4, false}}};
        std::vector<Plot> square;
        std::ranges::copy_if(plots, std::back_inserter(square),
                             [&](const Plot& plot) { return formal_ && plot.skew <= mostFormalSkewDegrees; });
        if (std::ranges::none_of(attempts,
                                 [&](const Attempt& each) { return each.needsApproach && build(square, each); }) &&
            std::ranges::none_of(attempts, [&](const Attempt& each) { return build(plots, each); }))
            return;
        placed_.emplace_back(&site, buildings_.back().model.position());
        // Who asks for three buildings expects three, however large their zones are.
        if (counted || zone.terrain == Terrain::Hill)
            return;
        for (int more = static_cast<int>(areaOf(zone.shape) / squareMetresForEach); more > 0; --more) {
            keepAway(plots, buildings_.back().model.position(), apartMetres);
            if (!build(plots, {small, 1.1, 3, true}))
                break;
            placed_.emplace_back(&site, buildings_.back().model.position());
        }
    }

    std::vector<Building> finished() { return std::move(buildings_); }

private:
    struct Attempt {
        ModelKind kind;
        double scale;
        double room; ///< Metres to keep all round.
        bool needsApproach;
    };
    struct Way {
        const Path* path;
        Box bounds;
    };

    /// A hall is the chief building of its part of the park: on a square if there is one, else on level ground.
    /// A formal park has one on each square, so that they pair up.
    bool takesHall(const Zone& zone, ModelKind hall) const {
        if (formal_ || zone.terrain == Terrain::Hill)
            return zone.terrain == Terrain::Paved;
        const double reach = zone.terrain == Terrain::Paved ? hallsApartMetres : 3 * hallsApartMetres;
        const Point middle = centroidOf(zone.shape);
        return std::ranges::none_of(buildings_, [&](const Building& other) {
            return other.model.kind == hall && glm::distance(other.model.position(), middle) < reach;
        });
    }

    void findLanding(Plot& plot, std::span<const Way> ways) const {
        constexpr double secondaryPenaltyMetres = 3;
        double least = unbounded;
        for (const Way& way : ways) {
            if (!way.bounds.grown(least).contains(plot.position))
                continue;
            const Point nearest = nearestOn(way.path->line, plot.position).position;
            const double cost = glm::distance(nearest, plot.position) +
                                (way.path->kind == PathKind::Secondary || way.path->steps ? secondaryPenaltyMetres : 0);
            if (cost < least) {
                least = cost;
                plot.landing = nearest;
                plot.pathWidth = way.path->width;
            }
        }
    }

    std::vector<Plot> plotsIn(const Zone& zone) const {
        const Box bounds = boundsOf(zone.shape.outer);
        std::vector<Way> near;
        std::copy_if(ways_.begin(), ways_.end(), std::back_inserter(near),
                     [&](const Way& way) { return way.bounds.overlaps(bounds.grown(pathSearchMetres)); });
        std::vector<Polyline> outline{simplified(closed(zone.shape.outer), 0.5)};
        for (const Ring& hole : zone.shape.holes)
            outline.push_back(closed(hole));
        const double area = areaOf(zone.shape);
        const double spacing =
            std::clamp(std::sqrt(area / candidatesPerZone), 1.0, std::max(8.0, std::sqrt(area) / 100));
        std::vector<Plot> plots;
        forEachPoint({spacing, 0, 0, interiorPoint(zone.shape)}, bounds, Random(*brief_.seed, "plots"),
                     [&](Point point, Random&) {
                         if (!contains(zone.shape, point))
                             return;
                         plots.push_back({point, distanceToOutline(outline, point)});
                         findLanding(plots.back(), near.empty() ? ways_ : near);
                     });
        if (formal_ || zone.terrain == Terrain::Paved) {
            const double grain = formal_ ? 0 : grainOf(plan_.regions[zone.region].shape);
            for (Plot& plot : plots)
                if (plot.landing)
                    plot.skew = std::abs(std::remainder(degreesOf(*plot.landing - plot.position) - grain, 90));
        }
        return plots;
    }

    /// A building wants to lie well inside its zone, neither too near its path nor too far (Liu 2024, A.8).
    static double meritOf(const Plot& plot, const Model& model) {
        const double forecourt = model.width > 1.2 * model.length ? 10 : 6;
        const double radius = std::max(model.length, model.width) / 2;
        const double depth = std::min(plot.depth, radius + 9);
        if (!plot.landing)
            return depth;
        const double setback = glm::distance(*plot.landing, plot.position) - (model.length + plot.pathWidth) / 2;
        return depth - (setback < forecourt ? 0.8 : 0.3) * std::abs(setback - forecourt) - 0.25 * plot.skew;
    }

    bool fits(const Model& model, double room) const {
        // Discs that overlap cover the whole footprint.
        const double step = std::min(2.0, 1.5 * room);
        const int along = static_cast<int>(std::ceil(model.length / step));
        const int across = static_cast<int>(std::ceil(model.width / step));
        const Point ahead = directionOf(model.rotation);
        for (int i = 0; i <= along; ++i) {
            for (int j = 0; j <= across; ++j) {
                const Point point = model.position() + ahead * (model.length * (1.0 * i / along - 0.5)) +
                                    leftOf(ahead) * (model.width * (1.0 * j / across - 0.5));
                if (!edges_.isClear(point, room) || !walks_.isClear(point, room))
                    return false;
            }
        }
        return true;
    }

    /// A straight walk from the front to the path, if it stays dry and passes no other building.
    Polyline approachOf(const Model& model, const Plot& plot, double width) const {
        if (!plot.landing)
            return {};
        Polyline walk{model.position() + directionOf(model.rotation) * (model.length / 2.0), *plot.landing};
        for (const Point point : resampled(walk, 1)) {
            const bool onPath = glm::distance(point, *plot.landing) < plot.pathWidth / 2;
            if (!onPath && !edges_.isClear(point, width / 2))
                return {};
        }
        return walk;
    }

    bool build(const std::vector<Plot>& plots, const Attempt& attempt) {
        // No building dwarfs its garden, unless it is the least that there is.
        constexpr double mostOfSitesSide = 0.14;
        if (attempt.scale > leastScale &&
            standardModel(attempt.kind, {}, 0, attempt.scale).width > mostOfSitesSide * std::sqrt(areaOf(plan_.site)))
            return false;
        const auto modelAt = [&](const Plot& plot) {
            return standardModel(attempt.kind, plot.position,
                                 plot.landing ? degreesOf(*plot.landing - plot.position) : 270, attempt.scale);
        };
        std::vector<std::pair<double, std::size_t>> ranked;
        for (std::size_t i = 0; i < plots.size(); ++i)
            ranked.emplace_back(-meritOf(plots[i], modelAt(plots[i])), i);
        std::sort(ranked.begin(), ranked.end());
        for (const auto& entry : ranked) {
            const Plot& plot = plots[entry.second];
            const Model model = modelAt(plot);
            // A building of full size must also stand mostly within its zone.
            if ((attempt.scale >= 1 && plot.depth < model.length / 2) || !fits(model, attempt.room))
                continue;
            const double width = std::min(std::max(0.24 * model.width, 1.5), plot.landing ? plot.pathWidth : 2);
            Polyline approach = approachOf(model, plot, width);
            if (approach.empty() && attempt.needsApproach)
                continue;
            edges_.addBlock(model.position(), model.rotation, model.length, model.width);
            walks_.addLine(approach, width / 2);
            buildings_.push_back({model, std::move(approach), width});
            return true;
        }
        return false;
    }

    const ParkBrief& brief_;
    const ParkPlan& plan_;
    bool formal_;
    std::vector<Way> ways_;
    Clearance edges_; ///< Shores, the boundary and buildings: what no walk may cross.
    Clearance walks_;
    std::vector<Building> buildings_;
    std::vector<std::pair<const BuildingZone*, Point>> placed_;
};

} // namespace

std::vector<Building> siteBuildings(const ParkBrief& brief, const ParkPlan& plan) {
    Builder builder(brief, plan);
    const std::vector<BuildingZone> zones = buildingZonesOf(plan);
    for (const BuildingZone& zone : zones)
        builder.buildIn(zone);
    return builder.finished();
}

} // namespace greensward
