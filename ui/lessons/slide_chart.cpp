#include "ui/lessons/slide_chart.h"

#include "core/brief/value_text.h"
#include "ui/lessons/slide_style.h"

#include <algorithm>
#include <cmath>

namespace greensward::ui {
namespace {

using namespace slide_style;

/// Round ticks that span the values. A line that barely changes must look flat, so the span is never tiny.
std::vector<double> ticksOver(double low, double high) {
    const double span = std::max({high - low, 0.2 * std::abs(high), 1e-9});
    const double power = std::pow(10, std::floor(std::log10(span / 6)));
    double step = power;
    for (const double multiple : {2.0, 5.0, 10.0})
        step = span / step > 7 ? multiple * power : step;
    const double spare = (span - (high - low)) / 2;
    std::vector<double> ticks;
    for (auto count = std::llround(std::floor((low >= 0 ? std::max(0.0, low - spare) : low - spare) / step + 1e-9));
         ticks.size() < 2 || ticks.back() < high + spare - 1e-9 * step; ++count)
        ticks.push_back(static_cast<double>(count) * step);
    return ticks;
}

struct Axes {
    QRectF plot;
    std::vector<double> x;
    std::vector<double> y;

    QPointF at(Point value) const {
        return {plot.left() + plot.width() * (value.x - x.front()) / (x.back() - x.front()),
                plot.bottom() - plot.height() * (value.y - y.front()) / (y.back() - y.front())};
    }
};

void paintAxes(QPainter& painter, const Axes& axes) {
    for (const double tick : axes.y) {
        const double y = axes.at({0, tick}).y();
        painter.setPen(QPen(tick == axes.y.front() ? mutedInk : hairline, 1.2));
        painter.drawLine(QLineF(axes.plot.left(), y, axes.plot.right(), y));
        setType(painter, 18, mutedInk);
        drawFitted(painter, {axes.plot.left() - 78, y - 14, 68, 28}, Qt::AlignRight | Qt::AlignVCenter,
                   numberText(tick));
    }
    for (const double tick : axes.x) {
        const double x = axes.at({tick, 0}).x();
        painter.setPen(QPen(mutedInk, 1.2));
        painter.drawLine(QLineF(x, axes.plot.bottom(), x, axes.plot.bottom() + 6));
        drawFitted(painter, {x - 36, axes.plot.bottom() + 8, 72, 28}, Qt::AlignCenter, numberText(tick));
    }
}

void paintPoints(QPainter& painter, const SlideChart& chart, const Axes& axes) {
    QPolygonF line;
    for (const ChartPoint& point : chart.points)
        line << axes.at(point.value);
    painter.setPen(QPen(accent, 3, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
    painter.drawPolyline(line);
    for (const ChartPoint& point : chart.points) {
        const QPointF centre = axes.at(point.value);
        const double radius = point.mark.empty() ? 5.5 : 14;
        painter.setPen(QPen(point.missed ? warning : QColor(Qt::white), 2));
        painter.setBrush(point.missed ? QColor(Qt::white) : accent);
        painter.drawEllipse(centre, radius, radius);
        setType(painter, 16, point.missed ? warning : QColor(Qt::white), QFont::DemiBold);
        drawFitted(painter, {centre - QPointF(14, 14), QSizeF(28, 28)}, Qt::AlignCenter, point.mark);
    }
}

} // namespace

void paintChart(QPainter& painter, const SlideChart& chart, const QRectF& area) {
    const QRectF plot = area.adjusted(78, 62, -20, -74);
    setType(painter, 20, ink, QFont::DemiBold);
    drawFitted(painter, {plot.left(), area.top() + 8, plot.width(), 30}, Qt::AlignLeft | Qt::AlignVCenter,
               chart.yLabel);
    const bool anyMissed = std::ranges::any_of(chart.points, &ChartPoint::missed);
    drawFitted(painter, {plot.left(), area.bottom() - 32, plot.width(), 30}, Qt::AlignCenter,
               chart.xLabel + (anyMissed ? "  ·  hollow points missed a target" : ""));
    if (chart.points.empty()) {
        setType(painter, 20, mutedInk);
        drawFitted(painter, plot, Qt::AlignCenter | Qt::TextWordWrap, "This metric is undefined for these maps.");
        return;
    }
    Box span{chart.points.front().value, chart.points.front().value};
    for (const ChartPoint& point : chart.points)
        span = {glm::min(span.low, point.value), glm::max(span.high, point.value)};
    const Axes axes{plot, ticksOver(span.low.x, span.high.x), ticksOver(span.low.y, span.high.y)};
    paintAxes(painter, axes);
    paintPoints(painter, chart, axes);
}

} // namespace greensward::ui
