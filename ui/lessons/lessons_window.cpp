#include "ui/lessons/lessons_window.h"

#include "core/io/files.h"
#include "ui/common/controls.h"
#include "ui/common/convert.h"
#include "ui/common/file_dialogs.h"
#include "ui/common/labels.h"
#include "ui/common/theme.h"
#include "ui/lessons/lesson_page.h"
#include "ui/lessons/slide_view.h"

#include <QBoxLayout>
#include <QFileInfo>
#include <QListWidget>
#include <QProgressBar>
#include <QPushButton>
#include <QShortcut>
#include <QStackedWidget>

namespace greensward::ui {
namespace {

constexpr QSize usualSize(1330, 680);
constexpr int sideWidth = 264;
constexpr int lessonRowHeight = 28;
/// Work this young is left to finish, so that a drag shows figures and not a run of cancellations.
constexpr int patienceMilliseconds = 800;

} // namespace

LessonsWindow::LessonsWindow(QWidget* parent)
    : QWidget(parent), pages_(new QStackedWidget), view_(new SlideView), notice_(new Notice),
      progress_(new QProgressBar) {
    setWindowTitle(tr("Lessons"));
    resize(usualSize);
    auto* columns = new QHBoxLayout(this);
    columns->setContentsMargins({});
    columns->setSpacing(0);
    columns->addWidget(makeSide());
    columns->addWidget(view_, 1);

    connect(view_, &SlideView::mapSelected, this, [this](std::size_t map) { page()->mapSelected(map); });
    connect(view_, &SlideView::mapActivated, this, [this](std::size_t map) {
        if (const std::optional<Brief> brief = view_->slide()->maps[map].brief)
            emit briefChosen(*brief);
    });
    connect(&maker_, &BackgroundTask::busyChanged, progress_, &QWidget::setVisible);
    connect(&maker_, &BackgroundTask::failed, this, [this](const Failure& failure) {
        view_->setSlide(nullptr);
        exports_->setEnabled(false);
        notice_->showMessage(Severity::Error, failure.message);
        if (stale_)
            remake();
    });
    connect(&writer_, &BackgroundTask::failed, this,
            [this](const Failure& failure) { notice_->showMessage(Severity::Error, failure.message); });
    connect(new QShortcut(QKeySequence::Close, this), &QShortcut::activated, this, &QWidget::close);
}

QWidget* LessonsWindow::makeSide() {
    auto* list = new QListWidget;
    list->setObjectName("lessons");
    describe(list, tr("Lessons"), tr("Choose a lesson"));
    for (LessonPage* each : makeLessonPages()) {
        (new QListWidgetItem(each->title(), list))->setSizeHint({0, lessonRowHeight});
        pages_->addWidget(each);
        connect(each, &LessonPage::changed, this, [this, each] {
            if (each == page())
                refresh();
        });
    }
    list->setFixedHeight(list->count() * lessonRowHeight + 2 * list->frameWidth() + 2);
    list->setCurrentRow(0);
    connect(list, &QListWidget::currentRowChanged, this, &LessonsWindow::showLesson);

    progress_->setRange(0, 0);
    progress_->setTextVisible(false);
    progress_->setFixedHeight(tightSpacing);
    progress_->setAccessibleName(tr("Making the figure"));
    QSizePolicy keepsRoom = progress_->sizePolicy();
    keepsRoom.setRetainSizeWhenHidden(true);
    progress_->setSizePolicy(keepsRoom);
    progress_->hide();

    auto* side = new QWidget;
    side->setFixedWidth(sideWidth);
    auto* rows = new QVBoxLayout(side);
    rows->setContentsMargins(panelMargin, panelMargin, panelMargin, panelMargin);
    rows->setSpacing(spacing);
    rows->addWidget(new Label(tr("Lessons"), TextRole::Heading));
    rows->addWidget(list);
    rows->addWidget(progress_);
    rows->addWidget(scrolling(pages_), 1);
    rows->addWidget(notice_);
    rows->addWidget(new Label(tr("Export"), TextRole::Caption));
    rows->addWidget(exports_ = makeExportButtons());
    return side;
}

QWidget* LessonsWindow::makeExportButtons() {
    const EnumArray<SlideFormat, QString> helps{
        {tr("Save the figure as a picture for slides"), tr("Save the figure as vectors to edit"),
         tr("Save the figure as a page to print"), tr("Save the figure's numbers for a spreadsheet")}};
    auto* buttons = new QWidget;
    auto* row = new QHBoxLayout(buttons);
    row->setContentsMargins({});
    row->setSpacing(tightSpacing);
    for (const SlideFormat format : allOf<SlideFormat>()) {
        auto* button = new QPushButton(toQString(nameOf(format)).toUpper());
        button->setObjectName(button->text());
        button->setMinimumWidth(1);
        describe(button, tr("Export as %1").arg(button->text()), helps[format]);
        connect(button, &QPushButton::clicked, this, [this, format] { askWhereToExport(format); });
        row->addWidget(button);
    }
    buttons->setEnabled(false);
    return buttons;
}

LessonPage* LessonsWindow::page() const {
    return static_cast<LessonPage*>(pages_->currentWidget());
}

void LessonsWindow::setDesign(const DesignPtr& design) {
    if (!design || design->isPark() || !design->classes)
        return;
    for (int index = 0; index < pages_->count(); ++index)
        static_cast<LessonPage*>(pages_->widget(index))->setDesign(design);
}

void LessonsWindow::showLesson(int index) {
    pages_->setCurrentIndex(index);
    view_->setSlide(nullptr);
    exports_->setEnabled(false);
    maker_.cancel();
    refresh();
}

void LessonsWindow::refresh() {
    stale_ = true;
    if (isVisible() && (!maker_.busy() || making_.hasExpired(patienceMilliseconds)))
        remake();
}

void LessonsWindow::remake() {
    stale_ = false;
    making_.start();
    maker_.run([work = page()->work()](const Job& job) { return std::make_shared<const Slide>(work(job)); },
               [this](SlidePtr slide) {
                   view_->setSlide(std::move(slide));
                   exports_->setEnabled(true);
                   notice_->clear();
                   if (stale_)
                       remake();
               });
}

void LessonsWindow::showEvent(QShowEvent*) {
    if (stale_)
        remake();
}

void LessonsWindow::hideEvent(QHideEvent*) {
    stale_ = stale_ || maker_.busy();
    maker_.cancel();
}

void LessonsWindow::askWhereToExport(SlideFormat format) {
    const QString ending = toQString(nameOf(format));
    askToSave(this, tr("Export the lesson"), tr("%1 files (*.%2)").arg(ending.toUpper(), ending),
              page()->fileName() + '.' + ending, [this, format](const QString& file) { exportSlide(format, file); });
}

void LessonsWindow::exportSlide(SlideFormat format, const QString& file) {
    if (!view_->slide())
        return;
    writer_.run(
        [slide = view_->slide(), format, path = toPath(file)](const Job&) {
            writeFile(path, slideBytes(*slide, format).toStdString());
        },
        [this, file] { notice_->showMessage(Severity::Success, tr("Saved %1").arg(QFileInfo(file).fileName())); });
}

} // namespace greensward::ui
