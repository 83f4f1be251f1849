#pragma once

#include "core/design/design.h"

#include <QWidget>

namespace greensward::ui {

/// The patch, class and landscape metrics of a design's class map as sortable tables. It measures off the GUI thread,
/// and only while it is visible. It fits a side panel.
class MetricsPanel : public QWidget {
    Q_OBJECT

public:
    explicit MetricsPanel(QWidget* parent = nullptr);
    ~MetricsPanel() override;

    void setDesign(const DesignPtr& design);

signals:
    /// The user chose a patch's row; `inside` is a point of that patch, in the design's metres.
    void patchChosen(greensward::Point inside);
};

} // namespace greensward::ui
