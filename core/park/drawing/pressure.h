#pragma once

#include "core/park/drawing/tiling.h"

namespace greensward::park {

/// Holds the drawn shares of five types, terrains or attributes, to the grid's. After each drawing, a type that has
/// lost ground presses harder on its borders in the next.
class Pressure {
public:
    /// The drawings after which the best so far must do.
    static constexpr int mostPasses = 6;
    /// The fraction of the site by which a share may differ from the grid's.
    static constexpr double slack = 0.012;

    /// `typeOfPiece` gives the type of each of the labels, which are negative outside the site.
    Pressure(const Grid<int>& labels, std::vector<std::size_t> typeOfPiece);

    /// Sets the chain's swell.
    void press(Chain& chain, const Pieces& pieces);
    /// Tells of a drawn piece of ground.
    void count(std::size_t type, double area) { areas_[type] += area; }
    /// Ends a drawing, and returns its largest error of share as a fraction of the site.
    double finishPass();

private:
    using PerType = std::array<double, 5>;
    std::vector<std::size_t> typeOfPiece_;
    PerType cells_{};
    PerType pressure_{};
    PerType areas_{};
    /// In cell sides.
    PerType borders_{};
};

} // namespace greensward::park
