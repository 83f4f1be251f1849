#pragma once

#include "core/mesh/mesh.h"

#include <glm/mat3x3.hpp>

namespace greensward::ui {

struct Camera {
    Vec3 eye{0};
    float yaw = 0;   ///< Radians anticlockwise from east, of the way it looks.
    float pitch = 0; ///< Radians above the horizon.
    /// Metres to the point that it orbits. 0 on foot, where it turns on the spot.
    float reach = 0;

    bool onFoot() const { return reach == 0; }
    Vec3 forward() const;
    Vec3 right() const;
    Vec3 up() const { return glm::cross(right(), forward()); }
    Vec3 pivot() const { return eye + forward() * reach; }
    /// The tangents of half the field of view, across and up, for a picture this many times wider than tall.
    glm::vec2 halfView(float aspect) const;

    /// Maps (x, y, 1), with x and y from 0 at the bottom left of the picture to 1, to a ray one metre deep.
    glm::mat3 rays(float aspect) const;
    /// The clip planes are set to hold `scene`.
    glm::mat4 viewProjection(float aspect, const Bounds& scene) const;

    /// Turns about the pivot. From the air it never looks up, nor past straight down.
    void orbit(float yawBy, float pitchBy);
    /// Scales its distance from `point` by `factor`; the point stays where it is in the picture.
    void zoomAbout(Vec3 point, float factor);

    bool operator==(const Camera&) const = default;
};

} // namespace greensward::ui
