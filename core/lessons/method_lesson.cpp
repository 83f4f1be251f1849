#include "core/base/csv.h"
#include "core/base/random.h"
#include "core/lessons/trial.h"
#include "core/metrics/metrics_csv.h"
#include "core/mosaic/graph_method.h"

#include <algorithm>
#include <fmt/core.h>

namespace greensward {
namespace {

constexpr int sideCells = 56;
constexpr Colour markedColour = rgb(0x39423D);

constexpr EnumArray<MethodStep, const char*> remarks{{
    "Each cell is marked at random, with a chance of 0.45. That is well below 0.593, the chance at which marked cells "
    "would join up across the whole map, so they form many small groups.",
    "Marked cells that share a side make a cluster. Lone cells are dropped, and every other cell joins the nearest "
    "cluster. The map is now a jigsaw of irregular pieces.",
    "Each cluster becomes a node that knows its area and perimeter, and each shared border an edge that knows its "
    "length. The shape index of any two merged pieces is then simple arithmetic.",
    "A patch starts from one node and takes in neighbours, favouring those that bring its shape index near the target. "
    "It never touches a patch of its own class, so PN is exact. Whole pieces only come near cover and MSI.",
    "Border cells move one at a time between neighbours, and no patch may split or touch its own class. Each patch is "
    "steered to its own area and shape, until the cover is exact and MSI is within 0.02.",
}};

MosaicBrief forestOf(std::uint64_t seed) {
    MosaicBrief brief{.classes = {classWith("spruce", rgb(0x2B5D49), 25, 3, 1.4),
                                  classWith("birch", rgb(0xDDBE5E), 25, 3, 1.7),
                                  classWith("pine", rgb(0xC66B3D), 25, 2, 2.3)}};
    brief.seed = seed;
    brief.site.columns = sideCells;
    brief.site.rows = sideCells;
    return brief;
}

Colour colourOfCluster(int cluster) {
    constexpr std::array palette{rgb(0x8FB996), rgb(0xE3CF8E), rgb(0x9CC3D5), rgb(0xD9A38F),
                                 rgb(0xB5A8CC), rgb(0xC3CE8A), rgb(0x7FB5B0)};
    const std::uint64_t dice = scramble(cluster + 1);
    return mix(palette[dice % palette.size()], rgb(0xFFFFFF), static_cast<double>((dice >> 32U) % 4) / 10);
}

template <class T, class Paint>
Grid<Colour> painted(const Grid<T>& grid, Paint paint) {
    Grid<Colour> picture(grid.columns(), grid.rows());
    std::ranges::transform(grid, picture.begin(), paint);
    return picture;
}

SlideMap percolationMap(const Clusters& clusters) {
    const auto marked = static_cast<double>(std::ranges::count(clusters.marked, 1));
    return {.caption =
                fmt::format("{:.1f}% of cells marked", 100 * marked / static_cast<double>(clusters.marked.size())),
            .cells = painted(clusters.marked, [](int flag) { return flag != 0 ? markedColour : bareColour; })};
}

SlideMap clusterMap(const Clusters& clusters) {
    SlideMap map{.caption = fmt::format("{} clusters", clusters.count),
                 .cells = painted(clusters.labels, colourOfCluster),
                 .outlines = outlinesOf(clusters.labels)};
    for (std::size_t index = 0; index < map.cells.size() && clusters.kept.size() == map.cells.size(); ++index)
        if (clusters.kept[index] >= 0)
            map.cells[index] = mix(map.cells[index], markedColour, 0.22);
    return map;
}

SlideMap graphMap(const GraphSteps& steps) {
    SlideMap map{.cells = painted(steps.clusters.labels,
                                  [](int cluster) { return mix(colourOfCluster(cluster), rgb(0xFFFFFF), 0.45); })};
    const RegionGraph& graph = steps.graph;
    for (int node = 0; node < std::ssize(graph.nodes); ++node) {
        map.nodes.push_back(graph.nodes[node].centre);
        for (const auto [other, length] : graph.edges[node])
            if (other > node && length > 0)
                map.links.push_back({graph.nodes[node].centre, graph.nodes[other].centre});
    }
    map.caption = fmt::format("{} nodes, {} edges", map.nodes.size(), map.links.size());
    return map;
}

/// Adds the map's rows to the table too.
SlideMap measuredMap(const ClassMap& map, const MosaicBrief& brief, MethodStep step, std::string& csv) {
    using enum Metric;
    const std::optional measured = measure(map, plainSite(brief.site).frame);
    double coverError = 0;
    double shapeError = 0;
    for (int index = 0; index < std::ssize(brief.classes); ++index) {
        const auto wanted = [&](ClassIndex which) { return brief.classes[index].targets[which]->min; };
        const auto found = [&](Metric metric) { return metricOf(measured, metric, index); };
        coverError = std::max(coverError, std::abs(found(Pland) - wanted(ClassIndex::Pland)));
        shapeError = std::max(shapeError, std::abs(found(Msi) - wanted(ClassIndex::Msi)));
        csv += csvLine({std::string(nameOf(step)), csvText(brief.classes[index].name),
                        metricText(wanted(ClassIndex::Pland)), metricText(found(Pland)),
                        metricText(wanted(ClassIndex::Np)), metricText(found(Np)), metricText(wanted(ClassIndex::Msi)),
                        metricText(found(Msi))});
    }
    return {.caption = fmt::format("cover ±{:.1f}, MSI ±{:.2f}", coverError, shapeError), .cells = pictureOf(map)};
}

} // namespace

Slide methodLesson(MethodStep step, std::uint64_t seed, const Progress& progress) {
    const MosaicBrief brief = forestOf(seed);
    const GraphMosaic made =
        makeGraphMosaic({.inside = Mask(sideCells, sideCells, 1), .classes = brief.classes, .seed = seed}, progress);
    const GraphSteps& steps = made.steps;
    ClassMap grown = made.map;
    std::ranges::transform(steps.clusters.labels, grown.cells.begin(),
                           [&](int cluster) { return steps.nodeClasses[cluster]; });

    Slide slide{.title = "How a forest mosaic is made",
                .explanation =
                    "The graph method builds patches out of small irregular pieces, so their outlines look natural "
                    "and their number is certain. A refinement then makes the other targets exact.",
                .columns = 3,
                .focus = static_cast<std::size_t>(step),
                .remark = remarks[step],
                .legend = made.map.classes,
                .csv = "step,class,wanted_PLAND,PLAND,wanted_NP,NP,wanted_MSI,MSI\n"};
    slide.maps = {percolationMap(steps.clusters), clusterMap(steps.clusters), graphMap(steps)};
    slide.maps.push_back(measuredMap(grown, brief, MethodStep::Growth, slide.csv));
    slide.maps.back().outlines = outlinesOf(steps.clusters.labels);
    slide.maps.push_back(measuredMap(made.map, brief, MethodStep::Refinement, slide.csv));
    slide.maps.back().brief = brief;
    for (const MethodStep each : allOf<MethodStep>())
        slide.maps[static_cast<std::size_t>(each)].heading =
            fmt::format("{}   {}", static_cast<int>(each) + 1, nameOf(each));
    for (std::size_t index = 0; index < slide.legend.size(); ++index) {
        const auto& targets = brief.classes[index].targets;
        slide.legend[index].name += fmt::format(": {:g}%, PN {:g}, MSI {:g}", targets[ClassIndex::Pland]->min,
                                                targets[ClassIndex::Np]->min, targets[ClassIndex::Msi]->min);
    }
    return slide;
}

} // namespace greensward
