#include "core/park/paths/corner_graph.h"

#include "core/base/union_find.h"

#include <algorithm>
#include <cmath>

namespace greensward::park {

int availableEdges(const Grid<Terrain>& terrain) {
    int count = 0;
    for (std::size_t i = 0; i < terrain.size(); ++i)
        for (const Cell step : {Cell{1, 0}, Cell{0, 1}}) {
            const Terrain a = terrain[i];
            const Terrain b = terrain.valueOr(terrain.cellAt(i) + step, Terrain::Unused);
            count +=
                a != Terrain::Unused && b != Terrain::Unused && (a != Terrain::Water || b != Terrain::Water) ? 1 : 0;
        }
    return count;
}

CornerGraph::CornerGraph(const Grid<Terrain>& terrain, const Site& site, double formality)
    : terrain_(terrain), nodes_(terrain.columns() + 1, terrain.rows() + 1), formality_(formality) {
    Mask rim(nodes_.columns(), nodes_.rows());
    for (int i = 0; i < size(); ++i) {
        for (int direction = 0; direction < 4; ++direction)
            ++nodes_[i].around[terrain.valueOr(cellsBeside(cornerAt(i), direction)[0], Terrain::Unused)];
        rim[i] = nodes_[i].onRim() ? 1 : 0;
    }
    const Grid<float> depth = distanceTo(rim);
    for (int i = 0; i < size(); ++i) {
        nodes_[i].depth = depth[i];
        for (int direction = 0; direction < 4 && nodes_[i].dryCells() > 0; ++direction)
            nodes_[i].links[direction] = linkFrom(nodes_.cellAt(i), direction, site);
    }
    markIslands();
}

void CornerGraph::markIslands() {
    UnionFind masses(size());
    for (int corner = 0; corner < size(); ++corner)
        for (const Link& link : nodes_[corner].links)
            if (link.to >= 0 && !link.bridge)
                masses.join(corner, link.to);
    std::vector<int> sizes(size());
    for (int corner = 0; corner < size(); ++corner)
        ++sizes[masses.find(corner)];
    const auto mainland = std::ranges::max_element(sizes) - sizes.begin();
    for (int corner = 0; corner < size(); ++corner)
        nodes_[corner].onIsland = masses.find(corner) != mainland;
}

CornerGraph::Link CornerGraph::linkFrom(Cell corner, int direction, const Site& site) const {
    Link link;
    Cell at = corner;
    do {
        const auto [rightCell, leftCell] = cellsBeside({at.column, at.row}, direction);
        const Terrain right = terrain_.valueOr(rightCell, Terrain::Unused);
        const Terrain left = terrain_.valueOr(leftCell, Terrain::Unused);
        link.alongWall = right == Terrain::Unused || left == Terrain::Unused;
        link.bridge = right <= Terrain::Water && left <= Terrain::Water;
        if (link.alongWall && link.bridge)
            return {};
        link.border = right != left && !link.alongWall;
        link.onHill = right == Terrain::Hill && left == Terrain::Hill;
        at = at + sideSteps[direction];
        ++link.sides;
    } while (nodes_[at].dryCells() == 0);
    link.to = static_cast<int>(nodes_.indexOf(at));
    for (const int turn : {1, 3}) {
        bool beside = link.sides > 1;
        for (Cell wet = corner + sideSteps[direction]; wet != at; wet = wet + sideSteps[direction])
            beside = beside && nodes_.valueOr(wet + sideSteps[(direction + turn) % 4], Node{}).dryCells() > 0;
        link.skirts = link.skirts || beside;
    }
    if (site.dem && !link.bridge) {
        const Point from = positionOf({corner.column, corner.row}, site.frame);
        const Point to = positionOf({at.column, at.row}, site.frame);
        link.slope = std::abs(site.dem->at(to) - site.dem->at(from)) / glm::distance(from, to);
    }
    return link;
}

} // namespace greensward::park
