#pragma once

#include "ui/plan/plan_canvas.h"

// What the view draws over the picture on the GUI thread, because it must follow the pointer at once.

namespace greensward::ui {

/// Pinned cells as tinted areas with an outline, and a pin at each pinned entrance and spot.
void paintPins(QPainter& painter, const PlanCamera& camera, const Frame& frame, const Pins& pins);

void paintBrush(QPainter& painter, const PlanCamera& camera, const Frame& frame, std::span<const Cell> cells,
                const QColor& colour);

void paintCrosshair(QPainter& painter, QPointF position);

/// A line of text on a chip beside the pointer, kept within `bounds`.
void paintReadOut(QPainter& painter, const QString& text, QPointF pointer, const QRectF& bounds);

} // namespace greensward::ui
