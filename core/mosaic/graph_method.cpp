#include "core/mosaic/graph_method.h"

#include "core/mosaic/graph/patch_growth.h"
#include "core/mosaic/made_map.h"
#include "core/mosaic/plan/bands.h"
#include "core/mosaic/resolution.h"
#include "core/mosaic/warm_start.h"

#include <algorithm>

namespace greensward {
namespace {

/// Above this cover, patches of a class that nothing counts may touch, since keeping them apart takes background.
constexpr double crowdedCover = 0.9;
/// Above this there is no background left to part the patches of a class.
constexpr double fullCover = 0.985;
/// Attempts are limited by the cells that they refine, so that an unattainable brief is answered promptly.
constexpr double attemptBudgetCells = 150'000;
constexpr int mostAttempts = 10;
/// No other layout makes up a miss of several percent. The attempts left are for bands and for corner contacts.
constexpr double farOffPenalty = 4;
constexpr int attemptsWhenFarOff = 3;

/// One try at the map, on the coarsest grid until it is chosen.
struct Attempt {
    std::vector<PlannedPatch> patches;
    RefinementGoal goal;
    Labels labels;
    Refinement refinement;
    GraphSteps steps;

    bool met() const { return refinement.areasMet && refinement.shapesMet; }
    double penalty() const {
        return met() ? 0 : refinement.penalties.empty() ? unbounded : 1e-6 + refinement.penalties.back();
    }
};

class GraphMethod {
public:
    GraphMethod(const GraphRequest& request, const Progress& progress)
        : request_(request), progress_(progress), ground_(request.inside),
          plans_(planClasses(request.classes, ground_.cells(), request.background)) {}

    GraphMosaic run() {
        Attempt best = planned(0);
        if (!request_.refine) {
            grow(best, best.goal, request_.inside, GrowthRule::Published);
            return finished(std::move(best));
        }
        for (int left = halvingsFor(best.goal, request_.inside); left > 0; --left)
            coarser_.push_back(halved(maskAt(coarsest())));
        best = request_.previous != nullptr ? inherited(std::move(best)) : grown(std::move(best));
        for (int number = request_.previous != nullptr ? 0 : 1; number < attemptsAfter(best) && !best.met(); ++number)
            if (Attempt next = retried(number, number + 1 == attemptsAfter(best)); next.penalty() < best.penalty())
                best = std::move(next);
        for (int level = coarsest() - 1; level >= 0; --level)
            enlarge(best, level);
        return finished(std::move(best));
    }

private:
    int coarsest() const { return static_cast<int>(coarser_.size()); }
    const Mask& maskAt(int level) const { return level == 0 ? request_.inside : coarser_[level - 1]; }
    std::int64_t cellsAt(int level) const {
        return level == 0 ? ground_.cells() : std::count(maskAt(level).begin(), maskAt(level).end(), 1);
    }

    /// A large map is tried again only when it came close. In a mask, another layout may suit the pieces far better.
    int attemptsAfter(const Attempt& best) const {
        const auto affordable = static_cast<int>(attemptBudgetCells / static_cast<double>(cellsAt(coarsest()) + 1));
        const bool farOff = best.penalty() > farOffPenalty && ground_.whole();
        return std::clamp(affordable, best.penalty() < 0.3 ? 3 : 1, farOff ? attemptsWhenFarOff : mostAttempts);
    }

    RefinementGoal goalAt(const Attempt& attempt, int level) const {
        return coarsened(attempt.goal, level,
                         static_cast<double>(cellsAt(level)) / static_cast<double>(ground_.cells()));
    }

    double coverOf(std::span<const PlannedPatch> patches) const {
        double cells = 0;
        for (const PlannedPatch& patch : patches)
            cells += patch.area;
        return cells / static_cast<double>(ground_.cells());
    }

