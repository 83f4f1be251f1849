#include "core/structure/structure.h"

#include "core/structure/clash.h"

#include <algorithm>
#include <fmt/core.h>

namespace greensward {
namespace {

using namespace solving;

Problem withIdealValues(Problem problem) {
    for (Rule& rule : problem.rules)
        if (rule.ideal)
            rule.span = {*rule.ideal, *rule.ideal};
    return problem;
}

bool hasSlack(const Rule& rule) {
    return rule.ideal && rule.span.min < rule.span.max;
}

class Solver {
public:
    Solver(const MosaicBrief& brief, std::int64_t cells, const SolverOptions& options, const Progress& progress)
        : options_(options), progress_(progress), problem_(problemOf(brief, cells, options.widestSquare)),
          random_(Random(*brief.seed, "structure").fork(options.attempt)), trials_(options.work, progress) {}

    Solutions solve() {
        Solutions solutions;
        Answer answer = first();
        while (answer.verdict == Verdict::Solved) {
            solutions.structures.push_back(std::move(answer.structure));
            if (solutions.structures.size() >= options_.count)
                return solutions;
            known_.insert(solutions.structures.back());
            progress_.report("Solving", static_cast<double>(known_.size()) / static_cast<double>(options_.count));
            answer = next(problem_, options_.work);
        }
        explainEnd(answer.verdict, solutions);
        return solutions;
    }

private:
    Answer next(const Problem& problem, std::int64_t steps) const {
        const auto comfortable =
            static_cast<std::int64_t>(options_.comfortableCover * static_cast<double>(problem.cells));
        return searchStructure(problem, {steps, comfortable, random_.fork(known_.size()), &known_}, progress_);
    }

    /// Also settles the single numbers: each on its nearest whole value, or else as near as the others let it come.
    Answer first() {
        if (std::ranges::none_of(problem_.rules, hasSlack))
            return next(problem_, options_.work);
        const Problem ideal = withIdealValues(problem_);
        if (Answer answer = next(ideal, options_.work / 4); answer.verdict == Verdict::Solved) {
            problem_ = ideal;
            return answer;
        }
        Answer loose = next(problem_, options_.work);
        if (loose.verdict != Verdict::Solved)
            return loose;
        for (std::size_t i = 0; i < problem_.rules.size(); ++i)
            if (hasSlack(problem_.rules[i]))
                if (auto nearer = trials_.widenUntilSolved(problem_, i, ideal.rules[i].span, problem_.rules[i].span))
                    loose.structure = std::move(*nearer);
        Answer varied = next(problem_, options_.work / 4);
        return varied.verdict == Verdict::Solved ? varied : loose;
    }

    void explainEnd(Verdict verdict, Solutions& solutions) {
        const std::size_t found = solutions.structures.size();
        if (verdict == Verdict::OutOfTime) {
            solutions.verdict = verdict;
            solutions.message =
                found > 0 ? fmt::format("The search ran out of time after {} of {} structures.", found, options_.count)
                          : "The search ran out of time: it found no patch areas that meet the targets, and no "
                            "proof that there are none. Wider ranges are easier to meet.";
        } else if (found > 0) {
            solutions.message = found == 1 ? "Only one structure meets the targets."
                                           : fmt::format("Only {} structures meet the targets.", found);
        } else {
            ClashReport clash = findClash(problem_, trials_);
            solutions = {Verdict::Impossible, {}, std::move(clash.message), std::move(clash.keys)};
        }
    }

    const SolverOptions& options_;
    const Progress& progress_;
    Problem problem_;
    Random random_;
    Trials trials_;
    std::set<Structure> known_;
};

} // namespace

std::int64_t cellsInside(const Site& site) {
    const std::int64_t all = std::int64_t{site.frame.columns} * site.frame.rows;
    return site.mask ? all - std::count(site.mask->begin(), site.mask->end(), 0) : all;
}

Solutions solveStructure(const MosaicBrief& brief, std::int64_t cells, const SolverOptions& options,
                         const Progress& progress) {
    if (cells <= 0)
        throw InputError("site.mask: the mask leaves no cell inside.", {"site.mask"});
    return Solver(brief, cells, options, progress).solve();
}

} // namespace greensward
