#pragma once

#include <QChartView>

namespace greensward::ui {

/// Gives a chart and its present axes the application's fonts and colours. Series keep their own colours.
void styleChart(QChart* chart);

/// The same in black on white, for a figure that leaves the application.
void styleChartForPaper(QChart* chart);

/// A smooth, frameless view of its own `chart()`, which it restyles when the theme changes.
/// Call `styleChart` after adding axes.
class ChartView : public QChartView {
    Q_OBJECT
public:
    explicit ChartView(const QString& accessibleName, QWidget* parent = nullptr);

    /// Deletes the chart's series and axes.
    void clear();

signals:
    /// The moment to renew series colours taken from `theme()`.
    void themeChanged();

protected:
    void changeEvent(QEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
};

} // namespace greensward::ui
