#pragma once

#include "ui/view3d/prepared_scene.h"
#include "ui/view3d/scene_picture.h"

namespace greensward::ui {

enum class Quality : std::uint8_t {
    Draft,  ///< For a moving camera: one sample a pixel, coarse meshes and cached shadows.
    Refined ///< Four samples a pixel, fine meshes and sharp shadows near the camera.
};

/// Everything that a picture depends on.
struct Shot {
    ScenePtr scene;
    Camera camera;
    double hour = Daylight{}.hour;
    QSize size;
    bool darkFloor = false; ///< To sit in a dark window.

    float aspect() const { return static_cast<float>(size.width()) / static_cast<float>(size.height()); }
    bool operator==(const Shot&) const = default;
};

/// A deferred renderer. It lives while one OpenGL 3.3 context is current, and uploads only what differs from the
/// last shot's scene. Failures throw `SystemError`.
class Renderer {
public:
    Renderer();
    ~Renderer();

    /// Of any size: a large picture is drawn in tiles. Throws `Cancelled` between passes when asked to stop.
    QImage draw(const Shot& shot, Quality quality, const Progress& progress = {});

private:
    class Passes;
    std::unique_ptr<Passes> passes_;
};

} // namespace greensward::ui
