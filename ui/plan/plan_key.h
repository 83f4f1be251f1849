#pragma once

#include "ui/plan/plan_canvas.h"
#include "ui/plan/plant_symbols.h"

// What explains a plan: its legend, scale bar and north arrow.

namespace greensward::ui {

struct LegendEntry {
    QString name;
    Symbol symbol;
};

struct Legend {
    std::vector<LegendEntry> ground; ///< Or a mosaic's classes.
    std::vector<LegendEntry> trees;  ///< A park's, commonest first.

    std::vector<LegendEntry> all() const;
};

/// Lists only what the design has and the layers show.
Legend legendOf(const Design& design, const PlanLook& look);

struct LegendStyle {
    QColor lettering;
    int fontPixels = 11;
    double rowPixels = 19;
    /// With 0, entries run on like words.
    int columns = 0;
};

/// Fills `area` row by row, ending with a count of the entries that do not fit. Returns the height used.
double paintLegend(QPainter& painter, std::span<const LegendEntry> entries, const QRectF& area,
                   const LegendStyle& style);

/// A bar of a round length that fits `area`, at `scale` pixels a metre.
void paintScaleBar(QPainter& painter, const QRectF& area, double scale, const QColor& colour, int fontPixels = 10);

void paintNorthArrow(QPainter& painter, const QRectF& area, const QColor& colour);

/// The height of the strip for `paintKeyStrip` at the foot of a picture. A narrow picture has a taller one.
double keyStripHeight(QSizeF picture);

/// The legend on the left of a strip, and the scale bar and north arrow on its right, or under it in a tall strip, as the layers allow.
void paintKeyStrip(QPainter& painter, const QRectF& strip, const Legend& legend, double scale, const PlanLook& look);

} // namespace greensward::ui
