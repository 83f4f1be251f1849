#include "ui/view3d/highlight.h"

#include <QPainter>
#include <algorithm>

namespace greensward::ui {
namespace {

constexpr double samplesAcrossSite = 150;
constexpr double shortestLinePixels = 2;
/// More lines than this are drawn plain and thin, which is many times quicker.
constexpr qsizetype mostBoldLines = 1500;
constexpr std::size_t mostCorners = 150'000;

void addLines(QList<QLineF>& lines, const Ring& ring, const Shot& shot, QSizeF size) {
    const HeightField& surface = shot.scene->landform->surface;
    const glm::mat4 viewProjection = shot.camera.viewProjection(shot.aspect(), shot.scene->bounds());
    const double spacing = std::max(surface.extent.x, surface.extent.y) / samplesAcrossSite;
    std::optional<QPointF> last;
    for (std::size_t i = 0; i < ring.size(); ++i)
        for (const Point point : resampled(std::array{ring[i], ring[(i + 1) % ring.size()]}, spacing)) {
            const glm::vec4 clip = viewProjection * glm::vec4(point, surface.at(point), 1);
            if (std::max(std::abs(clip.x), std::abs(clip.y)) >= 3 * clip.w) {
                last.reset();
                continue;
            }
            const QPointF here((0.5 + 0.5 * clip.x / clip.w) * size.width(),
                               (0.5 - 0.5 * clip.y / clip.w) * size.height());
            if (last && (here - *last).manhattanLength() < shortestLinePixels)
                continue;
            if (last)
                lines.append({*last, here});
            last = here;
        }
}

} // namespace

void paintHighlight(QPainter& painter, QSizeF size, const Shot& shot, std::span<const Polygon> outline) {
    QList<QLineF> lines;
    std::size_t corners = 0;
    for (const Polygon& polygon : outline) {
        if ((corners += polygon.outer.size()) > mostCorners)
            break;
        addLines(lines, polygon.outer, shot, size);
        for (const Ring& hole : polygon.holes)
            addLines(lines, hole, shot, size);
    }
    const bool bold = lines.size() <= mostBoldLines;
    painter.setRenderHint(QPainter::Antialiasing, bold);
    if (bold) {
        painter.setPen(QPen(QColor(0xffffff), 4, Qt::SolidLine, Qt::RoundCap));
        painter.drawLines(lines);
    }
    painter.setPen(QPen(QColor(0xe8590c), bold ? 2.2 : 0, Qt::SolidLine, Qt::RoundCap));
    painter.drawLines(lines);
}

} // namespace greensward::ui
