#pragma once

#include "core/design/design.h"

namespace greensward {

/// Measures a park from its grids, plan, relief and woodland, and sets each stated target beside the result.
/// It shares no code with the search's own bookkeeping.
Score scorePark(const Design& design);

} // namespace greensward
