#pragma once

#include "core/series/series.h"

namespace greensward {

/// A landscape's row before it is made: its index, file, seed and values.
SeriesRow plannedRow(const Series& series, std::size_t index);

bool variesSeed(const Variation& variation);

/// Throws `InputError` for a wrong key, value, count or shard.
void checkSeries(const Series& series, const Progress& progress);

} // namespace greensward
