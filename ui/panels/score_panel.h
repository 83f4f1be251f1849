#pragma once

#include "core/scene/selection.h"

#include <QWidget>

class QScrollArea;

namespace greensward::ui {

class Label;
class Notice;
class PatchSizesChart;
class ScoreChart;
class ScoreTable;

/// Each target beside what the design achieved, with charts and the other measurements.
class ScorePanel : public QWidget {
    Q_OBJECT
public:
    explicit ScorePanel(QWidget* parent = nullptr);

    /// A finished design.
    void setDesign(const DesignPtr& design);
    /// Says why the score is not that of the brief on screen; empty when it is.
    void setCaveat(const QString& caveat);
    /// Emits nothing.
    void setSelection(Selection selection);

    void scrollToVerdict();

    /// True when every chart that is shown has been drawn.
    bool isSettled() const;

signals:
    void selectionChanged(greensward::Selection selection);
    /// The user wants to change this key.
    void keyActivated(const std::string& key);

private:
    void choose(Selection selection);
    void presentVerdict();

    DesignPtr design_;
    QString caveat_;
    QScrollArea* area_;
    Notice* verdict_;
    ScoreTable* targets_;
    Label* notes_;
    ScoreTable* figures_;
    PatchSizesChart* patchSizes_;
    std::vector<ScoreChart*> charts_;
};

} // namespace greensward::ui
