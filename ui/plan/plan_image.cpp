#include "ui/plan/plan_image.h"

#include "ui/plan/plan_colours.h"
#include "ui/plan/plan_key.h"
#include "ui/plan/plan_painter.h"

#include <algorithm>

namespace greensward::ui {
namespace {

/// Larger pictures are this one enlarged, so that lettering and line weights keep their proportion.
constexpr QSizeF usualSize{1280, 900};
constexpr QSizeF smallestKeyed{360, 280};
constexpr double marginPixels = 30;

QImage blankImage(QSize size, const QColor& colour) {
    QImage image(size, QImage::Format_ARGB32_Premultiplied);
    if (image.isNull())
        throw InputError(
            QString("A picture of %1×%2 pixels cannot be made").arg(size.width()).arg(size.height()).toStdString());
    image.fill(colour);
    return image;
}

} // namespace

QImage planImage(const Design& design, QSize size, const PlanLook& look, const Progress& progress) {
    QImage image = blankImage(size, surroundColour(look.dark));
    const double density =
        std::max(1.0, std::min(size.width() / usualSize.width(), size.height() / usualSize.height()));
    const QRectF page({0, 0}, QSizeF(size) / density);
    const bool roomy = page.width() >= smallestKeyed.width() && page.height() >= smallestKeyed.height();
    const double margin = roomy ? marginPixels : 0.03 * std::min(page.width(), page.height());
    const KeyLayout layout = layOutKey(page, design.frame().extent(), margin, roomy ? look.layers : PlanLayers{});
    const PlanCamera camera = PlanCamera::fitting(design.frame().extent(), layout.plan, page.size());

    QPainter painter(&image);
    painter.scale(density, density);
    PlanPainter().paint({painter, camera, look, density, false, progress}, design);
    paintKey(painter, layout, legendOf(design, look), camera.scale, look);
    painter.end();
    return image.convertToFormat(QImage::Format_RGB32);
}

QImage planThumbnail(const Design& design, QSize size, const Progress& progress) {
    // Drawn at twice the size and reduced, because its lines and plants are finer than a pixel.
    constexpr int oversampling = 2;
    QImage image = blankImage(size * oversampling, Qt::transparent);
    PlanLook look;
    look.layers[PlanLayer::Labels] = look.layers[PlanLayer::Contours] = false;
    QPainter painter(&image);
    const PlanCamera camera =
        PlanCamera::fitting(design.frame().extent(), image.rect().adjusted(2, 2, -2, -2), image.size());
    PlanPainter().paint({painter, camera, look, 1, false, progress}, design);
    painter.end();
    return image.scaled(size, Qt::IgnoreAspectRatio, Qt::SmoothTransformation);
}

} // namespace greensward::ui
