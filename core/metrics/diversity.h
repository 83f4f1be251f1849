#pragma once

#include <cmath>
#include <cstdint>
#include <numeric>
#include <span>

namespace greensward {

/// A share's part of Shannon's entropy.
inline double entropyTerm(double share) {
    return share > 0 ? -share * std::log(share) : 0;
}

/// Shannon's entropy of classes with so many cells: Kuznetsov's S (Definition 2).
inline double entropyOf(std::span<const std::int64_t> counts) {
    const double cells = std::accumulate(counts.begin(), counts.end(), 0.0);
    double entropy = 0;
    for (const std::int64_t count : counts)
        entropy += count > 0 ? entropyTerm(static_cast<double>(count) / cells) : 0;
    return entropy;
}

} // namespace greensward
