#pragma once

#include "ui/view3d/prepared_scene.h"

namespace greensward::ui {

/// Blades of grass on the green ground just in front of a camera, in that ground's colour: short on lawns and tall in
/// meadows. Empty when the camera is too high to see them.
Mesh turfBefore(const PreparedScene& scene, const Camera& camera);

} // namespace greensward::ui
