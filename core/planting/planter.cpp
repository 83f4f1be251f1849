#include "core/planting/planter.h"

#include "core/base/limits.h"
#include "core/design/catalogue.h"
#include "core/planting/specimen.h"

#include <algorithm>
#include <cmath>

namespace greensward {
namespace {

constexpr double formalFrom = 0.6;
/// Up to this area the densest planting stays well under the limit on models.
constexpr double fullyPlantedSquareMetres = 7e6;
constexpr double trunkRoomMetres = 1.5;
constexpr double trunkRadiusMetres = 0.5;
/// Of a crown's radius, the part that must stay off a roof.
constexpr double crownOffRoof = 0.75;
constexpr double leastRoomMetres = 0.72;
constexpr int visitsBetweenChecks = 4096;

Box siteBox(const Relief& relief) {
    return {Point(0), relief.ground.extent};
}

/// How near a path, shore or wall the middle of a plant may come.
double roomFor(const Model& model, Category category) {
    if (category == Category::Tree && model.kind != ModelKind::Bamboo)
        return std::max(trunkRoomMetres, 0.33 * model.length);
    return std::max(leastRoomMetres, 0.45 * model.length);
}

} // namespace

Planter::Planter(const ParkBrief& brief, const ParkPlan& plan, const Relief& relief, const Progress& progress)
    : brief_(brief), plan_(plan), relief_(relief), progress_(progress), survey_(plan, relief.ground.extent),
      widening_(std::sqrt(std::max(1.0, extent().x * extent().y / fullyPlantedSquareMetres))),
      obstacles_(siteBox(relief), 4), crowns_(siteBox(relief), 8), undergrowth_(siteBox(relief), 3) {
    obstacles_.addOutline(plan.site);
    for (const Region& region : plan.regions) {
        regionBounds_.push_back(boundsOf(region.shape.outer));
        if (region.terrain == Terrain::Water)
            obstacles_.addOutline(region.shape);
    }
    // Junctions are paved out to a fillet, which a disc at each end of a stretch covers.
    constexpr double filletReachMetres = 1.9;
    for (const Path& path : plan.paths) {
        obstacles_.addLine(path.line, path.width / 2);
        for (const Point end : {path.line.front(), path.line.back()})
            obstacles_.addDisc(end, path.width / 2 + filletReachMetres);
    }
    for (const Spot& spot : plan.spots)
        obstacles_.addDisc(spot.position, spot.radius);
    for (const Building& building : plan.buildings)
        obstacles_.addLine(building.approach, building.approachWidth / 2);
}

bool Planter::isFormal() const {
    return formality() >= formalFrom;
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

void Planter::scatter(std::string_view rule, Lattice lattice,
                      const std::function<void(const Locale&, Random&)>& visit) {
    lattice.spacing *= widening_;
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
        return {spacing, 0, jitter * (1 - formality()) / 2, Point(spacing / 2)};
    return {spacing, offAxisDegrees, jitter};
}

void Planter::build(const Model& model) {
    if (isFull())
        return;
    structures_.push_back(model);
    obstacles_.addBlock(model.position(), model.rotation, model.length, model.width);
    if (categoryOf(model.kind) == Category::Building) {
        constexpr double apronMetres = 1.2;
        obstacles_.addBlock(model.position(), model.rotation, model.length + apronMetres, model.width + apronMetres);
        crowns_.addBlock(model.position(), model.rotation, model.length / crownOffRoof, model.width / crownOffRoof);
    }
    if (model.kind == ModelKind::Fountain)
        crowns_.addDisc(model.position(), model.length);
}

bool Planter::furnish(ModelKind kind, Point position, double degrees, double scale) {
    Model model = standardModel(kind, position, degrees, scale);
    const Point halfWidth = leftOf(directionOf(degrees)) * (std::max(model.width - model.length, 0.0F) / 2.0);
    for (const Point point : {position, position - halfWidth, position + halfWidth}) {
        const Region* region = regionWithRoom(point, model.length / 2);
        if (region == nullptr || region->terrain == Terrain::Water)
            return false;
    }
    model.z = static_cast<float>(groundAt(model.position()));
    build(model);
    return true;
}

bool Planter::plant(ModelKind kind, Point position, Random& random, const Fit& fit) {
    const Category category = categoryOf(kind);
    Model model = specimenOf(kind, position, random, fit.scale, fit.variety);
    if (model.length > fit.widestMetres)
        model.length = model.width = static_cast<float>(fit.widestMetres * (1 - 0.15 * fit.variety * random.uniform()));
    position = model.position();
    Clearance& layer = category == Category::Tree ? crowns_ : undergrowth_;
    const double own = fit.keeps * model.length / 2;
    if (isFull() || !layer.isClear(position, own))
        return false;
    const Region* region = regionWithRoom(position, fit.roomMetres.value_or(roomFor(model, category)));
    if (region == nullptr)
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
        if (isFull() || region == nullptr || region->terrain == Terrain::Water)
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
