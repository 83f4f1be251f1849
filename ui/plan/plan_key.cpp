#include "ui/plan/plan_key.h"

#include "core/design/catalogue.h"
#include "core/scene/cover.h"
#include "core/scene/schedule.h"
#include "ui/common/convert.h"
#include "ui/plan/park_ground.h"
#include "ui/plan/plan_colours.h"

#include <QFontMetricsF>
#include <algorithm>
#include <cmath>

namespace greensward::ui {
namespace {

constexpr double shortStripPixels = 50;
constexpr double tallStripPixels = 126;
constexpr double arrowPixels = 32;

Symbol swatch(const QColor& colour) {
    QPainterPath path;
    path.addRoundedRect(QRectF(-0.9, -0.8, 1.8, 1.6), 0.25, 0.25);
    return {{path, colour, faded(lit(colour, -0.45), 0.7)}};
}

/// A swatch with a few plants on it.
Symbol planted(const QColor& ground, std::initializer_list<ModelKind> kinds, double radius, Season season) {
    constexpr std::array<QPointF, 3> places{{{-0.38, -0.22}, {0.4, -0.08}, {-0.02, 0.34}}};
    Symbol symbol = swatch(ground);
    int place = 0;
    for (const ModelKind kind : kinds) {
        const QTransform move(radius, 0, 0, radius, places[place].x(), places[place].y());
        for (const Mark& mark : plantSymbol(kind, plantColour(kind, season), season, place++))
            if (!mark.fine)
                symbol.push_back({move.map(mark.path), mark.fill, {}});
    }
    return symbol;
}

Symbol pathSymbol(bool steps, Season season) {
    Symbol symbol = swatch(coverColour(Terrain::Land, Attribute::Open, season));
    QPainterPath band;
    band.addRect(QRectF(-0.9, -0.35, 1.8, 0.7));
    for (int tread = -2; steps && tread <= 2; ++tread)
        addLine(band, std::array{Point(0.3 * tread, -0.35), Point(0.3 * tread, 0.35)});
    symbol.push_back({band, ink::path, ink::pathEdge});
    return symbol;
}

std::vector<LegendEntry> parkGround(const Design& design, const PlanLook& look) {
    using enum ModelKind;
    EnumArray<Terrain, bool> terrains;
    EnumArray<Attribute, bool> soils;
    for (const Zone& zone : zonesSoFar(design)) {
        terrains[zone.terrain] = true;
        soils[zone.attribute] |= zone.terrain == Terrain::Land || zone.terrain == Terrain::Hill;
    }
    const Season season = look.season;
    const auto soil = [&](Attribute attribute) { return coverColour(Terrain::Land, attribute, season); };
    std::vector<LegendEntry> entries;
    const auto list = [&](bool present, const char* name, Symbol symbol) {
        if (present)
            entries.push_back({name, std::move(symbol)});
    };
    list(terrains[Terrain::Water], "Water", swatch(waterColour(0.5, season)));
    list(soils[Attribute::Open] || soils[Attribute::Buildings], "Lawn", swatch(soil(Attribute::Open)));
    list(soils[Attribute::Grass], "Meadow",
         planted(soil(Attribute::Grass), {Lavender, Coneflower, Daisy}, 0.3, season));
    list(soils[Attribute::Shrubs], "Shrubs",
         planted(soil(Attribute::Shrubs), {Dogwood, Juniper, Azalea}, 0.42, season));
    list(soils[Attribute::Trees], "Woodland", planted(soil(Attribute::Trees), {Beech, Oak, Lime}, 0.52, season));
    list(terrains[Terrain::Paved], "Paving", swatch(ink::plaza));
    if (design.plan && look.layers[PlanLayer::Paths]) {
        const std::vector<Path>& paths = design.plan->paths;
        list(!paths.empty(), "Path", pathSymbol(false, season));
        list(std::any_of(paths.begin(), paths.end(), [](const Path& path) { return path.steps; }), "Steps",
             pathSymbol(true, season));
        list(!design.plan->spots.empty(), "Spot", spotSymbol());
    }
    return entries;
}

std::vector<LegendEntry> parkTrees(const Design& design, Season season) {
    std::vector<ScheduleItem> plants = scheduleOf(design).plants;
    std::stable_sort(plants.begin(), plants.end(),
                     [](const auto& a, const auto& b) { return a.quantity > b.quantity; });
    std::vector<LegendEntry> entries;
    for (const ScheduleItem& item : plants)
        if (categoryOf(item.kind) == Category::Tree)
            entries.push_back({capitalised(toQString(nameOf(item.kind))),
                               plantSymbol(item.kind, plantColour(item.kind, season), season, 2)});
    return entries;
}

std::vector<LegendEntry> mosaicClasses(const ClassMap& map) {
    std::vector<LegendEntry> entries;
    for (const MapClass& each : map.classes)
        entries.push_back({toQString(each.name).simplified(), swatch(toQColor(each.colour))});
    if (std::find(map.cells.begin(), map.cells.end(), backgroundClass) != map.cells.end())
        entries.push_back({"Background", swatch(toQColor(backgroundColour))});
    return entries;
}

/// The largest of 1, 2, 4 and 5 times a power of ten that is at most `most`.
double roundLength(double most) {
    const double decade = std::pow(10, std::floor(std::log10(most)));
    return decade * (most >= 5 * decade ? 5 : most >= 4 * decade ? 4 : most >= 2 * decade ? 2 : 1);
}

void paintStrip(QPainter& painter, const KeyLayout& layout, const Legend& legend, double scale, const PlanLook& look) {
    constexpr double barPixels = 132;
    constexpr double leastLegendPixels = 110;
    const QColor lettering = letteringColour(look.dark);
    QRectF room = layout.key.adjusted(12, 6, -12, -6);
    if (look.layers[PlanLayer::Scale]) {
        const QRectF arrow(room.right() - 20, room.bottom() - 3 - arrowPixels, 20, arrowPixels);
        const QRectF bar(arrow.left() - 4 - barPixels, arrow.top(), barPixels, arrowPixels);
        paintNorthArrow(painter, arrow, lettering);
        paintScaleBar(painter, bar, scale, lettering);
        if (layout.key.height() > shortStripPixels + 1)
            room.setBottom(arrow.top());
        else
            room.setRight(bar.left() - 12);
    }
    if (look.layers[PlanLayer::Legend] && room.width() >= leastLegendPixels)
        paintLegend(painter, legend.all(), room, {.lettering = lettering});
}

void paintColumn(QPainter& painter, const KeyLayout& layout, const Legend& legend, double scale, const PlanLook& look) {
    constexpr double gapPixels = 10;
    const QColor lettering = letteringColour(look.dark);
    QRectF room(QPointF(layout.key.left() + 10, layout.plan.top()),
                QPointF(layout.key.right() - 4, layout.plan.bottom()));
    if (look.layers[PlanLayer::Scale]) {
        const QRectF bar(room.left() + 3, room.bottom() - 18, room.width() - 3, 24);
        const QRectF arrow(room.left() - 2, bar.top() - arrowPixels - 4, 20, arrowPixels);
        paintNorthArrow(painter, arrow, lettering);
        paintScaleBar(painter, bar, scale, lettering);
        room.setBottom(arrow.top() - 4);
    }
    const double pitch =
        (room.height() - gapPixels) / static_cast<double>(legend.ground.size() + legend.trees.size() + 1);
    const LegendStyle style{lettering, pitch < 21 ? 11 : 12, std::clamp(pitch, 15.5, 26.0), 1};
    for (const auto* entries : {&legend.ground, &legend.trees})
        if (look.layers[PlanLayer::Legend] && room.height() >= style.rowPixels)
            room.setTop(room.top() + paintLegend(painter, *entries, room, style) + gapPixels);
}

} // namespace

std::vector<LegendEntry> Legend::all() const {
    std::vector<LegendEntry> entries = ground;
    entries.insert(entries.end(), trees.begin(), trees.end());
    return entries;
}

Legend legendOf(const Design& design, const PlanLook& look) {
    if (!design.isPark())
        return {design.classes ? mosaicClasses(*design.classes) : std::vector<LegendEntry>{}, {}};
    return {parkGround(design, look),
            look.layers[PlanLayer::Trees] ? parkTrees(design, look.season) : std::vector<LegendEntry>{}};
}

double paintLegend(QPainter& painter, std::span<const LegendEntry> entries, const QRectF& area,
                   const LegendStyle& style) {
    const QFont font = planFont(style.fontPixels);
    const QFontMetricsF metrics(font);
    const double radius = 0.39 * style.rowPixels;
    const double indent = 2 * radius + 5;
    const double gap = style.fontPixels;
    const double widest = style.columns > 0 ? area.width() / style.columns : std::min(area.width(), 18.0 * gap);
    const auto nameOfEntry = [&](std::size_t i) {
        return metrics.elidedText(entries[i].name, Qt::ElideRight, widest - indent - gap / 2);
    };
    const auto advanceOf = [&](std::size_t i) {
        return style.columns > 0 ? widest : indent + metrics.horizontalAdvance(nameOfEntry(i)) + gap;
    };
    const auto write = [&](QPointF at, const QString& text) {
        painter.setPen(style.lettering);
        painter.drawText(at + QPointF(0, (style.rowPixels + metrics.capHeight()) / 2), text);
    };
    painter.setFont(font);
    QPointF at = area.topLeft();
    for (std::size_t i = 0; i < entries.size(); ++i) {
        const auto isLastRow = [&] { return at.y() + 2 * style.rowPixels > area.bottom() + 0.5; };
        if (!isLastRow() && at.x() > area.left() && at.x() + advanceOf(i) > area.right() + 0.5)
            at = {area.left(), at.y() + style.rowPixels};
        const QString rest = QString("+%1 more").arg(entries.size() - i);
        const double reserve = i + 1 < entries.size() ? metrics.horizontalAdvance(rest) : 0;
        if (isLastRow() && at.x() + advanceOf(i) + reserve > area.right() + 0.5) {
            write(at, rest);
            break;
        }
        paintSymbol(painter, entries[i].symbol, at + QPointF(radius, style.rowPixels / 2), radius, 0.6, radius > 9);
        write(at + QPointF(indent, 0), nameOfEntry(i));
        at.rx() += advanceOf(i);
    }
    return entries.empty() ? 0 : at.y() + style.rowPixels - area.top();
}

void paintScaleBar(QPainter& painter, const QRectF& area, double scale, const QColor& colour, int fontPixels) {
    constexpr double kilometre = 1000;
    const QFont font = planFont(fontPixels);
    const QFontMetricsF metrics(font);
    const double metres = roundLength((area.width() - 2.4 * fontPixels) / scale);
    const int blocks = std::lround(metres / std::pow(10, std::floor(std::log10(metres) + 1e-9))) == 5 ? 5 : 4;
    const QRectF bar(area.left(), area.center().y() + 0.3 * fontPixels, metres * scale, 0.4 * fontPixels);
    painter.setPen(QPen(colour, 0.8, Qt::SolidLine, Qt::SquareCap, Qt::MiterJoin));
    for (int block = 0; block < blocks; ++block) {
        painter.setBrush(block % 2 == 0 ? QBrush(colour) : QBrush());
        painter.drawRect(
            QRectF(bar.left() + bar.width() * block / blocks, bar.top(), bar.width() / blocks, bar.height()));
    }
    painter.setFont(font);
    const auto write = [&](double x, const QString& text) {
        painter.drawText(QPointF(x - metrics.horizontalAdvance(text) / 2, bar.top() - 0.45 * fontPixels), text);
    };
    write(bar.left(), "0");
    write(bar.right(), metres < kilometre ? QString("%1 m").arg(metres) : QString("%1 km").arg(metres / kilometre));
}

void paintNorthArrow(QPainter& painter, const QRectF& area, const QColor& colour) {
    const double height = area.height();
    const QFont font = planFont(static_cast<int>(0.3 * height), QFont::DemiBold);
    const QPointF tip(area.center().x(), area.top() + 0.33 * height);
    const QPointF notch = tip + QPointF(0, 0.5 * height);
    painter.setPen(QPen(colour, 0.9, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
    for (const double side : {-1.0, 1.0}) {
        painter.setBrush(side > 0 ? QBrush(colour) : QBrush());
        painter.drawPolygon(QPolygonF({tip, tip + QPointF(side * 0.2, 0.66) * height, notch}));
    }
    painter.setFont(font);
    painter.drawText(tip - QPointF(QFontMetricsF(font).horizontalAdvance('N') / 2, 0.09 * height), "N");
}

KeyLayout layOutKey(const QRectF& page, Point extent, double margin, const PlanLayers& layers) {
    constexpr double narrowestColumnPixels = 128;
    constexpr double widestColumnPixels = 190;
    constexpr double shortestColumnPixels = 380;
    constexpr double narrowPagePixels = 560;
    const QRectF inner = page.adjusted(margin, margin, -margin, -margin);
    if (!layers[PlanLayer::Legend] && !layers[PlanLayer::Scale])
        return {inner, {}};
    const double spareHeight = inner.height() - inner.width() * extent.y / extent.x;
    const double height =
        page.width() < narrowPagePixels && spareHeight > tallStripPixels ? tallStripPixels : shortStripPixels;
    const KeyLayout strip{inner.adjusted(0, 0, 0, -height), page.adjusted(0, page.height() - height, 0, 0)};
    const double width =
        std::clamp(inner.width() - inner.height() * extent.x / extent.y, narrowestColumnPixels, widestColumnPixels);
    const KeyLayout column{inner.adjusted(0, 0, -width, 0), page.adjusted(page.width() - width, 0, 0, 0), true};
    // A column lists more, which is worth a slightly smaller plan.
    const auto scaleOf = [&](const KeyLayout& layout) { return PlanCamera::fitting(extent, layout.plan, {}).scale; };
    return page.height() >= shortestColumnPixels && scaleOf(column) > 0.95 * scaleOf(strip) ? column : strip;
}

void paintKey(QPainter& painter, const KeyLayout& layout, const Legend& legend, double scale, const PlanLook& look) {
    if (!layout.key.isEmpty())
        (layout.column ? paintColumn : paintStrip)(painter, layout, legend, scale, look);
}

} // namespace greensward::ui
