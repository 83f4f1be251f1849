#pragma once

#include "core/brief/park_brief.h"
#include "core/design/site.h"

namespace greensward::park {

/// A style's defaults, for a park of 300 cells.
struct StyleDefaults {
    struct Cover {
        double share;
        int fewest;
        int most;
    };
    Cover water;
    Cover hill;
    Cover paved;
    double islandChance;
    /// Shares of the dry ground.
    double trees;
    double shrubs;
    double grass;
    double complexity;
    /// How far paths and shores wander, with 1 for a natural park.
    double meander;
};

const StyleDefaults& defaultsOf(ParkStyle style);

/// The stated width of primary paths, else the default, narrowed to suit small cells.
double pathWidthOf(const ParkBrief& brief, const Frame& frame);

/// The stated `max_height`, else the default, lowered to suit a small site.
double maxHeightOf(const ParkBrief& brief, const Frame& frame);

/// The factor for a default number of lakes, spots and the like on a site of this many cells.
double countScale(int siteCells);

} // namespace greensward::park
