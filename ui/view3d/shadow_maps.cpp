#include "ui/view3d/shadow_maps.h"

#include <QOpenGLExtraFunctions>
#include <QScopeGuard>
#include <glm/ext/matrix_clip_space.hpp>
#include <glm/ext/matrix_transform.hpp>

namespace greensward::ui {
namespace {

constexpr float leastNearRadiusMetres = 42;
constexpr float worthwhileSharpening = 1.4F;

Bounds seenBy(const glm::mat4& view, const Bounds& box) {
    Bounds seen{Vec3(std::numeric_limits<float>::max()), Vec3(std::numeric_limits<float>::lowest())};
    for (int corner = 0; corner < 8; ++corner) {
        const Vec3 point = view * glm::vec4(box.corner(corner), 1);
        seen = {glm::min(seen.low, point), glm::max(seen.high, point)};
    }
    return seen;
}

} // namespace

ShadowMaps::ShadowMaps() {
    depths_.allocate({2 * sidePixels, sidePixels}, GL_DEPTH_COMPONENT32F, Filter::Linear);
    gl().glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_COMPARE_MODE, GL_COMPARE_REF_TO_TEXTURE);
    target_.attach({}, &depths_);
}

void ShadowMaps::forget() {
    wide_.reset();
    near_.reset();
}

Lens ShadowMaps::lensOver(const Bounds& covered, const Bounds& scene) const {
    const Vec3 right = unit(glm::cross(upward, toSun_));
    const Vec3 up = glm::cross(toSun_, right);
    const glm::mat4 view = glm::lookAt(Vec3(0), -toSun_, up);
    const Bounds across = seenBy(view, covered);
    const Bounds deep = seenBy(view, scene);
    // The margins hold the crowns that overhang the site's edge, and keep the map's own edge empty.
    const float margin = scene.size().z;
    const float half = 0.505F * std::max(across.size().x, across.size().y) + 0.25F * margin;
    const Vec3 middle = across.centre();
    const glm::mat4 projection = glm::ortho(middle.x - half, middle.x + half, middle.y - half, middle.y + half,
                                            -deep.high.z - margin, -deep.low.z + margin);
    return {projection * view, {toSun_, 0}, right, up, glm::vec2(sidePixels), sidePixels / (2 * half)};
}

void ShadowMaps::drawHalf(int half, const Lens& lens, const DrawCasters& draw) {
    target_.bind({sidePixels, sidePixels});
    gl().glViewport(half * sidePixels, 0, sidePixels, sidePixels);
    gl().glScissor(half * sidePixels, 0, sidePixels, sidePixels);
    gl().glEnable(GL_SCISSOR_TEST);
    const auto restore = qScopeGuard([] { gl().glDisable(GL_SCISSOR_TEST); });
    gl().glClear(GL_DEPTH_BUFFER_BIT);
    draw(lens);
}

void ShadowMaps::coverSite(const Bounds& scene, Vec3 toSun, const DrawCasters& draw) {
    if (wide_ && toSun == toSun_)
        return;
    forget();
    toSun_ = toSun;
    const Lens lens = lensOver(scene, scene);
    drawHalf(0, lens, draw);
    wide_ = lens;
}

void ShadowMaps::coverNear(const Bounds& scene, const Camera& camera, const DrawCasters& draw) {
    const float radius = std::max(leastNearRadiusMetres, 0.7F * camera.reach);
    const Vec3 centre = camera.onFoot() ? camera.eye + heading(camera.yaw) * (0.8F * radius) : camera.pivot();
    const Vec3 half(radius * 0.8F, radius * 0.8F, 0);
    const Lens lens = lensOver({centre - half, centre + half}, scene);
    if (near_ && near_->viewProjection == lens.viewProjection)
        return;
    near_.reset();
    if (lens.focalPixels < worthwhileSharpening * wide_->focalPixels)
        return;
    drawHalf(1, lens, draw);
    near_ = lens;
}

void ShadowMaps::describeTo(const Program& program) const {
    // With no near map, every place falls outside it.
    const glm::mat4 nowhere(glm::vec4(0), glm::vec4(0), glm::vec4(0), glm::vec4(2));
    program.set("toWideShadow", wide_->viewProjection).set("toNearShadow", near_ ? near_->viewProjection : nowhere);
    program.set("shadowTexelMetres", glm::vec2(1 / wide_->focalPixels, near_ ? 1 / near_->focalPixels : 0));
}

} // namespace greensward::ui
