#pragma once

#include "core/mosaic/components.h"

namespace greensward {

/// The landscape as its separate pieces.
class Ground {
public:
    explicit Ground(const Mask& inside);

    Point size() const { return size_; }
    std::int64_t cells() const { return cells_; }
    /// True when the mask leaves every cell inside.
    bool whole() const { return pieces_.parts.empty(); }
    const std::vector<std::int64_t>& pieceSizes() const { return pieces_.sizes; }
    /// Negative outside. Places are a column and a row.
    int pieceAt(Point place) const;
    /// The cell of a piece that lies furthest from its edge.
    Point heartOf(int piece) const { return hearts_[piece]; }
    /// The cells from a place to the nearest edge of the mask; the map's own edge does not count.
    double clearance(Point place) const;

private:
    Point size_;
    std::int64_t cells_;
    Components pieces_;
    Grid<float> clearance_;
    std::vector<Point> hearts_;
};

} // namespace greensward
