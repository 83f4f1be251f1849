#include "ui/view3d/turf.h"

#include "core/base/noise.h"
#include "core/base/random.h"
#include "core/mesh/shapes.h"

#include <algorithm>

namespace greensward::ui {
namespace {

constexpr int tufts = 12'000;
constexpr float nearestMetres = 1.5F;
constexpr float furthestMetres = 38;
constexpr float highestEyeMetres = 6;
constexpr float halfFanRadians = 0.85F;
constexpr float lawnMetres = 0.085F;
constexpr float meadowMetres = 0.3F;
constexpr float shoreMarginMetres = 0.6F;
constexpr int meadowMapSide = 512;

template <class T>
T sampleOf(const Grid<T>& map, Point extent, Point point) {
    return map[Sampling{map.columns(), map.rows(), extent}.cellAt(point)];
}

/// Metres to the nearest path, paving or shore; negative on them.
float clearanceAt(const PreparedScene& scene, Point point) {
    const Colour edges = sampleOf(scene.edges->distances, scene.landform->surface.extent, point);
    const auto metres = [&](std::uint8_t byte) { return (2 * shareOf(byte, 255) - 1) * scene.edges->range; };
    return std::min({metres(edges.red), metres(edges.green), metres(edges.blue) - shoreMarginMetres});
}

/// How tall the grass grows; 0 outside the site.
Grid<float> growthOf(const PreparedScene& scene) {
    const Sampling sampling = Sampling::over(scene.landform->surface.extent, meadowMapSide);
    Grid<float> growth(sampling.columns, sampling.rows);
    fillPolygon(growth, sampling.extent, scene.landform->outline, scene.design->plan ? lawnMetres : meadowMetres);
    if (scene.design->plan)
        for (const Zone& zone : scene.design->plan->zones)
            if (zone.terrain != Terrain::Paved && zone.attribute != Attribute::Open &&
                zone.attribute != Attribute::Buildings)
                fillPolygon(growth, sampling.extent, zone.shape,
                            zone.attribute == Attribute::Grass ? meadowMetres : meadowMetres / 2);
    return growth;
}

void addTuft(Mesh& mesh, Vec3 foot, Vec3 halfWidth, Vec3 rise, const Paint& paint) {
    for (const glm::vec2 uv : {glm::vec2(0, 0), glm::vec2(1, 0), glm::vec2(0, 1), glm::vec2(1, 1)})
        mesh.add({foot + halfWidth * (2 * uv.x - 1) + rise * uv.y - upward * 0.01F, upward, uv, paint});
    mesh.stitch(2, 2);
}

/// A scatter of small heads, tilted towards a camera that looks along `radians`.
void addWildFlowers(Mesh& mesh, Vec3 centre, float radians, bool yellow) {
    const Vec3 across = glm::cross(heading(radians), upward) * 0.2F;
    const Vec3 away = heading(radians) * 0.16F + upward * 0.1F;
    addTuft(mesh, centre - away, across, 2.0F * away, {rgb(yellow ? 0xe8c840 : 0xf6f3e6), Surface::Daisies});
}

} // namespace

Mesh turfBefore(const PreparedScene& scene, const Camera& camera) {
    Mesh mesh;
    const HeightField& surface = scene.landform->surface;
    if (scene.showsClasses() || scene.season == Season::Winter ||
        camera.eye.z > surface.at(Point(camera.eye)) + highestEyeMetres)
        return mesh;
    const Grid<float> growth = growthOf(scene);
    Random random(1, "turf");
    for (int tuft = 0; tuft < tufts; ++tuft) {
        // Nearest first, and thinner with distance, as the picture's own pixels are.
        const float metres = nearestMetres + (furthestMetres - nearestMetres) * std::pow(shareOf(tuft, tufts), 1.8F);
        const float radians = camera.yaw + halfFanRadians * static_cast<float>(random.uniform(-1, 1));
        const Point point(camera.eye + heading(radians) * metres);
        const float clearance = clearanceAt(scene, point);
        const Colour ground = sampleOf(*scene.colours, surface.extent, point);
        const float tallest = sampleOf(growth, surface.extent, point);
        if (!Box{{0, 0}, surface.extent}.contains(point) || tallest == 0 || clearance < 0.12F ||
            ground.green < 0.95 * ground.red)
            continue;
        // The verges of paths are mown.
        const float height = glm::mix(lawnMetres, tallest, glm::smoothstep(0.7F, 1.6F, clearance)) *
                             static_cast<float>(random.uniform(0.7, 1.3) + 0.6 * perlin(point / 1.3, 1)) *
                             glm::smoothstep(furthestMetres, 0.6F * furthestMetres, metres);
        const bool meadow = height > 0.6F * meadowMetres;
        const double dryness = (meadow ? 0.45 : 0.16) * std::max(0.0, 0.3 + perlin(point / 3.1, 2));
        const Colour colour = mix(mix(ground, rgb(0x34502c), random.uniform(0.04, meadow ? 0.34 : 0.24)), rgb(0xb8b088),
                                  dryness + random.uniform(0, 0.12));
        const float openness = shareOf(sampleOf(*scene.relief, surface.extent, point).alpha, 255);
        addTuft(mesh, Vec3(point, surface.at(point)),
                heading(radians + static_cast<float>(random.uniform(1, 2.1))) *
                    std::min(0.1F + 0.7F * height + 0.005F * metres, clearance),
                upward * height, {colour, Surface::Blades, openness});
        if (meadow && scene.season != Season::Autumn && random.uniform() < 0.5 * perlin(point / 4.3, 3) * openness)
            addWildFlowers(mesh, Vec3(point, surface.at(point) + 0.55F * height), radians, perlin(point / 7.0, 4) > 0);
    }
    return mesh;
}

} // namespace greensward::ui
