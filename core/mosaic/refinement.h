#pragma once

#include "core/base/progress.h"
#include "core/brief/target.h"
#include "core/metrics/patches.h"

namespace greensward {

struct PatchGoal {
    int classIndex = 0;
    std::int64_t area = 0; ///< Cells.
    /// Its cells stay as they are.
    bool frozen = false;
    /// Where a patch that has no cells yet should start. Without it, where there is most room.
    std::optional<Cell> home;
};

struct ClassGoal {
    std::optional<Target> msi;
    /// Cells of two patches of the class lie more than this many steps apart. With 0 they may touch.
    int gap = 1;
    /// Only the sum of the patches' areas must be exact.
    bool totalOnly = false;
    /// From 0 where the class would rather be to 1 where it would rather not. May be null.
    const Grid<float>* dislike = nullptr;
    /// The shape index to aim for as far as `msi` leaves it open. With neither, outlines are left as they are.
    std::optional<double> usualShape;
};

/// The shape index to steer for: the middle of a narrow range, else the usual or the present one brought inside it.
std::optional<double> shapeAim(const ClassGoal& goal, double present);

/// How much of the start is worth keeping.
enum class Start : std::uint8_t {
    Rough,    ///< Only where the patches lie.
    Enlarged, ///< Their forms, which were refined on a grid half as fine.
    Finished  ///< Every cell that the goal does not need.
};

struct RefinementGoal {
    std::vector<PatchGoal> patches;
    std::vector<ClassGoal> classes;
    /// The steps in which gaps are counted. The start's patches are connected by this rule, and stay so; a patch that
    /// is connected through sides alone stays so too.
    Neighbours neighbours = Neighbours::Four;
    Point cell{1}; ///< A cell's width and height.
    std::uint64_t seed = 1;
    Start start = Start::Rough;
    /// The cells by which the areas together may be missed, when the last of them are hard to place.
    std::int64_t slack = 0;
};

struct Refinement {
    bool areasMet = false;
    bool shapesMet = false;
    /// The distance from the goal after each round of sweeps.
    std::vector<double> penalties;
};

/// Moves border cells between neighbouring patches, and to and from the background, until the areas are exact and each
/// class has its MSI. No patch splits or vanishes, and none comes within its class's gap of another. Crowded patches
/// push each other aside, so the start may hold patches that are far too small, or that have no cells at all; it must
/// keep the gaps. `labels` index `goal.patches`. When the goal is not reached, they hold the nearest map found.
Refinement refineBorders(Labels& labels, const RefinementGoal& goal, const Progress& progress = {});

} // namespace greensward
