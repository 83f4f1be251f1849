#include "ui/panels/score_charts.h"

#include "core/metrics/patches.h"
#include "ui/common/convert.h"
#include "ui/common/labels.h"
#include "ui/common/slider_spec.h"
#include "ui/common/theme.h"
#include "ui/panels/key_colour.h"
#include "ui/panels/score_rows.h"

#include <QBarCategoryAxis>
#include <QBarSet>
#include <QHorizontalStackedBarSeries>
#include <QLegendMarker>
#include <QLineSeries>
#include <QScatterSeries>
#include <QStackedBarSeries>
#include <QValueAxis>
#include <algorithm>
#include <map>

namespace greensward::ui {
namespace {

constexpr int settleMilliseconds = 150;
constexpr int turnMilliseconds = 60;
constexpr int chartHeight = 150;
constexpr int emptyHeight = 44;
constexpr std::size_t mostTargets = 12;
constexpr std::size_t mostBars = 40;
constexpr double squareMetresPerHectare = 10'000;

QValueAxis* valueAxis(double from, double to, const QString& format, int ticks = 3) {
    auto* axis = new QValueAxis;
    axis->setRange(from, to);
    axis->setLabelFormat(format);
    axis->setTickCount(ticks);
    axis->setTruncateLabels(false);
    return axis;
}

void plot(QChart* chart, const QList<QAbstractSeries*>& all, QAbstractAxis* across, QAbstractAxis* up) {
    chart->addAxis(across, Qt::AlignBottom);
    chart->addAxis(up, Qt::AlignLeft);
    for (QAbstractSeries* series : all) {
        chart->addSeries(series);
        series->attachAxis(across);
        series->attachAxis(up);
    }
}

QBarSet* barSet(const QString& name, const QColor& colour) {
    auto* set = new QBarSet(name);
    set->setColor(colour);
    set->setPen(QPen(Qt::transparent, 0));
    return set;
}

QScatterSeries* marks(const QString& name, const QColor& colour, QScatterSeries::MarkerShape shape) {
    auto* series = new QScatterSeries;
    series->setName(name);
    series->setColor(colour);
    series->setBorderColor(theme().window);
    series->setMarkerShape(shape);
    series->setMarkerSize(10);
    return series;
}

/// One target, in percent of the middle of what was wanted. An open end is infinite.
struct Bullet {
    const ScoreLine* line;
    double from;
    double to;
    double achieved;
};

std::vector<Bullet> bulletsOf(const Score& score) {
    std::vector<Bullet> bullets;
    for (const ScoreLine& line : score.targets) {
        const std::optional<Target> wanted = targetIn(line.wanted);
        const std::optional<Target> found = targetIn(line.achieved);
        if (!wanted || !found || *wanted == Target{})
            continue;
        const bool closed = std::isfinite(wanted->min) && std::isfinite(wanted->max);
        const double middle = closed                       ? (wanted->min + wanted->max) / 2
                              : std::isfinite(wanted->min) ? wanted->min
                                                           : wanted->max;
        const auto percent = [&](double value) { return 100 + 100 * (value - middle) / (middle > 0 ? middle : 1); };
        const double worst = wanted->miss(found->max) > wanted->miss(found->min) ? found->max : found->min;
        bullets.push_back({&line, percent(wanted->min), percent(wanted->max), percent(worst)});
    }
    if (bullets.size() > mostTargets) {
        std::stable_partition(bullets.begin(), bullets.end(), [](const Bullet& bullet) { return !bullet.line->met; });
        bullets.resize(mostTargets);
    }
    std::ranges::reverse(bullets);
    return bullets;
}

/// The narrower scale, unless a band or a mark would run off it.
Target scaleFor(const std::vector<Bullet>& bullets) {
    const Target narrow = Target::between(50, 150);
    for (const Bullet& bullet : bullets)
        for (const double percent : {bullet.from, bullet.to, bullet.achieved})
            if (std::isfinite(percent) && narrow.miss(percent) > 0)
                return Target::between(0, 200);
    return narrow;
}

std::vector<PatchSizesChart::Bar> barsOfPark(const ParkPlan& plan) {
    std::vector<PatchSizesChart::Bar> bars;
    for (std::size_t i = 0; i < plan.regions.size(); ++i)
        if (const Region& region = plan.regions[i];
            region.terrain != Terrain::Land && region.terrain != Terrain::Unused)
            bars.push_back({areaOf(region.shape) / squareMetresPerHectare,
                            terrainSwatch(region.terrain),
                            {Selection::Kind::Region, static_cast<int>(i)},
                            {Selection::Kind::Terrain, static_cast<int>(region.terrain)}});
    return bars;
}

std::vector<PatchSizesChart::Bar> barsOfMosaic(const ClassMap& map, const Frame& frame) {
    const Patches patches = findPatches(map.cells, map.neighbours);
    std::vector<PatchSizesChart::Bar> bars;
    for (const Run& run : patches.runs) {
        // Patches are numbered in the order of their first runs.
        if (static_cast<std::size_t>(run.patch) != bars.size())
            continue;
        const Patch& patch = patches.list[run.patch];
        bars.push_back({patch.cells * frame.cellMetres.x * frame.cellMetres.y / squareMetresPerHectare,
                        toQColor(map.classes[patch.classIndex].colour),
                        {Selection::Kind::Patch, static_cast<int>(map.cells.indexOf({run.first, run.row}))},
                        {Selection::Kind::Class, patch.classIndex}});
    }
    return bars;
}

std::vector<PatchSizesChart::Bar> largestPatches(const Design& design) {
    std::vector<PatchSizesChart::Bar> bars;
    if (design.plan)
        bars = barsOfPark(*design.plan);
    else if (design.classes)
        bars = barsOfMosaic(*design.classes, design.frame());
    std::ranges::stable_sort(bars, std::greater(), &PatchSizesChart::Bar::hectares);
    return {bars.begin(), bars.begin() + static_cast<std::ptrdiff_t>(std::min(bars.size(), mostBars))};
}

} // namespace

ScoreChart::ScoreChart(const QString& name, const QString& help, int turn) : ChartView(name) {
    describe(this, name, help);
    setFixedHeight(chartHeight);
    chart()->legend()->setContentsMargins(0, 0, 0, 0);
    chart()->legend()->setMarkerShape(QLegend::MarkerShapeFromSeries);
    delay_.setSingleShot(true);
    delay_.setInterval(settleMilliseconds + turn * turnMilliseconds);
    connect(&delay_, &QTimer::timeout, this, [this] {
        if (isVisible() && design_)
            redraw();
    });
    connect(this, &ChartView::themeChanged, this, [this] { setDesign(design_); });
}

void ScoreChart::setDesign(const DesignPtr& design) {
    design_ = design;
    stale_ = design != nullptr;
    delay_.start();
}

void ScoreChart::showEvent(QShowEvent* event) {
    ChartView::showEvent(event);
    if (stale_)
        delay_.start();
}

void ScoreChart::finish(const QString& emptyText) {
    const bool empty = chart()->series().isEmpty();
    styleChart(chart());
    chart()->setMargins({0, 0, 0, 0});
    chart()->setTitle(empty ? emptyText : QString());
    chart()->setTitleFont(fontFor(TextRole::Muted));
    if (empty)
        setFixedHeight(emptyHeight);
    stale_ = delay_.isActive();
}

TargetsChart::TargetsChart()
    : ScoreChart(
          tr("Wanted against achieved"),
          tr("The band is what was wanted and the mark is what was achieved, in percent of the middle of the band."),
          0) {}

void TargetsChart::redraw() {
    clear();
    const std::vector<Bullet> bullets = bulletsOf(design()->score);
    if (bullets.empty())
        return finish(tr("State a target to see it here."));
    constexpr double thinnestBand = 2;
    constexpr int labelWidth = 128;
    QBarSet* gaps = barSet({}, Qt::transparent);
    QBarSet* bands = barSet(tr("Wanted"), toQColor(mix(toColour(theme().window), toColour(theme().accent), 0.3)));
    QScatterSeries* met = marks(tr("Met"), theme().met, QScatterSeries::MarkerShapeCircle);
    QScatterSeries* missed = marks(tr("Missed"), theme().missed, QScatterSeries::MarkerShapeRectangle);
    auto* names = new QBarCategoryAxis;
    std::vector<Selection> subjects;
    const Target scale = scaleFor(bullets);
    // The plot would cut a mark at its edge in half.
    const double markRoom = (scale.max - scale.min) / 30;
    for (const Bullet& bullet : bullets) {
        const double from = scale.nearest(bullet.from);
        const double width = scale.nearest(bullet.to) - from;
        const double widening = std::max(0.0, thinnestBand - width);
        (bullet.line->met ? met : missed)
            ->append(std::clamp(bullet.achieved, scale.min + markRoom, scale.max - markRoom), gaps->count());
        gaps->append(from - widening / 2);
        bands->append(width + widening);
        // The axis reads its labels as HTML, and drops one that repeats another.
        QString name =
            fontMetrics().elidedText(labelText(bullet.line->label), Qt::ElideMiddle, labelWidth).toHtmlEscaped();
        while (names->categories().contains(name))
            name += QChar(QChar::Nbsp);
        names->append(name);
        subjects.push_back(selectionOfKey(*design(), bullet.line->key));
    }
    auto* wanted = new QHorizontalStackedBarSeries;
    wanted->append({gaps, bands});
    wanted->setBarWidth(0.6);
    names->setGridLineVisible(false);
    names->setLineVisible(false);
    names->setTruncateLabels(false);
    plot(chart(), {wanted, met, missed}, valueAxis(scale.min, scale.max, "%.0f%"), names);
    chart()->legend()->markers(wanted).front()->setVisible(false);
    chart()->legend()->markers(wanted).back()->setShape(QLegend::MarkerShapeRectangle);
    connect(wanted, &QAbstractBarSeries::clicked, this, [this, subjects](int row) { emit selected(subjects[row]); });
    for (QScatterSeries* series : {met, missed})
        connect(series, &QXYSeries::clicked, this,
                [this, subjects](QPointF at) { emit selected(subjects[qRound(at.y())]); });
    constexpr int rowPixels = 20;
    constexpr int surroundPixels = 72;
    setFixedHeight(surroundPixels + rowPixels * static_cast<int>(bullets.size()));
    finish({});
}

ConvergenceChart::ConvergenceChart()
    : ScoreChart(tr("Convergence"), tr("How each search's penalty fell from step to step, in percent of its highest."),
                 1) {}

void ConvergenceChart::redraw() {
    clear();
    constexpr std::size_t mostPoints = 200;
    QList<QAbstractSeries*> lines;
    std::size_t steps = 2;
    for (const Convergence& search : design()->convergence) {
        const std::vector<double>& penalties = search.penalties;
        if (penalties.size() < 2)
            continue;
        const double highest = std::max(*std::ranges::max_element(penalties), 1e-12);
        QList<QPointF> points;
        for (std::size_t i = 0; i < penalties.size(); ++i)
            if (i % (1 + penalties.size() / mostPoints) == 0 || i + 1 == penalties.size())
                points.append({static_cast<double>(i), 100 * penalties[i] / highest});
        auto* line = new QLineSeries;
        line->setName(capitalised(toQString(search.search)).toHtmlEscaped());
        line->setPen(QPen(lines.empty() ? theme().accent : toQColor(classColour(lines.size())), 1.8));
        line->replace(points);
        lines.append(line);
        steps = std::max(steps, penalties.size() - penalties.size() % 2);
    }
    if (!lines.isEmpty())
        plot(chart(), lines, valueAxis(0, static_cast<double>(steps), "%.0f"), valueAxis(0, 100, "%.0f%"));
    setFixedHeight(chartHeight + 2 * panelMargin);
    finish(tr("This design needed no search."));
}

PatchSizesChart::PatchSizesChart()
    : ScoreChart(tr("Patch sizes"), tr("The largest patches, in hectares. Click a bar to find its patch."), 2) {
    chart()->legend()->hide();
}

void PatchSizesChart::setSelection(Selection selection) {
    if (std::exchange(selection_, selection) != selection && isVisible() && isSettled())
        QTimer::singleShot(0, this, [this] { draw(); });
}

void PatchSizesChart::redraw() {
    measuring_.run([design = design()](const Job&) { return largestPatches(*design); },
                   [this](std::vector<Bar> bars) {
                       bars_ = std::move(bars);
                       draw();
                   });
}

void PatchSizesChart::draw() {
    clear();
    if (bars_.empty())
        return finish(tr("There are no patches."));
    const auto isSelected = [this](const Bar& bar) { return bar.patch == selection_ || bar.whole == selection_; };
    const bool anySelected = std::ranges::any_of(bars_, isSelected);
    auto* series = new QStackedBarSeries;
    auto* ranks = new QBarCategoryAxis;
    std::map<QRgb, QList<double>> heightsByColour;
    for (qsizetype i = 0; i < std::ssize(bars_); ++i) {
        QColor colour = bars_[i].colour;
        colour.setAlphaF(anySelected && !isSelected(bars_[i]) ? 0.3F : 1.0F);
        heightsByColour[colour.rgba()].resize(i + 1);
        heightsByColour[colour.rgba()][i] = bars_[i].hectares;
        ranks->append(QString::number(i));
    }
    for (const auto& [colour, heights] : heightsByColour) {
        QBarSet* set = barSet({}, QColor::fromRgba(colour));
        set->append(heights);
        series->append(set);
    }
    series->setBarWidth(0.8);
    ranks->setVisible(false);
    QValueAxis* hectares = valueAxis(0, bars_.front().hectares, "%g ha", 4);
    plot(chart(), {series}, ranks, hectares);
    hectares->applyNiceNumbers();
    connect(series, &QAbstractBarSeries::clicked, this, [this](int rank) { emit selected(bars_[rank].patch); });
    setFixedHeight(chartHeight);
    finish({});
}

} // namespace greensward::ui
