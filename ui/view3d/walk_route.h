#pragma once

#include "core/design/design.h"
#include "ui/view3d/camera.h"

namespace greensward::ui {

inline constexpr float eyeHeightMetres = 1.7F;

/// A walk from an entrance along every primary path and back to where it began, over the decks of bridges.
/// A design with no paths gets a circuit of its middle.
class WalkRoute {
public:
    WalkRoute(const Design& design, const HeightField& surface);

    float length() const { return spacing_ * static_cast<float>(points_.size()); }
    /// The ground underfoot. The route repeats, so any distance will do.
    Vec3 footAt(float metres) const;
    /// On foot, looking along the route.
    Camera cameraAt(float metres) const;
    /// How far along the route it comes nearest to this camera, preferring the way that it looks.
    float nearestTo(const Camera& camera) const;

private:
    std::vector<Vec3> points_;
    float spacing_ = 1;
};

} // namespace greensward::ui
