#include "ui/plan/plan_painter.h"

#include "ui/plan/mosaic_map.h"
#include "ui/plan/plan_labels.h"
#include "ui/plan/structure_layer.h"

namespace greensward::ui {

void PlanPainter::prepare(const Design& design, const Progress& progress) {
    if (design.plan != source_.plan || (!design.plan && design.grids != source_.grids))
        ground_.reset();
    if (design.plan != source_.plan || design.relief != source_.relief ||
        (!design.isPark() && design.classes != source_.classes))
        relief_.reset();
    source_ = {.grids = design.grids, .plan = design.plan, .classes = design.classes, .relief = design.relief};
    if (!ground_ && design.isPark())
        ground_.emplace(design, progress);
    if (!relief_ && design.relief && !design.relief->ground.samples.empty())
        relief_.emplace(design, progress);
}

void PlanPainter::paint(const PlanCanvas& canvas, const Design& design) {
    prepare(design, canvas.progress);
    canvas.painter.setRenderHints(QPainter::Antialiasing | QPainter::TextAntialiasing |
                                  QPainter::SmoothPixmapTransform);
    if (design.isPark())
        paintPark(canvas, design);
    else
        paintForest(canvas, design);
    if (canvas.shows(PlanLayer::Grid)) {
        if (design.grids)
            paintSearchGrid(canvas, *design.grids, design.frame());
        paintGridLines(canvas, design.frame());
    }
    if (design.plan && canvas.shows(PlanLayer::Paths))
        paintEntrances(canvas, *design.plan);
    if (design.plan && ground_ && canvas.shows(PlanLayer::Labels))
        paintLabels(canvas, design, *ground_, relief_ ? &*relief_ : nullptr);
}

void PlanPainter::paintPark(const PlanCanvas& canvas, const Design& design) {
    ground_->paintSoil(canvas);
    if (relief_)
        relief_->paint(canvas);
    canvas.progress.check();
    ground_->paintWater(canvas);
    ground_->paintPaving(canvas);
    if (!design.models)
        return;
    if (canvas.shows(PlanLayer::Planting)) {
        paintLowPlants(canvas, design, symbols_);
        paintHedges(canvas, *design.models);
    }
    paintLowStructures(canvas, *design.models);
    if (canvas.shows(PlanLayer::Trees))
        paintTrees(canvas, design, symbols_);
    if (canvas.shows(PlanLayer::Trees) && canvas.shows(PlanLayer::Paths))
        ground_->paintPathsThroughCrowns(canvas);
    if (canvas.shows(PlanLayer::Structures))
        paintRoofs(canvas, *design.models);
}

void PlanPainter::paintForest(const PlanCanvas& canvas, const Design& design) {
    constexpr double floorShade = 0.2;
    const bool wooded = design.models && !design.models->empty() && canvas.shows(PlanLayer::Trees);
    if (design.classes)
        paintMosaic(canvas, *design.classes, design.frame().extent(), wooded ? floorShade : 0);
    if (wooded)
        paintTrees(canvas, design, symbols_);
    if (relief_)
        relief_->paint(canvas);
}

} // namespace greensward::ui
