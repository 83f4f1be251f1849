#include "core/mosaic/refinement.h"

#include "core/base/parallel.h"
#include "core/mosaic/refine/settle_areas.h"
#include "core/mosaic/refine/steering.h"
#include "core/mosaic/refine/upkeep.h"

#include <algorithm>

namespace greensward {
namespace {

constexpr int passes = 3;
constexpr int closingCycles = 8;
constexpr int roundsBetweenCuts = 10;
/// A map with a longer border gets fewer rounds, and no second try at a goal that is far off.
constexpr double longBorderCells = 120'000;
constexpr double tinyPatchCells = 8;
constexpr std::size_t patchesForEachTask = 64;
/// The arms of a patch at least so broad have no business being threads.
constexpr double broadArmCells = 3.5;
/// On a grid half as fine, such arms were too narrow to take their form.
constexpr double unresolvedArmCells = 6;
/// A patch with its area wrong by this share is formed anew.
constexpr double largeAreaError = 0.15;
/// How fast, and how far, what some patches cannot do is carried over to the others of their class.
constexpr double carryRate = 0.05;
constexpr double mostCarried = 0.25;

constexpr Manner formingManner{.temperature = 0.7F, .tipCost = 0.35F};
constexpr float formingPrice = 0.2F;
constexpr double formingBand = 0.04;
/// New outline starts as a one-cell tip, so each cycle first lets tips form, then widens or removes them.
constexpr std::array<Manner, 5> closingManners{{{0.4F, 0.5F}, {0.2F, 1.2F}, {0.1F, 2.5F}, {0, 4}, {0, 4}}};
constexpr float firstClosingPrice = 0.25F;
constexpr float highestClosingPrice = 6;
constexpr double closingBand = 0.01;
constexpr double tolerableTipShare = 0.015;
constexpr int idleMendingCycles = 6;

/// How long forming goes on, and when it may stop.
struct Schedule {
    int fewestRounds = 0;
    int mostRounds = 40;
    /// The share by which an MSI may be wrong and still be closed cell by cell without a fringe showing.
    double closable = 0.015;
    double shiftCells = 0.25;
};

/// The refinement that the graph method lacks. First each patch is formed towards its own area and shape; only then
/// are the classes' totals closed, so that no one patch carries the mean.
class Refiner {
public:
    Refiner(const Labels& start, const RefinementGoal& goal, const Progress& progress)
        : goal_(goal), progress_(progress), board_(start, goal),
          sweeper_(board_, goal, goal.start == Start::Finished ? &start : nullptr), formed_(goal.patches.size()),
          carried_(goal.classes.size()), allSown_(sowMissing(board_, goal, progress)) {
        for (const PatchGoal& patch : goal.patches)
            wantedCells_ += static_cast<double>(patch.area);
        for (int index = 0; index < std::ssize(goal.classes); ++index)
            aims_.push_back(shapeAim(goal.classes[index], board_.msiOf(index)));
        const std::vector<double> widths = formWidths(goal, aims_, board_.cellsInside());
        for (int label = 0; label < patchCount(); ++label)
            steering_.emplace_back(planOf(label, widths[label]), sweeper_.patches[label]);
    }

    Refinement run(Labels& labels) {
        chooseFirstFormed();
        for (int pass = 0; pass < passes; ++pass) {
            form(hastened(scheduleOf(pass)));
            if (close() || !allSown_ || ((pass > 0 || haste() > 1) && hopeless()))
                break;
        }
        board_.copyTo(labels);
        const bool areasMet = areaError(board_, goal_) <= goal_.slack && allSown_;
        const bool shapesMet = shapesWithin(1);
        if (areasMet && shapesMet && !penalties_.empty() && haste() <= 1)
            mendTips(labels);
        return {areasMet, shapesMet, std::move(penalties_)};
    }

private:
    int patchCount() const { return static_cast<int>(goal_.patches.size()); }
    int classCount() const { return static_cast<int>(goal_.classes.size()); }
    bool active(int label) const { return board_.patch(label).cells > 0 && !goal_.patches[label].frozen; }
    bool hasMsiTarget(int classIndex) const { return goal_.classes[classIndex].msi && board_.msiOf(classIndex) > 0; }

