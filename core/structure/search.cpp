#include "core/structure/search.h"

#include "core/structure/whole.h"
#include "core/structure/wishes.h"

#include <algorithm>
#include <numeric>
#include <utility>

namespace greensward::solving {
namespace {

/// The steps that one count and total may take at first. Hard ones are left for a later pass with more patience.
constexpr std::int64_t firstPatience = 200'000;
constexpr std::int64_t patiencePerPatch = 16;
constexpr std::int64_t patienceGrowth = 8;
/// Wishes cost far more than steps, so a class that keeps failing goes without.
constexpr int wishesPerClass = 12;
/// Remembering a dead end costs as much as this many steps, which also bounds the memory.
constexpr int stepsPerDeadEnd = 50;
constexpr std::int64_t stepsPerTrial = 4'000'000;
constexpr std::int64_t stepsToSetUpClass = 100;

/// How the search below some class ended. A later value outranks an earlier one.
enum class Below : std::uint8_t { Barren, AllKnown, Solved };

/// The classes meet only in the sum of their totals. So this chooses a total for each class in turn, within what the
/// later ones can make up, and asks `searchPartitions` for areas with that total.
class StructureSearch {
public:
    StructureSearch(const Problem& problem, const SearchOptions& options, Work& work)
        : problem_(problem), known_(options.known), work_(work), bounds_(boundsOf(problem)), cover_(coverOf(problem)),
          random_(options.variety.value_or(Random(0, "any structure"))),
          wishesLeft_(bounds_.size(), options.variety ? wishesPerClass : 0), structure_(bounds_.size()) {
        for (const ClassBounds& each : bounds_)
            totals_.push_back(each.mayBeEmpty ? Span{0, each.total.max} : each.total);
        wishes_ = wishSizes(problem, bounds_, options.comfortableCells, random_);
    }

    std::optional<Structure> run() {
        if (pass(false))
            return structure_;
        for (std::size_t owner = 0; owner < bounds_.size(); ++owner)
            tightenTotals(owner);
        do {
            gaveUp_ = false;
            if (pass(true))
                return structure_;
            patience_ *= patienceGrowth;
        } while (gaveUp_);
        return std::nullopt;
    }

private:
    using Take = std::function<bool(const PatchAreas&)>;

    /// Without `thorough`, a class keeps the first areas that it finds.
    bool pass(bool thorough) {
        thorough_ = thorough;
        deadEnds_.clear();
        later_.assign(totals_.size() + 1, {0, 0});
        for (std::size_t owner = totals_.size(); owner-- > 0;) {
            if (totals_[owner].empty())
                return false;
            later_[owner] = {later_[owner + 1].min + totals_[owner].min, later_[owner + 1].max + totals_[owner].max};
        }
        return !cover_.empty() && stepsReachCover() && chooseFrom(0, 0) == Below::Solved;
    }

    /// A class whose patches all have one area grows in steps of it, and such steps may stride over the cover.
    bool stepsReachCover() const {
        std::int64_t fixed = 0;
        std::int64_t step = 0;
        for (std::size_t owner = 0; owner < bounds_.size(); ++owner) {
            const ClassBounds& each = bounds_[owner];
            if (totals_[owner].min == totals_[owner].max)
                fixed += totals_[owner].min;
            else
                step = std::gcd(step, each.smallest.min == each.largest.max ? each.smallest.min : 1);
        }
        return step == 0 ||
               cover_.contains(fixed + divideUp(std::max<std::int64_t>(cover_.min - fixed, 0), step) * step);
    }

    Below chooseFrom(std::size_t owner, std::int64_t used) {
        if (owner == bounds_.size()) {
            if (!cover_.contains(used))
                return Below::Barren;
            return known_ != nullptr && known_->contains(structure_) ? Below::AllKnown : Below::Solved;
        }
        if (deadEnds_.contains({owner, used}))
            return Below::Barren;
        Span totals = totals_[owner];
        totals.narrow({cover_.min - used - later_[owner + 1].max, cover_.max - used - later_[owner + 1].min});
        Below best = Below::Barren;
        bool found = false;
        Outwards walk(totals, wishes_[owner].total);
        for (auto total = walk.next(); total && best != Below::Solved && (thorough_ || !found); total = walk.next()) {
            eachPartition(owner, *total, [&](const PatchAreas& areas) {
                found = true;
                structure_[owner].assign(areas.rbegin(), areas.rend());
                const Below below = chooseFrom(owner + 1, used + *total);
                best = std::max(best, below);
                return !thorough_ || below != Below::AllKnown;
            });
        }
        if (best == Below::Barren)
            rememberDeadEnd(owner, used);
        return best;
    }

