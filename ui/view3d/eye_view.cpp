#include "core/design/catalogue.h"
#include "core/mesh/shapes.h"
#include "ui/view3d/sunlight.h"
#include "ui/view3d/viewpoints.h"

#include <algorithm>

namespace greensward::ui {
namespace {

constexpr int bearings = 72;
constexpr int halfViewBearings = 7;
constexpr int standsOnWalk = 260;
constexpr int standsInForest = 2000;
constexpr float sightMetres = 170;
constexpr float sightStepMetres = 1.5F;
constexpr float postRadiusMetres = 0.9F;

enum class Cover : std::uint8_t { Outside, Grass, Paving, Water, Flowers, Post, Thicket, Tree, Bridge, Building };

/// What stands on the ground, as a raster.
class CoverMap {
public:
    explicit CoverMap(const PreparedScene& scene)
        : sampling_(Sampling::over(scene.landform->surface.extent, scene.design->isPark() ? 512 : 2048)),
          cells_(sampling_.columns, sampling_.rows) {
        const Design& design = *scene.design;
        fillPolygon(cells_, sampling_.extent, scene.landform->outline, Cover::Grass);
        if (design.plan)
            for (const Region& region : design.plan->regions)
                if (region.terrain == Terrain::Water || region.terrain == Terrain::Paved)
                    fillPolygon(cells_, sampling_.extent, region.shape,
                                region.terrain == Terrain::Water ? Cover::Water : Cover::Paving);
        if (design.models)
            // Structures come first in the list, and must not be painted over.
            for (auto model = design.models->rbegin(); model != design.models->rend(); ++model)
                mark(*model);
    }

    Cover at(Point point) const {
        return Box{{0, 0}, sampling_.extent}.contains(point) ? cells_[sampling_.cellAt(point)] : Cover::Outside;
    }

private:
    void mark(const Model& model) {
        const Category category = categoryOf(model.kind);
        Cover cover = model.height > 1.3F ? Cover::Thicket : Cover::Flowers;
        if (category == Category::Tree)
            cover = Cover::Tree;
        else if (category == Category::Building || category == Category::Bridge)
            cover = category == Category::Building ? Cover::Building : Cover::Bridge;
        else if (category == Category::Furniture || category == Category::Statue)
            cover = Cover::Post;
        else if (category == Category::Wall || category == Category::Gate)
            cover = Cover::Outside;
        cells_[sampling_.cellAt(model.position())] = cover;
        if (cover == Cover::Post)
            fillPolygon(cells_, sampling_.extent, {circle(model.position(), postRadiusMetres, 8), {}}, cover);
        // A willow's curtain hangs to the eyes at the very rim of its crown.
        const double spread = model.kind == ModelKind::Willow ? 1.3 : 0.8;
        if (model.length > 2 * sampling_.spacing().x)
            fillPolygon(cells_, sampling_.extent,
                        {rectangle(model.position(), model.rotation, spread * model.length, spread * model.width), {}},
                        cover);
    }

