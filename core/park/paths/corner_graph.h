#pragma once

#include "core/park/corners.h"
#include "core/park/symmetry.h"

namespace greensward::park {

/// The corners of a terrain grid and the ways between them. Corners and edges are known by their indices.
class CornerGraph {
public:
    /// A way from a corner to the next one that touches dry ground: one cell side, or a straight bridge of several.
    struct Link {
        int to = -1;
        int sides = 0;
        bool bridge = false;
        bool alongWall = false;
        bool border = false; ///< It has different terrain on its two sides.
        bool onHill = false;
        bool skirts = false; ///< A bridge beside a shore, which a walker would rather go round.
        double slope = 0;    ///< Of the existing ground.
    };

    struct Node {
        /// How many of the four cells round the corner are of each terrain; off the grid counts as unused.
        EnumArray<Terrain, int> around;
        /// Cells to the site's edge.
        double depth = 0;
        /// No dry way leads from it to the largest piece of ground.
        bool onIsland = false;
        /// By direction, as `sideSteps`.
        std::array<Link, 4> links;

        int dryCells() const { return 4 - around[Terrain::Unused] - around[Terrain::Water]; }
        bool onRim() const { return around[Terrain::Unused] > 0; }
    };

    CornerGraph(const Grid<Terrain>& terrain, const Site& site, double formality);

    double formality() const { return formality_; }
    bool isSymmetric() const { return formality_ >= symmetricFormality; }
    /// The corner's mirror image.
    int twinOf(int corner) const { return Mirror::of(terrain_.columns(), terrain_.rows())(corner, nodes_); }

    int size() const { return static_cast<int>(nodes_.size()); }
    const Node& operator[](int corner) const { return nodes_[corner]; }
    const Grid<Terrain>& terrain() const { return terrain_; }

    int indexOf(Corner corner) const { return static_cast<int>(nodes_.indexOf({corner.column, corner.row})); }
    Corner cornerAt(int index) const { return {nodes_.cellAt(index).column, nodes_.cellAt(index).row}; }
    /// In cells, with y running south.
    Point pointOf(int index) const { return {nodes_.cellAt(index).column, nodes_.cellAt(index).row}; }
    /// The change of index for one side's step in a direction.
    int stride(int direction) const {
        return sideSteps[direction].row * nodes_.columns() + sideSteps[direction].column;
    }
    /// The direction from one corner to another in line with it.
    int directionBetween(int from, int to) const { return park::directionBetween(cornerAt(from), cornerAt(to)); }

private:
    void markIslands();
    Link linkFrom(Cell corner, int direction, const Site& site) const;

    const Grid<Terrain>& terrain_;
    Grid<Node> nodes_;
    double formality_;
};

/// The sides that could carry a path: those inside the site with dry ground on at least one hand (Liu 2024, A.5).
int availableEdges(const Grid<Terrain>& terrain);

} // namespace greensward::park
