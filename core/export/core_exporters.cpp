#include "core/brief/brief_json.h"
#include "core/export/exporter.h"
#include "core/export/heightmap.h"
#include "core/export/rasters.h"
#include "core/export/tables.h"
#include "core/export/vectors.h"

namespace greensward {
namespace {

/// Gives a function of the design, and perhaps of the progress, the shape of `Exporter::make`.
template <class Make>
auto optionless(Make make) {
    return [make](const Design& design, const ExportOptions& /*options*/, const Progress& progress) {
        if constexpr (std::is_invocable_v<Make, const Design&, const Progress&>)
            return Exported{make(design, progress)};
        else
            return Exported{make(design)};
    };
}

auto sized(Exported (*make)(const Design&, int)) {
    return [make](const Design& design, const ExportOptions& options, const Progress& /*progress*/) {
        return make(design, options.size);
    };
}

std::string briefOf(const Design& design) {
    return briefToJson(design.brief);
}

} // namespace

std::vector<Exporter> coreExporters() {
    using enum ExportChoice;
    return {
        {.names = {"dxf"},
         .label = "CAD drawing",
         .extension = "dxf",
         .help = "In metres, with named layers for boundary, water, paths, contours, planting and structures.",
         .needs = Needs::Map,
         .make = optionless(planDxf)},
        {.names = {"gpkg", "geopackage"},
         .label = "GIS layers",
         .extension = "gpkg",
         .help = "A GeoPackage of a park's zones and paths, or of a mosaic's patches.",
         .needs = Needs::Map,
         .make = optionless(planGeoPackage)},
        {.names = {"schedule"},
         .label = "Schedule",
         .extension = "csv",
         .help = "Plants with quantity, spacing and mature size, then areas and path lengths.",
         .needs = Needs::Map,
         .make = optionless(scheduleCsv)},
        {.names = {"raw", "r16"},
         .label = "Heightmap for Unity or Unreal",
         .extension = "raw",
         .help = "16-bit RAW. The scale values to type in go in a text file beside it.",
         .needs = Needs::Heights,
         .choices = {HeightmapSide},
         .make = sized(rawHeightmap)},
        {.names = {"unreal"},
         .label = "Heightmap for Unreal",
         .extension = "png",
         .help = "16-bit grey PNG. The scale values to type in go in a text file beside it.",
         .needs = Needs::Heights,
         .choices = {HeightmapSide},
         .make = sized(unrealHeightmap)},
        {.names = {"height"},
         .label = "Heights for GIS",
         .extension = "tif",
         .help = "A GeoTIFF of the ground in metres.",
         .needs = Needs::Heights,
         .make = optionless(heightTiff)},
        {.names = {"texture"},
         .label = "Ground texture",
         .extension = "png",
         .help = "The unlit colour of the ground, to lay over a heightmap.",
         .needs = Needs::Map,
         .choices = {PictureSize, TimeOfYear},
         .make = texturePng},
        {.names = {"classes"},
         .label = "Class map",
         .extension = "tif",
         .help = "A GeoTIFF with the classes' names, colours and neighbour rule.",
         .needs = Needs::Classes,
         .make = optionless(classesTiff)},
        {.names = {"asc"},
         .label = "Class map as text",
         .extension = "asc",
         .help = "An ESRI ASCII grid, for simulation models.",
         .needs = Needs::Classes,
         .make = optionless(classesAscii)},
        {.names = {"models", "json", "models-json"},
         .label = "Model list for engines",
         .extension = "json",
         .help = "Every plant and structure, with its position, quaternion and size.",
         .needs = Needs::Models,
         .make = optionless(modelsJson)},
        {.names = {"models-csv", "models"},
         .label = "Model list as a table",
         .extension = "csv",
         .help = "Every plant and structure, one to a row, for GIS and spreadsheets.",
         .needs = Needs::Models,
         .make = optionless(modelsCsv)},
        {.names = {"report"},
         .label = "Score",
         .extension = "json",
         .help = "Each target beside what the design achieved.",
         .needs = Needs::Nothing,
         .make = optionless(reportJson)},
        {.names = {"brief"},
         .label = "Brief",
         .extension = "json",
         .help = "The targets alone, for the command line.",
         .needs = Needs::Nothing,
         .make = optionless(briefOf)},
    };
}

} // namespace greensward
