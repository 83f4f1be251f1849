#pragma once

#include "core/metrics/patches.h"

namespace greensward {

struct Clusters {
    /// The percolation map: 1 for a marked cell. It is coarser than `labels` when patches are large.
    Mask marked;
    /// The cluster of each marked cell that passed the filter, on the same grid; else `noPatch`.
    Labels kept;
    /// The cluster of every cell inside. Each is connected through sides.
    Labels labels;
    int count = 0;
};

/// Divides the landscape into irregular clusters by percolation (Li 2018, section 2.2), with the k filter of section
/// 4.3. They are scaled so that a few dozen make a patch of `patchCells`, whatever the resolution.
Clusters percolate(const Mask& inside, double patchCells, std::uint64_t seed);

/// The region adjacency graph of Li 2018, section 2.3. Lengths are in cell sides of a cell whose area is 1.
struct RegionGraph {
    struct Node {
        int cells = 0;
        double perimeter = 0;
        Point centre{0}; ///< Column and row.
    };
    struct Edge {
        int node = 0;
        /// 0 for clusters that meet only at a corner.
        float length = 0;
    };

    std::vector<Node> nodes;
    std::vector<std::vector<Edge>> edges;
};

RegionGraph regionGraphOf(const Clusters& clusters, Point cell);

} // namespace greensward
