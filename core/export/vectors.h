#pragma once

#include "core/base/progress.h"
#include "core/design/design.h"

// A design's lines and areas as files. They need a park's plan or a mosaic's class map.

namespace greensward {

/// A park's site, zones, paths, entrances, spots and buildings; or a mosaic's site and patches.
std::string planGeoPackage(const Design& design);

/// In metres, on the layers that docs/exports.md lists.
std::string planDxf(const Design& design, const Progress& progress = {});

} // namespace greensward
