#pragma once

#include "core/base/random.h"
#include "core/park/search/rules.h"

#include <functional>

namespace greensward::park {

/// Moves the borders of a layout cell by cell, cheapest first. No move joins two regions or lets them meet at a
/// corner, and a region is split only where nothing else will do or nothing stated depends on it.
class BorderMoves {
public:
    /// An extra cost for taking a cell, by its index.
    using Pull = std::function<double(int)>;

    BorderMoves(Layout& layout, const Rules& rules, Random& random);

    /// Adds up to `cells` cells to the regions that hold `members`, which are all of one type.
    void grow(const std::vector<int>& members, int cells, const Pull& pull = {});
    /// Gives up to `cells` of `members` to their neighbours.
    void shrink(const std::vector<int>& members, int cells, const Pull& pull = {});

private:
    struct Move {
        double cost;
        int cell;
        Type from;
        Type to;
    };

    unsigned ringOf(int cell, Type type) const;
    void offer(int cell, Type to, const Pull& pull);
    /// Makes the cheapest moves; `moved` offers those that each one opens up.
    void play(int cells, const std::function<void(int)>& moved);
    bool isSafe(const Move& move, bool maySplit) const;

    Layout& layout_;
    const Rules& rules_;
    Random& random_;
    std::array<int, 8> ring_;
    /// Cells that each type can lose, and gain, before it misses its stated share.
    std::array<double, typeCount> spare_{};
    std::array<double, typeCount> room_{};
    std::vector<Move> heap_;
    bool loose_;
};

} // namespace greensward::park
