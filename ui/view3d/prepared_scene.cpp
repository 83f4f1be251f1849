#include "ui/view3d/prepared_scene.h"

#include "core/base/noise.h"
#include "core/base/parallel.h"
#include "core/base/random.h"
#include "core/design/catalogue.h"
#include "core/mesh/clip_mesh.h"
#include "core/mesh/site_meshes.h"
#include "core/mesh/terrain_mesh.h"
#include "core/scene/ground_texture.h"

#include <algorithm>
#include <bit>

namespace greensward::ui {
namespace {

constexpr float fineToleranceMetres = 0.015F;
constexpr float draftToleranceMetres = 0.05F;
constexpr std::size_t fineTriangles = 200'000;
constexpr std::size_t draftTriangles = 24'000;
constexpr double driftMetres = 260;
constexpr double lakeMarginMetres = 1.5;
constexpr int landscapeColourSide = 1024;
constexpr int largestColourSide = 4096;

Landform landformOf(const Design& design, const Progress& progress) {
    Landform land{outlineOf(design), surfaceOf(design)};
    const TerrainMesher mesher(land.surface);
    land.draftTolerance = mesher.toleranceWithin(draftToleranceMetres, draftTriangles);
    progress.check();
    land.draftTerrain = clipMesh(mesher.mesh(land.draftTolerance), std::array{land.outline});
    land.fineTerrain =
        clipMesh(mesher.mesh(mesher.toleranceWithin(fineToleranceMetres, fineTriangles)), std::array{land.outline});
    progress.check();
    land.lakes = waterMesh(design, lakeMarginMetres);
    land.works = plinthMesh(land.outline, land.surface, land.draftTolerance);
    land.bounds = boundsOf(land.works);
    land.bounds.high.z = std::max(land.bounds.high.z, boundsOf(land.fineTerrain).high.z);
    land.works.append(stepsMesh(design, land.surface));
    land.works.append(inlayMesh(design, land.fineTerrain));
    land.floorShade = floorShadeOf(land.outline, land.surface.extent);
    return land;
}

/// No two plants are quite the same green, and whole slopes are lusher or drier.
Vec3 tintOf(const Model& model) {
    const std::uint64_t bits = scramble(std::bit_cast<std::uint64_t>(std::array{model.y, model.x}));
    const float brightness = static_cast<float>(bits & 255U) / 255 - 0.5F;
    const float warmth = static_cast<float>((bits >> 8U) & 255U) / 255 - 0.5F;
    const auto dryness = static_cast<float>(fractalNoise(model.position() / driftMetres, 1, 2));
    return Vec3(1 + 0.2F * brightness + 0.12F * dryness) + Vec3(0.15F, 0.02F, -0.08F) * (warmth + dryness);
}

Crowd crowdOf(const Design& design) {
    Crowd crowd{
        .bridges = bridgesMesh(design), .top = std::numeric_limits<float>::lowest(), .extent = design.frame().extent()};
    if (!design.models)
        return crowd;
    for (const Model& model : *design.models) {
        crowd.top = std::max(crowd.top, model.z + 1.1F * model.height);
        if (model.kind == ModelKind::Bridge)
            continue;
        const Vec3 scale = scaleOf(model);
        crowd.spheres.emplace_back(model.x, model.y, model.z + model.height / 2,
                                   diameterOf(model.kind) / 2 * std::max({scale.x, scale.y, scale.z}));
        crowd.forms.push_back({model.kind, static_cast<std::uint8_t>(formOf(model, design.brief))});
        crowd.instances.push_back({{model.x, model.y, model.z},
                                   model.length > 0 ? model.rise / model.length : 0,
                                   scale,
                                   heading(glm::radians(model.rotation)),
                                   isPlant(model.kind) ? tintOf(model) : Vec3(1)});
    }
    return crowd;
}

Grid<Colour> coloursOf(const PreparedScene& scene, const Progress& progress) {
    const Frame& frame = scene.design->frame();
    const int cells = std::max(frame.columns, frame.rows);
    // A whole number of texels to a cell keeps the cells of a class map square.
    const int side = scene.showsClasses()
                         ? std::min(largestColourSide, cells * std::max(1, landscapeColourSide / cells))
                         : landscapeColourSide;
    return groundTexture(*scene.design, {.longSide = side, .season = scene.season, .paths = false}, progress);
}

} // namespace

float diameterOf(ModelKind kind) {
    constexpr double margin = 1.1;
    const CatalogueEntry& entry = catalogueEntry(kind);
    // A tree does not reach the corners of its box.
    const double across = entry.category == Category::Tree
                              ? std::max(entry.height, entry.length) + 0.1 * std::min(entry.height, entry.length)
                              : std::hypot(entry.height, entry.length, entry.width);
    return static_cast<float>(margin * across);
}

Bounds PreparedScene::bounds() const {
    Bounds all = landform->bounds;
    all.high.z = std::max(all.high.z, crowd->top);
    return all;
}

ScenePtr prepareScene(const DesignPtr& design, Season season, const ScenePtr& previous, const Progress& progress) {
    const Design* old = previous && previous->design->frame() == design->frame() ? previous->design.get() : nullptr;
    const bool samePlan = old != nullptr && old->plan == design->plan;
    const bool sameLand = samePlan && old->relief == design->relief;
    const bool sameModels = old != nullptr && old->models == design->models;
    PreparedScene scene = previous ? *previous : PreparedScene{};
    scene.design = design;
    scene.season = season;
    const auto shape = [&] {
        if (!sameLand)
            scene.landform = std::make_shared<Landform>(landformOf(*design, progress));
        if (sameLand && sameModels)
            return;
        scene.relief = std::make_shared<Grid<Colour>>(reliefMapOf(*design, scene.landform->surface, progress));
        scene.route = std::make_shared<WalkRoute>(*design, scene.landform->surface);
    };
    const auto paint = [&] {
        if (!samePlan)
            scene.edges = std::make_shared<EdgeMap>(edgeMapOf(*design, progress));
        if (!sameModels)
            scene.crowd = std::make_shared<Crowd>(crowdOf(*design));
        if (!sameLand || !sameModels || old->classes != design->classes || old->grids != design->grids ||
            previous->season != season)
            scene.colours = std::make_shared<Grid<Colour>>(coloursOf(scene, progress));
    };
    parallelFor(2, [&](std::size_t half) { half == 0 ? shape() : paint(); });
    return std::make_shared<PreparedScene>(std::move(scene));
}

} // namespace greensward::ui
