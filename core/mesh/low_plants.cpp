#include "core/mesh/foliage.h"

#include <algorithm>

namespace greensward {
namespace {

/// How far stems start below the base, so that a plant on a slope still meets the ground.
constexpr float sunkMetres = 0.12F;

/// Directions spread evenly over a dome, from its rim to its top.
Vec3 onDome(int index, int count, float lowest) {
    const float z = glm::mix(lowest, 1.0F, shareOf(2 * index + 1, 2 * count));
    return heading(goldenAngle * static_cast<float>(index)) * std::sqrt(1 - z * z) + upward * z;
}

/// The dense inside of a shrub, which keeps the ground from showing through.
void addHeart(Mesh& mesh, const Recipe& recipe, const LeafMass& mass, float share, float openness) {
    Mesh ball;
    addBall(ball, Vec3(0), 1, recipe.byDetail(12, 6, 5), {leafColour(recipe), Surface::Clipped});
    for (Vertex& vertex : ball.vertices) {
        vertex.paint.openness = openness * mass.opennessAt(mass.centre + vertex.position * mass.radii);
        vertex.position = mass.centre + vertex.position * mass.radii * share;
        vertex.uv *= mass.radii.x;
    }
    mesh.append(ball);
}

void addMound(Mesh& mesh, const LeafMass& mass, int cards, float size, float roughness, const Paint& paint,
              Random& random) {
    for (int card = 0; card < cards; ++card) {
        const Vec3 outward = onDome(card, cards, -0.25F);
        const float swell = 1 + roughness * (0.6F * std::sin(5 * outward.x + 3 * outward.z) * std::cos(4 * outward.y) +
                                             between(random, -0.5F, 0.3F));
        const Vec3 facing = unit(outward + anyDirection(random) * (0.3F + 2 * roughness));
        addLeafCard(mesh, mass.centre + outward * mass.radii * (0.86F * swell), facing, size, mass, mass,
                    {varied(paint.colour, random, paint.surface == Surface::Blossom ? 0.04F : 0.12F), paint.surface},
                    random);
    }
}

/// Bands that rise from the middle of a plant and lean outward by up to `spread`.
void addTussock(Mesh& mesh, int bands, float height, float spread, float halfWidth, const Paint& paint,
                Random& random) {
    const LeafMass mass{upward * (-0.2F * height), Vec3(2 * spread + halfWidth, 2 * spread + halfWidth, height)};
    for (int band = 0; band < bands; ++band) {
        const float radians = goldenAngle * static_cast<float>(band) + between(random, -0.3F, 0.3F);
        const float lean = shareOf(band + 1, bands);
        const Vec3 out = heading(radians) * (spread * lean);
        const Vec3 rise = upward * (height * between(random, 0.85F, 1.1F) * (1 - 0.25F * lean * lean));
        addLeafBand(mesh, {out * 0.3F - upward * sunkMetres, out * 0.52F + rise * 0.55F, out + rise},
                    heading(radians + between(random, 1, 2.1F)) * halfWidth, 0, mass,
                    {varied(paint.colour, random, 0.08F), paint.surface});
    }
}

void addJuniperSprays(Mesh& mesh, const Recipe& recipe, const LeafMass& mass, Random& random) {
    const int sprays = recipe.byDetail(130, 30, 10);
    for (int spray = 0; spray < sprays; ++spray) {
        const Vec3 tip = onDome(spray, sprays, 0.15F) * Vec3(recipe.radius(), recipe.radius(), recipe.height()) *
                         between(random, 0.7F, 1.15F);
        const Vec3 side = unit(glm::cross(upward, tip)) * recipe.byDetail(0.24F, 0.45F, 0.7F);
        addLeafBand(mesh, {tip * 0.2F, tip}, side, 0.2F, mass,
                    {varied(leafColour(recipe), random, 0.14F), Surface::Frond});
    }
}

void addLotusFlower(Mesh& mesh, Vec3 foot, Colour colour) {
    constexpr int petals = 12;
    for (int petal = 0; petal < petals; ++petal) {
        const Vec3 outward = heading(fullTurn * shareOf(petal, petals));
        const Vec3 side = glm::cross(upward, outward) * 0.05F;
        const Vec3 tip = petal % 2 == 0 ? outward * 0.19F + upward * 0.1F : outward * 0.1F + upward * 0.19F;
        addFace(mesh, {foot, foot + tip * 0.6F - side, foot + tip, foot + tip * 0.6F + side},
                {mix(colour, rgb(0xffffff), petal % 2 * 0.4)});
    }
}

} // namespace

Mesh shrub(const Recipe& recipe) {
    Random random = recipe.random();
    const LeafMass mass{upward * (0.34F * recipe.height()),
                        {recipe.radius(), recipe.radius(), 0.66F * recipe.height()}};
    const int cards = recipe.byDetail(110, 36, 14);
    const float size = recipe.radius() * recipe.byDetail(0.62F, 0.95F, 1.3F);
    Mesh mesh;
    if (recipe.bare()) {
        addTussock(mesh, recipe.byDetail(8, 5, 3), recipe.height(), 0.7F * recipe.radius(), 0.6F,
                   {rgb(0xa03a30), Surface::BareFrond}, random);
    } else if (recipe.kind == ModelKind::Juniper) {
        addHeart(mesh, recipe, mass, recipe.byDetail(0.42F, 0.5F, 0.58F), 0.6F);
        addJuniperSprays(mesh, recipe, mass, random);
    } else if (recipe.kind == ModelKind::Box) {
        addHeart(mesh, recipe, mass, 0.94F, 1);
        addMound(mesh, {mass.centre, mass.radii * 1.1F}, cards / 2, 0.9F * size, 0,
                 {leafColour(recipe), Surface::SmallLeaves}, random);
    } else {
        addHeart(mesh, recipe, mass, 0.66F, 0.6F);
        addMound(mesh, mass, cards, size, 0.2F, {leafColour(recipe), Surface::OvalLeaves}, random);
    }
    // By summer only one form still carries a few flowers.
    if (recipe.inFlower() && (recipe.season == Season::Spring || recipe.form == 0))
        addMound(mesh, {mass.centre, mass.radii * 1.07F}, cards / (recipe.season == Season::Spring ? 2 : 5),
                 0.8F * size, 0.15F, {recipe.entry().accent, Surface::Blossom}, random);
    return mesh;
}

Mesh hedge(const Recipe& recipe) {
    Random random = recipe.random();
    const float length = 2 * recipe.radius();
    const auto width = static_cast<float>(recipe.entry().width);
    const Paint paint{leafColour(recipe), Surface::Clipped};
    Mesh mesh;
    addPrism(mesh, oblongRing(length, width, -0.5F), oblongRing(length, 0.8F * width, 0.97F * recipe.height()), paint);
    for (Vertex& vertex : mesh.vertices)
        vertex.paint.openness = vertex.position.z < 0 ? 0.3F : 1;
    for (int card = 0; card < recipe.byDetail(90, 16, 0); ++card) {
        const float x = between(random, -0.47F, 0.47F) * length;
        const Vec3 round = heading(between(random, -0.5F, halfTurn + 0.5F));
        const Vec3 offset =
            glm::clamp(Vec3(0, round.x, round.y) * 1.4F, -1.0F, 1.0F) * Vec3(1, 0.42F * width, 0.47F * recipe.height());
        const LeafMass slice{{x, 0, recipe.height() / 2}, {length, 0.4F * width, 0.45F * recipe.height()}};
        const Vec3 facing = unit(unit(offset) + anyDirection(random) * 0.5F);
        addLeafCard(mesh, slice.centre + offset, facing, 0.42F, slice, slice,
                    {varied(paint.colour, random, 0.15F), Surface::SmallLeaves}, random);
    }
    return mesh;
}

Mesh perennial(const Recipe& recipe) {
    Random random = recipe.random();
    const bool daisies = recipe.kind == ModelKind::Daisy || recipe.kind == ModelKind::Coneflower;
    const bool flower = recipe.entry().category == Category::Flower;
    const float height = recipe.height() * (flower && recipe.bare() ? 0.5F : 1);
    const float radius = recipe.radius();
    const int bands = recipe.byDetail(12, 6, 3);
    Mesh mesh;
    addTussock(mesh, bands, height * (recipe.kind == ModelKind::MeadowGrass ? 1 : 0.82F), 0.8F * radius,
               radius * recipe.byDetail(0.6F, 0.75F, 0.95F), {leafColour(recipe), Surface::Blades}, random);
    if (!recipe.inFlower())
        return mesh;
    if (!daisies) {
        addTussock(mesh, flower ? bands : bands / 3, height, 0.8F * radius, 0.65F * radius,
                   {recipe.entry().accent, Surface::Spikes}, random);
        if (!flower)
            return mesh;
    }
    // Upright spikes hardly show from above, so they have a cap of florets too.
    const LeafMass mass{Vec3(0), {radius, radius, 0.8F * height}};
    for (int card = 0; card < bands; ++card) {
        const Vec3 outward = onDome(card, bands, 0.55F);
        const Vec3 facing = unit(outward + anyDirection(random) * 0.6F);
        addLeafCard(mesh, outward * Vec3(0.66F * radius, 0.66F * radius, 0.82F * height), facing,
                    recipe.byDetail(0.5F, 0.65F, 0.8F), mass, mass,
                    {recipe.entry().accent, daisies ? Surface::Daisies : Surface::NeedleTufts}, random);
    }
    return mesh;
}

Mesh lotus(const Recipe& recipe) {
    constexpr int leaves = 13;
    const Paint stalk{leafColour(recipe), Surface::Plain, 0.6F};
    Mesh mesh;
    for (int leaf = 0; leaf < leaves; ++leaf) {
        Random random = recipe.random().fork(leaf);
        const Vec3 foot = heading(goldenAngle * static_cast<float>(leaf)) *
                          (0.82F * recipe.radius() * std::sqrt(shareOf(leaf, leaves - 1)));
        const bool raised = leaf % 3 == 0;
        const Vec3 top = foot + upward * (raised ? recipe.height() * between(random, 0.35F, 0.7F)
                                                 : 0.03F + 0.004F * static_cast<float>(leaf));
        const float radius = between(random, 0.19F, 0.32F) * (recipe.season == Season::Spring ? 0.7F : 1);
        if (raised)
            addTube(mesh, {{foot - upward * sunkMetres, 0.012F}, {top, 0.01F}}, 3, stalk);
        if (!recipe.bare())
            addLathe(mesh, top, {{radius, raised ? 0.08F : 0.005F}, {0, 0}}, recipe.byDetail(11, 7, 5),
                     {varied(stalk.colour, random, 0.16F)});
        if (recipe.inFlower() && leaf % 7 == 2 + recipe.form) {
            const Vec3 flower = foot + upward * (0.7F * recipe.height());
            addTube(mesh, {{foot, 0.012F}, {flower, 0.01F}}, 3, stalk);
            addLotusFlower(mesh, flower, recipe.entry().accent);
        }
    }
    return mesh;
}

} // namespace greensward
