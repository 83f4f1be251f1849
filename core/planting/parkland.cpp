#include "core/design/catalogue.h"
#include "core/planting/rules.h"

#include <algorithm>
#include <cmath>
#include <glm/trigonometric.hpp>

namespace greensward {
namespace {

/// Trees of the open park stay out of the woodland, whose species may be stated, and out of the kept views.
bool takesParkTree(const std::optional<Locale>& at) {
    return at && at->isSoil() && !at->has(Attribute::Trees) && !at->inView;
}

bool plantParkTree(Planter& planter, ModelKind kind, Point position, Random& random, const Fit& fit = {}) {
    return takesParkTree(planter.survey().at(position)) && planter.plant(kind, position, random, fit);
}

bool isOpenPaving(const std::optional<Locale>& at) {
    return at && at->is(Terrain::Paved) && at->has(Attribute::Open) && !at->inView;
}

bool startsAtEntrance(const ParkPlan& plan, const Path& path) {
    return std::any_of(plan.entrances.begin(), plan.entrances.end(), [&](const Entrance& entrance) {
        return path.line.front() == entrance.position || path.line.back() == entrance.position;
    });
}

/// Avenues lead in from the gates, and line more of the primary paths the more formal the park is.
void plantAvenue(Planter& planter, const Path& path) {
    constexpr double setbackMetres = 2.9;
    constexpr double leastShoreMetres = 7;
    constexpr std::size_t leastPairs = 3;
    const Point middle = stationAt(path.line, lengthOf(path.line) / 2).position;
    Random choice = patchStream(planter.stream("avenues"), middle, 130);
    const ModelKind kind = choice.pick(planter.style().avenues);
    const double chance = (startsAtEntrance(planter.plan(), path) ? 0.85 : 0.12) + planter.formality();
    const double spacing = std::max(catalogueEntry(kind).spacing, 6.5) / std::pow(planter.abundance(), 0.2);
    if (!choice.chance(chance * std::min(planter.abundance(), 1.2)))
        return;
    for (const double side : {-1.0, 1.0}) {
        std::vector<Point> row;
        for (const Station& station : stationsAlong(path.line, spacing, spacing / 2)) {
            const Point position =
                station.position + leftOf(station.direction) * (side * (path.width / 2 + setbackMetres));
            const std::optional<Locale> at = planter.survey().at(position);
            if ((takesParkTree(at) || isOpenPaving(at)) && at->toShore > leastShoreMetres)
                row.push_back(position);
        }
        if (row.size() < leastPairs)
            continue;
        for (const Point position : row) {
            Random random = streamAt(choice, position);
            planter.plant(
                kind, position, random,
                {.scale = 0.88, .keeps = 0.5, .widestMetres = spacing, .variety = matchedSet, .roomMetres = 2});
        }
    }
}

/// An arc of small trees behind something that looks along `facing`.
void plantBackdrop(Planter& planter, Point centre, double radius, Point facing, double halfArcDegrees) {
    constexpr double spacingMetres = 6.2;
    Random random = streamAt(planter.stream("backdrops"), centre);
    const ModelKind kind = random.pick(planter.style().ornamentals);
    const double step = glm::degrees(spacingMetres / radius);
    const auto reach = static_cast<int>(halfArcDegrees / step);
    const double looseness = 1 - planter.formality();
    for (int i = -reach; i <= reach; ++i) {
        Random own = random.fork(static_cast<std::uint64_t>(i + reach));
        const double out = radius + looseness * own.uniform(-0.5, 3);
        if (own.chance(planter.abundance() * (1 - 0.2 * looseness)))
            plantParkTree(planter, kind, centre + directionOf(degreesOf(-facing) + i * step) * out, own);
    }
}

void plantBackdrops(Planter& planter) {
    for (const Building& building : planter.plan().buildings) {
        const Model& model = building.model;
        plantBackdrop(planter, model.position(), std::hypot(model.length, model.width) / 2 + 6,
                      directionOf(model.rotation), 105);
    }
    for (const Spot& spot : planter.plan().spots) {
        const std::optional<Point> view = planter.survey().bestView(spot.position);
        plantBackdrop(planter, spot.position, spot.radius + 4.5, view.value_or(Point(0, -1)), 95);
    }
}

/// Willows lean over the water in twos and threes, with long open banks between.
void plantWaterside(Planter& planter) {
    const Random reaches = planter.stream("waterside reaches");
    planter.scatter("waterside", planter.loose(3.5), [&](const Locale& at, Random& random) {
        if (at.toShore < 2 || at.toShore > 6 || !takesParkTree(at) ||
            massing(reaches, at.position, 42) > 0.4 * planter.abundance())
            return;
        planter.plant(patchStream(reaches, at.position, 45).pick(planter.style().waterside), at.position, random,
                      {.scale = 0.95, .keeps = 0.72, .roomMetres = 2.2});
    });
}

/// An island is seen from all round its lake, so it always has a clump.
void plantIslands(Planter& planter) {
    for (const Region& region : planter.plan().regions) {
        if (region.terrain != Terrain::Water)
            continue;
        for (const Ring& shore : region.shape.holes) {
            const Point middle = boundsOf(shore).centre();
            Random random = streamAt(planter.stream("islands"), middle);
            const ModelKind kind = random.pick(planter.style().groves);
            const auto count = static_cast<int>(std::ceil(5 * planter.abundance()));
            for (const Point position : cluster(middle, count, 0.75 * catalogueEntry(kind).length, random))
                plantParkTree(planter, kind, position, random, {.scale = 0.9, .keeps = 0.45});
        }
    }
}

/// A broken belt of trees hides the wall.
void plantBelt(Planter& planter) {
    const Random reaches = planter.stream("belt reaches");
    planter.scatter("belt", planter.loose(4), [&](const Locale& at, Random& random) {
        constexpr double deepestMetres = 17;
        if (at.toBoundary < 3 || at.toBoundary > deepestMetres || !takesParkTree(at))
            return;
        const double swell = 0.55 * planter.abundance() - massing(reaches, at.position, 60);
        if (planter.isFormal() ? at.toBoundary > 7 : at.toBoundary > 3 + 26 * swell)
            return;
        const ModelKind kind = planter.isFormal() ? planter.style().avenues.front()
                                                  : patchStream(reaches, at.position, 30).pick(planter.style().groves);
        planter.plant(
            kind, at.position, random,
            {.scale = 0.88, .keeps = planter.isFormal() ? 0.8 : 0.62, .variety = planter.isFormal() ? matchedSet : 1});
    });
}

/// From 0 to 2, and slow to change, so that a great lawn has both open reaches and wooded ones.
double woodedness(const Planter& planter, const Locale& at) {
    const double reachMetres = std::max(110.0, std::sqrt(planter.extent().x * planter.extent().y) / 5);
    return std::clamp(3.2 * massing(planter.stream("greensward"), at.position, reachMetres) - 0.7, 0.0, 2.0);
}

/// Clumps stand near the edges of open ground and leave its middle free.
void plantGroves(Planter& planter) {
    constexpr double marginMetres = 15;
    planter.scatter("groves", planter.loose(31), [&](const Locale& at, Random& random) {
        if (!takesParkTree(at) || at.toShore < 8)
            return;
        const bool marginal = std::min(at.toEdge, at.toPath) < marginMetres;
        const double chance = (at.has(Attribute::Shrubs) ? 0.35 : marginal ? 0.55 : 0.3) * (1 - planter.formality());
        if (planter.isFormal() || !random.chance(chance * planter.abundance() * woodedness(planter, at)))
            return;
        const bool ornamental = at.has(Attribute::Shrubs) || at.has(Attribute::Buildings);
        const PlantingStyle& style = planter.style();
        const ModelKind kind = random.pick(at.is(Terrain::Hill) ? style.upland
                                           : ornamental         ? style.ornamentals
                                                                : style.groves);
        const double spread = catalogueEntry(kind).length;
        const int count = spread > 11 ? random.integer(3, 4) : random.integer(3, 8);
        for (const Point position : cluster(at.position, count, 0.72 * spread, random))
            plantParkTree(planter, kind, position, random, {.scale = 0.92, .keeps = 0.45});
    });
}

/// A few great trees stand quite alone.
void plantSpecimens(Planter& planter) {
    planter.scatter("specimens", planter.loose(34), [&](const Locale& at, Random& random) {
        const bool suits = planter.isFormal() ? at.has(Attribute::Open) : !at.has(Attribute::Shrubs);
        if (takesParkTree(at) && suits && std::min(at.toShore, at.toPath) > 6 &&
            random.chance(0.2 * planter.abundance() * (1 + woodedness(planter, at))))
            planter.plant(random.pick(planter.style().specimens), at.position, random, {.scale = 1.12, .keeps = 1.25});
    });
}

} // namespace

void plantAvenues(Planter& planter) {
    for (const Path& path : planter.plan().paths)
        if (path.kind == PathKind::Primary && !path.bridge)
            plantAvenue(planter, path);
}

void plantParkland(Planter& planter) {
    plantBackdrops(planter);
    plantIslands(planter);
    plantWaterside(planter);
    plantBelt(planter);
    plantGroves(planter);
    plantSpecimens(planter);
}

} // namespace greensward
