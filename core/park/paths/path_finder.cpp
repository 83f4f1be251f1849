#include "core/park/paths/path_finder.h"

#include <algorithm>
#include <cmath>
#include <queue>

namespace greensward::park {
namespace {

// Costs of one cell side. The first two are the paper's 1.5 and -β1; its bonus β2 for a border would make a cost
// negative, so ours is smaller.
constexpr double sideCost = 1.5;
constexpr double wallCost = 5;
constexpr double borderBonus = 0.55;
constexpr double rimCost = 8;
constexpr double straightOnCost = 0.35;
constexpr double skirtingCost = 9;
constexpr double crowdingCost = 1.8;
constexpr double junctionCrowdingCost = 2.5;
constexpr double retracingCost = 4;
constexpr double accessibleSlope = 0.07;
constexpr double keptPathFactor = 0.12;

// The paper's multipliers for a step along the wall, along a border and straight on.
constexpr double alongWallOdds = 0.2;
constexpr double alongBorderOdds = 2;
constexpr double straightOdds = 3;
/// A step that adds this much to the least cost is e times less likely. It stands for the paper's α3.
constexpr double regretScale = 0.45;
constexpr int walks = 12;

class Finder {
public:
    Finder(const Roads& roads, const std::vector<Role>& roles, const RouteTaste& taste)
        : roads_(roads), graph_(roads.graph()), roles_(roles), taste_(taste), toGo_(graph_.size(), unbounded),
          next_(graph_.size(), -1), visit_(graph_.size(), -1) {}

    /// Spreads least costs out from `start`, and returns the first goal that they reach, or -1.
    int spread(int start) {
        using Entry = std::pair<double, int>;
        std::priority_queue<Entry, std::vector<Entry>, std::greater<>> queue;
        queue.emplace(toGo_[start] = 0, start);
        while (!queue.empty()) {
            const auto [cost, corner] = queue.top();
            queue.pop();
            if (cost > toGo_[corner])
                continue;
            if (roles_[corner] == Role::Goal)
                return corner;
            for (int direction = 0; direction < 4; ++direction) {
                const int to = graph_[corner].links[direction].to;
                if (to < 0 || roles_[to] == Role::Barred)
                    continue;
                if (const double through = cost + costOf(corner, direction); through < toGo_[to]) {
                    queue.emplace(toGo_[to] = through, to);
                    next_[to] = corner;
                }
            }
        }
        return -1;
    }

    Route leastCostRoute(int goal) const {
        Route route{goal};
        while (next_[route.back()] >= 0)
            route.push_back(next_[route.back()]);
        return route;
    }

    /// One walk from the goal back to the start; empty when it walls itself in.
    Route walk(int goal, int number, Random& random) {
        Route route{goal};
        for (int heading = -1; toGo_[route.back()] > 0;) {
            const int corner = route.back();
            visit_[corner] = number;
            std::array<double, 4> odds{};
            for (int direction = 0; direction < 4; ++direction) {
                const CornerGraph::Link& link = graph_[corner].links[direction];
                if (link.to < 0 || visit_[link.to] == number || roles_[link.to] != Role::Free)
                    continue;
                const double regret = costOf(link.to, opposite(direction)) + toGo_[link.to] - toGo_[corner];
                odds[direction] = std::exp(-regret / regretScale) * (link.alongWall ? alongWallOdds : 1) *
                                  (link.border ? alongBorderOdds : 1) *
                                  (direction == heading ? std::pow(straightOdds, 4 * graph_.formality() - 1) : 1);
            }
            if (*std::max_element(odds.begin(), odds.end()) <= 0)
                return {};
            heading = static_cast<int>(random.weighted(odds));
            route.push_back(graph_[corner].links[heading].to);
        }
        return route;
    }

