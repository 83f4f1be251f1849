#pragma once

#include "ui/plan/park_ground.h"
#include "ui/plan/plant_layer.h"
#include "ui/plan/relief_art.h"

namespace greensward::ui {

/// Draws designs, and keeps what it made of each part for as long as the next design shares that part.
/// For one thread at a time.
class PlanPainter {
public:
    /// Everything that lies on the ground; neither the surround nor the key.
    void paint(const PlanCanvas& canvas, const Design& design);

private:
    void prepare(const Design& design, const Progress& progress);
    void paintPark(const PlanCanvas& canvas, const Design& design);
    void paintForest(const PlanCanvas& canvas, const Design& design);

    /// The parts that `ground_` and `relief_` were made from.
    Design source_;
    std::optional<ParkGround> ground_;
    std::optional<ReliefArt> relief_;
    SymbolCache symbols_;
};

} // namespace greensward::ui
