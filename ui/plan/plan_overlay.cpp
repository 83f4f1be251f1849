#include "ui/plan/plan_overlay.h"

#include "ui/plan/plan_colours.h"

#include <QFontMetricsF>
#include <algorithm>

namespace greensward::ui {
namespace {

QRectF boxOfCell(const PlanCamera& camera, const Frame& frame, Cell cell) {
    const Point centre = frame.cells().centreOf(cell);
    return camera.toPicture(Box{centre - frame.cellMetres * 0.5, centre + frame.cellMetres * 0.5});
}

/// Fills each cell that has a colour, and draws the sides that it does not share with one of the same colour.
void paintCellAreas(QPainter& painter, const PlanCamera& camera, const Frame& frame, const Grid<QRgb>& colours,
                    double opacity) {
    const QRectF view({0, 0}, camera.size);
    painter.setRenderHint(QPainter::Antialiasing, false);
    for (std::size_t i = 0; i < colours.size(); ++i) {
        const Cell cell = colours.cellAt(i);
        const QRectF exact = colours[i] != 0 ? boxOfCell(camera, frame, cell) : QRectF();
        if (!view.intersects(exact))
            continue;
        const QRectF box(exact.topLeft().toPoint(), exact.bottomRight().toPoint());
        painter.fillRect(box, faded(colours[i], opacity));
        constexpr double weight = 1.5;
        const std::array sides{
            box.adjusted(box.width() - weight, 0, 0, 0), box.adjusted(0, 0, 0, weight - box.height()),
            box.adjusted(0, 0, weight - box.width(), 0), box.adjusted(0, box.height() - weight, 0, 0)};
        for (std::size_t side = 0; side < sides.size(); ++side)
            if (colours.valueOr(cell + sideSteps[side], 0) != colours[i])
                painter.fillRect(sides[side], blend(colours[i], Qt::white, 0.75));
    }
    painter.setRenderHint(QPainter::Antialiasing);
}

void paintPin(QPainter& painter, QPointF tip) {
    QPainterPath drop(tip);
    drop.arcTo(QRectF(tip + QPointF(-6, -20), QSizeF(12, 12)), -28, 236);
    drop.closeSubpath();
    painter.setPen(QPen(Qt::white, 1.3));
    painter.setBrush(ink::marker);
    painter.drawPath(drop);
    painter.setBrush(Qt::white);
    painter.drawEllipse(tip + QPointF(0, -14), 1.5, 1.5);
}

} // namespace

void paintPins(QPainter& painter, const PlanCamera& camera, const Frame& frame, const Pins& pins) {
    Grid<QRgb> colours(frame.columns, frame.rows);
    for (const auto& pin : pins.terrain)
        if (colours.contains(pin.cell))
            colours[pin.cell] = codeColour(pin.type).rgb();
    // Where the terrain is pinned too, the attribute is only a dot on it.
    std::vector<PinnedCell<Attribute>> dots;
    for (const auto& pin : pins.attributes) {
        if (colours.valueOr(pin.cell, 0) != 0)
            dots.push_back(pin);
        else if (colours.contains(pin.cell))
            colours[pin.cell] = codeColour(pin.type).rgb();
    }
    paintCellAreas(painter, camera, frame, colours, 0.38);
    const double half = std::clamp(frame.cellMetres.x * camera.scale / 14, 0.7, 3.5);
    for (const auto& pin : dots)
        painter.fillRect(QRectF(boxOfCell(camera, frame, pin.cell).center() - QPointF(half, half), QSizeF(2, 2) * half),
                         codeColour(pin.type));
    for (const auto* markers : {&pins.entrances, &pins.spots})
        for (const Point marker : *markers)
            paintPin(painter, camera.toPicture(marker));
}

void paintBrush(QPainter& painter, const PlanCamera& camera, const Frame& frame, std::span<const Cell> cells,
                const QColor& colour) {
    Grid<QRgb> colours(frame.columns, frame.rows);
    for (const Cell cell : cells)
        if (colours.contains(cell))
            colours[cell] = colour.rgb();
    paintCellAreas(painter, camera, frame, colours, 0.55);
}

void paintCrosshair(QPainter& painter, QPointF position) {
    for (const QPen& pen : {QPen(Qt::white, 3.5), QPen(ink::line, 1.5)}) {
        painter.setPen(pen);
        for (const QPointF arm : {QPointF(1, 0), QPointF(0, 1), QPointF(-1, 0), QPointF(0, -1)})
            painter.drawLine(position + arm * 4, position + arm * 11);
    }
}

void paintReadOut(QPainter& painter, const QString& text, QPointF pointer, const QRectF& bounds) {
    constexpr double paddingPixels = 8;
    const QFont font = planFont(12, QFont::Medium);
    const QFontMetricsF metrics(font);
    const QString shown = metrics.elidedText(text, Qt::ElideRight, bounds.width() - 2 * paddingPixels);
    QRectF chip(pointer + QPointF(14, 20), QSizeF(metrics.horizontalAdvance(shown) + 2 * paddingPixels, 24));
    chip.moveRight(std::min(chip.right(), bounds.right()));
    if (chip.bottom() > bounds.bottom())
        chip.moveBottom(pointer.y() - 10);
    painter.setPen(Qt::NoPen);
    painter.setBrush(faded(QRgb{0x232925}, 0.9));
    painter.drawRoundedRect(chip, 5, 5);
    painter.setFont(font);
    painter.setPen(ink::halo);
    painter.drawText(chip, Qt::AlignCenter, shown);
}

} // namespace greensward::ui
