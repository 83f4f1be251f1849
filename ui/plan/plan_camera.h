#pragma once

#include "core/base/geometry.h"

#include <QRectF>
#include <QTransform>

namespace greensward::ui {

/// Which part of the ground a picture shows, north up. Pixels are logical ones.
struct PlanCamera {
    Point centre{0};
    double scale = 1; ///< Pixels a metre.
    QSizeF size;

    /// The camera of a picture of `size` that shows all of `extent` within `area`.
    static PlanCamera fitting(Point extent, const QRectF& area, QSizeF size);
    /// The same at a given scale.
    static PlanCamera centring(Point extent, const QRectF& area, QSizeF size, double scale);

    QPointF toPicture(Point ground) const;
    QRectF toPicture(const Box& ground) const;
    Point toGround(QPointF position) const;
    /// From the ground to the picture.
    QTransform transform() const;
    Box visible() const;

    bool operator==(const PlanCamera&) const = default;
};

} // namespace greensward::ui
