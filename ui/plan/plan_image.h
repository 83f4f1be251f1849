#pragma once

#include "core/base/progress.h"
#include "core/design/design.h"
#include "ui/plan/plan_layers.h"

#include <QImage>

namespace greensward::ui {

struct PlanImageOptions {
    PlanLayers layers = defaultPlanLayers();
    Season season = Season::Summer;
    bool dark = false; ///< The surround.
};

/// The whole plan, fitted to `size`, with its legend, scale bar and north arrow where there is room for them.
/// Any thread may call it. It needs a QGuiApplication for its fonts; the "offscreen" platform will do.
QImage planImage(const Design& design, QSize size, const PlanImageOptions& options = {}, const Progress& progress = {});

/// The plan alone, with no lettering, on a transparent surround.
QImage planThumbnail(const Design& design, QSize size, const Progress& progress = {});

} // namespace greensward::ui
