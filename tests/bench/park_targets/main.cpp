// Sweeps seeds and briefs: how often every target is met and every promise of the plan is kept.
// Arguments: the seeds for each fixed brief (50), the number of random briefs (200), and the first of those (0).

#include "core/base/parallel.h"
#include "core/brief/brief_json.h"
#include "core/brief/examples.h"
#include "core/pipeline/generate.h"
#include "tests/core/park_checks/park_checks.h"

#include <algorithm>
#include <fmt/core.h>

using namespace greensward;
using namespace greensward::park_checks;

namespace {

/// The percentage of primary path that should be within 8.33%.
constexpr double leastAccessible = 95;

struct Outcome {
    std::vector<std::string> missed;
    std::vector<std::string> broken;
    double axisShore = 0;
    double accessible = 100;
};

void sweep(const std::string& name, int runs, const std::function<Brief(int)>& briefOf) {
    std::vector<Outcome> outcomes(runs);
    parallelFor(outcomes.size(), [&](std::size_t i) {
        try {
            const Design design = generate({briefOf(static_cast<int>(i))});
            outcomes[i] = {missedTargets(design), brokenPromises(design), axisAlignedShore(*design.plan),
                           accessiblePrimaryShare(design)};
        } catch (const Error& error) {
            outcomes[i].missed = {error.what()};
        }
    });
    if (outcomes.empty())
        return;
    const auto count = [&](auto list) {
        return std::ranges::count_if(outcomes, [&](const Outcome& each) { return (each.*list).empty(); });
    };
    fmt::print("{:<18} {:>5} {:>5} {:>5} {:>14.1f} {:>14.1f}\n", name, runs, count(&Outcome::missed),
               count(&Outcome::broken), std::ranges::max(outcomes, {}, &Outcome::axisShore).axisShore,
               std::ranges::min(outcomes, {}, &Outcome::accessible).accessible);
    for (int i = 0; i < runs; ++i)
        for (const auto* faults : {&outcomes[i].missed, &outcomes[i].broken})
            if (!faults->empty())
                fmt::print("    run {}: {}\n", i, faults->front());
    for (int i = 0; i < runs; ++i)
        if (outcomes[i].accessible < leastAccessible)
            fmt::print("    run {}: {:.1f}% of the primary paths are gentle\n", i, outcomes[i].accessible);
    std::fflush(stdout);
}

} // namespace

int main(int argc, char** argv) {
    const int seeds = argc > 1 ? std::stoi(argv[1]) : 50;
    const int randomBriefs = argc > 2 ? std::stoi(argv[2]) : 200;
    const int firstBrief = argc > 3 ? std::stoi(argv[3]) : 0;
    const auto park = [](const std::string& keys) { return readBrief(R"({"kind": "park")" + keys + "}"); };
    std::vector<Example> briefs{
        {"default", "", park("")},
        {"two lakes", "", park(R"(, "terrain": {"water": {"count": 2, "share": [25, 35]}, "hill": {"count": 3}})")},
        {"no water", "", park(R"(, "terrain": {"water": {"count": 0}})")},
        {"six ponds", "", park(R"(, "terrain": {"water": {"count": 6}})")},
        {"60% water", "", park(R"(, "terrain": {"water": {"share": 60}})")},
        {"two species", "",
         park(
             R"(, "attributes": {"trees": {"share": [30, 45]}}, "planting": {"species": [{"name": "oak", "PLAND": 60, "NP": 3, "MSI": 1.6}, {"name": "birch", "PLAND": 40}]})")},
        {"8 by 8", "", park(R"(, "site": {"columns": 8, "rows": 8}, "terrain": {"water": {"count": 2}})")},
        {"48 by 36", "",
         park(
             R"(, "site": {"columns": 48, "rows": 36}, "terrain": {"water": {"count": 2, "share": [25, 35]}, "hill": {"count": 3}})")}};
    std::ranges::copy_if(allExamples(), std::back_inserter(briefs),
                         [](const Example& each) { return std::holds_alternative<ParkBrief>(each.brief); });

    fmt::print("{:<18} {:>5} {:>5} {:>5} {:>14} {:>14}\n", "brief", "runs", "met", "kept", "worst axis %",
               "least gentle %");
    for (const Example& example : briefs)
        sweep(example.name, seeds, [&](int seed) {
            Brief brief = example.brief;
            setSeed(brief, seed);
            return brief;
        });
    sweep("random briefs", randomBriefs, [&](int number) { return attainableBrief(firstBrief + number); });
}
