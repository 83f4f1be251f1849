#pragma once

#include "core/base/random.h"
#include "core/growth/canvas.h"

#include <map>

namespace greensward::growing {

/// Finds where the patches of one lane can start. They must ask from the largest to the smallest.
class Seeds {
public:
    Seeds(Canvas& canvas, int lane) : canvas_(&canvas), lane_(lane) {}

    /// An open cell, drawn evenly.
    std::optional<Spot> anyOpen(Random& random);

    /// Keeps seeds out of a piece of open ground that proved too small, until patches are small enough for it.
    void setAside(std::span<const Spot> pocket);

    /// Reopens the pockets of at least `area` cells, and returns an open cell of the smallest one. Filling pockets
    /// first leaves the open ground in one piece.
    std::optional<Spot> inPocketFor(std::int64_t area);

    /// Reopens the largest pocket, for a patch that fits nowhere, and returns an open cell of it.
    std::optional<Spot> inLargestPocket();

    /// The north-west cell of an open square: any, or with `packed` the first in reading order.
    std::optional<Spot> openSquare(int side, bool packed, Random& random);

private:
    std::optional<Spot> reopenLargest();
    bool isOpenSquare(Spot corner, int side) const;
    void listSquares(int side);

    Canvas* canvas_;
    int lane_;
    /// Once open cells are too rare to hit by chance: all of them, and some that have closed since.
    std::optional<std::vector<Spot>> listed_;
    std::multimap<std::int64_t, std::vector<Spot>> pockets_;
    /// The same for the corners of squares with `listedSide_`, last first.
    std::vector<Spot> corners_;
    int listedSide_ = 0;
};

} // namespace greensward::growing
