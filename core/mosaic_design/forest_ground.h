#pragma once

#include "core/design/design.h"

namespace greensward {

/// The site's DEM; without one, rolling fractal hills that rise `site.max_height` above their lowest valley.
Relief forestGround(const MosaicBrief& brief, const Site& site);

} // namespace greensward
