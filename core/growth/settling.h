#pragma once

#include "core/growth/grower.h"

namespace greensward::growing {

/// The cost of each move grows with the square of the gap.
inline constexpr int widestGapToSettle = 4;

/// Patches of up to so many cells may be left out of the start. The large ones then grow past their areas, and these
/// are laid into them at the end, which takes up what is over to the last cell.
inline constexpr std::int64_t inlaidArea = 16;

/// Brings patches to their exact areas on a map with little or no room to spare, such as a real land-cover map with
/// all its classes. A patch that is short takes cells from a neighbour nearer to free ground, which does the same in
/// turn. Where the refinement weighs the shapes of a few patches, this passes cells through thousands and ignores
/// shape. Leaves the nearest map found, and returns the cells by which its areas are still missed.
std::int64_t packByInlaying(Labels& labels, std::span<const PatchOrder> orders, Neighbours rule, int gap, Random random,
                            const Progress& progress);

} // namespace greensward::growing
