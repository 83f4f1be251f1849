#pragma once

#include "ui/document/document.h"

#include <QStatusBar>

class QProgressBar;
class QToolButton;

namespace greensward::ui {

class Label;

/// What is under the pointer or has just happened, then the document's progress with Cancel, or its facts.
class StatusLine : public QStatusBar {
    Q_OBJECT
public:
    StatusLine(Document& document, QAction* cancel, QWidget* parent = nullptr);

    void setHovered(const QString& text);
    /// Shown for a few seconds.
    void tell(const QString& text);

private:
    void followState();
    void showProgress(bool shown);

    Document& document_;
    QString hovered_;
    Label* message_;
    Label* facts_;
    QProgressBar* progress_;
    QToolButton* cancel_;
    QString step_;
    QTimer forget_;
    /// Work that is over at once shows no bar, which would only flicker.
    QTimer slow_;
};

} // namespace greensward::ui
