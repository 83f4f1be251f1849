#include "core/park/search/genetic_search.h"

#include "core/base/parallel.h"
#include "core/park/search/evolution.h"
#include "core/park/search/region_edits.h"

#include <algorithm>
#include <cmath>

namespace greensward::park {
namespace {

constexpr double wholeRegionOverlap = 0.6;
constexpr int largestBlockSide = 3;
constexpr int firstRepairSteps = 10;
constexpr int repairSteps = 4;
/// One child in this many is the best individual, repaired further.
constexpr std::size_t childrenPerElite = 3;
constexpr int generationsBeforeRestart = 25;
/// The work after which a search gives up on a stated target, in cells times individuals.
constexpr double workLimit = 1.2e7;

int randomCell(const Layout& layout, Random& random) {
    auto cell = random.index(layout.size());
    while (layout[cell] == outside)
        cell = (cell + 1) % layout.size();
    return static_cast<int>(cell);
}

/// Sizes for a type's first regions: one leads, as the main lake or hill of a park does.
std::vector<int> firstSizes(const Goal& goal, int count, double cellsPerPoint, Random& random) {
    std::vector<double> weights;
    double sum = 0;
    for (int i = 0; i < count; ++i)
        sum += weights.emplace_back(random.uniform(0.7, 1.3) /
                                    std::pow(i + 1, goal.patchCells.max < unbounded ? 0 : 0.85));
    std::vector<int> sizes;
    double left = goal.aimShare;
    for (const double weight : weights) {
        const double share = goal.stated.patchShare.value_or(Target{}).nearest(left * weight / sum);
        sizes.push_back(std::max(1, static_cast<int>(std::lround(share * cellsPerPoint))));
        left -= share;
        sum -= weight;
    }
    return sizes;
}

Layout firstLayout(const Rules& rules, Random& random) {
    Layout layout = rules.blank;
    const Survey pinned = surveyOf(layout, rules.subject);
    double siteFraction = 1;
    for (const Type type : rules.order) {
        const Goal& goal = rules.goals[type];
        const double cellsPerPoint = pinned.whole[type] * siteFraction / 100;
        const std::vector<int> sizes = firstSizes(goal, goal.aimCount, cellsPerPoint, random);
        // Pinned regions stand for the first ones.
        for (std::size_t i = pinned.counts[type]; i < sizes.size(); ++i) {
            const Layout before = layout;
            if (!rules.mirror) {
                plantRegion(layout, rules, type, sizes[i], random);
                continue;
            }
            // An odd region lies on the axis, and the others come in pairs.
            const bool onAxis = (sizes.size() - i) % 2 == 1;
            plantRegion(layout, rules, type, onAxis ? sizes[i] * 3 / 4 + 1 : (sizes[i] + sizes[i + 1]) / 2, random,
                        [&](int cell) {
                            const Cell apart = layout.cellAt(cell) - layout.cellAt((*rules.mirror)(cell, layout));
                            return onAxis == (std::abs(apart.column + apart.row) <= 1);
                        });
            mirrorChanges(layout, before, rules);
            i += onAxis ? 0 : 1;
        }
        if (rules.subject == Subject::Terrain && type == typeOf(Terrain::Unused) && pinned.cells[type] == 0)
            siteFraction = 1 - goal.aimShare / 100;
    }
    return layout;
}

class Search {
public:
    Search(const Rules& rules, const SearchBrief& settings, const Random& random, const Progress& progress)
        : rules_(rules), settings_(settings), random_(random), progress_(progress),
          population_(std::max(*settings.population, 2)) {}

    /// A fresh population: variations of the previous layout when `keep` is set and there is one.
    void restart(bool keep) {
        replaceAll([&](std::size_t, Random& random) {
            Layout layout = keep && rules_.previous ? *rules_.previous : firstLayout(rules_, random);
            return evolve(assess(std::move(layout), rules_), rules_, firstRepairSteps, random);
        });
    }

