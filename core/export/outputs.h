#pragma once

#include "core/base/progress.h"
#include "core/design/design.h"

#include <filesystem>

namespace greensward {

/// Throws `InputError` when writing this brief's design to `folder` would replace a file that is not ours, or one
/// that the brief reads. It lets a caller refuse before a long search; `writeOutputs` checks again.
void checkOutputFolder(const Brief& brief, const std::filesystem::path& folder);

/// Writes everything that `greensward generate` writes, and returns the files' paths. No file is replaced until all
/// are on the disk, and report.json comes last, so a folder that has one is complete.
std::vector<std::filesystem::path> writeOutputs(const Design& design, const std::filesystem::path& folder,
                                                const Progress& progress = {});

} // namespace greensward
