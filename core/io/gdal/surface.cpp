#include "core/io/gdal/surface.h"

#include "core/base/error.h"
#include "core/base/limits.h"
#include "core/io/fill_holes.h"

#include <algorithm>
#include <cmath>
#include <fmt/core.h>
#include <gdal_priv.h>
#include <glm/common.hpp>

namespace greensward::gdal {
namespace {

/// Projections are exact at the knots of a lattice of this many steps, and linear between them.
constexpr int latticeSteps = 32;
constexpr int marginCells = 3;
/// A source finer than this many cells to a sample is thinned as it is read.
constexpr int finestCellsPerSample = 3;
constexpr int holeSmoothingPasses = 8;
constexpr double metresPerFoot = 0.3048;

/// Where each place of a frame falls among a raster's cells.
class Lattice {
public:
    /// Empty when the frame has no place in the raster's coordinate system.
    static std::optional<Lattice> between(const Frame& frame, const RasterFile& raster, Fit fit) {
        Lattice lattice;
        for (std::size_t i = 0; i < lattice.knots_.size(); ++i) {
            const Cell knot = lattice.knots_.cellAt(i);
            lattice.knots_[i] =
                frame.toWorld(Point(knot.column, latticeSteps - knot.row) / double{latticeSteps} * frame.extent());
        }
        if (fit == Fit::ByPlace && !convert(lattice.knots_, Crs::parse(frame.crs), raster.crs()))
            return std::nullopt;
        const bool southUp = raster.georeferenced() && raster.toWorld({0, 1}).y > raster.toWorld({0, 0}).y;
        for (std::size_t i = 0; i < lattice.knots_.size(); ++i) {
            const Cell knot = lattice.knots_.cellAt(i);
            const Point share = Point(knot.column, southUp ? latticeSteps - knot.row : knot.row) / double{latticeSteps};
            lattice.knots_[i] = fit == Fit::ByPlace ? raster.toCells(lattice.knots_[i])
                                                    : share * Point(raster.columns(), raster.rows());
        }
        return lattice;
    }

    /// `share` runs from (0, 0) at the frame's north-west corner to (1, 1).
    Point at(Point share) const {
        const Point steps = share * double{latticeSteps};
        const int column = std::min(static_cast<int>(steps.x), latticeSteps - 1);
        const int row = std::min(static_cast<int>(steps.y), latticeSteps - 1);
        const auto along = [&](int r) { return glm::mix(knots_(column, r), knots_(column + 1, r), steps.x - column); };
        return glm::mix(along(row), along(row + 1), steps.y - row);
    }

