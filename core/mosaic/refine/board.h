#pragma once

#include "core/mosaic/refine/surroundings.h"
#include "core/mosaic/refinement.h"

namespace greensward {

/// A cell that passes from one patch to another. Either may be the background, `noPatch`.
struct Move {
    Cell cell;
    int from = noPatch;
    int to = noPatch;
    Surroundings loser;
    Surroundings winner;
};

/// The cells from `low` to `high`, both included.
struct CellBox {
    Cell low{1 << 30, 1 << 30};
    Cell high{-1, -1};

    void add(Cell cell) {
        low = {std::min(low.column, cell.column), std::min(low.row, cell.row)};
        high = {std::max(high.column, cell.column), std::max(high.row, cell.row)};
    }
};

/// A map of patches that changes one cell at a time, and keeps their areas, outlines and borders up to date.
/// Moves that `allows` accepts never split or remove a patch, nor close a gap.
class Board {
public:
    Board(const Labels& labels, const RefinementGoal& goal);
    void load(const Labels& labels);
    void copyTo(Labels& labels) const;

    int columns() const { return padded_.columns() - 2 * margin; }
    int rows() const { return padded_.rows() - 2 * margin; }
    std::int64_t cellsInside() const { return inside_; }
    /// Also for cells up to two steps off the map.
    int operator[](Cell cell) const { return padded_[cell + Cell{margin, margin}]; }
    int labelOr(Cell cell) const { return padded_.valueOr(cell + Cell{margin, margin}, outsideLabel); }

    const Patch& patch(int label) const { return patches_[label]; }
    double shapeOf(int label) const { return shapes_[label]; }
    /// Holds the patch, and may be larger.
    const CellBox& boxOf(int label) const { return boxes_[label]; }
    /// The mean shape index of the class's patches that have cells.
    double msiOf(int classIndex) const { return shapeSums_[classIndex] / std::max(1, counts_[classIndex]); }

    /// The cells that have another label on some side. Later moves leave the list as it is, until the next call.
    std::vector<Cell>& border();

    Move propose(Cell cell, int to) const {
        const std::int32_t* centre = &padded_[cell + Cell{margin, margin}];
        unsigned losers = 0;
        unsigned winners = 0;
#pragma GCC unroll 12
        for (int at = 0; at < surroundingCells; ++at) {
            losers |= static_cast<unsigned>(centre[offsets_[at]] == *centre) << at;
            winners |= static_cast<unsigned>(centre[offsets_[at]] == to) << at;
        }
        return {cell, *centre, to, table_[losers], table_[winners]};
    }

    bool canGive(const Move& move) const {
        if (move.from < 0)
            return move.from == noPatch;
        return !(cornersConnect_ ? move.loser.joins : move.loser.joinsSides) && patches_[move.from].cells > 1 &&
               !goal_.patches[move.from].frozen;
    }

    /// For a move to the background, or to a patch that holds one of the cell's sides.
    bool allows(const Move& move) const;
    void apply(const Move& move);

    /// Gives a patch that has no cells its first one, as near to `home` as it can. False when it finds no room.
    bool sow(int label, Cell home);

private:
    static constexpr int margin = 2;

    bool hasKinAt(Cell cell, int label, int steps) const;
    bool onBorder(Cell cell) const;
    void watch(Cell cell);
    void change(int label, int sign, const Surroundings& surroundings);

    const RefinementGoal& goal_;
    const std::array<Surroundings, 1U << surroundingCells>& table_ = surroundingsTable();
    Labels padded_;
    std::array<int, surroundingCells> offsets_{};
    std::int64_t inside_ = 0;
    /// Some patch hangs together only by a corner.
    bool cornersConnect_ = false;
    std::vector<Patch> patches_;
    std::vector<double> shapes_;
    std::vector<CellBox> boxes_;
    std::vector<double> shapeSums_;
    std::vector<int> counts_;
    Mask watched_;
    std::vector<Cell> border_;
    std::vector<Cell> newlyWatched_;
};

} // namespace greensward
