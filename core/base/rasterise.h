#pragma once

#include "core/base/geometry.h"
#include "core/base/grid.h"

#include <functional>

namespace greensward {

/// How the samples of a north-up raster lie over the ground from (0, 0) to `extent`: one at each cell's centre.
struct Sampling {
    int columns = 0;
    int rows = 0;
    Point extent{0};

    Point spacing() const { return extent / Point(columns, rows); }
    Point centreOf(Cell c) const { return Point(c.column + 0.5, rows - c.row - 0.5) * spacing(); }
    /// The cell that holds the point, or the nearest one.
    Cell cellAt(Point point) const;
    /// Square samples, `longSide` of them along the longer side.
    static Sampling over(Point extent, int longSide);
};

/// Calls `run(row, first, end)` for each run of columns [first, end) whose centres lie in the polygon.
/// Polygons that tile the ground give each sample to exactly one of them.
void forEachRun(const Polygon& polygon, const Sampling& sampling, const std::function<void(int, int, int)>& run);

template <class T>
void fillPolygon(Grid<T>& grid, Point extent, const Polygon& polygon, T value) {
    forEachRun(polygon, {grid.columns(), grid.rows(), extent}, [&](int row, int first, int end) {
        for (int column = first; column < end; ++column)
            grid(column, row) = value;
    });
}

/// The exact Euclidean distance, in cells, from each cell to the nearest marked one; huge when none is marked.
/// Felzenszwalb and Huttenlocher 2012, "Distance Transforms of Sampled Functions".
Grid<float> distanceTo(const Mask& marked);

/// Bilinear interpolation of a raster that covers `extent`, held level beyond the outermost samples.
double interpolate(const Grid<float>& samples, Point extent, Point point);

/// Smooths in place with three box passes, close to a Gaussian whose deviation is `radius` cells.
void blur(Grid<float>& samples, int radius);

} // namespace greensward
