#pragma once

#include "core/design/park_plan.h"

namespace greensward::park {

/// Corners a side apart that a walker would take for one path.
struct Stroke {
    std::vector<Corner> corners;
    PathKind kind = PathKind::Primary;
};

/// Splits a network into strokes, primary and long ones first. At a junction the two arms of one kind that are most
/// nearly in line carry on, and a loop is kept whole in preference to the spurs that meet it.
std::vector<Stroke> strokesOf(const GridNetwork& network, int columns, int rows);

} // namespace greensward::park
