#pragma once

#include "ui/plan/plan_canvas.h"
#include "ui/plan/plant_symbols.h"

namespace greensward::ui {

/// The paving of a spot.
Symbol spotSymbol();

/// The zones, water and paving of a park, finished or not, as shapes ready to draw.
class ParkGround {
public:
    ParkGround(const Design& design, const Progress& progress);

    /// The site's shadow and its living ground.
    void paintSoil(const PlanCanvas& canvas) const;
    void paintWater(const PlanCanvas& canvas) const;
    /// Plazas with their panels, then paths, steps and spots.
    void paintPaving(const PlanCanvas& canvas) const;

    /// A veil over the trees, by which a path can be followed under them.
    void paintPathsThroughCrowns(const PlanCanvas& canvas) const;

    /// For each region that is a lake, the point furthest from its shores.
    const std::vector<std::pair<int, Point>>& lakeMiddles() const { return lakeMiddles_; }

private:
    void shapeDepths(const ParkPlan& plan, Point extent, const Progress& progress);
    void shapePaving(const ParkPlan& plan);
    void paintPaths(const PlanCanvas& canvas) const;

    QPainterPath site_;
    EnumArray<Terrain, EnumArray<Attribute, QPainterPath>> covers_;
    QPainterPath tussocks_;
    QPainterPath lakes_;
    std::vector<QPainterPath> depths_;
    std::vector<std::pair<int, Point>> lakeMiddles_;
    QPainterPath plazas_;
    QPainterPath joints_;
    QPainterPath bands_;
    QPainterPath lawnPanels_;
    QPainterPath beds_;
    QPainterPath paving_;
    QPainterPath treads_;
    std::vector<Spot> spots_;
    bool smoothed_ = false;
};

} // namespace greensward::ui
