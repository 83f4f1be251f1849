#include "ui/metrics/metrics_panel.h"

#include "core/io/files.h"
#include "core/metrics/metrics_csv.h"
#include "ui/common/controls.h"
#include "ui/common/convert.h"
#include "ui/common/file_dialogs.h"
#include "ui/common/labels.h"
#include "ui/common/theme.h"
#include "ui/metrics/metrics_model.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QFileInfo>
#include <QHeaderView>
#include <QTableView>
#include <utility>

namespace greensward::ui {
namespace {

constexpr int rowHeight = 22;
constexpr int widestColumn = 130;
/// Columns are sized from so many rows, whatever the number of patches.
constexpr int rowsSampled = 40;

QTableView* makeTable(MetricsModel* model) {
    auto* table = new QTableView;
    table->setModel(model);
    table->setAccessibleName(QObject::tr("Metrics"));
    table->setFrameShape(QFrame::NoFrame);
    table->setShowGrid(false);
    table->setAlternatingRowColors(true);
    table->setWordWrap(false);
    table->setTabKeyNavigation(false);
    table->setCornerButtonEnabled(false);
    table->setSelectionBehavior(QAbstractItemView::SelectRows);
    table->setSelectionMode(QAbstractItemView::SingleSelection);
    table->setHorizontalScrollMode(QAbstractItemView::ScrollPerPixel);
    table->verticalHeader()->setSectionResizeMode(QHeaderView::Fixed);
    table->verticalHeader()->setMinimumSectionSize(rowHeight);
    table->verticalHeader()->setDefaultSectionSize(rowHeight);
    table->horizontalHeader()->setHighlightSections(false);
    table->horizontalHeader()->setResizeContentsPrecision(rowsSampled);
    table->horizontalHeader()->setSortIndicator(-1, Qt::DescendingOrder);
    return table;
}

} // namespace

MetricsPanel::MetricsPanel(QWidget* parent)
    : QWidget(parent), level_(new QComboBox), rule_(new QComboBox), notice_(new Notice),
      model_(new MetricsModel(this)) {
    level_->setObjectName("metricLevel");
    level_->addItems({tr("Patches"), tr("Classes"), tr("Landscape")});
    level_->setCurrentIndex(static_cast<int>(Level::Class));
    describe(level_, tr("Level"), tr("Measure each patch, each class or the whole landscape"));
    rule_->setObjectName("metricRule");
    rule_->addItems({tr("4 neighbours"), tr("8 neighbours")});
    describe(rule_, tr("Neighbour rule"), tr("With 8 neighbours, cells that touch only at a corner are one patch too"));
    auto* save = iconButton("export", tr("Export table"), tr("Save this table as CSV"));
    export_ = save;
    export_->setEnabled(false);
    table_ = makeTable(model_);

    auto* controls = new QHBoxLayout;
    controls->setContentsMargins(tightSpacing, spacing, spacing, 0);
    for (QComboBox* choice : {level_, rule_}) {
        wheelOnlyWithFocus(choice);
        controls->addWidget(choice, 1);
    }
    controls->addWidget(export_);
    auto* rows = new QVBoxLayout(this);
    rows->setContentsMargins(tightSpacing, 0, 0, 0);
    rows->setSpacing(spacing);
    rows->addLayout(controls);
    rows->addWidget(notice_);
    rows->addWidget(table_, 1);

    connect(level_, &QComboBox::currentIndexChanged, this, [this] { present(measured_); });
    connect(rule_, &QComboBox::activated, this, &MetricsPanel::remeasure);
    connect(save, &QToolButton::clicked, this, &MetricsPanel::askWhereToExport);
    connect(table_->selectionModel(), &QItemSelectionModel::selectionChanged, this,
            [this](const QItemSelection& chosen) {
                if (level() == Level::Patch && !chosen.isEmpty())
                    emit patchChosen(model_->insideOfPatchAt(chosen.front().top()));
            });
    for (BackgroundTask* task : {&measurer_, &writer_})
        connect(task, &BackgroundTask::failed, this, [this, task](const Failure& failure) {
            if (task == &measurer_)
                present(nullptr);
            notice_->showMessage(Severity::Error, failure.message);
        });
}

Level MetricsPanel::level() const {
    return static_cast<Level>(level_->currentIndex());
}

void MetricsPanel::setDesign(const DesignPtr& design) {
    const DesignPtr before = std::exchange(design_, design && design->classes ? design : nullptr);
    if (design_ && before && design_->classes == before->classes && design_->frame() == before->frame())
        return;
    if (design_ && (!before || before->classes->neighbours != design_->classes->neighbours))
        rule_->setCurrentIndex(design_->classes->neighbours == Neighbours::Four ? 0 : 1);
    remeasure();
}

void MetricsPanel::showEvent(QShowEvent*) {
    if (stale_)
        remeasure();
}

void MetricsPanel::remeasure() {
    stale_ = !isVisible();
    if (!design_ || stale_) {
        measurer_.cancel();
        present(nullptr);
        return;
    }
    const Neighbours rule = rule_->currentIndex() == 0 ? Neighbours::Four : Neighbours::Eight;
    measurer_.run(
        [design = design_, rule](const Job& job) {
            const ClassMap& map = *design->classes;
            return std::make_shared<const MeasuredMap>(
                rule == map.neighbours ? measureMap(map, design->frame(), job)
                                       : measureMap({map.cells, map.classes, rule}, design->frame(), job));
        },
        [this](std::shared_ptr<const MeasuredMap> measured) { present(std::move(measured)); });
}

void MetricsPanel::present(std::shared_ptr<const MeasuredMap> measured) {
    measured_ = std::move(measured);
    notice_->clear();
    export_->setEnabled(measured_ != nullptr);
    model_->show(measured_, level());
    table_->setSortingEnabled(level() == Level::Patch);
    table_->horizontalHeader()->setStretchLastSection(level() == Level::Landscape);
    // A class's name stays beside its own swatch.
    table_->horizontalHeader()->setDefaultAlignment(Qt::AlignVCenter |
                                                    (level() == Level::Class ? Qt::AlignLeft : Qt::AlignRight));
    table_->resizeColumnsToContents();
    for (int column = 0; column < model_->columnCount(); ++column)
        table_->setColumnWidth(column, std::min(table_->columnWidth(column) + spacing, widestColumn));
}

void MetricsPanel::askWhereToExport() {
    askToSave(this, tr("Export metrics"), tr("CSV files (*.csv)"), toQString(nameOf(level())) + "-metrics.csv",
              [this](const QString& file) { exportTable(file); });
}

void MetricsPanel::exportTable(const QString& file) {
    if (!measured_)
        return;
    const std::string& title = titleOf(design_->brief);
    writer_.run(
        [measured = measured_, shown = level(), title, path = toPath(file)](const Job&) {
            writeFile(path, metricsCsv(measured->measurements, shown, title.empty() ? "design" : title));
        },
        [this, file] { notice_->showMessage(Severity::Success, tr("Saved %1").arg(QFileInfo(file).fileName())); });
}

} // namespace greensward::ui
