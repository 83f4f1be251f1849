#pragma once

#include "core/growth/patchwork.h"

namespace greensward::growing {

inline constexpr int drawsForSeed = 30;
/// A patch of up to this many cells may be lifted off the map and started elsewhere.
inline constexpr std::int64_t movableArea = 64;

/// Changes what surrounds the patches that are short of cells, and the free cells that none can reach.
/// `byArea` lists the patches from the smallest order up; `routed` marks those to which free cells have a route.
void shakePatchwork(Patchwork& map, std::span<const std::int32_t> byArea, std::span<const std::uint8_t> routed,
                    Random& random);

} // namespace greensward::growing
