#pragma once

#include "core/base/grid.h"

namespace greensward {

/// The twelve cells that decide what a move does to a patch: `ringSteps`, then two of each of `sideSteps`.
inline constexpr int surroundingCells = 12;

/// What it does to a patch to hold a cell, given which of the cells round it the patch holds.
struct Surroundings {
    /// Above 0 where the cell fills a hollow, and below where it makes a bump.
    float smoothness = 0;
    /// The cells with just one neighbour that it adds, less those that it mends.
    std::int8_t tips = 0;
    std::int8_t eastWestSides = 0;
    std::int8_t northSouthSides = 0;
    /// The patch's cells in the ring do not hang together, so the cell may be all that joins them.
    bool joins = false;
    /// The same for a patch that is connected through sides, which loses nothing by parting at a corner.
    bool joinsSides = false;
};

/// Indexed by a bit for each surrounding cell that the patch holds.
const std::array<Surroundings, 1U << surroundingCells>& surroundingsTable();

} // namespace greensward
