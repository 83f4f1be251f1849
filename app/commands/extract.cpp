#include "core/growth/extract.h"

#include "app/commands/commands.h"
#include "app/commands/inputs.h"
#include "core/brief/brief_json.h"

namespace greensward::app {

Exit run(const ExtractOptions& options, const Frontend& /*frontend*/, Console& console) {
    const ClassRaster raster = rasterUnderRule(options.raster, options.neighbours, console);
    // The brief may be saved anywhere, so it names its mask in full.
    const std::string mask = std::filesystem::canonical(options.raster).string();
    console.print(briefToJson(extractBrief(raster.map, options.classes, mask)));
    return Exit::Done;
}

} // namespace greensward::app
