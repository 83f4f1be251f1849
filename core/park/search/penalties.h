#pragma once

#include "core/park/search/survey.h"

namespace greensward::park {

/// One thing wrong with a layout, which the evolution operator can set about.
struct Fault {
    enum class Kind : std::uint8_t {
        TooFew,
        TooMany,
        TooSmall,
        TooLarge,
        Misplaced,
        Stray,
        NoIsland,
        Island,
        Rough,
        LonelySpot
    };
    Kind kind = Kind::Rough;
    Type type = 0;
    int region = -1; ///< The region at fault, or -1 for the type as a whole.
    int cells = 0;   ///< How many cells are missing or in excess.
    int at = 0;      ///< The index of the cell that is `Rough`, or of the `LonelySpot`.
    double penalty = 0;
};

/// The five penalties of Liu 2024, A.4, and the cost of straying from the previous design.
/// None is capped: each grows with the distance from its target.
struct Penalties {
    double existence = 0;
    double numeracy = 0;
    double area = 0;
    double location = 0;
    double compatibility = 0;
    double change = 0;

    double total() const { return existence + numeracy + area + location + compatibility + change; }
};

struct Individual {
    Layout layout;
    Survey survey;
    Penalties penalties;
    std::vector<Fault> faults;
    /// No stated target is missed, and the layout can be drawn.
    bool meetsTargets = true;

    double penalty() const { return penalties.total(); }
};

Individual assess(Layout layout, const Rules& rules);

/// The nearest point, in fractions of the grid, that lies safely in one of the places.
Point nearestPlace(const std::vector<Place>& places, Point fraction);

} // namespace greensward::park