    RefinementGoal goalOf(std::span<const PlannedPatch> patches) const {
        RefinementGoal goal{.neighbours = Neighbours::Eight,
                            .cell = request_.cell,
                            .seed = request_.seed,
                            .slack =
                                static_cast<std::int64_t>(request_.coverSlack * static_cast<double>(ground_.cells()))};
        std::vector<std::vector<double>> shares(plans_.size());
        const double cover = coverOf(patches);
        for (const PlannedPatch& patch : patches)
            shares[patch.classIndex].push_back(patch.area);
        std::vector<std::vector<std::int64_t>> areas;
        for (std::size_t index = 0; index < plans_.size(); ++index) {
            const ClassBrief& brief = request_.classes[index];
            double total = 0;
            for (const double share : shares[index])
                total += share;
            // Fitting to the pieces converges on the planned total slowly, or stops short where they are too small.
            const bool fits = total > 0.995 * static_cast<double>(plans_[index].cells);
            areas.push_back(apportion(shares[index], fits ? plans_[index].cells : std::llround(total)));
            std::ranges::reverse(areas.back());
            const bool particular = index < request_.dislikes.size() && !request_.dislikes[index].empty();
            goal.classes.push_back({.msi = brief.targets[ClassIndex::Msi],
                                    .gap = plans_[index].shapeless && cover > crowdedCover ? 0 : 1,
                                    .totalOnly = !brief.areas,
                                    .dislike = particular ? &request_.dislikes[index] : nullptr,
                                    .usualShape = plans_[index].usualShape});
        }
        for (const PlannedPatch& patch : patches) {
            goal.patches.push_back({.classIndex = patch.classIndex,
                                    .area = areas[patch.classIndex].back(),
                                    .home = Cell{static_cast<int>(patch.home.x), static_cast<int>(patch.home.y)}});
            areas[patch.classIndex].pop_back();
        }
        return goal;
    }

    Attempt planned(int number) const {
        Attempt attempt{.patches = layOut(request_, plans_, ground_, number)};
        attempt.goal = goalOf(attempt.patches);
        return attempt;
    }

    void grow(Attempt& attempt, const RefinementGoal& goal, const Mask& inside, GrowthRule rule) const {
        progress_.report("Growing patches", 0);
        std::vector<std::int64_t> areas{static_cast<std::int64_t>(inside.size())};
        for (const PatchGoal& patch : goal.patches)
            areas.push_back(patch.area);
        const auto smallish = areas.begin() + std::ssize(areas) / 8;
        std::ranges::nth_element(areas, smallish);

        GraphSteps& steps = attempt.steps;
        steps.clusters = percolate(inside, static_cast<double>(*smallish), request_.seed);
        steps.graph = regionGraphOf(steps.clusters, request_.cell);
        const std::vector<int> owners = growPatches(steps.clusters, steps.graph, goal, rule, progress_);
        for (const int owner : owners)
            steps.nodeClasses.push_back(owner < 0 ? backgroundClass
                                                  : static_cast<std::int16_t>(goal.patches[owner].classIndex));
        attempt.labels = steps.clusters.labels;
        for (std::int32_t& label : attempt.labels)
            label = label >= 0 ? owners[label] : label;
    }

    Attempt grown(Attempt attempt) const {
        const RefinementGoal goal = goalAt(attempt, coarsest());
        grow(attempt, goal, maskAt(coarsest()), GrowthRule::NearHome);
        fillHoles(attempt.labels);
        attempt.refinement = refineBorders(attempt.labels, goal, progress_);
        return attempt;
    }

    /// Every attempt has homes of its own. The last lets patches of a class touch at a corner, if the map's rule does.
    Attempt retried(int number, bool last) const {
        Attempt attempt = planned(number);
        const auto apart = std::ranges::count(attempt.goal.classes, 1, &ClassGoal::gap);
        if (!last && number % 2 == 1 && coverOf(attempt.patches) > fullCover && apart >= 2 && plans_.size() <= 3) {
            const Labels bands = layInBands(attempt.patches, ground_, request_.seed + number);
            return continued(std::move(attempt), bands);
        }
        if (last)
            attempt.goal.neighbours = request_.neighbours;
        return grown(std::move(attempt));
    }

    Attempt inherited(Attempt attempt) const {
        const Labels kept = inheritPatches(request_, ground_, attempt.patches);
        return continued(std::move(attempt), kept);
    }

    /// Refines from labels of the full grid, for patches whose homes have moved since they were planned.
    Attempt continued(Attempt attempt, const Labels& labels) const {
        attempt.labels = resampled(labels, maskAt(coarsest()), coarsest());
        attempt.goal = goalOf(attempt.patches);
        RefinementGoal goal = goalAt(attempt, coarsest());
        goal.start = Start::Finished;
        tidy(attempt.labels, goal);
        attempt.refinement = refineBorders(attempt.labels, goal, progress_);
        return attempt;
    }

