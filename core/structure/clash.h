#pragma once

#include "core/structure/search.h"

namespace greensward::solving {

struct ClashReport {
    std::string message;
    std::vector<std::string> keys;
};

/// For a problem that is proved impossible: the fewest of its targets that still are, and how near one of them can
/// come while the others hold. Should the trials run out, the set is larger than it need be, but still a clash.
ClashReport findClash(const Problem& problem, Trials& trials);

} // namespace greensward::solving
