#pragma once

#include <cstdint>
#include <vector>

namespace greensward::filling {

/// The cells of each class, most first.
using ClassCounts = std::vector<std::int64_t>;

enum class ShareFamily : std::uint8_t {
    /// Each class has β times the cells of the one before (Kuznetsov 2017, section 2).
    Geometric,
    /// As few equal classes as S allows, and one smaller. It reaches both more edge and less than the other.
    Level
};

/// The share of the largest class, which is the least possible for an entropy in the `Level` family.
double leastLargestShare(double entropy, int classes);

/// Whole counts that add up to `cells`, with an entropy as near to `entropy` as was found. Every class gets a cell
/// unless the entropy is too low for that.
ClassCounts countsForEntropy(double entropy, int classes, std::int64_t cells, ShareFamily family);

} // namespace greensward::filling
