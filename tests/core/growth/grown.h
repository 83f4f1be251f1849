#pragma once

#include "core/growth/growth.h"
#include "core/structure/structure.h"

namespace greensward::testing_growth {

MosaicBrief mosaic(std::string_view json);

/// Grows the brief on its own site, writes the raster, and returns what reading it back gives.
ClassMap grownAndReread(const MosaicBrief& brief);

/// Each class's patch areas, smallest first.
Structure areasOf(const ClassMap& map);

/// Whether every two cells of different patches of a class lie more than `gap` steps apart.
bool keepsGap(const ClassMap& map, int gap);

double msiOf(const ClassMap& map, int classIndex);

/// Expects the map to meet every target of the brief.
void expectMeets(const ClassMap& map, const MosaicBrief& brief);

} // namespace greensward::testing_growth
