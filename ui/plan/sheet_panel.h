#pragma once

#include "ui/plan/plan_sheet.h"

#include <QPainter>

namespace greensward::ui {

/// The brief's title, fit to print; "Park" or "Mosaic" when it has none.
QString sheetTitle(const Design& design);

/// The column at the side of a sheet that is drawn at 1:`scale`: title, legend, schedule, scale bar and north arrow.
void paintSheetPanel(QPainter& painter, const QRectF& box, const Design& design, const SheetOptions& options, int scale,
                     double pixelsPerMetre);

} // namespace greensward::ui
