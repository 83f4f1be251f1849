#include "core/mesh/foliage.h"

namespace greensward {
namespace {

/// How a conifer with one leader holds its branches.
struct Whorls {
    float lowest = 0; ///< A share of the tree's height.
    int count = 0;
    int branches = 0;
    float droop = 0;   ///< Of the lowest branches, over their length.
    float breadth = 0; ///< A branch's half-width over its length.
    float raggedness = 0;
};

constexpr Whorls spruceWhorls{0.1F, 23, 7, 0.42F, 0.36F, 0.22F};
constexpr Whorls larchWhorls{0.2F, 19, 6, 0.2F, 0.32F, 0.3F};

void addBough(Mesh& mesh, const Recipe& recipe, const Whorls& whorls, float level, float radians, Random& random) {
    const float length = (0.45F + recipe.radius() * std::pow(1 - level, 0.9F)) *
                         (1 + between(random, -whorls.raggedness, whorls.raggedness));
    const Vec3 foot =
        upward * (recipe.height() * glm::mix(whorls.lowest, 0.965F, level) + between(random, -0.25F, 0.25F));
    const Vec3 outward = heading(radians);
    const float slope = glm::mix(-whorls.droop, 0.55F, level * level * level);
    std::vector<Vec3> spine{foot, foot + (outward * 0.55F + upward * (0.7F * slope)) * length,
                            foot + (outward + upward * (0.9F * slope + 0.05F)) * length};
    if (recipe.detail != Detail::Fine)
        spine.erase(spine.begin() + 1);
    const float halfWidth = (0.2F + length * whorls.breadth) * recipe.byDetail(1.0F, 1.35F, 1.9F);
    // Each bough is lit as the side of a cone, darker towards the trunk.
    const LeafMass tier{foot - upward * (0.25F * length), {length, length, 3 * length}};
    const Paint paint{varied(leafColour(recipe), random, 0.12F), recipe.bare() ? Surface::BareFrond : Surface::Frond,
                      0.8F + 0.3F * level};
    addLeafBand(mesh, spine, glm::cross(upward, outward) * (0.85F * halfWidth), 0.7F * halfWidth, tier, paint);
}

} // namespace

Mesh whorledConifer(const Recipe& recipe) {
    const Whorls& whorls = recipe.kind == ModelKind::Spruce ? spruceWhorls : larchWhorls;
    Random random = recipe.random();
    const float height = recipe.height();
    Mesh mesh;
    addTube(mesh,
            {{upward * -0.8F, 0.4F},
             {upward * 0.6F, 0.27F},
             {upward * (0.5F * height), 0.16F},
             {upward * (0.98F * height), 0.015F}},
            recipe.byDetail(8, 4, 3), {rgb(0x6f5644), Surface::Bark, 0.55F});
    const int count = whorls.count * recipe.byDetail(10, 6, 4) / 10;
    const int branches = whorls.branches - recipe.byDetail(0, 1, 2);
    for (int whorl = 0; whorl < count; ++whorl) {
        const float turn = between(random, 0, fullTurn);
        for (int branch = 0; branch < branches; ++branch)
            addBough(mesh, recipe, whorls, shareOf(whorl, count - 1),
                     turn + fullTurn * shareOf(branch, branches) + between(random, -0.25F, 0.25F), random);
    }
    const LeafMass leader{upward * (height - 2), Vec3(2)};
    for (const float radians : {0.0F, halfTurn / 2})
        addLeafBand(mesh, {upward * (height - 1.6F), upward * (height + 0.3F)}, heading(radians) * 0.4F, 0, leader,
                    {leafColour(recipe), recipe.bare() ? Surface::BareFrond : Surface::Frond});
    return mesh;
}

Mesh bambooClump(const Recipe& recipe) {
    const int culms = recipe.byDetail(26, 13, 6);
    const int cards = recipe.byDetail(13, 7, 4);
    const LeafMass crown{upward * (0.55F * recipe.height()),
                         {recipe.radius(), recipe.radius(), 0.5F * recipe.height()}};
    Mesh mesh;
    for (int culm = 0; culm < culms; ++culm) {
        Random random = recipe.random().fork(culm);
        const Vec3 outward =
            heading(goldenAngle * static_cast<float>(culm)) * (recipe.radius() * between(random, 0.2F, 1));
        const float height = recipe.height() * between(random, 0.68F, 1);
        const auto at = [&](float t) { return outward * (0.5F + 0.55F * t * t * t) + upward * (height * t); };
        addTube(mesh, {{at(-0.08F), 0.04F}, {at(0.4F), 0.035F}, {at(0.72F), 0.022F}, {at(1), 0.008F}},
                recipe.byDetail(4, 3, 3), {varied(rgb(0xa9ad52), random, 0.12F), Surface::Plain, 0.7F});
        for (int card = 0; card < cards; ++card) {
            const Vec3 node = at(0.2F + 0.8F * shareOf(card + 1, cards));
            const Vec3 centre = node + anyDirection(random) * 0.3F;
            const Vec3 facing = unit(anyDirection(random) + crown.normalAt(centre));
            addLeafCard(mesh, centre, facing, recipe.byDetail(1.0F, 1.5F, 2.1F), {node, Vec3(0.4F)}, crown,
                        {varied(leafColour(recipe), random, 0.1F), Surface::LanceLeaves}, random);
        }
    }
    return mesh;
}

} // namespace greensward
