#pragma once

#include "core/base/progress.h"
#include "core/design/class_map.h"
#include "core/design/score.h"
#include "core/design/site.h"

namespace greensward {

/// Divides a park's woodland, which may be in several pieces, among species by the graph method. A species' PLAND is
/// its share of the woodland; those without one share what is left. Cells outside the woodland are `noDataClass`.
/// Given the `ground` over the same extent, species seek what they prefer.
/// It does its best with targets that cannot be met, and the score shows them as missed.
ClassMap woodlandSpecies(const Mask& woodland, std::span<const ClassBrief> species, std::uint64_t seed,
                         const Progress& progress = {}, const HeightField* ground = nullptr);

/// Adds the lines and figures of `planting.species.N.*`, measured from the map, and notes on what was missed.
void scoreWoodland(const ClassMap& map, std::span<const ClassBrief> species, Score& score);

} // namespace greensward
