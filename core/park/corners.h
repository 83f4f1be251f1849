#pragma once

#include "core/design/park_plan.h"
#include "core/design/site.h"

// The corners and sides of the grid's cells. A direction is an index of `sideSteps`.

namespace greensward::park {

constexpr int opposite(int direction) {
    return (direction + 2) % 4;
}

/// The direction from one corner to another in line with it.
constexpr int directionBetween(Corner from, Corner to) {
    return to.column > from.column ? 0 : to.row < from.row ? 1 : to.column < from.column ? 2 : 3;
}

/// The cells on the right and on the left of the side that leaves a corner in a direction.
inline std::array<Cell, 2> cellsBeside(Corner corner, int direction) {
    // Anticlockwise from the south-east one, so that direction d runs between cells d and d + 1.
    constexpr std::array<Cell, 4> around{{{0, 0}, {0, -1}, {-1, -1}, {-1, 0}}};
    const Cell at{corner.column, corner.row};
    return {at + around[direction], at + around[(direction + 1) % 4]};
}

inline std::array<Cell, 2> cellsBeside(Corner from, Corner to) {
    return cellsBeside(from, directionBetween(from, to));
}

/// A corner's place in metres.
inline Point positionOf(Corner corner, const Frame& frame) {
    return Point(corner.column, frame.rows - corner.row) * frame.cellMetres;
}

} // namespace greensward::park
