#include "core/planting/rules.h"

#include <algorithm>

namespace greensward {
namespace {

constexpr double lampSpacingMetres = 28;
constexpr double benchSpacingMetres = 24;
constexpr double benchSetbackMetres = 0.55;
constexpr double fountainRoomMetres = 7;

/// A pair of statues flanks the way up to a hall.
void flankWithStatues(Planter& planter, const Building& building) {
    constexpr double aheadMetres = 2.8;
    constexpr double asideMetres = 1.7;
    const Model& hall = building.model;
    const Point ahead = directionOf(hall.rotation);
    const Point front = hall.position() + ahead * (hall.length / 2 + aheadMetres);
    const Point aside = leftOf(ahead) * (building.approachWidth / 2 + asideMetres);
    for (const Point position : {front + aside, front - aside})
        planter.furnish(ModelKind::Statue, position, hall.rotation);
}

/// Benches ring a spot and face its middle, but leave the view open.
void furnishSpot(Planter& planter, const Spot& spot) {
    constexpr int places = 8;
    const std::optional<Point> view = planter.survey().bestView(spot.position);
    for (int place = 0; place < places; ++place) {
        const Point outward = directionOf((view ? degreesOf(*view) : 0) + 360.0 * place / places);
        if (!view || glm::dot(outward, *view) < 0.5)
            planter.furnish(ModelKind::Bench, spot.position + outward * (spot.radius + benchSetbackMetres),
                            degreesOf(-outward));
    }
}

/// A bench stands on the side of the path from which one looks across it to water or an open lawn.
void placeBench(Planter& planter, const Path& path, const Station& station, Random random) {
    constexpr double lookMetres = 16;
    for (const double side : {-1.0, 1.0}) {
        const Point facing = leftOf(station.direction) * side;
        const std::optional<Locale> seen = planter.survey().at(station.position + facing * lookMetres);
        const double chance = !seen ? 0 : seen->is(Terrain::Water) ? 0.7 : seen->has(Attribute::Open) ? 0.25 : 0.04;
        const Point position = station.position - facing * (path.width / 2 + benchSetbackMetres);
        if (random.chance(chance) && planter.furnish(ModelKind::Bench, position, degreesOf(facing)))
            return;
    }
}

void furnishPath(Planter& planter, const Path& path) {
    constexpr double lampSetbackMetres = 0.5;
    constexpr double endMarginMetres = 8;
    if (path.kind == PathKind::Primary) {
        double side = 1;
        for (const Station& station : stationsAlong(path.line, lampSpacingMetres, endMarginMetres)) {
            const Point outward = leftOf(station.direction) * (side = -side);
            planter.furnish(ModelKind::Lamp, station.position + outward * (path.width / 2 + lampSetbackMetres),
                            degreesOf(-outward));
        }
    }
    if (!path.steps)
        for (const Station& station : stationsAlong(path.line, benchSpacingMetres, 1.5 * endMarginMetres))
            placeBench(planter, path, station, streamAt(planter.stream("benches"), station.position));
}

/// The middle of an open plaza has a fountain with benches round it; in a Chinese garden it is left to a tree.
void furnishPlaza(Planter& planter, const Zone& zone) {
    constexpr double benchRingMetres = 5.6;
    constexpr double largestScale = 2;
    const std::optional<Locale> heart = planter.survey().heartOf(zone);
    const double room =
        heart ? planter.survey().stature() * std::min({heart->toEdge, heart->toPath, heart->toBoundary}) : 0;
    const double scale = std::clamp(0.7 * room / fountainRoomMetres, 1.0, largestScale);
    if (room < fountainRoomMetres)
        return;
    const Point twin = planter.twinOf(heart->position).value_or(heart->position);
    const Point middle = twin.x < heart->position.x ? twin : heart->position;
    if (!planter.furnish(ModelKind::Fountain, middle, 0, scale))
        return;
    for (const double degrees : {45, 135, 225, 315})
        planter.furnish(ModelKind::Bench, middle - directionOf(degrees) * (benchRingMetres * scale), degrees);
}

} // namespace

void furnishPark(Planter& planter) {
    const ParkPlan& plan = planter.plan();
    for (const Building& building : plan.buildings)
        if (building.model.kind == ModelKind::Hall || building.model.kind == ModelKind::Orangery)
            flankWithStatues(planter, building);
    for (const Zone& zone : plan.zones)
        if (zone.terrain == Terrain::Paved && zone.attribute == Attribute::Open &&
            *planter.brief().style != ParkStyle::Chinese)
            furnishPlaza(planter, zone);
    for (const Spot& spot : plan.spots)
        furnishSpot(planter, spot);
    for (const Path& path : plan.paths)
        if (!path.bridge)
            furnishPath(planter, path);
}

} // namespace greensward
