#include "core/mosaic/refinement.h"

#include "core/mosaic/refine/settle_areas.h"
#include "core/mosaic/refine/sweeper.h"
#include "core/mosaic/refine/tune.h"
#include "core/mosaic/resolution.h"
#include <cstdio>
#include <utility>

namespace greensward {
namespace {

TUNE(trace, 0);
TUNE(areaStiffness, 3);
TUNE(pressureRate, 0.5);
TUNE(lobingRate, 0.25);
TUNE(lobingGain, 1.0);
TUNE(mostLobing, 1.3);
TUNE(priceRate, 0.1);
TUNE(formingTemperature, 0.7);
TUNE(formingTipCost, 0.35);
TUNE(fewestRounds, 40);
TUNE(mostRounds, 140);
TUNE(grainSize, 0.15);
TUNE(fineGrain, 1.5);
TUNE(fineWavelength, 12);
TUNE(fineStrength, 0.5);
TUNE(roundsBetweenPrunings, 10);
/// Smaller patches have no room for a form, and get their shape from the price of outline alone.
constexpr std::int64_t smallestFormedCells = 16;
constexpr int mostClosingCycles = 30;

/// What the refinement has learnt of one patch.
struct Steering {
    bool formed = false; ///< Its shape is being steered.
    double lobing = 0;
    double outline = 4; ///< The cell sides that it will have.
    double width = 1;   ///< Of its arms, in cells.
};

/// The refinement that the graph method lacks. First each patch is formed towards its own area and shape, by feedback
/// on the forces at its border; only then are the class's totals closed, so that no one patch carries the mean.
class Refiner {
public:
    Refiner(const Labels& start, const RefinementGoal& goal, const Progress& progress)
        : goal_(goal), progress_(progress), board_(start, goal),
          sweeper_(board_, goal, goal.start == Start::Finished ? &start : nullptr), steering_(goal.patches.size()),
          carried_(goal.classes.size()) {
        sowMissing();
        for (const PatchGoal& patch : goal.patches)
            wanted_ += static_cast<double>(patch.area);
        for (std::size_t index = 0; index < goal.classes.size(); ++index)
            aims_.push_back(shapeAim(goal.classes[index], board_.msiOf(static_cast<int>(index))));
        for (int label = 0; label < count(); ++label)
            prepare(label);
    }

    Refinement run(Labels& labels) {
        form();
        close();
        board_.copyTo(labels);
        result_.areasMet = areaError(board_, goal_) <= goal_.slack && sown_;
        result_.shapesMet = shapesWithin(1);

        return std::move(result_);
    }

private:
    int count() const { return static_cast<int>(goal_.patches.size()); }
    bool active(int label) const { return board_.patch(label).cells > 0 && !goal_.patches[label].frozen; }
    double lackOf(int label) const {
        return static_cast<double>(goal_.patches[label].area - board_.patch(label).cells);
    }

    void sowMissing() {
        Random random(goal_.seed, "sowing");
        for (int label = 0; label < count(); ++label) {
            const PatchGoal& patch = goal_.patches[label];

            if (patch.area == 0 || board_.patch(label).cells > 0)
                continue;
            progress_.check();
            bool placed = patch.home && board_.sow(label, *patch.home);
            for (int attempt = 0; attempt < (sown_ ? 8 : 1) && !placed; ++attempt)
                placed = board_.sow(label, openPlace(random));
            sown_ = sown_ && placed;
        }
    }

    /// The best of a few random cells: background, with background all round.
    Cell openPlace(Random& random) const {
        Cell best;
        for (int trial = 0, mostRoom = -1; trial < 24; ++trial) {
            const Cell cell{random.integer(0, board_.columns() - 1), random.integer(0, board_.rows() - 1)};
            int room = board_[cell] == outsideLabel ? 0 : 1;
            for (int reach = 0; room > 4 * reach * reach && reach < 4; ++reach)
                for (const Cell step : ringSteps)
                    room +=
                        board_.labelOr(cell + Cell{step.column * reach * reach, step.row * reach * reach}) == noPatch;
            if (room > mostRoom) {
                best = cell;
                mostRoom = room;
            }
        }
        return best;
    }