    void rememberDeadEnd(std::size_t owner, std::int64_t used) {
        for (int step = 0; step < stepsPerDeadEnd; ++step)
            work_.spend();
        deadEnds_.insert({owner, used});
    }

    /// Hands `take` the class's areas with this total, largest first, until it returns true.
    void eachPartition(std::size_t owner, std::int64_t total, const Take& take) {
        const ClassBounds& bounds = bounds_[owner];
        work_.spend();
        if (total == 0) {
            take({});
        } else if (bounds.total.contains(total) && bounds.areas) {
            take({bounds.areas->rbegin(), bounds.areas->rend()});
        } else if (bounds.total.contains(total)) {
            Outwards counts(patchCountsFor(bounds, total, work_), wishes_[owner].patches);
            for (auto count = counts.next(); count && !takes(owner, {*count, total}, take);)
                count = counts.next();
        }
    }

    bool takes(std::size_t owner, ClassSize size, const Take& take) {
        PartitionRequest request{.size = size, .take = take, .patience = patience_ + patiencePerPatch * size.patches};
        if (wishesLeft_[owner] > 0) {
            request.wish = [this, owner, size] {
                --wishesLeft_[owner];
                return wishAreas(bounds_[owner], problem_.brief->classes[owner], size, random_);
            };
        }
        const PartitionEnd end = searchPartitions(bounds_[owner], request, work_);
        gaveUp_ = gaveUp_ || end == PartitionEnd::GaveUp;
        return end == PartitionEnd::Taken;
    }

    /// Drops the totals at either end that the class is proved unable to reach.
    void tightenTotals(std::size_t owner) {
        const int wishes = std::exchange(wishesLeft_[owner], 0);
        const auto unreachable = [&](std::int64_t total) {
            bool found = false;
            gaveUp_ = false;
            eachPartition(owner, total, [&](const PatchAreas&) { return found = true; });
            return !found && !gaveUp_;
        };
        Span& totals = totals_[owner];
        totals.narrow({.max = cover_.max});
        while (!totals.empty() && unreachable(totals.min))
            ++totals.min;
        // The upper end matters only when the classes must cover some least area.
        while (cover_.min > 0 && !totals.empty() && unreachable(totals.max))
            --totals.max;
        wishesLeft_[owner] = wishes;
    }

    const Problem& problem_;
    const std::set<Structure>* known_;
    Work& work_;
    std::vector<ClassBounds> bounds_;
    Span cover_;
    Random random_;
    std::vector<int> wishesLeft_;
    Structure structure_;
    std::vector<ClassSize> wishes_;
    /// What each class may cover, and what it and all after it may cover together.
    std::vector<Span> totals_;
    std::vector<Span> later_;
    /// A class, and the cells used before it, from which there is no solution.
    std::set<std::pair<std::size_t, std::int64_t>> deadEnds_;
    std::int64_t patience_ = firstPatience;
    bool thorough_ = false;
    bool gaveUp_ = false;
};

} // namespace

Answer searchStructure(const Problem& problem, const SearchOptions& options, const Progress& progress) {
    Work work(options.steps, progress);
    try {
        std::optional<Structure> found = StructureSearch(problem, options, work).run();
        const std::int64_t steps = options.steps - work.left();
        return found ? Answer{Verdict::Solved, std::move(*found), steps} : Answer{Verdict::Impossible, {}, steps};
    } catch (const OutOfWork&) {
        return {Verdict::OutOfTime, {}, options.steps};
    }
}

Answer Trials::run(const Problem& problem) {
    progress_.check();
    if (spent())
        return {Verdict::OutOfTime};
    Answer answer = searchStructure(problem, {std::min(left_, stepsPerTrial), problem.cells}, progress_);
    left_ -= answer.steps + stepsToSetUpClass * std::ssize(problem.brief->classes);
    for (const Rule& rule : problem.rules)
        if (rule.kind == Rule::Kind::Areas)
            left_ -= std::ssize(*problem.brief->classes[rule.owner].areas);
    return answer;
}

std::optional<Structure> Trials::widenUntilSolved(Problem& problem, std::size_t rule, Span core, Span limit) {
    Span& span = problem.rules[rule].span;
    Span best = limit;
    std::optional<Structure> solution;
    firstPassing({0, std::max(core.min - limit.min, limit.max - core.max)}, [&](std::int64_t reach) {
        span = {core.min - reach, core.max + reach};
        span.narrow(limit);
        Answer answer = run(problem);
        if (answer.verdict != Verdict::Solved)
            return false;
        best = span;
        solution = std::move(answer.structure);
        return true;
    });
    span = best;
    return solution;
}

} // namespace greensward::solving
