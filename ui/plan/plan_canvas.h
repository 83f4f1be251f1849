#pragma once

#include "core/base/progress.h"
#include "core/design/design.h"
#include "ui/plan/plan_camera.h"
#include "ui/plan/plan_layers.h"

#include <QPainter>
#include <QPainterPath>

namespace greensward::ui {

/// The light comes from the north-west, as on every map, or hills would read as hollows.
inline constexpr Point towardsLight{-0.66, 0.75};

/// How a plan is to look, wherever it is drawn.
struct PlanLook {
    PlanLayers layers = defaultPlanLayers();
    Season season = Season::Summer;
    bool dark = false; ///< The surround.

    bool operator==(const PlanLook&) const = default;
};

/// Where a plan is being drawn. The painter is in the camera's pixels between calls. Nothing drawn on it relies on
/// clipping or on textured brushes, which Qt does not write to SVG.
struct PlanCanvas {
    QPainter& painter;
    PlanCamera camera;
    PlanLook look;
    /// Samples a pixel for whatever has to be a raster.
    double density = 1;
    /// PDF or SVG, on which symbols are paths and not sprites.
    bool vector = false;
    Progress progress;

    bool shows(PlanLayer layer) const { return look.layers[layer]; }
    /// For drawing on the ground: a line `pixels` wide, or `metres` when that is more.
    QPen pen(const QColor& colour, double pixels, double metres = 0) const;
    /// A translucent line `pixels` wide. Qt writes those to a PDF as filled outlines, which take ten times the room, so
    /// on paper it is opaque instead: thinner, and mixed with `under`, the usual colour beneath it.
    QPen faintPen(const QColor& colour, double opacity, const QColor& under, double pixels) const;
    /// Stretches a north-up raster over a part of the ground.
    void drawRaster(const QImage& image, const Box& ground) const;
};

/// While it lives the painter draws in metres, with y north.
class OnGround {
public:
    OnGround(QPainter& painter, const PlanCamera& camera);
    explicit OnGround(const PlanCanvas& canvas) : OnGround(canvas.painter, canvas.camera) {}
    ~OnGround() { painter_.restore(); }
    OnGround(const OnGround&) = delete;
    OnGround& operator=(const OnGround&) = delete;

private:
    QPainter& painter_;
};

/// While it lives the painter draws in the device's own dots. On a sheet, paths that have been `rounded` to them take
/// few digits, which makes a file of thousands of crowns far smaller.
class InDots {
public:
    explicit InDots(QPainter& painter);
    ~InDots() { painter_.setTransform(toDots_); }
    InDots(const InDots&) = delete;
    InDots& operator=(const InDots&) = delete;

    /// These take the units that the painter had before.
    QPainterPath rounded(const QPainterPath& path) const;
    double length(double units) const;

private:
    QPainter& painter_;
    QTransform toDots_;
};

inline QPointF toQPoint(Point point) {
    return {point.x, point.y};
}

void addLine(QPainterPath& path, std::span<const Point> line);
void addRing(QPainterPath& path, std::span<const Point> ring);
void addPolygon(QPainterPath& path, const Polygon& polygon);
QPainterPath pathOf(std::span<const Polygon> polygons);

/// The plan's lettering, at a size in pixels.
QFont planFont(int pixels, QFont::Weight weight = QFont::Normal);

} // namespace greensward::ui
