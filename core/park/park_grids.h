#pragma once

#include "core/base/stopwatch.h"
#include "core/design/request.h"

namespace greensward::park {

/// Searches for a park's terrain, paths and attributes, and puts them in `design` with their timings and convergence.
/// A stage whose inputs are those of `previous` is copied from it; any other starts from it. `previous` may be null.
void searchGrids(Design& design, const Design* previous, Stopwatch& stopwatch, const Progress& progress);

} // namespace greensward::park
