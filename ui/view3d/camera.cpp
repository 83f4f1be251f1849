#include "ui/view3d/camera.h"

#include <algorithm>
#include <glm/ext/matrix_clip_space.hpp>
#include <glm/ext/matrix_transform.hpp>

namespace greensward::ui {
namespace {

constexpr float aerialHalfView = 0.3F;
constexpr float onFootHalfView = 0.38F;
constexpr float narrowestAspect = 1.3F;
constexpr float nearestMetres = 0.25F;
constexpr float steepestRadians = 1.5698F;

} // namespace

Vec3 Camera::forward() const {
    return heading(yaw) * std::cos(pitch) + upward * std::sin(pitch);
}

Vec3 Camera::right() const {
    return glm::cross(heading(yaw), upward);
}

glm::vec2 Camera::halfView(float aspect) const {
    // A narrow picture gains height instead of losing width.
    const float up = (onFoot() ? onFootHalfView : aerialHalfView) * std::clamp(narrowestAspect / aspect, 1.0F, 2.0F);
    return {up * aspect, up};
}

glm::mat3 Camera::rays(float aspect) const {
    const glm::vec2 half = halfView(aspect);
    return {right() * (2 * half.x), up() * (2 * half.y), forward() - right() * half.x - up() * half.y};
}

glm::mat4 Camera::viewProjection(float aspect, const Bounds& scene) const {
    const float gap = glm::distance(eye, glm::clamp(eye, scene.low, scene.high));
    const float near =
        std::max({std::min(nearestMetres, 0.01F * glm::length(scene.size())), 0.4F * gap, 0.005F * reach});
    const float far = 2 * (gap + glm::length(scene.size())) + 2 * near;
    const glm::vec2 half = halfView(aspect) * near;
    return glm::frustum(-half.x, half.x, -half.y, half.y, near, far) *
           glm::translate(glm::lookAt(Vec3(0), forward(), up()), -eye);
}

void Camera::orbit(float yawBy, float pitchBy) {
    const Vec3 centre = pivot();
    yaw += yawBy;
    pitch = onFoot() ? std::clamp(pitch + pitchBy, -1.2F, 1.2F) : std::clamp(pitch + pitchBy, -steepestRadians, -0.03F);
    eye = centre - forward() * reach;
}

void Camera::zoomAbout(Vec3 point, float factor) {
    eye = point + (eye - point) * factor;
    reach *= factor;
}

} // namespace greensward::ui
