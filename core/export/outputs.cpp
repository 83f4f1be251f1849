#include "core/export/outputs.h"

#include "core/base/parallel.h"
#include "core/export/overwriting.h"
#include "core/export/rasters.h"
#include "core/export/tables.h"
#include "core/export/vectors.h"
#include "core/io/files.h"
#include "core/io/images.h"
#include "core/io/project.h"

#include <algorithm>
#include <atomic>
#include <fmt/core.h>

namespace greensward {
namespace {

namespace fs = std::filesystem;

/// The designs that a file is written for.
enum class For : std::uint8_t { All, Mosaics, Parks, Landforms };

struct Output {
    std::string_view name;
    For designs;
    Exported (*make)(const Design&, const Progress&);
    bool hasSidecar = false;
    /// How a file with no room for `ownFileMark` is known for ours.
    std::string_view header;
};

template <auto Make>
Exported of(const Design& design, const Progress& /*progress*/) {
    return Exported{Make(design)};
}

Exported textureOf(const Design& design, const Progress& progress) {
    return texturePng(design, {}, progress);
}

Exported modelsOf(const Design& design, const Progress& progress) {
    return {modelsCsv(design, progress)};
}

constexpr std::array outputs{Output{"design.greensward", For::All, of<projectBytes>},
                             Output{"classes.tif", For::Mosaics, of<classesTiff>, true},
                             Output{"terrain.tif", For::Parks, of<terrainTiff>},
                             Output{"attributes.tif", For::Parks, of<attributesTiff>},
                             Output{"plan.gpkg", For::Parks, of<planGeoPackage>},
                             Output{"height.tif", For::Landforms, of<heightTiff>},
                             Output{"height.png", For::Landforms, of<heightPng>, true},
                             Output{"texture.png", For::Landforms, textureOf, true},
                             Output{"models.csv", For::Landforms, modelsOf, false, modelsHeader},
                             Output{"report.json", For::All, of<reportJson>}};

bool isWrittenFor(const Output& output, const Brief& brief) {
    const auto* mosaic = std::get_if<MosaicBrief>(&brief);
    if (mosaic == nullptr)
        return output.designs != For::Mosaics;
    return output.designs == For::Landforms ? mosaic->forest.has_value() : output.designs != For::Parks;
}

void requireFinished(const Design& design) {
    const auto* mosaic = std::get_if<MosaicBrief>(&design.brief);
    const bool mapped = mosaic != nullptr ? design.classes != nullptr : design.grids && design.plan;
    const bool planted = design.relief && design.models;
    if (!mapped || (!planted && (mosaic == nullptr || mosaic->forest)))
        throw InputError("The design is unfinished, so its files cannot be written.");
}

/// A folder describes one design, so what we wrote there for another kind goes.
void removeLeftovers(const Brief& brief, const fs::path& folder, std::span<const fs::path> written) {
    for (const Output& output : outputs) {
        const fs::path file = folder / output.name;
        if (!isOwnFile(file, output.header) || isSourceOf(brief, file))
            continue;
        dropStaleSidecar(file, written);
        if (std::error_code ignored; !isWrittenFor(output, brief))
            fs::remove(file, ignored);
    }
}

} // namespace

void checkOutputFolder(const Brief& brief, const fs::path& folder) {
    if (std::error_code ignored; fs::exists(folder, ignored) && !fs::is_directory(folder, ignored))
        throw InputError(fmt::format("{} is a file; name a folder to write into.", folder.string()));
    for (const Output& output : outputs) {
        if (!isWrittenFor(output, brief))
            continue;
        requireNotSource(brief, folder / output.name);
        requireOurs(folder / output.name, output.header);
        if (output.hasSidecar)
            requireOurs((folder / output.name) += sidecarSuffix);
    }
}

std::vector<fs::path> writeOutputs(const Design& design, const fs::path& folder, const Progress& progress) {
    requireFinished(design);
    std::vector<Output> chosen;
    std::ranges::copy_if(outputs, std::back_inserter(chosen),
                         [&](const Output& output) { return isWrittenFor(output, design.brief); });
    std::vector<Exported> made(chosen.size());
    std::atomic<double> done{0};
    const Progress quiet{.stop = progress.stop};
    parallelFor(chosen.size(), [&](std::size_t i) {
        progress.report("Writing files", done / static_cast<double>(chosen.size()));
        made[i] = chosen[i].make(design, quiet);
        done += 1;
    });

    std::vector<OutputFile> files;
    for (std::size_t i = 0; i < chosen.size(); ++i) {
        const fs::path file = folder / chosen[i].name;
        files.push_back({file, std::move(made[i].bytes)});
        for (Companion& companion : made[i].companions)
            files.push_back({fs::path(file) += companion.suffix, std::move(companion.bytes)});
    }
    progress.check();
    checkOutputFolder(design.brief, folder);
    writeFiles(files);
    std::vector<fs::path> written;
    std::ranges::transform(files, std::back_inserter(written), &OutputFile::path);
    removeLeftovers(design.brief, folder, written);
    return written;
}

} // namespace greensward
