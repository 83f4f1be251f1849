#include "core/mosaic/room.h"

#include "core/metrics/patches.h"

#include <algorithm>
#include <numeric>

namespace greensward {

Room::Room(const Site& site, Neighbours rule, std::int64_t gap)
    : rule_(rule), gap_(gap), columns_(site.frame.columns), rows_(site.frame.rows) {
    if (site.mask) {
        Grid<std::int16_t> inside(columns_, rows_);
        std::ranges::transform(*site.mask, inside.begin(),
                               [](int flag) { return flag != 0 ? std::int16_t{0} : noDataClass; });
        for (const Patch& piece : findPatches(inside, rule).list) {
            outline_ += piece.eastWestSides + piece.northSouthSides;
            pieces_.push_back(piece.cells);
        }
        std::ranges::sort(pieces_, std::greater());
    } else {
        outline_ = 2.0 * (columns_ + rows_);
        pieces_ = {std::int64_t{columns_} * rows_};
    }
    cells_ = cellsOfPieces(std::ssize(pieces_));
}

std::int64_t Room::cellsOfPieces(std::int64_t count) const {
    return std::accumulate(pieces_.begin(), pieces_.begin() + std::min(count, std::ssize(pieces_)), std::int64_t{0});
}

/// Steiner's formula, for a square under the 8-neighbour rule and a diamond under the other. It is never too small.
double Room::widened(double cells, double outline, double pieces) const {
    const auto gap = static_cast<double>(gap_);
    if (rule_ == Neighbours::Eight)
        return cells + gap * outline / 2 + gap * gap * pieces;
    return cells + outline / 4 + (gap - 1) * outline / 2 + (gap - 1) * (gap - 1) * pieces / 2;
}

/// By Brunn and Minkowski's inequality. Under the 4-neighbour rule the first step takes a quarter of a cell for each
/// side of the outline, and the others widen a shape whose edges run diagonally.
double Room::footprint(double area) const {
    const auto gap = static_cast<double>(gap_);
    if (rule_ == Neighbours::Eight)
        return std::pow(std::sqrt(area) + gap, 2);
    return std::pow(std::sqrt(2 * (area + std::sqrt(area))) + gap - 1, 2) / 2;
}

/// A footprint is concave in the area, so the least is that of patches at the two ends of their range.
double Room::footprint(std::int64_t patches, std::int64_t total, Span area) const {
    const auto smallest = static_cast<double>(area.min);
    const auto spare = static_cast<double>(total - patches * area.min);
    const double growth = std::min(spare, static_cast<double>(area.max - area.min));
    return static_cast<double>(patches) * footprint(smallest) +
           (growth > 0 ? spare / growth * (footprint(smallest + growth) - footprint(smallest)) : 0);
}

bool Room::holds(double footprints) const {
    const double ofMask = widened(static_cast<double>(cells_), outline_, static_cast<double>(pieces_.size()));
    const double ofGrid = widened(static_cast<double>(columns_) * rows_, 2.0 * (columns_ + rows_), 1);
    return footprints <= std::min(ofMask, ofGrid) * (1 + 1e-9);
}

std::int64_t Room::mostSquares(std::int64_t side) const {
    // Under the 4-neighbour rule two squares that lie diagonally share their gap between both directions.
    const std::int64_t gap = rule_ == Neighbours::Eight ? gap_ : gap_ / 2;
    return (columns_ + gap) / (side + gap) * ((rows_ + gap) / (side + gap));
}

} // namespace greensward
