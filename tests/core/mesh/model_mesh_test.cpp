#include "core/mesh/bridge_mesh.h"
#include "core/mesh/model_mesh.h"
#include "tests/core/mesh/sample_park.h"

#include <gtest/gtest.h>

namespace greensward {
namespace {

Mesh fineMesh(ModelKind kind, Season season = Season::Summer) {
    return modelMesh(kind, 0, season, Detail::Fine);
}

bool has(const Mesh& mesh, Surface surface) {
    return std::ranges::any_of(mesh.vertices, [&](const Vertex& vertex) { return vertex.paint.surface == surface; });
}

bool isSound(const Mesh& mesh) {
    for (std::size_t i = 0; i < mesh.indices.size(); i += 3) {
        const Vertex& a = mesh.vertices.at(mesh.indices[i]);
        const Vertex& b = mesh.vertices.at(mesh.indices[i + 1]);
        const Vertex& c = mesh.vertices.at(mesh.indices[i + 2]);
        const float sum = glm::length(a.position + b.position + c.position) + glm::length(a.uv + b.uv + c.uv);
        const float normals = glm::length(a.normal) + glm::length(b.normal) + glm::length(c.normal);
        if (!std::isfinite(sum) || !(std::abs(normals - 3) < 0.01F) || a.paint.surface != b.paint.surface ||
            a.paint.surface != c.paint.surface)
            return false;
    }
    return !mesh.empty();
}

/// The mean distance of the foliage from the axis in each fifth of the height, over the height.
std::array<float, 5> silhouetteOf(const Mesh& mesh) {
    const float height = boundsOf(mesh).high.z;
    std::array<float, 5> sums{};
    std::array<float, 5> counts{};
    for (const Vertex& vertex : mesh.vertices)
        if (vertex.paint.surface >= firstFoliage) {
            const int band = std::clamp(int(5 * vertex.position.z / height), 0, 4);
            sums[band] += glm::length(glm::vec2(vertex.position)) / height;
            ++counts[band];
        }
    for (std::size_t band = 0; band < sums.size(); ++band)
        sums[band] = counts[band] > 20 ? sums[band] / counts[band] : 0;
    return sums;
}

TEST(ModelMesh, EveryKindIsSoundInEveryFormSeasonAndDetail) {
    for (const ModelKind kind : allOf<ModelKind>())
        for (int form = 0; form < formsPerKind; ++form)
            for (const Season season : allOf<Season>())
                for (const Detail detail : allOf<Detail>())
                    EXPECT_TRUE(isSound(modelMesh(kind, form, season, detail)))
                        << nameOf(kind) << ' ' << form << ' ' << nameOf(season) << ' ' << nameOf(detail);
}

TEST(ModelMesh, IsAboutTheSizeThatTheCatalogueGives) {
    for (const ModelKind kind : allOf<ModelKind>()) {
        if (kind == ModelKind::Bridge)
            continue;
        const Model model = sample::modelAt(kind, {});
        const Bounds bounds = boundsOf(fineMesh(kind));
        // The corners of a card of leaves are empty.
        const float slack = categoryOf(kind) <= Category::Aquatic ? 0.5F : 0.15F;
        EXPECT_NEAR(bounds.high.z / model.height, 1, slack) << nameOf(kind);
        EXPECT_NEAR((bounds.size().x + bounds.size().y) / (model.length + model.width), 1, slack) << nameOf(kind);
    }
}

TEST(ModelMesh, ReachesBelowItsBaseSoThatItCannotFloat) {
    for (const ModelKind kind : allOf<ModelKind>())
        for (const Detail detail : allOf<Detail>())
            EXPECT_LT(boundsOf(modelMesh(kind, 0, Season::Summer, detail)).low.z,
                      categoryOf(kind) == Category::Building ? -1 : -0.04)
                << nameOf(kind) << ' ' << nameOf(detail);
}

TEST(ModelMesh, EachLevelOfDetailHalvesATree) {
    for (const ModelKind kind : allOf<ModelKind>())
        if (categoryOf(kind) == Category::Tree) {
            const std::size_t medium = modelMesh(kind, 0, Season::Summer, Detail::Medium).triangles();
            EXPECT_LT(medium, 0.55 * fineMesh(kind).triangles()) << nameOf(kind);
            EXPECT_LT(modelMesh(kind, 0, Season::Summer, Detail::Coarse).triangles(), 0.6 * medium) << nameOf(kind);
        }
}

TEST(ModelMesh, TreesHaveTheSilhouettesOfTheirSpecies) {
    const auto spruce = silhouetteOf(fineMesh(ModelKind::Spruce));
    EXPECT_TRUE(std::ranges::is_sorted(spruce, std::greater{})) << "a spire, widest at the foot";
    EXPECT_EQ(silhouetteOf(fineMesh(ModelKind::Pine))[1], 0) << "a long bare trunk";
    EXPECT_GT(silhouetteOf(fineMesh(ModelKind::Willow))[0], 0.25) << "strands that hang to the ground";
    EXPECT_LT(std::ranges::max(silhouetteOf(fineMesh(ModelKind::Poplar))), 0.08) << "a column";
    EXPECT_GT(std::ranges::max(silhouetteOf(fineMesh(ModelKind::Oak))), 0.25) << "a broad crown";
}

TEST(ModelMesh, FollowsTheSeasons) {
    EXPECT_TRUE(has(fineMesh(ModelKind::Oak), Surface::LobedLeaves));
    EXPECT_FALSE(has(fineMesh(ModelKind::Oak, Season::Winter), Surface::LobedLeaves));
    EXPECT_TRUE(has(fineMesh(ModelKind::Spruce, Season::Winter), Surface::Frond));
    EXPECT_FALSE(has(fineMesh(ModelKind::Larch, Season::Winter), Surface::Frond));
    EXPECT_TRUE(has(fineMesh(ModelKind::Cherry, Season::Spring), Surface::Blossom));
    EXPECT_FALSE(has(fineMesh(ModelKind::Cherry), Surface::Blossom));
}

TEST(ModelMesh, SheltersAreLacqueredRedOnlyInAChineseGarden) {
    for (const ModelKind kind : {ModelKind::Pavilion, ModelKind::Lookout})
        for (const ParkStyle style : allOf<ParkStyle>()) {
            ParkBrief brief;
            brief.style = style;
            const Mesh mesh = modelMesh(kind, formOf({kind}, brief), Season::Summer, Detail::Fine);
            const bool red = std::ranges::any_of(mesh.vertices, [](const Vertex& vertex) {
                return vertex.paint.colour.red > 2 * vertex.paint.colour.green;
            });
            EXPECT_EQ(red, style == ParkStyle::Chinese) << nameOf(kind) << " in " << nameOf(style);
        }
}

TEST(ModelMesh, AWallIsShearedAlongItsSlopeAndStaysUpright) {
    const Model wall{ModelKind::Wall, 10, 20, 5, 90, 2, 8, 0.45F, 1};
    const auto placed = [&](Vec3 local) { return Vec3(transformOf(wall) * glm::vec4(local, 1)); };
    EXPECT_LT(glm::distance(placed({2, 0, 0}), Vec3(10, 24, 5.5)), 1e-4);
    EXPECT_LT(glm::distance(placed({-2, 0, 0}), Vec3(10, 16, 4.5)), 1e-4);
    EXPECT_LT(glm::distance(placed({2, 0, 2}), Vec3(10, 24, 7.5)), 1e-4);
}

TEST(BridgeMesh, TheDeckMeetsThePathAtBothEndsAndArchesBetween) {
    for (const float width : {2.6F, 4.6F}) {
        const Model bridge{ModelKind::Bridge, 0, 0, 1, 0, 0.8F, 20, width, 0.6F};
        EXPECT_FLOAT_EQ(deckLevel(bridge, -10), 1.5F);
        EXPECT_FLOAT_EQ(deckLevel(bridge, 10), 2.1F);
        EXPECT_GT(deckLevel(bridge, 0), 2.1F);
        const Mesh mesh = bridgeMesh(bridge);
        for (const Vec3 corner : {Vec3(-10, width / 2, 0.5), Vec3(10, -width / 2, 1.1)})
            EXPECT_TRUE(std::ranges::any_of(mesh.vertices, [&](const Vertex& vertex) {
                return glm::distance(vertex.position, corner) < 1e-3 && vertex.normal.z > 0.9;
            }));
    }
}

TEST(SurfaceTexture, FoliageKeepsItsCoverAsItShrinks) {
    const auto coverOf = [](const Grid<Colour>& texture) {
        return double(std::count_if(texture.begin(), texture.end(), [](Colour c) { return c.alpha >= 128; })) /
               texture.size();
    };
    for (const Surface surface : allOf<Surface>()) {
        const std::vector<Grid<Colour>> levels = mipmapsOf(textureOf(surface));
        EXPECT_EQ(coverOf(levels[0]) < 1, surface >= firstCutOut) << nameOf(surface);
        EXPECT_GT(coverOf(levels[3]), 0.85 * coverOf(levels[0])) << nameOf(surface);
    }
}

} // namespace
} // namespace greensward
