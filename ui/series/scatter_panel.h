#pragma once

#include "core/series/series.h"

#include <QWidget>

class QComboBox;
class QScatterSeries;
class QValueAxis;

namespace greensward::ui {

class ChartView;
class Label;

/// Pearson's r. Empty when either coordinate never changes.
std::optional<double> correlationOf(const QList<QPointF>& points);

/// A scatter chart of a series' landscapes, by any two of their varied keys and metrics.
class ScatterPanel : public QWidget {
    Q_OBJECT

public:
    /// `rows` must outlive the panel.
    explicit ScatterPanel(const std::vector<SeriesRow>& rows, QWidget* parent = nullptr);

    /// Offers the axes of this series. The user's choice stays where it still exists.
    void setSeries(const Series& series, const QStringList& keyLabels);
    /// Draws the rows as they now are.
    void refresh();
    /// Rings the landscape with this `SeriesRow::index`.
    void highlight(std::optional<std::size_t> landscape);
    /// In black on white, for a paper or a slide.
    QImage figure();

signals:
    void picked(std::size_t landscape);

private:
    QScatterSeries* addPoints(const QString& name, double size);
    void colourPoints();
    std::optional<QPointF> pointOf(const SeriesRow& row) const;
    void pickAt(const QPointF& point);

    const std::vector<SeriesRow>& rows_;
    std::optional<std::size_t> highlighted_;
    QComboBox* across_;
    QComboBox* up_;
    Label* correlation_;
    ChartView* view_;
    QValueAxis* xAxis_;
    QValueAxis* yAxis_;
    QScatterSeries* met_;
    QScatterSeries* missed_;
    QScatterSeries* ring_;
};

} // namespace greensward::ui
