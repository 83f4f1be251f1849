#include "ui/plan/plan_sheet.h"

#include "ui/common/convert.h"
#include "ui/plan/plan_colours.h"
#include "ui/plan/plan_painter.h"
#include "ui/plan/sheet_panel.h"

#include <QBuffer>
#include <QPdfWriter>
#include <QSvgGenerator>
#include <algorithm>
#include <cmath>

namespace greensward::ui {
namespace {

/// Dots are so fine that no one can see a corner rounded to one.
constexpr int dotsPerInch = 508;
constexpr double dotsPerMillimetre = 20;
/// Every sheet is laid out in the pixels of an A3 one, and then enlarged or reduced.
constexpr double layoutWidth = 2100;
constexpr double marginPixels = 40;
constexpr double panelPixels = 352;
constexpr double planMarginPixels = 22;
constexpr double leastRasterDensity = 1.6;
constexpr double dotsPerSample = 4;

QSize millimetresOf(Paper paper) {
    return EnumArray<Paper, QSize>{{QSize(297, 210), {420, 297}, {594, 420}, {841, 594}, {1189, 841}}}[paper];
}

struct Layout {
    QSize dots;
    double zoom; ///< Dots a pixel.
    QRectF page;
    QRectF border;
    QRectF plan;
    QRectF panel;

    explicit Layout(Paper paper)
        : dots(millimetresOf(paper) * dotsPerMillimetre), zoom(dots.width() / layoutWidth),
          page({0, 0}, QSizeF(dots) / zoom),
          border(page.adjusted(marginPixels, marginPixels, -marginPixels, -marginPixels)),
          plan(border.adjusted(planMarginPixels, planMarginPixels, -panelPixels - planMarginPixels, -planMarginPixels)),
          panel(border.adjusted(border.width() - panelPixels, 0, 0, 0)) {}

    /// Pixels a metre at 1:`scale`, and equally the scale at that many pixels a metre.
    double converted(double scale) const { return 1000 * dotsPerMillimetre / zoom / scale; }
};

void paintSheet(QPaintDevice& device, const Design& design, const SheetOptions& options, const Progress& progress) {
    const Layout layout(options.paper);
    const int scale = sheetScale(design, options);
    QPainter painter;
    if (!painter.begin(&device))
        throw SystemError("The plan sheet could not be started");
    painter.setRenderHint(QPainter::LosslessImageRendering);
    painter.scale(layout.zoom, layout.zoom);
    painter.fillRect(layout.page, Qt::white);
    const PlanCamera camera =
        PlanCamera::centring(design.frame().extent(), layout.plan, layout.page.size(), layout.converted(scale));
    const double density = std::max(leastRasterDensity, layout.zoom / dotsPerSample);
    PlanPainter().paint({painter, camera, {options.layers, options.season}, density, true, progress}, design);
    painter.setBrush(Qt::NoBrush);
    painter.setPen(QPen(ink::line, 1.2));
    painter.drawRect(layout.border);
    painter.drawLine(layout.panel.topLeft(), layout.panel.bottomLeft());
    paintSheetPanel(painter, layout.panel, design, options, scale, camera.scale);
    if (!painter.end())
        throw SystemError("The plan sheet could not be finished");
}

} // namespace

int sheetScale(const Design& design, const SheetOptions& options) {
    const Layout layout(options.paper);
    // A park needs room round it for the names of its entrances.
    const double margin = design.isPark() ? 10 : 0;
    const double least = layout.converted(
        PlanCamera::fitting(design.frame().extent(), layout.plan.adjusted(margin, margin, -margin, -margin), {}).scale);
    if (options.scale != 0 && options.scale < least)
        throw InputError(QString("At 1:%1 the site does not fit on %2 paper: it needs 1:%3 or smaller")
                             .arg(options.scale)
                             .arg(toQString(nameOf(options.paper)))
                             .arg(std::ceil(least), 0, 'f', 0)
                             .toStdString());
    if (options.scale != 0)
        return options.scale;
    constexpr double smallestDecade = 1e8;
    for (double decade = 1; decade <= smallestDecade; decade *= 10)
        for (const double factor : {1.0, 1.25, 1.5, 2.0, 2.5, 3.0, 4.0, 5.0, 7.5})
            if (const double scale = factor * decade; scale >= least && scale == std::floor(scale))
                return static_cast<int>(scale);
    throw InputError("The site is too large for a plan sheet");
}

QByteArray planSheetPdf(const Design& design, const SheetOptions& options, const Progress& progress) {
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    QPdfWriter writer(&buffer);
    writer.setTitle(sheetTitle(design));
    writer.setCreator("Made by Greensward");
    writer.setResolution(dotsPerInch);
    writer.setPageLayout({QPageSize(millimetresOf(options.paper).transposed(), QPageSize::Millimeter),
                          QPageLayout::Landscape, QMarginsF()});
    paintSheet(writer, design, options, progress);
    return buffer.data();
}

QByteArray planSheetSvg(const Design& design, const SheetOptions& options, const Progress& progress) {
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    QSvgGenerator generator;
    generator.setOutputDevice(&buffer);
    // Qt 6.4 writes the title as it is given, and later versions escape it, so it holds nothing that needs escaping.
    generator.setTitle(sheetTitle(design).replace('<', ' ').replace('>', ' ').replace('&', '+'));
    generator.setDescription("Made by Greensward");
    generator.setResolution(dotsPerInch);
    generator.setSize(Layout(options.paper).dots);
    generator.setViewBox(QRect({0, 0}, generator.size()));
    paintSheet(generator, design, options, progress);
    return buffer.data();
}

} // namespace greensward::ui
