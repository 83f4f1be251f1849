#pragma once

#include "ui/view3d/renderer.h"

class QPainter;

namespace greensward::ui {

/// Outlines pieces of ground over a picture of `shot` that fills `size`.
void paintHighlight(QPainter& painter, QSizeF size, const Shot& shot, std::span<const Polygon> outline);

} // namespace greensward::ui