    void enlarge(Attempt& attempt, int level) const {
        RefinementGoal goal = goalAt(attempt, level);
        goal.start = Start::Enlarged;

        attempt.labels = resampled(attempt.labels, maskAt(level), -1);
        if (!ground_.whole()) {
            if (level == 0)
                clearStrays(attempt);
            tidy(attempt.labels, goal);
        }
        Refinement refinement = refineBorders(attempt.labels, goal, progress_);
        refinement.penalties = std::move(attempt.refinement.penalties);
        attempt.refinement = std::move(refinement);
    }

    /// A coarse mask joins pieces that lie close, and a patch may have crossed from one to the other.
    void clearStrays(Attempt& attempt) const {
        Labels& labels = attempt.labels;
        for (int row = 0; row < labels.rows(); ++row)
            for (int column = 0; column < labels.columns(); ++column)
                if (std::int32_t& label = labels(column, row);
                    label >= 0 && attempt.patches[label].piece != ground_.pieceAt(Point(column, row)))
                    label = noPatch;
    }

    GraphMosaic finished(Attempt attempt) const {
        ClassMap map{classCellsOf(attempt.labels, attempt.patches), mapClassesOf(request_.classes),
                     request_.neighbours};
        return {std::move(map), std::move(attempt.refinement.penalties), std::move(attempt.steps)};
    }

    const GraphRequest& request_;
    const Progress& progress_;
    Ground ground_;
    std::vector<ClassPlan> plans_;
    /// The mask halved once, twice and so on.
    std::vector<Mask> coarser_;
};

GraphMosaic makeAtOnce(const GraphRequest& request, const Progress& progress) {
    if (std::ranges::any_of(request.inside, [](int flag) { return flag != 0; }))
        return GraphMethod(request, progress).run();
    GraphMosaic empty;
    empty.map = {{request.inside.columns(), request.inside.rows(), noDataClass},
                 mapClassesOf(request.classes),
                 request.neighbours};
    return empty;
}

/// On a full map, the classes whose patches count are placed first, with room to move. The shapeless ones then divide
/// whatever is left, however ragged.
GraphMosaic makeInTurn(const GraphRequest& request, std::span<const ClassPlan> plans, std::int64_t cells,
                       const Progress& progress) {
    GraphRequest counted = request;
    GraphRequest shapeless = request;
    counted.background = shapeless.background = std::nullopt;
    std::int64_t left = cells;
    for (const ClassPlan& plan : plans)
        left -= plan.shapeless ? 0 : plan.cells;
    for (std::size_t index = 0; index < plans.size(); ++index) {
        GraphRequest& own = plans[index].shapeless ? shapeless : counted;
        own.classes[index].targets[ClassIndex::Pland] = Target::exactly(
            100 * static_cast<double>(plans[index].cells) / static_cast<double>(plans[index].shapeless ? left : cells));
        ClassBrief& absent = (plans[index].shapeless ? counted : shapeless).classes[index];
        absent = {.name = absent.name, .colour = absent.colour};
        absent.targets[ClassIndex::Np] = Target::exactly(0);
    }
    GraphMosaic mosaic = makeAtOnce(counted, progress);
    Grid<std::int16_t>& map = mosaic.map.cells;
    std::ranges::transform(map, shapeless.inside.begin(), [](int value) { return value == backgroundClass ? 1 : 0; });
    const GraphMosaic rest = makeAtOnce(shapeless, progress);
    for (std::size_t index = 0; index < map.size(); ++index)
        map[index] = map[index] == backgroundClass ? rest.map.cells[index] : map[index];
    return mosaic;
}

} // namespace

GraphMosaic makeGraphMosaic(const GraphRequest& request, const Progress& progress) {
    const std::int64_t cells = std::ssize(request.inside) - std::ranges::count(request.inside, 0);
    const std::vector<ClassPlan> plans =
        planClasses(request.classes, std::max<std::int64_t>(cells, 1), request.background);
    double counted = 0;
    double shapeless = 0;
    for (const ClassPlan& plan : plans)
        (plan.shapeless ? shapeless : counted) += static_cast<double>(plan.cells);
    const bool inTurn =
        request.refine && counted > 0 && shapeless > 0 && counted + shapeless > fullCover * static_cast<double>(cells);
    return inTurn ? makeInTurn(request, plans, cells, progress) : makeAtOnce(request, progress);
}

} // namespace greensward
