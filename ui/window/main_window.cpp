#include "ui/window/main_window.h"

#include "ui/common/controls.h"
#include "ui/common/convert.h"
#include "ui/export/export_dialog.h"
#include "ui/lessons/lessons_window.h"
#include "ui/panels/class_edits.h"
#include "ui/plan/plan_view.h"
#include "ui/series/series_dialog.h"
#include "ui/view3d/scene_view.h"
#include "ui/window/banner.h"
#include "ui/window/gallery_dialog.h"
#include "ui/window/help_dialogs.h"
#include "ui/window/preferences.h"
#include "ui/window/side_panels.h"
#include "ui/window/status_line.h"

#include <QApplication>
#include <QCloseEvent>
#include <QMenu>
#include <QMimeData>
#include <QScreen>
#include <QSettings>
#include <QSplitter>

namespace greensward::ui {
namespace {

constexpr QSize largestFirstSize(1600, 940);
/// Room for the window's frame and title.
constexpr QSize frameAllowance(0, 40);
constexpr auto firstExample = "lakeside-park";
/// In a narrower window the score gives its room to a comparison, which has both scores anyway.
constexpr int roomyWidth = 1700;
constexpr int briefWidth = 304;
constexpr int scoreWidth = 300;

template <class Dialog, class... Arguments>
Dialog* transient(Arguments&&... arguments) {
    auto* dialog = new Dialog(std::forward<Arguments>(arguments)...);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    return dialog;
}

QString droppedFile(const QMimeData& data) {
    return data.hasUrls() ? data.urls().value(0).toLocalFile() : QString();
}

} // namespace

MainWindow::MainWindow()
    : commands_(*this, document_.undoStack()), area_(new DesignArea(document_)),
      briefSide_(new BriefSide(document_, *area_)), scoreSide_(new ScoreSide(document_, *area_)),
      columns_(new QSplitter), status_(new StatusLine(document_, commands_.cancel)),
      files_(document_, area_->banner(), *this) {
    columns_->addWidget(briefSide_);
    columns_->addWidget(area_);
    columns_->addWidget(scoreSide_);
    columns_->setChildrenCollapsible(false);
    columns_->setStretchFactor(1, 1);
    setCentralWidget(columns_);
    setStatusBar(status_);
    setAcceptDrops(true);
    commands_.install(*this, *area_);

    connectFileCommands();
    connectDesignCommands();
    connectViewCommands();
    connect(&document_, &Document::stateChanged, this, &MainWindow::followState);
    connect(&files_, &FileFlow::message, status_, &StatusLine::tell);
    connect(&area_->scene(), &SceneView::message, status_, &StatusLine::tell);
    connect(area_, &DesignArea::hovered, status_, &StatusLine::setHovered);
    connect(scoreSide_, &ScoreSide::keyActivated, briefSide_, &BriefSide::focusKey);
    connect(
        &document_, &Document::openFailed, this,
        [this](const QString& why) {
            if (!document_.design())
                openFirstExample(why);
        },
        Qt::SingleShotConnection);
    restoreLayout();
    followState();
}

MainWindow::~MainWindow() {
    // The panels refer to the document, which as a member would be destroyed before them.
    document_.disconnect();
    delete columns_;
    delete status_;
}

void MainWindow::start(const QString& file) {
    files_.offerRecovery();
    if (file.isEmpty())
        openFirstExample();
    else
        document_.open(file);
}

void MainWindow::openFirstExample(const QString& complaint) {
    document_.open([complaint](const Progress& progress) {
        const Brief brief = exampleBrief(firstExample);
        return Opened{.design = designFor({.brief = brief, .progress = progress}, nullptr),
                      .name = toQString(std::get<ParkBrief>(brief).title),
                      .notes = {complaint}};
    });
}

bool MainWindow::isSettled() const {
    return !document_.isWorking() && !document_.isSaving() && area_->isSettled() && scoreSide_->isSettled();
}

void MainWindow::connectFileCommands() {
    const auto on = [this](QAction* action, auto act) { connect(action, &QAction::triggered, this, act); };
    on(commands_.newPark, [this] { files_.open(ParkBrief{}, tr("Untitled park")); });
    on(commands_.newMosaic, [this] { files_.open(withNewClass(withNewClass(MosaicBrief{})), tr("Untitled mosaic")); });
    on(commands_.open, [this] { files_.chooseAndOpen(); });
    on(commands_.save, [this] { files_.save(); });
    on(commands_.saveAs, [this] { files_.saveAs(); });
    on(commands_.saveBrief, [this] { files_.saveBrief(); });
    on(commands_.exportDesign, &MainWindow::showExport);
    on(commands_.gallery, &MainWindow::showGallery);
    on(commands_.quit, &MainWindow::close);
    files_.serveRecentMenu(commands_.recent);
    std::size_t lastKind = std::variant_npos;
    for (const Example& example : allExamples()) {
        if (std::exchange(lastKind, example.brief.index()) != example.brief.index())
            commands_.examples->addSeparator();
        on(commands_.examples->addAction(plainCaption(toQString(example.title))),
           [this, example] { files_.open(example.brief, toQString(example.title)); });
    }
}

void MainWindow::connectDesignCommands() {
    const auto on = [this](QAction* action, auto act) { connect(action, &QAction::triggered, this, act); };
    on(commands_.variation, [this] { document_.newVariation(); });
    on(commands_.cancel, [this] {
        if (document_.design())
            document_.cancel();
        else
            openFirstExample();
    });
    on(commands_.resume, [this] { document_.resume(); });
    on(commands_.pin, [this] { area_->compareWith(document_.design()); });
    on(commands_.series, &MainWindow::showSeries);
    on(commands_.lessons, &MainWindow::showLessons);
    on(commands_.preferences, [this] { transient<PreferencesDialog>(this)->open(); });
    on(commands_.shortcuts, [this] { showShortcuts(*this); });
    on(commands_.about, [this] { showAbout(*this); });
    on(commands_.describe, [this] {
        commands_.showBrief->setChecked(true);
        briefSide_->focusPrompt();
    });
}

void MainWindow::connectViewCommands() {
    for (const ViewMode mode : allOf<ViewMode>())
        connect(commands_.modes[mode], &QAction::triggered, this, [this, mode] { area_->setMode(mode); });
    connect(area_, &DesignArea::modeChanged, this, [this](ViewMode mode) {
        commands_.modes[mode]->setChecked(true);
        if (mode == ViewMode::Compare && width() < roomyWidth && commands_.showScore->isChecked()) {
            scoreGaveWay_ = true;
            commands_.showScore->setChecked(false);
        } else if (mode != ViewMode::Compare && std::exchange(scoreGaveWay_, false)) {
            commands_.showScore->setChecked(true);
        }
        for (QAction* zoom : {commands_.zoomIn, commands_.zoomOut, commands_.zoomToFit})
            zoom->setEnabled(mode == ViewMode::Plan || mode == ViewMode::Both);
    });
    connect(commands_.zoomIn, &QAction::triggered, &area_->plan(), &PlanView::zoomIn);
    connect(commands_.zoomOut, &QAction::triggered, &area_->plan(), &PlanView::zoomOut);
    connect(commands_.zoomToFit, &QAction::triggered, &area_->plan(), &PlanView::zoomToFit);
    connect(commands_.showBrief, &QAction::toggled, briefSide_, &QWidget::setVisible);
    connect(commands_.showScore, &QAction::toggled, scoreSide_, &QWidget::setVisible);
    connect(commands_.showAlternatives, &QAction::toggled, area_, &DesignArea::setAlternativesShown);
    connect(commands_.nextPanel, &QAction::triggered, this, &MainWindow::focusNextPanel);
    commands_.darkTheme->setChecked(theme().dark);
    connect(commands_.darkTheme, &QAction::triggered, this,
            [](bool dark) { Preferences{dark ? Appearance::Dark : Appearance::Light}.adopt(); });
}

void MainWindow::focusNextPanel() {
    const int count = columns_->count();
    int current = -1;
    for (int column = 0; column < count; ++column)
        if (columns_->widget(column)->isAncestorOf(focusWidget()))
            current = column;
    for (int step = 1; step <= count; ++step)
        if (const QWidget* panel = columns_->widget((current + step) % count); panel->isVisible())
            return focusFirstControl(*panel);
}

void MainWindow::followState() {
    const bool designed = document_.design() != nullptr;
    const bool own = designed && document_.rasterFile().isEmpty();
    for (QAction* action : {commands_.save, commands_.saveAs, commands_.saveBrief, commands_.variation,
                            commands_.series, commands_.describe, commands_.pin})
        action->setEnabled(own);
    commands_.exportDesign->setEnabled(designed);
    commands_.modes[ViewMode::Compare]->setEnabled(designed);
    commands_.cancel->setEnabled(document_.isWorking());
    commands_.resume->setEnabled(designed && !document_.isCurrent() && !document_.isWorking());
    briefSide_->setEnabled(designed);
    setWindowTitle((designed ? document_.name() : tr("Opening")) + QStringLiteral("[*]"));
    setWindowModified(document_.isModified());
}

void MainWindow::showGallery() {
    if (gallery_ == nullptr) {
        gallery_ = new GalleryDialog(this);
        connect(gallery_, &GalleryDialog::chosen, this,
                [this](const Example& example) { files_.open(example.brief, toQString(example.title)); });
    }
    gallery_->open();
}

void MainWindow::showLessons() {
    if (lessons_ == nullptr) {
        lessons_ = new LessonsWindow(this);
        lessons_->setWindowFlag(Qt::Window);
        lessons_->setDesign(document_.design());
        connect(&document_, &Document::designChanged, lessons_, [this] { lessons_->setDesign(document_.design()); });
        connect(lessons_, &LessonsWindow::briefChosen, this, [this](const Brief& brief) {
            activateWindow();
            lessons_->hide();
            files_.open(brief, tr("From a lesson"));
        });
    }
    lessons_->show();
    lessons_->raise();
    lessons_->activateWindow();
}

void MainWindow::showSeries() {
    auto* dialog = transient<SeriesDialog>(document_.brief(), this);
    connect(dialog, &SeriesDialog::briefChosen, this,
            [this](const Brief& brief) { document_.replace(brief, tr("Take from series")); });
    dialog->show();
}

void MainWindow::showExport() {
    auto* dialog = transient<ExportDialog>(document_.design(), document_.projectFile(), this);
    connect(dialog, &ExportDialog::exported, status_, &StatusLine::tell);
    dialog->open();
}

void MainWindow::restoreLayout() {
    QSettings settings;
    settings.beginGroup("window");
    if (!restoreGeometry(settings.value("geometry").toByteArray()))
        resize(largestFirstSize.boundedTo(screen()->availableSize() - frameAllowance));
    if (!columns_->restoreState(settings.value("columns").toByteArray()))
        columns_->setSizes({briefWidth, width() - briefWidth - scoreWidth, scoreWidth});
    for (QAction* toggle : {commands_.showBrief, commands_.showAlternatives, commands_.showScore})
        toggle->setChecked(settings.value(toggle->objectName(), true).toBool());
    area_->setMode(enumNamed<ViewMode>(settings.value("mode").toString().toStdString()).value_or(ViewMode::Plan));
}

void MainWindow::storeLayout() const {
    QSettings settings;
    settings.beginGroup("window");
    settings.setValue("geometry", saveGeometry());
    settings.setValue("columns", columns_->saveState());
    for (const QAction* toggle : {commands_.showBrief, commands_.showAlternatives, commands_.showScore})
        settings.setValue(toggle->objectName(),
                          toggle->isChecked() || (toggle == commands_.showScore && scoreGaveWay_));
    if (area_->mode() != ViewMode::Compare)
        settings.setValue("mode", toQString(nameOf(area_->mode())));
}

void MainWindow::closeEvent(QCloseEvent* event) {
    commitTyping(*this);
    if (std::exchange(mayClose_, false) || (!document_.isModified() && !document_.isSaving()))
        return storeLayout();
    event->ignore();
    files_.whenSafe([this] {
        mayClose_ = true;
        close();
    });
}

void MainWindow::changeEvent(QEvent* event) {
    QMainWindow::changeEvent(event);
    if (event->type() == QEvent::PaletteChange)
        commands_.darkTheme->setChecked(theme().dark);
}

void MainWindow::dragEnterEvent(QDragEnterEvent* event) {
    if (!droppedFile(*event->mimeData()).isEmpty())
        event->acceptProposedAction();
}

void MainWindow::dropEvent(QDropEvent* event) {
    event->acceptProposedAction();
    files_.takeDropped(droppedFile(*event->mimeData()));
}

} // namespace greensward::ui