    void prepare(int label) {
        const PatchGoal& patch = goal_.patches[label];
        const double area = std::max(1.0, static_cast<double>(patch.area));
        const double shape = aims_[patch.classIndex].value_or(std::clamp(board_.shapeOf(label), 1.4, 4.0));
        Steering& steering = steering_[label];
        steering.outline = 2 * shape * std::sqrt(std::numbers::pi * area);
        steering.width = armWidth(area, shape);
        steering.lobing = std::clamp(0.9 * std::log(shape / 1.33), -0.5, 0.6);
        PatchForces& forces = sweeper_.patches[label];
        forces.stiffness = static_cast<float>(areaStiffness / steering.outline);
        forces.strongestPull = static_cast<float>(4 + steering.width);
        if (area > 50) {
            forces.grain = float(fineStrength);
            forces.grainWavelength = float(fineWavelength);
        }
    }

    void giveForm(int label) {
        const PatchGoal& patch = goal_.patches[label];
        const CellBox& box = board_.boxOf(label);
        const Cell middle{(box.low.column + box.high.column) / 2, (box.low.row + box.high.row) / 2};
        const Cell home = patch.home.value_or(middle);

        const double width = steering_[label].width;
        sweeper_.patches[label].grain =
            width > 3 && *aims_[patch.classIndex] > 1.25 ? static_cast<float>(grainSize * width) : 0;
        sweeper_.patches[label].grainWavelength = static_cast<float>(0.75 * width);
        const double cover = wanted_ / static_cast<double>(board_.cellsInside());
        sweeper_.patches[label].form.emplace(
            FormPlan{label, static_cast<double>(patch.area), *aims_[patch.classIndex],
                     Point(home.column, home.row) + 0.5, goal_.cell,
                     scramble(goal_.seed + scramble(patch.classIndex + 1)), std::clamp((0.7 - cover) / 0.4, 0.0, 1.0),
                     goal_.classes[patch.classIndex].gap > 0, goal_.classes[patch.classIndex].dislike});
    }

    /// The class's shortfall of shape, as a share of its aim.
    double shapeErrorOf(int classIndex) const {
        return aims_[classIndex] ? 1 - board_.msiOf(classIndex) / *aims_[classIndex] : 0;
    }

    /// The error of shape that can be closed cell by cell without a fringe showing.
    double closableError() const { return goal_.start == Start::Enlarged ? 0.04 : 0.012; }

    /// A patch that has its form already is left alone until it is too far from its goal.
    void chooseFormed() {
        for (int label = 0; label < count(); ++label) {
            const PatchGoal& patch = goal_.patches[label];
            const bool far =
                std::abs(lackOf(label)) > 0.15 * static_cast<double>(patch.area) ||
                (goal_.classes[patch.classIndex].msi && std::abs(shapeErrorOf(patch.classIndex)) > closableError());
            const bool unresolved = goal_.start == Start::Enlarged && steering_[label].width < 6;
            if (aims_[patch.classIndex] && (goal_.start == Start::Rough || far || unresolved))
                steering_[label].formed = true;
        }
    }

    /// Cuts the threads that join the parts of a broad patch, and drops all but its largest part. It grows back.
    void prune() {
        std::vector<Cell> threads;
        for (const Cell cell : board_.border()) {
            const int label = board_[cell];
            if (label < 0 || !sweeper_.patches[label].form || steering_[label].width < 3.5)
                continue;
            const auto holds = [&](int at) { return board_[cell + ringSteps[at % 8]] == label; };
            bool inBlock = false;
            for (int at = 0; at < 8; at += 2)
                inBlock = inBlock || (holds(at) && holds(at + 1) && holds(at + 2));
            if (!inBlock && board_.propose(cell, noPatch).loser.joinsSides && board_.patch(label).cells > 12)
                threads.push_back(cell);
        }
        if (threads.empty())
            return;
        Labels labels(board_.columns(), board_.rows());
        board_.copyTo(labels);
        std::vector<std::uint8_t> cut(goal_.patches.size());
        for (const Cell cell : threads)
            cut[std::exchange(labels[cell], noPatch)] = 1;
        keepLargestParts(labels, cut);
        board_.load(labels);
        sowMissing();
    }

