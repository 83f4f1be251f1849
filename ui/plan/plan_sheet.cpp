#include "ui/plan/plan_sheet.h"

#include "core/design/catalogue.h"
#include "core/scene/contours.h"
#include "core/scene/schedule.h"
#include "core/scene/selection.h"
#include "ui/common/convert.h"
#include "ui/plan/plan_colours.h"
#include "ui/plan/plan_key.h"
#include "ui/plan/plan_painter.h"

#include <QBuffer>
#include <QFontMetricsF>
#include <QLocale>
#include <QPdfWriter>
#include <QSvgGenerator>
#include <algorithm>
#include <cmath>

namespace greensward::ui {
namespace {

/// Five device units to the millimetre.
constexpr int dotsPerInch = 127;
constexpr double dotsPerMillimetre = 5;
/// Every sheet is laid out in the pixels of an A3 one, and then enlarged or reduced.
constexpr double layoutWidth = 2100;
constexpr double marginPixels = 40;
constexpr double panelPixels = 352;
constexpr double paddingPixels = 18;
constexpr double planMarginPixels = 22;
constexpr double leastRasterDensity = 2;
constexpr QColor mutedInk{0x74, 0x77, 0x6e};

QSize millimetresOf(Paper paper) {
    return EnumArray<Paper, QSize>{{QSize(297, 210), {420, 297}, {594, 420}, {841, 594}, {1189, 841}}}[paper];
}

struct Layout {
    QSize dots;
    double zoom; ///< Device units a pixel.
    QRectF page;
    QRectF border;
    QRectF plan;
    QRectF panel;

    explicit Layout(Paper paper)
        : dots(millimetresOf(paper) * dotsPerMillimetre), zoom(dots.width() / layoutWidth),
          page({0, 0}, QSizeF(dots) / zoom),
          border(page.adjusted(marginPixels, marginPixels, -marginPixels, -marginPixels)),
          plan(border.adjusted(planMarginPixels, planMarginPixels, -panelPixels - planMarginPixels, -planMarginPixels)),
          panel(border.adjusted(border.width() - panelPixels, 0, 0, 0)) {}

    /// Pixels a metre at 1:`scale`, and equally the scale at that many pixels a metre.
    double converted(double scale) const { return 1000 * dotsPerMillimetre / zoom / scale; }
};

QString number(double value) {
    return QLocale(QLocale::English).toString(value, 'f', 0);
}

/// Control characters would make an SVG file ill-formed.
QString printable(QString text) {
    for (QChar& letter : text)
        if (letter.category() == QChar::Other_Control || letter.unicode() >= 0xFFFE)
            letter = ' ';
    return text.simplified();
}

QString titleOf(const Design& design) {
    const QString stated =
        printable(toQString(std::visit([](const auto& brief) { return brief.title; }, design.brief)));
    return !stated.isEmpty() ? stated : design.isPark() ? "Park" : "Mosaic";
}

struct Row {
    QString name;
    QString detail;
    QString amount;
};

struct Table {
    QString heading;
    std::vector<Row> rows;
};

std::vector<Table> tablesOf(const Schedule& schedule) {
    std::vector<Table> tables{{"PLANTING SCHEDULE", {}}, {"STRUCTURES", {}}, {"AREAS AND PATHS", {}}};
    const auto rowOf = [](const ScheduleItem& item) {
        const CatalogueEntry& entry = catalogueEntry(item.kind);
        const bool byTheMetre = item.run > 0 && item.kind != ModelKind::Bridge;
        return Row{toQString(entry.commonName), toQString(entry.botanicalName),
                   byTheMetre ? number(item.run) + " m" : number(static_cast<double>(item.quantity))};
    };
    std::transform(schedule.plants.begin(), schedule.plants.end(), std::back_inserter(tables[0].rows), rowOf);
    std::transform(schedule.structures.begin(), schedule.structures.end(), std::back_inserter(tables[1].rows), rowOf);
    for (const ScheduleAmount& area : schedule.areas)
        tables[2].rows.push_back({printable(toQString(area.name)), {}, toQString(areaText(area.amount))});
    for (const ScheduleAmount& length : schedule.lengths)
        tables[2].rows.push_back({toQString(length.name), {}, number(length.amount) + " m"});
    if (schedule.lengths.empty())
        tables[2].heading = "AREAS";
    std::erase_if(tables, [](const Table& table) { return table.rows.empty(); });
    return tables;
}

/// Writes down the sheet's side panel from the top.
class Panel {
public:
    Panel(QPainter& painter, const QRectF& area) : painter_(painter), room_(area) {}

    void line(const QString& text, const QFont& font, const QColor& colour) {
        const double height = 1.45 * font.pixelSize();
        write(text, font, colour, {room_.topLeft(), QSizeF(room_.width(), height)});
        advance(height);
    }