    Sampling sampling_;
    Grid<Cover> cells_;
};

/// What one line of sight shows, each from 0 to 1.
struct Sight {
    float depth = 0;
    float water = 0;
    float flowers = 0;
    float paving = 0;
    float feature = 0;
    float backdrop = 0;
    float vista = 0; ///< Wooded slopes that show over the nearest trees.
    float blocked = 0;
    float post = 0; ///< A lamp or a bench that looms.
};

/// How far the canopy beyond rises, in the picture, over the trees that stand `metres` away.
float vistaOver(const CoverMap& map, const HeightField& surface, Vec3 eye, Vec3 way, float metres) {
    constexpr float canopyMetres = 18;
    constexpr float furthestMetres = 900;
    const auto slopeAt = [&](float range) {
        return (static_cast<float>(surface.at(Point(eye + way * range))) + canopyMetres - eye.z) / range;
    };
    const float near = slopeAt(metres);
    float highest = near;
    for (float range = metres + 120; range < furthestMetres && map.at(Point(eye + way * range)) != Cover::Outside;
         range *= 1.3F)
        highest = std::max(highest, slopeAt(range));
    return std::min(1.0F, 9 * (highest - near));
}

Sight look(const CoverMap& map, const PreparedScene& scene, Vec3 eye, float radians) {
    const HeightField& surface = scene.landform->surface;
    // In a forest the trees are the subject, and are seen from nearer.
    const float bestMetres = scene.design->isPark() ? 75 : 32;
    Sight sight;
    float skyline = -0.4F; // The slope of the bottom of the picture; then of the highest ground so far.
    const Vec3 way = heading(radians);
    for (float metres = sightStepMetres; metres < sightMetres; metres += sightStepMetres) {
        const Point point(eye + way * metres);
        const Cover cover = map.at(point);
        const float slope = (static_cast<float>(surface.at(point)) - eye.z) / metres;
        const float shown = std::max(0.0F, slope - skyline);
        if (cover == Cover::Outside || cover >= Cover::Thicket) {
            sight.feature = cover >= Cover::Bridge && slope + 2 / metres > skyline
                                ? glm::smoothstep(10.0F, 22.0F, metres) *
                                      std::min(1.0F, (cover == Cover::Building ? 45 : 20) / metres)
                                : 0;
            sight.backdrop = cover == Cover::Outside ? 0 : std::min(1.0F, bestMetres / metres);
            if (cover == Cover::Tree && !scene.design->isPark() && metres > bestMetres)
                sight.vista = vistaOver(map, surface, eye, way, metres);
            sight.blocked = glm::smoothstep(cover == Cover::Building ? 30.0F : 16.0F, 4.0F, metres);
            break;
        }
        if (cover == Cover::Post)
            sight.post = std::max(sight.post, glm::smoothstep(16.0F, 5.0F, metres));
        if (shown > 0)
            sight.depth = std::min(1.0F, metres / bestMetres);
        sight.water += cover == Cover::Water ? 9 * shown : 0;
        sight.flowers += cover == Cover::Flowers ? 8 * shown : 0;
        sight.paving += cover == Cover::Paving ? 2.5F * shown : 0;
        skyline = std::max(skyline, slope);
    }
    return sight;
}

float meritOf(const std::array<Sight, bearings>& sights, int middle) {
    Sight mean;
    for (int turn = -halfViewBearings; turn <= halfViewBearings; ++turn) {
        const Sight& sight = sights[(middle + turn + bearings) % bearings];
        const float central = 1 - std::abs(shareOf(turn, halfViewBearings + 1));
        const float weight = central / (halfViewBearings + 1);
        mean.depth += weight * sight.depth;
        mean.water += weight * std::min(sight.water, 1.0F);
        mean.flowers += weight * sight.flowers;
        mean.paving += weight * sight.paving;
        mean.backdrop += weight * sight.backdrop;
        mean.vista += weight * sight.vista;
        mean.blocked += weight * central * sight.blocked;
        mean.post = std::max(mean.post, sight.post);
        mean.feature = std::max(mean.feature, sight.feature * std::min(1.0F, 2 * central));
    }
    return mean.depth + 2.2F * std::sqrt(mean.water) + std::min(mean.flowers, 0.5F) + 1.8F * mean.feature +
           mean.backdrop + 1.6F * mean.vista - 0.8F * mean.paving - 5 * mean.blocked - 1.2F * mean.post;
}

/// Evenly along the walk; or, where there are no paths, evenly over the site.
Camera standAt(const PreparedScene& scene, int stand) {
    if (scene.design->plan)
        return scene.route->cameraAt(scene.route->length() * shareOf(stand, standsOnWalk));
    const HeightField& surface = scene.landform->surface;
    const Point point =
        surface.extent * (0.05 + 0.9 * Point(shareOf(stand, standsInForest), glm::fract(stand * std::numbers::phi)));
    return {Vec3(point, surface.at(point) + eyeHeightMetres), 0, 0.06F, 0};
}

} // namespace

Camera bestEyeView(const PreparedScene& scene) {
    const CoverMap map(scene);
    const Vec3 toSun = sunlightOf({}).toSun;
    Camera best = scene.route->cameraAt(0);
    float greatest = std::numeric_limits<float>::lowest();
    for (int stand = 0; stand < (scene.design->plan ? standsOnWalk : standsInForest); ++stand) {
        Camera camera = standAt(scene, stand);
        const Vec3 along = heading(camera.yaw);
        std::array<Sight, bearings> sights;
        for (int bearing = 0; bearing < bearings; ++bearing)
            sights[bearing] = look(map, scene, camera.eye, fullTurn * shareOf(bearing, bearings));
        for (int bearing = 0; bearing < bearings; ++bearing) {
            camera.yaw = fullTurn * shareOf(bearing, bearings);
            const Vec3 way = heading(camera.yaw);
            // A path that leads into the picture gives it depth.
            const float leading = glm::smoothstep(0.6F, 0.9F, std::abs(glm::dot(way, along)));
            const float merit = meritOf(sights, bearing) + 0.9F * leading - 1.2F * std::max(0.0F, glm::dot(way, toSun));
            if (merit > greatest) {
                greatest = merit;
                best = camera;
            }
        }
    }
    return best;
}

} // namespace greensward::ui
