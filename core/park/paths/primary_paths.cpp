#include "core/park/paths/primary_paths.h"

#include "core/base/union_find.h"

#include <algorithm>

namespace greensward::park {
namespace {

/// Puts corners in the order of a short round trip: by bearing from their middle, then improved by 2-opt.
void orderAsTour(const CornerGraph& graph, std::vector<int>& tour) {
    Point middle(0);
    for (const int corner : tour)
        middle += graph.pointOf(corner) / static_cast<double>(tour.size());
    const auto bearing = [&](int corner) { return std::pair(degreesOf(graph.pointOf(corner) - middle), corner); };
    std::sort(tour.begin(), tour.end(), [&](int a, int b) { return bearing(a) < bearing(b); });
    const auto gap = [&](std::size_t a, std::size_t b) {
        return glm::distance(graph.pointOf(tour[a % tour.size()]), graph.pointOf(tour[b % tour.size()]));
    };
    for (bool improved = true; improved;) {
        improved = false;
        for (std::size_t a = 0; a + 2 < tour.size(); ++a)
            for (std::size_t b = a + 2; b < tour.size(); ++b)
                if (gap(a, b) + gap(a + 1, b + 1) < gap(a, a + 1) + gap(b, b + 1) - 1e-6) {
                    std::reverse(tour.begin() + static_cast<long>(a) + 1, tour.begin() + static_cast<long>(b) + 1);
                    improved = true;
                }
    }
}

/// The paths on one side of the axis and their mirror image.
Roads mirrored(const Roads& roads) {
    const CornerGraph& graph = roads.graph();
    Roads both(graph);
    for (int corner = 0; corner < graph.size(); ++corner)
        for (int direction = 0; direction < 4 && corner <= graph.twinOf(corner); ++direction) {
            const int to = graph[corner].links[direction].to;
            if (to < 0 || !roads.kindAt(corner, direction) ||
                (corner == graph.twinOf(corner) && to > graph.twinOf(to)) || both.crossesBridge(corner, direction))
                continue;
            both.lay({corner, to}, PathKind::Primary);
            both.lay(both.twinOf({corner, to}), PathKind::Primary);
        }
    return both;
}

} // namespace

std::vector<bool> joinedToFirst(const Roads& roads, const std::vector<int>& ends) {
    const CornerGraph& graph = roads.graph();
    UnionFind joined(graph.size());
    for (int corner = 0; corner < graph.size(); ++corner)
        for (int direction = 0; direction < 4; ++direction)
            if (roads.kindAt(corner, direction) == PathKind::Primary)
                joined.join(corner, corner + graph.stride(direction));
    std::vector<bool> result(graph.size());
    for (int corner = 0; corner < graph.size() && !ends.empty(); ++corner)
        result[corner] = joined.find(corner) == joined.find(ends.front());
    return result;
}

Roads primaryPaths(const CornerGraph& graph, const std::vector<int>& entrances, const std::vector<int>& spots,
                   std::vector<int> tour, const RouteTaste& taste, Random& random) {
    Roads roads(graph);
    orderAsTour(graph, tour);
    std::vector<Role> roles(graph.size());
    const auto barEntrances = [&] {
        std::fill(roles.begin(), roles.end(), Role::Free);
        for (const int entrance : entrances)
            roles[entrance] = Role::Barred;
    };
    for (std::size_t leg = 0; leg < tour.size() && tour.size() > 1; ++leg) {
        barEntrances();
        roles[tour[(leg + 1) % tour.size()]] = Role::Goal;
        roads.lay(findRoute(roads, tour[leg], roles, taste, random), PathKind::Primary);
    }

    if (graph.isSymmetric() && taste.previous == nullptr)
        roads = mirrored(roads);

    std::vector<int> ends = spots;
    ends.insert(ends.end(), entrances.begin(), entrances.end());
    const std::vector<int>& roots = tour.empty() ? ends : tour;
    std::vector<int> waiting = ends;
    while (!waiting.empty()) {
        const std::vector<bool> joined = joinedToFirst(roads, roots);
        std::erase_if(waiting, [&](int corner) { return joined[corner]; });
        if (waiting.empty())
            break;
        const int start = waiting.front();
        waiting.erase(waiting.begin());
        // A path should not run through a gate, but on a cramped site it may have to.
        for (const bool throughGates : {false, true}) {
            barEntrances();
            for (int corner = 0; corner < graph.size(); ++corner)
                if (roles[corner] == Role::Free || throughGates || corner == start)
                    roles[corner] = joined[corner] ? Role::Goal : Role::Free;
            const Route route = findRoute(roads, start, roles, taste, random);
            roads.lay(route, PathKind::Primary);
            // A place on the axis is reached from both hands, unless the network must be short.
            const bool onAxis =
                graph.twinOf(start) == start && !tour.empty() && !route.empty() && joined[graph.twinOf(route.back())];
            if (graph.isSymmetric() && (onAxis || std::ranges::count(waiting, graph.twinOf(start)) > 0))
                roads.lay(roads.twinOf(route), PathKind::Primary);
            if (!route.empty())
                break;
        }
    }
    const std::vector<bool> joined = joinedToFirst(roads, roots);
    for (int corner = 0; corner < graph.size(); ++corner)
        for (const CornerGraph::Link& link : graph[corner].links)
            if (link.to >= 0 && !joined[corner] && !joined[link.to] &&
                roads.kindAt(corner, graph.directionBetween(corner, link.to)))
                roads.lift({corner, link.to});
    roads.prune(ends);
    return roads;
}

} // namespace greensward::park
