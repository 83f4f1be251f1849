#include "ui/plan/structure_layer.h"

#include "core/design/catalogue.h"
#include "core/planting/patterns.h"
#include "core/scene/paving.h"
#include "ui/common/convert.h"
#include "ui/plan/plan_colours.h"

#include <algorithm>

namespace greensward::ui {
namespace {

constexpr Point shadowPerMetre{0.2, -0.23};
constexpr QColor timber{0xc9, 0xa5, 0x74};
constexpr QColor stone{0xee, 0xe9, 0xdc};

QPainterPath ringPath(std::span<const Point> ring) {
    QPainterPath path;
    addRing(path, ring);
    return path;
}

void draw(const PlanCanvas& canvas, std::span<const Point> ring, const QColor& fill, double linePixels = 0.7) {
    canvas.painter.setBrush(fill);
    canvas.painter.setPen(canvas.pen(lit(fill, -0.6), linePixels));
    canvas.painter.drawPath(ringPath(ring));
}

/// The ground that an outline sweeps on its way to where the shadow of its top falls.
void addShadow(QPainterPath& path, const Ring& outline, double height) {
    const Point fall = shadowPerMetre * height;
    Ring swept;
    const auto trails = [&](std::size_t i) { return cross(outline[(i + 1) % outline.size()] - outline[i], fall) < 0; };
    for (std::size_t i = 0; i < outline.size(); ++i) {
        const bool before = trails((i + outline.size() - 1) % outline.size());
        swept.push_back(outline[i] + (before ? fall : Point(0)));
        if (trails(i) != before)
            swept.push_back(outline[i] + (before ? Point(0) : fall));
    }
    path.setFillRule(Qt::WindingFill);
    addRing(path, swept);
}

void castShadow(const PlanCanvas& canvas, const Ring& outline, double height) {
    QPainterPath path;
    addShadow(path, outline, height);
    canvas.painter.fillPath(path, faded(ink::shadow, 0.3));
}

Ring regularRing(const Model& model, int sides, double share) {
    Ring ring;
    for (int i = 0; i < sides; ++i)
        ring.push_back(model.position() + directionOf(model.rotation + 360.0 * (i + 0.5) / sides) *
                                              (share * std::min(model.length, model.width) / 2));
    return ring;
}

/// The slopes that rise from each side of `eaves` to the matching side of `top`, each lit as it faces.
void paintSlopes(const PlanCanvas& canvas, const Ring& eaves, const Ring& top, const QColor& colour) {
    constexpr double ribMetres = 0.8;
    for (std::size_t i = 0; i < eaves.size(); ++i) {
        const std::size_t j = (i + 1) % eaves.size();
        const Point inward = leftOf(unit(eaves[j] - eaves[i]));
        const double light = -glm::dot(inward, towardsLight);
        const QColor fill = light > 0 ? blend(colour, Qt::white, 0.34 * light) : lit(colour, 0.3 * light);
        const Ring slope{eaves[i], eaves[j], top[j], top[i]};
        draw(canvas, slope, fill, 0.6);
        if (ribMetres * canvas.camera.scale < 2.5)
            continue;
        QPainterPath ribs;
        const double rise = glm::dot(top[i] - eaves[i], inward);
        const double hip = std::max(glm::dot(top[i] - eaves[i], unit(eaves[j] - eaves[i])), 1e-6);
        const double length = glm::distance(eaves[i], eaves[j]);
        for (const Station& station : stationsAlong(std::array{eaves[i], eaves[j]}, ribMetres, ribMetres / 2)) {
            const double reach = rise * std::min({station.along / hip, (length - station.along) / hip, 1.0});
            addLine(ribs, std::array{station.position, station.position + inward * reach});
        }
        canvas.painter.strokePath(ribs, canvas.pen(faded(ink::shadow, 0.2), 0.5));
    }
}

void paintHippedRoof(const PlanCanvas& canvas, const Model& model, const QColor& colour, double flatShare) {
    const double run = std::min(model.length, model.width) * (1 - flatShare);
    const Ring top = rectangle(model.position(), model.rotation, model.length - run, model.width - run);
    castShadow(canvas, footprintOf(model), model.height);
    paintSlopes(canvas, footprintOf(model), top, colour);
    draw(canvas, top, model.kind == ModelKind::Orangery ? QColor(0xc5, 0xdb, 0xdf) : blend(colour, Qt::white, 0.5));
}

void paintRoof(const PlanCanvas& canvas, const Model& model) {
    const QColor colour = blend(toQColor(catalogueEntry(model.kind).accent), Qt::white, 0.14);
    if (model.kind == ModelKind::Hall || model.kind == ModelKind::Gate || model.kind == ModelKind::Orangery) {
        paintHippedRoof(canvas, model, colour, model.kind == ModelKind::Orangery ? 0.36 : 0.05);
        return;
    }
    const int sides = model.kind == ModelKind::Rotunda ? 16 : model.kind == ModelKind::Pavilion ? 6 : 4;
    // A lookout's square roof reaches the corners of its footprint.
    const Ring eaves =
        model.kind == ModelKind::Lookout ? regularRing(model, sides, 1.36) : regularRing(model, sides, 1);
    const Ring peak = regularRing(model, sides, 0.1);
    castShadow(canvas, eaves, model.height);
    if (model.kind == ModelKind::Rotunda)
        draw(canvas, regularRing(model, 2 * sides, 1), stone);
    else
        paintSlopes(canvas, eaves, peak, colour);
    if (model.kind == ModelKind::Lookout)
        castShadow(canvas, regularRing(model, sides, 0.8), 1.5);
    if (model.kind != ModelKind::Pavilion)
        paintSlopes(canvas, regularRing(model, sides, 0.8), peak, colour);
    draw(canvas, regularRing(model, 12, 0.13), QColor(0xd9, 0xb8, 0x62));
}

void paintBridge(const PlanCanvas& canvas, const Model& model) {
    constexpr double plankMetres = 0.8;
    constexpr double parapetMetres = 0.35;
    const Ring deck = footprintOf(model);
    castShadow(canvas, deck, 4);
    const QColor material = isStoneBridge(model) ? lit(stone, -0.12) : timber;
    draw(canvas, deck, blend(material, ink::path, 0.6), 0.5);
    const Point half = directionOf(model.rotation) * (model.length / 2.0);
    const Point aside = leftOf(directionOf(model.rotation)) * (model.width / 2 - parapetMetres / 2);
    QPainterPath planks;
    for (const Station& station : stationsAlong(std::array{model.position() - half, model.position() + half},
                                                std::max(plankMetres, 2.5 / canvas.camera.scale), 0.3))
        addLine(planks, std::array{station.position - aside, station.position + aside});
    canvas.painter.strokePath(planks, canvas.pen(faded(lit(material, -0.4), 0.35), 0.6));
    for (const Point side : {aside, -aside})
        draw(canvas, rectangle(model.position() + side, model.rotation, model.length, parapetMetres), material, 0.3);
}

void paintOrnament(const PlanCanvas& canvas, const Model& model) {
    if (model.kind == ModelKind::Bench) {
        draw(canvas, footprintOf(model), lit(timber, -0.15), 0.45);
    } else if (model.kind == ModelKind::Lamp) {
        draw(canvas, circle(model.position(), 0.7 * model.length, 8), QColor(0x77, 0x76, 0x66), 0.4);
    } else if (model.kind == ModelKind::Statue) {
        castShadow(canvas, footprintOf(model), model.height);
        draw(canvas, footprintOf(model), stone);
        draw(canvas, regularRing(model, 10, 0.6), toQColor(catalogueEntry(model.kind).accent), 0.4);
    } else if (model.kind == ModelKind::Fountain) {
        draw(canvas, regularRing(model, 32, 1.7), ink::path, 0.35);
        draw(canvas, regularRing(model, 32, 1), stone);
        draw(canvas, regularRing(model, 32, 0.84), waterColour(0.55, canvas.look.season), 0.5);
        draw(canvas, regularRing(model, 16, 0.26), Qt::white, 0.3);
    }
}

/// Draws all the walls or hedges as one line, so that their joints do not show.
void paintRuns(const PlanCanvas& canvas, std::span<const Model> models, ModelKind kind, const QColor& colour,
               double leastPixels) {
    constexpr double jointMetres = 0.02;
    QPainterPath shadows;
    QPainterPath runs;
    const Box visible = canvas.camera.visible();
    for (const Model& model : models) {
        if (model.kind != kind || !visible.grown(model.length).contains(model.position()))
            continue;
        addShadow(shadows, footprintOf(model), model.height);
        const Point half = directionOf(model.rotation) * (model.length / 2.0);
        const QPointF start = toQPoint(model.position() - half);
        if (runs.isEmpty() || (start - runs.currentPosition()).manhattanLength() > jointMetres)
            runs.moveTo(start);
        runs.lineTo(toQPoint(model.position() + half));
    }
    if (runs.isEmpty())
        return;
    canvas.painter.fillPath(shadows, faded(ink::shadow, 0.18));
    const double width = catalogueEntry(kind).width;
    canvas.painter.strokePath(runs, canvas.pen(lit(colour, -0.45), leastPixels, width));
    canvas.painter.strokePath(runs, canvas.pen(colour, 0, 0.6 * width));
}

} // namespace

void paintHedges(const PlanCanvas& canvas, std::span<const Model> models) {
    const OnGround onGround(canvas);
    paintRuns(canvas, models, ModelKind::Hedge, lit(plantColour(ModelKind::Hedge, canvas.look.season), 0.1), 1);
}

void paintLowStructures(const PlanCanvas& canvas, std::span<const Model> models) {
    constexpr double furnishedFromScale = 1.3;
    const OnGround onGround(canvas);
    const Box visible = canvas.camera.visible();
    for (const Model& model : models) {
        const Category category = categoryOf(model.kind);
        if (category < Category::Building || !visible.grown(model.length + model.width).contains(model.position()))
            continue;
        if (category == Category::Bridge && canvas.shows(PlanLayer::Paths))
            paintBridge(canvas, model);
        else if (canvas.shows(PlanLayer::Structures) &&
                 (category != Category::Furniture || canvas.camera.scale > furnishedFromScale))
            paintOrnament(canvas, model);
    }
    if (canvas.shows(PlanLayer::Structures))
        paintRuns(canvas, models, ModelKind::Wall, QColor(0x77, 0x72, 0x66), 1.6);
}

void paintRoofs(const PlanCanvas& canvas, std::span<const Model> models) {
    const OnGround onGround(canvas);
    for (const Model& model : models)
        if (categoryOf(model.kind) == Category::Building || model.kind == ModelKind::Gate)
            paintRoof(canvas, model);
}

} // namespace greensward::ui
