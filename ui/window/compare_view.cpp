#include "ui/window/compare_view.h"

#include "ui/common/controls.h"
#include "ui/common/labels.h"
#include "ui/common/theme.h"
#include "ui/panels/score_table.h"
#include "ui/plan/plan_view.h"

#include <QBoxLayout>
#include <QSplitter>

namespace greensward::ui {
namespace {

constexpr int headingHeight = 32;

} // namespace

CompareView::CompareView(QWidget* parent)
    : QWidget(parent), table_(new ScoreTable(tr("Both scores"), {tr("Score"), tr("Pinned"), tr("Current")})),
      swap_(iconButton("swap", tr("Swap"), tr("Carry on with the pinned design, and pin the current one"))) {
    QToolButton* unpin = iconButton("close", tr("Unpin"), tr("Let the pinned design go"));
    connect(swap_, &QToolButton::clicked, this, &CompareView::swapRequested);
    connect(unpin, &QToolButton::clicked, this, &CompareView::unpinRequested);

    auto* plans = new QSplitter;
    plans->setChildrenCollapsible(false);
    for (Side& side : sides_) {
        side = {new Label({}, TextRole::Strong), new Label({}, TextRole::Muted), new PlanView};
        side.name->setElided(true);
        side.name->setFixedHeight(headingHeight);
        side.verdict->setElided(true);
        side.plan->setEditable(false);
        PlanLayers layers = side.plan->layers();
        layers[PlanLayer::Legend] = layers[PlanLayer::Scale] = false;
        side.plan->setLayers(layers);
        connect(side.plan, &PlanView::hovered, this, &CompareView::hovered);
        auto* heading = new QHBoxLayout;
        heading->setContentsMargins(panelMargin, 0, tightSpacing, 0);
        heading->addWidget(side.name);
        heading->addSpacing(spacing);
        heading->addWidget(side.verdict, 1);
        if (&side == &sides_.front()) {
            heading->addWidget(swap_);
            heading->addWidget(unpin);
        }
        auto* half = new QWidget(plans);
        half->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
        auto* column = new QVBoxLayout(half);
        column->setContentsMargins({});
        column->setSpacing(0);
        column->addLayout(heading);
        column->addWidget(side.plan, 1);
    }
    plans->setSizes({1000, 1000});

    auto* scores = new QWidget;
    auto* margins = new QVBoxLayout(scores);
    margins->setContentsMargins(spacing, tightSpacing, spacing, 0);
    margins->addWidget(table_);
    table_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    auto* rows = new QSplitter(Qt::Vertical);
    rows->addWidget(plans);
    rows->addWidget(scores);
    rows->setSizes({2600, 1000});
    auto* whole = new QVBoxLayout(this);
    whole->setContentsMargins({});
    whole->addWidget(rows);
}

void CompareView::setPinned(const DesignPtr& design, const QString& name) {
    pinned_ = design;
    sides_.front().name->setText(name);
    sides_.front().plan->setDesign(design);
    present();
}

void CompareView::setSwappable(bool swappable) {
    swap_->setVisible(swappable);
}

void CompareView::setCurrent(const DesignPtr& design, const QString& name) {
    sides_.back().name->setText(name);
    current_ = design;
    present();
}

bool CompareView::isSettled() const {
    return sides_.front().plan->isSettled() && sides_.back().plan->isSettled();
}

void CompareView::showEvent(QShowEvent*) {
    present();
}

void CompareView::present() {
    if (!isVisible() || !pinned_ || !current_)
        return;
    sides_.back().plan->setDesign(current_);
    sides_.front().verdict->setText(pinned_->score.targets.empty() ? QString() : verdictOf(pinned_->score));
    sides_.back().verdict->setText(current_->score.targets.empty() ? QString() : verdictOf(current_->score));
    table_->setRows(comparisonRows(*pinned_, *current_));
}

} // namespace greensward::ui
