#pragma once

#include "core/brief/target.h"

#include <string>

namespace greensward {

/// The keys under `site`. File names are absolute once the brief is read, and empty when not stated.
struct SiteBrief {
    Setting<int> columns{20};
    Setting<int> rows{15};
    Setting<double> cellSize{20};
    /// The top of the highest hill above the deepest lake bed; for a forest, the relief of its fractal ground.
    Setting<double> maxHeight{12};
    std::optional<Point> origin;
    std::string crs;
    std::string boundary; ///< Parks only.
    std::string dem;
    std::string mask; ///< Mosaics only.

    bool operator==(const SiteBrief&) const = default;
};

} // namespace greensward
