#include "ui/series/series_dialog.h"

#include "core/io/files.h"
#include "ui/common/controls.h"
#include "ui/common/convert.h"
#include "ui/common/file_dialogs.h"
#include "ui/common/labels.h"
#include "ui/common/theme.h"
#include "ui/series/gallery_model.h"
#include "ui/series/scatter_panel.h"
#include "ui/series/series_form.h"

#include <QBoxLayout>
#include <QBuffer>
#include <QDir>
#include <QKeyEvent>
#include <QListView>
#include <QProgressBar>
#include <QPushButton>
#include <QSplitter>

namespace greensward::ui {
namespace {

constexpr QSize firstSize(1100, 680);
constexpr int formWidth = 280;
constexpr int redrawMilliseconds = 400;

QStringList keyLabelsOf(const Series& series) {
    QStringList labels;
    for (const Variation& variation : series.variations)
        labels << capitalised(toQString(parameterOf(series.brief, variation.key).label));
    return labels;
}

QString landscapesText(std::size_t count) {
    return count == 1 ? SeriesDialog::tr("1 landscape") : SeriesDialog::tr("%L1 landscapes").arg(count);
}

QPushButton* button(const char* name, const QString& text, const QString& help) {
    auto* made = new QPushButton(text);
    made->setObjectName(QString::fromLatin1(name));
    made->setAutoDefault(false);
    describe(made, text, help);
    return made;
}

QListView* thumbnailView(GalleryModel* model) {
    auto* view = new QListView;
    view->setObjectName("seriesThumbnails");
    view->setModel(model);
    view->setViewMode(QListView::IconMode);
    view->setMovement(QListView::Static);
    view->setResizeMode(QListView::Adjust);
    view->setUniformItemSizes(true);
    view->setVerticalScrollMode(QListView::ScrollPerPixel);
    view->setIconSize({GalleryModel::thumbnailSide, GalleryModel::thumbnailSide});
    view->setGridSize(view->iconSize() + QSize(panelMargin, view->fontMetrics().height() + 2 * spacing));
    view->setAccessibleName(SeriesDialog::tr("Landscapes of the series"));
    return view;
}

} // namespace

SeriesDialog::SeriesDialog(const Brief& brief, QWidget* parent)
    : QDialog(parent), form_(new SeriesForm(brief)), count_(new Label({}, TextRole::Strong)),
      start_(button("seriesStart", tr("Generate"), tr("Make every landscape of the series, or stop making them."))),
      progress_(new QProgressBar), notice_(new Notice), gallery_(new GalleryModel(this)),
      thumbnails_(thumbnailView(gallery_)), scatter_(new ScatterPanel(gallery_->rows())),
      selection_(new Label({}, TextRole::Muted)),
      open_(
          button("seriesOpen", tr("Open in window"), tr("Make the selected landscape the design in the main window."))),
      saveChart_(button("seriesSaveChart", tr("Save chart…"), tr("Save the chart as a picture."))) {
    setWindowTitle(tr("Series"));
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins(panelMargin, panelMargin, panelMargin, panelMargin);
    layout->setSpacing(2 * spacing);
    layout->addWidget(setUpPanel());
    layout->addWidget(resultsPanel(), 1);
    resize(firstSize);
    connectParts();
    showRunning(false);
    showPlan();
    showSelection();
}

QWidget* SeriesDialog::setUpPanel() {
    count_->setObjectName("seriesCount");
    notice_->setObjectName("seriesNotice");
    progress_->setAccessibleName(tr("Landscapes finished"));
    progress_->setTextVisible(false);
    start_->setDefault(true);
    auto* footer = new QHBoxLayout;
    footer->addWidget(count_, 1);
    footer->addWidget(start_);

    auto* panel = new QWidget;
    panel->setFixedWidth(formWidth);
    auto* layout = new QVBoxLayout(panel);
    layout->setContentsMargins(0, 0, 0, 0);
    layout->setSpacing(spacing);
    layout->addWidget(scrolling(form_), 1);
    layout->addWidget(notice_);
    layout->addWidget(progress_);
    layout->addLayout(footer);
    return panel;
}

QWidget* SeriesDialog::resultsPanel() {
    auto* split = new QSplitter(Qt::Vertical);
    split->addWidget(scatter_);
    split->addWidget(thumbnails_);
    split->setChildrenCollapsible(false);
    split->setSizes({firstSize.height() * 11 / 20, firstSize.height() * 9 / 20});
    selection_->setElided(true);
    QPushButton* close =
        button("seriesClose", tr("Close"), tr("Close this window, and stop the series if it is running."));
    connect(close, &QPushButton::clicked, this, &QDialog::reject);
    auto* footer = new QHBoxLayout;
    footer->addWidget(selection_, 1);
    for (QPushButton* each : {open_, saveChart_, close})
        footer->addWidget(each);

    auto* panel = new QWidget;
    auto* layout = new QVBoxLayout(panel);
    layout->setContentsMargins(0, 0, 0, 0);
    layout->setSpacing(spacing);
    layout->addWidget(split, 1);
    layout->addLayout(footer);
    return panel;
}

void SeriesDialog::connectParts() {
    redrawSoon_.setSingleShot(true);
    redrawSoon_.setInterval(redrawMilliseconds);
    connect(&redrawSoon_, &QTimer::timeout, scatter_, &ScatterPanel::refresh);
    connect(form_, &SeriesForm::changed, this, &SeriesDialog::showPlan);
    connect(start_, &QPushButton::clicked, this, [this] { runner_.busy() ? stop() : start(); });
    connect(open_, &QPushButton::clicked, this, &SeriesDialog::openSelected);
    connect(saveChart_, &QPushButton::clicked, this, &SeriesDialog::askWhereToSaveChart);
    connect(thumbnails_, &QListView::doubleClicked, this, &SeriesDialog::openSelected);
    connect(thumbnails_->selectionModel(), &QItemSelectionModel::currentChanged, this, &SeriesDialog::showSelection);
    connect(scatter_, &ScatterPanel::picked, this, [this](std::size_t landscape) {
        thumbnails_->setCurrentIndex(gallery_->index(gallery_->placeOf(landscape)));
    });
    connect(&runner_, &BackgroundTask::busyChanged, this, &SeriesDialog::showRunning);
    for (BackgroundTask* task : {&runner_, &saver_})
        connect(task, &BackgroundTask::failed, this,
                [this](const Failure& failure) { notice_->showMessage(Severity::Error, failure.message); });
}

void SeriesDialog::done(int result) {
    runner_.cancel();
    QDialog::done(result);
}

void SeriesDialog::keyPressEvent(QKeyEvent* event) {
    const bool enter = event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter;
    if (event->matches(QKeySequence::Cancel) && runner_.busy())
        stop();
    else if (enter && focusWidget() == thumbnails_)
        openSelected();
    else
        QDialog::keyPressEvent(event);
}

void SeriesDialog::showPlan() {
    try {
        const Series series = form_->series();
        count_->setText(landscapesText(landscapeCount(series)));
        notice_->clear();
        start_->setEnabled(true);
        if (!shown_)
            scatter_->setSeries(series, keyLabelsOf(series));
    } catch (const InputError& error) {
        count_->clear();
        notice_->showMessage(Severity::Error, toQString(error.what()));
        start_->setEnabled(false);
    }
}

std::filesystem::path SeriesDialog::folderFor(const Series& series) {
    if (!form_->folder().isEmpty())
        return toPath(form_->folder());
    const auto isSame = [&](const Series& each) {
        return each.variations == series.variations && each.repeats == series.repeats;
    };
    const auto place = std::ranges::find_if(unsaved_, isSame) - unsaved_.begin();
    if (place == std::ssize(unsaved_))
        unsaved_.push_back(series);
    return toPath(scratch_.filePath(QString::number(place)));
}

void SeriesDialog::start() {
    if (form_->folder().isEmpty() && !scratch_.isValid()) {
        notice_->showMessage(Severity::Error,
                             tr("There is no temporary folder to work in. Choose a folder to save in."));
        return;
    }
    const Series series = form_->series();
    const std::filesystem::path folder = folderFor(series);
    shown_ = series;
    notice_->clear();
    gallery_->reset(folder, keyLabelsOf(series), series.repeats > 1 || series.variations.empty());
    scatter_->setSeries(series, keyLabelsOf(series));
    progress_->setRange(0, static_cast<int>(landscapeCount(series)));
    progress_->setValue(0);
    showSelection();
    runner_.run(
        [this, series, folder](const Job& job) {
            return runSeries(series, folder, job,
                             [&](const SeriesRow& row) { job.post([this, row] { showRow(row); }); });
        },
        [this](const SeriesResult& result) { showResult(result); });
}

void SeriesDialog::stop() {
    runner_.cancel();
    notice_->showMessage(
        Severity::Info,
        tr("Stopped after %1. Generate goes on from there.").arg(landscapesText(gallery_->rows().size())));
}

void SeriesDialog::showRunning(bool running) {
    start_->setText(running ? tr("Cancel") : tr("Generate"));
    start_->setAccessibleName(start_->text());
    // Disabling the form would hand its focus to whatever comes next.
    if (running && form_->isAncestorOf(focusWidget()))
        start_->setFocus();
    form_->setEnabled(!running);
    progress_->setVisible(running);
    saveChart_->setEnabled(!running && !gallery_->rows().empty());
    if (!running && shown_) {
        count_->setText(landscapesText(landscapeCount(*shown_)));
        scatter_->refresh();
    }
}

void SeriesDialog::showRow(SeriesRow row) {
    gallery_->add(std::move(row));
    progress_->setValue(gallery_->rowCount());
    count_->setText(tr("%L1 of %L2").arg(progress_->value()).arg(progress_->maximum()));
    if (!redrawSoon_.isActive())
        redrawSoon_.start();
}

void SeriesDialog::showResult(const SeriesResult& result) {
    const std::size_t met = result.count(Outcome::Met);
    QString text = tr("Every target is met in %1.").arg(landscapesText(met));
    if (const std::size_t missed = result.count(Outcome::Missed); missed > 0)
        text += ' ' + tr("Some are missed in %1.").arg(landscapesText(missed));
    if (const std::size_t impossible = result.count(Outcome::Impossible); impossible > 0)
        text += ' ' + tr("They are impossible for %1.").arg(landscapesText(impossible));
    if (met < result.rows.size())
        text += ' ' + tr("Point at a marked thumbnail to see why.");
    notice_->showMessage(met == result.rows.size() ? Severity::Success : Severity::Warning, text);
}

void SeriesDialog::showSelection() {
    const QModelIndex current = thumbnails_->currentIndex();
    const SeriesRow* row = current.isValid() ? &gallery_->rows()[current.row()] : nullptr;
    const QString hint = shown_ ? tr("Click a point or a thumbnail to find its landscape.")
                                : tr("Choose what to vary, then press Generate.");
    selection_->setText(row != nullptr ? current.data(Qt::AccessibleTextRole).toString() : hint);
    open_->setEnabled(row != nullptr && row->outcome != Outcome::Impossible);
    scatter_->highlight(row != nullptr ? std::optional(row->index) : std::nullopt);
}

void SeriesDialog::openSelected() {
    if (!open_->isEnabled())
        return;
    emit briefChosen(briefAt(*shown_, gallery_->rows()[thumbnails_->currentIndex().row()].index));
    // On a small screen this dialog hides the window in which it appears.
    selection_->setText(tr("This landscape is now in the main window."));
}

void SeriesDialog::askWhereToSaveChart() {
    const QString name = QStringLiteral("series-chart.png");
    askToSave(this, tr("Save the chart"), tr("PNG picture (*.png)"),
              form_->folder().isEmpty() ? name : QDir(form_->folder()).filePath(name),
              [this](const QString& file) { saveChart(file); });
}

void SeriesDialog::saveChart(const QString& file) {
    saver_.run(
        [figure = scatter_->figure(), file](const Job&) {
            QBuffer bytes;
            if (!figure.save(&bytes, "PNG"))
                throw SystemError("The chart could not be encoded as PNG.");
            writeFile(toPath(file), bytes.data().toStdString());
        },
        [this, file] { notice_->showMessage(Severity::Success, tr("Saved %1.").arg(file)); });
}

} // namespace greensward::ui
