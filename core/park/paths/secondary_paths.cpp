#include "core/park/paths/secondary_paths.h"

#include <algorithm>
#include <cmath>
#include <glm/common.hpp>

namespace greensward::park {
namespace {

constexpr int candidatesPerPath = 12;
constexpr int fruitlessRounds = 6;
/// The usefulness below which a path is laid only to meet a stated complexity: it doubles another, rings a scrap of
/// ground, or needs long bridges. A formal park's paths pay for their turns, so less is asked of them.
constexpr double leastUsefulness = 2.4;

/// Spreads the labels of `front` over the unlabelled dry cells that no path parts from them, all at one pace.
/// `front` ends as every cell reached, in order.
void growTogether(const Roads& roads, Grid<int>& labels, std::vector<Cell>& front) {
    const CornerGraph& graph = roads.graph();
    // The corner and direction of the side that a step from a cell crosses.
    constexpr std::array<std::pair<Cell, int>, 4> crossed{{{{1, 0}, 3}, {{0, 0}, 0}, {{0, 0}, 3}, {{0, 1}, 0}}};
    for (std::size_t head = 0; head < front.size(); ++head)
        for (std::size_t direction = 0; direction < 4; ++direction) {
            const Cell from = front[head];
            const Cell to = from + sideSteps[direction];
            const Cell corner = from + crossed[direction].first;
            if (graph.terrain().valueOr(to, Terrain::Unused) <= Terrain::Water || labels[to] >= 0 ||
                roads.kindAt(graph.indexOf({corner.column, corner.row}), crossed[direction].second))
                continue;
            labels[to] = labels[from];
            front.push_back(to);
        }
}

std::vector<std::vector<Cell>> parcelsOf(const Roads& roads) {
    const Grid<Terrain>& terrain = roads.graph().terrain();
    Grid<int> labels(terrain.columns(), terrain.rows(), -1);
    std::vector<std::vector<Cell>> parcels;
    for (std::size_t i = 0; i < terrain.size(); ++i)
        if (terrain[i] > Terrain::Water && labels[i] < 0) {
            labels[i] = 0;
            growTogether(roads, labels, parcels.emplace_back(1, terrain.cellAt(i)));
        }
    return parcels;
}

/// Growth splitting: the corners where two halves of a parcel, grown from two of its cells, meet.
std::vector<int> splitLine(const Roads& roads, const std::vector<Cell>& parcel, Random& random) {
    const CornerGraph& graph = roads.graph();
    Grid<int> halves(graph.terrain().columns(), graph.terrain().rows(), -1);
    std::vector<Cell> front{random.pick(parcel), random.pick(parcel)};
    halves[front[0]] = 0;
    halves[front[1]] = 1;
    growTogether(roads, halves, front);
    std::vector<int> line;
    for (const Cell cell : parcel)
        if (halves[cell] + halves.valueOr(cell - Cell{1, 0}, -9) == 1 ||
            halves[cell] + halves.valueOr(cell - Cell{0, 1}, -9) == 1)
            line.push_back(graph.indexOf({cell.column, cell.row}));
    return line;
}

class Planner {
public:
    Planner(Roads& roads, const RouteTaste& taste, Random& random)
        : roads_(roads), graph_(roads.graph()), taste_(taste), random_(random) {}

    /// Lays the most useful of some new paths that have at most `most` sides. `wanted` is the ideal length.
    /// Unless one is `needed`, it lays none that is of little use.
    bool addPath(double wanted, double most, bool needed) {
        survey();
        Route best;
        double bestValue = -unbounded;
        for (int i = 0; i < candidatesPerPath; ++i) {
            const bool small = most < 8 && i % 2 == 1;
            const int via = pickVia(i % 4 == 0   ? splitLine(roads_, pickParcel(), random_)
                                    : i % 4 == 2 ? borders_
                                                 : free_,
                                    small);
            const Route route = via >= 0 ? routeThrough(via, small) : Route{};
            const double sides = roads_.sidesOf(route) + roads_.sidesOf(twinOf(route));
            if (route.empty() || sides > most)
                continue;
            const double use = usefulness(route);
            if (!needed && (use < leastUsefulness * (1 - graph_.formality()) || !opensGround(route)))
                continue;
            const double value = use - 0.15 * std::max(0.0, sides - wanted) + 0.2 * random_.uniform();
            if (value > bestValue) {
                bestValue = value;
                best = route;
            }
        }
        const Route twin = twinOf(best);
        roads_.lay(best, PathKind::Secondary);
        if (roads_.twinOf(best) == twin)
            roads_.lay(twin, PathKind::Secondary);
        return !best.empty();
    }

private:
    /// In a formal park, the path that must be laid with this one; empty when it would not meet the network.
    Route twinOf(const Route& route) const {
        Route twin = graph_.isSymmetric() ? roads_.twinOf(route) : Route{};
        return !twin.empty() && roads_.degree(twin.front()) > 0 && roads_.degree(twin.back()) > 0 ? twin : Route{};
    }

