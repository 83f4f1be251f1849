#pragma once

#include "core/series/series.h"
#include "ui/common/background_task.h"

#include <QDialog>
#include <QTemporaryDir>
#include <QTimer>

class QListView;
class QProgressBar;
class QPushButton;

namespace greensward::ui {

class GalleryModel;
class Label;
class Notice;
class ScatterPanel;
class SeriesForm;

/// Sets up a series of a brief, runs it off the GUI thread, and shows thumbnails and a chart of any two metrics.
/// Show it without blocking; closing it cancels the run.
class SeriesDialog : public QDialog {
    Q_OBJECT

public:
    explicit SeriesDialog(const Brief& brief, QWidget* parent = nullptr);

    void done(int result) override;

signals:
    /// The user wants this landscape of the series in the main window.
    void briefChosen(const greensward::Brief& brief);

protected:
    /// Escape stops a running series before it closes the dialog, and Enter on a thumbnail opens it.
    void keyPressEvent(QKeyEvent* event) override;

private:
    QWidget* setUpPanel();
    QWidget* resultsPanel();
    void connectParts();

    void showPlan();
    void start();
    void stop();
    std::filesystem::path folderFor(const Series& series);
    void showRunning(bool running);
    void showRow(SeriesRow row);
    void showResult(const SeriesResult& result);
    void showSelection();
    void openSelected();
    void askWhereToSaveChart();
    void saveChart(const QString& file);

    /// The series on show, which the form may since have left.
    std::optional<Series> shown_;
    /// Has a folder for each of the series that the user has given none.
    QTemporaryDir scratch_;
    std::vector<Series> unsaved_;
    SeriesForm* form_;
    Label* count_;
    QPushButton* start_;
    QProgressBar* progress_;
    Notice* notice_;
    GalleryModel* gallery_;
    QListView* thumbnails_;
    ScatterPanel* scatter_;
    Label* selection_;
    QPushButton* open_;
    QPushButton* saveChart_;
    QTimer redrawSoon_;
    BackgroundTask saver_;
    BackgroundTask runner_;
};

} // namespace greensward::ui
