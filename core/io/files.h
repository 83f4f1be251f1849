#pragma once

#include <cstdint>
#include <filesystem>
#include <span>
#include <string>
#include <string_view>

namespace greensward {

/// Written into every file that may later be replaced without being named, so that it is known for ours.
inline constexpr std::string_view ownFileMark = "Made by Greensward";

/// Throws `InputError` unless `file` exists and can be read. `role` is what the message calls it, such as "DEM".
void requireReadable(const std::filesystem::path& file, std::string_view role);

/// The first bytes of a regular file; empty when there is none.
std::string headOf(const std::filesystem::path& file, std::size_t bytes);

/// Whether `file` is a pipe, a device or the like of /dev/stdout. Those are written to, and never replaced.
bool isStream(const std::filesystem::path& file);

/// Replaces `file` in one step once all its bytes are on the disk, and makes its folder if need be. A failure
/// (`SystemError`) or a kill leaves the earlier file whole.
void writeFile(const std::filesystem::path& file, std::string_view bytes);

struct OutputFile {
    std::filesystem::path path;
    std::string bytes;
};

/// As `writeFile`, but no file is replaced until all of them are on the disk.
void writeFiles(std::span<const OutputFile> files);

/// Whether this program wrote `file`: it is a regular file with `ownFileMark` near its start, or it begins with
/// `header`, for formats that have no room for a mark.
bool isOwnFile(const std::filesystem::path& file, std::string_view header = {});

/// Throws `InputError` when something is at `file` that is not `isOwnFile`. Call it before writing any file whose
/// name the user did not give.
void requireReplaceable(const std::filesystem::path& file, std::string_view header = {});

} // namespace greensward
