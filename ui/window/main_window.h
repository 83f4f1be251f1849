#pragma once

#include "ui/window/commands.h"
#include "ui/window/file_flow.h"

#include <QMainWindow>

class QSplitter;

namespace greensward::ui {

class BriefSide;
class GalleryDialog;
class LessonsWindow;
class ScoreSide;
class StatusLine;

/// Wires the document to the panels, views and commands, and does nothing else.
class MainWindow : public QMainWindow {
    Q_OBJECT
public:
    MainWindow();
    ~MainWindow() override;

    /// Opens a file, or the first example when `file` is empty or cannot be opened.
    void start(const QString& file = {});

    Document& document() { return document_; }
    DesignArea& area() const { return *area_; }
    /// True when nothing is being generated, saved or drawn.
    bool isSettled() const;

protected:
    void closeEvent(QCloseEvent* event) override;
    void changeEvent(QEvent* event) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;

private:
    void openFirstExample(const QString& complaint = {});
    void connectFileCommands();
    void connectDesignCommands();
    void connectViewCommands();
    void focusNextPanel();
    void followState();
    void showGallery();
    void showLessons();
    void showSeries();
    void showExport();
    void restoreLayout();
    void storeLayout() const;

    Document document_;
    Commands commands_;
    DesignArea* area_;
    BriefSide* briefSide_;
    ScoreSide* scoreSide_;
    QSplitter* columns_;
    StatusLine* status_;
    FileFlow files_;
    GalleryDialog* gallery_ = nullptr;
    LessonsWindow* lessons_ = nullptr;
    bool scoreGaveWay_ = false;
    bool mayClose_ = false;
};

} // namespace greensward::ui
