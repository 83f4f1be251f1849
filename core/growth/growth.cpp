#include "core/growth/growth.h"

#include "core/growth/grower.h"
#include "core/growth/settling.h"
#include "core/mosaic/proofs.h"
#include "core/mosaic/refinement.h"
#include "core/structure/structure.h"

#include <algorithm>
#include <fmt/core.h>

namespace greensward {
namespace {

using namespace growing;

constexpr double usualCover = SolverOptions{}.comfortableCover;
/// Each further try asks the solver for this much of the last one's cover.
constexpr double coverPerRetry = 0.6;
/// Patches that are to be packed start at this share of their area, where each still finds room in one piece.
constexpr double shareBeforePacking = 0.7;
/// Past this cover plain growth all but never fits, and gets one try.
constexpr double hopelessCover = 0.97;
/// Seeds are drawn this many times more at full dependency.
constexpr double extraSeedDraws = 3;
/// Small maps get many tries and large ones few: each kind of try may go over so many cells in all.
constexpr std::int64_t cellsForGrowing = 2'000'000;
constexpr std::int64_t cellsForRefining = 500'000;
constexpr int mostTries = 8;
/// With more patches than this it is their gaps that crowd them, and they are too many for the refinement to pack.
constexpr std::size_t manyPatches = 500;

/// A map, and how far it is from the brief.
struct Attempt {
    Labels labels;
    std::vector<PatchOrder> orders;
    std::int64_t shortfall = std::numeric_limits<std::int64_t>::max();
    /// What the refinement has left of its penalty; 0 when every MSI is met.
    double shapeMiss = 0;

    bool met() const { return shortfall == 0 && shapeMiss == 0; }
    bool beats(const Attempt& other) const {
        return std::pair(shortfall, shapeMiss) < std::pair(other.shortfall, other.shapeMiss);
    }
};

Span gapOf(const GrowthBrief& brief, const Frame& frame) {
    const Span possible{1, frame.columns + frame.rows};
    const Span stated = wholeSpan(ClassIndex::Area, *brief.gap, 1);
    const std::int64_t least = possible.nearest(stated.min);
    return {least, (*brief.gap).max == unbounded ? least : std::max(least, possible.nearest(stated.max))};
}

/// The brief without the targets that make a structure hard to find.
MosaicBrief eased(MosaicBrief brief) {
    brief.nonFocalPland.reset();
    for (ClassBrief& each : brief.classes) {
        each.allDifferent = false;
        for (const ClassIndex index : allOf<ClassIndex>())
            if (quantityOf(index) == Quantity::Squares || index == ClassIndex::AreaMean)
                each.targets[index].reset();
    }
    return brief;
}

/// Tries the ways of making the map from the plainest on, and keeps the nearest result.
class MosaicGrower {
public:
    MosaicGrower(const MosaicBrief& brief, const Site& site, const Progress& progress)
        : brief_(brief), site_(site), progress_(progress), cells_(cellsInside(site)), random_(*brief.seed, "growth"),
          gap_(gapOf(brief.growth, site.frame)) {
        requirePossibleGeometry(brief, site, brief.growth.gap.stated() ? gap_.min : 1);
        structures_.push_back(firstStructure());
        guide_ = guideSurface(brief.growth, site, Random(*brief.seed, "guide"));
    }

    MadeMap run() {
        const Span least{gap_.min, gap_.min};
        const Span touching{1, 1};
        const bool gapYields = !brief_.growth.gap.stated();
        const bool yieldsEarly = gapYields && structures_.front().size() > manyPatches;
        const bool placed = growPlainly(gap_) || (gap_ != least && growPlainly(least)) ||
                            (yieldsEarly ? growPlainly(touching) || pack(touching)
                                         : pack(least) || (gapYields && (growPlainly(touching) || pack(touching))));
        if (!placed)
            notes_.push_back(shortfallNote());
        else if (!best_.met())
            notes_.emplace_back("The patches have their areas, but no shape was found for them that gives every MSI. "
                                "Small patches and crowded maps leave shape little freedom.");
        ClassMap map{classCellsOf(best_.labels, best_.orders), mapClassesOf(brief_.classes), *brief_.neighbours};
        return {std::move(map), std::move(notes_)};
    }

private:
    bool shapes(int classIndex) const {
        return *brief_.refine && brief_.classes[classIndex].targets[ClassIndex::Msi].has_value();
    }

