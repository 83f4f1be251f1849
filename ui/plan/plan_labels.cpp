#include "ui/plan/plan_labels.h"

#include "core/design/catalogue.h"
#include "ui/common/convert.h"
#include "ui/plan/plan_colours.h"

#include <QFontMetricsF>
#include <algorithm>
#include <cmath>
#include <set>

namespace greensward::ui {
namespace {

constexpr double arrowPixels = 11;
constexpr double arrowGapPixels = 3;
/// A plan narrower than this has no room for names.
constexpr double letteredFromPixels = 420;

QPointF onPicture(Point direction) {
    return {direction.x, -direction.y};
}

/// Sets names down one after another, each clear of those before.
class Letterer {
public:
    explicit Letterer(const PlanCanvas& canvas) : canvas_(canvas), size_(canvas.vector ? 13 : 11) {}

    int size() const { return size_; }

    /// The text lies just beyond `anchor` in the direction `side`, or is centred on it when that is zero.
    /// Returns false when there is no room there.
    bool write(const QString& text, QPointF anchor, QPointF side, const QFont& font, const QColor& colour,
               const QColor& halo, double degrees = 0) {
        const QFontMetricsF metrics(font);
        const QSizeF size(metrics.horizontalAdvance(text), metrics.capHeight() + 6);
        const QRectF local(QPointF(-size.width() / 2, -size.height() / 2), size);
        QTransform place;
        const QSizeF turned = place.rotate(degrees).mapRect(local).size();
        place *= QTransform::fromTranslate(anchor.x() + side.x() * turned.width() / 2,
                                           anchor.y() + side.y() * turned.height() / 2);
        const QRectF box = place.mapRect(local);
        if (!QRectF({0, 0}, canvas_.camera.size).contains(box) ||
            std::any_of(taken_.begin(), taken_.end(), [&](const QRectF& other) { return other.intersects(box); }))
            return false;
        taken_.push_back(box.adjusted(-3, -1, 3, 1));
        QPainter& painter = canvas_.painter;
        painter.save();
        painter.setTransform(place, true);
        if (halo.isValid()) {
            painter.setPen(Qt::NoPen);
            painter.setBrush(halo);
            painter.drawRoundedRect(local.adjusted(-4, -0.5, 4, 1), 3, 3);
        }
        painter.setFont(font);
        painter.setPen(colour);
        painter.drawText(QPointF(local.left(), metrics.capHeight() / 2), text);
        painter.restore();
        return true;
    }

    void keepClear(const Box& ground) { taken_.push_back(canvas_.camera.toPicture(ground)); }

