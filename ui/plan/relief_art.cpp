#include "ui/plan/relief_art.h"

#include "core/scene/contours.h"
#include "core/scene/cover.h"
#include "core/scene/coverage.h"
#include "ui/plan/plan_colours.h"

#include <algorithm>
#include <cmath>

namespace greensward::ui {
namespace {

constexpr int shadeSamples = 560;
constexpr QColor sunColour{0xff, 0xfb, 0xd6};
constexpr QColor shadeColour{0x24, 0x4a, 0x40};

/// How much of each sample lies in the site.
Grid<std::uint8_t> insideOf(const Design& design, const Sampling& sampling) {
    if (design.plan)
        return coverageOf({&design.plan->site, 1}, sampling);
    Grid<std::uint8_t> inside(sampling.columns, sampling.rows, fullCoverage);
    if (design.classes) {
        const Grid<std::int16_t> classes = classesAt(*design.classes, sampling);
        std::ranges::transform(classes, inside.begin(),
                               [](int index) { return index != noDataClass ? fullCoverage : 0; });
    }
    return inside;
}

/// A glaze that lightens what faces the light or stands high and darkens the rest. A park's is uneven, like a wash.
QImage shadeOf(const Design& design) {
    const Relief& relief = *design.relief;
    const Sampling sampling = Sampling::over(relief.ground.extent, shadeSamples);
    Grid<float> heights = resized(relief.ground.samples, sampling.columns, sampling.rows);
    blur(heights, design.isPark() ? 2 : 1);
    const Grid<std::uint8_t> inside = insideOf(design, sampling);
    const Grid<float> mottle =
        design.isPark() ? mottleOver(sampling, 45, 4) : Grid<float>(sampling.columns, sampling.rows);
    const double range = std::max(relief.high - relief.low, 4.0);
    const double strength = design.isPark() ? 0.46 : 0.24;
    QImage image(sampling.columns, sampling.rows, QImage::Format_ARGB32_Premultiplied);
    for (int row = 0; row < sampling.rows; ++row) {
        auto* line = reinterpret_cast<QRgb*>(image.scanLine(row));
        for (Cell cell{0, row}; cell.column < sampling.columns; ++cell.column) {
            const double facing = -3.4 * glm::dot(gradientAt(heights, sampling.spacing(), cell), towardsLight);
            const double altitude = design.isPark() ? 0.45 * ((heights[cell] - relief.low) / range - 0.3) : 0;
            const double light = facing / std::sqrt(1 + facing * facing) + altitude + 0.42 * mottle[cell];
            const double opacity = strength * std::min(std::abs(light), 1.0) * inside[cell] / fullCoverage;
            const QRgb colour = (light > 0 ? sunColour : shadeColour).rgb();
            line[cell.column] =
                qPremultiply(qRgba(qRed(colour), qGreen(colour), qBlue(colour), static_cast<int>(255 * opacity)));
        }
    }
    return image;
}

std::optional<Summit> summitOf(const Polygon& hill, const HeightField& ground) {
    std::optional<Cell> top;
    forEachRun(hill, ground.sampling(), [&](int row, int first, int end) {
        for (Cell cell{first, row}; cell.column < end; ++cell.column)
            if (!top || ground.samples[cell] > ground.samples[*top])
                top = cell;
    });
    return top ? std::optional(Summit{ground.sampling().centreOf(*top), ground.samples[*top]}) : std::nullopt;
}

} // namespace

ReliefArt::ReliefArt(const Design& design, const Progress& progress)
    : extent_(design.relief->ground.extent), park_(design.isPark()), shade_(shadeOf(design)) {
    for (const Contour& contour : contoursOf(design, progress)) {
        contours_.push_back({{}, boundsOf(contour.line), contour.major});
        addLine(contours_.back().path, contour.line);
    }
    if (!design.plan)
        return;
    for (const Region& region : design.plan->regions)
        if (region.terrain == Terrain::Hill)
            if (const std::optional<Summit> summit = summitOf(region.shape, design.relief->ground))
                summits_.push_back(*summit);
}

void ReliefArt::paint(const PlanCanvas& canvas) const {
    if (canvas.shows(PlanLayer::Hillshade))
        canvas.drawRaster(shade_, {Point(0), extent_});
    if (!canvas.shows(PlanLayer::Contours))
        return;
    const OnGround onGround(canvas);
    const double strength = park_ ? 1 : 0.7;
    const QColor under =
        park_ ? coverColour(Terrain::Hill, Attribute::Shrubs, canvas.look.season) : QColor(0xb0, 0xb0, 0xa0);
    const QPen minor = canvas.faintPen(ink::contour, 0.3 * strength, under, 0.55);
    const QPen major = canvas.faintPen(ink::contour, 0.42 * strength, under, 0.9);
    canvas.painter.setBrush(Qt::NoBrush);
    for (const Line& contour : contours_) {
        if (contour.bounds.overlaps(canvas.camera.visible())) {
            canvas.painter.setPen(contour.major ? major : minor);
            canvas.painter.drawPath(contour.path);
        }
    }
}

} // namespace greensward::ui
