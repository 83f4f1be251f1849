#pragma once

#include "core/base/progress.h"
#include "core/base/random.h"
#include "core/park/search/penalties.h"

namespace greensward::park {

struct SearchResult {
    Individual best;
    /// The least penalty after each generation.
    std::vector<double> history;
};

/// Liu 2024, A.3. The child is `mother` with the type of a region of `father`: over that whole region when it
/// overlaps one of hers well, else only where the two overlap.
Layout crossover(const Individual& mother, const Individual& father, const Rules& rules, Random& random);

/// Liu 2024, A.3. Gives one region, or one small block, another type.
void mutate(Layout& layout, const Rules& rules, Random& random);

/// Liu 2024, Algorithm 1, keeping the best individual. While a stated target is missed it goes on past
/// `settings.generations`, with fresh populations, for a bounded amount of work.
SearchResult geneticSearch(const Rules& rules, const SearchBrief& settings, const Random& random,
                           const Progress& progress);

} // namespace greensward::park
