#pragma once

#include "core/park/paths/corner_graph.h"

namespace greensward::park {

/// Corners in order, each linked to the next.
using Route = std::vector<int>;

/// The paths laid so far on a corner graph.
class Roads {
public:
    explicit Roads(const CornerGraph& graph) : graph_(&graph), kinds_(graph.size()) {}
    /// Those of `edges` that the graph's terrain still allows.
    Roads(const CornerGraph& graph, const std::vector<GridEdge>& edges);

    const CornerGraph& graph() const { return *graph_; }
    std::optional<PathKind> kindAt(int corner, int direction) const { return kinds_[corner][direction]; }
    int degree(int corner) const;
    /// The cell sides that carry a path.
    int sides() const { return sides_; }
    int sidesOf(const Route& route) const;

    /// A primary path replaces a secondary one, and not the other way.
    void lay(const Route& route, PathKind kind);
    void lift(const Route& route);
    /// The route's mirror image; empty when the terrain does not allow it.
    Route twinOf(const Route& route) const;
    /// Lifts paths that end nowhere, or that no longer reach a primary path. Paths may end at `ends`.
    void prune(const std::vector<int>& ends);
    /// The stretches of one kind between junctions and ends.
    std::vector<Route> stretches(PathKind kind) const;
    /// True when a bridge this way would cross another.
    bool crossesBridge(int corner, int direction) const;
    std::vector<GridEdge> edges() const;

private:
    void set(int corner, int direction, std::optional<PathKind> kind);

    const CornerGraph* graph_;
    /// By corner and direction; the corners under a bridge are set too.
    std::vector<std::array<std::optional<PathKind>, 4>> kinds_;
    int sides_ = 0;
};

} // namespace greensward::park
