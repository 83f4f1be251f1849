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
        {{"dxf"},
         "CAD drawing",
         "dxf",
         "In metres, with named layers for boundary, water, paths, contours, planting and structures.",
         Needs::Map,
         {},
         optionless(planDxf)},
        {{"gpkg", "geopackage"},
         "GIS layers",
         "gpkg",
         "A GeoPackage of a park's zones and paths, or of a mosaic's patches.",
         Needs::Map,
         {},
         optionless(planGeoPackage)},
        {{"schedule"},
         "Schedule",
         "csv",
         "Plants with quantity, spacing and mature size, then areas and path lengths.",
         Needs::Map,
         {},
         optionless(scheduleCsv)},
        {{"raw", "r16"},
         "Heightmap for Unity or Unreal",
         "raw",
         "16-bit RAW. The scale values to type in go in a text file beside it.",
         Needs::Heights,
         {HeightmapSide},
         sized(rawHeightmap)},
        {{"unreal"},
         "Heightmap for Unreal",
         "png",
         "16-bit grey PNG. The scale values to type in go in a text file beside it.",
         Needs::Heights,
         {HeightmapSide},
         sized(unrealHeightmap)},
        {{"height"},
         "Heights for GIS",
         "tif",
         "A GeoTIFF of the ground in metres.",
         Needs::Heights,
         {},
         optionless(heightTiff)},
        {{"texture"},
         "Ground texture",
         "png",
         "The unlit colour of the ground, to lay over a heightmap.",
         Needs::Map,
         {PictureSize, TimeOfYear},
         texturePng},
        {{"classes"},
         "Class map",
         "tif",
         "A GeoTIFF with the classes' names, colours and neighbour rule.",
         Needs::Classes,
         {},
         optionless(classesTiff)},
        {{"asc"},
         "Class map as text",
         "asc",
         "An ESRI ASCII grid, for simulation models.",
         Needs::Classes,
         {},
         optionless(classesAscii)},
        {{"models", "json", "models-json"},
         "Model list for engines",
         "json",
         "Every plant and structure, with its position, quaternion and size.",
         Needs::Models,
         {},
         optionless(modelsJson)},
        {{"models-csv", "models"},
         "Model list as a table",
         "csv",
         "Every plant and structure, one to a row, for GIS and spreadsheets.",
         Needs::Models,
         {},
         optionless(modelsCsv)},
        {{"report"},
         "Score",
         "json",
         "Each target beside what the design achieved.",
         Needs::Nothing,
         {},
         optionless(reportJson)},
        {{"brief"},
         "Brief",
         "json",
         "The targets alone, for the command line.",
         Needs::Nothing,
         {},
         optionless(briefOf)},
    };
}

} // namespace greensward
