#include "core/metrics/ground_scale.h"

#include "core/base/error.h"

#include <cmath>
#include <fmt/core.h>
#include <numbers>

namespace greensward {
namespace {

// WGS 84.
constexpr double equatorRadiusMetres = 6378137.0;
constexpr double eccentricitySquared = 6.69437999014e-3;
constexpr double radiansPerDegree = std::numbers::pi / 180;

/// The metres in a degree of longitude and in one of latitude.
Point metresPerDegree(double latitude) {
    const double sine = std::sin(latitude * radiansPerDegree);
    const double w = std::sqrt(1 - eccentricitySquared * sine * sine);
    const Point radii(std::abs(std::cos(latitude * radiansPerDegree)) / w, (1 - eccentricitySquared) / (w * w * w));
    return radii * equatorRadiusMetres * radiansPerDegree;
}

} // namespace

GroundScale::GroundScale(const Frame& frame, int columns, int rows) {
    const Point share = Point(frame.columns, frame.rows) / Point(columns, rows);
    const Point cell = (frame.geographic ? frame.cellUnits : frame.cellMetres) * share;
    if (!(cell.x > 0 && cell.y > 0 && std::isfinite(cell.x * cell.y)))
        throw InputError("The raster's cells have no size, so it cannot be measured");
    widths_.assign(rows + 1, cell.x);
    heights_.assign(rows, cell.y);

    if (frame.geographic) {
        const double north = frame.origin.y + cell.y * rows;
        // A grid whose outer cells are centred on the poles overhangs them by half a cell.
        if (north > 90 + cell.y || frame.origin.y < -90 - cell.y)
            throw InputError(fmt::format("The raster is in degrees, but its latitudes run from {:g} to {:g}, past a "
                                         "pole, so its size on the ground is unknown. Correct its coordinate system",
                                         frame.origin.y, north));
        for (int row = 0; row <= rows; ++row)
            widths_[row] *= metresPerDegree(north - row * cell.y).x;
        for (int row = 0; row < rows; ++row)
            heights_[row] *= metresPerDegree(north - (row + 0.5) * cell.y).y;
    }

    southings_.assign(rows, 0);
    for (int row = 1; row < rows; ++row)
        southings_[row] = southings_[row - 1] + (heights_[row - 1] + heights_[row]) / 2;
}

} // namespace greensward
