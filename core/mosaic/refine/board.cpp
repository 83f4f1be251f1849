#include "core/mosaic/refine/board.h"

#include "core/mosaic/components.h"

#include <algorithm>
#include <numeric>

namespace greensward {
namespace {

/// Whether `test` holds for any cell exactly so many steps from `centre`.
template <class Test>
bool anyAtDistance(Cell centre, int steps, Neighbours rule, Test test) {
    if (steps == 0)
        return test(centre);
    const bool square = rule == Neighbours::Eight;
    for (int along = square ? -steps : 0; along < steps; ++along) {
        const int out = square ? steps : steps - along;
        if (test(centre + Cell{out, along}) || test(centre + Cell{-along, out}) || test(centre + Cell{-out, -along}) ||
            test(centre + Cell{along, -out}))
            return true;
    }
    return false;
}

} // namespace

Board::Board(const Labels& labels, const RefinementGoal& goal)
    : goal_(goal), padded_(labels.columns() + 2 * margin, labels.rows() + 2 * margin, outsideLabel),
      watched_(labels.columns(), labels.rows()) {
    for (int at = 0; at < surroundingCells; ++at) {
        const Cell step = at < 8 ? ringSteps[at] : sideSteps[at - 8] + sideSteps[at - 8];
        offsets_[at] = step.row * padded_.columns() + step.column;
    }
    load(labels);
    if (goal.neighbours == Neighbours::Eight && goal.start == Start::Rough)
        cornersConnect_ = std::ssize(componentsOf(labels).sizes) > std::accumulate(counts_.begin(), counts_.end(), 0);
}

void Board::load(const Labels& labels) {
    inside_ = 0;
    patches_.assign(goal_.patches.size(), {});
    shapes_.assign(goal_.patches.size(), 0);
    boxes_.assign(goal_.patches.size(), {});
    shapeSums_.assign(goal_.classes.size(), 0);
    counts_.assign(goal_.classes.size(), 0);
    for (int row = 0; row < rows(); ++row)
        std::copy_n(&labels(0, row), columns(), &padded_(margin, margin + row));

    for (Cell cell; cell.row < rows(); ++cell.row)
        for (cell.column = 0; cell.column < columns(); ++cell.column) {
            const int label = labels[cell];
            inside_ += label == outsideLabel ? 0 : 1;
            if (label >= 0)
                ++patches_[label].cells;
            if (!onBorder(cell))
                continue;
            watch(cell);
            if (label < 0)
                continue;
            boxes_[label].add(cell);
            for (const Cell step : sideSteps)
                if ((*this)[cell + step] != label)
                    ++(step.row == 0 ? patches_[label].northSouthSides : patches_[label].eastWestSides);
        }
    for (std::size_t label = 0; label < patches_.size(); ++label) {
        patches_[label].classIndex = static_cast<std::int16_t>(goal_.patches[label].classIndex);
        if (patches_[label].cells > 0)
            change(static_cast<int>(label), 0, {});
    }
}

void Board::copyTo(Labels& labels) const {
    for (int row = 0; row < rows(); ++row)
        std::copy_n(&padded_(margin, margin + row), columns(), &labels(0, row));
}

bool Board::onBorder(Cell cell) const {
    const std::int32_t* centre = &padded_[cell + Cell{margin, margin}];
    const int own = *centre;
    const int east = centre[1];
    const int west = centre[-1];
    const int north = centre[-padded_.columns()];
    const int south = centre[padded_.columns()];
    if (own < 0)
        return own == noPatch && std::max({east, west, north, south}) >= 0;
    return ((east ^ own) | (west ^ own) | (north ^ own) | (south ^ own)) != 0;
}

void Board::watch(Cell cell) {
    if ((*this)[cell] != outsideLabel && watched_[cell] == 0) {
        watched_[cell] = 1;
        newlyWatched_.push_back(cell);
    }
}

std::vector<Cell>& Board::border() {
    border_.insert(border_.end(), newlyWatched_.begin(), newlyWatched_.end());
    newlyWatched_.clear();
    std::erase_if(border_, [&](Cell cell) { return (watched_[cell] = onBorder(cell) ? 1 : 0) == 0; });
    return border_;
}

bool Board::hasKinAt(Cell cell, int label, int steps) const {
    const int classIndex = patches_[label].classIndex;
    return anyAtDistance(cell, steps, goal_.neighbours, [&](Cell there) {
        const int other = labelOr(there);
        return other >= 0 && other != label && patches_[other].classIndex == classIndex;
    });
}

bool Board::allows(const Move& move) const {
    if (!canGive(move))
        return false;
    if (move.to == noPatch)
        return true;
    // What is nearer than the gap was within the gap of the neighbouring cell that the patch holds already.
    const int gap = goal_.classes[patches_[move.to].classIndex].gap;
    return !goal_.patches[move.to].frozen && (gap == 0 || !hasKinAt(move.cell, move.to, gap));
}

void Board::change(int label, int sign, const Surroundings& surroundings) {
    Patch& patch = patches_[label];
    patch.cells += sign;
    patch.eastWestSides += sign * surroundings.eastWestSides;
    patch.northSouthSides += sign * surroundings.northSouthSides;
    counts_[patch.classIndex] += shapes_[label] == 0 ? 1 : 0;
    const double shape = shapeIndex(patch, goal_.cell);
    shapeSums_[patch.classIndex] += shape - shapes_[label];
    shapes_[label] = shape;
}

void Board::apply(const Move& move) {
    padded_[move.cell + Cell{margin, margin}] = move.to;
    if (move.from >= 0)
        change(move.from, -1, move.loser);
    if (move.to >= 0) {
        change(move.to, 1, move.winner);
        boxes_[move.to].add(move.cell);
    }
    watch(move.cell);
    for (const Cell step : sideSteps)
        watch(move.cell + step);
}

bool Board::sow(int label, Cell home) {
    const int gap = goal_.classes[patches_[label].classIndex].gap;
    const auto take = [&](Cell cell) {
        if (labelOr(cell) == outsideLabel)
            return false;
        for (int steps = 0; gap > 0 && steps <= gap; ++steps)
            if (hasKinAt(cell, label, steps))
                return false;
        const Move move = propose(cell, label);
        if (!canGive(move))
            return false;
        apply(move);
        return true;
    };
    // Far enough to leave a patch of its own size, and no further: on a full map every patch would search all of it.
    const auto reach = 12 + gap + static_cast<int>(3 * std::sqrt(static_cast<double>(goal_.patches[label].area)));
    for (int steps = 0; steps <= std::min(reach, std::max(columns(), rows())); ++steps)
        if (anyAtDistance(home, steps, Neighbours::Eight, take))
            return true;
    return false;
}

} // namespace greensward
