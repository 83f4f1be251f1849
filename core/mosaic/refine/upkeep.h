#pragma once

#include "core/mosaic/refine/board.h"

// The two things that single moves cannot do to a board.

namespace greensward {

/// Gives a first cell to each patch that has none. False when some found no room.
bool sowMissing(Board& board, const RefinementGoal& goal, const Progress& progress);

/// Cuts the one-cell threads of the patches marked in `broad`, and drops all but the largest part of each.
void cutThreads(Board& board, std::span<const std::uint8_t> broad);

} // namespace greensward
