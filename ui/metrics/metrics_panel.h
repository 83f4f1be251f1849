#pragma once

#include "core/design/design.h"
#include "core/metrics/metric.h"
#include "ui/common/background_task.h"

#include <QWidget>

class QComboBox;
class QTableView;

namespace greensward::ui {

class MetricsModel;
class Notice;
struct MeasuredMap;

/// The patch, class and landscape metrics of a design's class map as tables. It measures off the GUI thread, and only
/// while it is visible. It fits a side panel.
class MetricsPanel : public QWidget {
    Q_OBJECT

public:
    explicit MetricsPanel(QWidget* parent = nullptr);

    void setDesign(const DesignPtr& design);

    /// Writes the table on show as `greensward measure` prints it, in the background. The panel says how it went.
    void exportTable(const QString& file);

    /// Nothing is being measured or written.
    bool isSettled() const { return !measurer_.busy() && !writer_.busy(); }

signals:
    /// The user chose a patch's row; `inside` is a point of that patch, in the design's metres.
    void patchChosen(greensward::Point inside);

protected:
    void showEvent(QShowEvent* event) override;

private:
    Level level() const;
    void remeasure();
    void present(std::shared_ptr<const MeasuredMap> measured);
    void askWhereToExport();

    QComboBox* level_;
    QComboBox* rule_;
    QWidget* export_;
    Notice* notice_;
    QTableView* table_;
    MetricsModel* model_;
    DesignPtr design_;
    std::shared_ptr<const MeasuredMap> measured_;
    bool stale_ = false;
    BackgroundTask measurer_;
    BackgroundTask writer_;
};

} // namespace greensward::ui
