#include "ui/plan/plan_camera.h"

#include <algorithm>

namespace greensward::ui {

PlanCamera PlanCamera::fitting(Point extent, const QRectF& area, QSizeF size) {
    return centring(extent, area, size,
                    std::min(std::max(area.width(), 1.0) / extent.x, std::max(area.height(), 1.0) / extent.y));
}

PlanCamera PlanCamera::centring(Point extent, const QRectF& area, QSizeF size, double scale) {
    const Point offset(size.width() / 2 - area.center().x(), area.center().y() - size.height() / 2);
    return {extent * 0.5 + offset / scale, scale, size};
}

QPointF PlanCamera::toPicture(Point ground) const {
    return {size.width() / 2 + (ground.x - centre.x) * scale, size.height() / 2 - (ground.y - centre.y) * scale};
}

QRectF PlanCamera::toPicture(const Box& ground) const {
    return QRectF(toPicture(ground.low), toPicture(ground.high)).normalized();
}

Point PlanCamera::toGround(QPointF position) const {
    return centre + Point(position.x() - size.width() / 2, size.height() / 2 - position.y()) / scale;
}

QTransform PlanCamera::transform() const {
    const QPointF origin = toPicture(Point(0));
    return {scale, 0, 0, -scale, origin.x(), origin.y()};
}

Box PlanCamera::visible() const {
    return {toGround({0, size.height()}), toGround({size.width(), 0})};
}

} // namespace greensward::ui