    void steerShape(int label) {
        const int classIndex = goal_.patches[label].classIndex;
        Steering& steering = steering_[label];
        PatchForces& forces = sweeper_.patches[label];
        const double error =
            std::clamp(std::log(*aims_[classIndex] / board_.shapeOf(label)) + carried_[classIndex], -0.3, 0.3);
        const bool roomy = goal_.patches[label].area >= smallestFormedCells;
        steering.lobing = std::clamp(steering.lobing + lobingRate * error, -1.0, mostLobing);
        // Outline is bought directly only where there is no room for more lobes, or no form left to take away.
        const bool spent =
            !roomy || (error > 0 ? steering.lobing >= mostLobing || steering.width < 3 : steering.lobing < 0);
        forces.outlinePrice = static_cast<float>(std::clamp(
            forces.outlinePrice * (spent ? 1 : 0.9) + (spent ? priceRate * error * 4 : 0), -2.0, roomy ? 0.8 : 2.0));
        if (!roomy)
            return;
        if (!forces.form)
            giveForm(label);
        forces.form->update(board_, std::clamp(steering.lobing + lobingGain * error, -1.0, mostLobing));
    }

    void steerPressures(double rate) {
        for (int label = 0; label < count(); ++label) {
            PatchForces& forces = sweeper_.patches[label];
            const double shift = std::clamp(lackOf(label) / steering_[label].outline, -1.0, 1.0);
            forces.pressure = static_cast<float>(std::clamp(
                forces.pressure + rate * shift, -40.0 - steering_[label].width, 40.0 + steering_[label].width));
        }
    }

    /// How far the borders are from the right areas, in cells, at the worst patch.
    double worstShift() const {
        double worst = 0;
        for (int label = 0; label < count(); ++label)
            if (active(label))
                worst = std::max(worst, (std::abs(lackOf(label)) - 2) / steering_[label].outline);
        return worst;
    }

    bool formsAreRight() const {
        for (std::size_t index = 0; index < aims_.size(); ++index) {
            const int classIndex = static_cast<int>(index);
            if (goal_.classes[index].msi && board_.msiOf(classIndex) > 0 &&
                std::abs(shapeErrorOf(classIndex)) > closableError())
                return false;
        }
        return worstShift() < 0.2;
    }

    void record() {
        double penalty = 100 * static_cast<double>(areaError(board_, goal_)) / std::max(wanted_, 1.0);
        for (std::size_t index = 0; index < aims_.size(); ++index)
            if (const auto& msi = goal_.classes[index].msi; msi && board_.msiOf(static_cast<int>(index)) > 0)
                penalty += 10 * msi->widened(msiTolerance).miss(board_.msiOf(static_cast<int>(index)));
        if (trace > 0) {
            std::printf("%3zu area %5ld shift %.2f:", result_.penalties.size(), areaError(board_, goal_), worstShift());
            for (int c = 0; c < int(aims_.size()); ++c)
                for (int l = 0; l < count(); ++l)
                    if (goal_.patches[l].classIndex == c) {
                        std::printf(" | msi %.3f u %.2f p %.2f $ %.2f", board_.msiOf(c), steering_[l].lobing,
                                    sweeper_.patches[l].pressure, sweeper_.patches[l].outlinePrice);
                        break;
                    }
            std::printf("\n");
        }
        result_.penalties.push_back(result_.penalties.empty() ? penalty : std::min(penalty, result_.penalties.back()));
    }

    int sweepsPerRound() const {
        double widths = 0;
        double outlines = 0;
        for (const Steering& each : steering_) {
            widths += each.width * each.outline;
            outlines += each.outline;
        }
        return std::clamp(static_cast<int>(widths / std::max(outlines, 1.0) / 6), 2,
                          goal_.start == Start::Enlarged ? 4 : 12);
    }