    /// The class's shortfall of shape, as a share of its aim.
    double shapeErrorOf(int classIndex) const {
        return hasMsiTarget(classIndex) ? 1 - board_.msiOf(classIndex) / *aims_[classIndex] : 0;
    }

    /// Whether an MSI is within its range, a single number's being narrowed to this share of its tolerance.
    bool shapeWithin(int classIndex, double share) const {
        return !hasMsiTarget(classIndex) ||
               goal_.classes[classIndex].msi->widened(share * msiTolerance).contains(board_.msiOf(classIndex));
    }

    bool shapesWithin(double share) const {
        for (int index = 0; index < classCount(); ++index)
            if (!shapeWithin(index, share))
                return false;
        return true;
    }

    /// A point of cover and a tenth of MSI count the same.
    double penalty() const {
        double sum = 100 * static_cast<double>(areaError(board_, goal_)) / std::max(wantedCells_, 1.0);
        for (int index = 0; index < classCount(); ++index)
            sum += hasMsiTarget(index) ? 10 * goal_.classes[index].msi->widened(msiTolerance).miss(board_.msiOf(index))
                                       : 0;
        return sum;
    }

    bool hopeless() const { return penalty() > 2; }

    FormPlan planOf(int label, double width) const {
        const PatchGoal& patch = goal_.patches[label];
        const ClassGoal& kind = goal_.classes[patch.classIndex];
        const CellBox& box = board_.boxOf(label);
        const Cell home =
            patch.home.value_or(Cell{(box.low.column + box.high.column) / 2, (box.low.row + box.high.row) / 2});
        const double cover = wantedCells_ / static_cast<double>(std::max<std::int64_t>(board_.cellsInside(), 1));
        return {.label = label,
                .area = static_cast<double>(patch.area),
                .shape = aims_[patch.classIndex].value_or(0),
                .width = width,
                .home = Point(home.column, home.row) + 0.5,
                .cell = goal_.cell,
                .noiseSeed = scramble(goal_.seed + scramble(patch.classIndex + 1)),
                .shynessOfEdge = std::clamp((0.7 - cover) / 0.4, 0.0, 1.0),
                .keepsApart = kind.gap > 0,
                .dislike = kind.dislike};
    }

    Schedule scheduleOf(int pass) const {
        if (pass > 0)
            return {.fewestRounds = 8, .closable = 0.005};
        if (goal_.start == Start::Enlarged)
            return {.fewestRounds = std::ranges::count(formed_, 1) == 0 ? 0 : 4, .closable = 0.04, .shiftCells = 1};
        // Closing a class's total does not even out its patches, so that must be done first.
        const bool rough = goal_.start == Start::Rough;
        const bool uneven = rough && std::ranges::any_of(goal_.classes, &ClassGoal::totalOnly);
        const int fewest = std::ranges::count(formed_, 1) > 0 ? (rough ? 30 : 10) : uneven ? 8 : 0;
        return {.fewestRounds = fewest, .mostRounds = 100};
    }

    /// How many times longer than `longBorderCells` the patches' outlines will be.
    double haste() const {
        double sides = 0;
        for (const PatchGoal& patch : goal_.patches)
            sides += 4 * aims_[patch.classIndex].value_or(1) * std::sqrt(static_cast<double>(patch.area));
        return sides / longBorderCells;
    }

    Schedule hastened(Schedule schedule) const {
        // Tiny patches have only their areas to find.
        const int fewestAllowed = wantedCells_ < tinyPatchCells * patchCount() ? 6 : 16;
        schedule.mostRounds = std::max(fewestAllowed, static_cast<int>(schedule.mostRounds / std::max(haste(), 1.0)));
        return schedule;
    }

    /// A broad patch's border has further to go in each round.
    int sweepsPerRound() const {
        double widths = 0;
        double outlines = 1e-9;
        for (int label = 0; label < patchCount(); ++label) {
            const double outline = std::sqrt(static_cast<double>(goal_.patches[label].area));
            widths += steering_[label].width() * outline;
            outlines += outline;
        }
        return std::clamp(static_cast<int>(widths / outlines / 6), 2, goal_.start == Start::Enlarged ? 4 : 12);
    }

