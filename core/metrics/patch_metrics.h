#pragma once

#include "core/metrics/ground_scale.h"
#include "core/metrics/measure.h"

namespace greensward {

inline constexpr double squareMetresPerHectare = 10'000;

/// AREA, PERIM and the indices made of those two, which are cheap. The other values are left at 0.
std::vector<PatchRow> measureOutlines(const Grid<std::int16_t>& cells, const Patches& patches,
                                      const GroundScale& scale);

/// Fills in CORE and NCORE. A core cell has its own class on all four sides.
void measureCores(const ClassMap& map, const Patches& patches, const GroundScale& scale, std::vector<PatchRow>& rows);

} // namespace greensward
