#include "ui/window/design_area.h"

#include "ui/common/controls.h"
#include "ui/plan/plan_view.h"
#include "ui/view3d/scene_view.h"
#include "ui/window/alternatives_strip.h"
#include "ui/window/banner.h"
#include "ui/window/compare_view.h"

#include <QBoxLayout>
#include <QFileInfo>
#include <QSplitter>
#include <QStackedWidget>

namespace greensward::ui {

DesignArea::DesignArea(Document& document, QWidget* parent)
    : QWidget(parent), document_(document), banner_(new Banner), pages_(new QStackedWidget), views_(new QSplitter),
      plan_(new PlanView), scene_(new SceneView), compare_(new CompareView), alternatives_(new AlternativesStrip) {
    views_->setChildrenCollapsible(false);
    views_->addWidget(plan_);
    views_->addWidget(scene_);
    pages_->addWidget(views_);
    pages_->addWidget(compare_);
    scene_->hide();
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->setSpacing(0);
    column->addWidget(banner_);
    column->addWidget(pages_, 1);
    column->addWidget(divider());
    column->addWidget(alternatives_);

    connectViews();
    connect(&document, &Document::shownChanged, this, &DesignArea::followShown);
    connect(&document, &Document::stateChanged, this, &DesignArea::followState);
    connect(&document, &Document::designChanged, this, &DesignArea::followDesign);
    connect(&document, &Document::briefChanged, this, [this] {
        const auto* park = std::get_if<ParkBrief>(&document_.brief());
        plan_->setPins(park != nullptr ? park->pins : Pins{});
    });
    connect(&document, &Document::opened, this, [this] {
        select({});
        setMode(lastSingleMode_);
        (plan_->isHidden() ? static_cast<QWidget*>(scene_) : plan_)->setFocus();
    });
}

void DesignArea::connectViews() {
    connect(plan_, &PlanView::selectionChanged, this, &DesignArea::select);
    connect(scene_, &SceneView::selectionChanged, this, &DesignArea::select);
    connect(plan_, &PlanView::hovered, this, &DesignArea::hovered);
    connect(scene_, &SceneView::hovered, this, &DesignArea::hovered);
    connect(compare_, &CompareView::hovered, this, &DesignArea::hovered);
    connect(scene_, &SceneView::seasonChanged, plan_, &PlanView::setSeason);
    connect(plan_, &PlanView::pinsEdited, this, [this](const Pins& pins, const QString& action) {
        Brief brief = document_.brief();
        if (auto* park = std::get_if<ParkBrief>(&brief)) {
            park->pins = pins;
            document_.edit(brief, action);
        }
    });
    connect(alternatives_, &AlternativesStrip::chosen, this,
            [this](const DesignPtr& design) { document_.adopt(design, tr("Take alternative")); });
    connect(alternatives_, &AlternativesStrip::pinned, this, [this](const DesignPtr& design) { compareWith(design); });
    connect(compare_, &CompareView::unpinRequested, this, &DesignArea::unpin);
    connect(compare_, &CompareView::swapRequested, this, [this] {
        const DesignPtr pinned = compare_->pinned();
        compareWith(document_.design());
        document_.adopt(pinned, tr("Take pinned design"));
    });
}

void DesignArea::setMode(ViewMode mode) {
    if (mode == ViewMode::Compare && !compare_->pinned() && document_.design())
        return compareWith(document_.design());
    const ViewMode before = std::exchange(mode_, mode);
    if (mode != ViewMode::Compare) {
        lastSingleMode_ = mode;
        plan_->setVisible(mode != ViewMode::Scene);
        scene_->setVisible(mode != ViewMode::Plan);
    }
    if (mode == ViewMode::Both && before != mode)
        views_->setSizes({width(), width()});
    pages_->setCurrentWidget(mode == ViewMode::Compare ? static_cast<QWidget*>(compare_) : views_);
    emit modeChanged(mode);
}

void DesignArea::compareWith(const DesignPtr& design) {
    if (!design)
        return;
    const bool raster = design == document_.design() && !document_.rasterFile().isEmpty();
    compare_->setPinned(design, raster ? QFileInfo(document_.rasterFile()).fileName()
                                       : tr("Pinned · seed %1").arg(seedOf(design->brief)));
    compare_->setSwappable(!raster);
    setMode(ViewMode::Compare);
}

void DesignArea::unpin() {
    compare_->setPinned(nullptr, {});
    setMode(lastSingleMode_);
}

void DesignArea::setAlternativesShown(bool shown) {
    alternativesWanted_ = shown;
    followState();
}

void DesignArea::select(Selection selection) {
    selection_ = selection;
    plan_->setSelection(selection);
    scene_->setSelection(selection);
    emit selectionChanged(selection);
}

bool DesignArea::isSettled() const {
    return (!plan_->isVisible() || plan_->isSettled()) && (!scene_->isVisible() || scene_->isSettled()) &&
           (!compare_->isVisible() || compare_->isSettled()) &&
           (!alternatives_->isVisible() || alternatives_->isSettled());
}

void DesignArea::followShown() {
    const DesignPtr before = std::exchange(shown_, document_.shown());
    const Selection kept = before && shown_ ? carriedOver(selection_, *before, *shown_) : Selection{};
    plan_->setDesign(shown_);
    scene_->setDesign(shown_);
    select(kept);
}

void DesignArea::followDesign() {
    const QString& raster = document_.rasterFile();
    compare_->setCurrent(document_.design(), raster.isEmpty()
                                                 ? tr("Current · seed %1").arg(seedOf(document_.design()->brief))
                                                 : QFileInfo(raster).fileName());
    // Undoing "Make one like this" leaves nothing to compare the raster with.
    if (!raster.isEmpty() && compare_->pinned() == document_.design())
        unpin();
}

void DesignArea::followState() {
    const bool raster = !document_.rasterFile().isEmpty();
    const bool atRest = document_.isCurrent() && !document_.isWorking() && !raster;
    alternatives_->setDesign(atRest ? document_.design() : nullptr);
    alternatives_->setVisible(alternativesWanted_ && !raster);
}

} // namespace greensward::ui
