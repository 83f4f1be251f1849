#pragma once

#include "core/brief/brief.h"

#include <filesystem>

namespace greensward {

/// Whether the brief reads `file`, by this name or another.
bool isSourceOf(const Brief& brief, const std::filesystem::path& file);

/// Throws `InputError` when it does.
void requireNotSource(const Brief& brief, const std::filesystem::path& file);

/// As `isOwnFile`, for every format that is exported. Those with no room for a mark are known by their first line or
/// by their companion.
bool isOwnExport(const std::filesystem::path& file);

/// GIS tools keep a raster's statistics in a sidecar, which would misdescribe a new raster of the same name. Removes
/// the sidecar of `file` unless it is among those just `written`.
void dropStaleSidecar(const std::filesystem::path& file, std::span<const std::filesystem::path> written);

/// As `requireReplaceable`, but the sidecar of a file of ours is ours too, whichever tool last added to it.
void requireOurs(const std::filesystem::path& file, std::string_view header = {});

} // namespace greensward
