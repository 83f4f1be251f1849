#include "core/series/metric_columns.h"

#include "core/brief/parameters.h"
#include "core/metrics/measure.h"

#include <algorithm>
#include <fmt/core.h>

namespace greensward {
namespace {

constexpr std::array classMetrics{Metric::Pland, Metric::Np,       Metric::Lpi, Metric::Ed,
                                  Metric::Mesh,  Metric::Cohesion, Metric::Msi};

struct MeasuredClass {
    int index = 0;
    std::string suffix;
    std::string name;
};

std::vector<MeasuredClass> measuredClasses(const Brief& brief) {
    std::vector<MeasuredClass> classes;
    if (const auto* mosaic = std::get_if<MosaicBrief>(&brief)) {
        for (int i = 0; i < std::ssize(mosaic->classes); ++i)
            classes.push_back({i, std::to_string(i), classLabel(mosaic->classes[i], i)});
        return classes;
    }
    for (const Terrain terrain : allOf<Terrain>())
        if (terrain != Terrain::Unused)
            classes.push_back({static_cast<int>(terrain), std::string(nameOf(terrain)), std::string(nameOf(terrain))});
    return classes;
}

std::string labelOf(Metric metric) {
    const MetricInfo& info = infoOf(metric);
    return fmt::format("{} ({}{}{})", info.label, nameOf(metric), info.unit.empty() ? "" : ", ", info.unit);
}

ClassMap terrainMap(const ParkGrids& grids) {
    ClassMap map{Grid<std::int16_t>(grids.terrain.columns(), grids.terrain.rows())};
    for (const Terrain terrain : allOf<Terrain>())
        map.classes.push_back({.name = std::string(nameOf(terrain)), .code = static_cast<int>(terrain)});
    std::ranges::transform(grids.terrain, map.cells.begin(), [](Terrain terrain) {
        return terrain == Terrain::Unused ? noDataClass : static_cast<std::int16_t>(terrain);
    });
    return map;
}

} // namespace

std::vector<MetricColumn> metricColumns(const Brief& brief) {
    std::vector<MetricColumn> columns;
    for (const Metric metric : metricsAt(Level::Landscape))
        columns.push_back({std::string(nameOf(metric)), labelOf(metric)});
    for (const MeasuredClass& each : measuredClasses(brief))
        for (const Metric metric : classMetrics)
            columns.push_back({fmt::format("{}.{}", nameOf(metric), each.suffix), each.name + ": " + labelOf(metric)});
    if (kindOf(brief) == Kind::Park) {
        columns.push_back({"PATH_LENGTH", "Length of paths (m)"});
        columns.push_back({"MODELS", "Plants and structures"});
    }
    return columns;
}

std::vector<double> measureColumns(const Design& design, const Brief& base, const Progress& progress) {
    const Measurements measured = design.isPark() ? measure(terrainMap(*design.grids), design.frame(), progress)
                                                  : measure(*design.classes, design.frame(), progress);
    std::vector<double> values;
    for (const Metric metric : metricsAt(Level::Landscape))
        values.push_back(measured.landscape[metric]);
    for (const MeasuredClass& each : measuredClasses(base)) {
        const ClassRow* row = measured.classRow(each.index);
        for (const Metric metric : classMetrics) {
            const bool needsPatches = metric == Metric::Cohesion || metric == Metric::Msi;
            values.push_back(row != nullptr ? row->values[metric]
                             : needsPatches ? std::numeric_limits<double>::quiet_NaN()
                                            : 0);
        }
    }
    if (design.isPark()) {
        double length = 0;
        for (const Path& path : design.plan->paths)
            length += lengthOf(path.line);
        values.push_back(length);
        values.push_back(design.models ? static_cast<double>(design.models->size()) : 0);
    }
    return values;
}

} // namespace greensward
