#pragma once

#include "core/base/geometry.h"
#include "core/design/class_map.h"

#include <cmath>
#include <numbers>

namespace greensward {

/// The label of a cell that belongs to no patch: background where that is not labelled.
inline constexpr std::int32_t noPatch = -1;
/// The label of a cell outside the landscape.
inline constexpr std::int32_t outsideLabel = -2;

/// The index of a patch for each cell, or `noPatch` or `outsideLabel`.
using Labels = Grid<std::int32_t>;

/// Cells of one class in a row, from column `first` up to but not including `end`.
struct Run {
    std::int32_t row = 0;
    std::int32_t first = 0;
    std::int32_t end = 0;
    std::int32_t patch = 0;
};

/// Connected cells of one class. Its outline includes holes and the landscape's edge.
struct Patch {
    std::int16_t classIndex = 0; ///< Or `backgroundClass`.
    std::int32_t cells = 0;
    std::int32_t eastWestSides = 0;   ///< Sides of the outline that run east to west: a cell's width each.
    std::int32_t northSouthSides = 0; ///< Those that run north to south: a cell's height each.
};

enum class Background : std::uint8_t { Skipped, Labelled };

struct Patches {
    /// In the order of their first cells, row by row from the north-west.
    std::vector<Patch> list;
    /// Row by row, west to east.
    std::vector<Run> runs;
};

/// Finds the patches in time linear in the cells. NoData belongs to none.
Patches findPatches(const Grid<std::int16_t>& cells, Neighbours rule, Background background = Background::Skipped);

/// The patch of each cell.
Labels labelsOf(const Patches& patches, const Grid<std::int16_t>& cells);

/// The perimeter over that of a circle of the same area (Li 2018, Table 1). MSI is its mean.
inline double shapeIndex(double perimeter, double area) {
    return perimeter / (2 * std::sqrt(std::numbers::pi * area));
}

/// The same for a patch whose cells have this width and height.
inline double shapeIndex(const Patch& patch, Point cell = Point(1)) {
    return shapeIndex(patch.eastWestSides * cell.x + patch.northSouthSides * cell.y, patch.cells * cell.x * cell.y);
}

/// The fewest cell sides that can enclose so many cells (Milne 1991).
std::int64_t leastPerimeter(std::int64_t cells);

} // namespace greensward
