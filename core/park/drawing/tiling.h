#pragma once

#include "core/park/drawing/lattice.h"

namespace greensward::park {

/// Numbered pieces of the grid, carried on past the site's edge so that their borders cross it and can be cut there.
class Pieces {
public:
    /// `labels` is negative outside the site.
    explicit Pieces(const Grid<int>& labels);

    /// For a cell of the grid, or of the two rings of cells round it.
    int at(Cell cell) const { return labels_[cell + margin]; }
    int at(Point point) const;
    int rows() const { return labels_.rows() - 2 * margin.row; }

    /// The borders that `owns(left, right)` picks, each as long as it has one piece on its left.
    std::vector<Chain> borders(const std::function<bool(int, int)>& owns) const;
    /// The piece on the left of the step between two nodes.
    int leftOf(Node from, Node to) const;

private:
    static constexpr Cell margin{2, 2};
    Grid<int> labels_;
};

struct Face {
    Polygon shape;
    /// The pieces that its borders say it is, the best attested first.
    std::vector<int> pieces;
};

/// The faces into which the drawn chains cut `site`. They tile it exactly. `scale` is the metres in a cell.
std::vector<Face> facesWithin(const Polygon& site, std::span<const Chain> chains, const Placed& placed,
                              const Pieces& pieces, Point scale);

struct Tile {
    Polygon shape;
    int label = 0;
};

/// Joins each tile that `isScrap` picks to the neighbour with the most `affinity(scrap, neighbour)` times shared
/// border, if that is above 0. Tiles must share their borders point for point, as faces do.
void absorbScraps(std::vector<Tile>& tiles, const std::function<bool(const Tile&)>& isScrap,
                  const std::function<double(const Tile&, const Tile&)>& affinity);

} // namespace greensward::park
