#include "core/entropy/paths.h"

#include "core/design/class_map.h"

#include <algorithm>
#include <bit>
#include <numeric>

namespace greensward::filling {
namespace {

void addIfInside(FillPath& path, const RimmedGrid& grid, Cell cell) {
    if (grid.valueOr(cell, noDataClass) != noDataClass)
        path.push_back(static_cast<std::int32_t>(grid.indexOf(cell)));
}

Cell times(Cell step, int count) {
    return {step.column * count, step.row * count};
}

/// The curve through a square from the corner `start` to the corner that lies `along` from it.
void addHilbertSquare(FillPath& path, const RimmedGrid& grid, Cell start, Cell along, Cell across, int side) {
    const Cell opposite = start + times(along + across, side - 1);
    if (std::min(start.column, opposite.column) >= grid.columns() || std::min(start.row, opposite.row) >= grid.rows())
        return;
    if (side == 1) {
        addIfInside(path, grid, start);
        return;
    }
    const int half = side / 2;
    addHilbertSquare(path, grid, start, across, along, half);
    addHilbertSquare(path, grid, start + times(across, half), along, across, half);
    addHilbertSquare(path, grid, start + times(along + across, half), along, across, half);
    addHilbertSquare(path, grid, start + times(along, side - 1) + times(across, half - 1), times(across, -1),
                     times(along, -1), half);
}

/// Cuts the cells across their longer side, between the two groups of classes that are nearest to halves.
void cutIntoBlocks(std::span<std::int32_t> cells, std::span<const std::int64_t> counts, const RimmedGrid& grid) {
    if (counts.size() < 2 || cells.empty())
        return;
    std::size_t classes = 1;
    std::int64_t first = counts[0];
    while (classes + 1 < counts.size() && 2 * first + counts[classes] < std::ssize(cells))
        first += counts[classes++];

    Cell low = grid.cellAt(cells[0]);
    Cell high = low;
    for (const std::int32_t index : cells) {
        const Cell cell = grid.cellAt(index);
        low = {std::min(low.column, cell.column), std::min(low.row, cell.row)};
        high = {std::max(high.column, cell.column), std::max(high.row, cell.row)};
    }
    const Cell size = high - low;
    const double shorter = std::min(size.column, size.row) + 1;
    // A small remainder has less edge as a square in a corner than as a strip across.
    const bool inCorner = 4 * static_cast<double>(std::ssize(cells) - first) < shorter * shorter;
    const auto rank = [&](std::int32_t index) {
        const Cell cell = grid.cellAt(index) - high;
        return std::pair(inCorner                 ? std::min(cell.column, cell.row)
                         : size.column > size.row ? cell.column
                                                  : cell.row,
                         index);
    };
    std::ranges::nth_element(cells, cells.begin() + first, {}, rank);
    cutIntoBlocks(cells.first(first), counts.first(classes), grid);
    cutIntoBlocks(cells.subspan(first), counts.subspan(classes), grid);
}

} // namespace

RimmedGrid blankGrid(const Site& site) {
    RimmedGrid grid(site.frame.columns + 2, site.frame.rows + 2, noDataClass);
    for (int row = 0; row < site.frame.rows; ++row)
        for (int column = 0; column < site.frame.columns; ++column)
            if (!site.mask || (*site.mask)(column, row) != 0)
                grid(column + 1, row + 1) = 0;
    return grid;
}

FillPath serpentinePath(const RimmedGrid& grid) {
    FillPath path;
    path.reserve(grid.size());
    for (int row = 1; row < grid.rows(); ++row)
        for (int step = 0; step < grid.columns(); ++step)
            addIfInside(path, grid, {row % 2 == 1 ? step : grid.columns() - 1 - step, row});
    return path;
}

FillPath hilbertPath(const RimmedGrid& grid) {
    FillPath path;
    path.reserve(grid.size());
    const unsigned side = std::bit_ceil(static_cast<unsigned>(std::max(grid.columns(), grid.rows()) - 2));
    addHilbertSquare(path, grid, {1, 1}, {1, 0}, {0, 1}, static_cast<int>(side));
    return path;
}

FillPath blockPath(const RimmedGrid& grid, const ClassCounts& counts) {
    FillPath path = serpentinePath(grid);
    cutIntoBlocks(path, counts, grid);
    return path;
}

FillPath chequeredPath(const RimmedGrid& grid) {
    FillPath path;
    path.reserve(grid.size());
    for (int colour = 0; colour < 2; ++colour)
        for (int row = 1; row < grid.rows(); ++row)
            for (int column = (row + colour) % 2; column < grid.columns(); column += 2)
                addIfInside(path, grid, {column, row});
    return path;
}

} // namespace greensward::filling
