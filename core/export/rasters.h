#pragma once

#include "core/export/exporter.h"

// A design's rasters as files. Each function needs the part of the design that it shows.

namespace greensward {

std::string terrainTiff(const Design& design);
std::string attributesTiff(const Design& design);
std::string heightTiff(const Design& design);
/// With the sidecar that names the classes.
Exported classesTiff(const Design& design);
/// The class map as an ESRI ASCII grid, with the sidecar that gives its coordinate system.
Exported classesAscii(const Design& design);

/// These two come with the sidecar that places them.
Exported heightPng(const Design& design);
Exported texturePng(const Design& design, const ExportOptions& options, const Progress& progress);

/// A height as 0 at the relief's lowest and 65535 at its highest.
std::uint16_t greyOf(double height, const Relief& relief);

} // namespace greensward
