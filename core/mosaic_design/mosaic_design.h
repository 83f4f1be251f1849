#pragma once

#include "core/design/request.h"

namespace greensward {

/// Makes the mosaic of a `MosaicBrief` by its method, plants it when it states `forest`, and scores it.
/// Throws `InputError`, `ImpossibleError` or `Cancelled`.
Design generateMosaic(const Request& request);

/// Each target of the brief beside what the map is measured to have. Every class's PLAND, NP and MSI is also a figure.
Score scoreMosaic(const MosaicBrief& brief, const ClassMap& map, const Frame& frame);

/// A design that shows someone's raster. Its brief names the classes and sets no target.
Design designOfRaster(ClassMap map, const Frame& frame, std::string title);

} // namespace greensward
