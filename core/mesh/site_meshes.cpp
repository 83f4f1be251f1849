#include "core/mesh/site_meshes.h"

#include "core/base/polygon_ops.h"
#include "core/mesh/bridge_mesh.h"
#include "core/mesh/clip_mesh.h"
#include "core/mesh/shapes.h"
#include "core/scene/cover.h"
#include "core/scene/paving.h"

#include <algorithm>

namespace greensward {
namespace {

constexpr float pathLiftMetres = 0.03F;
constexpr float inlayLiftMetres = 0.035F;
constexpr double riserMetres = 0.14;
constexpr double longestTreadMetres = 2.4;
constexpr double stairSamplingMetres = 0.1;
constexpr float plinthDepthOverSide = 0.02F;
constexpr double plinthSamplesAlong = 400;

/// Levels a lake, and lifts any bank beside it that is lower, so that the water is flat right up to its outline.
void fill(HeightField& surface, const Region& lake) {
    const auto level = static_cast<float>(lake.waterLevel);
    Grid<float>& samples = surface.samples;
    forEachRun(lake.shape, surface.sampling(), [&](int row, int first, int end) {
        for (int column = first; column < end; ++column) {
            samples(column, row) = level;
            for (const Cell step : ringSteps)
                if (const Cell near = Cell{column, row} + step; samples.contains(near))
                    samples[near] = std::max(samples[near], level);
        }
    });
}

void addTread(Mesh& mesh, const Path& path, const HeightField& ground, double from, double to) {
    constexpr float depthMetres = 0.42F;
    const std::array ends{stationAt(path.line, from), stationAt(path.line, to)};
    const auto level =
        static_cast<float>(std::max(ground.at(ends[0].position), ground.at(ends[1].position))) + 2 * pathLiftMetres;
    const auto corner = [&](std::size_t end, double hand) {
        return Vec3(ends[end].position + leftOf(ends[end].direction) * (hand * path.width / 2), level);
    };
    const std::vector<Vec3> top{corner(0, -1), corner(1, -1), corner(1, 1), corner(0, 1)};
    std::vector<Vec3> bottom = top;
    for (Vec3& point : bottom)
        point.z -= depthMetres;
    // Each riser darkens towards its foot, so that the steps can be told apart from in front.
    const std::size_t first = mesh.vertices.size();
    addPrism(mesh, bottom, top, {rgb(0xb5ad9b)});
    for (Vertex& vertex : std::span(mesh.vertices).subspan(first))
        if (vertex.position.z < level)
            vertex.paint.colour = rgb(0x201e1a);
}

/// A new tread starts wherever the ground has risen or fallen by one riser. Level stretches are left as path.
void addFlights(Mesh& mesh, const Path& path, const HeightField& ground) {
    const Polyline points = resampled(path.line, stairSamplingMetres);
    const double spacing = lengthOf(path.line) / static_cast<double>(std::max<std::size_t>(points.size(), 2) - 1);
    std::size_t start = 0;
    for (std::size_t i = 1; i < points.size(); ++i) {
        if (std::abs(ground.at(points[i]) - ground.at(points[start])) >= riserMetres) {
            addTread(mesh, path, ground, static_cast<double>(start) * spacing, static_cast<double>(i) * spacing);
            start = i;
        } else if (static_cast<double>(i - start) * spacing > longestTreadMetres) {
            ++start;
        }
    }
}

/// The ring with points added, but none moved, so that its corners stay sharp.
Ring subdivided(const Ring& ring, double spacing) {
    Ring points;
    for (std::size_t i = 0; i < ring.size(); ++i) {
        const Polyline side = resampled(std::array{ring[i], ring[(i + 1) % ring.size()]}, spacing);
        points.insert(points.end(), side.begin(), side.end() - 1);
    }
    return points;
}

/// One line of the plinth's section: metres outward from the outline, and a height.
struct Course {
    float out = 0;
    float height = 0;
    bool followsGround = false;
    Paint paint; ///< Of the band from this line to the next.
};

void addBand(Mesh& mesh, const Ring& ring, const HeightField& ground, const Course& upper, const Course& lower,
             float repeat) {
    float along = 0;
    for (std::size_t i = 0; i < ring.size(); ++i) {
        const auto at = [&](std::size_t offset) { return ring[(i + ring.size() + offset - 1) % ring.size()]; };
        const Point outward = -leftOf(unit(at(2) - at(1)));
        for (const std::size_t end : {1U, 2U}) {
            const Point mitre = -leftOf(unit(unit(at(end) - at(end - 1)) + unit(at(end + 1) - at(end))));
            const auto height = static_cast<float>(ground.at(at(end)));
            for (const Course& course : {upper, lower}) {
                const Point place = at(end) + mitre * (course.out / std::max(glm::dot(mitre, outward), 0.5));
                const float z = course.height + (course.followsGround ? height : 0);
                const Vec3 normal = upper.out == lower.out ? Vec3(outward, 0) : upward;
                mesh.add({Vec3(place, z), normal, glm::vec2(along / 2, z - 0.4F * height) / repeat, upper.paint});
            }
            along += end == 1 ? static_cast<float>(glm::distance(at(1), at(2))) : 0;
        }
        mesh.stitch(2, 2);
    }
}

} // namespace

Polygon outlineOf(const Design& design) {
    if (design.plan && !design.plan->site.outer.empty())
        return design.plan->site;
    const Point extent = design.frame().extent();
    return {{{0, 0}, {extent.x, 0}, extent, {0, extent.y}}, {}};
}

HeightField groundOf(const Design& design) {
    return design.relief ? design.relief->ground : HeightField{Grid<float>(2, 2), design.frame().extent()};
}

HeightField surfaceOf(const Design& design) {
    HeightField surface = groundOf(design);
    if (design.plan && design.relief)
        for (const Region& region : design.plan->regions)
            if (region.terrain == Terrain::Water)
                fill(surface, region);
    return surface;
}

Mesh waterMesh(const Design& design, double marginMetres) {
    Mesh mesh;
    if (!design.plan)
        return mesh;
    for (const Region& region : design.plan->regions) {
        if (region.terrain != Terrain::Water)
            continue;
        const double level = design.relief ? region.waterLevel : 0;
        const std::vector exact{region.shape};
        for (const Polygon& lake : marginMetres > 0 ? buffered(exact, marginMetres) : exact)
            for (const auto& corners : triangulate(lake))
                addFace(mesh, {Vec3(corners[0], level), Vec3(corners[1], level), Vec3(corners[2], level)}, {});
    }
    return mesh;
}

Mesh pathMesh(const Design& design, const Mesh& terrain) {
    Mesh mesh = design.plan ? clipMesh(terrain, pavingOf(*design.plan)) : Mesh{};
    for (Vertex& vertex : mesh.vertices) {
        vertex.position.z += pathLiftMetres;
        vertex.paint.colour = pathColour;
    }
    return mesh;
}

Mesh inlayMesh(const Design& design, const Mesh& terrain) {
    constexpr Paint brick{rgb(0xc29a78), Surface::Masonry};
    constexpr float repeatMetres = 0.9F;
    if (!design.plan || design.plan->spots.empty())
        return {};
    std::vector<Polygon> pieces;
    for (const Spot& spot : design.plan->spots)
        std::ranges::move(inlayOf(spot), std::back_inserter(pieces));
    Mesh mesh = clipMesh(terrain, unite(pieces));
    for (Vertex& vertex : mesh.vertices)
        vertex = {vertex.position + upward * inlayLiftMetres, vertex.normal, glm::vec2(vertex.position) / repeatMetres,
                  brick};
    return mesh;
}

Mesh stepsMesh(const Design& design, const HeightField& ground) {
    Mesh mesh;
    if (design.plan)
        for (const Path& path : design.plan->paths)
            if (path.steps && !path.bridge)
                addFlights(mesh, path, ground);
    return mesh;
}

Mesh bridgesMesh(const Design& design) {
    Mesh mesh;
    if (design.models)
        for (const Model& model : *design.models)
            if (model.kind == ModelKind::Bridge)
                mesh.append(bridgeMesh(model), placedAt({model.x, model.y, model.z}, glm::radians(model.rotation)));
    return mesh;
}

Mesh plinthMesh(const Polygon& outline, const HeightField& ground, float tolerance) {
    const double side = std::max(ground.extent.x, ground.extent.y);
    const float depth = plinthDepthOverSide * static_cast<float>(side);
    const float foot = *std::ranges::min_element(ground.samples) - depth;
    const float rim = std::max(2 * tolerance, 0.01F * depth);
    const Paint turf{rgb(0x5c6b3c)};
    const Paint base{rgb(0x4a4844)};
    const std::vector<Course> section{{-2 * rim, -rim, true, turf},
                                      {0, 0.25F * rim, true, turf},
                                      {0, -0.04F * depth - rim, true, {rgb(0x655140), Surface::Earth}},
                                      {0, -0.2F * depth - rim, true, {rgb(0xa8906f), Surface::Earth}},
                                      {0, foot, false, base},
                                      {0.12F * depth, foot, false, base},
                                      {0.12F * depth, foot - 0.25F * depth, false, base}};
    std::vector<Ring> rings = outline.holes;
    rings.push_back(outline.outer);
    Mesh mesh;
    for (const Ring& ring : rings) {
        const Ring points = subdivided(simplified(ring, side * 1e-5), side / plinthSamplesAlong);
        for (std::size_t course = 0; course + 1 < section.size(); ++course)
            addBand(mesh, points, ground, section[course], section[course + 1], 2.5F * depth);
    }
    return mesh;
}

} // namespace greensward
