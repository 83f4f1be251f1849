#pragma once

#include "core/base/random.h"
#include "core/structure/rules.h"

#include <set>

namespace greensward::solving {

struct Answer {
    Verdict verdict = Verdict::Impossible;
    Structure structure;
    std::int64_t steps = 0;
};

struct SearchOptions {
    std::int64_t steps = 0;
    std::int64_t comfortableCells = 0;
    /// Without it any solution will do, however unlike a landscape.
    std::optional<Random> variety;
    /// Structures that do not count as solutions.
    const std::set<Structure>* known = nullptr;
};

/// One structure that keeps the problem's rules, or a proof by exhaustion that there is none.
Answer searchStructure(const Problem& problem, const SearchOptions& options, const Progress& progress);

/// Answers many small questions about a problem out of one allowance of steps.
class Trials {
public:
    Trials(std::int64_t steps, const Progress& progress) : left_(steps), progress_(progress) {}

    Answer run(const Problem& problem);
    bool spent() const { return left_ <= 0; }

    /// Sets the span of one rule to `core`, widened each way within `limit` just enough to give a solution.
    /// Returns that solution; when it finds none, the span is `limit`.
    std::optional<Structure> widenUntilSolved(Problem& problem, std::size_t rule, Span core, Span limit);

private:
    std::int64_t left_;
    const Progress& progress_;
};

} // namespace greensward::solving
