#include "ui/panels/score_panel.h"

#include "ui/common/collapsible_group.h"
#include "ui/common/controls.h"
#include "ui/common/convert.h"
#include "ui/common/labels.h"
#include "ui/common/theme.h"
#include "ui/panels/score_charts.h"
#include "ui/panels/score_table.h"

#include <QBoxLayout>
#include <algorithm>

namespace greensward::ui {

ScorePanel::ScorePanel(QWidget* parent)
    : QWidget(parent), area_(scrolling(new QWidget)), verdict_(new Notice),
      targets_(new ScoreTable(tr("Targets and what was achieved"), {tr("Target"), tr("Wanted"), tr("Achieved")})),
      notes_(paragraph({})), figures_(new ScoreTable(tr("Measurements"), {})),
      patchSizes_(new PatchSizesChart), charts_{new TargetsChart, patchSizes_, new ConvergenceChart} {
    auto* column = new QVBoxLayout(area_->widget());
    column->setContentsMargins({});
    column->setSpacing(0);
    auto* top = new QVBoxLayout;
    top->setContentsMargins(spacing, spacing, spacing, spacing);
    top->setSpacing(tightSpacing);
    top->addWidget(verdict_);
    top->addWidget(targets_);
    top->addWidget(notes_);
    notes_->setContentsMargins(tightSpacing, tightSpacing, tightSpacing, 0);
    column->addLayout(top);
    column->addWidget(divider());
    const auto addGroup = [&](QWidget* widget) {
        auto* group = new CollapsibleGroup(widget->accessibleName());
        group->body()->setContentsMargins(spacing, 0, spacing, tightSpacing);
        group->body()->addWidget(widget);
        column->addWidget(group);
    };
    for (ScoreChart* chart : charts_) {
        addGroup(chart);
        connect(chart, &ScoreChart::selected, this, &ScorePanel::choose);
    }
    addGroup(figures_);
    column->addStretch(1);
    auto* whole = new QVBoxLayout(this);
    whole->setContentsMargins({});
    whole->addWidget(area_);

    for (ScoreTable* table : {targets_, figures_}) {
        connect(table, &ScoreTable::keyActivated, this, &ScorePanel::keyActivated);
        connect(table, &ScoreTable::keyChosen, this,
                [this](const std::string& key) { choose(selectionOfKey(*design_, key)); });
    }
}

void ScorePanel::setDesign(const DesignPtr& design) {
    design_ = design;
    targets_->setRows(targetRows(*design));
    targets_->setVisible(!design->score.targets.empty());
    figures_->setRows(figureRows(*design));
    QStringList notes;
    for (const std::string& note : design->score.notes)
        notes.append(toQString(note));
    notes_->setText(notes.join(u'\n'));
    notes_->setVisible(!notes.isEmpty());
    for (ScoreChart* chart : charts_)
        chart->setDesign(design);
    presentVerdict();
}

void ScorePanel::setCaveat(const QString& caveat) {
    if (std::exchange(caveat_, caveat) != caveat)
        presentVerdict();
}

void ScorePanel::setSelection(Selection selection) {
    const std::string prefix = design_ && !selection.empty() ? keyPrefixOf(*design_, selection) : std::string();
    targets_->highlight(prefix);
    figures_->highlight(prefix);
    patchSizes_->setSelection(selection);
}

void ScorePanel::scrollToVerdict() {
    area_->ensureVisible(0, 0);
}

bool ScorePanel::isSettled() const {
    return std::ranges::all_of(charts_, &ScoreChart::isSettled);
}

void ScorePanel::choose(Selection selection) {
    setSelection(selection);
    emit selectionChanged(selection);
}

void ScorePanel::presentVerdict() {
    if (!caveat_.isEmpty() || !design_)
        return verdict_->showMessage(Severity::Warning, caveat_);
    const Score& score = design_->score;
    const Severity stated = score.met() ? Severity::Success : Severity::Error;
    verdict_->showMessage(score.targets.empty() ? Severity::Info : stated, verdictOf(score));
}

} // namespace greensward::ui
