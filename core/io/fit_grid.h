#pragma once

#include "core/brief/site_brief.h"
#include "core/design/site.h"

namespace greensward {

/// A park's grid of square cells, centred on an outline in metres and covering it. What the brief states of the cell
/// size, columns and rows is kept; otherwise there are about 400 cells. Throws `InputError` when what is stated
/// cannot cover the outline within a park's limits.
Frame fitGrid(const Polygon& outline, const SiteBrief& brief);

} // namespace greensward
