#include "ui/common/chart_style.h"

#include "ui/common/theme.h"

#include <QAbstractAxis>
#include <QApplication>
#include <QGraphicsLayout>
#include <QWheelEvent>

namespace greensward::ui {
namespace {

constexpr int labelPixels = 11;

void paintChart(QChart* chart, const QColor& text, const QColor& axisLine, const QColor& gridLine) {
    QFont small = QApplication::font();
    small.setPixelSize(labelPixels);
    QFont title = QApplication::font();
    title.setWeight(QFont::DemiBold);
    chart->setBackgroundRoundness(0);
    chart->layout()->setContentsMargins(0, 0, 0, 0);
    chart->setMargins({tightSpacing, tightSpacing, spacing, 0});
    chart->setTitleFont(title);
    chart->setTitleBrush(text);
    chart->legend()->setFont(small);
    chart->legend()->setLabelColor(text);
    chart->legend()->setAlignment(Qt::AlignBottom);
    for (QAbstractAxis* axis : chart->axes()) {
        axis->setLabelsFont(small);
        axis->setLabelsColor(text);
        axis->setTitleFont(small);
        axis->setTitleBrush(text);
        axis->setLinePenColor(axisLine);
        axis->setGridLineColor(gridLine);
        axis->setMinorGridLineColor(gridLine);
    }
}

} // namespace

void styleChart(QChart* chart) {
    chart->setBackgroundVisible(false);
    paintChart(chart, theme().muted, theme().border, theme().line);
}

void styleChartForPaper(QChart* chart) {
    chart->setBackgroundVisible(true);
    chart->setBackgroundBrush(Qt::white);
    paintChart(chart, Qt::black, Qt::gray, QColor(0xe4e4e4));
}

ChartView::ChartView(const QString& accessibleName, QWidget* parent) : QChartView(parent) {
    setAccessibleName(accessibleName);
    setRenderHint(QPainter::Antialiasing);
    setFrameShape(QFrame::NoFrame);
    setFocusPolicy(Qt::NoFocus);
    viewport()->setAutoFillBackground(false);
    styleChart(chart());
}

void ChartView::clear() {
    chart()->removeAllSeries();
    for (QAbstractAxis* axis : chart()->axes()) {
        chart()->removeAxis(axis);
        delete axis;
    }
}

void ChartView::changeEvent(QEvent* event) {
    QChartView::changeEvent(event);
    if (event->type() == QEvent::PaletteChange) {
        styleChart(chart());
        emit themeChanged();
    }
}

void ChartView::wheelEvent(QWheelEvent* event) {
    event->ignore();
}

} // namespace greensward::ui