    Window windowIn(const RasterFile& raster) const {
        const Box box = boundsOf(knots_).grown(marginCells);
        const Point size(raster.columns(), raster.rows());
        const glm::ivec2 low(glm::clamp(glm::floor(box.low), Point(0), size));
        const glm::ivec2 high(glm::clamp(glm::ceil(box.high), Point(0), size));
        return {low.x, low.y, high.x - low.x, high.y - low.y};
    }

private:
    Grid<Point> knots_{latticeSteps + 1, latticeSteps + 1};
};

/// The values that DEMs use for NoData without declaring it.
void markUndeclaredHoles(Grid<float>& values) {
    for (float& value : values)
        if (value == -9999 || value == -32767 || value == -32768 || value == -99999)
            value = NAN;
}

/// Catmull-Rom, with cell centres at whole numbers.
float bicubic(const Grid<float>& values, Point at) {
    const auto weights = [](double t) {
        return std::array{((2 - t) * t - 1) * t / 2, ((3 * t - 5) * t * t + 2) / 2, ((4 - 3 * t) * t + 1) * t / 2,
                          (t - 1) * t * t / 2};
    };
    at = glm::clamp(at, Point(0), Point(values.columns() - 1, values.rows() - 1));
    const glm::ivec2 corner(at);
    const auto across = weights(at.x - corner.x);
    const auto down = weights(at.y - corner.y);
    double sum = 0;
    for (int j = 0; j < 4; ++j) {
        const float* line = &values(0, std::clamp(corner.y + j - 1, 0, values.rows() - 1));
        for (int i = 0; i < 4; ++i)
            sum += down[j] * across[i] * line[std::clamp(corner.x + i - 1, 0, values.columns() - 1)];
    }
    return static_cast<float>(sum);
}

Grid<Cover> coverOf(const Grid<float>& values) {
    Grid<Cover> cover(values.columns(), values.rows());
    std::ranges::transform(values, cover.begin(), [](float v) { return std::isnan(v) ? Cover::Hole : Cover::Data; });
    return cover;
}

/// Whether the raster's cells are the samples themselves.
bool linesUp(const Lattice& lattice, const RasterFile& raster, int columns, int rows) {
    constexpr double slackCells = 0.01;
    const Point size(columns, rows);
    return raster.columns() == columns && raster.rows() == rows &&
           std::ranges::all_of(std::array{Point(0, 0), Point(1, 0), Point(1, 1)}, [&](Point corner) {
               return glm::distance(lattice.at(corner), corner * size) < slackCells;
           });
}

void convertToMetres(const RasterFile& dem, Grid<float>& heights) {
    GDALRasterBand& band = *dem.dataset().GetRasterBand(1);
    const CPLString unit = CPLString(band.GetUnitType()).tolower();
    const bool feet = unit == "ft" || unit.find("foot") != unit.npos || unit.find("feet") != unit.npos;
    const double metres = feet ? metresPerFoot : unit == "cm" ? 0.01 : 1.0;
    const double scale = band.GetScale() * metres;
    const double offset = band.GetOffset() * metres;
    for (float& height : heights)
        height = static_cast<float>(height * scale + offset);
}

/// Rounding to whole numbers turns a gentle slope into terraces. This finds smooth ground that rounds to the same.
void smoothTerraces(Grid<float>& heights) {
    const Grid<float> rounded = heights;
    for (const int radius : {6, 3, 2, 1, 1}) {
        blur(heights, radius);
        for (std::size_t i = 0; i < heights.size(); ++i)
            heights[i] = std::clamp(heights[i], rounded[i] - 0.5F, rounded[i] + 0.5F);
    }
}

Surface readWindow(const RasterFile& raster, Window window, int columns, int rows, Quantity quantity) {
    if (std::int64_t{window.columns} * window.rows > limits::mosaicCells)
        throw InputError(fmt::format("{} has {} × {} cells under the site, past the limit of {} million cells.",
                                     raster.description(), window.columns, window.rows,
                                     limits::mosaicCells / 1'000'000));
    Surface surface{raster.read(window, columns, rows)};
    markUndeclaredHoles(surface.values);
    surface.cover = coverOf(surface.values);
    const bool heights = quantity == Quantity::Heights;
    const auto isWhole = [](float value) { return value == std::floor(value) || std::isnan(value); };
    const bool terraced = heights && std::ranges::all_of(surface.values, isWhole);
    fillHoles(surface.values, heights ? holeSmoothingPasses : 0);
    if (terraced)
        smoothTerraces(surface.values);
    if (heights)
        convertToMetres(raster, surface.values);
    return surface;
}

} // namespace

Surface sampleSurface(const RasterFile& raster, const Frame& frame, int columns, int rows, Fit fit, Quantity quantity) {
    const auto lattice = Lattice::between(frame, raster, fit);
    const Window window = lattice ? lattice->windowIn(raster) : Window{};
    if (lattice && linesUp(*lattice, raster, columns, rows))
        return readWindow(raster, window, columns, rows, quantity);
    Surface surface{Grid<float>(columns, rows), Grid<Cover>(columns, rows, Cover::Outside)};
    if (window.columns == 0 || window.rows == 0)
        return surface;

    const int finest = finestCellsPerSample * std::max(columns, rows) + 2 * marginCells;
    const Surface source =
        readWindow(raster, window, std::min(window.columns, finest), std::min(window.rows, finest), quantity);
    const Point size(source.values.columns(), source.values.rows());
    const Point thinning = size / Point(window.columns, window.rows);
    for (int row = 0; row < rows; ++row)
        for (int column = 0; column < columns; ++column) {
            const Point cells = lattice->at(Point(column + 0.5, row + 0.5) / Point(columns, rows));
            const Point at = (cells - Point(window.column, window.row)) * thinning;
            surface.values(column, row) = bicubic(source.values, at - 0.5);
            if (at.x >= 0 && at.y >= 0 && at.x < size.x && at.y < size.y)
                surface.cover(column, row) = source.cover(static_cast<int>(at.x), static_cast<int>(at.y));
        }
    return surface;
}

} // namespace greensward::gdal
