#include "core/park/paths/roads.h"

#include "core/base/union_find.h"

#include <algorithm>

namespace greensward::park {

Roads::Roads(const CornerGraph& graph, const std::vector<GridEdge>& edges) : Roads(graph) {
    auto old = kinds_;
    for (const GridEdge& edge : edges) {
        const int from = graph.indexOf(edge.from);
        const int to = graph.indexOf(edge.to);
        old[from][graph.directionBetween(from, to)] = old[to][graph.directionBetween(to, from)] = edge.kind;
    }
    for (int corner = 0; corner < graph.size(); ++corner)
        for (int direction = 0; direction < 4; ++direction) {
            const CornerGraph::Link& link = graph[corner].links[direction];
            bool whole = link.to >= 0 && !crossesBridge(corner, direction);
            for (int side = 0; side < link.sides; ++side)
                whole = whole && old[corner + side * graph.stride(direction)][direction];
            if (whole)
                set(corner, direction, old[corner][direction]);
        }
}

int Roads::degree(int corner) const {
    return 4 - static_cast<int>(std::count(kinds_[corner].begin(), kinds_[corner].end(), std::nullopt));
}

int Roads::sidesOf(const Route& route) const {
    int count = 0;
    for (std::size_t i = 1; i < route.size(); ++i)
        count += (*graph_)[route[i - 1]].links[graph_->directionBetween(route[i - 1], route[i])].sides;
    return count;
}

void Roads::set(int corner, int direction, std::optional<PathKind> kind) {
    const int sides = (*graph_)[corner].links[direction].sides;
    sides_ += sides * ((kind ? 1 : 0) - (kinds_[corner][direction] ? 1 : 0));
    for (int side = 0; side < sides; ++side, corner += graph_->stride(direction))
        kinds_[corner][direction] = kinds_[corner + graph_->stride(direction)][opposite(direction)] = kind;
}

void Roads::lay(const Route& route, PathKind kind) {
    for (std::size_t i = 1; i < route.size(); ++i) {
        const int direction = graph_->directionBetween(route[i - 1], route[i]);
        if (kinds_[route[i - 1]][direction] != PathKind::Primary)
            set(route[i - 1], direction, kind);
    }
}

void Roads::lift(const Route& route) {
    for (std::size_t i = 1; i < route.size(); ++i)
        set(route[i - 1], graph_->directionBetween(route[i - 1], route[i]), std::nullopt);
}

Route Roads::twinOf(const Route& route) const {
    Route twin;
    for (const int corner : route) {
        const int next = graph_->twinOf(corner);
        if (!twin.empty()) {
            const int direction = graph_->directionBetween(twin.back(), next);
            const CornerGraph::Link& link = (*graph_)[twin.back()].links[direction];
            if (link.to != next || link.alongWall || crossesBridge(twin.back(), direction))
                return {};
        }
        twin.push_back(next);
    }
    return twin;
}

bool Roads::crossesBridge(int corner, int direction) const {
    for (int side = 1; side < (*graph_)[corner].links[direction].sides; ++side)
        if (kinds_[corner + side * graph_->stride(direction)][(direction + 1) % 4])
            return true;
    return false;
}

void Roads::prune(const std::vector<int>& ends) {
    const CornerGraph& graph = *graph_;
    const auto isEnd = [&](int corner) { return std::find(ends.begin(), ends.end(), corner) != ends.end(); };
    UnionFind pieces(graph.size());
    for (int corner = 0; corner < graph.size(); ++corner)
        for (int direction = 0; direction < 4; ++direction)
            if (kinds_[corner][direction])
                pieces.join(corner, corner + graph.stride(direction));
    std::vector<bool> reached(graph.size());
    for (int corner = 0; corner < graph.size(); ++corner)
        if (std::count(kinds_[corner].begin(), kinds_[corner].end(), PathKind::Primary) > 0)
            reached[pieces.find(corner)] = true;

    for (int start = 0; start < graph.size(); ++start) {
        for (int direction = 0; direction < 4 && !reached[pieces.find(start)]; ++direction)
            if (kinds_[start][direction] && graph[start].dryCells() > 0)
                set(start, direction, std::nullopt);
        for (int corner = start; degree(corner) == 1 && !isEnd(corner);) {
            int direction = 0;
            while (!kinds_[corner][direction])
                ++direction;
            set(corner, direction, std::nullopt);
            corner = graph[corner].links[direction].to;
        }
    }
}

std::vector<Route> Roads::stretches(PathKind kind) const {
    std::vector<Route> found;
    Roads left = *this;
    for (int start = 0; start < graph_->size(); ++start)
        for (int first = 0; first < 4 && degree(start) != 2; ++first) {
            if (left.kinds_[start][first] != kind)
                continue;
            Route& route = found.emplace_back(Route{start});
            for (int direction = first; direction < 4;) {
                left.set(route.back(), direction, std::nullopt);
                route.push_back((*graph_)[route.back()].links[direction].to);
                direction = degree(route.back()) == 2 ? 0 : 4;
                while (direction < 4 && left.kinds_[route.back()][direction] != kind)
                    ++direction;
            }
        }
    return found;
}

std::vector<GridEdge> Roads::edges() const {
    std::vector<GridEdge> found;
    for (int corner = 0; corner < graph_->size(); ++corner)
        for (const int direction : {0, 3})
            if (const auto kind = kinds_[corner][direction])
                found.push_back(
                    {graph_->cornerAt(corner), graph_->cornerAt(corner + graph_->stride(direction)), *kind});
    return found;
}

} // namespace greensward::park
