#pragma once

#include "core/base/progress.h"
#include "core/brief/mosaic_brief.h"
#include "core/design/site.h"
#include "core/mosaic/made_map.h"

namespace greensward {

/// The values of S that meet a target: a single number admits 0.001 each way.
constexpr Target entropyRange(Target target) {
    return target.widened(0.001);
}

/// The values of TED that meet a target: a single number admits 0.5% each way.
constexpr Target edgeDensityRange(Target target) {
    return target.widened(target.single ? 0.005 * target.min : 0);
}

/// A map with the brief's configuration entropy S and total edge density TED (Kuznetsov 2017). Without S the classes
/// have equal shares; without TED the fill is uniform. The brief's `classes`, if any, lend their names and colours.
/// Throws `ImpossibleError` when no map can have the pair.
MadeMap fillByEntropy(const MosaicBrief& brief, const Site& site, const Progress& progress = {});

} // namespace greensward
