#include "app/commands/inputs.h"

#include "core/base/limits.h"
#include "core/brief/brief_json.h"
#include "core/brief/examples.h"
#include "core/io/files.h"
#include "core/io/project.h"

#include <cstdio>
#include <fmt/core.h>

namespace greensward::app {
namespace {

namespace fs = std::filesystem;

/// It stops one byte past the limit, which is enough for the reader to refuse.
Brief briefFromStandardInput() {
    std::string bytes(limits::briefBytes + 1, '\0');
    bytes.resize(std::fread(bytes.data(), 1, bytes.size(), stdin));
    return readBrief(bytes, {"standard input", fs::current_path()});
}

} // namespace

Design projectAt(const fs::path& path) {
    std::error_code ignored;
    const fs::path file = fs::is_directory(path, ignored) ? path / "design.greensward" : path;
    requireReadable(file, "project");
    if (file.extension() != projectExtension && kindOfFile(file) == FileKind::BriefFile)
        throw InputError(
            fmt::format("{} is a brief, not a project. `greensward generate` makes a project from it.", file.string()));
    return openProject(file);
}

GivenBrief briefNamed(const BriefOptions& options) {
    if (!options.example.empty() && !options.file.empty())
        throw InputError("Name a brief or an --example, not both.");
    if (!options.example.empty())
        return {exampleBrief(options.example)};
    if (options.file.empty())
        return {};
    if (options.file == "-")
        return {briefFromStandardInput()};
    requireReadable(options.file, "brief");
    if (kindOfFile(options.file) != FileKind::ProjectFile)
        return {readBriefFile(options.file)};
    auto design = std::make_shared<const Design>(openProject(options.file));
    return {design->brief, design};
}

void applyChanges(Brief& brief, const BriefOptions& options) {
    for (const std::string& assignment : options.assignments)
        applyAssignment(brief, assignment);
    if (options.seed)
        applyAssignment(brief, fmt::format("seed={}", *options.seed));
}

Brief requiredBrief(const BriefOptions& options) {
    std::optional<Brief> brief = briefNamed(options).brief;
    if (!brief)
        throw InputError("Name a brief, or choose one with --example.");
    applyChanges(*brief, options);
    return std::move(*brief);
}

void inBrief(const BriefOptions& options, const std::function<void()>& work) {
    const auto located = [&](const Error& error) {
        return options.file.empty() || options.file == "-" ? std::string(error.what())
                                                           : fmt::format("{}: {}", options.file.string(), error.what());
    };
    try {
        work();
    } catch (const InputError& error) {
        throw InputError(located(error), error.keys());
    } catch (const ImpossibleError& error) {
        throw ImpossibleError(located(error), error.keys());
    }
}

ClassRaster rasterUnderRule(const fs::path& file, std::optional<Neighbours> asked, Console& console) {
    ClassRaster raster = readClassRaster(file);
    raster.map.neighbours = asked.value_or(raster.map.neighbours);
    const char* because = asked ? "as asked" : raster.ruleStored ? "as stored in the raster" : "the default";
    console.note(fmt::format("Using the {}-neighbour rule, {}.", static_cast<int>(raster.map.neighbours), because));
    for (const std::string& note : raster.notes)
        console.note(note);
    return raster;
}

} // namespace greensward::app
