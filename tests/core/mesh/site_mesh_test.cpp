#include "core/brief/examples.h"
#include "core/mesh/bridge_mesh.h"
#include "core/mesh/clip_mesh.h"
#include "core/mesh/model_mesh.h"
#include "core/mesh/site_meshes.h"
#include "core/mesh/terrain_mesh.h"
#include "core/pipeline/generate.h"
#include "tests/core/mesh/sample_park.h"

#include <gtest/gtest.h>
#include <map>
#include <numbers>

namespace greensward {
namespace {

/// Seen from above. Triangles that face down count against it.
double planArea(const Mesh& mesh) {
    double area = 0;
    for (std::size_t i = 0; i < mesh.indices.size(); i += 3) {
        const auto corner = [&](std::size_t offset) { return Point(mesh.vertices[mesh.indices[i + offset]].position); };
        area += cross(corner(1) - corner(0), corner(2) - corner(0)) / 2;
    }
    return area;
}

double worstError(const Mesh& mesh, const HeightField& ground) {
    double worst = 0;
    for (std::size_t i = 0; i < mesh.indices.size(); i += 3) {
        const auto corner = [&](std::size_t offset) { return mesh.vertices[mesh.indices[i + offset]].position; };
        const Vec3 centre = (corner(0) + corner(1) + corner(2)) / 3.0F;
        worst = std::max(worst, std::abs(centre.z - ground.at(Point(centre))));
    }
    return worst;
}

TEST(TerrainMesh, FollowsTheGroundWithFarFewerTrianglesThanAGrid) {
    const HeightField ground = sample::park().relief->ground;
    const Mesh mesh = TerrainMesher(ground).mesh(0.02F);
    EXPECT_NEAR(planArea(mesh), 160 * 100, 0.01);
    EXPECT_LT(worstError(mesh, ground), 3 * 0.02)
        << "errors add up over the levels; shadows allow for three times the tolerance";
    EXPECT_LT(mesh.triangles(), ground.samples.size() / 2);
}

TEST(TerrainMesh, HasNoCracks) {
    const Mesh mesh = TerrainMesher(sample::park().relief->ground).mesh(0.05F);
    std::map<std::pair<std::uint32_t, std::uint32_t>, int> uses;
    for (std::size_t i = 0; i < mesh.indices.size(); ++i)
        ++uses[std::minmax(mesh.indices[i], mesh.indices[i / 3 * 3 + (i + 1) % 3])];
    double open = 0;
    for (const auto& [edge, count] : uses)
        if (count != 2)
            open +=
                glm::distance(Point(mesh.vertices[edge.first].position), Point(mesh.vertices[edge.second].position));
    EXPECT_NEAR(open, 2 * (160 + 100), 0.01) << "only the outer edge is open";
}

TEST(TerrainMesh, KeepsToABudgetOfTriangles) {
    const TerrainMesher mesher(sample::park().relief->ground);
    EXPECT_GT(mesher.mesh(0.001F).triangles(), 10'000U);
    EXPECT_LT(mesher.mesh(mesher.toleranceWithin(0.001F, 3000)).triangles(), 3100U);
}

TEST(ClipMesh, CutsExactlyAlongAnOutlineWithAHole) {
    const HeightField ground = sample::park().relief->ground;
    const Polygon shape{{{10, 10}, {150, 10}, {150, 90}, {100, 90}, {100, 50}, {10, 50}},
                        {{{30, 20}, {30, 40}, {60, 20}}}};
    const Mesh mesh = clipMesh(TerrainMesher(ground).mesh(0.02F), std::array{shape});
    EXPECT_NEAR(planArea(mesh), 140 * 40 + 50 * 40 - 300, 0.05);
    EXPECT_LT(worstError(mesh, ground), 0.06);
}

TEST(SiteMeshes, TheWaterIsLevelAndCoversTheLake) {
    const Design design = sample::park();
    const Mesh water = waterMesh(design);
    EXPECT_NEAR(planArea(water), std::numbers::pi * 20 * 20, 2);
    EXPECT_EQ(boundsOf(water).low.z, sample::waterLevel);
    EXPECT_EQ(boundsOf(water).high.z, sample::waterLevel);
    const HeightField surface = surfaceOf(design);
    for (const Point point : circle(sample::lakeCentre, sample::lakeRadius - 1))
        EXPECT_NEAR(surface.at(point), sample::waterLevel, 0.01);
}

TEST(SiteMeshes, StepsClimbTheHillInEasyRisersAboveTheGround) {
    const Design design = sample::park();
    std::vector<float> treads;
    for (const Vertex& vertex : stepsMesh(design, design.relief->ground).vertices)
        if (vertex.normal.z > 0.9) {
            EXPECT_GT(vertex.position.z, design.relief->ground.at(Point(vertex.position)));
            treads.push_back(vertex.position.z);
        }
    ASSERT_FALSE(treads.empty());
    EXPECT_GT(treads.back() - treads.front(), 0.85 * sample::hillMetres);
    for (std::size_t i = 1; i < treads.size(); ++i)
        EXPECT_LT(treads[i] - treads[i - 1], 0.2);
}

void expectGrounded(const Model& model, const HeightField& surface) {
    const Point along = directionOf(model.rotation);
    if (model.kind == ModelKind::Bridge) {
        for (const float end : {-model.length / 2, model.length / 2})
            EXPECT_NEAR(deckLevel(model, end), surface.at(model.position() + along * double(end)), 0.12) << "bridge";
    } else if (categoryOf(model.kind) == Category::Building) {
        for (const Point corner : rectangle(model.position(), model.rotation, 0.85 * model.length, 0.85 * model.width))
            EXPECT_NEAR(surface.at(corner), model.z, 0.16) << nameOf(model.kind);
    } else {
        EXPECT_NEAR(surface.at(model.position()), model.z, 0.12)
            << nameOf(model.kind) << " at " << model.x << ", " << model.y;
    }
}

TEST(SiteMeshes, NothingFloatsOrSinksInTheExampleParksOrInTenOtherSeeds) {
    std::vector<Example> parks = allExamples();
    std::erase_if(parks, [](const Example& example) { return !std::holds_alternative<ParkBrief>(example.brief); });
    for (std::uint64_t seed = 1; seed <= 10; ++seed) {
        parks.push_back({"seed " + std::to_string(seed), {}, ParkBrief{}});
        setSeed(parks.back().brief, seed);
    }
    for (const Example& park : parks) {
        SCOPED_TRACE(park.name);
        const Design design = generate({park.brief});
        const HeightField surface = surfaceOf(design);
        for (const Model& model : *design.models)
            expectGrounded(model, surface);
    }
}

} // namespace
} // namespace greensward