    /// As large as fits on one line, or else on two.
    void title(const QString& text) {
        QFont font = planFont(30, QFont::DemiBold);
        while (font.pixelSize() > 20 && QFontMetricsF(font).horizontalAdvance(text) > room_.width())
            font.setPixelSize(font.pixelSize() - 1);
        const QString first = QFontMetricsF(font).elidedText(text, Qt::ElideRight, room_.width());
        const qsizetype space = first == text ? -1 : first.lastIndexOf(' ');
        if (space > 0)
            line(text.left(space), font, ink::line);
        line(text.mid(space + 1), font, ink::line);
    }

    void heading(const QString& text) {
        advance(10);
        painter_.setPen(QPen(mutedInk, 0.6));
        painter_.drawLine(room_.topLeft(), room_.topRight());
        advance(7);
        line(text, planFont(11, QFont::DemiBold), ink::line);
        advance(2);
    }

    void legend(std::vector<LegendEntry> entries) {
        constexpr double mostPixels = 300;
        for (LegendEntry& entry : entries)
            entry.name = printable(entry.name);
        heading("LEGEND");
        advance(paintLegend(painter_, entries, {room_.topLeft(), QSizeF(room_.width(), mostPixels)},
                            {ink::line, 12, 25, entries.size() > 8 ? 3 : 2}));
    }

    /// Rows are as tall as the rest of the panel allows. Those with no botanical name go two abreast.
    void tables(const std::vector<Table>& all) {
        constexpr double headingPixels = 35;
        const auto columnsOf = [](const Table& table) { return table.rows.front().detail.isEmpty() ? 2 : 1; };
        double lines = 0;
        for (const Table& table : all)
            lines += std::ceil(static_cast<double>(table.rows.size()) / columnsOf(table));
        const double pitch =
            std::clamp((room_.height() - headingPixels * static_cast<double>(all.size())) / lines, 12.0, 19.0);
        for (const Table& table : all) {
            heading(table.heading);
            rows(table.rows, columnsOf(table), pitch);
        }
    }

private:
    void advance(double pixels) { room_.setTop(room_.top() + pixels); }

    void write(const QString& text, const QFont& font, const QColor& colour, const QRectF& box, bool right = false) {
        const QFontMetricsF metrics(font);
        const QString shown = metrics.elidedText(text, Qt::ElideRight, box.width());
        painter_.setFont(font);
        painter_.setPen(colour);
        painter_.drawText(QPointF(right ? box.right() - metrics.horizontalAdvance(shown) : box.left(),
                                  box.center().y() + metrics.capHeight() / 2),
                          shown);
    }

    void rows(std::vector<Row> all, int columns, double pitch) {
        constexpr double gutterPixels = 14;
        const auto most = static_cast<std::size_t>(std::max(1.0, std::floor(room_.height() / pitch + 0.01)) * columns);
        if (all.size() > most) {
            all[most - 1] = {QString("and %1 more").arg(all.size() - most + 1), {}, {}};
            all.resize(most);
        }
        const QFont font = planFont(pitch < 14 ? 10 : 11);
        QFont italic = font;
        italic.setItalic(true);
        const auto lines = static_cast<int>((all.size() + columns - 1) / columns);
        const double width = (room_.width() - gutterPixels * (columns - 1)) / columns;
        for (int i = 0; i < static_cast<int>(all.size()); ++i) {
            const int column = i / lines;
            const QRectF box(room_.left() + column * (width + gutterPixels), room_.top() + (i % lines) * pitch, width,
                             pitch);
            const double amount = QFontMetricsF(font).horizontalAdvance(all[i].amount) + 4;
            write(all[i].name, font, ink::line, box.adjusted(0, 0, -amount, 0));
            write(all[i].detail, italic, mutedInk, box.adjusted(0.41 * width, 0, -amount, 0));
            write(all[i].amount, font, ink::line, box, true);
        }
        advance(lines * pitch);
    }