    void breed() {
        const Individual& leader = best();
        // The paper's fitness, of the penalty above the leader's so that selection keeps its force at any scale.
        std::vector<double> fitness;
        for (const Individual& each : population_)
            fitness.push_back(100 / (each.penalty() - leader.penalty() + 1));
        replaceAll([&](std::size_t slot, Random& random) {
            if (slot % childrenPerElite == 0)
                return evolve(leader, rules_, *settings_.evolution > 0 ? repairSteps : 0, random);
            const Individual& mother = population_[random.weighted(fitness)];
            Layout layout = random.chance(*settings_.crossover)
                                ? crossover(mother, population_[random.weighted(fitness)], rules_, random)
                                : mother.layout;
            if (random.chance(*settings_.mutation))
                mutate(layout, rules_, random);
            mirrorChanges(layout, mother.layout, rules_);
            Individual child = assess(std::move(layout), rules_);
            return random.chance(*settings_.evolution) ? evolve(std::move(child), rules_, repairSteps, random) : child;
        });
    }

    const Individual& best() const {
        return *std::min_element(population_.begin(), population_.end(),
                                 [](const Individual& a, const Individual& b) { return a.penalty() < b.penalty(); });
    }

    double work() const { return static_cast<double>(made_) * std::sqrt(300.0 * rules_.gridCells()); }

private:
    void replaceAll(const std::function<Individual(std::size_t, Random&)>& make) {
        std::vector<Individual> next(population_.size());
        parallelFor(next.size(), [&](std::size_t slot) {
            progress_.check();
            Random random = random_.fork(made_ + slot);
            next[slot] = make(slot, random);
        });
        made_ += next.size();
        population_ = std::move(next);
    }

    const Rules& rules_;
    const SearchBrief& settings_;
    const Random& random_;
    const Progress& progress_;
    std::vector<Individual> population_;
    std::size_t made_ = 0;
};

} // namespace

Layout crossover(const Individual& mother, const Individual& father, const Rules& rules, Random& random) {
    const int at = randomCell(mother.layout, random);
    const int hers = mother.survey.labels[at];
    std::vector<int> cells = cellsOf(father.survey, father.survey.labels[at]);
    const auto notHers = [&](int cell) { return mother.survey.labels[cell] != hers; };
    const auto added = static_cast<double>(std::count_if(cells.begin(), cells.end(), notHers));
    const double overlap = (static_cast<double>(cells.size()) - added) / (mother.survey.regions[hers].cells + added);
    if (overlap < wholeRegionOverlap)
        std::erase_if(cells, notHers);
    Layout child = mother.layout;
    paint(child, rules, cells, father.layout[at]);
    return child;
}

void mutate(Layout& layout, const Rules& rules, Random& random) {
    const int at = randomCell(layout, random);
    const Type type =
        random.chance(0.3) ? static_cast<Type>(random.index(typeCount)) : layout[randomCell(layout, random)];
    std::vector<int> cells;
    if (random.chance(0.2)) {
        const Survey survey = surveyOf(layout, rules.subject);
        cells = cellsOf(survey, static_cast<int>(random.index(survey.regions.size())));
    } else {
        const Cell size{random.integer(1, largestBlockSide), random.integer(1, largestBlockSide)};
        for (int row = 0; row < size.row; ++row)
            for (int column = 0; column < size.column; ++column)
                if (const Cell cell = layout.cellAt(at) + Cell{column, row}; layout.contains(cell))
                    cells.push_back(static_cast<int>(layout.indexOf(cell)));
    }
    paint(layout, rules, cells, type);
}

SearchResult geneticSearch(const Rules& rules, const SearchBrief& settings, const Random& random,
                           const Progress& progress) {
    Search search(rules, settings, random, progress);
    search.restart(true);
    SearchResult result{search.best()};
    double roundBest = result.best.penalty();
    int stalled = 0;
    int restarts = 0;
    for (int generation = 0;; ++generation) {
        result.history.push_back(result.best.penalty());
        if (generation >= *settings.generations && (result.best.meetsTargets || search.work() > workLimit))
            return result;
        if (stalled >= generationsBeforeRestart && !result.best.meetsTargets) {
            search.restart(++restarts % 3 != 0);
            roundBest = unbounded;
        } else {
            search.breed();
        }
        const Individual& best = search.best();
        // Small gains in the preferences are no progress toward a missed target.
        stalled = best.penalty() < 0.97 * roundBest ? 0 : stalled + 1;
        roundBest = stalled == 0 ? best.penalty() : roundBest;
        if (best.penalty() < result.best.penalty())
            result.best = best;
    }
}

} // namespace greensward::park
