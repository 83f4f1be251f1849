#include "ui/view3d/navigator.h"

#include "core/mesh/shapes.h"

#include <algorithm>

namespace greensward::ui {
namespace {

constexpr glm::vec2 orbitRadiansAcrossPicture{3.6F, 2.0F};
constexpr float zoomPerNotch = 0.82F;
constexpr float strideMetres = 2.5F;
constexpr float leastReachMetres = 4;
constexpr float greatestReachOverSide = 6;
constexpr float clearanceMetres = 1;
/// The walker's head comes round to the path over about this distance.
constexpr float headTurnMetres = 5;

} // namespace

void Navigator::setScene(ScenePtr scene) {
    const ScenePtr old = std::exchange(scene_, std::move(scene));
    if (!scene_)
        return;
    if (old && old->design->frame().extent() != scene_->design->frame().extent())
        preset_ = Viewpoint::Aerial;
    if (!old && !preset_)
        preset_ = Viewpoint::Aerial;
    // The camera holds still while the design changes in front of it, unless the site is another.
    const bool sameOutline = old && old->landform->outline == scene_->landform->outline && old->design->models;
    if (preset_ && !(sameOutline || (old && camera_.onFoot() && preset_ == Viewpoint::Eye))) {
        showViewpoint(*preset_);
    } else if (camera_.onFoot()) {
        joinWalk();
    } else if (!preset_) {
        moved();
    }
}

void Navigator::setAspect(float aspect) {
    aspect_ = aspect;
    if (preset_ && !(camera_.onFoot() && preset_ == Viewpoint::Eye))
        showViewpoint(*preset_);
}

void Navigator::showViewpoint(Viewpoint viewpoint) {
    preset_ = viewpoint;
    if (!scene_)
        return;
    camera_ = cameraFor(*scene_, viewpoint, aspect_);
    walked_ = scene_->route->nearestTo(camera_);
}

void Navigator::roam(float metres) {
    const HeightField& surface = scene_->landform->surface;
    const Point wanted(camera_.eye + heading(camera_.yaw) * metres);
    const Point place = glm::clamp(wanted, Point(0), surface.extent);
    if (place != wanted && metres > 0)
        camera_.yaw = glm::radians(static_cast<float>(degreesOf(surface.extent / 2.0 - place)));
    camera_.eye = Vec3(place, surface.at(place) + eyeHeightMetres);
}

void Navigator::joinWalk() {
    if (!scene_->design->plan)
        return roam(0);
    walked_ = scene_->route->nearestTo(camera_);
    camera_.eye = scene_->route->cameraAt(walked_).eye;
}

Vec3 Navigator::rayThrough(glm::vec2 place) const {
    return unit(camera_.rays(aspect_) * Vec3(place, 1));
}

Vec3 Navigator::pointUnder(glm::vec2 place) const {
    const Vec3 ray = rayThrough(place);
    return groundHit(*scene_->landform, camera_.eye, ray).value_or(camera_.eye + ray * camera_.reach);
}

void Navigator::turn(glm::vec2 drag) {
    if (!scene_)
        return;
    const glm::vec2 radians = camera_.onFoot() ? 2.0F * camera_.halfView(aspect_) * glm::vec2(1, -1)
                                               : orbitRadiansAcrossPicture * glm::vec2(-1, 1);
    camera_.orbit(drag.x * radians.x, drag.y * radians.y);
    moved();
}

void Navigator::pan(glm::vec2 from, glm::vec2 to) {
    constexpr float shallowestSlope = -0.08F;
    if (!scene_ || camera_.onFoot())
        return turn(to - from);
    const float drop = std::max(clearanceMetres, camera_.eye.z - pointUnder(from).z);
    const auto landing = [&](glm::vec2 place) {
        const Vec3 ray = rayThrough(place);
        return glm::vec2(ray) * (drop / -std::min(ray.z, shallowestSlope));
    };
    camera_.eye += Vec3(landing(from) - landing(to), 0);
    moved();
}

void Navigator::zoom(glm::vec2 place, float notches) {
    if (!scene_ || camera_.onFoot())
        return walk(notches * strideMetres);
    const float furthest = greatestReachOverSide * glm::length(scene_->bounds().size());
    const float reach = std::clamp(camera_.reach * std::pow(zoomPerNotch, notches),
                                   std::min(leastReachMetres, camera_.reach), std::max(furthest, camera_.reach));
    camera_.zoomAbout(pointUnder(place), reach / camera_.reach);
    moved();
}

void Navigator::walk(float metres) {
    if (!scene_)
        return;
    if (!camera_.onFoot()) {
        walked_ = preset_ ? 0 : scene_->route->nearestTo(camera_);
        camera_ = scene_->route->cameraAt(walked_);
    }
    preset_.reset();
    if (!scene_->design->plan)
        return roam(metres);
    walked_ += metres;
    const Camera ahead = scene_->route->cameraAt(walked_);
    const float share = 1 - std::exp(-std::abs(metres) / headTurnMetres);
    camera_.eye = ahead.eye;
    camera_.orbit(share * std::remainder(ahead.yaw - camera_.yaw, fullTurn), share * (ahead.pitch - camera_.pitch));
}

void Navigator::moved() {
    preset_.reset();
    if (camera_.onFoot())
        return;
    const Landform& land = *scene_->landform;
    const Vec3 margin = land.bounds.size() * 0.25F;
    const Vec3 pivot = camera_.pivot();
    camera_.eye += (glm::clamp(pivot, land.bounds.low - margin, land.bounds.high + margin) - pivot) * Vec3(1, 1, 0);
    camera_.eye.z = std::max(camera_.eye.z, static_cast<float>(land.surface.at(Point(camera_.eye))) + clearanceMetres);
}

} // namespace greensward::ui
