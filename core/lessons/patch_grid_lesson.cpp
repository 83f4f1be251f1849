#include "core/base/parallel.h"
#include "core/brief/value_text.h"
#include "core/lessons/trial.h"
#include "core/metrics/metrics_csv.h"

#include <algorithm>
#include <fmt/core.h>

namespace greensward {
namespace {

constexpr int shapeColumns = 6;
constexpr Colour forestColour = rgb(0x2B5D49);

/// Evenly spaced over the range, on round numbers where the range is wide enough for that.
double roundShape(Target range, int column) {
    const bool inner = column > 0 && column + 1 < shapeColumns;
    const double steps = inner && range.max - range.min >= 1 ? 10 : 100;
    return std::round(steps * std::lerp(range.min, range.max, column / (shapeColumns - 1.0))) / steps;
}

std::vector<double> distinct(std::vector<double> values) {
    values.erase(std::unique(values.begin(), values.end()), values.end());
    return values;
}

} // namespace

Slide patchGridLesson(const PatchGridSettings& settings, const Progress& progress) {
    const Target range = settings.patches;
    const std::vector<double> counts = distinct({range.min, std::ceil(std::sqrt(range.min * range.max)), range.max});
    std::vector<double> shapes;
    for (int column = 0; column < shapeColumns; ++column)
        shapes.push_back(roundShape(settings.msi, column));
    shapes = distinct(shapes);

    std::vector<Trial> trials(counts.size() * shapes.size());
    parallelFor(trials.size(), [&](std::size_t at) {
        MosaicBrief brief{.classes = {classWith("forest", forestColour, settings.cover, counts[at / shapes.size()],
                                                shapes[at % shapes.size()])}};
        brief.seed = settings.seed;
        trials[at] = tryBrief(brief, nullptr, progress);
    });

    Slide slide{.title = "Patch number and shape",
                .explanation = fmt::format(
                    "Every map has the same amount of forest, {}. Going down, it breaks into more patches (PN). "
                    "Going across, the patches wind more and their mean shape index (MSI) rises. "
                    "Both add edge without adding any forest.",
                    valueText(settings.cover, "%")),
                .columns = static_cast<int>(shapes.size()),
                .csv = "wanted_PLAND,wanted_NP,wanted_MSI,met,PLAND,NP,MSI,ED,TCA\n"};
    for (const double shape : shapes)
        slide.columnHeadings.push_back(fmt::format("MSI {:.2f}", shape));
    for (const double count : counts)
        slide.rowHeadings.push_back(fmt::format("PN {:.0f}", count));
    for (std::size_t at = 0; at < trials.size(); ++at) {
        using enum Metric;
        Trial& trial = trials[at];
        std::vector<std::string> fields{metricText(settings.cover), metricText(counts[at / shapes.size()]),
                                        metricText(shapes[at % shapes.size()]), trial.metText()};
        for (const Metric metric : {Pland, Np, Msi, Ed, Tca})
            fields.push_back(metricText(trial.valueOf(metric, 0)));
        slide.csv += csvLine(fields);
        if (trial.measured)
            trial.map.caption = fmt::format("{:.1f}% · PN {:.0f} · MSI {:.2f}", trial.valueOf(Pland, 0),
                                            trial.valueOf(Np, 0), trial.valueOf(Msi, 0));
        slide.maps.push_back(std::move(trial.map));
    }
    return slide;
}

} // namespace greensward
