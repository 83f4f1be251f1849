#include "core/mosaic/refine/upkeep.h"

#include "core/base/random.h"
#include "core/mosaic/components.h"

#include <utility>

namespace greensward {
namespace {

/// The best of a few random cells: the one with most background round it.
Cell openPlace(const Board& board, Random& random) {
    constexpr int trials = 16;
    Cell best;
    for (int trial = 0, mostRoom = -1; trial < trials; ++trial) {
        const Cell cell{random.integer(0, board.columns() - 1), random.integer(0, board.rows() - 1)};
        int room = 0;
        for (const int reach : {0, 2, 6})
            for (const Cell step : ringSteps) {
                const int label = board.labelOr(cell + Cell{step.column * reach, step.row * reach});
                room += label == noPatch ? 2 : label == outsideLabel ? 0 : 1;
            }
        if (room > mostRoom) {
            best = cell;
            mostRoom = room;
        }
    }
    return best;
}

bool isThread(const Board& board, Cell cell) {
    const auto holds = [&](int at) { return board[cell + ringSteps[at % 8]] == board[cell]; };
    for (int at = 0; at < 8; at += 2)
        if (holds(at) && holds(at + 1) && holds(at + 2))
            return false;
    return board.propose(cell, noPatch).loser.joinsSides;
}

} // namespace

bool sowMissing(Board& board, const RefinementGoal& goal, const Progress& progress) {
    constexpr int attempts = 8;
    Random random(goal.seed, "sowing");
    bool allSown = true;
    for (int label = 0; label < std::ssize(goal.patches); ++label) {
        const PatchGoal& patch = goal.patches[label];
        if (patch.area == 0 || board.patch(label).cells > 0)
            continue;
        progress.check();
        bool sown = patch.home && board.sow(label, *patch.home);
        // Once one has failed the map is full, and the others get one try each.
        for (int attempt = 0; attempt < (allSown ? attempts : 1) && !sown; ++attempt)
            sown = board.sow(label, openPlace(board, random));
        allSown = allSown && sown;
    }
    return allSown;
}

void cutThreads(Board& board, std::span<const std::uint8_t> broad) {
    std::vector<Cell> threads;
    for (const Cell cell : board.border())
        if (const int label = board[cell]; label >= 0 && broad[label] != 0 && isThread(board, cell))
            threads.push_back(cell);
    if (threads.empty())
        return;
    Labels labels(board.columns(), board.rows());
    board.copyTo(labels);
    std::vector<std::uint8_t> cut(broad.size());
    for (const Cell cell : threads)
        cut[std::exchange(labels[cell], noPatch)] = 1;
    keepLargestParts(labels, cut);
    board.load(labels);
}

} // namespace greensward