    QPainter& painter_;
    QRectF room_;
};

void paintPanel(QPainter& painter, const Layout& layout, const Design& design, const SheetOptions& options, int scale) {
    constexpr double footPixels = 96;
    const QRectF area =
        layout.panel.adjusted(paddingPixels, paddingPixels, -paddingPixels, -footPixels - paddingPixels);
    const Schedule schedule = scheduleOf(design);
    Panel panel(painter, area);
    panel.title(titleOf(design));
    panel.line((design.isPark() ? "Illustrative masterplan · " : "Class map · ") +
                   toQString(areaText(schedule.siteArea)),
               planFont(14), mutedInk);
    if (options.layers[PlanLayer::Legend])
        panel.legend(legendOf(design, {options.layers, options.season}).all());
    panel.tables(tablesOf(schedule));

    painter.setPen(QPen(ink::line, 0.8));
    const double top = layout.panel.bottom() - footPixels - 8;
    painter.drawLine(QPointF(layout.panel.left(), top), QPointF(layout.panel.right(), top));
    Panel foot(painter, {area.left(), top + 12, area.width() - 50, footPixels});
    foot.line(QString("Scale 1:%1 at %2").arg(scale).arg(toQString(nameOf(options.paper))),
              planFont(14, QFont::DemiBold), ink::line);
    QString notes = QString("Greensward · seed %1").arg(seedOf(design.brief));
    if (design.relief && options.layers[PlanLayer::Contours])
        notes = QString("Contours every %1 m · ").arg(contourInterval(*design.relief)) + notes;
    foot.line(notes, planFont(11), mutedInk);
    paintScaleBar(painter, {area.left() + 3, top + 58, area.width() - 50, 34}, layout.converted(scale), ink::line, 12);
    paintNorthArrow(painter, {area.right() - 30, top + 22, 30, 60}, ink::line);
}

void paintSheet(QPaintDevice& device, const Design& design, const SheetOptions& options, const Progress& progress) {
    const Layout layout(options.paper);
    const int scale = sheetScale(design, options);
    QPainter painter;
    if (!painter.begin(&device))
        throw SystemError("The plan sheet could not be started");
    painter.setRenderHint(QPainter::LosslessImageRendering);
    painter.scale(layout.zoom, layout.zoom);
    painter.fillRect(layout.page, Qt::white);
    const PlanCamera camera =
        PlanCamera::centring(design.frame().extent(), layout.plan, layout.page.size(), layout.converted(scale));
    const double density = std::max(leastRasterDensity, layout.zoom);
    PlanPainter().paint({painter, camera, {options.layers, options.season}, density, true, progress}, design);
    painter.setBrush(Qt::NoBrush);
    painter.setPen(QPen(ink::line, 1.2));
    painter.drawRect(layout.border);
    painter.drawLine(layout.panel.topLeft(), layout.panel.bottomLeft());
    paintPanel(painter, layout, design, options, scale);
    if (!painter.end())
        throw SystemError("The plan sheet could not be finished");
}

} // namespace

int sheetScale(const Design& design, const SheetOptions& options) {
    const Layout layout(options.paper);
    // A park needs room round it for the names of its entrances.
    const double margin = design.isPark() ? 10 : 0;
    const double least = layout.converted(
        PlanCamera::fitting(design.frame().extent(), layout.plan.adjusted(margin, margin, -margin, -margin), {}).scale);
    if (options.scale != 0 && options.scale < least)
        throw InputError(QString("At 1:%1 the site does not fit on %2 paper: it needs 1:%3 or smaller")
                             .arg(options.scale)
                             .arg(toQString(nameOf(options.paper)))
                             .arg(std::ceil(least), 0, 'f', 0)
                             .toStdString());
    if (options.scale != 0)
        return options.scale;
    constexpr double smallestDecade = 1e8;
    for (double decade = 1; decade <= smallestDecade; decade *= 10)
        for (const double factor : {1.0, 1.25, 1.5, 2.0, 2.5, 3.0, 4.0, 5.0, 7.5})
            if (const double scale = factor * decade; scale >= least && scale == std::floor(scale))
                return static_cast<int>(scale);
    throw InputError("The site is too large for a plan sheet");
}

QByteArray planSheetPdf(const Design& design, const SheetOptions& options, const Progress& progress) {
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    QPdfWriter writer(&buffer);
    writer.setTitle(titleOf(design));
    writer.setCreator("Made by Greensward");
    writer.setResolution(dotsPerInch);
    writer.setPageLayout({QPageSize(millimetresOf(options.paper).transposed(), QPageSize::Millimeter),
                          QPageLayout::Landscape, QMarginsF()});
    paintSheet(writer, design, options, progress);
    return buffer.data();
}

QByteArray planSheetSvg(const Design& design, const SheetOptions& options, const Progress& progress) {
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    QSvgGenerator generator;
    generator.setOutputDevice(&buffer);
    // Qt 6.4 writes the title as it is given, and later versions escape it, so it holds nothing that needs escaping.
    generator.setTitle(titleOf(design).replace('<', ' ').replace('>', ' ').replace('&', '+'));
    generator.setDescription("Made by Greensward");
    generator.setResolution(dotsPerInch);
    generator.setSize(Layout(options.paper).dots);
    generator.setViewBox(QRect({0, 0}, generator.size()));
    paintSheet(generator, design, options, progress);
    return buffer.data();
}

} // namespace greensward::ui
