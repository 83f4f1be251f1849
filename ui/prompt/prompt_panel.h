#pragma once

#include "core/design/design.h"
#include "core/language/interpret.h"

#include <QWidget>

class QCheckBox;
class QPlainTextEdit;
class QToolButton;

namespace greensward::ui {

class Describer;
class Label;
class Notice;
class ReadingView;

/// The prompt box, and under it what the last description was taken to mean.
class PromptPanel : public QWidget {
    Q_OBJECT

public:
    explicit PromptPanel(QWidget* parent = nullptr);

    /// The brief that the next description edits. Call it on every change.
    void setBrief(const Brief& brief);
    /// The design whose measurements "more water" starts from. May be null.
    void setDesign(const DesignPtr& design);
    /// Types the text and applies it.
    void describe(const QString& text);
    /// For another document: stops reading, and hides what the last description was taken to mean.
    void reset();

signals:
    /// One undo step. The brief may be of the other kind.
    void briefDescribed(const greensward::Brief& brief, const QString& text);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    PromptContext context() const;
    void layOut();
    void fitBox();
    void apply();
    void stop();
    void showState();
    void showResult(const Interpretation& reading, bool byModel);
    void dismiss();

    std::optional<Brief> brief_;
    DesignPtr design_;
    /// The description that was last applied.
    QString sent_;
    QPlainTextEdit* box_;
    QToolButton* send_;
    QToolButton* stop_;
    QToolButton* dismiss_;
    QCheckBox* afresh_;
    Label* status_;
    Notice* notice_;
    ReadingView* reading_;
    Describer* describer_;
};

} // namespace greensward::ui
