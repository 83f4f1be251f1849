#pragma once

#include "core/design/design.h"

namespace greensward::project {

/// Throws `Fault` unless the parts of a design fit together as views, exporters and the search take for granted:
/// grids of the frame's size, indices in range, and finite geometry near the site.
void validate(const Design& design);

} // namespace greensward::project
