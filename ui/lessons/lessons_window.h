#pragma once

#include "core/design/design.h"
#include "ui/common/background_task.h"
#include "ui/lessons/slide_painter.h"

#include <QElapsedTimer>
#include <QWidget>

class QProgressBar;
class QStackedWidget;

namespace greensward::ui {

class LessonPage;
class Notice;
class SlideView;

/// A window of its own that holds every lesson. It works only while it is shown, and never on the GUI thread.
class LessonsWindow : public QWidget {
    Q_OBJECT

public:
    explicit LessonsWindow(QWidget* parent = nullptr);

    /// The lessons that can teach from the user's own mosaic offer this one. A park or null is ignored.
    void setDesign(const DesignPtr& design);

    /// Writes the figure on show, in the background. The window says how it went.
    void exportSlide(SlideFormat format, const QString& file);

    /// Nothing is being made or written.
    bool isSettled() const { return !maker_.busy() && !writer_.busy(); }

signals:
    /// The user asked to open one of a lesson's maps as a design.
    void briefChosen(const greensward::Brief& brief);

protected:
    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;

private:
    QWidget* makeSide();
    QWidget* makeExportButtons();
    LessonPage* page() const;
    void showLesson(int index);
    void refresh();
    void remake();
    void askWhereToExport(SlideFormat format);

    QStackedWidget* pages_;
    SlideView* view_;
    Notice* notice_;
    QProgressBar* progress_;
    QWidget* exports_ = nullptr;
    /// The settings have changed since the work that made, or is making, the slide.
    bool stale_ = true;
    QElapsedTimer making_;
    BackgroundTask maker_;
    BackgroundTask writer_;
};

} // namespace greensward::ui