    Solutions solve(const MosaicBrief& brief, int attempt) const {
        const SolverOptions options{.work = SolverOptions{}.work / (attempt > 0 ? mostTries : 1),
                                    .comfortableCover = usualCover * std::pow(coverPerRetry, attempt),
                                    .attempt = attempt,
                                    .widestSquare = std::min(site_.frame.columns, site_.frame.rows)};
        return solveStructure(brief, cells_, options, progress_);
    }

    std::vector<PatchOrder> ordersOf(const Structure& structure) const {
        std::vector<PatchOrder> orders;
        for (int owner = 0; owner < std::ssize(structure); ++owner)
            for (const std::int64_t area : structure[owner])
                orders.push_back({owner, area, *brief_.classes[owner].isSquare, shapes(owner)});
        return orders;
    }

    std::vector<PatchOrder> firstStructure() {
        Solutions solutions = solve(brief_, 0);
        if (solutions.verdict == Verdict::Impossible)
            throw ImpossibleError(solutions.message, solutions.clashingKeys);
        if (solutions.verdict == Verdict::OutOfTime) {
            notes_.push_back(solutions.message);
            solverIsStuck_ = true;
            solutions = solve(eased(brief_), 0);
        }
        return solutions.structures.empty() ? std::vector<PatchOrder>{} : ordersOf(solutions.structures.front());
    }

    /// Each try has a structure of its own, less crowded than the last where the targets allow.
    std::vector<PatchOrder> structureFor(int attempt) {
        while (std::ssize(structures_) <= attempt) {
            const Solutions solutions =
                solverIsStuck_ ? Solutions{} : solve(brief_, static_cast<int>(structures_.size()));
            solverIsStuck_ = solutions.structures.empty();
            structures_.push_back(solverIsStuck_ ? structures_.back() : ordersOf(solutions.structures.front()));
        }
        return structures_[attempt];
    }

    double coverOf(std::span<const PatchOrder> orders) const {
        std::int64_t total = 0;
        for (const PatchOrder& order : orders)
            total += order.area;
        return static_cast<double>(total) / static_cast<double>(cells_);
    }

    int triesWithin(std::int64_t cells, int least) const {
        return static_cast<int>(std::clamp<std::int64_t>(cells / cells_, least, mostTries));
    }

    /// The tries differ in what favours a good look and what favours a tight fit.
    Growth grow(std::span<const PatchOrder> orders, Span gap, int attempt) {
        const double dependency = *brief_.growth.dependency;
        const bool followsGuide = *brief_.refine && site_.guide;
        const bool gapsCrowd = orders.size() > manyPatches && gap.min > 1;
        const GrowthRules rules{.neighbours = *brief_.neighbours,
                                .dependency = dependency,
                                .gap = gap,
                                .seedDraws =
                                    1 + (followsGuide ? static_cast<int>(std::lround(extraSeedDraws * dependency)) : 0),
                                .roomy = *brief_.refine && orders.size() <= manyPatches,
                                .classByClass = gapsCrowd != (attempt % 3 == 1),
                                .packSquares = attempt % 2 == 1};
        return growPatches(orders, site_, guide_, rules, random_.fork(growths_++), progress_);
    }

    /// Growth as published, and then shaping. True when the patches have their areas.
    bool growPlainly(Span gap) {
        const bool hopeless = *brief_.refine && coverOf(structures_.front()) > hopelessCover;
        const int tries = hopeless ? 1 : triesWithin(cellsForGrowing, 2);
        int shapings = triesWithin(cellsForRefining, 2);
        for (int attempt = 0; attempt < tries && shapings > 0 && !best_.met(); ++attempt) {
            std::vector<PatchOrder> orders = structureFor(attempt);
            Growth growth = grow(orders, gap, attempt);
            Attempt result{std::move(growth.labels), std::move(orders), growth.shortfall};
            if (result.shortfall == 0 && std::ranges::any_of(result.orders, &PatchOrder::solid)) {
                // At first the classes without an MSI keep the shapes that the guide gave them.
                refine(result, gap, best_.shortfall > 0);
                --shapings;
            }
            keep(std::move(result));
        }
        return best_.shortfall == 0;
    }

