#pragma once

#include "core/base/grid.h"

namespace greensward::park {

/// From this formality up, a park is laid out in mirror image about an axis, as far as its targets allow.
inline constexpr double symmetricFormality = 0.7;

/// The mirror of a formal park. It serves any raster centred on the grid: cells, framed cells or corners.
struct Mirror {
    bool swapsEastAndWest = true;

    /// The axis runs along the sides of cells where it can, so that a path can take it.
    static Mirror of(int columns, int rows) { return {columns % 2 == 0 || rows % 2 != 0}; }

    Cell operator()(Cell cell, int columns, int rows) const {
        return swapsEastAndWest ? Cell{columns - 1 - cell.column, cell.row} : Cell{cell.column, rows - 1 - cell.row};
    }

    template <class T>
    int operator()(int index, const Grid<T>& grid) const {
        return static_cast<int>(grid.indexOf((*this)(grid.cellAt(index), grid.columns(), grid.rows())));
    }
};

} // namespace greensward::park
