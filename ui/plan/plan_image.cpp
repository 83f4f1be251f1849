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
constexpr double columnPixels = 150;

QImage blankImage(QSize size, const QColor& colour) {
    QImage image(size, QImage::Format_ARGB32_Premultiplied);
    if (image.isNull())
        throw InputError(
            QString("A picture of %1×%2 pixels cannot be made").arg(size.width()).arg(size.height()).toStdString());
    image.fill(colour);
    return image;
}

void paintKeyColumn(QPainter& painter, QRectF column, const Legend& legend, double scale, const PlanLook& look) {
    constexpr double footPixels = 92;
    constexpr double gapPixels = 14;
    const QColor lettering = letteringColour(look.dark);
    if (look.layers[PlanLayer::Scale]) {
        column.setBottom(column.bottom() - footPixels);
        paintNorthArrow(painter, {column.left(), column.bottom() + 8, 24, 44}, lettering);
        paintScaleBar(painter, {column.left() + 3, column.bottom() + 64, column.width() + 12, 30}, scale, lettering, 11);
    }
    const auto rows = static_cast<double>(legend.ground.size() + legend.trees.size());
    const LegendStyle style{lettering, 12, std::clamp((column.height() - gapPixels) / (rows + 1), 16.0, 26.0), 1};
    for (const auto* entries : {&legend.ground, &legend.trees})
        if (look.layers[PlanLayer::Legend] && column.height() >= style.rowPixels)
            column.setTop(column.top() + paintLegend(painter, *entries, column, style) + gapPixels);
}

} // namespace

QImage planImage(const Design& design, QSize size, const PlanImageOptions& options, const Progress& progress) {
    const PlanLook look{options.layers, options.season, options.dark};
    QImage image = blankImage(size, surroundColour(look.dark));
    const double density =
        std::max(1.0, std::min(size.width() / usualSize.width(), size.height() / usualSize.height()));
    const QRectF page({0, 0}, QSizeF(size) / density);
    const bool roomy = page.width() >= smallestKeyed.width() && page.height() >= smallestKeyed.height();
    const bool keyed = roomy && (look.layers[PlanLayer::Legend] || look.layers[PlanLayer::Scale]);
    const double margin = roomy ? marginPixels : 0.03 * std::min(page.width(), page.height());
    const QRectF inner = page.adjusted(margin, margin, -margin, -margin);
    const Point extent = design.frame().extent();

    const double strip = keyed ? keyStripHeight(page.size()) : 0;
    // The key goes beside the plan unless that would make the plan much smaller.
    const PlanCamera above =
        PlanCamera::fitting(extent, inner.adjusted(0, 0, 0, -strip), page.size());
    const PlanCamera beside = PlanCamera::fitting(extent, inner.adjusted(0, 0, -columnPixels, 0), page.size());
    const QRectF besideArea = beside.toPicture(Box{Point(0), extent});
    const bool inColumn = keyed && beside.scale > 0.97 * above.scale && besideArea.height() > 0.6 * inner.height();
    const PlanCamera& camera = inColumn ? beside : above;

    QPainter painter(&image);
    painter.scale(density, density);
    PlanPainter().paint({painter, camera, look, density, false, progress}, design);
    if (inColumn)
        paintKeyColumn(painter,
                       {besideArea.right() + margin + 8, besideArea.top(), columnPixels - 12, besideArea.height()},
                       legendOf(design, look), camera.scale, look);
    else if (keyed)
        paintKeyStrip(painter, {margin - 12, page.bottom() - strip - 4, inner.width() + 24, strip},
                      legendOf(design, look), camera.scale, look);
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
