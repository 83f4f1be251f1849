#include "ui/export/exporters.h"

#include "core/gltf/glb.h"
#include "core/io/files.h"
#include "ui/common/convert.h"
#include "ui/plan/plan_image.h"
#include "ui/plan/plan_sheet.h"

#include <QBuffer>
#include <QImage>
#include <QImageWriter>
#include <algorithm>

namespace greensward::ui {
namespace {

constexpr int usualPictureWidth = 3000;
constexpr int jpegQuality = 92;

template <auto Draw>
Exported sheet(const Design& design, const ExportOptions& options, const Progress& progress) {
    const Paper paper = enumNamed<Paper>("A" + std::to_string(options.paper)).value_or(Paper::A3);
    return {Draw(design, {.paper = paper, .scale = options.scale, .season = options.season}, progress).toStdString()};
}

Exported picture(const Design& design, const ExportOptions& options, const Progress& progress) {
    const Point extent = design.frame().extent();
    const int width = options.size != 0 ? options.size : usualPictureWidth;
    // The legend stands beside the plan, so the picture is wider than the site.
    const double shape = std::clamp(0.85 * extent.y / extent.x, 0.4, 1.0);
    const int height = options.height != 0 ? options.height : std::max(1, qRound(width * shape));
    return {pictureBytes(planImage(design, {width, height}, {.season = options.season}, progress))};
}

Exported model(const Design& design, const ExportOptions& /*options*/, const Progress& progress) {
    return {glbBytes(design, progress)};
}

} // namespace

std::vector<Exporter> allExporters() {
    using enum ExportChoice;
    std::vector<Exporter> all{
        {.names = {"pdf"},
         .label = "Plan sheet",
         .extension = "pdf",
         .help = "The plan at a true scale, with title, legend and schedule, ready to print.",
         .needs = Needs::Map,
         .choices = {Sheet, TimeOfYear},
         .make = sheet<planSheetPdf>,
         .draws = true},
        {.names = {"svg"},
         .label = "Plan sheet to edit",
         .extension = "svg",
         .help = "The same sheet as vectors, for Inkscape or Illustrator.",
         .needs = Needs::Map,
         .choices = {Sheet, TimeOfYear},
         .make = sheet<planSheetSvg>,
         .draws = true},
        {.names = {"png"},
         .label = "Plan picture",
         .extension = "png",
         .help = "The plan with its legend, for slides and reports.",
         .needs = Needs::Map,
         .choices = {PictureSize, TimeOfYear},
         .make = picture,
         .draws = true},
        {.names = {"glb"},
         .label = "3D model",
         .extension = "glb",
         .help = "Terrain, water, paths and all models with materials, for Blender and game engines.",
         .needs = Needs::Map,
         .make = model}};
    std::ranges::move(coreExporters(), std::back_inserter(all));
    return all;
}

std::string pictureBytes(const QImage& image, const char* format) {
    QBuffer buffer;
    QImageWriter writer(&buffer, format);
    writer.setQuality(std::string_view(format) == "JPEG" ? jpegQuality : -1);
    writer.setText("Comment", toQString(ownFileMark));
    if (!writer.write(image))
        throw SystemError("The picture could not be made. It may be too large for the memory that is free.");
    return buffer.data().toStdString();
}

} // namespace greensward::ui
