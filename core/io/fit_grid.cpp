#include "core/io/fit_grid.h"

#include "core/base/error.h"
#include "core/base/limits.h"

#include <algorithm>
#include <cmath>
#include <fmt/core.h>

namespace greensward {
namespace {

constexpr double usualCells = 400;
/// A thin or diagonal site fills little of its box, and the search needs about this many cells inside it.
constexpr double fewestCellsInside = 220;
/// An outline may overhang the grid by this share of a cell, so that rounding adds no empty row.
constexpr double overhang = 1e-6;

double cellSizeFor(const Polygon& outline, const SiteBrief& brief) {
    if (brief.cellSize.stated())
        return *brief.cellSize;
    const Point size = boundsOf(outline.outer).size();
    const double longSide = std::max(size.x, size.y);
    const double finest = longSide / limits::largestParkSide;
    if (brief.columns.stated() || brief.rows.stated())
        return std::max({brief.columns.stated() ? size.x / *brief.columns : 0,
                         brief.rows.stated() ? size.y / *brief.rows : 0, finest});
    const double wanted =
        std::min({std::sqrt(size.x * size.y / usualCells), std::sqrt(areaOf(outline) / fewestCellsInside),
                  std::min(size.x, size.y) / limits::smallestParkSide});
    return longSide / std::round(longSide / std::max(wanted, finest));
}

int cellsAlong(double metres, double cell, const Setting<int>& stated, const char* key) {
    const double needed = std::ceil(metres / cell - overhang);
    if (needed > limits::largestParkSide)
        throw InputError(fmt::format("site.cell_size: the boundary is {:.0f} m across, which is {:.0f} cells of {:g} "
                                     "m, past the limit of {} a side. Use cells of {:g} m or more.",
                                     metres, needed, cell, limits::largestParkSide,
                                     std::ceil(10 * metres / limits::largestParkSide) / 10),
                         {"site.cell_size"});
    if (stated.stated() && *stated < needed)
        throw InputError(fmt::format("{}: {} cells of {:g} m do not cover the boundary, which needs {:.0f}. Leave out "
                                     "{} or site.cell_size, and the grid is fitted.",
                                     key, *stated, cell, needed, key),
                         {key, "site.cell_size"});
    return stated.stated().value_or(std::max(static_cast<int>(needed), limits::smallestParkSide));
}

} // namespace

Frame fitGrid(const Polygon& outline, const SiteBrief& brief) {
    const Box box = boundsOf(outline.outer);
    const double cell = cellSizeFor(outline, brief);
    Frame frame{.columns = cellsAlong(box.size().x, cell, brief.columns, "site.columns"),
                .rows = cellsAlong(box.size().y, cell, brief.rows, "site.rows"),
                .cellMetres = Point(cell),
                .cellUnits = Point(cell)};
    frame.origin = box.centre() - frame.extent() / 2.0;
    return frame;
}

} // namespace greensward
