#include "core/park/paths/places.h"

#include <algorithm>
#include <cmath>

namespace greensward::park {
namespace {

using Node = CornerGraph::Node;

/// Marks a corner that cannot be used at all.
constexpr double unfit = -unbounded;

double distanceToAny(const CornerGraph& graph, int corner, const std::vector<int>& others, double most) {
    for (const int other : others)
        most = std::min(most, glm::distance(graph.pointOf(corner), graph.pointOf(other)));
    return most;
}

double steepest(const Node& node) {
    double slope = 0;
    for (const CornerGraph::Link& link : node.links)
        slope = std::max(slope, link.slope);
    return slope;
}

/// Takes the pinned and kept corners, then again and again the one of the greatest `merit(corner, chosen)`.
template <class Merit>
std::vector<int> choose(const CornerGraph& graph, const PlaceRequest& request, std::vector<double> fitness,
                        Merit merit) {
    std::vector<int> chosen;
    const auto takeBest = [&](auto value) {
        int best = -1;
        double most = unfit;
        for (int corner = 0; corner < graph.size(); ++corner)
            if (const double here = fitness[corner] > unfit ? value(corner) : unfit; here > most) {
                most = here;
                best = corner;
            }
        if (best >= 0) {
            chosen.push_back(best);
            fitness[best] = unfit;
        }
        return best >= 0;
    };
    const auto wantsMore = [&] { return static_cast<int>(chosen.size()) < request.count; };
    for (const Point pin : request.pins)
        takeBest([&](int corner) { return -glm::distance(graph.pointOf(corner), pin); });
    // A pin takes the place of the kept corner nearest to it, unless there is room for both.
    std::vector<int> kept;
    for (const Corner old : request.kept)
        kept.push_back(graph.indexOf(old));
    while (!chosen.empty() && !kept.empty() && static_cast<int>(kept.size() + chosen.size()) > request.count)
        kept.erase(std::min_element(kept.begin(), kept.end(), [&](int a, int b) {
            return distanceToAny(graph, a, chosen, unbounded) < distanceToAny(graph, b, chosen, unbounded);
        }));
    for (const int corner : kept) {
        if (wantsMore() && distanceToAny(graph, corner, chosen, 1) >= 1)
            takeBest([&](int other) {
                const double away = glm::distance(graph.pointOf(other), graph.pointOf(corner));
                return away < 3 ? 0.2 * std::min(fitness[other], 0.0) - away : unfit;
            });
    }
    // In a formal park an odd one lies on the axis, and the others come in pairs.
    const auto balance = [&](int corner) {
        const int twin = graph.twinOf(corner);
        if (!graph.isSymmetric() || std::ranges::count(chosen, twin) > 0)
            return graph.isSymmetric() ? 20.0 : 0.0;
        const bool odd = (request.count - std::ssize(chosen)) % 2 == 1;
        const auto onAxis = [&](int other) { return other == graph.twinOf(other); };
        const double evenOnAxis = std::ranges::any_of(chosen, onAxis) && request.count % 2 == 1 ? -8.0 : 2.5;
        return corner == twin                                                  ? (odd ? 8.0 : evenOnAxis)
               : glm::distance(graph.pointOf(corner), graph.pointOf(twin)) < 5 ? -8.0
                                                                               : 0.0;
    };
    while (wantsMore() &&
           takeBest([&](int corner) { return fitness[corner] + merit(corner, chosen) + balance(corner); })) {
    }
    return chosen;
}

enum class Scenery : std::uint8_t { Lawn, Shore, Plaza, Foothill };

Scenery sceneryOf(const Node& node) {
    return node.around[Terrain::Paved] == 4  ? Scenery::Plaza
           : node.around[Terrain::Water] > 0 ? Scenery::Shore
           : node.around[Terrain::Hill] > 0  ? Scenery::Foothill
                                             : Scenery::Lawn;
}

} // namespace

std::vector<int> placeEntrances(const CornerGraph& graph, const PlaceRequest& request, Random& random) {
    std::vector<double> fitness(graph.size(), unfit);
    double rimCorners = 0;
    for (int corner = 0; corner < graph.size(); ++corner) {
        const Node& node = graph[corner];
        if (!node.onRim() || node.dryCells() == 0)
            continue;
        ++rimCorners;
        for (int direction = 0; direction < 4; ++direction) {
            const CornerGraph::Link& link = node.links[direction];
            if (link.to < 0 || link.bridge || link.alongWall)
                continue;
            // Room behind the gate: two cells in, the ground should be as far from every wall.
            const Node& inner = graph[link.to];
            const int next = inner.links[direction].to;
            const double room = next >= 0 && !inner.links[direction].bridge ? graph[next].depth : 0;
            fitness[corner] = std::max(
                fitness[corner], 2 * (room - 2) - 3.0 * node.around[Terrain::Water] - 1.5 * node.around[Terrain::Hill] -
                                     0.7 * (inner.around[Terrain::Hill] + inner.around[Terrain::Water]) +
                                     0.5 * inner.around[Terrain::Paved] - 25 * steepest(node) + 2.5 * random.uniform());
        }
    }
    const double spacing = std::max(2.0, 0.62 * rimCorners / std::max(request.count, 2));
    return choose(graph, request, std::move(fitness), [&](int corner, const std::vector<int>& chosen) {
        return 12 * distanceToAny(graph, corner, chosen, spacing) / spacing;
    });
}

std::vector<int> placeSpots(const CornerGraph& graph, const PlaceRequest& request, const std::vector<int>& entrances,
                            double gather, Random& random) {
    std::vector<double> fitness(graph.size(), unfit);
    double dryCorners = 0;
    for (int corner = 0; corner < graph.size(); ++corner) {
        const Node& node = graph[corner];
        if (node.onRim() || node.dryCells() == 0)
            continue;
        ++dryCorners;
        const double toEntrance = distanceToAny(graph, corner, entrances, gather > 0 ? unbounded : 4);
        fitness[corner] = 3 * (std::min(node.depth, 2.6) - 2.6) + 1.2 * (std::min(toEntrance, 4.0) - 4) -
                          (node.around[Terrain::Water] > (graph.isSymmetric() ? 0 : 2) ? 7 : 0) -
                          (node.around[Terrain::Hill] > 1 ? 2.5 * node.around[Terrain::Hill] - 3 : 0) -
                          (node.onIsland ? 8 : 0) - 25 * steepest(node) + 1.5 * random.uniform() -
                          (entrances.empty() ? 0 : 4 * gather * toEntrance);
    }
    const double spacing =
        std::max(1.5, 1.15 * std::sqrt(dryCorners / std::max(request.count, 2)) * (1 - 0.9 * gather));
    return choose(graph, request, std::move(fitness), [&](int corner, const std::vector<int>& chosen) {
        const Scenery scenery = sceneryOf(graph[corner]);
        const auto alike =
            std::count_if(chosen.begin(), chosen.end(), [&](int other) { return sceneryOf(graph[other]) == scenery; });
        constexpr std::array appeal{0.0, 2.0, 3.5, 0.8};
        return 9 * distanceToAny(graph, corner, chosen, spacing) / spacing +
               appeal[static_cast<std::size_t>(scenery)] / static_cast<double>(1 + 2 * alike);
    });
}

} // namespace greensward::park
