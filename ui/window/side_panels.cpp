#include "ui/window/side_panels.h"

#include "core/growth/extract.h"
#include "ui/common/convert.h"
#include "ui/common/target_slider.h"
#include "ui/metrics/metrics_panel.h"
#include "ui/panels/brief_panel.h"
#include "ui/panels/parameter_row.h"
#include "ui/panels/raster_panel.h"
#include "ui/panels/score_panel.h"
#include "ui/prompt/prompt_panel.h"
#include "ui/window/banner.h"
#include "ui/window/design_area.h"

#include <QBoxLayout>

namespace greensward::ui {
namespace {

constexpr int narrowestSide = 270;

} // namespace

BriefSide::BriefSide(Document& document, DesignArea& area, QWidget* parent)
    : QStackedWidget(parent), document_(document), area_(area), prompt_(new PromptPanel), targets_(new BriefPanel),
      raster_(new RasterPanel) {
    setMinimumWidth(narrowestSide);
    auto* brief = new QWidget;
    auto* column = new QVBoxLayout(brief);
    column->setContentsMargins({});
    column->setSpacing(0);
    column->addWidget(prompt_);
    column->addWidget(targets_, 1);
    addWidget(brief);
    addWidget(raster_);

    connect(&document, &Document::briefChanged, this, &BriefSide::followBrief);
    connect(&document, &Document::opened, prompt_, &PromptPanel::reset);
    connect(&document, &Document::stateChanged, this, [this] { targets_->setFailure(document_.failure()); });
    connect(&document, &Document::designChanged, this, [this] {
        prompt_->setDesign(document_.design());
        targets_->setDesign(document_.design());
        if (!document_.rasterFile().isEmpty())
            raster_->setRaster(document_.design(), document_.rasterFile());
    });
    connect(targets_, &BriefPanel::edited, &document, &Document::edit);
    connect(targets_, &BriefPanel::dragStarted, &document, &Document::beginGesture);
    connect(targets_, &BriefPanel::dragFinished, &document, &Document::endGesture);
    connect(prompt_, &PromptPanel::briefDescribed, this,
            [this](const Brief& described) { document_.edit(described, tr("Description")); });
    connect(raster_, &RasterPanel::imitationRequested, this, &BriefSide::imitateRaster);
    connect(&extracting_, &BackgroundTask::failed, this,
            [this](const Failure& failure) { area_.banner().tell(Severity::Error, failure.message); });
}

void BriefSide::focusPrompt() {
    prompt_->setFocus();
}

void BriefSide::focusKey(const std::string& key) {
    const ParameterRow* row = targets_->reveal(key);
    if (row != nullptr && row->slider() != nullptr)
        row->slider()->setFocus();
}

void BriefSide::followBrief() {
    extracting_.cancel();
    const bool raster = !document_.rasterFile().isEmpty();
    setCurrentIndex(raster ? 1 : 0);
    if (raster)
        return;
    prompt_->setBrief(document_.brief());
    targets_->setBrief(document_.brief());
}

void BriefSide::imitateRaster(const std::vector<std::int64_t>& codes) {
    const DesignPtr raster = document_.design();
    const QString file = document_.rasterFile();
    extracting_.run([raster, codes, file](const Job&) { return extractBrief(*raster->classes, codes, toPath(file)); },
                    [this, raster](const MosaicBrief& brief) {
                        area_.compareWith(raster);
                        document_.replace(brief, tr("Make one like this"));
                    });
}

ScoreSide::ScoreSide(Document& document, DesignArea& area, QWidget* parent)
    : QTabWidget(parent), document_(document), score_(new ScorePanel), metrics_(new MetricsPanel) {
    setMinimumWidth(narrowestSide);
    setAccessibleName(tr("Score and metrics"));
    addTab(score_, tr("Score"));
    addTab(metrics_, tr("Metrics"));
    setTabToolTip(0, tr("Each target beside what the design achieved"));
    setTabToolTip(1, tr("Patch, class and landscape metrics"));
    setTabVisible(1, false);

    connect(&document, &Document::designChanged, this, &ScoreSide::followDesign);
    connect(&document, &Document::stateChanged, this, &ScoreSide::followState);
    connect(&document, &Document::opened, this, [this](const Opened& what) {
        setCurrentIndex(what.rasterFile.isEmpty() ? 0 : 1);
        score_->scrollToVerdict();
    });
    connect(score_, &ScorePanel::keyActivated, this, &ScoreSide::keyActivated);
    connect(score_, &ScorePanel::selectionChanged, &area, &DesignArea::select);
    connect(&area, &DesignArea::selectionChanged, score_, &ScorePanel::setSelection);
    connect(metrics_, &MetricsPanel::patchChosen, this,
            [this, &area](Point inside) { area.select(pick(*document_.design(), inside)); });
}

bool ScoreSide::isSettled() const {
    return score_->isSettled();
}

void ScoreSide::followDesign() {
    const DesignPtr& design = document_.design();
    score_->setDesign(design);
    metrics_->setDesign(design);
    if (isTabVisible(1) != (design->classes != nullptr))
        setTabVisible(1, design->classes != nullptr);
}

void ScoreSide::followState() {
    if (document_.failure())
        score_->setCaveat(tr("The brief cannot be met as it stands. This is the last design that could be made."));
    else if (!document_.isCurrent() && !document_.isWorking() && document_.design())
        score_->setCaveat(tr("Stopped. This is the design from before the last edit; press F5 to go on."));
    else
        score_->setCaveat({});
}

} // namespace greensward::ui