    bool formsAreRight(const Schedule& schedule) const {
        for (int index = 0; index < classCount(); ++index)
            if (std::abs(shapeErrorOf(index)) > schedule.closable)
                return false;
        // Among hundreds of patches a few are always on the move.
        int spared = patchCount() / 100;
        for (int label = 0; label < patchCount() && spared >= 0; ++label)
            spared -= active(label) && steering_[label].distanceFromArea(board_) > schedule.shiftCells ? 1 : 0;
        return spared >= 0;
    }

    /// A class whose targets have changed is formed however small the change. Were each step of a slider closed cell by
    /// cell, the steps would add up to a fringe.
    void chooseFirstFormed() {
        std::vector<std::int64_t> lacks(aims_.size());
        for (int label = 0; label < patchCount(); ++label)
            lacks[goal_.patches[label].classIndex] += goal_.patches[label].area - board_.patch(label).cells;
        for (int label = 0; label < patchCount(); ++label) {
            const int index = goal_.patches[label].classIndex;
            const bool changed =
                std::abs(lacks[index]) > std::max<std::int64_t>(goal_.slack, 2) || !shapeWithin(index, 0.5);
            const bool unresolved = steering_[label].width() < unresolvedArmCells;
            if (aims_[index] &&
                (goal_.start == Start::Rough || (goal_.start == Start::Finished ? changed : unresolved)))
                formed_[label] = 1;
        }
    }

    /// A patch that has its form already is left alone until it is too far from its goal.
    void chooseFormed(const Schedule& schedule) {
        for (int label = 0; label < patchCount(); ++label) {
            const PatchGoal& patch = goal_.patches[label];
            const auto lack = static_cast<double>(std::abs(patch.area - board_.patch(label).cells));
            const bool far = lack > largeAreaError * static_cast<double>(patch.area) ||
                             std::abs(shapeErrorOf(patch.classIndex)) > schedule.closable;

            if (aims_[patch.classIndex] && active(label) && far)
                formed_[label] = 1;
        }
    }

    /// On a full map that is already sound, a thread may be all that parts two patches of a class.
    bool mayCutThreads() const {
        return goal_.start == Start::Rough ||
               (goal_.start == Start::Finished && wantedCells_ < 0.99 * static_cast<double>(board_.cellsInside()));
    }

    /// What is cut off grows back on the patch's main part.
    void cutBroadPatchesThreads() {
        std::vector<std::uint8_t> broad = formed_;
        for (int label = 0; label < patchCount(); ++label)
            if (steering_[label].width() < broadArmCells)
                broad[label] = 0;
        cutThreads(board_, broad);
        allSown_ = allSown_ && sowMissing(board_, goal_, progress_);
    }

    void holdShapes(std::span<const float> prices, double band) {
        for (int index = 0; index < classCount(); ++index)
            if (hasMsiTarget(index))
                sweeper_.classes[index] = {*aims_[index], band, prices[index]};
    }

    void sweep(Manner manner) {
        sweeper_.manner = manner;
        sweeper_.sweep(progress_);
        for (int label = 0; label < patchCount(); ++label)
            steering_[label].holdArea(board_, sweeper_.patches[label]);
    }

    void seekShapes() {
        const std::size_t count = formed_.size();
        const auto seek = [&](std::size_t task) {
            progress_.check();
            for (std::size_t label = task * patchesForEachTask;
                 label < std::min(count, (task + 1) * patchesForEachTask); ++label)
                if (formed_[label] != 0 && active(static_cast<int>(label)))
                    steering_[label].seekShape(board_, carried_[goal_.patches[label].classIndex],
                                               sweeper_.patches[label]);
        };
        if (count <= patchesForEachTask)
            seek(0);
        else
            parallelFor((count + patchesForEachTask - 1) / patchesForEachTask, seek);
    }

    void record() { penalties_.push_back(penalty()); }

    void form(const Schedule& schedule) {
        holdShapes(std::vector(aims_.size(), formingPrice), formingBand);
        const int sweeps = sweepsPerRound();
        for (int round = 0; round < schedule.mostRounds && (round < schedule.fewestRounds || !formsAreRight(schedule));
             ++round) {
            progress_.report("Refining borders", static_cast<double>(round) / schedule.mostRounds);
            chooseFormed(schedule);
            if (round % roundsBetweenCuts == 4 && 3 * round < 2 * schedule.mostRounds && mayCutThreads())
                cutBroadPatchesThreads();
            for (int index = 0; index < classCount() && 2 * round >= schedule.fewestRounds; ++index)
                carried_[index] = std::clamp(carried_[index] + carryRate * std::clamp(shapeErrorOf(index), -0.05, 0.05),
                                             -mostCarried, mostCarried);
            seekShapes();
            for (int done = 0; done < sweeps; ++done)
                sweep(formingManner);
            record();
        }
    }

