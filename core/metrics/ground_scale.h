#pragma once

#include "core/design/site.h"

namespace greensward {

/// The size on the ground of the cells of a raster that covers a frame. It varies by row when the frame is in degrees.
class GroundScale {
public:
    /// Throws `InputError` when the cells have no size, or the rows do not lie between the poles.
    GroundScale(const Frame& frame, int columns, int rows);

    /// The metres along a cell's northern side. Row `rows` gives the southern side of the last row.
    double northWidth(int row) const { return widths_[row]; }
    double width(int row) const { return (widths_[row] + widths_[row + 1]) / 2; }
    double height(int row) const { return heights_[row]; }
    double area(int row) const { return width(row) * height(row); }
    /// The metres from the centre of one row to that of another.
    double between(int row, int other) const { return std::abs(southings_[row] - southings_[other]); }

private:
    std::vector<double> widths_;
    std::vector<double> heights_;
    std::vector<double> southings_;
};

} // namespace greensward
