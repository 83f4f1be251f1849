#pragma once

#include "core/scene/selection.h"
#include "ui/common/background_task.h"
#include "ui/common/chart_style.h"

#include <QTimer>

namespace greensward::ui {

/// A chart of the design. It is redrawn only while it is shown and once the designs have stopped coming, since a
/// chart takes longer to build than a drag can spare.
class ScoreChart : public ChartView {
    Q_OBJECT
public:
    void setDesign(const DesignPtr& design);
    bool isSettled() const { return !stale_ || !isVisible(); }

signals:
    void selected(greensward::Selection selection);

protected:
    /// Charts with different `turn`s are redrawn at different moments.
    ScoreChart(const QString& name, const QString& help, int turn);

    /// Draws `design()`, now or later, and ends with `finish`.
    virtual void redraw() = 0;
    /// `emptyText` stands in when there is no series.
    void finish(const QString& emptyText);
    const DesignPtr& design() const { return design_; }
    void showEvent(QShowEvent* event) override;

private:
    DesignPtr design_;
    bool stale_ = false;
    QTimer delay_;
};

/// Each target's wanted range as a band and what was achieved as a mark, in percent of what was wanted.
class TargetsChart : public ScoreChart {
public:
    TargetsChart();

private:
    void redraw() override;
};

/// Each search's least penalty against its generations.
class ConvergenceChart : public ScoreChart {
public:
    ConvergenceChart();

private:
    void redraw() override;
};

/// The areas of the largest lakes, hills and paved places, or of a mosaic's patches.
class PatchSizesChart : public ScoreChart {
public:
    PatchSizesChart();

    void setSelection(Selection selection);

    struct Bar {
        double hectares = 0;
        QColor colour;
        Selection patch;
        /// Its terrain or class.
        Selection whole;
    };

private:
    void redraw() override;
    void draw();

    std::vector<Bar> bars_;
    Selection selection_;
    BackgroundTask measuring_;
};

} // namespace greensward::ui
