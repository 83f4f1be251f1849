#include "ui/view3d/viewpoints.h"

#include "core/mesh/shapes.h"

#include <algorithm>
#include <glm/matrix.hpp>

namespace greensward::ui {
namespace {

constexpr float filledShare = 0.95F;
constexpr std::size_t mostModelsFramed = 2000;

/// The least and the greatest distance at which a ray is in a box; the first is the greater when it misses.
glm::vec2 crossing(const Bounds& box, Vec3 from, Vec3 direction) {
    const Vec3 inverse = 1.0F / glm::mix(direction, Vec3(1e-9F), glm::equal(direction, Vec3(0)));
    const Vec3 enter = glm::min((box.low - from) * inverse, (box.high - from) * inverse);
    const Vec3 leave = glm::max((box.low - from) * inverse, (box.high - from) * inverse);
    return {std::max({enter.x, enter.y, enter.z, 0.0F}), std::min({leave.x, leave.y, leave.z})};
}

/// Backs away and slides sideways until the plinth and what stands on it just fill the picture.
Camera framing(const PreparedScene& scene, float yawDegrees, float pitchDegrees, float aspect) {
    const Landform& land = *scene.landform;
    std::vector<Vec3> points;
    for (const Point corner : land.outline.outer)
        points.insert(points.end(), {Vec3(corner, land.bounds.low.z), Vec3(corner, land.surface.at(corner))});
    const std::vector<glm::vec4>& spheres = scene.crowd->spheres;
    for (std::size_t i = 0; i < spheres.size(); i += 1 + spheres.size() / mostModelsFramed)
        points.push_back(Vec3(spheres[i]) + upward * (0.8F * spheres[i].w));
    Camera camera{Vec3(0), glm::radians(yawDegrees), glm::radians(pitchDegrees),
                  2 * glm::length(scene.bounds().size())};
    camera.eye = land.bounds.centre() - camera.forward() * camera.reach;
    const glm::vec2 half = camera.halfView(aspect);
    for (int pass = 0; pass < 24; ++pass) {
        glm::vec2 low(std::numeric_limits<float>::max());
        glm::vec2 high = -low;
        for (const Vec3 point : points) {
            const Vec3 offset = point - camera.eye;
            const glm::vec2 seen = glm::vec2(glm::dot(offset, camera.right()), glm::dot(offset, camera.up())) /
                                   (half * glm::dot(offset, camera.forward()));
            low = glm::min(low, seen);
            high = glm::max(high, seen);
        }
        const glm::vec2 shift = (low + high) * half * (0.35F * camera.reach);
        camera.eye += camera.right() * shift.x + camera.up() * shift.y;
        camera.zoomAbout(camera.pivot(), std::pow(std::max(high.x - low.x, high.y - low.y) / (2 * filledShare), 0.4F));
    }
    camera.reach =
        (camera.eye.z - static_cast<float>(land.surface.at(land.surface.extent / 2.0))) / -camera.forward().z;
    return camera;
}

} // namespace

Camera cameraFor(const PreparedScene& scene, Viewpoint viewpoint, float aspect) {
    constexpr float sidePitchDegrees = -28;
    switch (viewpoint) {
    case Viewpoint::Eye:
        return scene.showsClasses() ? framing(scene, 90, -12, aspect) : bestEyeView(scene);
    case Viewpoint::Top:
        return framing(scene, 90, -89.9F, aspect);
    case Viewpoint::North:
        return framing(scene, 270, sidePitchDegrees, aspect);
    case Viewpoint::East:
        return framing(scene, 180, sidePitchDegrees, aspect);
    case Viewpoint::South:
        return framing(scene, 90, sidePitchDegrees, aspect);
    case Viewpoint::West:
        return framing(scene, 0, sidePitchDegrees, aspect);
    default:
        return framing(scene, 101, glm::mix(-54.0F, -41.0F, glm::smoothstep(0.8F, 1.6F, aspect)), aspect);
    }
}

std::optional<Vec3> groundHit(const Landform& land, Vec3 from, Vec3 direction) {
    constexpr int steps = 600;
    constexpr int halvings = 16;
    const glm::vec2 span = crossing({land.bounds.low, land.bounds.high + upward}, from, direction);
    const auto under = [&](float metres) {
        const Vec3 point = from + direction * metres;
        return point.z <= land.surface.at(Point(point));
    };
    float above = span.x;
    for (int step = 1; step <= steps && span.x < span.y; ++step) {
        float below = glm::mix(span.x, span.y, shareOf(step, steps));
        if (!under(below)) {
            above = below;
            continue;
        }
        for (int halving = 0; halving < halvings; ++halving)
            (under((above + below) / 2) ? below : above) = (above + below) / 2;
        const Vec3 point = from + direction * below;
        return above > span.x && contains(land.outline, Point(point)) ? std::optional(point) : std::nullopt;
    }
    return std::nullopt;
}

std::optional<int> structureHit(const Design& design, Vec3 from, Vec3 direction, float metres) {
    constexpr float parapetMetres = 1.2F;
    std::optional<int> found;
    for (std::size_t i = 0; design.isPark() && design.models && i < design.models->size(); ++i) {
        const Model& model = (*design.models)[i];
        if (isPlant(model.kind))
            continue;
        const glm::mat4 toModel = glm::inverse(placedAt({model.x, model.y, model.z}, glm::radians(model.rotation)));
        const Vec3 half(model.length / 2, model.width / 2,
                        model.height + (model.kind == ModelKind::Bridge ? parapetMetres : 0));
        const glm::vec2 span =
            crossing({half * Vec3(-1, -1, 0), half}, toModel * glm::vec4(from, 1), toModel * glm::vec4(direction, 0));
        if (span.x > 0 && span.x < span.y && span.x < metres) {
            metres = span.x;
            found = static_cast<int>(i);
        }
    }
    return found;
}

} // namespace greensward::ui
