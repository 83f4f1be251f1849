#include "ui/plan/plan_gesture.h"

#include "ui/common/convert.h"
#include "ui/plan/pin_editing.h"
#include "ui/plan/plan_colours.h"
#include "ui/plan/plan_overlay.h"

namespace greensward::ui {

QColor PlanBrush::colour() const {
    if (tool == PlanTool::Erase)
        return Qt::white;
    return tool == PlanTool::PaintTerrain ? codeColour(terrain) : codeColour(attribute);
}

PlanGesture::PlanGesture(DesignPtr design, const PlanBrush& brush, Point start, Selection marker)
    : design_(std::move(design)), brush_(brush), marker_(marker), start_(start), last_(start) {
    extendTo(start);
}

void PlanGesture::extendTo(Point point) {
    if (brush_.strokes())
        for (const Cell cell : cellsUnderStroke(design_->frame(), last_, point, brush_.side))
            cells_.push_back(cell);
    last_ = point;
}

void PlanGesture::paint(QPainter& painter, const PlanCamera& camera) const {
    if (brush_.strokes())
        paintBrush(painter, camera, design_->frame(), cells_, brush_.colour());
    if (marker_.empty())
        return;
    const Point drop = dropPoint(*design_, marker_, last_);
    painter.setPen(QPen(ink::marker, 1.5, Qt::DashLine));
    painter.drawLine(camera.toPicture(start_), camera.toPicture(drop));
    paintPins(painter, camera, design_->frame(), {.spots = {drop}});
}

PinEdit PlanGesture::appliedTo(Pins pins) const {
    QString action;
    switch (brush_.tool) {
    case PlanTool::Select:
        moveMarker(pins, *design_, marker_, last_);
        action = marker_.kind == Selection::Kind::Entrance ? "Move entrance" : "Move spot";
        break;
    case PlanTool::PaintTerrain:
        paintCells(pins, cells_, brush_.terrain);
        action = "Paint " + toQString(nameOf(brush_.terrain));
        break;
    case PlanTool::PaintAttribute:
        paintCells(pins, cells_, brush_.attribute);
        action = "Paint " + toQString(nameOf(brush_.attribute));
        break;
    case PlanTool::LockRegion:
        action = toggleLock(pins, *design_, start_) ? "Lock region" : "Unlock region";
        break;
    case PlanTool::Erase:
        eraseCells(pins, design_->frame(), cells_);
        action = "Erase pins";
        break;
    }
    return {std::move(pins), action};
}

} // namespace greensward::ui