    /// The first cycles hold out for the middle of each tolerance.
    bool closed(int cycle) const {
        const bool early = 2 * cycle < closingCycles;
        return areaError(board_, goal_) <= (early ? 0 : goal_.slack) && shapesWithin(early ? 0.5 : 0.9);
    }

    void closingCycle(int cycle) {
        holdShapes(prices_, closingBand);
        for (Manner manner : closingManners) {
            manner.strictness = 2 + static_cast<float>(cycle);
            sweep(manner);
        }
        settleAreas(
            board_, goal_, [&](const Move& move) { return sweeper_.worthOf(move); }, progress_);
    }

    bool close() {
        // An enlarged map has its numbers but not yet its outlines.
        if (penalties_.empty() && goal_.start != Start::Enlarged && closed(closingCycles))
            return true;
        prices_.assign(aims_.size(), firstClosingPrice);
        for (int cycle = 0; cycle < closingCycles; ++cycle) {
            closingCycle(cycle);
            record();
            if (closed(cycle))
                return true;
            if (haste() > 1 && (cycle > 0 || !allSown_) && hopeless())
                return false;
            for (int index = 0; index < classCount(); ++index)
                if (hasMsiTarget(index) && std::abs(board_.msiOf(index) - *aims_[index]) > closingBand / 2)
                    prices_[index] = std::min(prices_[index] * 1.5F, highestClosingPrice);
        }
        return false;
    }

    /// Of the border cells of the patches that are given a shape or a size here, those with just one neighbour.
    double tipShare() {
        double border = 1e-9;
        double tips = 0;
        for (const Cell cell : board_.border()) {
            const int label = board_[cell];
            if (label < 0 ||
                !(aims_[goal_.patches[label].classIndex] || goal_.classes[goal_.patches[label].classIndex].totalOnly))
                continue;
            ++border;
            tips +=
                std::ranges::count_if(sideSteps, [&](Cell step) { return board_[cell + step] == label; }) == 1 ? 1 : 0;
        }
        return tips / border;
    }

    /// Small patches meet their numbers long before they have found outlines without tips. Closing goes on while it
    /// mends some, and `labels` keep the best map that still meets the goal.
    void mendTips(Labels& labels) {
        double least = tipShare();
        for (int idle = 0; least > tolerableTipShare && idle < idleMendingCycles; ++idle) {
            closingCycle(0);
            if (const double share = tipShare(); share < least && closed(closingCycles)) {
                idle = share < 0.95 * least ? -1 : idle;
                least = share;
                board_.copyTo(labels);
            }
        }
    }

    const RefinementGoal& goal_;
    const Progress& progress_;
    Board board_;
    Sweeper sweeper_;
    std::vector<Steering> steering_;
    std::vector<std::optional<double>> aims_;
    /// The patches whose shapes are being steered.
    std::vector<std::uint8_t> formed_;
    std::vector<double> carried_;
    /// Of outline, for each class, while its MSI is being closed.
    std::vector<float> prices_;
    std::vector<double> penalties_;
    double wantedCells_ = 0;
    bool allSown_;
};

} // namespace

std::optional<double> shapeAim(const ClassGoal& goal, double present) {
    constexpr double mostInset = 0.08;
    constexpr double highestAim = 1000;
    if (!goal.msi)
        return goal.usualShape;
    const Target range = goal.msi->widened(msiTolerance);
    const double inset = std::min(mostInset, (range.max - range.min) / 2);
    const double aim = std::max(range.min + inset, std::min(goal.usualShape.value_or(present), range.max - inset));
    // Nothing is more compact than a square.
    return std::clamp(aim, 2 * std::numbers::inv_sqrtpi + 0.004, highestAim);
}

Refinement refineBorders(Labels& labels, const RefinementGoal& goal, const Progress& progress) {
    return Refiner(labels, goal, progress).run(labels);
}

} // namespace greensward