    void survey() {
        const Grid<Terrain>& terrain = graph_.terrain();
        Mask paved(terrain.columns() + 1, terrain.rows() + 1);
        roles_.assign(graph_.size(), Role::Free);
        borders_.clear();
        free_.clear();
        for (int corner = 0; corner < graph_.size(); ++corner) {
            const CornerGraph::Node& node = graph_[corner];
            paved[corner] = roads_.degree(corner) > 0 ? 1 : 0;
            roles_[corner] = node.onRim() ? Role::Barred : paved[corner] != 0 ? Role::Goal : Role::Free;
            if (roles_[corner] != Role::Free || node.dryCells() == 0)
                continue;
            free_.push_back(corner);
            if (std::any_of(node.links.begin(), node.links.end(), [](const auto& link) { return link.border; }))
                borders_.push_back(corner);
        }
        remoteness_ = distanceTo(paved);
        parcels_ = parcelsOf(roads_);
    }

    const std::vector<Cell>& pickParcel() {
        std::vector<double> weights;
        for (const std::vector<Cell>& parcel : parcels_)
            weights.push_back(std::pow(static_cast<double>(parcel.size()), 3));
        return parcels_[random_.weighted(weights)];
    }

    /// A corner for a new path to pass: far from the others, but not up against the wall.
    int pickVia(const std::vector<int>& corners, bool near) {
        int best = -1;
        double most = -unbounded;
        for (int tried = 0; tried < 6 && !corners.empty(); ++tried) {
            const int corner = random_.pick(corners);
            const double value =
                near ? -remoteness_[corner]
                     : std::min<double>(remoteness_[corner], 5) + 1.5 * std::min(graph_[corner].depth, 2.0);
            if (roles_[corner] == Role::Free && graph_[corner].dryCells() > 0 && value > most) {
                most = value;
                best = corner;
            }
        }
        return best;
    }

    /// From the network through `via` and on to another part of the network.
    Route routeThrough(int via, bool small) {
        // Counted in cell sides, what lies due north or east is always nearest; a natural path is sent aslant.
        std::vector<Role> roles = roles_;
        if (!small && random_.chance(1 - 1.5 * graph_.formality()))
            for (int corner = 0; corner < graph_.size(); ++corner)
                if (const Point away = glm::abs(graph_.pointOf(corner) - graph_.pointOf(via));
                    roles[corner] == Role::Goal && std::min(away.x, away.y) < 0.4 * std::max(away.x, away.y) - 0.5)
                    roles[corner] = Role::Barred;
        Route route = findRoute(roads_, via, roles, taste_, random_);
        if (route.empty())
            return route;
        // The second leg may not turn back beside the first, or the two would make a hairpin.
        const Point landing = graph_.pointOf(route.back());
        const Point back = unit(landing - graph_.pointOf(via));
        const double reach = small ? 0.5 : std::max(3.5, 1.5 * glm::distance(landing, graph_.pointOf(via)));
        for (int corner = 0; corner < graph_.size(); ++corner)
            if (roles[corner] == Role::Goal && glm::distance(graph_.pointOf(corner), landing) < reach &&
                glm::dot(unit(graph_.pointOf(corner) - graph_.pointOf(via)), back) > -0.2)
                roles[corner] = Role::Barred;
        for (std::size_t i = 1; i < route.size(); ++i) {
            roles[route[i]] = Role::Barred;
            for (const CornerGraph::Link& link : graph_[route[i]].links)
                if (link.to >= 0 && link.to != via && i > 1 && !small)
                    roles[link.to] = Role::Barred;
        }
        roads_.lay(route, PathKind::Secondary);
        Route onward = findRoute(roads_, via, roles, taste_, random_);
        roads_.lift(route);
        if (onward.empty())
            return onward;
        std::reverse(route.begin(), route.end());
        route.insert(route.end(), onward.begin() + 1, onward.end());
        return route;
    }

