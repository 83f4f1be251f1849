#pragma once

#include "core/design/site.h"
#include "core/structure/indices.h"

namespace greensward {

/// The ground that a site has for patches whose cells lie more than `gap` steps from those of any other.
///
/// Each patch is widened by half the gap all round. The widened patches cannot overlap, and they lie within the site
/// widened likewise, so their areas, the footprints, cannot add up to more than its area.
class Room {
public:
    Room(const Site& site, Neighbours rule, std::int64_t gap);

    std::int64_t cells() const { return cells_; }
    /// In cell sides.
    double outline() const { return outline_; }
    /// The cells of so many of the largest pieces that a patch cannot leave.
    std::int64_t cellsOfPieces(std::int64_t count) const;

    /// The least that a patch of this area can have.
    double footprint(double area) const;
    /// The least that so many patches or more can have together, with at least `total` cells and each within `area`.
    double footprint(std::int64_t patches, std::int64_t total, Span area) const;
    bool holds(double footprints) const;

    /// No more squares of this side fit on the grid.
    std::int64_t mostSquares(std::int64_t side) const;

private:
    double widened(double cells, double outline, double pieces) const;

    Neighbours rule_;
    std::int64_t gap_;
    int columns_;
    int rows_;
    std::int64_t cells_ = 0;
    double outline_ = 0;
    /// Their sizes, largest first.
    std::vector<std::int64_t> pieces_;
};

} // namespace greensward
