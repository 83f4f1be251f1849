#include "ui/plan/plan_canvas.h"

#include "ui/plan/plan_colours.h"

#include <algorithm>
#include <cmath>

namespace greensward::ui {

QPen PlanCanvas::pen(const QColor& colour, double pixels, double metres) const {
    return {colour, std::max(pixels / camera.scale, metres), Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin};
}

QPen PlanCanvas::faintPen(const QColor& colour, double opacity, const QColor& under, double pixels) const {
    constexpr double thinning = 1.5;
    return vector ? pen(blend(under, colour, thinning * opacity), pixels / thinning)
                  : pen(faded(colour, opacity), pixels);
}

void PlanCanvas::drawRaster(const QImage& image, const Box& ground) const {
    if (!image.isNull())
        painter.drawImage(camera.toPicture(ground), image);
}

OnGround::OnGround(QPainter& painter, const PlanCamera& camera) : painter_(painter) {
    painter.save();
    painter.setTransform(camera.transform(), true);
}

InDots::InDots(QPainter& painter) : painter_(painter), toDots_(painter.transform()) {
    painter.setTransform({});
}

QPainterPath InDots::rounded(const QPainterPath& path) const {
    QPainterPath dots = toDots_.map(path);
    for (int i = 0; i < dots.elementCount(); ++i) {
        const QPointF point = dots.elementAt(i);
        dots.setElementPositionAt(i, std::round(point.x()), std::round(point.y()));
    }
    return dots;
}

double InDots::length(double units) const {
    return units * std::sqrt(std::abs(toDots_.determinant()));
}

void addLine(QPainterPath& path, std::span<const Point> line) {
    if (line.empty())
        return;
    path.moveTo(toQPoint(line.front()));
    for (const Point point : line.subspan(1))
        path.lineTo(toQPoint(point));
}

void addRing(QPainterPath& path, std::span<const Point> ring) {
    addLine(path, ring);
    path.closeSubpath();
}

void addPolygon(QPainterPath& path, const Polygon& polygon) {
    addRing(path, polygon.outer);
    for (const Ring& hole : polygon.holes)
        addRing(path, hole);
}

QPainterPath pathOf(std::span<const Polygon> polygons) {
    QPainterPath path;
    for (const Polygon& polygon : polygons)
        addPolygon(path, polygon);
    return path;
}

QFont planFont(int pixels, QFont::Weight weight) {
    QFont font(QStringList{"Inter", "DejaVu Sans"});
    font.setStyleHint(QFont::SansSerif);
    font.setHintingPreference(QFont::PreferNoHinting);
    // Contextual forms have no letter of their own, and would be lost to whoever searches or copies from a PDF.
    font.setStyleStrategy(QFont::PreferNoShaping);
    font.setPixelSize(pixels);
    font.setWeight(weight);
    return font;
}

} // namespace greensward::ui
