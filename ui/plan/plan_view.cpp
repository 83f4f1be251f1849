#include "ui/plan/plan_view.h"

#include "ui/plan/mosaic_map.h"
#include "ui/plan/plan_colours.h"
#include "ui/plan/plan_overlay.h"
#include "ui/plan/plan_view_state.h"

#include <algorithm>
#include <glm/common.hpp>

namespace greensward::ui {
namespace {

constexpr double zoomStep = 1.5;
constexpr double furthestOut = 0.5;
constexpr double closestPixelsPerMetre = 40;
constexpr double closestPixelsPerCell = 80;
/// Room round a park for the arrows and names of its entrances.
constexpr double parkMarginPixels = 20;
constexpr double mosaicMarginPixels = 12;

bool isDark(const QPalette& palette) {
    return palette.window().color().lightness() < palette.windowText().color().lightness();
}

} // namespace

KeyLayout PlanView::State::layout() const {
    return layOutKey(QRectF(view.rect()).adjusted(0, PlanControls::heightPixels, 0, 0), shot.design->frame().extent(),
                     shot.design->isPark() ? parkMarginPixels : mosaicMarginPixels, shot.look.layers);
}

PlanCamera PlanView::State::fittedCamera() const {
    if (!shot.design)
        return {.size = view.size()};
    return PlanCamera::fitting(shot.design->frame().extent(), layout().plan, view.size());
}

void PlanView::State::refresh() {
    shot.camera.size = view.size();
    if (fitted)
        shot.camera = fittedCamera();
    shot.density = view.devicePixelRatioF();
    shot.look.dark = isDark(view.palette());
    if (view.isVisible() || !shot.design)
        renderer.want(shot);
    view.update();
}

void PlanView::State::reflectControls() {
    if (!canEdit() && shot.design)
        brush.tool = PlanTool::Select;
    const bool hasPins = pins != Pins{.locked = pins.locked};
    controls->reflect(brush, shot.look.layers, canEdit(), hasPins);
    view.setCursor(brush.tool == PlanTool::Select ? Qt::ArrowCursor : Qt::CrossCursor);
    view.update();
}

void PlanView::State::moveCamera(PlanCamera camera) {
    if (!shot.design)
        return;
    camera.centre = glm::clamp(camera.centre, Point(0), shot.design->frame().extent());
    shot.camera = camera;
    fitted = false;
    refresh();
}

void PlanView::State::zoomBy(double factor, QPointF about) {
    if (!shot.design)
        return;
    const double least = furthestOut * fittedCamera().scale;
    const double most =
        std::max({closestPixelsPerMetre, closestPixelsPerCell / shot.design->frame().cellMetres.x, least});
    PlanCamera camera = shot.camera;
    camera.scale = std::clamp(camera.scale * factor, least, most);
    camera.centre += shot.camera.toGround(about) - camera.toGround(about);
    moveCamera(camera);
}

void PlanView::State::panBy(QPointF pixels) {
    PlanCamera camera = shot.camera;
    camera.centre += Point(-pixels.x(), pixels.y()) / camera.scale;
    moveCamera(camera);
}

PlanView::PlanView(QWidget* parent) : QWidget(parent), state_(std::make_unique<State>(*this)) {
    setObjectName("planView");
    setAccessibleName("Plan");
    setAccessibleDescription("Arrow keys pan, plus and minus zoom, and 0 shows the whole site. Shift with an arrow "
                             "moves the cursor, and Enter uses the tool there.");
    setAttribute(Qt::WA_OpaquePaintEvent);
    setFocusPolicy(Qt::StrongFocus);
    setMouseTracking(true);
    setMinimumSize(240, 200);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
    connect(&state_->renderer, &PlanRenderer::pictureReady, this, [this] {
        update();
        if (state_->renderer.has(state_->shot))
            emit settled();
    });
    connect(state_->controls, &PlanControls::brushSideChosen, this, [this](int cells) {
        state_->brush.side = cells;
        state_->reflectControls();
    });
    connect(state_->controls, &PlanControls::clearPinsChosen, this, [this] {
        state_->commit({{.locked = state_->pins.locked}, "Erase all pins"});
    });
    state_->reflectControls();
}

PlanView::~PlanView() = default;

void PlanView::setDesign(DesignPtr design) {
    PlanShot& shot = state_->shot;
    if (design == shot.design)
        return;
    const bool sameGround = design && shot.design && design->frame().extent() == shot.design->frame().extent();
    shot.selection = sameGround ? carriedOver(shot.selection, *shot.design, *design) : Selection{};
    if (!sameGround) {
        state_->fitted = true;
        state_->gesture.reset();
    }
    shot.design = std::move(design);
    state_->hovered = {};
    state_->reflectControls();
    state_->refresh();
    state_->pointAt(state_->pointer);
}

DesignPtr PlanView::design() const {
    return state_->shot.design;
}

void PlanView::setPins(const Pins& pins) {
    state_->pins = pins;
    state_->reflectControls();
}

void PlanView::setSelection(Selection selection) {
    state_->shot.selection = selection;
    state_->refresh();
}

Selection PlanView::selection() const {
    return state_->shot.selection;
}

void PlanView::setSeason(Season season) {
    state_->shot.look.season = season;
    state_->refresh();
}

void PlanView::setLayers(const PlanLayers& layers) {
    if (layers == state_->shot.look.layers)
        return;
    state_->shot.look.layers = layers;
    state_->reflectControls();
    state_->refresh();
    emit layersChanged();
}

PlanLayers PlanView::layers() const {
    return state_->shot.look.layers;
}

void PlanView::setEditable(bool editable) {
    state_->editable = editable;
    state_->reflectControls();
}

void PlanView::setTool(PlanTool tool) {
    state_->brush.tool = tool;
    state_->reflectControls();
}

PlanTool PlanView::tool() const {
    return state_->brush.tool;
}

void PlanView::setBrush(Terrain terrain) {
    state_->brush.terrain = terrain;
    setTool(PlanTool::PaintTerrain);
}

void PlanView::setBrush(Attribute attribute) {
    state_->brush.attribute = attribute;
    setTool(PlanTool::PaintAttribute);
}

QList<QAction*> PlanView::layerActions() const {
    return state_->controls->layerActions();
}

void PlanView::zoomIn() {
    state_->zoomBy(zoomStep, QRectF(rect()).center());
}

void PlanView::zoomOut() {
    state_->zoomBy(1 / zoomStep, QRectF(rect()).center());
}

void PlanView::zoomToFit() {
    state_->fitted = true;
    state_->refresh();
}

QPointF PlanView::toWidget(Point ground) const {
    return state_->shot.camera.toPicture(ground);
}

Point PlanView::toGround(QPointF position) const {
    return state_->shot.camera.toGround(position);
}

bool PlanView::isSettled() const {
    return !isVisible() || state_->renderer.has(state_->shot);
}

void PlanView::resizeEvent(QResizeEvent*) {
    state_->reflectControls();
    state_->refresh();
}

void PlanView::paintEvent(QPaintEvent*) {
    State& state = *state_;
    const PlanShot& shot = state.shot;
    // A window that moves to a screen of another density is told so only by being painted.
    if (shot.density != devicePixelRatioF())
        state.refresh();
    QPainter painter(this);
    state.renderer.paint(painter, shot);
    if (!shot.design)
        return;
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(letteringColour(shot.look.dark));
    painter.drawText(rect(), Qt::AlignCenter | Qt::TextWordWrap, state.renderer.failure());
    if (state.canEdit()) {
        const Frame& frame = shot.design->frame();
        if (state.brush.strokes() && !shot.look.layers[PlanLayer::Grid])
            paintGridLines({painter, shot.camera, shot.look}, frame);
        if (shot.look.layers[PlanLayer::Pins] || state.brush.tool != PlanTool::Select)
            paintPins(painter, shot.camera, frame, state.pins);
        if (state.gesture && (state.dragging || state.brush.strokes()))
            state.gesture->paint(painter, shot.camera);
        else if (state.pointer && state.brush.strokes())
            PlanGesture(shot.design, state.brush, toGround(*state.pointer)).paint(painter, shot.camera);
    }
    const KeyLayout layout = state.layout();
    painter.fillRect(layout.key.adjusted(0, layout.column ? -PlanControls::heightPixels : 0, 0, 0),
                     faded(surroundColour(shot.look.dark), 0.92));
    paintKey(painter, layout, state.renderer.legend(), shot.camera.scale, shot.look);
    if (state.pointer && state.pointerByKeyboard)
        paintCrosshair(painter, *state.pointer);
    if (state.pointer && !state.press && !state.brush.strokes() && !state.readOut.isEmpty())
        paintReadOut(painter, state.readOut, *state.pointer, QRectF(rect()).adjusted(4, 4, -4, -4));
}

} // namespace greensward::ui
