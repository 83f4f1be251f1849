#include "ui/plan/mosaic_map.h"

#include "core/scene/cover.h"
#include "ui/common/convert.h"
#include "ui/plan/plan_colours.h"

#include <algorithm>
#include <cmath>
#include <glm/common.hpp>

namespace greensward::ui {
namespace {

constexpr double borderedFromPixels = 3;
constexpr double griddedFromPixels = 5;
constexpr std::size_t mostVectorRuns = 60'000;
constexpr int mostSamplesAcross = 3;

/// The colour of each class, indexed by its number plus 1.
std::vector<QRgb> paletteOf(const ClassMap& map, double shade) {
    std::vector<QRgb> palette{toQColor(backgroundColour).rgb()};
    for (const MapClass& each : map.classes)
        palette.push_back(lit(toQColor(each.colour), -shade).rgb());
    return palette;
}

/// For each of `count` samples from `from` to `to`, given as fractions of the map, the cell that holds it.
std::vector<int> cellsAlong(int count, double from, double to, int cells) {
    std::vector<int> found(count);
    for (int i = 0; i < count; ++i)
        found[i] = std::clamp(static_cast<int>((from + (to - from) * (i + 0.5) / count) * cells), 0, cells - 1);
    return found;
}

void paintSampled(const PlanCanvas& canvas, const ClassMap& map, Point extent, const std::vector<QRgb>& palette) {
    const QRectF whole = canvas.camera.toPicture(Box{Point(0), extent});
    const QRectF shown = whole & QRectF({0, 0}, canvas.camera.size);
    const QRect pixels = QRectF(shown.topLeft() * canvas.density, shown.size() * canvas.density).toRect();
    if (pixels.isEmpty())
        return;
    const QRectF target(QPointF(pixels.topLeft()) / canvas.density, QSizeF(pixels.size()) / canvas.density);
    // Where cells are smaller than pixels, a pixel is the mean of a few of them.
    const double cellsPerPixel = map.cells.columns() / (whole.width() * canvas.density);
    const int across = std::clamp(static_cast<int>(std::ceil(cellsPerPixel + 0.6)), 1, mostSamplesAcross);
    const std::vector<int> columns = cellsAlong(pixels.width() * across, (target.left() - whole.left()) / whole.width(),
                                                (target.right() - whole.left()) / whole.width(), map.cells.columns());
    const std::vector<int> rows = cellsAlong(pixels.height() * across, (target.top() - whole.top()) / whole.height(),
                                             (target.bottom() - whole.top()) / whole.height(), map.cells.rows());
    QImage image(pixels.size(), QImage::Format_ARGB32_Premultiplied);
    for (int y = 0; y < image.height(); ++y) {
        canvas.progress.check();
        auto* line = reinterpret_cast<QRgb*>(image.scanLine(y));
        for (int x = 0; x < image.width(); ++x) {
            std::array<int, 4> sum{};
            for (int j = y * across; j < (y + 1) * across; ++j) {
                for (int i = x * across; i < (x + 1) * across; ++i) {
                    const int value = map.cells(columns[i], rows[j]);
                    const QRgb colour = value == noDataClass ? 0 : palette[value + 1];
                    sum = {sum[0] + qRed(colour), sum[1] + qGreen(colour), sum[2] + qBlue(colour),
                           sum[3] + qAlpha(colour)};
                }
            }
            const int count = across * across;
            line[x] = qRgba(sum[0] / count, sum[1] / count, sum[2] / count, sum[3] / count);
        }
    }
    canvas.painter.drawImage(target, image);
}

/// Draws each class as one path of rectangles. Draws nothing, and returns false, when that would take too many.
bool paintRuns(const PlanCanvas& canvas, const Grid<std::int16_t>& cells, Point cell,
               const std::vector<QRgb>& palette) {
    std::vector<QPainterPath> paths(palette.size());
    std::size_t runs = 0;
    for (int row = 0; row < cells.rows(); ++row) {
        for (int first = 0, end = 0; first < cells.columns(); first = end) {
            while (end < cells.columns() && cells(end, row) == cells(first, row))
                ++end;
            if (++runs > mostVectorRuns)
                return false;
            if (cells(first, row) != noDataClass)
                paths[cells(first, row) + 1].addRect(first * cell.x, (cells.rows() - row - 1) * cell.y,
                                                     (end - first) * cell.x, cell.y);
        }
    }
    const OnGround onGround(canvas);
    for (std::size_t i = 0; i < paths.size(); ++i) {
        // The hairline hides the seams that viewers leave between rectangles.
        canvas.painter.setPen(canvas.pen(palette[i], 0.2));
        canvas.painter.setBrush(QColor(palette[i]));
        canvas.painter.drawPath(paths[i]);
    }
    return true;
}

/// Adds the stretches of one grid line along which `divides(step)` holds.
template <class Divides, class CornerAt>
void addBorders(QPainterPath& path, int first, int last, Divides divides, CornerAt cornerAt) {
    for (int step = first; step <= last; ++step) {
        if (!divides(step))
            continue;
        path.moveTo(cornerAt(step));
        while (step <= last && divides(step))
            ++step;
        path.lineTo(cornerAt(step));
    }
}

void paintBorders(const PlanCanvas& canvas, const Grid<std::int16_t>& cells, const Sampling& sampling) {
    const Box visible = canvas.camera.visible();
    const Cell first = sampling.cellAt({visible.low.x, visible.high.y});
    const Cell last = sampling.cellAt({visible.high.x, visible.low.y});
    const auto valueAt = [&](int column, int row) { return cells.valueOr({column, row}, noDataClass); };
    const auto corner = [&](int column, int row) {
        return canvas.camera.toPicture(Point(column, cells.rows() - row) * sampling.spacing());
    };
    QPainterPath path;
    for (int row = first.row; row <= last.row + 1; ++row)
        addBorders(
            path, first.column, last.column,
            [&](int column) { return valueAt(column, row - 1) != valueAt(column, row); },
            [&](int column) { return corner(column, row); });
    for (int column = first.column; column <= last.column + 1; ++column)
        addBorders(
            path, first.row, last.row, [&](int row) { return valueAt(column - 1, row) != valueAt(column, row); },
            [&](int row) { return corner(column, row); });
    canvas.painter.strokePath(path, canvas.vector ? QPen(ink::line, 0.35)
                                                  : QPen(faded(ink::shadow, 0.45), 0.99 / canvas.density));
}

} // namespace

void paintMosaic(const PlanCanvas& canvas, const ClassMap& map, Point extent, double shade) {
    if (map.cells.empty())
        return;
    const Sampling sampling{map.cells.columns(), map.cells.rows(), extent};
    const std::vector<QRgb> palette = paletteOf(map, shade);
    if (!canvas.vector || !paintRuns(canvas, map.cells, sampling.spacing(), palette))
        paintSampled(canvas, map, extent, palette);
    if (std::min(sampling.spacing().x, sampling.spacing().y) * canvas.camera.scale >= borderedFromPixels)
        paintBorders(canvas, map.cells, sampling);
    QPainterPath frame;
    frame.addRect(canvas.camera.toPicture(Box{Point(0), extent}));
    canvas.painter.strokePath(frame, QPen(faded(letteringColour(canvas.look.dark), 0.35), 0.8));
}

void paintGridLines(const PlanCanvas& canvas, const Frame& frame) {
    if (std::min(frame.cellMetres.x, frame.cellMetres.y) * canvas.camera.scale < griddedFromPixels)
        return;
    const Box visible = canvas.camera.visible();
    const Point low = glm::max(glm::floor(visible.low / frame.cellMetres), 0.0);
    const Point high = glm::min(glm::ceil(visible.high / frame.cellMetres), Point(frame.columns, frame.rows));
    QPainterPath path;
    for (auto column = static_cast<int>(low.x); column <= high.x && low.y < high.y; ++column)
        addLine(path, std::array{Point(column, low.y) * frame.cellMetres, Point(column, high.y) * frame.cellMetres});
    for (auto row = static_cast<int>(low.y); row <= high.y && low.x < high.x; ++row)
        addLine(path, std::array{Point(low.x, row) * frame.cellMetres, Point(high.x, row) * frame.cellMetres});
    const OnGround onGround(canvas);
    canvas.painter.strokePath(path, canvas.pen(faded(ink::shadow, 0.4), 0.7));
}

} // namespace greensward::ui
