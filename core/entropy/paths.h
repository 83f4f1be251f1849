#pragma once

#include "core/base/grid.h"
#include "core/design/site.h"
#include "core/entropy/shares.h"

namespace greensward::filling {

/// Classes with a rim of NoData around the map, so that every cell inside has four neighbours.
using RimmedGrid = Grid<std::int16_t>;

/// The site with class 0 in every cell inside.
RimmedGrid blankGrid(const Site& site);

/// Every cell inside once, as indices of a `RimmedGrid`: the order in which it is filled.
using FillPath = std::vector<std::int32_t>;

/// Row by row, turning back at each end (Kuznetsov 2017, section 3).
FillPath serpentinePath(const RimmedGrid& grid);

/// Along Hilbert's curve, any stretch of which is a compact clump.
FillPath hilbertPath(const RimmedGrid& grid);

/// An order that makes one block of each class when they are laid down in turn: close to the least edge.
FillPath blockPath(const RimmedGrid& grid, const ClassCounts& counts);

/// The black cells of a chessboard and then the white: close to the most edge.
FillPath chequeredPath(const RimmedGrid& grid);

} // namespace greensward::filling
