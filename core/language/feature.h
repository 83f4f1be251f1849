#pragma once

#include "core/language/targets.h"

namespace greensward::language {

/// Everything that the text says of one of a park's covers, or of its islands, entrances or spots.
class Feature {
public:
    Feature(Subject subject, const Mentions& mentions, Draft& draft);

    void state();

private:
    // feature.cpp: how many, and how much.
    void stateMention(const Mention& mention);
    void stateOne(const Term& amount, const Mention& mention);
    void stateCount(Target count, const Term& amount, const Mention& mention);
    void stateShare(Target share, const Term& amount, const Mention& mention);
    void stateVague(const Term& amount, const Mention& mention);
    void stateChange(const Mention& mention);

    // feature_presence.cpp: whether there is any, where, and of what size.
    /// False when only some are to go, which is a matter of amounts.
    bool stateAbsence(const Mention& mention);
    void forbid(const Mention& mention);
    void implyPresence(const Mention& mention);
    void statePlaces(const Mention& mention, bool avoids);
    void stateSize(const Term& size, const Mention& mention);
    void statePatchShare(const Term& size);

    bool isForbidden() const;
    std::string shareKey() const { return section_ + "share"; }

    Subject subject_;
    /// Such as "terrain.water."; empty for what is only counted.
    std::string section_;
    std::string countKey_;
    Draft& draft_;
    std::vector<const Mention*> mentions_;
    /// The last mentions that gave a count and a share.
    const Mention* counted_ = nullptr;
    const Mention* shared_ = nullptr;
};

} // namespace greensward::language
