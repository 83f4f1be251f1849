#pragma once

#include "core/design/class_map.h"
#include "core/metrics/ground_scale.h"

namespace greensward {

/// The border that a class shares with another.
struct Contact {
    int other = 0;
    std::int64_t sides = 0;
    double metres = 0;
};

/// For each class, its contacts with the other classes that it touches. Sides on the landscape's edge are left out.
/// The background has the last slot, `classCount`.
std::vector<std::vector<Contact>> contactsOf(const Grid<std::int16_t>& cells, int classCount, const GroundScale& scale);

} // namespace greensward
