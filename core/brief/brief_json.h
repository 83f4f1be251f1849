#pragma once

#include "core/brief/brief.h"

#include <filesystem>
#include <string_view>

namespace greensward {

/// Where a brief's text came from.
struct BriefSource {
    /// What messages call it.
    std::string name = "the brief";
    /// Relative file names start here. When empty they stay as they are written.
    std::filesystem::path folder;
};

/// Reads JSON as people save and type it: UTF-8, UTF-16 or Windows-1252, with comments, trailing commas, keys in any
/// case and numbers in quotes. flsgen's target and structure files are briefs too. Throws `InputError` with the line,
/// the key and the cause. Each value is checked here; `checkBrief` checks how they go together.
Brief readBrief(std::string_view bytes, const BriefSource& source = {});

/// The same for a file. The file names in the result are absolute.
Brief readBriefFile(const std::filesystem::path& file);

/// Indented UTF-8 JSON that holds `format`, `kind` and what is stated. Reading it back gives an equal brief. With a
/// `folder`, the names of files in or below it are written relative to it.
std::string briefToJson(const Brief& brief, const std::filesystem::path& folder = {});

/// Applies "KEY=VALUE", where VALUE is JSON or a bare word and `null` clears the key. The key may also name a whole
/// section or list. File names start at the working folder. Throws `InputError`, leaving the brief as it was.
void applyAssignment(Brief& brief, std::string_view assignment);

} // namespace greensward
