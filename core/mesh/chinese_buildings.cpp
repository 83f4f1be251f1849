#include "core/mesh/recipe.h"

#include <algorithm>

namespace greensward {
namespace {

constexpr Paint granite{rgb(0xc4bfb2), Surface::Masonry};
constexpr Paint plaster{rgb(0xece6d8), Surface::Plain, 0.8F};
constexpr Paint frieze{rgb(0x35685f), Surface::Plain, 0.7F};
constexpr Paint gilding{rgb(0xc9a24a)};
constexpr float eaveThicknessMetres = 0.16F;

Paint lacquer(Surface surface = Surface::Plain) {
    return {catalogueEntry(ModelKind::Pavilion).colour, surface, 0.75F};
}

/// A hollow-curved roof between two rings, whose eaves sweep up by `upturn` metres at the corners.
struct Roof {
    std::vector<Vec3> eaves;
    std::vector<Vec3> top;
    float upturn = 0;

    SheetPoint at(std::size_t side, float u, float v) const {
        const std::size_t next = (side + 1) % eaves.size();
        const float corner = std::pow(std::abs(2 * u - 1), 3.0F);
        const Vec3 low = glm::mix(eaves[side], eaves[next], u);
        const Vec3 high = glm::mix(top[side], top[next], u);
        Vec3 point = glm::mix(low, high, v + 0.1F * (1 - corner) * (1 - v));
        point.z = glm::mix(low.z, high.z, 0.4F * v + 0.6F * v * v) + upturn * corner * std::pow(1 - v, 3.0F);
        const float slope = glm::distance(eaves[side] + eaves[next], top[side] + top[next]) / 2;
        return {point, {glm::dot(point, unit(eaves[next] - eaves[side])), v * slope}};
    }
};

void addRoof(Mesh& mesh, const Recipe& recipe, const Roof& roof) {
    const int columns = recipe.byDetail(12, 6, 4);
    const int rows = recipe.byDetail(6, 3, 2);
    const Colour tiles = mix(recipe.entry().accent, rgb(0xffffff), 0.14);
    const Paint ridge{recipe.entry().accent};
    const Vec3 thickness = upward * eaveThicknessMetres;
    for (std::size_t side = 0; side < roof.eaves.size(); ++side) {
        addSheet(mesh, columns, rows, [&](float u, float v) { return roof.at(side, u, v); },
                 {tiles, Surface::RoofTiles});
        addSheet(
            mesh, columns, rows,
            [&](float u, float v) {
                const SheetPoint above = roof.at(side, 1 - u, v);
                return SheetPoint{above.position - thickness, above.metres * 0.6F};
            },
            lacquer(Surface::Planks).shaded(0.7F));
        addSheet(
            mesh, columns, 1,
            [&](float u, float v) { return SheetPoint{roof.at(side, u, 0).position - thickness * (1 - v)}; },
            lacquer());
        std::vector<Joint> hip{{roof.at(side, 0, 0).position + upward * 0.3F, 0.02F}};
        for (int row = 0; row <= rows; ++row)
            hip.push_back({roof.at(side, 0, std::max(0.04F, shareOf(row, rows))).position + upward * 0.06F, 0.13F});
        addTube(mesh, hip, recipe.byDetail(6, 4, 3), ridge);
    }
}

/// A roof whose ridge runs along y, with a horn at each end.
void addRidgedRoof(Mesh& mesh, const Recipe& recipe, const Roof& roof, float ridgeDepth) {
    addRoof(mesh, recipe, roof);
    const Paint paint{recipe.entry().accent};
    const Vec3 end(0, roof.top[1].y, roof.top[1].z - 0.1F);
    addBeam(mesh, end * Vec3(1, -1, 1), end, 0.3F, ridgeDepth, paint);
    for (const float hand : {-1.0F, 1.0F}) {
        const auto at = [&](float out, float up) {
            return end * Vec3(1, hand, 1) + Vec3(0, hand * out, up) * ridgeDepth;
        };
        addTube(mesh, {{at(-0.6F, 0.5F), 0.2F}, {at(0.3F, 1), 0.17F}, {at(0.3F, 1.7F), 0.1F}, {at(-0.2F, 2), 0.02F}}, 5,
                paint);
    }
}

void addFinial(Mesh& mesh, float foot, float height) {
    addLathe(mesh, upward * foot,
             {{0.36F, -0.2F},
              {0.3F, 0.12F * height},
              {0.12F, 0.25F * height},
              {0.26F, 0.45F * height},
              {0.2F, 0.62F * height},
              {0.06F, 0.72F * height},
              {0, height}},
             8, gilding);
}

/// Columns at the corners of a ring, tied at the top by a painted beam and a hanging fret.
void addColonnade(Mesh& mesh, const Recipe& recipe, const std::vector<Vec3>& feet, float height) {
    const int sides = recipe.byDetail(10, 6, 4);
    for (std::size_t i = 0; i < feet.size(); ++i) {
        addLathe(mesh, feet[i], {{0.28F, 0}, {0.25F, 0.2F}, {0, 0.2F}}, sides, {granite.colour, Surface::Plain, 0.8F});
        addTube(mesh, {{feet[i], 0.18F}, {feet[i] + upward * height, 0.16F}}, sides, lacquer());
        const Vec3 from = feet[i] + upward * (height - 0.4F);
        const Vec3 to = feet[(i + 1) % feet.size()] + upward * (height - 0.4F);
        addBeam(mesh, from, to, 0.2F, 0.4F, frieze);
        addBeam(mesh, from - upward * 0.36F, to - upward * 0.36F, 0.06F, 0.36F, lacquer(Surface::Lattice));
    }
}

/// A fretted rail along the sides of a ring, from side `first` on.
void addBalustrade(Mesh& mesh, const std::vector<Vec3>& ring, std::size_t first) {
    for (std::size_t i = first; i < ring.size(); ++i) {
        const Vec3 next = ring[(i + 1) % ring.size()];
        addBeam(mesh, ring[i] + upward * 0.12F, next + upward * 0.12F, 0.06F, 0.6F, lacquer(Surface::Lattice));
        addBeam(mesh, ring[i] + upward * 0.72F, next + upward * 0.72F, 0.14F, 0.08F, lacquer());
    }
}

/// A rectangle with each side divided into bays.
std::vector<Vec3> bays(const std::vector<Vec3>& corners, int alongFront, int alongSide) {
    std::vector<Vec3> feet;
    for (std::size_t side = 0; side < corners.size(); ++side) {
        const int count = side % 2 == 0 ? alongFront : alongSide;
        for (int bay = 0; bay < count; ++bay)
            feet.push_back(glm::mix(corners[side], corners[(side + 1) % corners.size()], shareOf(bay, count)));
    }
    return feet;
}

} // namespace

void addPlatform(Mesh& mesh, const std::vector<Vec3>& rim, float front, float stairWidth) {
    std::vector<Vec3> footing = rim;
    for (Vec3& corner : footing)
        corner.z = -footingMetres;
    addPrism(mesh, footing, rim, granite);
    const int steps = static_cast<int>(std::round(rim[0].z / 0.16F));
    for (int step = 1; step < steps; ++step) {
        const float from = glm::mix(rim[0].x, front, shareOf(step - 1, steps - 1));
        const float to = glm::mix(rim[0].x, front, shareOf(step, steps - 1));
        addBeam(mesh, {from, 0, -footingMetres}, {to, 0, -footingMetres}, stairWidth,
                footingMetres + rim[0].z * (1 - shareOf(step, steps)), {granite.colour});
    }
}

Mesh chinesePavilion(const Recipe& recipe) {
    constexpr float floor = 0.48F;
    Mesh mesh;
    addPlatform(mesh, regularRing(6, 3.4F, floor), 3.7F, 2);
    addColonnade(mesh, recipe, regularRing(6, 2.7F, floor), 3.4F);
    addBalustrade(mesh, regularRing(6, 2.7F, floor), 1);
    addRoof(mesh, recipe, {regularRing(6, 4, 3.55F), regularRing(6, 0.15F, 6.1F), 0.7F});
    addFinial(mesh, 6.1F, 0.9F);
    return mesh;
}

Mesh chineseLookout(const Recipe& recipe) {
    constexpr float floor = 0.48F;
    constexpr float gallery = 4.75F;
    Mesh mesh;
    addPlatform(mesh, oblongRing(6, 6, floor), 3.7F, 2);
    addColonnade(mesh, recipe, oblongRing(4.8F, 4.8F, floor), 3.3F);
    addBalustrade(mesh, oblongRing(4.8F, 4.8F, floor), 1);
    addRoof(mesh, recipe, {oblongRing(7.4F, 7.4F, 3.45F), oblongRing(3.8F, 3.8F, 4.6F), 0.65F});
    addBox(mesh, upward * 4.4F, {4.3F, 4.3F, gallery - 4.4F}, lacquer(Surface::Planks));
    addBox(mesh, upward * gallery, {2.2F, 2.2F, 3}, lacquer(Surface::Lattice));
    addColonnade(mesh, recipe, oblongRing(3.6F, 3.6F, gallery), 2.7F);
    addBalustrade(mesh, oblongRing(3.6F, 3.6F, gallery), 0);
    addRoof(mesh, recipe, {oblongRing(6.2F, 6.2F, 7.1F), oblongRing(0.2F, 0.2F, 9.5F), 0.75F});
    addFinial(mesh, 9.5F, 1);
    return mesh;
}

Mesh hall(const Recipe& recipe) {
    constexpr float floor = 0.64F;
    Mesh mesh;
    addPlatform(mesh, oblongRing(9, 15, floor), 5.45F, 4.4F);
    addColonnade(mesh, recipe, bays(oblongRing(7.8F, 13.6F, floor), 5, 3), 3.6F);
    addBox(mesh, {-0.4F, 0, floor}, {5.4F, 11, 4.2F}, plaster);
    addBox(mesh, {2.3F, 0, floor + 0.1F}, {0.2F, 8, 3}, lacquer(Surface::Lattice));
    addBox(mesh, {-0.4F, 0, floor + 1.1F}, {2, 11.2F, 1.6F}, lacquer(Surface::Lattice));
    addBox(mesh, {-3.1F, 0, floor + 1.1F}, {0.2F, 7, 1.6F}, lacquer(Surface::Lattice));
    addRoof(mesh, recipe, {oblongRing(10.9F, 16.9F, 3.9F), oblongRing(5.6F, 11.4F, 5.2F), 0.7F});
    addBox(mesh, upward * 4.9F, {5.7F, 11.5F, 0.85F}, lacquer(Surface::Lattice));
    addBox(mesh, upward * 5.75F, {5.8F, 11.6F, 0.35F}, frieze);
    addRidgedRoof(mesh, recipe, {oblongRing(8.6F, 14.4F, 5.85F), oblongRing(0.1F, 8.4F, 8.2F), 0.75F}, 0.45F);
    return mesh;
}

Mesh roofedGate(const Recipe& recipe) {
    Mesh mesh;
    for (const float y : {-3.05F, 3.05F}) {
        addBox(mesh, {0, y, -footingMetres}, {0.95F, 0.9F, footingMetres + 0.6F}, granite);
        addBox(mesh, {0, y, 0.6F}, {0.8F, 0.8F, 2.75F}, plaster);
        addTube(mesh, {{{0, y * 0.83F, -footingMetres}, 0.14F}, {{0, y * 0.83F, 3}, 0.14F}}, 8, lacquer());
    }
    addBox(mesh, upward * 2.65F, {0.1F, 5.3F, 0.35F}, lacquer(Surface::Lattice));
    addBox(mesh, upward * 3.0F, {0.5F, 5.3F, 0.45F}, frieze);
    addBox(mesh, upward * 2.85F, {0.6F, 1.3F, 0.42F}, gilding);
    addRidgedRoof(mesh, recipe, {oblongRing(2.3F, 7.7F, 3.35F), oblongRing(0.1F, 5.8F, 4.1F), 0.3F}, 0.25F);
    return mesh;
}

} // namespace greensward