    void form() {
        const bool shaped = std::any_of(aims_.begin(), aims_.end(), [](const auto& aim) { return aim.has_value(); });
        const int fewest = goal_.start == Start::Enlarged          ? 2
                           : goal_.start == Start::Rough && shaped ? int(fewestRounds)
                                                                   : 0;
        const int most = goal_.start == Start::Enlarged ? 40 : int(mostRounds);
        const int sweeps = sweepsPerRound();
        sweeper_.manner = {float(formingTemperature), float(formingTipCost), 1};
        for (int round = 0; round < most && (round < fewest || !formsAreRight()); ++round) {
            progress_.report("Refining borders", static_cast<double>(round) / most);
            chooseFormed();
            if (round % int(roundsBetweenPrunings) == 4 && round < most * 2 / 3 && goal_.start != Start::Enlarged)
                prune();
            // What some patches cannot do is carried over to the others of their class, within limits.
            for (std::size_t index = 0; index < aims_.size() && round >= fewest / 2; ++index)
                carried_[index] =
                    std::clamp(carried_[index] + 0.1 * std::clamp(shapeErrorOf(static_cast<int>(index)), -0.03, 0.03),
                               -0.15, 0.15);
            for (int label = 0; label < count(); ++label)
                if (active(label) && steering_[label].formed)
                    steerShape(label);
            for (int sweep = 0; sweep < sweeps; ++sweep) {
                sweeper_.sweep(progress_);
                steerPressures(pressureRate);
            }
            record();
        }
    }

    /// Whether each MSI is within its range, a single number's being narrowed to this share of its tolerance.
    bool shapesWithin(double share) const {
        for (std::size_t index = 0; index < aims_.size(); ++index) {
            const double msi = board_.msiOf(static_cast<int>(index));
            const auto& target = goal_.classes[index].msi;
            if (target && msi > 0 && !target->widened(share * msiTolerance).contains(msi))
                return false;
        }
        return true;
    }

    void close() {
        std::vector<float> prices(aims_.size(), 0.25F);
        for (int cycle = 0; cycle < mostClosingCycles; ++cycle) {
            const bool untouched = result_.penalties.empty() && areaError(board_, goal_) == 0;
            if ((cycle > 0 || untouched) && areaError(board_, goal_) <= (cycle < 3 ? 0 : goal_.slack) &&
                shapesWithin(cycle < 6 ? 0.5 : 0.9))
                return;
            for (std::size_t index = 0; index < aims_.size(); ++index) {
                if (!goal_.classes[index].msi)
                    continue;
                if (cycle > 0 && std::abs(shapeErrorOf(static_cast<int>(index))) * *aims_[index] > 0.006)
                    prices[index] = std::min(prices[index] * 1.3F, 6.0F);
                sweeper_.classes[index] = {*aims_[index], 0.01, prices[index]};
            }
            const float strictness = std::min(2.0F + static_cast<float>(cycle), 12.0F);
            for (const Manner manner :
                 {Manner{0.4F, 0.5F, strictness}, Manner{0.2F, 1.2F, strictness}, Manner{0.1F, 2.5F, strictness},
                  Manner{0, 4, strictness}, Manner{0, 4, strictness}}) {
                sweeper_.manner = manner;
                sweeper_.sweep(progress_);
                steerPressures(pressureRate);
            }
            settleAreas(board_, goal_, [&](const Move& move) { return sweeper_.worthOf(move); });
            record();
        }
    }

    const RefinementGoal& goal_;
    const Progress& progress_;
    Board board_;
    Sweeper sweeper_;
    std::vector<Steering> steering_;
    std::vector<std::optional<double>> aims_;

    std::vector<double> carried_;
    double wanted_ = 0;
    bool sown_ = true;
    Refinement result_;
};

} // namespace

std::optional<double> shapeAim(const ClassGoal& goal, double present) {
    if (!goal.msi)
        return goal.usualShape;
    const Target range = goal.msi->widened(msiTolerance);
    const double inset = std::min(0.08, (range.max - range.min) / 2);
    return std::max(1.0, std::max(range.min + inset, std::min(goal.usualShape.value_or(present), range.max - inset)));
}

Refinement refineBorders(Labels& labels, const RefinementGoal& goal, const Progress& progress) {
    return Refiner(labels, goal, progress).run(labels);
}

} // namespace greensward
