#pragma once

#include "core/design/design.h"

namespace greensward {

/// The frame of a brief and what its boundary, DEM, mask and guide hold. Works for any brief, with files or without.
/// With a boundary or a mask, the frame's columns, rows and cell size are not the brief's defaults: use the frame.
/// Where a file is gone and `previous` was made from a file of that name, what `previous` kept of it stands in.
/// Throws `InputError`, with the key at fault.
std::shared_ptr<const Site> loadSite(const Brief& brief, const Design* previous = nullptr);

/// Whether two briefs ask for the same site. It touches no file.
bool sameSite(const Brief& a, const Brief& b);

/// The very site of `previous` (which may be null) when `brief` asks for the same one, else `loadSite`.
std::shared_ptr<const Site> siteFor(const Brief& brief, const Design* previous);

/// The files that a brief names.
std::vector<std::string> sourceFilesOf(const Brief& brief);

} // namespace greensward
