// The pavilion and the lookout of every style but the Chinese: plain timber frames under straight slate roofs.

#include "core/mesh/recipe.h"

namespace greensward {
namespace {

constexpr float floorMetres = 0.48F;
constexpr Colour paintedTimber = rgb(0xfaf0d8);
constexpr Colour oakTimber = rgb(0x9c8566);

/// Posts at the corners of a ring, with a plate on top and a brace in each angle.
void addFrame(Mesh& mesh, const std::vector<Vec3>& feet, float height, const Paint& timber) {
    for (std::size_t i = 0; i < feet.size(); ++i) {
        const Vec3 head = feet[i] + upward * (height - 0.28F);
        const Vec3 next = feet[(i + 1) % feet.size()] + upward * (height - 0.28F);
        const Vec3 reach = unit(next - head) * 0.7F;
        addBox(mesh, feet[i], {0.24F, 0.24F, height}, timber);
        addBeam(mesh, head, next, 0.18F, 0.26F, timber);
        addBeam(mesh, head - upward * 0.8F, head + reach - upward * 0.05F, 0.09F, 0.16F, timber);
        addBeam(mesh, next - upward * 0.8F, next - reach - upward * 0.05F, 0.09F, 0.16F, timber);
    }
}

/// A rail with a cross in each panel, along the sides of a ring from side `first` on.
void addRail(Mesh& mesh, const std::vector<Vec3>& ring, std::size_t first, int panels, const Paint& timber) {
    for (std::size_t i = first; i < ring.size(); ++i) {
        const auto at = [&](int post, float height) {
            return glm::mix(ring[i], ring[(i + 1) % ring.size()], shareOf(post, panels)) + upward * height;
        };
        for (const float height : {0.12F, 0.92F})
            addBeam(mesh, at(0, height), at(panels, height), 0.11F, 0.08F, timber);
        for (int panel = 0; panel < panels; ++panel) {
            addBeam(mesh, at(panel, 0.16F), at(panel + 1, 0.88F), 0.04F, 0.07F, timber);
            addBeam(mesh, at(panel, 0.88F), at(panel + 1, 0.16F), 0.06F, 0.07F, timber);
            if (panel > 0)
                addBox(mesh, at(panel, 0), {0.08F, 0.08F, 0.94F}, timber);
        }
    }
}

/// Slates between two rings, over a fascia and a boarded ceiling.
void addSlateRoof(Mesh& mesh, const Recipe& recipe, const std::vector<Vec3>& eaves, const std::vector<Vec3>& top,
                  const Paint& timber) {
    const Colour slate = mix(recipe.entry().accent, rgb(0xffffff), 0.14);
    addPrism(mesh, eaves, top, {slate, Surface::Masonry});
    std::vector<Vec3> ceiling = eaves;
    for (std::size_t i = 0; i < eaves.size(); ++i) {
        const Vec3 drop = upward * 0.16F;
        const Vec3 next = eaves[(i + 1) % eaves.size()];
        addFace(mesh, {eaves[i] - drop, next - drop, next, eaves[i]}, timber);
        addTube(mesh, {{eaves[i], 0.06F}, {top[i], 0.06F}}, 4, {mix(slate, rgb(0xffffff), 0.2)});
        ceiling[eaves.size() - 1 - i] = eaves[i] - drop;
    }
    addFace(mesh, ceiling, {timber.colour, Surface::Planks, 0.7F});
}

void addSpike(Mesh& mesh, float foot, float top, const Paint& timber) {
    addLathe(mesh, upward * foot, {{0.16F, -0.1F}, {0.05F, 0.1F}, {0.11F, 0.2F}, {0.03F, 0.3F}, {0, top - foot}}, 6,
             timber);
}

} // namespace

Mesh gazebo(const Recipe& recipe) {
    const Paint timber{paintedTimber};
    const std::vector<Vec3> feet = regularRing(6, 3, floorMetres);
    Mesh mesh;
    addPlatform(mesh, regularRing(6, 3.4F, floorMetres), 3.7F, 2);
    addFrame(mesh, feet, 3, timber);
    addRail(mesh, feet, 1, 3, timber);
    addSlateRoof(mesh, recipe, regularRing(6, 3.9F, 3.6F), regularRing(6, 0.8F, 5.25F), timber);
    addPrism(mesh, regularRing(6, 0.75F, 5.2F), regularRing(6, 0.75F, 5.8F), {paintedTimber, Surface::Planks});
    addSlateRoof(mesh, recipe, regularRing(6, 1.15F, 5.85F), regularRing(6, 0.08F, 6.5F), timber);
    addSpike(mesh, 6.5F, recipe.height(), timber);
    return mesh;
}

Mesh viewingTower(const Recipe& recipe) {
    constexpr float deck = 4;
    constexpr int treads = 16;
    const Paint timber{oakTimber, Surface::Plain, 0.9F};
    const Paint boards{oakTimber, Surface::Planks};
    Mesh mesh;
    addPlatform(mesh, oblongRing(6, 6, floorMetres), 3.7F, 2);
    addFrame(mesh, oblongRing(5.2F, 5.2F, floorMetres), deck - floorMetres - 0.2F, timber);
    addRail(mesh, oblongRing(5.2F, 5.2F, floorMetres), 1, 5, timber);
    const Vec3 stairFoot(2.1F, 1.8F, floorMetres);
    const Vec3 stairHead(-2.1F, 1.8F, deck - 0.3F);
    for (const float y : {-0.5F, 0.5F})
        addBeam(mesh, stairFoot + Vec3(0, y, -0.1F), stairHead + Vec3(0, y, -0.1F), 0.07F, 0.32F, timber);
    for (int tread = 1; tread < treads; ++tread)
        addBox(mesh, glm::mix(stairFoot, stairHead, shareOf(tread, treads)), {0.28F, 1, 0.05F}, timber);
    addBox(mesh, upward * (deck - 0.2F), {5.8F, 5.8F, 0.2F}, boards);
    addFrame(mesh, oblongRing(5.2F, 5.2F, deck), 2.7F, timber);
    addRail(mesh, oblongRing(5.2F, 5.2F, deck), 0, 5, timber);
    addSlateRoof(mesh, recipe, oblongRing(7, 7, 6.8F), oblongRing(2.2F, 2.2F, 8.4F), timber);
    addBox(mesh, upward * 8.3F, {2.1F, 2.1F, 0.7F}, boards);
    addSlateRoof(mesh, recipe, oblongRing(3, 3, 9.05F), oblongRing(0.1F, 0.1F, 10), timber);
    addSpike(mesh, 10, recipe.height(), timber);
    return mesh;
}

} // namespace greensward
