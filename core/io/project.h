#pragma once

#include "core/design/design.h"

#include <filesystem>

namespace greensward {

inline constexpr int projectFormat = 1;
inline constexpr std::string_view projectExtension = ".greensward";

/// A ZIP of plain files that holds the whole design but its timings. The same design always gives the same bytes.
std::string projectBytes(const Design& design);

/// Throws `InputError` for a damaged project, a newer format or one past a limit. It reads no other file.
Design readProject(std::string_view bytes);

/// Atomic, as `writeFile` is.
void saveProject(const Design& design, const std::filesystem::path& file);

/// As `readProject`; messages name the file.
Design openProject(const std::filesystem::path& file);

enum class FileKind : std::uint8_t { ProjectFile, BriefFile, RasterFile };

/// What a file that the user wants opened is, by its first bytes and then its name.
/// Throws `InputError` when it cannot be read.
FileKind kindOfFile(const std::filesystem::path& file);

} // namespace greensward