    /// Starts the patches small and inflates them. True when they have their areas.
    bool pack(Span gap) {
        const int tries = *brief_.refine ? triesWithin(cellsForRefining, 1) : 0;
        for (int attempt = 0; attempt < tries && !best_.met(); ++attempt) {
            Attempt result{.orders = structureFor(attempt + 1)};

            std::vector<PatchOrder> starts = result.orders;
            for (PatchOrder& start : starts) {
                start.solid = true;
                if (start.square)
                    continue;
                if (!settles(starts, gap))
                    start.area =
                        static_cast<std::int64_t>(std::ceil(static_cast<double>(start.area) * shareBeforePacking));
                else if (start.area <= inlaidArea)
                    start.area = 0;
            }
            result.labels = grow(starts, gap, attempt).labels;
            inflate(result, gap);
            keep(std::move(result));
        }
        return best_.shortfall == 0;
    }

    static bool settles(std::span<const PatchOrder> orders, Span gap) {
        return orders.size() > manyPatches && gap.min <= widestGapToSettle;
    }

    void inflate(Attempt& result, Span gap) {
        const bool canSettle = gap.min <= widestGapToSettle;
        if (!settles(result.orders, gap))
            refine(result, gap, false);
        if (!canSettle || result.shortfall == 0)
            return;
        result.shortfall = packByInlaying(result.labels, result.orders, *brief_.neighbours, static_cast<int>(gap.min),
                                          random_.fork(growths_++), progress_);
        if (result.shortfall == 0 && std::ranges::any_of(result.orders, &PatchOrder::solid))
            refine(result, gap, false);
    }

    void refine(Attempt& result, Span gap, bool onlyShapedClasses) {
        RefinementGoal goal{
            .neighbours = *brief_.neighbours, .cell = site_.frame.cellMetres, .seed = random_.fork(growths_++).bits()};
        for (const ClassBrief& each : brief_.classes)
            goal.classes.push_back({.msi = each.targets[ClassIndex::Msi], .gap = static_cast<int>(gap.min)});
        for (const PatchOrder& order : result.orders)
            goal.patches.push_back({order.classIndex, order.area, order.square || (onlyShapedClasses && !order.solid)});
        const Refinement refinement = refineBorders(result.labels, goal, progress_);

        std::vector<std::int64_t> areas(result.orders.size());
        for (const std::int32_t label : result.labels)
            if (label >= 0)
                ++areas[label];
        result.shortfall = 0;
        for (std::size_t i = 0; i < areas.size(); ++i)
            result.shortfall += std::abs(result.orders[i].area - areas[i]);
        if (!refinement.shapesMet)
            result.shapeMiss = 1 + (refinement.penalties.empty() ? 0 : refinement.penalties.back());
    }

    void keep(Attempt result) {
        if (result.beats(best_))
            best_ = std::move(result);
    }

    std::string shortfallNote() const {
        const bool canNarrowGap = brief_.growth.gap.stated() && gap_.min > 1;
        return fmt::format(
            "No way was found to fit {} patches on {:.4g}% of the site while those of a class stay apart: "
            "they are {} cells short. Ask for less cover or fewer patches{}{}.",
            best_.orders.size(), 100 * coverOf(best_.orders), best_.shortfall,
            canNarrowGap ? ", or a smaller growth.gap" : "", *brief_.refine ? "" : ", or turn refine on");
    }

    const MosaicBrief& brief_;
    const Site& site_;
    const Progress& progress_;
    std::int64_t cells_;
    Random random_;
    Span gap_;
    Grid<float> guide_;
    std::vector<std::vector<PatchOrder>> structures_;
    bool solverIsStuck_ = false;
    std::uint64_t growths_ = 0;
    Attempt best_;
    std::vector<std::string> notes_;
};

} // namespace

MadeMap growMosaic(const MosaicBrief& brief, const Site& site, const Progress& progress) {
    return MosaicGrower(brief, site, progress).run();
}

} // namespace greensward
