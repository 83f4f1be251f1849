#include "ui/common/slider_track.h"

#include "core/brief/value_text.h"
#include "ui/common/convert.h"
#include "ui/common/theme.h"

#include <QAccessibleWidget>
#include <QKeyEvent>
#include <QPainter>
#include <algorithm>
#include <cmath>

namespace greensward::ui {
namespace {

constexpr double handleRadius = 6;
constexpr double inset = handleRadius + 3;
constexpr double railY = 9;
constexpr int trackHeight = 22;
constexpr int stepsInAPage = 10;

class AccessibleTrack : public QAccessibleWidget {
public:
    explicit AccessibleTrack(SliderTrack* track) : QAccessibleWidget(track, QAccessible::Slider) {}

    QString text(QAccessible::Text kind) const override {
        return kind == QAccessible::Value ? static_cast<SliderTrack*>(widget())->spoken()
                                          : QAccessibleWidget::text(kind);
    }
};

QAccessibleInterface* accessibleTrack(const QString&, QObject* object) {
    auto* track = qobject_cast<SliderTrack*>(object);
    return track != nullptr ? new AccessibleTrack(track) : nullptr;
}

int stepsFor(int key) {
    switch (key) {
    case Qt::Key_Right:
    case Qt::Key_Up:
        return 1;
    case Qt::Key_Left:
    case Qt::Key_Down:
        return -1;
    case Qt::Key_PageUp:
        return stepsInAPage;
    case Qt::Key_PageDown:
        return -stepsInAPage;
    default:
        return 0;
    }
}

/// A track that reaches `value`, which may have been typed from beyond its ends. It stays as `shown` if it can, so
/// that the handle does not jump.
SliderSpec stretched(SliderSpec spec, const SliderSpec& shown, const Target& value) {
    for (const double end : {value.min, value.max}) {
        if (!std::isfinite(end))
            continue;
        if (end > spec.max)
            spec.max = end <= shown.max ? spec.allowed(shown.max) : spec.stepped(2 * end, 0);
        if (end < spec.min && (end > 0 || !spec.logarithmic))
            spec.min = spec.stepped(end, 0);
    }
    return spec;
}

void stroke(QPainter& painter, double from, double to, double y, const QPen& pen) {
    painter.setPen(pen);
    painter.drawLine(QPointF(from, y), QPointF(to, y));
}

} // namespace

SliderTrack::SliderTrack(QWidget* parent) : QWidget(parent) {
    QAccessible::installFactory(accessibleTrack);
    setFocusPolicy(Qt::StrongFocus);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
}

void SliderTrack::present(const SliderSpec& spec, const SliderState& state) {
    const bool moved = state.target != state_.target;
    state_ = state;
    if (!dragging_)
        spec_ = stretched(spec, spec_, state.target.value_or(state.achieved.value_or(Target{})));
    update();
    if (moved && hasFocus()) {
        QAccessibleValueChangeEvent change(this, spoken());
        QAccessible::updateAccessibility(&change);
    }
}

Target SliderTrack::handles() const {
    if (state_.target)
        return *state_.target;
    return Target::exactly(spec_.fallback.value_or(state_.achieved ? state_.achieved->min : spec_.min));
}

QPoint SliderTrack::pointOf(double value) const {
    return QPointF(xOf(value), railY).toPoint();
}

QString SliderTrack::spoken() const {
    return state_.target ? toQString(valueText(*state_.target, spec_.unit.toStdString())) : tr("not stated");
}

QSize SliderTrack::sizeHint() const {
    return {120, trackHeight};
}

double SliderTrack::xOf(double value) const {
    return inset + spec_.fractionOf(value) * (width() - 2 * inset);
}

double SliderTrack::activeValue() const {
    const double value = active_ == Handle::High ? handles().max : handles().min;
    return std::isfinite(value) ? value : std::clamp(value, spec_.min, spec_.max);
}

void SliderTrack::moveHandle(double value) {
    Target target = dragging_ ? beforeDrag_ : handles();
    const double span = target.max - target.min;
    // A handle pushes the other one ahead of it, and leaves the search a little room between them.
    const int room = spec_.whole ? 0 : 2;
    if (target.single) {
        target = Target::exactly(value);
    } else if (active_ == Handle::Both) {
        const double low = std::min(value, spec_.stepped(spec_.max - span, 0));
        target = Target::between(low, spec_.stepped(low + span, 0));
    } else if (active_ == Handle::Low) {
        target = Target::between(value, std::max(target.max, std::min(value + span, spec_.stepped(value, room))));
    } else {
        target = Target::between(std::min(target.min, std::max(value - span, spec_.stepped(value, -room))), value);
    }
    if (target != state_.target && target.min <= target.max)
        emit proposed(target);
}

void SliderTrack::setDragging(bool dragging) {
    if (std::exchange(dragging_, dragging) == dragging)
        return;
    beforeDrag_ = handles();
    if (dragging)
        return emit dragStarted();
    if (active_ == Handle::Both)
        active_ = Handle::Low;
    emit dragFinished();
}

void SliderTrack::mousePressEvent(QMouseEvent* event) {
    if (event->button() != Qt::LeftButton)
        return event->ignore();
    const double x = event->position().x();
    const Target target = handles();
    active_ = x > (xOf(target.min) + xOf(target.max)) / 2 ? Handle::High : Handle::Low;
    const double offset = xOf(activeValue()) - x;
    const bool onHandle = std::abs(offset) <= handleRadius;
    const bool onBand =
        !onHandle && x > xOf(target.min) && x < xOf(target.max) && std::isfinite(target.max - target.min);
    if (onBand)
        active_ = Handle::Both;
    grip_ = onHandle || onBand ? xOf(activeValue()) - x : 0;
    setDragging(true);
    if (!onHandle && !onBand)
        mouseMoveEvent(event);
    update();
}

void SliderTrack::mouseMoveEvent(QMouseEvent* event) {
    if (dragging_)
        moveHandle(spec_.valueAt((event->position().x() + grip_ - inset) / (width() - 2 * inset)));
}

void SliderTrack::mouseReleaseEvent(QMouseEvent* event) {
    if (event->button() == Qt::LeftButton)
        setDragging(false);
}

void SliderTrack::keyPressEvent(QKeyEvent* event) {
    const int key = event->key();
    if (const int steps = stepsFor(key); steps != 0) {
        // A key that is held down is one drag.
        setDragging(true);
        moveHandle(spec_.stepped(activeValue(), steps));
    } else if (key == Qt::Key_Home || key == Qt::Key_End) {
        moveHandle(key == Qt::Key_Home ? spec_.min : spec_.max);
    } else if ((key == Qt::Key_Delete || key == Qt::Key_Backspace) && spec_.optional) {
        emit proposed(std::nullopt);
    } else {
        QWidget::keyPressEvent(event);
    }
}

void SliderTrack::keyReleaseEvent(QKeyEvent* event) {
    if (stepsFor(event->key()) != 0 && !event->isAutoRepeat())
        setDragging(false);
}

void SliderTrack::wheelEvent(QWheelEvent* event) {
    if (!hasFocus())
        return event->ignore();
    wheelRemainder_ += event->angleDelta().y();
    const int steps = wheelRemainder_ / QWheelEvent::DefaultDeltasPerStep;
    wheelRemainder_ %= QWheelEvent::DefaultDeltasPerStep;
    if (steps != 0)
        moveHandle(spec_.stepped(activeValue(), steps));
}

void SliderTrack::focusInEvent(QFocusEvent* event) {
    if (event->reason() == Qt::TabFocusReason || event->reason() == Qt::BacktabFocusReason)
        active_ = event->reason() == Qt::TabFocusReason ? Handle::Low : Handle::High;
    update();
}

void SliderTrack::focusOutEvent(QFocusEvent*) {
    setDragging(false);
    update();
}

void SliderTrack::hideEvent(QHideEvent*) {
    setDragging(false);
}

bool SliderTrack::focusNextPrevChild(bool next) {
    const Handle wanted = next ? Handle::High : Handle::Low;
    if (handles().single || active_ == wanted)
        return QWidget::focusNextPrevChild(next);
    active_ = wanted;
    update();
    return true;
}

void SliderTrack::paintEvent(QPaintEvent*) {
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setOpacity(isEnabled() ? 1 : 0.45);
    paintRail(painter);
    paintAchieved(painter);
    const Target target = handles();
    paintHandle(painter, target.min, target.single || active_ != Handle::High);
    if (!target.single)
        paintHandle(painter, target.max, active_ != Handle::Low);
}

void SliderTrack::paintRail(QPainter& painter) const {
    const Theme& colours = theme();
    const Target open = state_.attainable.value_or(Target{});
    if (state_.attainable)
        stroke(painter, inset, width() - inset, railY, QPen(colours.border, 2, Qt::DotLine, Qt::FlatCap));
    stroke(painter, xOf(open.min), xOf(open.max), railY,
           QPen(state_.attainable ? colours.border : colours.line, 4, Qt::SolidLine, Qt::RoundCap));
    if (const std::optional<Target>& target = state_.target)
        stroke(painter, target->single ? xOf(std::min(open.min, target->min)) : xOf(target->min), xOf(target->max),
               railY, QPen(state_.faulty ? colours.missed : colours.accent, 4, Qt::SolidLine, Qt::RoundCap));
}

void SliderTrack::paintHandle(QPainter& painter, double value, bool active) const {
    const Theme& colours = theme();
    const QPointF centre(xOf(value), railY);
    const QColor stated = state_.faulty ? colours.missed : colours.accent;
    if (active && hasFocus()) {
        QColor halo = stated;
        halo.setAlphaF(0.25F);
        painter.setPen(Qt::NoPen);
        painter.setBrush(halo);
        painter.drawEllipse(centre, inset, inset);
    }
    const double radius = state_.target ? handleRadius - 0.5 : handleRadius - 1.5;
    painter.setPen(state_.target ? QPen(stated, 2) : QPen(colours.faint, 1.2));
    painter.setBrush(colours.field);
    painter.drawEllipse(centre, radius, radius);
}

void SliderTrack::paintAchieved(QPainter& painter) const {
    if (!state_.achieved)
        return;
    const QColor colour = state_.met ? theme().muted : theme().missed;
    const double from = xOf(state_.achieved->min);
    const double to = xOf(state_.achieved->max);
    constexpr double base = trackHeight - 0.5;
    stroke(painter, from, to, base - 0.5, QPen(colour, 1));
    painter.setPen(Qt::NoPen);
    painter.setBrush(colour);
    for (const double x : {from, to})
        painter.drawPolygon(QPolygonF({{x, base - 5}, {x + 3.5, base}, {x - 3.5, base}}));
}

} // namespace greensward::ui
