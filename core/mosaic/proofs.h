#pragma once

#include "core/brief/mosaic_brief.h"
#include "core/design/site.h"

// Targets that no map can meet, whatever the method. Each check throws `ImpossibleError` with the attainable range.

namespace greensward {

/// Refuses covers and patch counts that whole cells cannot make up. The structure solver does this for growth.
void requireEnoughCells(std::span<const ClassBrief> classes, std::int64_t cells);

/// Refuses a class whose patches cannot lie on the site more than `gap` steps apart, or cannot have their MSI.
void requirePossibleGeometry(const MosaicBrief& brief, const Site& site, std::int64_t gap);

} // namespace greensward
