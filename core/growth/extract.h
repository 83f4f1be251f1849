#pragma once

#include "core/brief/mosaic_brief.h"
#include "core/design/class_map.h"

namespace greensward {

/// A growth brief with the patch areas, names and colours of some of a map's classes, under the map's neighbour rule.
/// `codes` are the classes' values in the raster (`MapClass::code`); none means every class. `maskFile` is the raster
/// itself, which gives the new map its outline and its place on Earth; when empty, the brief states the map's size.
/// Throws `InputError` for a code that the map lacks or that is named twice.
MosaicBrief extractBrief(const ClassMap& map, std::span<const std::int64_t> codes, const std::string& maskFile);

} // namespace greensward
