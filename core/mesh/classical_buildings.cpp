#include "core/mesh/recipe.h"

namespace greensward {
namespace {

constexpr Paint iron{rgb(0x2c3230)};
constexpr Paint windows{rgb(0xf4f1e8), Surface::Glazing, 0.85F};

void addColumn(Mesh& mesh, Vec3 foot, float height, int sides, const Paint& stone) {
    addLathe(mesh, foot,
             {{0.36F, 0},
              {0.36F, 0.14F},
              {0.26F, 0.24F},
              {0.255F, height / 3},
              {0.21F, height - 0.32F},
              {0.33F, height - 0.14F}},
             sides, stone);
    addBox(mesh, foot + upward * (height - 0.14F), {0.66F, 0.66F, 0.14F}, stone);
}

/// A round-headed window with its sill's middle at the origin, facing +x.
Mesh archedWindow(float width, float height, const Paint& surround) {
    constexpr int arcSteps = 8;
    const auto outline = [&](float margin, float proud) {
        std::vector<Vec3> corners{{proud, -width / 2 - margin, -margin}, {proud, width / 2 + margin, -margin}};
        for (int step = 0; step <= arcSteps; ++step) {
            const Vec3 arc = heading(halfTurn * shareOf(step, arcSteps)) * (width / 2 + margin);
            corners.emplace_back(proud, arc.x, height - width / 2 + arc.y);
        }
        return corners;
    };
    Mesh mesh;
    addPrism(mesh, outline(0.16F, 0), outline(0.16F, 0.06F), surround);
    addFace(mesh, outline(0, 0.11F), windows);
    return mesh;
}

void addPortico(Mesh& mesh, const Recipe& recipe, float floor, float cornice) {
    const Paint stone{mix(recipe.entry().colour, rgb(0xffffff), 0.4)};
    for (const float y : {-3.0F, -1.15F, 1.15F, 3.0F})
        addColumn(mesh, {4.05F, y, floor}, cornice - floor - 0.5F, recipe.byDetail(12, 6, 4), stone.shaded(0.9F));
    addBox(mesh, {3.7F, 0, cornice - 0.5F}, {1.4F, 6.8F, 0.86F}, stone);
    const float eaves = cornice + 0.36F;
    const Vec3 apex(4.35F, 0, eaves + 1.45F);
    addFace(mesh, {{apex.x, -3.4F, eaves}, {apex.x, 3.4F, eaves}, apex}, stone.shaded(0.8F));
    for (const float y : {-3.6F, 3.6F}) {
        addBeam(mesh, {4.45F, y, eaves - 0.05F}, {4.45F, 0, apex.z}, 0.35F, 0.2F, stone);
        addBeam(mesh, {2.15F, y, eaves - 0.05F}, {2.15F, 0, apex.z}, 4.25F, 0.14F,
                {recipe.entry().accent, Surface::Masonry});
    }
}

void addPier(Mesh& mesh, Vec3 foot, float side, float height, const Paint& stone) {
    addBox(mesh, foot - upward * footingMetres, {side, side, footingMetres + height - 0.14F},
           {stone.colour, Surface::Masonry});
    addBox(mesh, foot + upward * (height - 0.14F), {side + 0.12F, side + 0.12F, 0.14F}, stone);
}

Mesh tiledWall(const Recipe& recipe) {
    const Paint tiles{mix(recipe.entry().accent, rgb(0xffffff), 0.1), Surface::RoofTiles};
    Mesh mesh;
    addBox(mesh, upward * -footingMetres, {4.04F, 0.45F, footingMetres + 0.4F}, {rgb(0xa5a299), Surface::Masonry});
    addBox(mesh, upward * 0.4F, {4.04F, 0.36F, 1.36F}, {mix(recipe.entry().colour, rgb(0xffffff), 0.4)});
    addPrism(mesh, oblongRing(4.08F, 0.7F, 1.72F), oblongRing(4.08F, 0.1F, 2), tiles);
    return mesh;
}

Mesh railedWall(const Recipe& recipe) {
    const Paint stone{mix(recipe.entry().colour, rgb(0x9a8d76), 0.55)};
    Mesh mesh;
    addBox(mesh, upward * -footingMetres, {4.04F, 0.38F, footingMetres + 0.72F}, {stone.colour, Surface::Masonry});
    if (recipe.detail == Detail::Coarse) {
        addBox(mesh, {-1.8F, 0, 0.7F}, {0.48F, 0.48F, 1.3F}, stone);
        return mesh;
    }
    addBox(mesh, upward * 0.72F, {4.04F, 0.45F, 0.1F}, stone);
    addPier(mesh, {-1.8F, 0, 0}, 0.48F, 2, stone);
    addBox(mesh, upward * 1.66F, {4, 0.05F, 0.05F}, iron);
    addFace(mesh, {{-2, 0, 0.82F}, {2, 0, 0.82F}, {2, 0, 1.85F}, {-2, 0, 1.85F}}, {iron.colour, Surface::Railings});
    return mesh;
}

} // namespace

Mesh rotunda(const Recipe& recipe) {
    constexpr int columns = 8;
    constexpr int domeBands = 7;
    const int sides = recipe.byDetail(32, 16, 12);
    const Paint stone{recipe.entry().colour};
    Mesh mesh;
    addLathe(
        mesh, Vec3(0),
        {{4, -footingMetres}, {4, 0.16F}, {3.68F, 0.16F}, {3.68F, 0.32F}, {3.36F, 0.32F}, {3.36F, 0.48F}, {0, 0.48F}},
        sides, stone.shaded(0.9F));
    for (const Vec3 foot : regularRing(columns, 2.8F, 0.48F))
        addColumn(mesh, foot, 3.9F, recipe.byDetail(12, 6, 4), stone.shaded(0.85F));
    addLathe(mesh, Vec3(0), {{0, 5}, {2.5F, 4.8F}, {2.5F, 4.38F}}, sides, stone.shaded(0.55F));
    addLathe(mesh, Vec3(0),
             {{2.5F, 4.38F},
              {3.1F, 4.38F},
              {3.1F, 4.9F},
              {3.42F, 5.05F},
              {3.42F, 5.18F},
              {2.9F, 5.25F},
              {2.9F, 5.5F},
              {2.7F, 5.5F}},
             sides, stone);
    std::vector<glm::vec2> dome;
    for (int band = 0; band <= domeBands; ++band)
        dome.push_back(glm::vec2(heading(halfTurn / 2 * shareOf(band, domeBands))) * glm::vec2(2.75F, 1.95F));
    addLathe(mesh, upward * 5.5F, dome, sides, {recipe.entry().accent});
    for (int rib = 0; rib < recipe.byDetail(16, 8, 0); ++rib) {
        std::vector<Joint> joints;
        for (const glm::vec2 point : dome)
            joints.push_back(
                {heading(fullTurn * shareOf(rib, recipe.byDetail(16, 8, 8))) * point.x + upward * (5.5F + point.y),
                 0.05F});
        addTube(mesh, joints, 4, {mix(recipe.entry().accent, rgb(0), 0.15)});
    }
    addLathe(mesh, upward * 7.4F, {{0.4F, 0}, {0.12F, 0.2F}, {0.18F, 0.38F}, {0, 0.6F}}, 8, stone);
    return mesh;
}

Mesh orangery(const Recipe& recipe) {
    constexpr float floor = 0.32F;
    constexpr float cornice = 5.1F;
    const Paint ashlar{recipe.entry().colour, Surface::Masonry};
    const Paint trim{mix(ashlar.colour, rgb(0xffffff), 0.4)};
    const Vec3 middle(-0.7F, 0, 0);
    Mesh mesh;
    addBox(mesh, upward * -footingMetres, {10, 18, footingMetres + floor / 2}, {ashlar.colour});
    addBox(mesh, upward * (floor / 2), {9.3F, 17.4F, floor / 2}, {ashlar.colour});
    addBox(mesh, middle + upward * floor, {7.4F, 16.6F, cornice - floor}, ashlar);
    addBox(mesh, middle + upward * cornice, {8.1F, 17.3F, 0.3F}, trim);
    const Mesh window = archedWindow(1.4F, 3.5F, trim);
    for (int bay = -3; bay <= 3; ++bay)
        for (const float side : {-1.0F, 1.0F})
            mesh.append(window, placedAt(middle + Vec3(3.7F * side, 2.3F * static_cast<float>(bay), 0.8F),
                                         side > 0 ? 0 : halfTurn));
    for (int bay = -1; bay <= 1; ++bay)
        for (const float side : {-1.0F, 1.0F})
            mesh.append(window, placedAt(middle + Vec3(2.3F * static_cast<float>(bay), 8.3F * side, 0.8F),
                                         side * halfTurn / 2));
    Mesh roof;
    addPrism(roof, oblongRing(7.7F, 16.9F, cornice + 0.3F), oblongRing(2.6F, 11.6F, 6.9F),
             {recipe.entry().accent, Surface::Masonry});
    addPrism(roof, oblongRing(2.2F, 11, 6.9F), oblongRing(2.2F, 11, 7.4F), windows);
    addPrism(roof, oblongRing(2.5F, 11.3F, 7.4F), oblongRing(0.1F, 9, 8), windows);
    mesh.append(roof, placedAt(middle));
    addPortico(mesh, recipe, floor, cornice);
    return mesh;
}

Mesh pieredGate(const Recipe& recipe) {
    constexpr int archSteps = 12;
    constexpr float opening = 2.6F;
    const Paint stone{recipe.entry().colour};
    Mesh mesh;
    for (const float hand : {-1.0F, 1.0F}) {
        addPier(mesh, {0, 3.05F * hand, 0}, 0.9F, 3.2F, stone);
        addBall(mesh, {0, 3.05F * hand, 3.48F}, 0.3F, recipe.byDetail(12, 6, 4), stone);
        // The leaves stand open, folded back along the way through.
        const float y = (opening - 0.05F) * hand;
        addFace(mesh, {{-0.8F, y, 0.1F}, {0.8F, y, 0.1F}, {0.8F, y, 2.5F}, {-0.8F, y, 2.5F}},
                {iron.colour, Surface::Railings});
        for (const float z : {0.15F, 1.0F, 2.3F})
            addBox(mesh, {0, y, z}, {1.6F, 0.05F, 0.06F}, iron);
    }
    const auto arch = [&](int step, float rise) {
        const float across = 2 * shareOf(step, archSteps) - 1;
        return Joint{{0, opening * across, 2.85F + rise * (1 - across * across)}, 0.04F};
    };
    for (int step = 0; step < archSteps; ++step) {
        addTube(mesh, {arch(step, 0.75F), arch(step + 1, 0.75F)}, 4, iron);
        addTube(mesh, {arch(step, 1.3F), arch(step + 1, 1.3F)}, 4, iron);
        addTube(mesh, {arch(step, step % 2 == 0 ? 0.75F : 1.3F), arch(step + 1, step % 2 == 0 ? 1.3F : 0.75F)}, 3,
                iron);
    }
    addLathe(mesh, upward * 4.15F, {{0.03F, 0}, {0.12F, 0.14F}, {0, 0.35F}}, 6, {rgb(0xc9a24a)});
    return mesh;
}

Mesh wall(const Recipe& recipe) {
    return recipe.form == chineseForm ? tiledWall(recipe) : railedWall(recipe);
}

} // namespace greensward
