#include "app/commands/commands.h"
#include "app/commands/inputs.h"

#include <fmt/core.h>

namespace greensward::app {
namespace {

void refuseUnusedOptions(const Exporter& exporter, const ExportOptions& options) {
    const auto refuse = [&](bool given, bool used, std::string_view option) {
        if (given && !used)
            throw InputError(fmt::format("The format {} takes no {}.", exporter.names.front(), option));
    };
    const ExportOptions usual;
    const bool picture = exporter.offers(ExportChoice::PictureSize);
    refuse(options.size != 0, picture || exporter.offers(ExportChoice::HeightmapSide), "--size");
    refuse(options.height != 0 && options.height != options.size, picture, "--size that is not square");
    refuse(options.paper != usual.paper || options.scale != 0, exporter.offers(ExportChoice::Sheet),
           "--paper or --scale");
    refuse(options.season != usual.season, exporter.offers(ExportChoice::TimeOfYear), "--season");
}

} // namespace

Exit run(const ExportCommandOptions& options, const Frontend& frontend, Console& console) {
    const Exporter& exporter = chooseExporter(frontend.exporters, options.format, options.file);
    refuseUnusedOptions(exporter, options.options);
    const Design design = projectAt(options.project);
    const std::shared_ptr<void> drawing = exporter.draws ? frontend.startDrawing() : nullptr;
    for (const std::filesystem::path& file :
         exportDesign(design, exporter, options.options, options.file, console.progress()))
        console.note(fmt::format("Wrote {}.", file.string()));
    return Exit::Done;
}

} // namespace greensward::app
