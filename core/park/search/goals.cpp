#include "core/park/search/goals.h"

#include "core/park/search/survey.h"

#include <algorithm>
#include <cmath>

namespace greensward::park {
namespace {

constexpr double preferredShareSlack = 0.12;

CoverTargets widened(CoverTargets targets) {
    for (std::optional<Target>* share : {&targets.share, &targets.patchShare})
        if (*share)
            *share = (*share)->widened(shareTolerance);
    return targets;
}

/// The number of regions that suits the stated targets best.
int countFor(const CoverTargets& stated, const Preference& preferred, Random& random) {
    double count = random.integer(preferred.fewest, preferred.most);
    const Target share = stated.share.value_or(Target{});
    if (share.min > 0 || stated.patchShare || !stated.location.empty())
        count = std::max(count, 1.0);
    if (stated.patchShare) {
        // Without a share, the count that brings the total nearest to the preferred one.
        const Target total = stated.share ? share : Target::between(preferred.share * 0.4, preferred.share * 1.5);
        if (stated.patchShare->max > 0)
            count = std::max(count, std::min(std::ceil(total.min / stated.patchShare->max), stated.share ? 1e4 : 6));
        if (stated.patchShare->min > 0)
            count = std::min(count, std::max(1.0, std::floor(total.max / stated.patchShare->min)));
    }
    if (share.max <= 0)
        count = 0;
    const Target stands = stated.count.value_or(Target{});
    return static_cast<int>(std::clamp(count, std::ceil(stands.min), std::max(std::ceil(stands.min), stands.max)));
}

/// The shares that this many regions can have.
Target shareRange(const CoverTargets& stated, int count, double pointsPerCell) {
    if (count == 0)
        return Target::between(0, 0);
    const Target patch = stated.patchShare.value_or(Target{});
    const Target possible =
        Target::between(count * std::max(patch.min, pointsPerCell), std::min(100.0, count * patch.max));
    const Target share = stated.share.value_or(Target{});
    return Target::between(share.nearest(possible.min), share.nearest(possible.max));
}

/// The middle part of a range, so that a design does not sit on the edge of its target.
Target innerPart(const Target& range, bool single) {
    const double margin = single ? (range.max - range.min) / 2 : std::min(2.0, (range.max - range.min) / 4);
    return Target::between(range.min + margin, range.max - margin);
}

/// Scales the shares, each within its range, until they add up to 100.
void fitToWhole(Rules& rules, const std::array<Target, typeCount>& ranges, Type first) {
    double low = 0;
    double high = 100;
    const auto scaled = [&](Type type, double factor) {
        return ranges[type].nearest(rules.goals[type].aimShare * factor);
    };
    for (int step = 0; step < 40; ++step) {
        double sum = 0;
        for (Type type = first; type < typeCount; ++type)
            sum += scaled(type, (low + high) / 2);
        (sum < 100 ? low : high) = (low + high) / 2;
    }
    for (Type type = first; type < typeCount; ++type)
        rules.goals[type].aimShare = scaled(type, high);
}

/// Where an edit raises a count, new regions get a good part of a fair share, and not the one cell that would do.
void keepNewRegionsVisible(Rules& rules) {
    const Survey old = surveyOf(*rules.previous, rules.subject);
    for (const Type type : rules.order) {
        Goal& goal = rules.goals[type];
        if (!goal.stated.count || goal.stated.count->min <= old.counts[type] || goal.stated.patchShare)
            continue;
        const double cells = old.counts[type] > 0 ? old.cells[type] : 2 * goal.aimShare * old.whole[type] / 100;
        goal.visibleCells = std::floor(std::max(cells / goal.stated.count->min / 2.5, goal.patchCells.min));
        for (const RegionFacts& region : old.regions)
            if (region.type == type)
                goal.visibleCells = std::min<double>(goal.visibleCells, region.cells);
    }
}

} // namespace

void planGoals(Rules& rules, const std::array<CoverTargets, typeCount>& stated,
               const std::array<Preference, typeCount>& preferred, int siteCells, const Random& random) {
    const double pointsPerCell = 100.0 / siteCells;
    std::array<Target, typeCount> ranges;
    std::array<Target, typeCount> inner;
    for (Type type = 0; type < typeCount; ++type) {
        Random draws = random.fork(type);
        Goal& goal = rules.goals[type];
        const Preference& wish = preferred[type];
        goal.stated = widened(stated[type]);
        goal.patchCells = wish.patchCells;
        goal.aimCount = std::min(countFor(goal.stated, wish, draws), siteCells / 2);
        if (stated[type].share && stated[type].share->max <= 0 && !stated[type].count)
            goal.aimCount = 0;
        ranges[type] = shareRange(goal.stated, goal.aimCount, pointsPerCell);
        inner[type] = goal.stated.share ? innerPart(ranges[type], stated[type].share->single) : ranges[type];
        const double roomForEach = std::max(wish.patchCells.min, 1.0) * 1.4 * goal.aimCount * pointsPerCell;
        const double most = goal.aimCount > 0 ? wish.patchCells.max * goal.aimCount * pointsPerCell : 0;
        goal.aimShare =
            inner[type].nearest(std::min(std::max(wish.share * draws.uniform(0.85, 1.15), roomForEach), most));
    }
    // Unused ground is a share of the grid; the other terrains share what it leaves.
    const Type first = rules.subject == Subject::Terrain ? 1 : 0;
    fitToWhole(rules, inner, first);
    fitToWhole(rules, ranges, first);

    for (Type type = 0; type < typeCount; ++type) {
        Goal& goal = rules.goals[type];
        const bool exact = stated[type].share && stated[type].share->single;
        const double slack = exact ? pointsPerCell / 2 : goal.aimShare * preferredShareSlack + pointsPerCell / 2;
        const bool free = rules.previous && !exact;
        goal.share = free ? Target{} : Target::between(goal.aimShare - slack, goal.aimShare + slack);
        const bool loose = rules.subject == Subject::Attributes && goal.patchCells.max == unbounded;
        goal.count = Target::between(loose ? std::min(goal.aimCount, 1) : goal.aimCount,
                                     loose && goal.aimCount > 0 ? 2 * goal.aimCount + 2 : goal.aimCount);
        if (rules.previous)
            goal.count = {};
        if (goal.aimCount > 0)
            goal.patchCells.max = std::max(goal.patchCells.max, goal.aimShare / pointsPerCell / goal.aimCount + 1);
    }
    if (rules.previous)
        keepNewRegionsVisible(rules);
}

} // namespace greensward::park
