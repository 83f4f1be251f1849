#include "core/export/exporter.h"

#include "core/brief/text.h"
#include "core/brief/value_text.h"
#include "core/export/overwriting.h"
#include "core/io/files.h"
#include "core/io/project.h"

#include <algorithm>
#include <fmt/core.h>

namespace greensward {
namespace {

namespace fs = std::filesystem;

std::string usualNames(const std::vector<const Exporter*>& exporters) {
    std::vector<std::string> names;
    for (const Exporter* exporter : exporters)
        names.emplace_back(exporter->names.front());
    return listText(names, "or");
}

} // namespace

bool Exporter::offers(ExportChoice choice) const {
    return std::ranges::find(choices, choice) != choices.end();
}

std::string whyUnsuited(const Exporter& exporter, const Design& design) {
    const std::string_view remedy = design.isPark() ? "" : " A mosaic has them once its brief has a \"forest\".";
    if (exporter.needs == Needs::Heights && !design.relief)
        return fmt::format("This design has no heights.{}", remedy);
    if (exporter.needs == Needs::Models && !design.models)
        return fmt::format("This design has no plants or structures.{}", remedy);
    if (exporter.needs == Needs::Classes && (design.isPark() || !design.classes))
        return "Only a mosaic has a class map.";
    if (exporter.needs == Needs::Map && (design.isPark() ? !design.plan : !design.classes))
        return "This design is unfinished.";
    return {};
}

const Exporter& chooseExporter(std::span<const Exporter> exporters, std::string_view name, const fs::path& file) {
    const std::string wanted = lowerCase(name);
    const std::string ending = lowerCase(file.extension().string());
    std::vector<const Exporter*> all;
    std::vector<const Exporter*> named;
    std::vector<const Exporter*> fitting;
    for (const Exporter& exporter : exporters) {
        all.push_back(&exporter);
        if (!wanted.empty() && std::ranges::find(exporter.names, wanted) == exporter.names.end())
            continue;
        named.push_back(&exporter);
        if (ending == fmt::format(".{}", exporter.extension))
            fitting.push_back(&exporter);
    }
    if (named.empty())
        throw InputError(fmt::format("There is no format \"{}\". Choose {}.", name, usualNames(all)));
    const bool namedByEnding = !fitting.empty() && fitting.front()->names.front() == fitting.front()->extension;
    if (wanted.empty() && fitting.size() != 1 && !namedByEnding)
        throw InputError(fmt::format("The name {} does not say which format to write. Add --format with {}.",
                                     file.string(), usualNames(fitting.empty() ? all : fitting)));
    return *(fitting.empty() ? named : fitting).front();
}

void checkExportFile(const Design& design, const fs::path& file, bool force) {
    requireNotSource(design.brief, file);
    // Only a regular file that holds something has anything to lose.
    if (isStream(file) || headOf(file, 1).empty())
        return;
    const fs::path target = fs::canonical(file);
    if (isOwnFile(target) && kindOfFile(target) == FileKind::ProjectFile)
        throw InputError(fmt::format("{} is a project, which an export never replaces.", file.string()));
    if (!force && !isOwnExport(target))
        throw InputError(fmt::format("{} is in the way, and Greensward did not write it. Write somewhere else, or "
                                     "add --force to replace it.",
                                     file.string()));
}

std::vector<fs::path> exportDesign(const Design& design, const Exporter& exporter, const ExportOptions& options,
                                   const fs::path& file, const Progress& progress) {
    if (const std::string why = whyUnsuited(exporter, design); !why.empty())
        throw InputError(fmt::format("Cannot export {}. {}", exporter.names.front(), why));
    checkExportFile(design, file, options.force);
    progress.report("Exporting", 0);
    Exported exported = exporter.make(design, options, progress);
    std::vector<OutputFile> files;
    files.push_back({file, std::move(exported.bytes)});
    if (isStream(file))
        exported.companions.clear();
    for (Companion& companion : exported.companions) {
        files.push_back({fs::path(file) += companion.suffix, std::move(companion.bytes)});
        requireOurs(files.back().path);
    }
    progress.report("Writing", 1);
    const bool replacesOurs = isOwnFile(file);
    writeFiles(files);
    std::vector<fs::path> written;
    std::ranges::transform(files, std::back_inserter(written), &OutputFile::path);
    if (replacesOurs)
        dropStaleSidecar(file, written);
    return written;
}

} // namespace greensward
