#pragma once

#include "core/design/design.h"

#include <QColor>
#include <QPainterPath>

class QPainter;

namespace greensward::ui {

/// One layer of a symbol, which fits a circle of radius 1 round the origin, with y down.
struct Mark {
    QPainterPath path;
    QColor fill; ///< Invalid for none.
    QColor line;
    bool fine = false; ///< Left out of small symbols.
};

/// The first mark is the whole outline.
using Symbol = std::vector<Mark>;

inline constexpr int symbolVariants = 5;

/// A plant or rock from above, lit from the upper left. Variants differ in outline and tint.
Symbol plantSymbol(ModelKind kind, const QColor& colour, Season season, int variant);

/// `linePixels` is the weight of its lines.
void paintSymbol(QPainter& painter, const Symbol& symbol, QPointF centre, double radius, double linePixels, bool fine);

} // namespace greensward::ui
