#pragma once

#include "ui/view3d/prepared_scene.h"
#include "ui/view3d/scene_picture.h"

namespace greensward::ui {

/// Colours are linear; 1 shows a surface at its own colour.
struct Sunlight {
    Vec3 toSun = upward;
    Vec3 sun{0};
    Vec3 skylight{0};
    Vec3 zenith{0};
    Vec3 horizon{0};
    Vec3 country{0}; ///< The land beyond the site.
    float snow = 0;
};

/// The sun of a northern mid-latitude: in the east at the earliest hour, south at 13:00 and west at the latest, and
/// lower in winter. It never sets, so that every hour gives a picture.
Sunlight sunlightOf(Daylight daylight);

/// 1 in the open, and more under trees, as an eye opens to the shade that it stands in.
float adaptationOf(const PreparedScene& scene, const Camera& camera);

} // namespace greensward::ui
