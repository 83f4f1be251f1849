#include "core/mosaic/graph/region_graph.h"

#include "core/base/random.h"
#include "core/mosaic/components.h"

#include <algorithm>

namespace greensward {
namespace {

/// The paper's p, well below the threshold of 0.5928 at which one cluster would span the map.
constexpr double markedShare = 0.45;
/// The paper's k: smaller clusters add little to a patch's shape and much to the graph.
constexpr std::int64_t smallestClusterCells = 2;
/// The size of the paper's patches, which its clusters suit.
constexpr double publishedPatchCells = 330;
/// Smaller patches are grown from single cells, since one cluster could be larger than the patch.
constexpr double smallestClusteredPatchCells = 24;

/// Gives each cell without a cluster that of the nearest cell with one.
void spreadToNearest(Labels& labels) {
    std::vector<Cell> queue;
    for (std::size_t index = 0; index < labels.size(); ++index)
        if (labels[index] >= 0)
            queue.push_back(labels.cellAt(index));
    for (std::size_t at = 0; at < queue.size(); ++at)
        for (std::size_t turn = 0; turn < sideSteps.size(); ++turn)
            if (const Cell next = queue[at] + sideSteps[(at + turn) % 4]; labels.valueOr(next, 0) == noPatch) {
                labels[next] = labels[queue[at]];
                queue.push_back(next);
            }
    std::replace(labels.begin(), labels.end(), noPatch, 0);
}

/// The label that weighs most among the four samples round a place, which rounds the corners of enlarged cells.
std::int32_t labelAt(const Labels& coarse, Point place) {
    const Point corner = glm::floor(place - 0.5);
    const Point part = place - 0.5 - corner;
    std::array<std::int32_t, 4> labels{};
    std::array<double, 4> weights{};
    for (int at = 0; at < 4; ++at) {
        labels[at] = coarse(std::clamp(static_cast<int>(corner.x) + at % 2, 0, coarse.columns() - 1),
                            std::clamp(static_cast<int>(corner.y) + at / 2, 0, coarse.rows() - 1));
        weights[std::find(labels.begin(), labels.end(), labels[at]) - labels.begin()] +=
            (at % 2 == 1 ? part.x : 1 - part.x) * (at / 2 == 1 ? part.y : 1 - part.y);
    }
    return labels[std::max_element(weights.begin(), weights.end()) - weights.begin()];
}

} // namespace

Clusters percolate(const Mask& inside, double patchCells, std::uint64_t seed) {
    const int scale = std::max(1, static_cast<int>(std::sqrt(patchCells / publishedPatchCells)));
    Clusters clusters{.marked = Mask((inside.columns() + scale - 1) / scale, (inside.rows() + scale - 1) / scale)};
    Random random(seed, "percolation");
    for (std::uint8_t& marked : clusters.marked)
        marked = random.chance(markedShare) ? 1 : 0;

    const Components connected = componentsOf(labelsInside(clusters.marked));
    clusters.kept = connected.parts;
    for (std::int32_t& label : clusters.kept)
        label = label >= 0 && connected.sizes[label] >= smallestClusterCells ? label : noPatch;
    Labels filled = clusters.kept;
    spreadToNearest(filled);

    Labels labels = labelsInside(inside);
    for (Cell cell; cell.row < labels.rows(); ++cell.row)
        for (cell.column = 0; cell.column < labels.columns(); ++cell.column) {
            if (inside[cell] == 0)
                continue;
            if (patchCells < smallestClusteredPatchCells)
                labels[cell] = static_cast<std::int32_t>(labels.indexOf(cell));
            else
                labels[cell] = scale == 1
                                   ? filled[cell]
                                   : labelAt(filled, (Point(cell.column, cell.row) + 0.5) / static_cast<double>(scale));
        }
    // The mask may have cut a cluster in two.
    Components whole = componentsOf(labels);
    clusters.labels = std::move(whole.parts);
    clusters.count = static_cast<int>(whole.sizes.size());
    return clusters;
}

RegionGraph regionGraphOf(const Clusters& clusters, Point cell) {
    RegionGraph graph{std::vector<RegionGraph::Node>(clusters.count),
                      std::vector<std::vector<RegionGraph::Edge>>(clusters.count)};
    const Point sides = cell / std::sqrt(cell.x * cell.y);
    const Labels& labels = clusters.labels;
    for (Cell here; here.row < labels.rows(); ++here.row)
        for (here.column = 0; here.column < labels.columns(); ++here.column) {
            const int own = labels[here];
            if (own < 0)
                continue;
            RegionGraph::Node& node = graph.nodes[own];
            ++node.cells;
            node.centre += Point(here.column, here.row) + 0.5;
            for (const Cell step : ringSteps) {
                const int other = labels.valueOr(here + step, outsideLabel);
                if (other == own)
                    continue;
                const double length = step.row == 0 ? sides.y : step.column == 0 ? sides.x : 0;
                node.perimeter += length;
                if (other < 0)
                    continue;
                auto& edges = graph.edges[own];
                const auto edge = std::ranges::find(edges, other, &RegionGraph::Edge::node);
                (edge == edges.end() ? edges.emplace_back(RegionGraph::Edge{other}) : *edge).length +=
                    static_cast<float>(length);
            }
        }
    for (RegionGraph::Node& node : graph.nodes)
        node.centre /= node.cells;
    return graph;
}

} // namespace greensward
