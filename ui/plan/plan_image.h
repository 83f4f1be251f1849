#pragma once

#include "ui/plan/plan_canvas.h"

#include <QImage>

namespace greensward::ui {

/// The whole plan, fitted to `size`, with its legend, scale bar and north arrow where there is room for them.
/// Any thread may call it. It needs a QGuiApplication for its fonts; the "offscreen" platform will do.
QImage planImage(const Design& design, QSize size, const PlanLook& look = {}, const Progress& progress = {});

/// The plan alone, with no lettering, on a transparent surround.
QImage planThumbnail(const Design& design, QSize size, const Progress& progress = {});

} // namespace greensward::ui
