#pragma once

#include "ui/view3d/draw_list.h"
#include "ui/view3d/gl_objects.h"

#include <functional>
#include <optional>

namespace greensward::ui {

/// Two cached depth maps from the sun: one of the whole site, and a sharper one of the ground near the camera.
class ShadowMaps {
public:
    static constexpr int sidePixels = 2048;
    using DrawCasters = std::function<void(const Lens&)>;

    ShadowMaps();

    /// Call it when what casts shadows has changed.
    void forget();
    /// Draws the map of the whole site, unless it is there already for this sun.
    void coverSite(const Bounds& scene, Vec3 toSun, const DrawCasters& draw);
    /// Draws the near map for this camera, unless it is there already or would be no sharper than the other.
    void coverNear(const Bounds& scene, const Camera& camera, const DrawCasters& draw);
    void setFilter(Filter filter) const { depths_.setFilter(filter); }
    /// Sets the uniforms of shaders/air.glsl.
    void describeTo(const Program& program) const;

private:
    Lens lensOver(const Bounds& covered, const Bounds& scene) const;
    void drawHalf(int half, const Lens& lens, const DrawCasters& draw);

    Texture depths_{TextureUnit::Shadows};
    Framebuffer target_;
    Vec3 toSun_ = upward;
    std::optional<Lens> wide_;
    std::optional<Lens> near_;
};

} // namespace greensward::ui
