#include "core/base/polygon_ops.h"
#include "core/design/catalogue.h"
#include "core/planting/rules.h"
#include "core/scene/cover.h"
#include "core/scene/panels.h"

#include <algorithm>
#include <cmath>

namespace greensward {
namespace {

constexpr double hedgeInsetMetres = 0.55;
constexpr double hedgePieceMetres = 3;

void hedgeRound(Planter& planter, const Ring& ring) {
    constexpr double toleranceMetres = 0.2;
    constexpr double shortestMetres = 0.5;
    const Polyline line = simplified(closed(ring), toleranceMetres);
    for (std::size_t i = 1; i < line.size(); ++i) {
        if (glm::distance(line[i - 1], line[i]) < shortestMetres)
            continue;
        const Polyline joints = resampled(std::span(line).subspan(i - 1, 2), hedgePieceMetres);
        for (std::size_t j = 1; j < joints.size(); ++j)
            planter.plantHedge(joints[j - 1], joints[j]);
    }
}

/// A hedge frames rows of one kind of plant.
void plantBed(Planter& planter, const Polygon& bed) {
    constexpr double shrubBeds = 0.25;
    const Point middle = centroidOf(bed);
    Random random = streamAt(planter.stream("beds"), middle);
    const ModelKind kind = random.chance(shrubBeds) ? ModelKind::Azalea : random.pick(planter.style().flowers);
    const double spacing = 1.1 * catalogueEntry(kind).spacing / std::sqrt(std::min(planter.abundance(), 1.3));
    for (const Polygon& inside : buffered({&bed, 1}, -hedgeInsetMetres)) {
        hedgeRound(planter, inside.outer);
        forEachPoint({spacing, grainOf(bed), 0, middle}, boundsOf(inside.outer), random, [&](Point point, Random& own) {
            if (contains(inside, point))
                planter.plant(kind, point, own, {.keeps = 0.5});
        });
    }
}

/// Now and then a lawn panel has one small tree in its middle.
void plantLawnPanel(Planter& planter, const Polygon& panel) {
    constexpr double leastSquareMetres = 90;
    const Point middle = centroidOf(panel);
    Random random = streamAt(planter.stream("panels"), middle);
    const ModelKind kind = patchStream(planter.stream("panel trees"), middle, 120).pick(planter.style().ornamentals);
    if (areaOf(panel) > leastSquareMetres && contains(panel, middle) && random.chance(0.45 * planter.abundance()))
        planter.plant(kind, middle, random, {.variety = matchedSet});
}

/// Rows along the plaza's grain, of the trees at the places that `wanted` accepts.
void plantRows(Planter& planter, const Zone& zone, ModelKind kind, double spacing,
               const std::function<bool(const Locale&)>& wanted) {
    const Lattice rows{spacing, grainOf(planter.plan().regions[zone.region].shape), 0, centroidOf(zone.shape)};
    forEachPoint(rows, boundsOf(zone.shape.outer), planter.stream("rows"), [&](Point point, Random& random) {
        const std::optional<Locale> locale = planter.survey().at(point);
        if (locale && locale->zone == &zone && wanted(*locale))
            planter.plant(kind, point, random,
                          {.keeps = 0.5, .widestMetres = 0.92 * spacing, .variety = matchedSet, .roomMetres = 2});
    });
}

/// A square too large to stand empty has blocks of four trees, far apart and well out from its sides.
void plantShadeBlocks(Planter& planter, const Zone& zone, double spacing) {
    constexpr double pitchMetres = 30;
    const double grain = grainOf(planter.plan().regions[zone.region].shape);
    const ModelKind kind = planter.style().avenues.front();
    const Lattice blocks{std::max(pitchMetres, 3.5 * spacing), grain, 0, centroidOf(zone.shape)};
    forEachPoint(blocks, boundsOf(zone.shape.outer), planter.stream("shade"), [&](Point middle, Random& random) {
        const std::optional<Locale> at = planter.survey().at(middle);
        if (!at || at->zone != &zone || at->toEdge < 2 * spacing || at->toPath < 1.2 * spacing ||
            !planter.hasOpenSky(middle, 1.1 * spacing))
            return;
        for (const Point corner : rectangle(middle, grain, 0.85 * spacing, 0.85 * spacing))
            planter.plant(kind, corner, random, {.keeps = 0.5, .widestMetres = 0.92 * spacing, .variety = matchedSet});
    });
}

void plantPlaza(Planter& planter, const Zone& zone) {
    constexpr double rowMetres = 8.5;
    constexpr double leastRoomMetres = 4;
    Random random = streamAt(planter.stream("plazas"), centroidOf(zone.shape));
    const double spacing = rowMetres / std::pow(planter.abundance(), 0.35);
    if (zone.attribute == Attribute::Trees) {
        plantRows(planter, zone, random.pick(planter.style().avenues), spacing,
                  [](const Locale& at) { return at.toEdge > 1.5; });
        return;
    }
    const std::optional<Locale> heart = planter.survey().heartOf(zone);
    if (zone.attribute == Attribute::Open && heart && heart->toPath > leastRoomMetres)
        planter.plant(random.pick(planter.style().specimens), heart->position, random, {.scale = 1.15});
    if (zone.attribute == Attribute::Open)
        plantShadeBlocks(planter, zone, spacing);
    // A frame of small trees gives an open square its walls.
    plantRows(planter, zone, random.pick(planter.style().ornamentals), spacing, [&](const Locale& at) {
        const double toRim = std::min(at.toEdge, at.toBoundary);
        return !at.inView && toRim > 2 && toRim < 2 + 0.8 * spacing && at.toShore > spacing + 2 && at.toPath > 3;
    });
}

} // namespace

void plantPaving(Planter& planter) {
    for (const Panel& panel : panelsOf(planter.plan()))
        (panel.bed ? plantBed : plantLawnPanel)(planter, panel.shape);
    for (const Zone& zone : planter.plan().zones)
        if (zone.terrain == Terrain::Paved && zone.attribute != Attribute::Grass && zone.attribute != Attribute::Shrubs)
            plantPlaza(planter, zone);
}

} // namespace greensward
