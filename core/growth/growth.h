#pragma once

#include "core/base/progress.h"
#include "core/brief/mosaic_brief.h"
#include "core/design/class_map.h"
#include "core/design/site.h"

namespace greensward {

struct GrownMosaic {
    /// Cells hold the index of the brief's class. Names, colours and the neighbour rule are filled in.
    ClassMap map;
    /// Why a target could not be reached, in sentences for the user.
    std::vector<std::string> notes;
};

/// Solves the brief's structure and grows it on the guide (Justeau-Allaire et al. 2022). With `refine`, crowded
/// patches are packed and MSI targets are met as well. Throws `ImpossibleError` when the targets are proved to clash.
/// When the solver runs out of time or the patches do not fit, it returns the nearest map it has, with a note.
GrownMosaic growMosaic(const MosaicBrief& brief, const Site& site, const Progress& progress = {});

} // namespace greensward
