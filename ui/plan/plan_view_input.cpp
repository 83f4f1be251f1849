#include "ui/common/convert.h"
#include "ui/plan/plan_view_state.h"

#include <QApplication>
#include <QKeyEvent>
#include <QMouseEvent>
#include <algorithm>
#include <cmath>

namespace greensward::ui {
namespace {

constexpr double grabPixels = 14;
constexpr double keyPanPixels = 60;
constexpr double leastCursorStepPixels = 8;
constexpr double zoomPerNotch = 1.25;
constexpr double notchEighthsOfDegree = 120;

std::optional<QPointF> directionOfKey(int key) {
    switch (key) {
    case Qt::Key_Left:
        return QPointF(-1, 0);
    case Qt::Key_Right:
        return QPointF(1, 0);
    case Qt::Key_Up:
        return QPointF(0, -1);
    case Qt::Key_Down:
        return QPointF(0, 1);
    default:
        return std::nullopt;
    }
}

std::optional<PlanTool> toolOfKey(int key) {
    constexpr std::array keys{Qt::Key_V, Qt::Key_T, Qt::Key_P, Qt::Key_L, Qt::Key_E};
    const auto* found = std::find(keys.begin(), keys.end(), key);
    return found != keys.end() ? std::optional(static_cast<PlanTool>(found - keys.begin())) : std::nullopt;
}

std::optional<Point> positionOf(const Design& design, Selection marker) {
    const auto index = static_cast<std::size_t>(marker.index);
    if (design.plan && marker.kind == Selection::Kind::Entrance && index < design.plan->entrances.size())
        return design.plan->entrances[index].position;
    if (design.plan && marker.kind == Selection::Kind::Spot && index < design.plan->spots.size())
        return design.plan->spots[index].position;
    return std::nullopt;
}

} // namespace

Selection PlanView::State::markerAt(QPointF position) const {
    if (!shot.design || !shot.design->plan)
        return {};
    const ParkPlan& plan = *shot.design->plan;
    const Point point = shot.camera.toGround(position);
    const double reach = grabPixels / shot.camera.scale;
    for (std::size_t i = 0; i < plan.entrances.size(); ++i)
        if (glm::distance(point, plan.entrances[i].position) <= reach)
            return {Selection::Kind::Entrance, static_cast<int>(i)};
    for (std::size_t i = 0; i < plan.spots.size(); ++i)
        if (glm::distance(point, plan.spots[i].position) <= std::max(plan.spots[i].radius, reach / 2))
            return {Selection::Kind::Spot, static_cast<int>(i)};
    return {};
}

void PlanView::State::showReadOut(const QString& text) {
    if (text == readOut)
        return;
    readOut = text;
    view.update();
    emit view.hovered(text);
}

void PlanView::State::pointAt(std::optional<QPointF> position) {
    pointer = position;
    view.update();
    Selection under = position ? markerAt(*position) : Selection{};
    if (brush.tool == PlanTool::Select)
        view.setCursor(canEdit() && !under.empty() ? Qt::SizeAllCursor : Qt::ArrowCursor);
    if (under.empty() && position && shot.design && !layout().key.contains(*position))
        under = pick(*shot.design, shot.camera.toGround(*position));
    if (under.empty()) {
        describer.cancel();
        showReadOut({});
    } else if (under != hovered) {
        describer.run(
            [design = shot.design, under](const Job& job) { return summaryOf(describe(*design, under, job)); },
            [this](const std::string& text) { showReadOut(toQString(text).simplified()); });
    }
    hovered = under;
}

void PlanView::State::choose(Selection selection) {
    if (selection == shot.selection)
        return;
    view.setSelection(selection);
    emit view.selectionChanged(selection);
}

void PlanView::State::selectAt(QPointF position) {
    const Selection marker = markerAt(position);
    if (shot.design)
        choose(marker.empty() ? pick(*shot.design, shot.camera.toGround(position)) : marker);
}

void PlanView::State::commit(const PinEdit& edit) {
    if (edit.pins == pins)
        return;
    view.setPins(edit.pins);
    emit view.pinsEdited(edit.pins, edit.action);
}

bool PlanView::State::handleArrow(QPointF direction, Qt::KeyboardModifiers modifiers) {
    const double cell = shot.design->frame().cellMetres.x;
    if (modifiers.testFlag(Qt::ControlModifier)) {
        const std::optional<Point> from = positionOf(*shot.design, shot.selection);
        if (!from || !canEdit())
            return false;
        commit(PlanGesture(shot.design, {}, *from + Point(direction.x(), -direction.y()) * cell, shot.selection)
                   .appliedTo(pins));
    } else if (modifiers.testFlag(Qt::ShiftModifier)) {
        const QRectF area(view.rect());
        const QPointF to = pointer.value_or(area.center()) +
                           direction * std::clamp(cell * shot.camera.scale, leastCursorStepPixels, keyPanPixels);
        pointerByKeyboard = true;
        pointAt(area.contains(to) ? to : pointer.value_or(area.center()));
    } else {
        panBy(-direction * keyPanPixels);
        pointAt(pointer);
    }
    return true;
}

bool PlanView::State::handleCommand(int key) {
    if (key == Qt::Key_Plus || key == Qt::Key_Equal) {
        view.zoomIn();
    } else if (key == Qt::Key_Minus) {
        view.zoomOut();
    } else if (key == Qt::Key_0 || key == Qt::Key_Home) {
        view.zoomToFit();
    } else if (key == Qt::Key_Return || key == Qt::Key_Enter || key == Qt::Key_Space) {
        const QPointF at = pointer.value_or(QRectF(view.rect()).center());
        if (brush.tool == PlanTool::Select)
            selectAt(at);
        else
            commit(PlanGesture(shot.design, brush, shot.camera.toGround(at)).appliedTo(pins));
    } else if (key == Qt::Key_Escape && gesture) {
        gesture.reset();
        press.reset();
        view.update();
    } else if (key == Qt::Key_Escape && brush.tool != PlanTool::Select) {
        view.setTool(PlanTool::Select);
    } else if (key == Qt::Key_Escape && !shot.selection.empty()) {
        choose({});
    } else if (const std::optional<PlanTool> tool = toolOfKey(key); tool && canEdit()) {
        view.setTool(*tool);
    } else {
        return false;
    }
    return true;
}

bool PlanView::event(QEvent* event) {
    switch (event->type()) {
    case QEvent::Show:
    case QEvent::PaletteChange:
        if (state_) {
            state_->reflectControls();
            state_->refresh();
        }
        break;
    case QEvent::Leave:
        if (!state_->press)
            state_->pointAt(std::nullopt);
        break;
    case QEvent::NativeGesture:
        if (const auto* pinch = static_cast<QNativeGestureEvent*>(event); pinch->gestureType() == Qt::ZoomNativeGesture)
            state_->zoomBy(1 + pinch->value(), pinch->position());
        break;
    default:
        break;
    }
    return QWidget::event(event);
}

void PlanView::mousePressEvent(QMouseEvent* event) {
    State& state = *state_;
    if (state.press && event->buttons() != event->button())
        return;
    state.press = state.pointer = event->position();
    state.dragging = state.pointerByKeyboard = false;
    state.gesture.reset();
    if (event->button() == Qt::LeftButton && state.canEdit()) {
        const bool selecting = state.brush.tool == PlanTool::Select;
        const Selection marker = selecting ? state.markerAt(event->position()) : Selection{};
        if (!selecting || !marker.empty())
            state.gesture.emplace(state.shot.design, state.brush, toGround(event->position()), marker);
    }
    update();
}

void PlanView::mouseMoveEvent(QMouseEvent* event) {
    State& state = *state_;
    state.pointerByKeyboard = false;
    if (!state.press) {
        state.pointAt(event->position());
        return;
    }
    const QPointF from = state.dragging ? state.pointer.value_or(*state.press) : *state.press;
    state.dragging |= (event->position() - *state.press).manhattanLength() >= QApplication::startDragDistance() / 2.0;
    state.pointer = event->position();
    if (state.gesture) {
        state.gesture->extendTo(toGround(event->position()));
        update();
    } else if (state.dragging) {
        setCursor(Qt::ClosedHandCursor);
        state.panBy(event->position() - from);
    }
}

void PlanView::mouseReleaseEvent(QMouseEvent* event) {
    State& state = *state_;
    if (!state.press || event->buttons() != Qt::NoButton)
        return;
    const std::optional<PlanGesture> gesture = std::exchange(state.gesture, std::nullopt);
    state.press.reset();
    if (gesture && (state.dragging || state.brush.tool != PlanTool::Select))
        state.commit(gesture->appliedTo(state.pins));
    else if (!state.dragging && event->button() == Qt::LeftButton)
        state.selectAt(event->position());
    state.reflectControls();
    state.pointAt(event->position());
}

void PlanView::wheelEvent(QWheelEvent* event) {
    state_->zoomBy(std::pow(zoomPerNotch, event->angleDelta().y() / notchEighthsOfDegree), event->position());
}

void PlanView::keyPressEvent(QKeyEvent* event) {
    bool handled = false;
    if (const std::optional<QPointF> direction = directionOfKey(event->key()); direction && design())
        handled = state_->handleArrow(*direction, event->modifiers());
    else if (design() && !event->modifiers().testAnyFlags(Qt::ControlModifier | Qt::AltModifier))
        handled = state_->handleCommand(event->key());
    if (!handled)
        QWidget::keyPressEvent(event);
}

} // namespace greensward::ui
