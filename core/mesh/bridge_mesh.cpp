#include "core/mesh/bridge_mesh.h"

#include "core/mesh/recipe.h"
#include "core/scene/paving.h"

#include <algorithm>

namespace greensward {
namespace {

constexpr float camberOverSpan = 0.04F;
constexpr float greatestCamberMetres = 1.3F;
constexpr float archSpanMetres = 7;
constexpr float postSpacingMetres = 1.9F;
constexpr float pierDepthMetres = 3;
/// Each end runs on into the ground, so that no gap shows where it meets its path.
constexpr float apronMetres = 1;
constexpr float apronDropMetres = 0.25F;

/// A place on the deck: `along` runs from 0 to 1, and `y` is metres from the centre line.
Vec3 onDeck(const Model& bridge, float along, float y) {
    const float x = (along - 0.5F) * bridge.length;
    return {x, y, deckLevel(bridge, x) - bridge.z};
}

int baysOf(const Model& bridge, float metres) {
    return std::max(1, static_cast<int>(std::round(bridge.length / metres)));
}

void addDeck(Mesh& mesh, const Model& bridge, const Paint& paint) {
    addSheet(
        mesh, 2 * baysOf(bridge, postSpacingMetres), 1,
        [&](float u, float v) {
            const Vec3 point = onDeck(bridge, u, (v - 0.5F) * bridge.width);
            return SheetPoint{point, point};
        },
        paint);
    for (const float end : {0.0F, 1.0F}) {
        const Vec3 top = onDeck(bridge, end, 0) - upward * footingMetres;
        addBeam(mesh, top, top + Vec3((2 * end - 1) * apronMetres, 0, -apronDropMetres), bridge.width, footingMetres,
                {catalogueEntry(ModelKind::Bridge).colour});
    }
}

void addParapet(Mesh& mesh, const Model& bridge, float y, bool stone, const Paint& paint) {
    const int bays = baysOf(bridge, postSpacingMetres);
    const float post = stone ? 0.26F : 0.13F;
    for (int bay = 0; bay <= bays; ++bay) {
        const Vec3 foot = onDeck(bridge, shareOf(bay, bays), y);
        addBox(mesh, foot - upward * 0.35F, {post, post, 1.45F}, paint);
        if (bay == bays)
            break;
        const Vec3 next = onDeck(bridge, shareOf(bay + 1, bays), y);
        const auto rail = [&](float height, float width, float depth) {
            addBeam(mesh, foot + upward * height, next + upward * height, width, depth, paint);
        };
        rail(0.85F, 0.7F * post, 0.1F);
        rail(stone ? -0.15F : -0.3F, stone ? 0.36F : 0.1F, 0.32F);
        for (int bar = 1; !stone && bar <= 2; ++bar)
            rail(0.28F * static_cast<float>(bar), 0.05F, 0.06F);
        for (int baluster = 1; stone && baluster < 5; ++baluster)
            addBox(mesh, glm::mix(foot, next, shareOf(baluster, 5)), {0.13F, 0.1F, 0.87F},
                   {mix(paint.colour, rgb(0), 0.12), paint.surface, 0.8F});
    }
}

void addArches(Mesh& mesh, const Model& bridge, const Paint& masonry) {
    constexpr int stepsPerArch = 14;
    constexpr float crownThicknessMetres = 0.3F;
    const int steps = stepsPerArch * (baysOf(bridge, archSpanMetres) | 1);
    const auto soffit = [&](int step, float y) {
        const float across = (2 * shareOf(step % stepsPerArch, stepsPerArch) - 1) * stepsPerArch / (stepsPerArch - 2);
        Vec3 point = onDeck(bridge, shareOf(step, steps), y);
        point.z = std::abs(across) > 0.99F ? -pierDepthMetres
                                           : (point.z - crownThicknessMetres) * std::sqrt(1 - across * across);
        return point;
    };
    const float half = bridge.width / 2;
    for (const float y : {-half, half}) {
        for (const bool top : {false, true})
            for (int step = 0; step <= steps; ++step) {
                const Vec3 point = top ? onDeck(bridge, shareOf(step, steps), y) : soffit(step, y);
                mesh.add({point, {0, y / half, 0}, glm::vec2(point.x, point.z) / repeatOf(masonry.surface), masonry});
            }
        mesh.stitch(steps + 1, 2);
    }
    for (int step = 0; step < steps; ++step)
        addFace(mesh, {soffit(step, -half), soffit(step, half), soffit(step + 1, half), soffit(step + 1, -half)},
                masonry.shaded(0.35F));
}

void addTrestles(Mesh& mesh, const Model& bridge, const Paint& timber) {
    const int bays = baysOf(bridge, 2 * postSpacingMetres);
    const float half = bridge.width / 2 - 0.2F;
    for (int bay = 0; bay <= bays; ++bay) {
        const Vec3 under = onDeck(bridge, shareOf(bay, bays), 0) - upward * 0.45F;
        addBox(mesh, under, {0.22F, bridge.width, 0.25F}, timber);
        for (const float y : {-half, half})
            addTube(mesh, {{{under.x, y, -pierDepthMetres}, 0.13F}, {{under.x, y, under.z}, 0.12F}}, 6, timber);
    }
}

} // namespace

float deckLevel(const Model& bridge, float along) {
    const float share = along / bridge.length;
    const float camber = std::min(greatestCamberMetres, camberOverSpan * bridge.length);
    return bridge.z + bridge.height + bridge.rise * share + camber * (1 - 4 * share * share);
}

Mesh bridgeMesh(const Model& bridge) {
    Mesh mesh;
    if (bridge.length <= 0 || bridge.width <= 0)
        return mesh;
    const bool stone = isStoneBridge(bridge);
    const CatalogueEntry& entry = catalogueEntry(ModelKind::Bridge);
    const Paint paint{stone ? mix(entry.colour, rgb(0xffffff), 0.2) : entry.accent,
                      stone ? Surface::Rock : Surface::Plain};
    addDeck(mesh, bridge, {mix(paint.colour, rgb(0xc8b898), 0.5), stone ? Surface::Masonry : Surface::Planks});
    for (const float hand : {-1.0F, 1.0F})
        addParapet(mesh, bridge, hand * (bridge.width / 2 - (stone ? 0.12F : 0.04F)), stone, paint);
    if (stone)
        addArches(mesh, bridge, {entry.colour, Surface::Masonry, 0.85F});
    else
        addTrestles(mesh, bridge, paint.shaded(0.5F));
    return mesh;
}

} // namespace greensward
