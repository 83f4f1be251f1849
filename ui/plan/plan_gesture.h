#pragma once

#include "ui/plan/plan_canvas.h"
#include "ui/plan/plan_view.h"

namespace greensward::ui {

/// The tool in hand, with its settings.
struct PlanBrush {
    PlanTool tool = PlanTool::Select;
    Terrain terrain = Terrain::Water;
    Attribute attribute = Attribute::Trees;
    int side = 1; ///< Cells.

    bool strokes() const { return tool != PlanTool::Select && tool != PlanTool::LockRegion; }
    QColor colour() const;
};

struct PinEdit {
    Pins pins;
    QString action;
};

/// One use of an editing tool on a park, from press to release. It keeps the design on which it began.
class PlanGesture {
public:
    /// `marker` is the entrance or spot that the selecting tool drags.
    PlanGesture(DesignPtr design, const PlanBrush& brush, Point start, Selection marker = {});

    void extendTo(Point point);
    void paint(QPainter& painter, const PlanCamera& camera) const;
    PinEdit appliedTo(Pins pins) const;

private:
    DesignPtr design_;
    PlanBrush brush_;
    Selection marker_;
    Point start_;
    Point last_;
    std::vector<Cell> cells_;
};

} // namespace greensward::ui
