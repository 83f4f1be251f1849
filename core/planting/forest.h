#pragma once

#include "core/base/progress.h"
#include "core/design/design.h"

namespace greensward {

/// Throws `InputError`, naming the limit, when this many square metres of forest would hold too many trees.
void checkForestSize(const ForestBrief& forest, double plantedArea);

/// Spaced random trees at `brief.forest`'s density on the cells that have a class. Each draws its species from the
/// window of `blend` cells round it and its size from the catalogue's statistics (Li 2018, section 3).
/// `ground` covers the same extent as `map`.
std::vector<Model> plantForest(const MosaicBrief& brief, const ClassMap& map, const HeightField& ground,
                               const Progress& progress = {});

} // namespace greensward
