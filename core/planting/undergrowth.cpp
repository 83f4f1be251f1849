#include "core/planting/rules.h"

#include <algorithm>
#include <cmath>

namespace greensward {
namespace {

/// A great stone with lesser ones leaning on it.
void pileRocks(Planter& planter, Point centre, Random& random) {
    const int count = random.integer(3, 7);
    const double scale = random.uniform(0.85, 1.35);
    const double standing = 0.1 + 0.7 * planter.style().rocks;
    double size = 1.45 * scale;
    for (const Point position : cluster(centre, count, 1.9 * scale, random)) {
        const bool stands = size > scale && random.chance(standing);
        planter.plant(stands ? ModelKind::StandingStone : ModelKind::Boulder, position, random,
                      {.scale = size, .keeps = 0.45});
        size = std::max(0.6 * scale, size * 0.8);
    }
}

/// How many piles of rocks a place of the lattice holds, on average.
double rockiness(const Planter& planter, const Locale& at) {
    const double taste = planter.isFormal() ? 0 : planter.style().rocks;
    if (at.is(Terrain::Water))
        return at.has(Attribute::Shrubs) ? (at.toShore < 9 ? 0.5 : 0.16) : at.toShore < 2.5 ? 0.5 * taste : 0;
    if (at.is(Terrain::Hill) && at.has(Attribute::Open))
        return 0.17;
    if (at.is(Terrain::Hill) && !at.has(Attribute::Trees))
        return 0.04;
    if (at.isSoil() && at.has(Attribute::Buildings))
        return 0.1 * taste;
    return at.isSoil() && at.toShore < 2.5 ? 0.5 * taste : 0;
}

/// The streams that shape the masses of shrubs.
struct ShrubFields {
    Random masses;
    Random kinds;
    Random bamboo;
};

/// The share of the ground that shrubs cover round a place.
double shrubCover(const Planter& planter, const Locale& at) {
    constexpr double mantleMetres = 3.2;
    if (at.has(Attribute::Shrubs))
        return at.is(Terrain::Hill) ? 0.48 : std::min(at.toEdge, at.toPath) < 5 ? 0.82 : 0.6;
    if (at.has(Attribute::Trees))
        return at.toEdge < mantleMetres || at.toPath < mantleMetres ? 0.4 : 0;
    if (at.toBoundary < 4.5 && !planter.isFormal())
        return 0.35;
    return at.has(Attribute::Buildings) && at.toEdge < 5 && !at.inView ? 0.42 : 0;
}

void plantShrub(Planter& planter, const ShrubFields& fields, const Locale& at, Random& random) {
    constexpr double bandMetres = 7;
    const double cover = shrubCover(planter, at) * std::sqrt(planter.abundance());
    if (cover <= 0)
        return;
    const PlantingStyle& style = planter.style();
    if (planter.isFormal() && at.has(Attribute::Shrubs)) {
        const double band = std::min({at.toEdge, at.toPath, at.toBoundary}) / bandMetres;
        if (band - std::floor(band) < cover)
            planter.plant(fields.kinds.fork(static_cast<std::uint64_t>(band)).pick(style.shrubs), at.position, random,
                          {.keeps = 0.45, .widestMetres = 2.8});
        return;
    }
    const double depth = cover - massing(fields.masses, at.position, 19);
    if (depth < 0)
        return;
    ModelKind kind = patchStream(fields.kinds, at.position, 11).pick(style.shrubs);
    if (at.is(Terrain::Hill) && patchStream(fields.bamboo, at.position, 14).chance(0.5))
        kind = ModelKind::Juniper;
    else if (at.has(Attribute::Shrubs) && at.is(Terrain::Land) && !at.inView &&
             massing(fields.bamboo, at.position, 34) < style.bamboo)
        kind = ModelKind::Bamboo;
    // A mass is tallest in its middle.
    planter.plant(kind, at.position, random, {.scale = 1.05 + std::min(depth, 0.35), .keeps = 0.34});
}

/// Clipped balls line the way to each building.
void lineApproach(Planter& planter, const Building& building) {
    for (const Station& station : stationsAlong(building.approach, 2.4, 1.5)) {
        Random random = streamAt(planter.stream("approaches"), station.position);
        const Point aside = leftOf(station.direction) * (building.approachWidth / 2 + 1.1);
        for (const Point position : {station.position + aside, station.position - aside})
            planter.plant(ModelKind::Box, position, random);
    }
}

} // namespace

void placeRocks(Planter& planter) {
    const Random fields = planter.stream("outcrops");
    planter.scatter("rocks", {9, 27, 1}, [&](const Locale& at, Random& random) {
        const double chance = rockiness(planter, at);
        if (chance > 0 && random.chance(chance * 2 * massing(fields, at.position, 35)))
            pileRocks(planter, at.position, random);
    });
}

void plantShrubs(Planter& planter) {
    for (const Building& building : planter.plan().buildings)
        lineApproach(planter, building);
    const ShrubFields fields{planter.stream("shrub masses"), planter.stream("shrub kinds"), planter.stream("bamboo")};
    planter.scatter("shrubs", planter.loose(2.2, 0.6), [&](const Locale& at, Random& random) {
        if (at.isSoil())
            plantShrub(planter, fields, at, random);
    });
}

} // namespace greensward
