#pragma once

#include "ui/plan/plan_canvas.h"

#include <QImage>

namespace greensward::ui {

struct Summit {
    Point position{0};
    double height = 0;
};

/// The hillshade and contours of a design that has a relief.
class ReliefArt {
public:
    ReliefArt(const Design& design, const Progress& progress);

    void paint(const PlanCanvas& canvas) const;

    /// The top of each of a park's hills.
    const std::vector<Summit>& summits() const { return summits_; }

private:
    struct Line {
        QPainterPath path;
        Box bounds;
        bool major;
    };

    Point extent_;
    bool park_;
    QImage shade_;
    std::vector<Line> contours_;
    std::vector<Summit> summits_;
};

} // namespace greensward::ui
