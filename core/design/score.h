#pragma once

#include "core/brief/brief.h"

namespace greensward {

/// A stated target beside what the finished design was measured to have.
struct ScoreLine {
    std::string key;   ///< The brief's dotted key, such as "terrain.water.share" or "classes.0.MSI".
    std::string label; ///< Such as "Water share".
    std::string unit;
    Value wanted;
    /// A number; the range found, for a target that binds each patch; the places found, for a location.
    Value achieved;
    bool met = false;

    bool operator==(const ScoreLine&) const = default;
};

/// A measurement that no target binds. Where the brief could state it, `key` is the brief's key.
struct Figure {
    std::string key;
    std::string label;
    std::string unit;
    double value = 0;

    bool operator==(const Figure&) const = default;
};

struct Score {
    std::vector<ScoreLine> targets;
    std::vector<Figure> figures;
    /// Sentences for the user, such as why a target was missed.
    std::vector<std::string> notes;

    bool met() const {
        for (const ScoreLine& line : targets)
            if (!line.met)
                return false;
        return true;
    }
    bool operator==(const Score&) const = default;
};

} // namespace greensward
