#pragma once

#include "core/design/park_plan.h"
#include "core/park/drawing/spline.h"

#include <functional>
#include <unordered_map>

// Lines that run along the sides of cells, and their smoothing. Points here are in cells, with y running north.

namespace greensward::park {

inline constexpr int nodesPerSide = 8;

/// A point on a cell's side, in steps of 1 / `nodesPerSide` cells east and north of the grid's south-west corner.
struct Node {
    int x = 0;
    int y = 0;

    Point point() const { return Point(x, y) / static_cast<double>(nodesPerSide); }
    bool operator==(const Node&) const = default;
};

inline Node nodeOf(Corner corner, int rows) {
    return {corner.column * nodesPerSide, (rows - corner.row) * nodesPerSide};
}

struct NodeHash {
    std::size_t operator()(Node node) const {
        return static_cast<std::size_t>(node.x) * 4099 + static_cast<std::size_t>(node.y);
    }
};

/// Where nodes have been drawn. Only ever looked up, so its order cannot reach a design.
using Placed = std::unordered_map<Node, Point, NodeHash>;

/// A line that is smoothed as one sweep.
struct Chain {
    /// A closed chain does not repeat its first node.
    std::vector<Node> nodes;
    bool closed = false;
    std::vector<Anchor> anchors;
    /// Moves the line sideways until it leaves as much ground on each hand as the staircase did.
    bool keepsArea = false;
    /// Empty, or for each node the cells by which the ground on the left then gains on that on the right.
    std::vector<double> swell;
    /// The amplitude and wavelength, in cells, of an irregularity added after smoothing.
    double ripple = 0;
    double rippleWavelength = 1.7;
};

/// The nodes of the sides between these corners, which are a side apart. A last corner equal to the first closes it.
Chain chainThrough(std::span<const Corner> corners, int rows);

/// The hand of the drawing: a smooth displacement of the whole grid, and how far staircases are straightened.
struct Hand {
    std::function<Point(Point)> warp;
    double formality = 0;
    std::uint64_t seed = 0;
    /// In a formal line, a step or two is part of the design and stays. Otherwise each becomes a straight slant.
    bool keepsSteps = true;
};

/// Sets the anchors. The chain keeps wiggles longer than `wavelength` cells, and straightens as `formality` rises.
void anchor(Chain& chain, const Hand& hand, double wavelength, double formality);

/// How far, and which way, a node at a point must move to be clear of something; zero when it is.
using Clearance = std::function<Point(Node, Point)>;

/// Draws the chains in order and adds them to `placed`. A node that is placed already stays where it is, which is how
/// lines meet. Lines that were a cell apart are kept apart.
void drawChains(std::vector<Chain>& chains, Placed& placed, const Hand& hand, const Clearance& clearance);

} // namespace greensward::park