    /// Whether the route gets two cells away from every path that there is.
    bool opensGround(const Route& route) const {
        return std::ranges::any_of(route, [&](int corner) { return remoteness_[corner] >= 2; });
    }

    /// A bridge earns its place by reaching an island that has no path yet.
    double bridgeCost(int from, const CornerGraph::Link& link) const {
        const auto unreached = [&](int corner) { return graph_[corner].onIsland && remoteness_[corner] > 1.5; };
        return unreached(from) || unreached(link.to) ? 0.12 * link.sides : 0.4 * link.sides * link.sides;
    }

    /// A path is useful where it opens up remote ground, follows a border and runs straight to its end.
    double usefulness(const Route& route) const {
        double sum = 0;
        double bridges = 0;
        for (std::size_t i = 1; i < route.size(); ++i) {
            if (i > 1 && route[i] - route[i - 1] != route[i - 1] - route[i - 2])
                sum -= 4 * graph_.formality();
            // Away from its ends, a path that runs beside another only doubles it.
            sum -= i > 1 && i + 2 < route.size() && remoteness_[route[i]] < 1.5 ? 3 : 0;
            const CornerGraph::Node& node = graph_[route[i]];
            sum -= node.around[Terrain::Water] > 0 && (graph_.isSymmetric() || node.around[Terrain::Hill] > 1) ? 6 : 0;
            // One walks anywhere on a square, so only a formal design draws a path across it.
            sum -= node.around[Terrain::Paved] == 4 && !graph_.isSymmetric() ? 4 : 0;
            const CornerGraph::Link& link = graph_[route[i - 1]].links[graph_.directionBetween(route[i - 1], route[i])];
            sum +=
                std::min<double>(remoteness_[route[i]], 3.5) + (link.border ? 0.6 : 0) - (node.depth < 1.5 ? 0.8 : 0);
            bridges += link.bridge ? bridgeCost(route[i - 1], link) : 0;
        }
        const double sides = roads_.sidesOf(route);
        const Point span = glm::abs(graph_.pointOf(route.front()) - graph_.pointOf(route.back()));
        const double slant = (1 - graph_.formality()) * std::min(span.x, span.y);
        return (sum + 2.2 * (span.x + span.y) + slant) / sides - bridges;
    }

    Roads& roads_;
    const CornerGraph& graph_;
    const RouteTaste& taste_;
    Random& random_;
    std::vector<Role> roles_;
    std::vector<int> borders_;
    std::vector<int> free_;
    Grid<float> remoteness_;
    std::vector<std::vector<Cell>> parcels_;
};

} // namespace

void fitSecondaryPaths(Roads& roads, const std::vector<int>& ends, double aim, const Target& allowed,
                       const RouteTaste& taste, Random& random, const Progress& progress) {
    while (roads.sides() > allowed.max) {
        const std::vector<Route> stretches = roads.stretches(PathKind::Secondary);
        if (stretches.empty())
            return;
        const auto misfit = [&](const Route& route) { return std::abs(roads.sides() - roads.sidesOf(route) - aim); };
        roads.lift(*std::min_element(stretches.begin(), stretches.end(),
                                     [&](const Route& a, const Route& b) { return misfit(a) < misfit(b); }));
        roads.prune(ends);
    }
    // A last short path only to come nearer the aim would be clutter.
    constexpr double shortestWorthwhile = 6;
    Planner planner(roads, taste, random);
    for (int failures = 0; roads.sides() > 0 && failures < fruitlessRounds &&
                           (roads.sides() < allowed.min || roads.sides() + shortestWorthwhile <= aim);) {
        progress.check();
        const bool needed = roads.sides() < allowed.min;
        const bool added = planner.addPath(aim - roads.sides(), allowed.max - roads.sides(), needed);
        failures = added ? 0 : failures + (needed ? 1 : 2);
    }
}

std::vector<int> parcelSizes(const Roads& roads) {
    std::vector<int> sizes;
    for (const std::vector<Cell>& parcel : parcelsOf(roads))
        sizes.push_back(static_cast<int>(parcel.size()));
    return sizes;
}

} // namespace greensward::park
