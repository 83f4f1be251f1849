#pragma once

#include "core/brief/parameters.h"
#include "core/design/score.h"
#include "core/metrics/patches.h"

namespace greensward {

/// What the patches of one class were measured to have.
struct ClassPatches {
    std::vector<std::int64_t> areas; ///< Cells.
    double shapeSum = 0;
    bool allSquare = true;

    void add(const Patch& patch, double shape);
};

/// Adds a line for each target that the classes state, and their PLAND, NP and MSI as figures. `cells` are those of the
/// landscape. Returns the classes that missed a target.
std::vector<std::size_t> scoreClasses(Kind kind, std::span<const ClassBrief> classes,
                                      std::span<const ClassPatches> found, std::int64_t cells, Score& score);

} // namespace greensward
