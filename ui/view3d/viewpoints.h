#pragma once

#include "ui/view3d/prepared_scene.h"
#include "ui/view3d/scene_picture.h"

namespace greensward::ui {

/// From the air, the whole site fills a picture this many times wider than tall. `Viewpoint::Eye` is `bestEyeView`.
Camera cameraFor(const PreparedScene& scene, Viewpoint viewpoint, float aspect);

/// The place on the walk, and the way to look, with the best picture: a clear foreground, then water or a building,
/// with trees behind and the afternoon sun not in the eyes.
Camera bestEyeView(const PreparedScene& scene);

/// Where a ray first meets the ground or the water of the site.
std::optional<Vec3> groundHit(const Landform& land, Vec3 from, Vec3 direction);

/// The index in `Design::models` of the first structure that a ray meets within `metres`. Plants are not picked.
std::optional<int> structureHit(const Design& design, Vec3 from, Vec3 direction, float metres);

} // namespace greensward::ui
