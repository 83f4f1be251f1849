#pragma once

#include "core/mosaic/refine/board.h"

#include <functional>

namespace greensward {

/// The cells by which the patches miss their areas, counting only the sum of a class that is `totalOnly`.
std::int64_t areaError(const Board& board, const RefinementGoal& goal);

/// Passes the last few cells from patches that have too many to those that have too few, along the shortest chains of
/// neighbours, taking at each border the moves of highest `worth`. The background gives and takes any number.
void settleAreas(Board& board, const RefinementGoal& goal, const std::function<double(const Move&)>& worth,
                 const Progress& progress);

} // namespace greensward