    /// The paper's -E(R). Turns cost only in a formal park: in a natural one, smoothing makes a staircase one
    /// sweep, and it is the long straight run that shows the grid.
    double costOf(const Route& backwards) const {
        double cost = 0;
        for (std::size_t i = 1; i < backwards.size(); ++i) {
            const int direction = graph_.directionBetween(backwards[i], backwards[i - 1]);
            cost += costOf(backwards[i], direction);
            const bool turns = i > 1 && direction != graph_.directionBetween(backwards[i - 1], backwards[i - 2]);
            cost += turns ? sideCost * graph_.formality() : straightOnCost * (1 - graph_.formality());
        }
        return cost;
    }

private:
    double crowding(int corner) const {
        const bool onPath = roads_.degree(corner) > 0;
        double cost = 0;
        for (int direction = 0; direction < 4; ++direction) {
            const int side = graph_[corner].links[direction].to;
            if (side < 0)
                continue;
            const int beyond = graph_[side].links[(direction + 1) % 4].to;
            if (onPath && roads_.degree(side) > 2)
                cost = junctionCrowdingCost;
            else if (!onPath && roads_.degree(side) > 0)
                cost = crowdingCost;
            else if (!onPath && beyond >= 0 && roads_.degree(beyond) > 0)
                cost = std::max(cost, crowdingCost / 2);
        }
        return cost;
    }

    double costOf(int corner, int direction) const {
        const CornerGraph::Link& link = graph_[corner].links[direction];
        const CornerGraph::Node& to = graph_[link.to];
        const bool primary = taste_.kind == PathKind::Primary;
        if (roads_.kindAt(corner, direction))
            return taste_.thrifty ? 0.1 : retracingCost * sideCost * link.sides;
        if (roads_.crossesBridge(corner, direction))
            return unbounded;
        double cost = sideCost * link.sides + (link.alongWall ? wallCost : 0) + (to.onRim() ? rimCost : 0);
        cost += link.bridge ? (primary ? 5.5 : 1.7) * link.sides * link.sides + (primary ? 3 : 1) : 0;
        // A formal path keeps its line, so it cannot step aside from a shore: it stays a cell away.
        cost += (link.skirts ? skirtingCost : 0) +
                (graph_.isSymmetric() && to.around[Terrain::Water] > 0 ? skirtingCost : 0);
        // Where a hill drops straight into a lake there is no room for a path.
        cost += to.around[Terrain::Water] > 0 && to.around[Terrain::Hill] > 1 ? skirtingCost / 2 : 0;
        cost += link.onHill ? (primary ? 9 : 0.3) : 0;
        if (!taste_.thrifty) {
            cost += 1.1 * (1 - graph_.formality()) * (*taste_.wander)[link.to] - (link.border ? borderBonus : 0);
            cost += crowding(link.to) + (to.depth < 1.5 ? 0.8 : 0);
        }
        cost += std::min(30.0, (primary ? 2.5 : 0.5) * std::pow(link.slope / accessibleSlope, 2));
        const bool kept = taste_.previous != nullptr && taste_.previous->kindAt(corner, direction) == taste_.kind;
        return kept ? keptPathFactor * sideCost * link.sides : cost;
    }

    const Roads& roads_;
    const CornerGraph& graph_;
    const std::vector<Role>& roles_;
    const RouteTaste& taste_;
    std::vector<double> toGo_;
    std::vector<int> next_;
    std::vector<int> visit_;
};

} // namespace

Route findRoute(const Roads& roads, int start, const std::vector<Role>& roles, const RouteTaste& taste,
                Random& random) {
    Finder finder(roads, roles, taste);
    const int goal = finder.spread(start);
    if (goal < 0)
        return {};
    const Route fallback = finder.leastCostRoute(goal);
    Route best = fallback;
    // A walk that is much dearer than the least-cost route has lost its way. An edit keeps its old route outright.
    double least = taste.previous != nullptr ? finder.costOf(fallback) : 1.15 * finder.costOf(fallback);
    for (int number = 0; number < walks; ++number)
        if (Route route = finder.walk(goal, number, random); !route.empty() && finder.costOf(route) < least) {
            least = finder.costOf(route);
            best = std::move(route);
        }
    std::reverse(best.begin(), best.end());
    return best;
}

} // namespace greensward::park
