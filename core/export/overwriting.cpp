#include "core/export/overwriting.h"

#include "core/base/error.h"
#include "core/export/heightmap.h"
#include "core/export/tables.h"
#include "core/io/files.h"
#include "core/io/images.h"
#include "core/io/load_site.h"

#include <algorithm>
#include <fmt/core.h>

namespace greensward {

namespace fs = std::filesystem;

bool isSourceOf(const Brief& brief, const fs::path& file) {
    return std::ranges::any_of(sourceFilesOf(brief), [&](const std::string& source) {
        std::error_code absent;
        return fs::equivalent(source, file, absent);
    });
}

void requireNotSource(const Brief& brief, const fs::path& file) {
    if (isSourceOf(brief, file))
        throw InputError(fmt::format(
            "{} is a file that the brief reads, so it is not overwritten. Write somewhere else.", file.string()));
}

bool isOwnExport(const fs::path& file) {
    constexpr std::string_view briefHeader = "{\n  \"format\": 1,\n  \"kind\": ";
    constexpr std::string_view asciiGridHeader = "ncols ";
    const std::string head = headOf(file, scheduleHeader.size());
    if (isOwnFile(file) || head.starts_with(modelsHeader) || head == scheduleHeader || head.starts_with(briefHeader))
        return true;
    return isOwnFile(fs::path(file) += head.starts_with(asciiGridHeader) ? sidecarSuffix : heightmapNotesSuffix);
}

void dropStaleSidecar(const fs::path& file, std::span<const fs::path> written) {
    const fs::path sidecar = fs::path(file) += sidecarSuffix;
    constexpr std::string_view opening = "<PAMDataset";
    std::error_code ignored;
    if (std::ranges::find(written, sidecar) == written.end() && headOf(sidecar, opening.size()) == opening)
        fs::remove(sidecar, ignored);
}

void requireOurs(const fs::path& file, std::string_view header) {
    const std::string name = file.string();
    const bool followsOurs = name.ends_with(sidecarSuffix) && !fs::is_symlink(file) &&
                             isOwnFile(name.substr(0, name.size() - sidecarSuffix.size()));
    if (!followsOurs)
        requireReplaceable(file, header);
}

} // namespace greensward
