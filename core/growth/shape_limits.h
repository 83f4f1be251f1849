#pragma once

#include "core/brief/mosaic_brief.h"
#include "core/design/site.h"

namespace greensward::growing {

/// Throws `ImpossibleError` when a class's MSI lies beyond every patch that its other targets allow.
void requirePossibleShapes(const MosaicBrief& brief, const Frame& frame);

} // namespace greensward::growing
