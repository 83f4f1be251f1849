#include "core/mosaic/graph/patch_growth.h"

#include "core/base/random.h"
#include "core/base/rasterise.h"

#include <algorithm>
#include <numeric>
#include <queue>
#include <utility>

namespace greensward {
namespace {

/// The paper's T.
constexpr int attemptsForEachPatch = 8;
/// Equation 3: a patch is finished within 5% of its size, or 50 cells.
constexpr double sizeTolerance = 0.05;
constexpr double leastToleranceCells = 50;
/// A longer frontier is sampled, or growth would be quadratic in a patch's clusters.
constexpr std::size_t mostCandidates = 96;
// In units of the shape index.
constexpr double strayingCost = 3;
constexpr double dislikeCost = 0.5;

struct Grown {
    std::vector<int> nodes;
    double cells = 0;
    double perimeter = 0;
};

class Grower {
public:
    Grower(const Clusters& clusters, const RegionGraph& graph, const RefinementGoal& goal, GrowthRule rule)
        : clusters_(clusters), graph_(graph), goal_(goal), rule_(rule), random_(goal.seed, "patch growth"),
          owner_(graph.nodes.size(), noPatch), shared_(graph.nodes.size()) {
        if (rule == GrowthRule::NearHome)
            divideGround();
    }

    /// `labels` are the patches of one class.
    void growClass(std::span<const int> labels, double shape, const Progress& progress) {
        double areaError = 0;
        double shapeError = 0;
        for (std::size_t done = 0; done < labels.size(); ++done) {
            progress.check();
            const auto left = static_cast<double>(labels.size() - done);
            const auto planned = static_cast<double>(goal_.patches[labels[done]].area);
            const Grown grown =
                growWithRetries(labels[done], planned + std::clamp(areaError / left, -planned / 2, planned / 2),
                                std::max(1.0, shape + shapeError / left));
            for (const int node : grown.nodes)
                owner_[node] = labels[done];
            areaError += planned - grown.cells;
            shapeError += grown.nodes.empty() ? 0 : shape - shapeIndex(grown.perimeter, grown.cells);
        }
    }

    std::vector<int> owners() && { return std::move(owner_); }

private:
    Point homeOf(int label) const {
        const Cell home = goal_.patches[label].home.value_or(Cell{});
        return Point(home.column, home.row) + 0.5;
    }

    int homeNode(int label) const {
        return clusters_.labels.valueOr(goal_.patches[label].home.value_or(Cell{}), noPatch);
    }

    /// The squared distance from a patch's home, in radii of a disc of its area.
    double straying(int label, int node) const {
        const Point away = graph_.nodes[node].centre - homeOf(label);
        return glm::dot(away, away) * std::numbers::pi / static_cast<double>(goal_.patches[label].area);
    }

    void divideGround() {
        territory_.assign(graph_.nodes.size(), noPatch);
        using Claim = std::tuple<double, int, int>;
        std::priority_queue<Claim, std::vector<Claim>, std::greater<>> claims;
        for (int label = 0; label < static_cast<int>(goal_.patches.size()); ++label)
            if (homeNode(label) >= 0 && goal_.patches[label].area > 0)
                claims.emplace(0, homeNode(label), label);
        while (!claims.empty()) {
            const auto [cost, node, label] = claims.top();
            claims.pop();
            if (territory_[node] != noPatch)
                continue;
            territory_[node] = label;
            for (const auto [next, length] : graph_.edges[node])
                if (length > 0 && territory_[next] == noPatch)
                    claims.emplace(straying(label, next), next, label);
        }
    }

    bool isValid(int node, int label) const {
        if (node < 0 || owner_[node] != noPatch || (!territory_.empty() && territory_[node] != label))
            return false;
        const int classIndex = goal_.patches[label].classIndex;
        return goal_.classes[classIndex].gap == 0 ||
               std::ranges::none_of(graph_.edges[node], [&](RegionGraph::Edge edge) {
                   const int other = owner_[edge.node];
                   return other != noPatch && other != label && goal_.patches[other].classIndex == classIndex &&
                          (edge.length > 0 || goal_.neighbours == Neighbours::Eight);
               });
    }

