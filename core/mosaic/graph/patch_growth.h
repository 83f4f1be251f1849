#pragma once

#include "core/mosaic/graph/region_graph.h"
#include "core/mosaic/refinement.h"

namespace greensward {

enum class GrowthRule : std::uint8_t {
    /// Each patch takes what ground it likes, and one that is trapped starts again elsewhere.
    Published,
    /// Each patch keeps to the ground nearest its home, which leaves room for all and the rest to the refinement.
    NearHome
};

/// Grows each patch by merging the neighbour that brings its shape index nearest the target, and carries its error over
/// to the next patches of its class (Li 2018, sections 2.4 and 4.1). Returns the patch of each node, or `noPatch`.
std::vector<int> growPatches(const Clusters& clusters, const RegionGraph& graph, const RefinementGoal& goal,
                             GrowthRule rule, const Progress& progress);

} // namespace greensward
