#pragma once

#include "core/mosaic/components.h"
#include "core/mosaic/graph_method.h"
#include "core/mosaic/plan/class_plan.h"
#include "core/mosaic/refinement.h"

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

/// A patch before it has any cells.
struct PlannedPatch {
    int classIndex = 0;
    double area = 0;
    int piece = 0;
    Point home{0};
};

/// Puts each patch in a piece of the ground that has room for it, and adjusts the areas to fit the pieces. Classes
/// whose patch count is open gain patches where a piece would otherwise stay empty.
void fitToPieces(std::vector<PlannedPatch>& patches, std::span<const ClassPlan> plans, const Ground& ground,
                 std::uint64_t seed);

/// Gives every patch its area and its home. A class's homes are the first points of a sequence of its own, then pushed
/// apart no more than they must be, so a changed target leaves them nearly where they were.
std::vector<PlannedPatch> layOut(const GraphRequest& request, std::span<const ClassPlan> plans, const Ground& ground,
                                 int attempt);

} // namespace greensward
