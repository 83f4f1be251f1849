#include "app/commands/commands.h"
#include "app/commands/inputs.h"
#include "core/metrics/metrics_csv.h"

namespace greensward::app {

Exit run(const MeasureOptions& options, const Frontend& /*frontend*/, Console& console) {
    const ClassRaster raster = rasterUnderRule(options.raster, options.neighbours, console);
    if (raster.frame.geographic)
        console.note("The raster is in degrees, so its cells are measured on the ground, row by row.");
    const Measurements measured = measure(raster.map, raster.frame, console.progress());
    console.print(metricsCsv(measured, options.level, options.raster.filename().string()));
    return Exit::Done;
}

} // namespace greensward::app
