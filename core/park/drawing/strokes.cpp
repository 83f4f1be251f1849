#include "core/park/drawing/strokes.h"

#include "core/park/corners.h"

#include <algorithm>

namespace greensward::park {
namespace {

constexpr int lookAheadSides = 3;

struct Junction {
    std::array<std::optional<PathKind>, 4> arms;
    /// The arm on which a stroke that comes in by each arm goes on; -1 where it ends.
    std::array<int, 4> onward{-1, -1, -1, -1};

    int degree() const { return 4 - static_cast<int>(std::count(arms.begin(), arms.end(), std::nullopt)); }
};

/// Where an arm has got to after some sides, or at the next junction or end.
Cell follow(const Grid<Junction>& junctions, Cell at, int direction, int sides) {
    for (at = at + sideSteps[direction]; --sides > 0 && junctions[at].degree() == 2; at = at + sideSteps[direction]) {
        const int back = opposite(direction);
        for (direction = 0; direction == back || !junctions[at].arms[direction];)
            ++direction;
    }
    return at;
}

void pairArms(Grid<Junction>& junctions, Cell at) {
    Junction& junction = junctions[at];
    const auto heading = [&](int arm) {
        const Cell step = follow(junctions, at, arm, lookAheadSides) - at;
        return unit(Point(step.column, step.row) + Point(sideSteps[arm].column, sideSteps[arm].row) * 0.7);
    };
    const auto isSpur = [&](int arm) { return junctions[follow(junctions, at, arm, 1000)].degree() == 1; };
    for (int pair = 0; pair < 2; ++pair) {
        std::array best{-1, -1};
        double most = -unbounded;
        for (int a = 0; a < 4; ++a)
            for (int b = 0; b < a; ++b) {
                if (!junction.arms[a] || junction.arms[a] != junction.arms[b] || junction.onward[a] >= 0 ||
                    junction.onward[b] >= 0)
                    continue;
                const double straightness = -glm::dot(heading(a), heading(b));
                const double value = junction.degree() == 2 ? 1
                                                            : straightness - (isSpur(a) || isSpur(b) ? 0.8 : 0) +
                                                                  (junction.arms[a] == PathKind::Primary ? 9 : 0);
                // Two secondary paths that reach a primary one from the same hand each end there.
                const bool mayTurn = junction.arms[a] == PathKind::Primary ||
                                     std::count(junction.arms.begin(), junction.arms.end(), PathKind::Primary) == 0;
                if (value > most && ((mayTurn && pair == 0) || a == opposite(b))) {
                    most = value;
                    best = {a, b};
                }
            }
        if (best[0] < 0)
            return;
        junction.onward[best[0]] = best[1];
        junction.onward[best[1]] = best[0];
    }
}

Stroke trace(Grid<Junction>& junctions, Cell at, int direction) {
    Stroke stroke{{{at.column, at.row}}, *junctions[at].arms[direction]};
    while (direction >= 0 && junctions[at].arms[direction]) {
        junctions[at].arms[direction].reset();
        at = at + sideSteps[direction];
        junctions[at].arms[opposite(direction)].reset();
        stroke.corners.push_back({at.column, at.row});
        direction = junctions[at].onward[opposite(direction)];
    }
    return stroke;
}

} // namespace

std::vector<Stroke> strokesOf(const GridNetwork& network, int columns, int rows) {
    Grid<Junction> junctions(columns + 1, rows + 1);
    for (const GridEdge& edge : network.edges) {
        const Cell from{edge.from.column, edge.from.row};
        const Cell to{edge.to.column, edge.to.row};
        const int direction = directionBetween(edge.from, edge.to);
        junctions[from].arms[direction] = junctions[to].arms[opposite(direction)] = edge.kind;
    }
    for (std::size_t i = 0; i < junctions.size(); ++i)
        pairArms(junctions, junctions.cellAt(i));

    std::vector<Stroke> strokes;
    for (const bool rings : {false, true})
        for (std::size_t i = 0; i < junctions.size(); ++i)
            for (int direction = 0; direction < 4; ++direction)
                if (junctions[i].arms[direction] && (rings || junctions[i].onward[direction] < 0))
                    strokes.push_back(trace(junctions, junctions.cellAt(i), direction));
    std::stable_sort(strokes.begin(), strokes.end(), [](const Stroke& a, const Stroke& b) {
        return std::pair(a.kind, b.corners.size()) < std::pair(b.kind, a.corners.size());
    });
    return strokes;
}

} // namespace greensward::park
