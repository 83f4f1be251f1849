#pragma once

#include "core/base/progress.h"
#include "core/brief/mosaic_brief.h"
#include "core/design/site.h"
#include "core/mosaic/made_map.h"

namespace greensward {

/// Solves the brief's structure and grows it on the guide (Justeau-Allaire et al. 2022). With `refine`, crowded
/// patches are packed and MSI targets are met as well. Throws `ImpossibleError` when the targets are proved to clash or
/// to fit on no map.
/// When the solver runs out of time or the patches do not fit, it returns the nearest map it has, with a note.
MadeMap growMosaic(const MosaicBrief& brief, const Site& site, const Progress& progress = {});

} // namespace greensward
