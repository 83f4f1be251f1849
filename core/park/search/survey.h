#pragma once

#include "core/park/search/rules.h"

namespace greensward::park {

/// A 4-connected region of one type.
struct RegionFacts {
    Type type = 0;
    int cells = 0;
    int sides = 0;     ///< The cell sides on its outline.
    int first = 0;     ///< The index of one of its cells.
    Point centroid{0}; ///< In fractions of the grid, from its south-west corner.
    bool touchesFrame = false;
};

/// The regions of a layout.
struct Survey {
    /// Each cell's index in `regions`; -1 outside.
    Grid<std::int16_t> labels;
    std::vector<RegionFacts> regions;
    std::array<int, typeCount> cells{};
    std::array<int, typeCount> counts{};
    /// The cells of which each type's share is taken.
    std::array<int, typeCount> whole{};

    double shareOf(int someCells, Type type) const { return whole[type] > 0 ? 100.0 * someCells / whole[type] : 0; }
};

Survey surveyOf(const Layout& layout, Subject subject);

/// The indices of one region's cells.
std::vector<int> cellsOf(const Survey& survey, int region);

/// What the regions of a terrain layout form together.
struct Topology {
    /// One region of each piece of dry ground that water surrounds.
    std::vector<int> islands;
    /// Hills that are an island all by themselves.
    std::vector<int> drownedHills;
    /// Regions cut off from the site's largest piece, and unused ground in the middle of the site.
    std::vector<int> strays;
};

Topology topologyOf(const Layout& terrain, const Survey& survey);

} // namespace greensward::park
