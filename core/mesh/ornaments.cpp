#include "core/mesh/recipe.h"

#include <algorithm>
#include <glm/ext/matrix_transform.hpp>

namespace greensward {
namespace {

/// A robed figure two metres tall, with one arm raised.
Mesh figure(const Paint& bronze, int sides) {
    Mesh body;
    addLathe(body, Vec3(0),
             {{0.36F, 0},
              {0.3F, 0.3F},
              {0.28F, 0.95F},
              {0.2F, 1.2F},
              {0.27F, 1.5F},
              {0.25F, 1.6F},
              {0.07F, 1.68F},
              {0.06F, 1.76F}},
             2 * sides, bronze);
    for (Vertex& vertex : body.vertices) {
        Vec3& point = vertex.position;
        const float folds =
            1 + 0.09F * std::sin(5 * std::atan2(point.y, point.x) + 2 * point.z) * std::max(0.0F, 1.3F - point.z);
        point = {0.7F * folds * point.x, folds * point.y + 0.05F * std::sin(3.3F * point.z), point.z};
    }
    addBall(body, {0.02F, -0.02F, 1.83F}, 0.12F, sides, bronze);
    addTube(body, {{{0, 0.18F, 1.56F}, 0.08F}, {{0.1F, 0.42F, 1.6F}, 0.06F}, {{0.22F, 0.46F, 1.92F}, 0.035F}}, sides,
            bronze);
    addBall(body, {0.23F, 0.46F, 1.96F}, 0.06F, sides, bronze);
    addTube(body, {{{0, -0.24F, 1.56F}, 0.08F}, {{0, -0.38F, 1.24F}, 0.065F}, {{0.2F, -0.14F, 1.1F}, 0.04F}}, sides,
            bronze);
    return body;
}

void addJets(Mesh& mesh, int jets, const Paint& spray) {
    addTube(mesh, {{upward * 1.9F, 0.05F}, {upward * 2.45F, 0.07F}, {upward * 2.6F, 0.01F}}, 5, spray);
    for (int jet = 0; jet < jets; ++jet) {
        std::vector<Joint> arc;
        for (const float t : {0.0F, 0.25F, 0.5F, 0.75F, 1.0F})
            arc.push_back(
                {heading(fullTurn * shareOf(jet, jets)) * (1 + 0.6F * t) + upward * (1.42F - 1.1F * t * t), 0.018F});
        addTube(mesh, arc, 3, spray);
    }
}

} // namespace

/// A ball, cut down by random planes into the faces of a broken stone.
Mesh rock(const Recipe& recipe) {
    constexpr int cuts = 22;
    Random random = recipe.random();
    std::vector<glm::vec4> planes;
    for (int cut = 0; cut < cuts; ++cut) {
        const Vec3 normal = anyDirection(random);
        planes.emplace_back(normal, between(random, 0.6F, 0.95F));
    }
    const auto pointAt = [&](float u, float v) {
        const Vec3 latitude = heading(halfTurn * (0.85F * v - 0.35F));
        const Vec3 direction = heading(fullTurn * u) * latitude.x + upward * latitude.y;
        // The top is cut too, or a tall stone would come to a point.
        float reach = std::min(1.1F, 0.55F / std::max(direction.z + 0.2F * direction.x, 0.01F));
        for (const glm::vec4 plane : planes)
            reach = std::min(reach, plane.w / std::max(glm::dot(direction, Vec3(plane)), 0.01F));
        return SheetPoint{direction * reach, {6 * u, 3 * v}};
    };
    Mesh stone;
    addSheet(stone, recipe.byDetail(28, 12, 7), recipe.byDetail(14, 6, 4), pointAt,
             {recipe.entry().colour, Surface::Rock});
    const Bounds bounds = boundsOf(stone);
    constexpr float buried = 0.3F;
    const Vec3 size(recipe.entry().length, recipe.entry().width, recipe.height() / (1 - buried));
    Mesh mesh;
    mesh.append(stone, glm::translate(glm::scale(placedAt(upward * (size.z * (0.5F - buried))), size / bounds.size()),
                                      -bounds.centre()));
    for (Vertex& vertex : mesh.vertices) {
        const float level = std::clamp(2 * vertex.position.z / recipe.height(), 0.0F, 1.0F);
        vertex.paint = {mix(rgb(0x6d7356), vertex.paint.colour, 0.4 + level), Surface::Rock, 0.55F + 0.45F * level};
    }
    return mesh;
}

Mesh statue(const Recipe& recipe) {
    const Paint stone{recipe.entry().colour};
    Mesh mesh;
    addBox(mesh, upward * -footingMetres, {1.2F, 1.2F, footingMetres + 0.16F}, stone);
    addBox(mesh, upward * 0.16F, {0.96F, 0.96F, 0.14F}, stone);
    addBox(mesh, upward * 0.3F, {0.76F, 0.76F, 0.6F}, stone.shaded(0.85F));
    addBox(mesh, upward * 0.9F, {0.92F, 0.92F, 0.1F}, stone);
    mesh.append(figure({mix(recipe.entry().accent, rgb(0x504838), 0.3), Surface::Rock}, recipe.byDetail(10, 5, 3)),
                placedAt(upward));
    return mesh;
}

Mesh fountain(const Recipe& recipe) {
    const int sides = recipe.byDetail(32, 16, 8);
    const Paint stone{recipe.entry().colour};
    const Paint water{recipe.entry().accent};
    Mesh mesh;
    addLathe(mesh, Vec3(0),
             {{2.42F, -footingMetres}, {2.42F, 0.36F}, {2.5F, 0.38F}, {2.5F, 0.5F}, {2.15F, 0.5F}, {2.15F, 0.3F}},
             sides, stone);
    addLathe(mesh, Vec3(0), {{2.15F, 0.36F}, {0, 0.36F}}, sides, water);
    addLathe(mesh, Vec3(0),
             {{0.5F, 0.3F},
              {0.42F, 0.55F},
              {0.2F, 0.7F},
              {0.24F, 1.05F},
              {0.75F, 1.22F},
              {1.02F, 1.44F},
              {0.92F, 1.44F},
              {0.9F, 1.38F}},
             sides / 2, stone);
    addLathe(mesh, Vec3(0), {{0.92F, 1.41F}, {0, 1.41F}}, sides / 2, water);
    addLathe(mesh, Vec3(0), {{0.16F, 1.4F}, {0.1F, 1.75F}, {0.42F, 1.95F}, {0, 1.95F}}, sides / 2, stone);
    if (recipe.season != Season::Winter)
        addJets(mesh, recipe.byDetail(16, 8, 0), {rgb(0xeef6fa)});
    return mesh;
}

Mesh bench(const Recipe& recipe) {
    const Paint timber{recipe.entry().colour};
    const Paint iron{recipe.entry().accent};
    const int slats = recipe.byDetail(4, 1, 1);
    const float pitch = 1.0F / static_cast<float>(slats);
    Mesh mesh;
    for (int slat = 0; slat < slats; ++slat) {
        const float along = shareOf(slat, slats);
        addBox(mesh, {-0.18F + 0.5F * (along + pitch / 2), 0, 0.41F}, {0.42F * pitch, 1.9F, 0.04F}, timber);
        addBox(mesh, {-0.22F - 0.07F * along, 0, 0.5F + 0.37F * along}, {0.035F, 1.9F, 0.3F * pitch}, timber);
    }
    for (const float y : {-0.85F, 0.85F}) {
        addBox(mesh, {0.26F, y, -0.4F}, {0.05F, 0.05F, 1.02F}, iron);
        addBox(mesh, {-0.29F, y, -0.4F}, {0.06F, 0.05F, 1.22F}, iron);
        for (const float z : {0.36F, 0.62F})
            addBeam(mesh, {-0.3F, y, z}, {0.31F, y, z}, 0.06F, 0.04F, iron);
    }
    return mesh;
}

Mesh lamp(const Recipe& recipe) {
    const int sides = recipe.byDetail(8, 4, 3);
    const Paint iron{mix(recipe.entry().colour, rgb(0x70807a), 0.25)};
    Mesh mesh;
    addLathe(mesh, Vec3(0),
             {{0.13F, -0.5F},
              {0.13F, 0.12F},
              {0.09F, 0.16F},
              {0.08F, 0.7F},
              {0.1F, 0.74F},
              {0.05F, 0.84F},
              {0.035F, 3.05F},
              {0.12F, 3.15F}},
             sides, iron);
    addPrism(mesh, regularRing(6, 0.11F, 3.15F), regularRing(6, 0.19F, 3.55F), {recipe.entry().accent});
    for (const Vec3 corner : regularRing(recipe.byDetail(6, 0, 0), 1, 0))
        addTube(mesh, {{corner * 0.11F + upward * 3.15F, 0.012F}, {corner * 0.19F + upward * 3.55F, 0.012F}}, 3, iron);
    addLathe(mesh, Vec3(0), {{0.225F, 3.54F}, {0.06F, 3.69F}, {0, 3.8F}}, sides, iron);
    return mesh;
}

} // namespace greensward
