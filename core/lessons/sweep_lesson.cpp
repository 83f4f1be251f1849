#include "core/base/csv.h"
#include "core/base/parallel.h"
#include "core/brief/value_text.h"
#include "core/lessons/trial.h"
#include "core/metrics/metrics_csv.h"
#include "core/mosaic/attainable.h"

#include <algorithm>
#include <atomic>
#include <fmt/core.h>

namespace greensward {
namespace {

constexpr int sweepSteps = 11;
constexpr std::size_t shownMaps = 6;
constexpr int mapColumns = 3;

std::vector<double> valuesOf(const Parameter& parameter, Target range) {
    std::vector<double> values;
    for (int step = 0; step < sweepSteps; ++step) {
        const double value = std::lerp(range.min, range.max, step / (sweepSteps - 1.0));
        const double scale =
            parameter.whole || value == 0 ? 1 : std::pow(10, 3 - std::floor(std::log10(std::abs(value))));
        values.push_back(std::round(value * scale) / scale);
    }
    values.erase(std::unique(values.begin(), values.end()), values.end());
    return values;
}

std::string withUnit(const std::string& label, std::string_view unit) {
    return unit.empty() ? label : fmt::format("{} ({})", label, unit);
}

std::string tableOf(const Sweep& sweep, std::optional<int> classIndex) {
    const std::vector<Metric> metrics = metricsAt(classIndex ? Level::Class : Level::Landscape);
    std::vector<std::string> fields{csvText(sweep.parameter.key), "met"};
    for (const Metric metric : metrics)
        fields.emplace_back(nameOf(metric));
    std::string csv = csvLine(fields);
    for (const Sweep::Step& step : sweep.steps) {
        fields = {metricText(step.value), step.map.missed ? "false" : "true"};
        for (const Metric metric : metrics)
            fields.push_back(metricText(metricOf(step.measured, metric, classIndex)));
        csv += csvLine(fields);
    }
    return csv;
}

} // namespace

MosaicBrief sweepExample() {
    return {.classes = {classWith("forest", rgb(0x2B5D49), 25, 6, 1.8)}};
}

std::vector<Parameter> sweepableParameters(const Brief& brief) {
    std::vector<Parameter> parameters = parametersOf(brief);
    std::erase_if(parameters, [&](const Parameter& each) {
        const bool shapesMap =
            each.group == Group::Classes || each.group == Group::Growth || each.group == Group::Entropy;
        const bool number = each.type == ValueType::Target || each.type == ValueType::Number;
        return !shapesMap || !number || !appliesTo(each, brief) ||
               (each.key == "NON_FOCAL_PLAND" && !std::get<MosaicBrief>(brief).nonFocalPland);
    });
    return parameters;
}

Target usualSweep(const Brief& brief, const Parameter& parameter) {
    const SliderRange& slider = parameter.slider;
    const Target track = Target::between(slider.min, slider.max);
    const auto within = [&](Target range) {
        return Target::between(track.nearest(range.min), track.nearest(range.max));
    };
    if (parameter.member >= 0 && methodOf(std::get<MosaicBrief>(brief)) == Method::Graph) {
        const Attainable reach = attainableFor(classesOf(brief), parameter.member,
                                               std::int64_t{*siteOf(brief).columns} * *siteOf(brief).rows);
        if (parameter.key.ends_with(".MSI"))
            return within(Target::between(std::max(reach.msi.min, 1.3), std::min(reach.msi.max, 3.3)));
        if (parameter.key.ends_with(".NP"))
            return within(Target::between(1, std::min(reach.patches.max, 21.0)));
        if (parameter.key.ends_with(".PLAND"))
            return within(Target::between(std::max(std::ceil(reach.cover.min), 5.0),
                                          std::min(std::floor(reach.cover.max), 55.0)));
    }
    const Value stated = statedValue(brief, parameter.key);
    const auto* target = std::get_if<Target>(&stated);
    return target != nullptr && target->min > 0 ? within(Target::between(0.5 * target->min, 1.5 * target->min)) : track;
}

Sweep runSweep(const SweepSettings& settings, const Progress& progress) {
    MosaicBrief base = std::get<MosaicBrief>(settings.brief);
    base.forest.reset();
    if (settings.key.empty())
        throw InputError("This mosaic has no target to sweep. Give it a class first.");
    Sweep sweep{.parameter = parameterOf(base, settings.key)};
    const std::vector<double> values = valuesOf(sweep.parameter, settings.range);
    std::vector<Trial> trials(values.size());
    std::atomic<int> done = 0;
    parallelFor(values.size(), [&](std::size_t at) {
        Brief brief = base;
        setValue(brief, settings.key, values[at]);
        trials[at] = tryBrief(brief, settings.site, progress);
        progress.report("Sweeping", ++done / static_cast<double>(values.size()));
    });
    for (std::size_t at = 0; at < values.size(); ++at) {
        if (trials[at].measured)
            sweep.classes = trials[at].classes;
        sweep.steps.push_back({values[at], std::move(trials[at].map), std::move(trials[at].measured)});
    }
    return sweep;
}

Slide sweepLesson(const Sweep& sweep, Metric metric, std::optional<int> classIndex) {
    const Parameter& parameter = sweep.parameter;
    const MetricInfo& info = infoOf(metric);
    const std::string subject =
        classIndex && *classIndex < std::ssize(sweep.classes) ? sweep.classes[*classIndex].name : "the landscape";
    Slide slide{.title = fmt::format("{} against {}", info.label, parameter.label),
                .explanation =
                    fmt::format("Only {} changes from map to map; the other targets and the seed stay as they are. "
                                "Each point is one map, measured for {}. {} ({}): {}",
                                parameter.label, subject, info.label, nameOf(metric), info.help),
                .columns = mapColumns,
                .chart = SlideChart{withUnit(parameter.label, parameter.unit),
                                    withUnit(fmt::format("{} of {}", nameOf(metric), subject), info.unit)},
                .legend = sweep.classes.size() > 1 ? sweep.classes : std::vector<MapClass>(),
                .csv = tableOf(sweep, classIndex)};
    const std::size_t count = sweep.steps.size();
    const std::size_t shown = std::min(count, shownMaps);
    for (std::size_t at = 0; at < count; ++at) {
        const Sweep::Step& step = sweep.steps[at];
        const double value = metricOf(step.measured, metric, classIndex);
        std::string mark;
        if (at * (shown - 1) >= slide.maps.size() * (count - 1)) {
            mark = std::string(1, static_cast<char>('A' + slide.maps.size()));
            SlideMap& map = slide.maps.emplace_back(step.map);
            map.heading = fmt::format("{}   {} {}", mark, parameter.key.substr(parameter.key.rfind('.') + 1),
                                      valueText(step.value, parameter.unit));
            if (step.measured)
                map.caption = fmt::format("{} {}", nameOf(metric),
                                          std::isnan(value) ? "is undefined" : valueText(value, info.unit));
        }
        if (!std::isnan(value))
            slide.chart->points.push_back({{step.value, value}, step.map.missed, mark});
    }
    return slide;
}

} // namespace greensward
