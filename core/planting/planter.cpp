#include "core/planting/planter.h"

#include "core/base/limits.h"
#include "core/design/catalogue.h"
#include "core/planting/specimen.h"
#include "core/scene/paving.h"

#include <algorithm>
#include <cmath>

namespace greensward {
namespace {

/// Up to this area the densest planting stays well under the limit on models.
constexpr double fullyPlantedSquareMetres = 7e6;
constexpr double trunkRoomMetres = 1.5;
constexpr double trunkRadiusMetres = 0.5;
/// Crowns keep this much further from a roof than from each other.
constexpr double eavesMetres = 3;
constexpr double leastRoomMetres = 0.72;
constexpr int visitsBetweenChecks = 4096;

Box siteBox(const Relief& relief) {
    return {Point(0), relief.ground.extent};
}

/// How near a path, shore or wall the middle of a plant may come.
double roomFor(const Model& model, Category category, double stature) {
    if (category == Category::Tree && model.kind != ModelKind::Bamboo)
        return std::max(stature * trunkRoomMetres, 0.33 * model.length);
    return std::max(leastRoomMetres, 0.45 * model.length);
}

} // namespace

Planter::Planter(const ParkBrief& brief, const ParkPlan& plan, const Relief& relief, const Progress& progress)
    : brief_(brief), plan_(plan), relief_(relief), progress_(progress), paving_(pavingOf(plan)),
      survey_(plan, paving_, relief.ground.extent),
      widening_(std::sqrt(std::max(1.0, extent().x * extent().y / fullyPlantedSquareMetres))),
      obstacles_(siteBox(relief), 4), kerbs_(siteBox(relief), 4), crowns_(siteBox(relief), 8),
      undergrowth_(siteBox(relief), 3) {
    obstacles_.addOutline(plan.site);
    for (const Region& region : plan.regions) {
        regionBounds_.push_back(boundsOf(region.shape.outer));
        if (region.terrain == Terrain::Water)
            obstacles_.addOutline(region.shape);
    }
    for (const Polygon& shape : paving_)
        kerbs_.addOutline(shape);
    for (const Path& path : plan.paths)
        obstacles_.addLine(path.line, path.width / 2);
    for (const Spot& spot : plan.spots)
        obstacles_.addDisc(spot.position, spot.radius);
    for (const Building& building : plan.buildings)
        obstacles_.addLine(building.approach, building.approachWidth / 2);
}

bool Planter::isFormal() const {
    return formality() >= formalPlantingFrom;
}

bool Planter::isFull() const {
    return static_cast<std::int64_t>(structures_.size() + plants_.size()) >= limits::models;
}

const Region* Planter::regionAt(Point point) const {
    for (std::size_t i = 0; i < plan_.regions.size(); ++i)
        if (regionBounds_[i].contains(point) && contains(plan_.regions[i].shape, point))
            return &plan_.regions[i];
    return nullptr;
}

double Planter::surfaceAt(Point point) const {
    const Region* region = regionAt(point);
    return region != nullptr && region->terrain == Terrain::Water ? region->waterLevel : groundAt(point);
}

const Region* Planter::regionWithRoom(Point point, double room) const {
    if (!obstacles_.isClear(point, room))
        return nullptr;
    // With no shore or boundary between the point and its sample, the survey is right about the element.
    if (room < survey_.tolerance() && !obstacles_.isClear(point, survey_.tolerance()))
        return regionAt(point);
    const Zone* zone = survey_.zoneAt(point);
    return zone != nullptr ? &plan_.regions[zone->region] : nullptr;
}

bool Planter::isOffPaving(Point point, double room) const {
    const std::optional<Locale> locale = survey_.at(point);
    return locale && locale->toPath > 0 && kerbs_.isClear(point, room);
}

void Planter::scatter(std::string_view rule, Lattice lattice,
                      const std::function<void(const Locale&, Random&)>& visit) {
    lattice.spacing *= widening_ * survey_.stature();
    // Rows lie evenly on both hands of a formal park's axis.
    if (lattice.degrees == 0)
        lattice.origin = Point(extent().x / 2, 0) + lattice.spacing / 2;
    int visits = 0;
    forEachPoint(lattice, siteBox(relief_), stream(rule), [&](Point point, Random& random) {
        if (++visits % visitsBetweenChecks == 0)
            progress_.check();
        if (const std::optional<Locale> locale = survey_.at(point))
            visit(*locale, random);
    });
}

Lattice Planter::loose(double spacing, double jitter) const {
    constexpr double offAxisDegrees = 27;
    if (isFormal())
        return {spacing, 0, jitter * (1 - formality()) / 2};
    return {spacing, offAxisDegrees, jitter};
}

void Planter::build(const Model& model) {
    if (isFull())
        return;
    structures_.push_back(model);
    obstacles_.addBlock(model.position(), model.rotation, model.length, model.width);
    if (categoryOf(model.kind) == Category::Building)
        crowns_.addBlock(model.position(), model.rotation, model.length + eavesMetres, model.width + eavesMetres);
    if (model.kind == ModelKind::Fountain)
        crowns_.addDisc(model.position(), model.length);
}

std::optional<Point> Planter::twinOf(Point point) const {
    constexpr double samePathMetres = 2.5;
    constexpr float farFromPathMetres = 12;
    if (!isFormal())
        return std::nullopt;
    const Point twin(extent().x - point.x, point.y);
    const std::optional<Locale> here = survey_.at(point);
    const std::optional<Locale> there = survey_.at(twin);
    if (!here || !there || !there->is(here->zone->terrain) || !there->has(here->zone->attribute))
        return std::nullopt;
    const bool speciesAreMapped = here->has(Attribute::Trees) && !brief_.planting.species.empty();
    const float difference = std::min(here->toPath, farFromPathMetres) - std::min(there->toPath, farFromPathMetres);
    return speciesAreMapped || std::abs(difference) > samePathMetres ? std::nullopt : std::optional(twin);
}

bool Planter::placeWithTwin(Model model, double radius, const std::function<bool(const Model&)>& place) {
    const std::optional<Point> twin = twinOf(model.position());
    if (!twin)
        return place(model);
    if (std::abs(twin->x - model.x) < 2 * radius) {
        model.x = static_cast<float>(extent().x / 2);
        return place(model);
    }
    if (twin->x < model.x || !place(model))
        return false;
    model.x = static_cast<float>(twin->x);
    model.rotation = std::fmod(540 - model.rotation, 360.0F);
    place(model);
    return true;
}

bool Planter::furnish(ModelKind kind, Point position, double degrees, double scale) {
    const Model model = standardModel(kind, position, degrees, scale);
    // Statues belong to their hall, which may have no twin.
    if (kind == ModelKind::Statue)
        return placeFurniture(model);
    return placeWithTwin(model, model.width / 2, [&](const Model& each) { return placeFurniture(each); });
}

bool Planter::placeFurniture(Model model) {
    const Point position = model.position();
    const Point halfWidth = leftOf(directionOf(model.rotation)) * (std::max(model.width - model.length, 0.0F) / 2.0);
    for (const Point point : {position, position - halfWidth, position + halfWidth}) {
        const Region* region = regionWithRoom(point, model.length / 2);
        if (region == nullptr || region->terrain == Terrain::Water)
            return false;
    }
    model.z = static_cast<float>(groundAt(position));
    build(model);
    return true;
}

bool Planter::plant(ModelKind kind, Point position, Random& random, const Fit& fit) {
    Model model = specimenOf(kind, position, random, fit.scale, fit.variety);
    if (model.length > fit.widestMetres)
        model.length = model.width = static_cast<float>(fit.widestMetres * (1 - 0.15 * fit.variety * random.uniform()));
    const auto stature =
        static_cast<float>(categoryOf(kind) == Category::Tree ? survey_.stature() : std::sqrt(survey_.stature()));
    model.height *= stature;
    model.length *= stature;
    model.width *= stature;
    return placeWithTwin(model, fit.keeps * model.length / 2, [&](const Model& each) { return placePlant(each, fit); });
}

bool Planter::placePlant(Model model, const Fit& fit) {
    const Category category = categoryOf(model.kind);
    const Point position = model.position();
    Clearance& layer = category == Category::Tree ? crowns_ : undergrowth_;
    const double own = fit.keeps * model.length / 2;
    if (isFull() || !layer.isClear(position, own))
        return false;
    const double room =
        fit.roomMetres ? *fit.roomMetres * survey_.stature() : roomFor(model, category, survey_.stature());
    const Region* region = regionWithRoom(position, room);
    if (region == nullptr || !isOffPaving(position, room))
        return false;
    const bool wet = region->terrain == Terrain::Water;
    if (category != Category::Rock && wet != (category == Category::Aquatic))
        return false;
    const double ground = groundAt(position);
    if (!wet && brief_.site.dem.empty() && ground < relief_.waterLevel)
        return false;
    if (category == Category::Tree) {
        if (!undergrowth_.isClear(position, trunkRadiusMetres))
            return false;
        undergrowth_.addDisc(position, trunkRadiusMetres);
    }
    model.z = static_cast<float>(wet ? region->waterLevel : ground);
    layer.addDisc(position, own);
    plants_.push_back(model);
    return true;
}

bool Planter::plantHedge(Point from, Point to) {
    Model model = standardModel(ModelKind::Hedge, (from + to) * 0.5, degreesOf(to - from));
    for (const Point point : {from, model.position(), to}) {
        const Region* region = regionWithRoom(point, model.width / 2);
        if (isFull() || region == nullptr || region->terrain == Terrain::Water || !isOffPaving(point, model.width / 2))
            return false;
    }
    model.length = static_cast<float>(glm::distance(from, to));
    model.z = static_cast<float>(groundAt(model.position()));
    model.rise = static_cast<float>(groundAt(to) - groundAt(from));
    undergrowth_.addLine(std::array{from, to}, model.width / 2);
    plants_.push_back(model);
    return true;
}

std::vector<Model> Planter::finished() {
    structures_.insert(structures_.end(), plants_.begin(), plants_.end());
    return std::move(structures_);
}

} // namespace greensward
