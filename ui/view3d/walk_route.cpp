#include "ui/view3d/walk_route.h"

#include "core/mesh/bridge_mesh.h"

#include <algorithm>

namespace greensward::ui {
namespace {

constexpr double stepMetres = 0.5;
constexpr float lookAheadMetres = 7;
constexpr float onFootPitch = 0.04F;

/// Depth first, straightest way first, coming back along each stretch once all beyond it is walked.
void tour(const ParkPlan& plan, std::vector<bool>& walked, Polyline& line) {
    const Point here = line.back();
    while (true) {
        const Point facing = line.size() > 1 ? unit(here - line[line.size() - 2]) : Point(0);
        Polyline best;
        std::size_t chosen = 0;
        for (std::size_t i = 0; i < plan.paths.size(); ++i) {
            Polyline way = walked[i] ? Polyline{} : plan.paths[i].line;
            if (!way.empty() && way.back() == here)
                std::ranges::reverse(way);
            if (way.size() < 2 || way.front() != here)
                continue;
            if (best.empty() || glm::dot(unit(way[1] - here), facing) > glm::dot(unit(best[1] - here), facing)) {
                best = std::move(way);
                chosen = i;
            }
        }
        if (best.empty())
            return;
        walked[chosen] = true;
        line.insert(line.end(), best.begin() + 1, best.end());
        tour(plan, walked, line);
        line.insert(line.end(), best.rbegin() + 1, best.rend());
    }
}

Polyline primaryTour(const ParkPlan& plan) {
    std::vector<bool> walked;
    Polyline ends;
    for (const Path& path : plan.paths) {
        walked.push_back(path.kind != PathKind::Primary || path.line.empty());
        if (!walked.back())
            ends.insert(ends.end(), {path.line.front(), path.line.back()});
    }
    if (ends.empty())
        return {};
    const Point gate = plan.entrances.empty() ? ends[0] : plan.entrances[0].position;
    Polyline line{*std::ranges::min_element(ends, {}, [&](Point end) { return glm::distance(end, gate); })};
    tour(plan, walked, line);
    return line;
}

void liftOntoDeck(std::vector<Vec3>& points, const Model& bridge) {
    const Point along = directionOf(bridge.rotation);
    for (Vec3& point : points) {
        const Point offset = Point(point) - bridge.position();
        if (std::abs(glm::dot(offset, along)) <= bridge.length / 2 &&
            std::abs(cross(along, offset)) <= bridge.width / 2)
            point.z = deckLevel(bridge, static_cast<float>(glm::dot(offset, along)));
    }
}

} // namespace

WalkRoute::WalkRoute(const Design& design, const HeightField& surface) {
    constexpr double mostSteps = 40'000;
    Polyline line = design.plan ? primaryTour(*design.plan) : Polyline{};
    if (line.size() < 2)
        line = closed(circle(surface.extent / 2.0, 0.3 * std::min(surface.extent.x, surface.extent.y), 180));
    const double metres = lengthOf(line);
    line = resampled(line, std::max(stepMetres, metres / mostSteps));
    for (std::size_t i = 0; i == 0 || i + 1 < line.size(); ++i)
        points_.emplace_back(line[i], surface.at(line[i]));
    spacing_ = static_cast<float>(metres / static_cast<double>(points_.size()));
    if (design.models)
        for (const Model& model : *design.models)
            if (model.kind == ModelKind::Bridge)
                liftOntoDeck(points_, model);
}

Vec3 WalkRoute::footAt(float metres) const {
    const float steps = glm::mod(metres, length()) / spacing_;
    const auto index = static_cast<std::size_t>(steps);
    return glm::mix(points_[index % points_.size()], points_[(index + 1) % points_.size()], glm::fract(steps));
}

Camera WalkRoute::cameraAt(float metres) const {
    const Vec3 foot = footAt(metres);
    Vec3 ahead = footAt(metres + lookAheadMetres) + footAt(metres + lookAheadMetres / 2) - 2.0F * foot;
    // Where the route doubles back, the points ahead fall on the walker.
    if (glm::length(ahead) < 1)
        ahead = footAt(metres + spacing_) - foot;
    return {foot + upward * eyeHeightMetres, std::atan2(ahead.y, ahead.x), onFootPitch, 0};
}

float WalkRoute::nearestTo(const Camera& camera) const {
    std::size_t best = 0;
    float least = std::numeric_limits<float>::max();
    for (std::size_t i = 0; i < points_.size(); ++i) {
        const Vec3 way = unit(points_[(i + 1) % points_.size()] - points_[i]);
        const float cost =
            glm::distance(glm::vec2(points_[i]), glm::vec2(camera.pivot())) - glm::dot(way, camera.forward());
        if (cost < least) {
            least = cost;
            best = i;
        }
    }
    return spacing_ * static_cast<float>(best);
}

} // namespace greensward::ui
