#pragma once

#include "core/lessons/slide.h"

class QPainter;
class QRectF;

namespace greensward::ui {

/// Qt Charts draws only on the GUI thread, and slides are exported off it, so a slide draws its own line chart.
void paintChart(QPainter& painter, const SlideChart& chart, const QRectF& area);

} // namespace greensward::ui
