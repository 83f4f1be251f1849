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

/// How a picture is shared between the plan and its key.
struct KeyLayout {
    QRectF plan;
    QRectF key; ///< Empty when the layers show none of it.
    bool column = false;
};

/// The key is a column on the right or a strip at the foot, whichever leaves the plan larger.
KeyLayout layOutKey(const QRectF& page, Point extent, double margin, const PlanLayers& layers);

/// The legend, scale bar and north arrow, as the layers allow.
void paintKey(QPainter& painter, const KeyLayout& layout, const Legend& legend, double scale, const PlanLook& look);

} // namespace greensward::ui
