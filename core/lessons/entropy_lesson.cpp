#include "core/base/parallel.h"
#include "core/lessons/trial.h"
#include "core/metrics/metrics_csv.h"

#include <fmt/core.h>

namespace greensward {

Slide entropyLesson(const EntropySettings& settings, const Progress& progress) {
    using enum Metric;
    constexpr int sideCells = 64;
    // Shares of the edge that a uniform shuffle has. The shuffle itself comes last.
    constexpr std::array edgeShares{0.2, 0.42, 0.7};
    constexpr std::array headings{"Gathered", "Clumped", "Broken up", "Shuffled"};

    MosaicBrief shuffled{.method = Method::Entropy};
    shuffled.seed = settings.seed;
    shuffled.site.columns = sideCells;
    shuffled.site.rows = sideCells;
    shuffled.entropy.classes = settings.classes;
    shuffled.entropy.entropy =
        Target::exactly(std::min(settings.entropy, std::floor(1000 * std::log(settings.classes)) / 1000));
    std::vector<Trial> trials(headings.size());
    trials.back() = tryBrief(shuffled, nullptr, progress);
    const double mostEdge = trials.back().measured ? trials.back().valueOf(Ted, {}) : 1;
    parallelFor(edgeShares.size(), [&](std::size_t at) {
        MosaicBrief brief = shuffled;
        brief.entropy.compact = true;
        brief.entropy.edgeDensity = Target::exactly(std::round(1000 * edgeShares[at] * mostEdge) / 1000);
        trials[at] = tryBrief(brief, nullptr, progress);
    });

    Slide slide{.title = "Same entropy, different edge",
                .explanation =
                    "Entropy (S) says how evenly the classes share the land, and nothing about where they lie. These "
                    "maps have the same share of each class, so they have the same entropy. Total edge density (TED) "
                    "counts the cell sides between different classes, and it tells them apart.",
                .columns = static_cast<int>(trials.size()),
                .csv = "map,met,S,TED,NP,CONTAG\n"};
    for (std::size_t at = 0; at < trials.size(); ++at) {
        Trial& trial = trials[at];
        std::vector<std::string> fields{headings[at], trial.metText()};
        for (const Metric metric : {Shdi, Ted, Np, Contag})
            fields.push_back(metricText(trial.valueOf(metric, {})));
        slide.csv += csvLine(fields);
        trial.map.heading = headings[at];
        if (trial.measured)
            trial.map.caption = fmt::format("S {:.3f} · TED {:.3f}\n{:.0f} patches", trial.valueOf(Shdi, {}),
                                            trial.valueOf(Ted, {}), trial.valueOf(Np, {}));
        slide.maps.push_back(std::move(trial.map));
    }
    if (const auto& measured = trials.back().measured)
        for (const ClassRow& row : measured->classes)
            slide.legend.push_back({fmt::format("{:.1f}%", row.values[Pland]), row.about.colour});
    return slide;
}

} // namespace greensward
