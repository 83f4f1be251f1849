#include "ui/plan/sheet_panel.h"

#include "core/design/catalogue.h"
#include "core/scene/contours.h"
#include "core/scene/schedule.h"
#include "core/scene/selection.h"
#include "ui/common/convert.h"
#include "ui/plan/plan_colours.h"
#include "ui/plan/plan_key.h"

#include <QFontMetricsF>
#include <QLocale>
#include <algorithm>
#include <cmath>

namespace greensward::ui {
namespace {

constexpr double paddingPixels = 18;
constexpr QColor mutedInk{0x74, 0x77, 0x6e};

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

} // namespace

QString sheetTitle(const Design& design) {
    const QString stated = printable(toQString(titleOf(design.brief)));
    return !stated.isEmpty() ? stated : design.isPark() ? "Park" : "Mosaic";
}

void paintSheetPanel(QPainter& painter, const QRectF& box, const Design& design, const SheetOptions& options, int scale,
                     double pixelsPerMetre) {
    constexpr double footPixels = 96;
    const QRectF area = box.adjusted(paddingPixels, paddingPixels, -paddingPixels, -footPixels - paddingPixels);
    const Schedule schedule = scheduleOf(design);
    Panel panel(painter, area);
    panel.title(sheetTitle(design));
    panel.line((design.isPark() ? "Illustrative masterplan · " : "Class map · ") +
                   toQString(areaText(schedule.siteArea)),
               planFont(14), mutedInk);
    if (options.layers[PlanLayer::Legend])
        panel.legend(legendOf(design, {options.layers, options.season}).all());
    panel.tables(tablesOf(schedule));

    painter.setPen(QPen(ink::line, 0.8));
    const double top = box.bottom() - footPixels - 8;
    painter.drawLine(QPointF(box.left(), top), QPointF(box.right(), top));
    Panel foot(painter, {area.left(), top + 12, area.width() - 50, footPixels});
    foot.line(QString("Scale 1:%1 at %2").arg(scale).arg(toQString(nameOf(options.paper))),
              planFont(14, QFont::DemiBold), ink::line);
    QString notes = QString("Greensward · seed %1").arg(seedOf(design.brief));
    if (design.relief && options.layers[PlanLayer::Contours])
        notes = QString("Contours every %1 m · ").arg(contourInterval(*design.relief)) + notes;
    foot.line(notes, planFont(11), mutedInk);
    paintScaleBar(painter, {area.left() + 3, top + 58, area.width() - 50, 34}, pixelsPerMetre, ink::line, 12);
    paintNorthArrow(painter, {area.right() - 30, top + 22, 30, 60}, ink::line);
}

} // namespace greensward::ui
