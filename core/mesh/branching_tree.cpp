#include "core/mesh/foliage.h"

#include <algorithm>

namespace greensward {
namespace {

constexpr float rootDepthMetres = 0.8F;

/// How a species grows. Heights are shares of the tree's height.
struct Habit {
    float crownBase = 0.2F;
    float widestAt = 0.4F; ///< A share of the crown's height.
    float bluntness = 2;   ///< 1 for a pointed top; more for a rounder one.
    float trunkTop = 0.5F; ///< Where the trunk is lost among the limbs.
    float trunkRadiusMetres = 0.3F;
    float leanMetres = 0.2F;
    float climb = 0.5F; ///< The rise over the run of a limb.
    float raggedness = 0.15F;
    int clumps = 50;
    float clumpRadiusMetres = 1.5F;
    float clumpFlatness = 0.7F; ///< A clump's height over its width.
    float cardMetres = 1.8F;
    float weepMetres = 0; ///< The length of the strands that hang from the outer clumps.
    Surface leaves = Surface::OvalLeaves;
    Paint bark{rgb(0x7a6e5c), Surface::Bark};
};

Habit habitOf(ModelKind kind) {
    switch (kind) {
    case ModelKind::Oak:
        return {.crownBase = 0.22F,
                .widestAt = 0.35F,
                .bluntness = 2.4F,
                .trunkTop = 0.36F,
                .trunkRadiusMetres = 0.46F,
                .leanMetres = 0.3F,
                .climb = 0.3F,
                .raggedness = 0.24F,
                .clumps = 52,
                .clumpRadiusMetres = 1.75F,
                .clumpFlatness = 0.62F,
                .cardMetres = 2.1F,
                .leaves = Surface::LobedLeaves};
    case ModelKind::Beech:
        return {.crownBase = 0.16F,
                .widestAt = 0.36F,
                .trunkTop = 0.55F,
                .trunkRadiusMetres = 0.44F,
                .climb = 0.7F,
                .clumps = 64,
                .clumpRadiusMetres = 1.8F,
                .clumpFlatness = 0.45F,
                .cardMetres = 2.1F,
                .bark = {rgb(0x8d8a80), Surface::Rock}};
    case ModelKind::Lime:
        return {.crownBase = 0.18F,
                .widestAt = 0.25F,
                .bluntness = 1.45F,
                .trunkTop = 0.7F,
                .leanMetres = 0.05F,
                .raggedness = 0.07F,
                .clumps = 60,
                .clumpRadiusMetres = 1.3F,
                .clumpFlatness = 0.85F};
    case ModelKind::Poplar:
        return {.crownBase = 0.07F,
                .widestAt = 0.33F,
                .bluntness = 1.5F,
                .trunkTop = 0.85F,
                .leanMetres = 0.03F,
                .climb = 2.5F,
                .raggedness = 0.1F,
                .clumps = 52,
                .clumpRadiusMetres = 0.8F,
                .clumpFlatness = 1.9F,
                .cardMetres = 1.55F,
                .leaves = Surface::SmallLeaves};
    case ModelKind::Birch:
        return {.crownBase = 0.28F,
                .widestAt = 0.35F,
                .bluntness = 1.4F,
                .trunkTop = 0.88F,
                .trunkRadiusMetres = 0.19F,
                .leanMetres = 0.3F,
                .climb = 1.1F,
                .raggedness = 0.28F,
                .clumps = 36,
                .clumpRadiusMetres = 0.85F,
                .clumpFlatness = 1.15F,
                .cardMetres = 1.3F,
                .weepMetres = 2,
                .leaves = Surface::SmallLeaves,
                .bark = {rgb(0xefece2), Surface::BirchBark}};
    case ModelKind::Willow:
        return {.crownBase = 0.45F,
                .widestAt = 0.15F,
                .bluntness = 2.2F,
                .trunkTop = 0.28F,
                .trunkRadiusMetres = 0.45F,
                .leanMetres = 0.45F,
                .climb = 0.9F,
                .raggedness = 0.2F,
                .clumps = 36,
                .clumpRadiusMetres = 1.2F,
                .clumpFlatness = 0.55F,
                .cardMetres = 1.5F,
                .weepMetres = 6.5F,
                .leaves = Surface::LanceLeaves};
    case ModelKind::Cherry:
        return {.crownBase = 0.34F,
                .widestAt = 0.55F,
                .bluntness = 3,
                .trunkTop = 0.26F,
                .trunkRadiusMetres = 0.2F,
                .leanMetres = 0.1F,
                .climb = 0.7F,
                .raggedness = 0.2F,
                .clumps = 38,
                .clumpRadiusMetres = 0.85F,
                .clumpFlatness = 0.6F,
                .cardMetres = 1.15F,
                .bark = {rgb(0x654840), Surface::Bark}};
    case ModelKind::Maple:
        return {.crownBase = 0.24F,
                .widestAt = 0.25F,
                .trunkTop = 0.14F,
                .trunkRadiusMetres = 0.16F,
                .leanMetres = 0.1F,
                .climb = 0.8F,
                .raggedness = 0.25F,
                .clumps = 32,
                .clumpRadiusMetres = 0.95F,
                .clumpFlatness = 0.3F,
                .cardMetres = 1.1F,
                .leaves = Surface::PalmateLeaves};
    default:
        return {.crownBase = 0.52F,
                .widestAt = 0.42F,
                .bluntness = 2.4F,
                .trunkTop = 0.9F,
                .trunkRadiusMetres = 0.3F,
                .leanMetres = 0.45F,
                .climb = 0.2F,
                .raggedness = 0.35F,
                .clumps = 26,
                .clumpRadiusMetres = 1.4F,
                .clumpFlatness = 0.36F,
                .cardMetres = 1.6F,
                .leaves = Surface::NeedleTufts,
                .bark = {rgb(0x936c52), Surface::Bark}};
    }
}

/// The crown's radius, from 0 to 1, at a share of its height.
float envelope(const Habit& habit, float level) {
    if (level < habit.widestAt) {
        const float below = 1 - level / habit.widestAt;
        return std::sqrt(1 - 0.7F * below * below);
    }
    return std::pow(1 - std::pow((level - habit.widestAt) / (1 - habit.widestAt), habit.bluntness), 0.6F);
}

/// Clumps of leaves on a spiral over the crown, with every fifth one inside it.
std::vector<LeafMass> placeClumps(const Recipe& recipe, const Habit& habit, Random& random) {
    const float bottom = habit.crownBase * recipe.height();
    const float top = recipe.height() - habit.clumpRadiusMetres * habit.clumpFlatness;
    std::vector<LeafMass> clumps;
    for (int i = 0; i < habit.clumps; ++i) {
        const float level = 0.04F + 0.955F * std::pow(shareOf(i, habit.clumps - 1), 1.1F);
        const Vec3 outward = heading(goldenAngle * static_cast<float>(i) + between(random, -0.35F, 0.35F));
        const float depth = i % 5 == 2 ? 0.45F : 1 + between(random, -habit.raggedness, habit.raggedness);
        const float reach = (recipe.radius() - 0.8F * habit.clumpRadiusMetres) * envelope(habit, level) * depth;
        const float radius = habit.clumpRadiusMetres * between(random, 0.75F, 1.2F);
        clumps.push_back(
            {outward * reach + upward * glm::mix(bottom, top, level), {radius, radius, radius * habit.clumpFlatness}});
    }
    return clumps;
}

struct Node {
    Vec3 position{0};
    std::size_t parent = 0;
    int load = 0; ///< The clumps that it carries.
};

/// Chains of nodes: the trunk, then one branch for each clump, which starts at a node of an earlier chain.
struct Skeleton {
    std::vector<Node> nodes;
    std::vector<std::vector<std::size_t>> chains;