    /// A name on a pale tag: below what it names, or else above it or beside it.
    void tag(const QString& text, Point position, double clearMetres) {
        const QPointF at = canvas_.camera.toPicture(position);
        for (const QPointF side : {QPointF(0, 1), QPointF(0, -1), QPointF(1, 0), QPointF(-1, 0)})
            if (write(text, at + side * (clearMetres * canvas_.camera.scale + 3), side,
                      planFont(size_ - 1, QFont::Medium), ink::line, faded(ink::halo, 0.84)))
                return;
    }

private:
    const PlanCanvas& canvas_;
    int size_;
    std::vector<QRectF> taken_;
};

Place sideTowards(Point direction) {
    if (std::abs(direction.x) > std::abs(direction.y))
        return direction.x > 0 ? Place::East : Place::West;
    return direction.y > 0 ? Place::North : Place::South;
}

/// Two lakes, or two ponds, are named for their sides of each other. More are named for their places on the site, or
/// numbered if two of them share one.
QString lakeName(const Design& design, const ParkGround& ground, int region) {
    constexpr double pondSquareMetres = 3500;
    const auto isPond = [&](int each) { return areaOf(design.plan->regions[each].shape) < pondSquareMetres; };
    std::vector<Place> places;
    std::vector<Point> middles;
    std::size_t own = 0;
    for (const auto& [other, middle] : ground.lakeMiddles()) {
        if (other == region)
            own = places.size();
        if (isPond(other) == isPond(region)) {
            places.push_back(placeOf(middle / design.frame().extent()));
            middles.push_back(middle);
        }
    }
    if (places.size() == 2)
        places[own] = sideTowards(middles[own] - middles[1 - own]);
    const QString noun = isPond(region) ? "pond" : "lake";
    if (places.size() == 1)
        return capitalised(noun);
    if (places.size() > 2 && std::set(places.begin(), places.end()).size() < places.size())
        return capitalised(noun) + ' ' + QString::number(own + 1);
    return capitalised((places[own] == Place::Centre ? "middle" : toQString(nameOf(places[own]))) + ' ' + noun);
}

void letterEntrance(const PlanCanvas& canvas, Letterer& letterer, const Polygon& site, const Entrance& entrance,
                    int number) {
    const QPointF outward = -onPicture(directionOf(entrance.inward));
    const bool upright = std::abs(outward.x()) > std::abs(outward.y());
    const QPointF side = upright ? QPointF(outward.x() > 0 ? 1 : -1, 0) : QPointF(0, outward.y() > 0 ? 1 : -1);
    QFont font = planFont(letterer.size() - 2, QFont::DemiBold);
    font.setLetterSpacing(QFont::AbsoluteSpacing, 0.6);
    const auto write = [&](QPointF anchor, QPointF towards) {
        return letterer.write(QString("ENTRANCE %1").arg(number), anchor, towards, font,
                              letteringColour(canvas.look.dark), {}, upright ? 90 * side.x() : 0);
    };
    // Beside its arrow a name needs no more margin than the arrow does, but it must not lie over the park.
    const QPointF gate = canvas.camera.toPicture(entrance.position);
    const QPointF arrow = gate + outward * (arrowGapPixels + 0.6 * arrowPixels);
    const QPointF onward = upright ? QPointF(0, 1) : QPointF(1, 0);
    const double inwards = QPointF::dotProduct(canvas.camera.toPicture(boundsOf(site.outer).centre()) - gate, onward);
    for (const QPointF along : {inwards >= 0 ? onward : -onward, inwards >= 0 ? -onward : onward}) {
        const auto overPark = [&](double pixels) {
            return contains(site, canvas.camera.toGround(arrow + along * pixels - side * (0.5 * font.pixelSize())));
        };
        if (!overPark(3.5 * font.pixelSize()) && !overPark(9 * font.pixelSize()) &&
            write(arrow + along * arrowPixels, along))
            return;
    }
    write(gate + outward * (arrowPixels + arrowGapPixels + 1), side);
}

void letterSummit(const PlanCanvas& canvas, Letterer& letterer, const Summit& summit) {
    const QPointF at = canvas.camera.toPicture(summit.position);
    if (!letterer.write(QString("%1 m").arg(summit.height, 0, 'f', 1), at + QPointF(10, 0), {1, 0},
                        planFont(letterer.size() - 2, QFont::Medium), ink::line, faded(ink::halo, 0.7)))
        return;
    canvas.painter.setPen(QPen(ink::halo, 0.8));
    canvas.painter.setBrush(ink::line);
    canvas.painter.drawPolygon(QPolygonF({at + QPointF(0, -4), at + QPointF(4, 3), at + QPointF(-4, 3)}));
}

} // namespace

void paintEntrances(const PlanCanvas& canvas, const ParkPlan& plan) {
    const double size = std::min(arrowPixels, 9 * canvas.camera.scale);
    canvas.painter.setPen(Qt::NoPen);
    canvas.painter.setBrush(canvas.look.dark ? lit(ink::marker, 0.2) : ink::marker);
    for (const Entrance& entrance : plan.entrances) {
        const QPointF inward = onPicture(directionOf(entrance.inward));
        const QPointF aside = QPointF(-inward.y(), inward.x()) * (0.62 * size);
        const QPointF tip = canvas.camera.toPicture(entrance.position) - inward * arrowGapPixels;
        const QPointF base = tip - inward * size;
        canvas.painter.drawPolygon(QPolygonF({tip, base + aside, base + inward * (0.25 * size), base - aside}));
    }
}

void paintLabels(const PlanCanvas& canvas, const Design& design, const ParkGround& ground, const ReliefArt* relief) {
    const Point extent = design.frame().extent();
    if (std::max(extent.x, extent.y) * canvas.camera.scale < letteredFromPixels)
        return;
    const ParkPlan& plan = *design.plan;
    Letterer letterer(canvas);
    for (std::size_t i = 0; i < plan.entrances.size(); ++i)
        letterEntrance(canvas, letterer, plan.site, plan.entrances[i], static_cast<int>(i) + 1);
    for (const Spot& spot : plan.spots)
        letterer.keepClear(Box{spot.position, spot.position}.grown(0.8 * spot.radius));
    // From far off, the names of small things would hide them.
    const bool close = canvas.camera.scale > 1.9;
    if (close && canvas.shows(PlanLayer::Structures))
        for (const Building& building : plan.buildings)
            letterer.tag(capitalised(toQString(nameOf(building.model.kind))), building.model.position(),
                         std::hypot(building.model.length, building.model.width) * 0.45);
    QFont italic = planFont(letterer.size() + 1, QFont::Medium);
    italic.setItalic(true);
    italic.setLetterSpacing(QFont::AbsoluteSpacing, 0.7);
    for (const auto& [region, middle] : ground.lakeMiddles()) {
        const QString name = lakeName(design, ground, region);
        const Point half(QFontMetricsF(italic).horizontalAdvance(name) / 2 / canvas.camera.scale, 0);
        if (contains(plan.regions[region].shape, middle - half) && contains(plan.regions[region].shape, middle + half))
            letterer.write(name, canvas.camera.toPicture(middle), {}, italic, QColor(0x1f, 0x4d, 0x63), {});
    }
    if (close && relief != nullptr && canvas.shows(PlanLayer::Contours))
        for (const Summit& summit : relief->summits())
            letterSummit(canvas, letterer, summit);
}

void paintSearchGrid(const PlanCanvas& canvas, const ParkGrids& grids, const Frame& frame) {
    QPainter& painter = canvas.painter;
    const OnGround onGround(canvas);
    const Point size = frame.cellMetres;
    for (std::size_t i = 0; i < grids.terrain.size(); ++i) {
        const Cell cell = grids.terrain.cellAt(i);
        const Point centre = frame.cells().centreOf(cell);
        painter.fillRect(QRectF(toQPoint(centre - size * 0.5), toQPoint(centre + size * 0.5)),
                         faded(codeColour(grids.terrain[i]), 0.42));
        if (grids.attributes.contains(cell) && grids.terrain[i] != Terrain::Unused) {
            painter.setPen(canvas.pen(ink::halo, 0.8));
            painter.setBrush(codeColour(grids.attributes[cell]));
            painter.drawEllipse(toQPoint(centre), size.x / 8, size.x / 8);
        }
    }
    const auto at = [&](Corner corner) { return toQPoint(Point(corner.column, frame.rows - corner.row) * size); };
    for (const GridEdge& edge : grids.network.edges) {
        painter.setPen(canvas.pen(ink::marker, edge.kind == PathKind::Primary ? 2.6 : 1.3));
        painter.drawLine(at(edge.from), at(edge.to));
    }
}

} // namespace greensward::ui