    double costOf(int node, int label, const Grown& grown, double shape) const {
        const RegionGraph::Node& added = graph_.nodes[node];
        // Equation 2.
        const double merged =
            shapeIndex(grown.perimeter + added.perimeter - 2.0 * shared_[node], grown.cells + added.cells);
        double cost = std::abs(merged - shape) +
                      (rule_ == GrowthRule::NearHome ? strayingCost * straying(label, node) / shape : 0);
        if (const Grid<float>* dislike = goal_.classes[goal_.patches[label].classIndex].dislike) {
            const Point map(clusters_.labels.columns(), clusters_.labels.rows());
            cost += dislikeCost * interpolate(*dislike, map, {added.centre.x, map.y - added.centre.y});
        }
        return cost;
    }

    void merge(int node, int label, Grown& grown, std::vector<int>& frontier) {
        grown.nodes.push_back(node);
        grown.cells += graph_.nodes[node].cells;
        grown.perimeter += graph_.nodes[node].perimeter - 2.0 * std::exchange(shared_[node], 0.0F);
        owner_[node] = label;
        for (const auto [next, length] : graph_.edges[node]) {
            if (length == 0 || (shared_[next] == 0 && !isValid(next, label)) || owner_[next] != noPatch)
                continue;
            if (shared_[next] == 0)
                frontier.push_back(next);
            shared_[next] += length;
        }
    }

    /// Leaves the graph as it found it.
    Grown growFrom(int source, int label, double area, double shape, double tolerance) {
        Grown grown;
        std::vector<int> frontier;
        merge(source, label, grown, frontier);
        while (grown.cells < area - tolerance && !frontier.empty()) {
            std::size_t best = 0;
            double leastCost = unbounded;
            for (std::size_t trial = 0; trial < std::min(frontier.size(), mostCandidates); ++trial) {
                const std::size_t at = frontier.size() > mostCandidates ? random_.index(frontier.size()) : trial;
                const double excess = grown.cells + graph_.nodes[frontier[at]].cells - area - tolerance;
                const double cost = costOf(frontier[at], label, grown, shape) + std::max(excess, 0.0);
                if (cost < leastCost) {
                    leastCost = cost;
                    best = at;
                }
            }
            const int node = std::exchange(frontier[best], frontier.back());
            frontier.pop_back();
            merge(node, label, grown, frontier);
        }
        for (const int node : frontier)
            shared_[node] = 0;
        for (const int node : grown.nodes)
            owner_[node] = noPatch;
        return grown;
    }

    int randomSource(int label) {
        const std::size_t count = graph_.nodes.size();
        const std::size_t first = random_.index(count);
        for (std::size_t step = 0; step < std::min<std::size_t>(count, 2000); ++step)
            if (const auto node = static_cast<int>((first + step) % count); isValid(node, label))
                return node;
        return noPatch;
    }

    Grown growWithRetries(int label, double area, double shape) {
        const double tolerance = std::max(sizeTolerance * area, std::min(leastToleranceCells, area / 8));
        const int attempts = rule_ == GrowthRule::Published ? attemptsForEachPatch : 1;
        Grown best;
        for (int attempt = 0; attempt < attempts && area > 0 && std::abs(best.cells - area) > tolerance; ++attempt) {
            const int source = attempt == 0 ? homeNode(label) : randomSource(label);
            if (!isValid(source, label))
                continue;
            Grown grown = growFrom(source, label, area, shape, tolerance);
            if (best.nodes.empty() || std::abs(grown.cells - area) < std::abs(best.cells - area))
                best = std::move(grown);
        }
        return best;
    }

    const Clusters& clusters_;
    const RegionGraph& graph_;
    const RefinementGoal& goal_;
    GrowthRule rule_;
    Random random_;
    std::vector<int> owner_;
    /// The border that each node of the frontier shares with the growing patch.
    std::vector<float> shared_;
    std::vector<int> territory_;
};

} // namespace

std::vector<int> growPatches(const Clusters& clusters, const RegionGraph& graph, const RefinementGoal& goal,
                             GrowthRule rule, const Progress& progress) {
    std::vector<std::vector<int>> members(goal.classes.size());
    for (std::size_t label = 0; label < goal.patches.size(); ++label)
        members[goal.patches[label].classIndex].push_back(static_cast<int>(label));
    const auto shapeOf = [&](std::size_t index) { return shapeAim(goal.classes[index], 1.5).value_or(1.5); };
    // Compact patches go first, while there is room for them; the last must wind between the others.
    std::vector<std::size_t> order(goal.classes.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::stable_sort(order, {}, shapeOf);

    Grower grower(clusters, graph, goal, rule);
    for (const std::size_t index : order)
        if (!graph.nodes.empty())
            grower.growClass(members[index], shapeOf(index), progress);
    return std::move(grower).owners();
}

} // namespace greensward