    void extend(Vec3 position) {
        nodes.push_back({position, chains.back().back()});
        chains.back().push_back(nodes.size() - 1);
    }
};

/// The node from which a branch reaches `tip` most nearly at the habit's slope, and by a short way.
std::size_t bestFork(const Skeleton& skeleton, const Habit& habit, Vec3 tip, float lowest) {
    const auto cost = [&](const Node& node) {
        const Vec3 step = tip - node.position;
        const float shortfall = std::max(0.0F, habit.climb * glm::length(glm::vec2(step)) - step.z);
        return glm::length(step) + 1.2F * shortfall + 0.25F * glm::length(glm::vec2(node.position)) +
               (node.position.z < lowest ? 100.0F : 0.0F);
    };
    return static_cast<std::size_t>(std::ranges::min_element(skeleton.nodes, {}, cost) - skeleton.nodes.begin());
}

Skeleton growSkeleton(const Recipe& recipe, const Habit& habit, std::vector<LeafMass> clumps, Random& random) {
    constexpr int trunkJoints = 7;
    Skeleton skeleton{{{upward * -rootDepthMetres}}, {{0}}};
    const float trunkHeight = habit.trunkTop * recipe.height();
    const Vec3 lean = heading(between(random, 0, fullTurn)) * habit.leanMetres;
    skeleton.extend(upward * 0.05F);
    for (int joint = 1; joint <= trunkJoints; ++joint) {
        const float level = std::pow(shareOf(joint, trunkJoints), 1.35F);
        skeleton.extend(upward * (trunkHeight * level) + lean * std::sin(level * 4.5F) * level);
    }
    const std::size_t trunkTop = skeleton.nodes.size() - 1;
    // The leader runs on to the topmost clump.
    const Vec3 summit = clumps.back().centre;
    clumps.pop_back();
    skeleton.extend(glm::mix(skeleton.nodes[trunkTop].position, summit, 0.45F) - lean);
    skeleton.extend(summit);
    ++skeleton.nodes.back().load;
    const Vec3 heart = upward * std::min(trunkHeight, habit.crownBase * recipe.height());
    std::ranges::stable_sort(clumps, {}, [&](const LeafMass& clump) { return glm::distance(clump.centre, heart); });
    for (const LeafMass& clump : clumps) {
        const std::size_t fork = bestFork(skeleton, habit, clump.centre, 0.75F * heart.z);
        const Vec3 from = skeleton.nodes[fork].position;
        const float length = glm::distance(from, clump.centre);
        skeleton.chains.push_back({fork});
        for (const float along : {0.36F, 0.7F})
            skeleton.extend(glm::mix(from, clump.centre, along) +
                            (anyDirection(random) * 0.07F - upward * 0.04F) * length);
        skeleton.extend(clump.centre);
        ++skeleton.nodes.back().load;
    }
    for (std::size_t node = skeleton.nodes.size() - 1; node > 0; --node)
        skeleton.nodes[skeleton.nodes[node].parent].load += skeleton.nodes[node].load;
    return skeleton;
}

/// Radii follow the pipe model: a limb's cross-section is in proportion to its leaves.
void addWood(Mesh& mesh, const Recipe& recipe, const Habit& habit, const Skeleton& skeleton) {
    const int leastLoad = recipe.bare() ? recipe.byDetail(1, 1, 3) : recipe.byDetail(1, 3, 9);
    const auto radiusOf = [&](std::size_t node) {
        return habit.trunkRadiusMetres * std::pow(shareOf(std::max(skeleton.nodes[node].load, 1), habit.clumps), 0.55F);
    };
    for (const std::vector<std::size_t>& chain : skeleton.chains) {
        const bool trunk = chain[0] == 0;
        const int load = skeleton.nodes[chain[1]].load;
        if (load < leastLoad)
            continue;
        std::vector<Joint> joints;
        for (const std::size_t node : chain) {
            const Vec3 position = skeleton.nodes[node].position;
            const float flare = position.z < 0.1F ? 1.45F : 1 - 0.25F * position.z / recipe.height();
            const float leader = trunk ? 0.75F * habit.trunkRadiusMetres * (1 - position.z / recipe.height()) : 0;
            joints.push_back({position, flare * std::max(leader, radiusOf(joints.empty() ? chain[1] : node))});
        }
        if (skeleton.nodes[chain.back()].load <= 1)
            joints.back().radius *= 0.4F;
        const int sides = trunk ? recipe.byDetail(10, 5, 3) : (load > 3 ? recipe.byDetail(6, 3, 3) : 3);
        addTube(mesh, joints, sides, habit.bark.shaded(recipe.bare() ? 0.9F : (trunk ? 0.7F : 0.45F)));
    }
}

Paint foliagePaint(const Recipe& recipe, const Habit& habit) {
    if (recipe.bare())
        return {recipe.kind == ModelKind::Willow ? rgb(0xb09a58) : rgb(0x7d6a5c), Surface::Twigs};
    if (recipe.inFlower())
        return {recipe.entry().accent, Surface::Blossom};
    return {leafColour(recipe), habit.leaves};
}

void addLeaves(Mesh& mesh, const Recipe& recipe, const Habit& habit, const LeafMass& clump, const LeafMass& crown,
               const Paint& paint, Random random) {
    const bool sparse = recipe.bare() || habit.weepMetres > 0;
    const int cards = sparse ? recipe.byDetail(8, 3, 1) : recipe.byDetail(15, 5, 2);
    const float size = habit.cardMetres * recipe.byDetail(1.0F, 1.5F, 2.1F);
    for (int card = 0; card < cards; ++card) {
        const Vec3 outward = anyDirection(random);
        const Vec3 centre =
            clump.centre + outward * clump.radii * recipe.byDetail(between(random, 0.45F, 0.95F), 0.55F, 0.25F);
        const Vec3 facing = unit(outward * 0.6F + crown.normalAt(centre) * 0.7F + anyDirection(random) * 0.5F +
                                 upward * std::max(0.0F, 1.6F * (0.8F - habit.clumpFlatness)));
        addLeafCard(mesh, centre, facing, size * between(random, 0.8F, 1.15F), clump, crown,
                    {varied(paint.colour, random, 0.05F), paint.surface}, random);
    }
}

void addStrands(Mesh& mesh, const Recipe& recipe, const Habit& habit, const LeafMass& clump, const LeafMass& crown,
                Colour colour, Random random) {
    const int strands = static_cast<int>(std::ceil(habit.weepMetres * recipe.byDetail(1.0F, 0.45F, 0.2F)));
    const float halfWidth = habit.clumpRadiusMetres * recipe.byDetail(0.45F, 0.75F, 1.1F);
    for (int strand = 0; strand < strands; ++strand) {
        const Vec3 outward = heading(std::atan2(clump.centre.y, clump.centre.x) + between(random, -1.5F, 1.5F));
        const Vec3 top = clump.centre + upward * (clump.radii.z * 0.7F);
        const float fall = std::min(habit.weepMetres * between(random, 0.7F, 1.25F), top.z - 0.5F);
        const Vec3 out = outward * (clump.radii.x * between(random, 0.7F, 1.3F));
        addLeafBand(mesh,
                    {top, top + out * 0.8F - upward * (0.16F * fall), top + out * 1.1F - upward * (0.5F * fall),
                     top + out * 1.15F - upward * fall},
                    glm::cross(upward, outward) * halfWidth, 0, crown,
                    {varied(colour, random, 0.07F), recipe.bare() ? Surface::BareStrands : Surface::Strands});
    }
}

} // namespace

Mesh branchingTree(const Recipe& recipe) {
    const Habit habit = habitOf(recipe.kind);
    Random random = recipe.random();
    const std::vector<LeafMass> clumps = placeClumps(recipe, habit, random);
    const float bottom = std::max(0.0F, habit.crownBase * recipe.height() - habit.weepMetres);
    const float depth = recipe.height() - bottom;
    const LeafMass crown{upward * (bottom + 0.4F * depth), {recipe.radius(), recipe.radius(), 0.6F * depth}};
    Mesh mesh;
    addWood(mesh, recipe, habit, growSkeleton(recipe, habit, clumps, random));
    for (std::size_t i = 0; i < clumps.size(); ++i) {
        Paint paint = foliagePaint(recipe, habit);
        paint.colour = varied(paint.colour, random, paint.surface == Surface::Blossom ? 0.02F : 0.09F);
        addLeaves(mesh, recipe, habit, clumps[i], crown, paint, random.fork(2 * i));
        addStrands(mesh, recipe, habit, clumps[i], crown, paint.colour, random.fork(2 * i + 1));
    }
    return mesh;
}

} // namespace greensward
