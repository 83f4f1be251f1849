// What the pointer and the keys do to a `SceneCanvas`.

#include "ui/common/convert.h"
#include "ui/view3d/scene_canvas.h"

#include <QApplication>
#include <QMouseEvent>

namespace greensward::ui {
namespace {

constexpr float keyStep = 0.035F; // Of the picture's size.
constexpr float wheelUnitsPerNotch = 120;
constexpr glm::vec2 middle{0.5F, 0.5F};

glm::vec2 arrowOf(int key) {
    return {(key == Qt::Key_Right ? 1 : 0) - (key == Qt::Key_Left ? 1 : 0),
            (key == Qt::Key_Up ? 1 : 0) - (key == Qt::Key_Down ? 1 : 0)};
}

} // namespace

glm::vec2 SceneCanvas::placeOf(QPointF position) const {
    return {position.x() / width(), 1 - position.y() / height()};
}

Selection SceneCanvas::selectionAt(QPointF position) const {
    const ScenePtr& scene = navigator_.scene();
    if (!scene || scene->design != design_)
        return {};
    const Vec3 ray = navigator_.rayThrough(placeOf(position));
    const std::optional<Vec3> ground = groundHit(*scene->landform, camera().eye, ray);
    const float metres = ground ? glm::distance(*ground, camera().eye) : std::numeric_limits<float>::max();
    if (const std::optional<int> model = structureHit(*design_, camera().eye, ray, metres))
        return {Selection::Kind::Model, *model};
    return ground ? pick(*design_, Point(*ground)) : Selection{};
}

void SceneCanvas::hover(QPointF position) {
    const Selection under = selectionAt(position);
    if (std::exchange(hovering_, under) == under)
        return;
    if (under.empty())
        return leaveEvent(nullptr);
    naming_.run([design = design_, under](const Job& job) { return summaryOf(describe(*design, under, job)); },
                [this](const std::string& text) { emit hovered(toQString(text)); });
}

void SceneCanvas::leaveEvent(QEvent*) {
    hovering_ = {};
    naming_.cancel();
    emit hovered({});
}

void SceneCanvas::mousePressEvent(QMouseEvent* event) {
    pressedAt_ = draggedTo_ = event->position();
    dragged_ = false;
}

void SceneCanvas::mouseMoveEvent(QMouseEvent* event) {
    if (event->buttons() == Qt::NoButton)
        return hover(event->position());
    dragged_ = dragged_ || (event->position() - pressedAt_).manhattanLength() >= QApplication::startDragDistance();
    if (!dragged_)
        return;
    const glm::vec2 from = placeOf(std::exchange(draggedTo_, event->position()));
    if (event->buttons() == Qt::LeftButton && !event->modifiers().testFlag(Qt::ShiftModifier))
        navigator_.turn(placeOf(draggedTo_) - from);
    else
        navigator_.pan(from, placeOf(draggedTo_));
    setCursor(Qt::ClosedHandCursor);
    redraw();
}

void SceneCanvas::mouseReleaseEvent(QMouseEvent* event) {
    unsetCursor();
    if (dragged_ || event->button() != Qt::LeftButton || !hasPicture())
        return;
    setSelection(selectionAt(event->position()));
    emit selectionChanged(selection_);
}

void SceneCanvas::wheelEvent(QWheelEvent* event) {
    navigator_.zoom(placeOf(event->position()), static_cast<float>(event->angleDelta().y()) / wheelUnitsPerNotch);
    redraw();
}

void SceneCanvas::keyPressEvent(QKeyEvent* event) {
    const int key = event->key();
    const glm::vec2 arrow = arrowOf(key);
    if (key == Qt::Key_Home || (key == Qt::Key_Escape && camera().onFoot()))
        showViewpoint(Viewpoint::Aerial);
    else if (key == Qt::Key_Space && hasPicture())
        setWalking(!walkTimer_.isActive());
    else if (key == Qt::Key_Plus || key == Qt::Key_Equal || key == Qt::Key_Minus)
        navigator_.zoom(middle, key == Qt::Key_Minus ? -1 : 1);
    else if (arrow == glm::vec2(0))
        QWidget::keyPressEvent(event);
    else if (event->modifiers().testFlag(Qt::ShiftModifier))
        navigator_.pan(middle, middle - arrow * (2 * keyStep));
    else if (camera().onFoot() && arrow.y != 0)
        navigator_.walk(arrow.y);
    else
        navigator_.turn(-arrow * keyStep);
    redraw();
}

} // namespace greensward::ui
