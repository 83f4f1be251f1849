#pragma once

#include "core/brief/brief.h"

namespace greensward {

/// Targets that arithmetic proves cannot all be met.
struct Clash {
    std::string message; ///< Such as "Water 60% and hills 50% add up to 110%".
    std::vector<std::string> keys;

    bool operator==(const Clash&) const = default;
};

/// Throws `InputError` for a value that is invalid or past a limit, then `ImpossibleError` for the clashes of
/// `clashesOf`. Both carry the keys at fault. It opens no file.
void checkBrief(const Brief& brief);

/// Only the first half of `checkBrief`.
void checkValues(const Brief& brief);

/// Every clash that can be proved without a search. The mosaic generators prove the deeper cases.
std::vector<Clash> clashesOf(const Brief& brief);

} // namespace greensward
