#pragma once

#include "core/metrics/patches.h"

namespace greensward {

/// The parts of a label grid that are connected through sides.
struct Components {
    /// The part of each cell. Negative labels stay as they were.
    Labels parts;
    std::vector<std::int64_t> sizes;
    /// The index of each part's first cell.
    std::vector<std::size_t> firstCells;
};

Components componentsOf(const Labels& labels);

/// `fill` for the cells inside and `outsideLabel` for the others.
Labels labelsInside(const Mask& inside, std::int32_t fill = 0);

/// Clears all but the largest part of each patch that is marked in `patches`.
void keepLargestParts(Labels& labels, std::span<const std::uint8_t> patches);

/// Gives each patch the background that it alone surrounds. The refinement cannot open a ring, only shrink it.
void fillHoles(Labels& labels);

} // namespace greensward
