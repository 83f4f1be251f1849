#pragma once

#include "core/mosaic/graph_method.h"
#include "core/mosaic/plan/class_plan.h"
#include "core/mosaic/plan/ground.h"
#include "core/mosaic/refinement.h"

namespace greensward {

/// A patch before it has any cells.
struct PlannedPatch {
    int classIndex = 0;
    double area = 0;
    int piece = 0;
    Point home{0};
};

/// Puts each patch in a piece of the ground that has room for it, and adjusts the areas to fit the pieces. Classes
/// whose patch count is open gain patches where a piece would otherwise stay empty.
void fitToPieces(std::vector<PlannedPatch>& patches, std::span<const ClassPlan> plans, const Ground& ground,
                 std::uint64_t seed);

/// Gives every patch its area and its home. A class's homes are the first points of a sequence of its own, then pushed
/// apart no more than they must be, so a changed target leaves them nearly where they were.
std::vector<PlannedPatch> layOut(const GraphRequest& request, std::span<const ClassPlan> plans, const Ground& ground,
                                 int attempt);

} // namespace greensward
