#include "ui/plan/park_ground.h"

#include "core/planting/patterns.h"
#include "core/scene/contours.h"
#include "core/scene/cover.h"
#include "core/scene/panels.h"
#include "core/scene/paving.h"
#include "ui/plan/plan_colours.h"

#include <algorithm>
#include <cmath>

namespace greensward::ui {
namespace {

constexpr int depthBands = 14;
constexpr double deepestMetres = 34;
constexpr double jointMetres = 3;
constexpr int jointsPerBand = 5;
constexpr double tussocksFromScale = 2;
constexpr double treadMetres = 0.9;
/// Fine marks are left out when they would be closer than this.
constexpr double finestPixels = 3.2;

/// Parallel lines across a shape.
void addHatching(QPainterPath& path, const Polygon& shape, double degrees, double spacing) {
    constexpr double stepsPerMetre = 20;
    const Point along = directionOf(degrees);
    Polygon turned = shape;
    const auto forEachCorner = [&](auto change) {
        std::for_each(turned.outer.begin(), turned.outer.end(), change);
        for (Ring& hole : turned.holes)
            std::for_each(hole.begin(), hole.end(), change);
    };
    forEachCorner([&](Point& point) { point = {glm::dot(point, along), glm::dot(point, leftOf(along))}; });
    // An odd number of lines, so that one runs down the middle.
    Box box = boundsOf(turned.outer);
    const int rows = 2 * static_cast<int>(std::lround(box.size().y / spacing / 2)) + 1;
    box.low.y = box.centre().y - rows * spacing / 2;
    forEachCorner([&](Point& point) { point -= box.low; });
    const Sampling lines{static_cast<int>(box.size().x * stepsPerMetre) + 1, rows, {box.size().x, rows * spacing}};
    forEachRun(turned, lines, [&](int row, int first, int end) {
        const auto at = [&](int column) {
            const Point point = box.low + lines.centreOf({column, row});
            return along * point.x + leftOf(along) * point.y;
        };
        addLine(path, std::array{at(first), at(end - 1)});
    });
}

/// Short strokes that stand for long grass.
void addTussocks(QPainterPath& path, const Polygon& shape, double spacing) {
    forEachPoint({spacing, 27, 1}, boundsOf(shape.outer), Random(0, "tussocks"), [&](Point point, Random& random) {
        const Point blade = directionOf(random.uniform(55, 80)) * 0.4;
        if (contains(shape, point))
            addLine(path, std::array{point - blade, point + blade});
    });
}

void addTreads(QPainterPath& path, const Path& steps) {
    for (const Station& station : stationsAlong(steps.line, treadMetres, treadMetres / 2)) {
        const Point half = leftOf(station.direction) * (steps.width / 2);
        addLine(path, std::array{station.position - half, station.position + half});
    }
}

} // namespace

Symbol spotSymbol() {
    constexpr QColor brick{0xd0, 0xab, 0x88};
    QPainterPath gravel;
    gravel.addEllipse(QPointF(), 0.95, 0.95);
    return {{gravel, ink::path, {}}, {pathOf(inlayOf({Point(0), 1})), brick, lit(brick, -0.15)}};
}

ParkGround::ParkGround(const Design& design, const Progress& progress) : smoothed_(design.plan != nullptr) {
    constexpr double mostTussocks = 40'000;
    const Point extent = design.frame().extent();
    const double tussockMetres = std::max(2.3, std::sqrt(extent.x * extent.y / mostTussocks));
    for (const Zone& zone : zonesSoFar(design)) {
        progress.check();
        addPolygon(covers_[zone.terrain][zone.attribute], zone.shape);
        if (zone.attribute == Attribute::Grass && (zone.terrain == Terrain::Land || zone.terrain == Terrain::Hill))
            addTussocks(tussocks_, zone.shape, tussockMetres);
        if (!smoothed_)
            addPolygon(site_, zone.shape);
    }
    if (!smoothed_)
        return;
    addPolygon(site_, design.plan->site);
    shapeDepths(*design.plan, extent, progress);
    progress.check();
    shapePaving(*design.plan);
}

void ParkGround::shapeDepths(const ParkPlan& plan, Point extent, const Progress& progress) {
    const double longSide = std::clamp(std::max(extent.x, extent.y), 300.0, 1400.0);
    const Sampling sampling = Sampling::over(extent, static_cast<int>(longSide));
    Mask dry(sampling.columns, sampling.rows, 1);
    for (const Region& region : plan.regions) {
        if (region.terrain == Terrain::Water) {
            addPolygon(lakes_, region.shape);
            fillPolygon<std::uint8_t>(dry, extent, region.shape, 0);
        }
    }
    if (lakes_.isEmpty())
        return;
    // A dry rim closes every band.
    for (int column = 0; column < dry.columns(); ++column)
        dry(column, 0) = dry(column, dry.rows() - 1) = 1;
    for (int row = 0; row < dry.rows(); ++row)
        dry(0, row) = dry(dry.columns() - 1, row) = 1;
    HeightField depth{distanceTo(dry), extent};
    Grid<float> smooth = depth.samples;
    blur(smooth, 2);
    for (std::size_t i = 0; i < smooth.size(); ++i) {
        // Smoothing must not carry a band ashore.
        const double samples = std::min(smooth[i] - 1.6, 2.0 * depth.samples[i] - 2);
        const double share = std::max(samples, 0.0) * sampling.spacing().x / deepestMetres;
        depth.samples[i] = static_cast<float>(std::min(std::pow(share, 0.72) * depthBands, depthBands + 0.5));
    }
    depths_.resize(depthBands);
    for (const Contour& band : contoursOf(depth, 1, progress))
        addRing(depths_[static_cast<std::size_t>(band.level) - 1], band.line);

    for (std::size_t i = 0; i < plan.regions.size(); ++i) {
        if (plan.regions[i].terrain != Terrain::Water)
            continue;
        Cell deepest = sampling.cellAt(plan.regions[i].shape.outer.front());
        // Of places that are about as far from the shore, the one nearest the centroid.
        const Point centroid = centroidOf(plan.regions[i].shape);
        const auto meritOf = [&](Cell cell) {
            return smooth[cell] * sampling.spacing().x - 0.08 * glm::distance(sampling.centreOf(cell), centroid);
        };
        forEachRun(plan.regions[i].shape, sampling, [&](int row, int first, int end) {
            for (int column = first; column < end; ++column)
                if (meritOf({column, row}) > meritOf(deepest))
                    deepest = {column, row};
        });
        lakeMiddles_.emplace_back(static_cast<int>(i), sampling.centreOf(deepest));
    }
}

void ParkGround::shapePaving(const ParkPlan& plan) {
    for (const Region& region : plan.regions) {
        if (region.terrain != Terrain::Paved)
            continue;
        addPolygon(plazas_, region.shape);
        for (const double turn : {0, 90}) {
            addHatching(joints_, region.shape, grainOf(region.shape) + turn, jointMetres);
            addHatching(bands_, region.shape, grainOf(region.shape) + turn, jointsPerBand * jointMetres);
        }
    }
    for (const Panel& panel : panelsOf(plan))
        addPolygon(panel.bed ? beds_ : lawnPanels_, panel.shape);
    paving_ = pathOf(pavingOf(plan));
    for (const Path& path : plan.paths)
        if (path.steps)
            addTreads(treads_, path);
    spots_ = plan.spots;
}

void ParkGround::paintSoil(const PlanCanvas& canvas) const {
    QPainter& painter = canvas.painter;
    const OnGround onGround(canvas);
    const Season season = canvas.look.season;
    if (smoothed_)
        for (const double pixels : {13.0, 8.0, 4.0})
            painter.strokePath(site_.translated(1 / canvas.camera.scale, -1.5 / canvas.camera.scale),
                               canvas.pen(faded(ink::shadow, 0.03), pixels));
    painter.fillPath(site_, coverColour(Terrain::Land, Attribute::Open, season));
    for (const Terrain terrain : allOf<Terrain>()) {
        const bool drawnLater = smoothed_ && (terrain == Terrain::Water || terrain == Terrain::Paved);
        for (const Attribute attribute : allOf<Attribute>())
            if (!drawnLater && !covers_[terrain][attribute].isEmpty())
                painter.fillPath(covers_[terrain][attribute], coverColour(terrain, attribute, season));
    }
    if (canvas.camera.scale > tussocksFromScale && canvas.shows(PlanLayer::Planting))
        painter.strokePath(
            tussocks_, canvas.faintPen(QRgb{0x7f8a45}, 0.5, coverColour(Terrain::Land, Attribute::Grass, season), 0.6));
}

void ParkGround::paintWater(const PlanCanvas& canvas) const {
    constexpr double bankMetres = 1.1;
    if (lakes_.isEmpty())
        return;
    QPainter& painter = canvas.painter;
    const OnGround onGround(canvas);
    painter.strokePath(lakes_, canvas.pen(ink::bank, 0, 2 * bankMetres));
    const QColor shallows = waterColour(0, canvas.look.season);
    painter.fillPath(lakes_, shallows);
    for (std::size_t band = 0; band < depths_.size(); ++band)
        if (!depths_[band].isEmpty())
            painter.fillPath(depths_[band],
                             waterColour(static_cast<double>(band + 1) / depthBands, canvas.look.season));
    painter.strokePath(depths_[0], canvas.faintPen(Qt::white, 0.4, shallows, 0.7));
    painter.strokePath(depths_[2], canvas.faintPen(Qt::white, 0.2, shallows, 0.7));
    painter.strokePath(lakes_, canvas.pen(ink::shore, 0.95, 0.15));
}

void ParkGround::paintPaving(const PlanCanvas& canvas) const {
    QPainter& painter = canvas.painter;
    const OnGround onGround(canvas);
    const QPen kerb = canvas.pen(ink::pathEdge, 0.8, 0.12);
    painter.fillPath(plazas_, ink::plaza);
    if (jointMetres * canvas.camera.scale > finestPixels)
        painter.strokePath(joints_, canvas.faintPen(ink::pathEdge, 0.22, ink::plaza, 0.5));
    QPen band = canvas.pen(faded(ink::pathEdge, 0.2), 0.6, 0.6);
    band.setCapStyle(Qt::FlatCap);
    painter.strokePath(bands_, band);
    painter.strokePath(plazas_, kerb);
    painter.setPen(kerb);
    painter.setBrush(coverColour(Terrain::Land, Attribute::Open, canvas.look.season));
    painter.drawPath(lawnPanels_);
    painter.setBrush(ink::bed);
    painter.drawPath(beds_);
    if (canvas.shows(PlanLayer::Paths))
        paintPaths(canvas);
}

void ParkGround::paintPaths(const PlanCanvas& canvas) const {
    QPainter& painter = canvas.painter;
    painter.setBrush(ink::path);
    painter.drawPath(paving_);
    painter.strokePath(treads_,
                       canvas.faintPen(ink::pathEdge, std::min(0.9, 0.35 * canvas.camera.scale), ink::path, 0.7));
    const Symbol terrace = spotSymbol();
    for (const Spot& spot : spots_)
        paintSymbol(painter, terrace, toQPoint(spot.position), spot.radius, 0.6 / canvas.camera.scale, true);
}

void ParkGround::paintPathsThroughCrowns(const PlanCanvas& canvas) const {
    const OnGround onGround(canvas);
    canvas.painter.fillPath(paving_, faded(ink::path, 0.36));
}

} // namespace greensward::ui
