#include "ui/lessons/slide_painter.h"

#include "core/base/error.h"
#include "ui/common/convert.h"
#include "ui/lessons/slide_chart.h"
#include "ui/lessons/slide_style.h"

#include <QBuffer>
#include <QFontMetricsF>
#include <QPaintEngine>
#include <QPainterPath>
#include <QPdfWriter>
#include <QSvgGenerator>
#include <map>

namespace greensward::ui {
namespace {

using namespace slide_style;

constexpr int longestVectorSideCells = 300;
constexpr int pngScale = 2;
/// Makes the page 13⅓ by 7½ inches, the size of a wide presentation slide.
constexpr int pdfDotsPerInch = 120;

QPointF toQPoint(Point point) {
    return {point.x, point.y};
}

void paintAsImage(QPainter& painter, const Grid<Colour>& cells) {
    const QImage image(&cells.data()->red, cells.columns(), cells.rows(), QImage::Format_RGBA8888);
    // Enlarged by a whole number first, so that smoothing evens out the cells' sizes and leaves their edges sharp.
    const int factor = std::max(1, static_cast<int>(std::ceil(painter.deviceTransform().m11())));
    painter.drawImage(QRectF(0, 0, cells.columns(), cells.rows()),
                      image.scaled(image.size() * factor).convertToFormat(QImage::Format_ARGB32_Premultiplied));
}

/// One path for each colour. Each run reaches under the next row, or viewers would show hairlines between rows.
void paintAsVectors(QPainter& painter, const Grid<Colour>& cells) {
    constexpr double overlap = 0.06;
    std::map<QRgb, QPainterPath> paths;
    for (int row = 0; row < cells.rows(); ++row)
        for (int first = 0, end = 0; first < cells.columns(); first = end) {
            while (end < cells.columns() && cells(end, row) == cells(first, row))
                ++end;
            if (cells(first, row).alpha != 0)
                paths[toQColor(cells(first, row)).rgb()].addRect(first, row, end - first + overlap, 1 + overlap);
        }
    for (auto& [colour, path] : paths) {
        path.setFillRule(Qt::WindingFill);
        painter.fillPath(path, QColor(colour));
    }
}

void paintLines(QPainter& painter, const std::vector<MapLine>& lines, const QColor& colour, double width) {
    QPainterPath path;
    for (const MapLine& line : lines) {
        path.moveTo(toQPoint(line.from));
        path.lineTo(toQPoint(line.to));
    }
    if (!lines.empty())
        painter.strokePath(path, QPen(colour, width));
}

void paintCells(QPainter& painter, const SlideMap& map, const PlacedMap& placed) {
    const double cellPixels = placed.picture.width() / map.cells.columns();
    painter.save();
    painter.translate(placed.picture.topLeft());
    painter.scale(cellPixels, cellPixels);
    const bool raster = painter.paintEngine()->type() == QPaintEngine::Raster;
    if (raster || std::max(map.cells.columns(), map.cells.rows()) > longestVectorSideCells)
        paintAsImage(painter, map.cells);
    else
        paintAsVectors(painter, map.cells);
    const double pixel = (placed.large ? 1 : 0.45) / cellPixels;
    paintLines(painter, map.outlines, QColor(255, 255, 255, 190), 1.3 * pixel);
    paintLines(painter, map.links, mutedInk, 1.2 * pixel);
    painter.setPen(Qt::NoPen);
    painter.setBrush(ink);
    for (const Point node : map.nodes)
        painter.drawEllipse(toQPoint(node), 3.4 * pixel, 3.4 * pixel);
    painter.restore();

    for (const MapLabel& label : map.labels) {
        QRectF pill(0, 0, 48, 25);
        pill.moveCenter(placed.picture.topLeft() + toQPoint(label.place) * cellPixels);
        pill.moveLeft(
            std::max(placed.picture.left() + 2, std::min(pill.left(), placed.picture.right() - pill.width() - 2)));
        pill.moveTop(
            std::max(placed.picture.top() + 2, std::min(pill.top(), placed.picture.bottom() - pill.height() - 2)));
        painter.setPen(Qt::NoPen);
        painter.setBrush(QColor(255, 255, 255, 235));
        painter.drawRoundedRect(pill, 12, 12);
        setType(painter, 16, ink, QFont::DemiBold);
        drawFitted(painter, pill, Qt::AlignCenter, label.text);
    }
}

void paintMap(QPainter& painter, const SlideMap& map, const PlacedMap& placed, bool current) {
    setType(painter, placed.large ? 24 : 20, current ? accent : ink, QFont::DemiBold);
    drawFitted(painter, placed.heading, Qt::AlignLeft | Qt::AlignVCenter, map.heading);
    if (map.cells.empty()) {
        setType(painter, 16, mutedInk);
        drawFitted(painter, placed.picture.adjusted(8, 8, -8, -8), Qt::AlignCenter | Qt::TextWordWrap, map.caption);
    } else {
        paintCells(painter, map, placed);
    }
    setType(painter, 18, map.missed ? warning : mutedInk);
    drawFitted(painter, placed.caption, Qt::AlignLeft | Qt::AlignTop,
               map.cells.empty() ? "Not possible"
               : map.missed      ? "Missed: " + map.caption
                                 : map.caption);
    const bool ringed = current && !placed.large;
    painter.setBrush(Qt::NoBrush);
    painter.setPen(QPen(ringed ? accent : hairline, ringed ? 4 : 1, Qt::SolidLine, Qt::SquareCap, Qt::MiterJoin));
    painter.drawRect(placed.picture);
}

void paintLegend(QPainter& painter, const std::vector<MapClass>& classes, const QRectF& area) {
    constexpr double swatch = 20;
    constexpr double widestName = 340;
    constexpr double roomForMore = 130;
    double left = area.left();
    for (std::size_t index = 0; index < classes.size(); ++index) {
        setType(painter, 18, mutedInk);
        const double width =
            std::min(QFontMetricsF(painter.font()).horizontalAdvance(toQString(classes[index].name)) + 2, widestName);
        if (left + swatch + width + (index + 1 < classes.size() ? roomForMore : 0) > area.right()) {
            drawFitted(painter, {left, area.top(), roomForMore, area.height()}, Qt::AlignVCenter,
                       "and " + std::to_string(classes.size() - index) + " more");
            return;
        }
        painter.fillRect(QRectF(left, area.center().y() - swatch / 2, swatch, swatch), toQColor(classes[index].colour));
        drawFitted(painter, {left + swatch + 8, area.top(), width, area.height()}, Qt::AlignVCenter,
                   classes[index].name);
        left += swatch + width + 36;
    }
}

void paintOn(QPaintDevice& device, const Slide& slide, double scale) {
    QPainter painter(&device);
    painter.scale(scale, scale);
    paintSlide(painter, slide);
}

} // namespace

void paintSlide(QPainter& painter, const Slide& slide) {
    const SlideLayout layout = layOutSlide(slide);
    painter.setRenderHints(QPainter::Antialiasing | QPainter::TextAntialiasing | QPainter::SmoothPixmapTransform);
    painter.fillRect(QRect({0, 0}, slideSize), Qt::white);
    setType(painter, 38, ink, QFont::DemiBold);
    drawFitted(painter, layout.title, Qt::AlignLeft | Qt::AlignVCenter, slide.title);
    setType(painter, 22, mutedInk);
    drawFitted(painter, layout.explanation, Qt::TextWordWrap, slide.explanation);
    setType(painter, 24, ink);
    drawFitted(painter, layout.remark, Qt::TextWordWrap, slide.remark);
    setType(painter, 20, ink, QFont::DemiBold);
    for (std::size_t at = 0; at < layout.columnHeadings.size(); ++at)
        drawFitted(painter, layout.columnHeadings[at], Qt::AlignLeft | Qt::AlignVCenter, slide.columnHeadings[at]);
    for (std::size_t at = 0; at < layout.rowHeadings.size(); ++at)
        drawFitted(painter, layout.rowHeadings[at], Qt::AlignRight | Qt::AlignVCenter, slide.rowHeadings[at]);
    for (const PlacedMap& placed : layout.maps)
        paintMap(painter, slide.maps[placed.index], placed, placed.index == slide.focus);
    if (slide.chart)
        paintChart(painter, *slide.chart, layout.chart);
    paintLegend(painter, slide.legend, layout.legend);
}

QByteArray slideBytes(const Slide& slide, SlideFormat format) {
    if (format == SlideFormat::Csv)
        return QByteArray::fromStdString(slide.csv);
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    if (format == SlideFormat::Png) {
        QImage image(slideSize * pngScale, QImage::Format_RGB32);
        paintOn(image, slide, pngScale);
        if (!image.save(&buffer, "PNG"))
            throw SystemError("The figure could not be encoded as PNG.");
    } else if (format == SlideFormat::Svg) {
        QSvgGenerator generator;
        generator.setOutputDevice(&buffer);
        generator.setTitle(QStringLiteral("A Greensward lesson"));
        generator.setDescription(QStringLiteral("Made by Greensward"));
        generator.setSize(slideSize);
        generator.setViewBox(QRect({0, 0}, slideSize));
        paintOn(generator, slide, 1);
    } else {
        QPdfWriter writer(&buffer);
        writer.setTitle(toQString(slide.title));
        writer.setCreator(QStringLiteral("Greensward"));
        writer.setResolution(pdfDotsPerInch);
        writer.setPageLayout({QPageSize(QSizeF(slideSize).transposed() / pdfDotsPerInch, QPageSize::Inch),
                              QPageLayout::Landscape, QMarginsF()});
        paintOn(writer, slide, 1);
    }
    return buffer.data();
}

} // namespace greensward::ui
