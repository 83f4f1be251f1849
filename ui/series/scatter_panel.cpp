#include "ui/series/scatter_panel.h"

#include "core/brief/text.h"
#include "ui/common/chart_style.h"
#include "ui/common/controls.h"
#include "ui/common/convert.h"
#include "ui/common/labels.h"
#include "ui/common/theme.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QLegendMarker>
#include <QScatterSeries>
#include <QValueAxis>
#include <cmath>

namespace greensward::ui {
namespace {

/// Qt Charts makes an item of every point, and more would make the window sluggish.
constexpr qsizetype mostPoints = 3000;
constexpr double pointSize = 9;
constexpr double ringSize = 17;
constexpr double ticksWanted = 6;
constexpr int figureScale = 2;

/// The varied keys come first among an axis's choices, and then the metrics.
double valueOf(const SeriesRow& row, int choice) {
    const auto place = static_cast<std::size_t>(choice);
    if (place >= row.values.size())
        return row.metrics[place - row.values.size()];
    return parsedNumber(row.values[place]).value_or(std::nan(""));
}

QList<QPointF> thinned(const QList<QPointF>& points) {
    if (points.size() <= mostPoints)
        return points;
    QList<QPointF> some;
    for (qsizetype i = 0; i < mostPoints; ++i)
        some << points[i * points.size() / mostPoints];
    return some;
}

/// Round ticks, and a margin so that no point is cut by the frame.
void fitAxis(QValueAxis* axis, const QList<QPointF>& points, qreal (QPointF::*coordinate)() const) {
    double low = points.empty() ? 0 : (points.front().*coordinate)();
    double high = points.empty() ? 1 : low;
    for (const QPointF& point : points) {
        low = std::min(low, (point.*coordinate)());
        high = std::max(high, (point.*coordinate)());
    }
    const double margin = high > low ? (high - low) / 25 : low != 0 ? std::abs(low) / 10 : 1;
    const double rough = (high - low + 2 * margin) / ticksWanted;
    const double power = std::floor(std::log10(rough));
    const double digit = rough / std::pow(10, power);
    // Fixed ticks while the range and the interval disagree, or Qt would lay out millions of them in between.
    axis->setTickType(QValueAxis::TicksFixed);
    axis->setRange(low - margin, high + margin);
    const double interval = std::pow(10, power) * (digit > 4 ? 5 : digit > 1.6 ? 2 : 1);
    axis->setTickInterval(interval);
    axis->setTickAnchor(std::ceil(axis->min() / interval) * interval + 0.0);
    axis->setLabelFormat(QString("%.%1f").arg(std::max(0, -static_cast<int>(power))));
    axis->setTickType(QValueAxis::TicksDynamic);
}

} // namespace

std::optional<double> correlationOf(const QList<QPointF>& points) {
    QPointF mean;
    for (const QPointF& point : points)
        mean += (point - points.front()) / static_cast<double>(points.size());
    double xx = 0;
    double yy = 0;
    double xy = 0;
    for (const QPointF& point : points) {
        const QPointF offset = point - points.front() - mean;
        xx += offset.x() * offset.x();
        yy += offset.y() * offset.y();
        xy += offset.x() * offset.y();
    }
    return xx > 0 && yy > 0 ? std::optional(xy / std::sqrt(xx * yy)) : std::nullopt;
}

ScatterPanel::ScatterPanel(const std::vector<SeriesRow>& rows, QWidget* parent)
    : QWidget(parent), rows_(rows), across_(choiceBox(tr("Horizontal axis"), tr("What the chart shows across."))),
      up_(choiceBox(tr("Vertical axis"), tr("What the chart shows upwards."))),
      correlation_(new Label({}, TextRole::Muted)), view_(new ChartView(tr("Scatter chart of the series"))),
      xAxis_(new QValueAxis), yAxis_(new QValueAxis) {
    across_->setObjectName("seriesX");
    up_->setObjectName("seriesY");
    view_->chart()->addAxis(xAxis_, Qt::AlignBottom);
    view_->chart()->addAxis(yAxis_, Qt::AlignLeft);
    met_ = addPoints(tr("Targets met"), pointSize);
    missed_ = addPoints(tr("Targets missed"), pointSize);
    missed_->setMarkerShape(QScatterSeries::MarkerShapeTriangle);
    ring_ = addPoints({}, ringSize);
    styleChart(view_->chart());
    colourPoints();
    correlation_->setObjectName("seriesCorrelation");
    correlation_->setToolTip(tr("Pearson's correlation of the two, from −1 to 1."));
    correlation_->setMinimumWidth(correlation_->fontMetrics().horizontalAdvance("r = −0.000"));

    auto* choices = new QHBoxLayout;
    choices->addWidget(up_, 1);
    choices->addWidget(new Label(tr("against"), TextRole::Muted));
    choices->addWidget(across_, 1);
    choices->addWidget(correlation_);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(0, 0, 0, 0);
    layout->addLayout(choices);
    layout->addWidget(view_, 1);

    for (QComboBox* box : {across_, up_})
        connect(box, &QComboBox::currentIndexChanged, this, &ScatterPanel::refresh);
    connect(view_, &ChartView::themeChanged, this, &ScatterPanel::colourPoints);
}

QScatterSeries* ScatterPanel::addPoints(const QString& name, double size) {
    auto* points = new QScatterSeries;
    points->setName(name);
    points->setMarkerSize(size);
    view_->chart()->addSeries(points);
    points->attachAxis(xAxis_);
    points->attachAxis(yAxis_);
    connect(points, &QScatterSeries::clicked, this, &ScatterPanel::pickAt, Qt::QueuedConnection);
    return points;
}

void ScatterPanel::colourPoints() {
    for (auto [points, colour] : {std::pair(met_, theme().accent), std::pair(missed_, theme().missed)}) {
        colour.setAlphaF(0.75F);
        points->setColor(colour);
        points->setBorderColor(Qt::transparent);
    }
    ring_->setColor(Qt::transparent);
    ring_->setPen(QPen(theme().text, 2));
}

void ScatterPanel::setSeries(const Series& series, const QStringList& keyLabels) {
    const QVariant firstKey = across_->itemData(0);
    const QString usualAcross = series.variations.empty() ? "AREA_MN" : toQString(series.variations.front().key);
    for (auto [box, usual] : {std::pair(across_, usualAcross), std::pair(up_, QString("ED"))}) {
        const QSignalBlocker quiet(box);
        const QVariant chosen = firstKey == usualAcross || box == up_ ? box->currentData() : QVariant();
        box->clear();
        for (int i = 0; i < keyLabels.size(); ++i)
            box->addItem(keyLabels[i], toQString(series.variations[i].key));
        for (const MetricColumn& column : metricColumns(series.brief))
            box->addItem(capitalised(toQString(column.label)), toQString(column.name));
        const int kept = chosen.isValid() ? box->findData(chosen) : -1;
        box->setCurrentIndex(kept >= 0 ? kept : std::max(box->findData(usual), 0));
    }
    highlighted_.reset();
    refresh();
}

std::optional<QPointF> ScatterPanel::pointOf(const SeriesRow& row) const {
    const QPointF point(valueOf(row, across_->currentIndex()), valueOf(row, up_->currentIndex()));
    return std::isfinite(point.x()) && std::isfinite(point.y()) ? std::optional(point) : std::nullopt;
}

void ScatterPanel::refresh() {
    QList<QPointF> met;
    QList<QPointF> missed;
    for (const SeriesRow& row : rows_)
        if (const std::optional<QPointF> point = pointOf(row))
            (row.outcome == Outcome::Met ? met : missed) << *point;
    const QList<QPointF> all = met + missed;
    fitAxis(xAxis_, all, &QPointF::x);
    fitAxis(yAxis_, all, &QPointF::y);
    // Qt Charts reads titles as HTML.
    xAxis_->setTitleText(across_->currentText().toHtmlEscaped());
    yAxis_->setTitleText(up_->currentText().toHtmlEscaped());
    met_->replace(thinned(met));
    missed_->replace(thinned(missed));
    highlight(highlighted_);

    QLegend* legend = view_->chart()->legend();
    legend->setVisible(!missed.empty());
    legend->markers(ring_).front()->setVisible(false);
    const std::optional<double> correlation = correlationOf(all);
    correlation_->setText(correlation ? QString("r = %1").arg(*correlation, 0, 'f', 2).replace('-', u'−') : QString());
}

void ScatterPanel::highlight(std::optional<std::size_t> landscape) {
    highlighted_ = landscape;
    QList<QPointF> ringed;
    for (const SeriesRow& row : rows_)
        if (row.index == landscape && pointOf(row))
            ringed << *pointOf(row);
    ring_->replace(ringed);
}

void ScatterPanel::pickAt(const QPointF& point) {
    const auto row = std::ranges::find_if(rows_, [&](const SeriesRow& each) { return pointOf(each) == point; });
    if (row != rows_.end())
        emit picked(row->index);
}

QImage ScatterPanel::figure() {
    const bool hasLegend = view_->chart()->legend()->isVisible();
    styleChartForPaper(view_->chart());
    view_->chart()->legend()->setVisible(hasLegend);
    ring_->clear();
    QImage image(view_->size() * figureScale, QImage::Format_RGB32);
    image.fill(Qt::white);
    QPainter painter(&image);
    painter.setRenderHint(QPainter::Antialiasing);
    view_->scene()->render(&painter, {}, view_->chart()->geometry());
    styleChart(view_->chart());
    refresh();
    return image;
}

} // namespace greensward::ui
