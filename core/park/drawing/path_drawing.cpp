#include "core/park/drawing/path_drawing.h"

#include "core/base/noise.h"
#include "core/park/corners.h"
#include "core/park/drawing/strokes.h"
#include "core/park/style.h"
#include "core/park/symmetry.h"

#include <algorithm>
#include <glm/common.hpp>
#include <numbers>
#include <unordered_set>

namespace greensward::park {
namespace {

constexpr double primaryWavelengthCells = 7.5;
constexpr double secondaryWavelengthCells = 6;
constexpr double secondaryWidthShare = 0.6;
constexpr double meanderCells = 0.6;
constexpr double meanderWavelengthCells = 8.5;
constexpr double vergeMetres = 5;
/// How far a bridge's end stands back from the water.
constexpr double abutmentMetres = 2;
constexpr double heldWeight = 40;

using NodeSet = std::unordered_set<Node, NodeHash>;

Point nearestOnOutline(const Polygon& polygon, Point point) {
    Point best = nearestOn(closed(polygon.outer), point).position;
    for (const Ring& hole : polygon.holes)
        if (const Point near = nearestOn(closed(hole), point).position;
            glm::distance(near, point) < glm::distance(best, point))
            best = near;
    return best;
}

class PathDrawer {
public:
    PathDrawer(const ParkBrief& brief, const Frame& frame, const ParkGrids& grids, const TerrainDrawing& terrain)
        : brief_(brief), frame_(frame), grids_(grids), terrain_(terrain), scale_(frame.cellMetres),
          width_(pathWidthOf(brief, frame)), clearance_(std::min(width_ / 2 + vergeMetres, 0.42 * scale_.x)) {}

    PathDrawing run() && {
        placeEntrances();
        placePinnedSpots();
        const std::vector<Stroke> strokes = strokesOf(grids_.network, frame_.columns, frame_.rows);
        findJunctions();
        std::vector<Chain> chains;
        for (const Stroke& stroke : strokes)
            chains.push_back(chainOf(stroke));
        drawChains(chains, drawing_.placed, terrain_.hand,
                   [this](Node node, Point point) { return pushFor(node, point) + pushOffHill(node, point); });
        for (const Chain& chain : chains)
            settle(chain);
        for (const Chain& chain : chains)
            for (const Node node : chain.nodes)
                rescue(node);
        for (std::size_t i = 0; i < chains.size(); ++i)
            cutAtJunctions(chains[i], strokes[i].kind);
        drawSpots();
        return std::move(drawing_);
    }

private:
    /// The pin for the `index`th place, when the search could put that place beside it.
    std::optional<Point> pinNear(const std::vector<Point>& pins, std::size_t index, Corner corner) const {
        if (index < pins.size() && glm::distance(pins[index], positionOf(corner, frame_)) < 0.8 * scale_.x)
            return pins[index];
        return std::nullopt;
    }

    void placeEntrances() {
        for (std::size_t i = 0; i < grids_.network.entrances.size(); ++i) {
            const Corner corner = grids_.network.entrances[i];
            Point at = nearestOnOutline(terrain_.site,
                                        pinNear(brief_.pins.entrances, i, corner).value_or(positionOf(corner, frame_)));
            for (int step = 0; step < 6 && terrain_.inWater.at(at) > -clearance_; ++step)
                at = nearestOnOutline(terrain_.site, at - terrain_.inWater.inward(at) * (clearance_ / 2));
            Point inward = terrain_.inSite.inward(at);
            inward = terrain_.inSite.inward(at + inward * (0.3 * scale_.x));
            drawing_.entrances.push_back({at / scale_ * scale_, degreesOf(inward)});
            drawing_.placed[nodeOf(corner, frame_.rows)] = at / scale_;
            gates_[nodeOf(corner, frame_.rows)] = inward;
        }
    }

    void placePinnedSpots() {
        for (std::size_t i = 0; i < grids_.network.spots.size(); ++i) {
            const Corner corner = grids_.network.spots[i];
            const std::optional<Point> pin = pinNear(brief_.pins.spots, i, corner);
            if (pin && terrain_.inWater.at(*pin) < -clearance_ / 2 && terrain_.inSite.at(*pin) > clearance_ / 2)
                drawing_.placed[nodeOf(corner, frame_.rows)] = *pin / scale_;
        }
        for (const auto& [node, point] : drawing_.placed)
            fixed_.insert(node);
    }

    /// A terrace is wider than its path, as far as the water, the wall and the other terraces allow.
    void drawSpots() {
        for (const Corner corner : grids_.network.spots)
            drawing_.spots.push_back({drawing_.placed.at(nodeOf(corner, frame_.rows)) * scale_});
        const double wanted = std::max(std::min(3 + width_, 0.45 * scale_.x), 0.8 * width_);
        for (Spot& spot : drawing_.spots) {
            double room = std::min(-terrain_.inWater.at(spot.position), terrain_.inSite.at(spot.position)) - 1;
            for (const Spot& other : drawing_.spots)
                if (&other != &spot)
                    room = std::min(room, 0.42 * glm::distance(other.position, spot.position));
            spot.radius = std::clamp(room, width_ / 2, wanted);
        }
    }

    void findJunctions() {
        std::unordered_map<Node, int, NodeHash> degree;
        for (const GridEdge& edge : grids_.network.edges)
            for (const Corner corner : {edge.from, edge.to})
                if (++degree[nodeOf(corner, frame_.rows)] > 2)
                    junctions_.insert(nodeOf(corner, frame_.rows));
        for (const auto* corners : {&grids_.network.spots, &grids_.network.entrances})
            for (const Corner corner : *corners)
                junctions_.insert(nodeOf(corner, frame_.rows));
    }

    bool isBridge(Corner from, Corner to) const {
        const auto cells = cellsBeside(from, to);
        return std::all_of(cells.begin(), cells.end(),
                           [&](Cell cell) { return grids_.terrain.valueOr(cell, Terrain::Land) == Terrain::Water; });
    }

    /// Bends a path where the grid had it run dead straight.
    void meander(Chain& chain) const {
        const double amplitude = meanderCells * std::max(0.0, 1 - 2.5 * terrain_.hand.formality);
        const int count = static_cast<int>(chain.nodes.size());
        for (int i = 0; i < count; ++i) {
            const Point span = chain.nodes[std::min(i + 2 * nodesPerSide, count - 1)].point() -
                               chain.nodes[std::max(i - 2 * nodesPerSide, 0)].point();
            const double straightness = glm::smoothstep(2.0, 4.0, std::abs(std::abs(span.x) - std::abs(span.y)));
            const Point at = chain.nodes[i].point();
            const double phase = at.x + at.y + 2 * fractalNoise(at / 6.0, terrain_.hand.seed, 1);
            chain.anchors[i].point +=
                (std::abs(span.x) > std::abs(span.y) ? Point(0, 1) : Point(1, 0)) *
                (amplitude * straightness * std::sin(2 * std::numbers::pi * phase / meanderWavelengthCells));
        }
    }

    /// A path leaves its gate square to the wall, and then makes for the first corner inside.
    void leaveGate(Chain& chain, int end, Point inward) const {
        constexpr int squareNodes = 2;
        const auto nth = [&](int step) -> Anchor& { return chain.anchors[end == 0 ? step : end - step]; };
        for (int step = 1; step <= squareNodes; ++step) {
            nth(step).point = drawing_.placed.at(chain.nodes[end]) + inward * (0.8 * step / nodesPerSide);
            nth(step).weight = 10 * heldWeight;
        }
        for (int step = squareNodes + 1; step < nodesPerSide; ++step)
            nth(step).point = glm::mix(nth(squareNodes).point, nth(nodesPerSide).point,
                                       1.0 * (step - squareNodes) / (nodesPerSide - squareNodes));
    }

    Chain chainOf(const Stroke& stroke) {
        Chain chain = chainThrough(stroke.corners, frame_.rows);
        const double wavelength = stroke.kind == PathKind::Primary ? primaryWavelengthCells : secondaryWavelengthCells;
        anchor(chain, terrain_.hand, wavelength / defaultsOf(*brief_.style).meander, terrain_.hand.formality);
        const int count = static_cast<int>(chain.nodes.size());
        meander(chain);
        if (stroke.kind == PathKind::Primary && terrain_.hand.formality < symmetricFormality)
            std::copy_if(chain.nodes.begin(), chain.nodes.end(), std::inserter(offHills_, offHills_.end()),
                         [&](Node node) { return terrain_.inHill.at(node.point() * scale_) < 0.55 * scale_.x; });
        for (int side = 0; side + 1 < static_cast<int>(stroke.corners.size()); ++side) {
            if (!isBridge(stroke.corners[side], stroke.corners[side + 1]))
                continue;
            for (int i = std::max(0, side * nodesPerSide - 3); i < std::min(count, (side + 1) * nodesPerSide + 4);
                 ++i) {
                chain.anchors[i].weight = heldWeight / 4;
                if (!junctions_.contains(chain.nodes[i]))
                    bridged_.insert(chain.nodes[i]);
            }
        }
        for (int i = 0; i < count; ++i)
            chain.anchors[i].point += pushFor(chain.nodes[i], chain.anchors[i].point);

        for (const int end : {0, count - 1})
            if (const auto gate = gates_.find(chain.nodes[end]); gate != gates_.end())
                leaveGate(chain, end, gate->second);
        return chain;
    }

    /// In cells, the move that takes a node clear of the water and the wall.
    Point pushFor(Node node, Point point) const {
        const Point at = point * scale_;
        Point push(0);
        if (const double lack = clearance_ + terrain_.inWater.at(at); lack > 0 && !bridged_.contains(node))
            push -= terrain_.inWater.inward(at) * lack;
        double wallClearance = 1.3 * clearance_;
        for (const Entrance& entrance : drawing_.entrances)
            wallClearance = std::min(wallClearance, 0.6 * glm::distance(entrance.position, at));
        if (const double lack = wallClearance - terrain_.inSite.at(at); lack > 0)
            push += terrain_.inSite.inward(at) * lack;
        return push / scale_;
    }

    Point pushOffHill(Node node, Point point) const {
        const Point at = point * scale_;
        const double room = std::min(-terrain_.inWater.at(at), terrain_.inSite.at(at) / 1.3) - clearance_;
        const double lack = std::min(terrain_.inHill.at(at) - 0.05 * scale_.x, room);
        return lack > 0 && offHills_.contains(node) ? terrain_.inHill.inward(at) * -lack / scale_ : Point(0);
    }

    /// Where the spline could not get clear, the points themselves are moved and eased.
    void settle(const Chain& chain) {
        const std::size_t count = chain.nodes.size();
        const double tolerance = 0.35 * clearance_ / scale_.x;
        std::vector<bool> loose(count);
        for (int pass = 0; pass < 12; ++pass) {
            bool moved = false;
            for (std::size_t i = 0; i < count; ++i) {
                Point& point = drawing_.placed.at(chain.nodes[i]);
                if (fixed_.contains(chain.nodes[i]))
                    continue;
                if (loose[i] && (chain.closed || (i > 0 && i + 1 < count)))
                    point = 0.5 * point + 0.25 * (drawing_.placed.at(chain.nodes[(i + count - 1) % count]) +
                                                  drawing_.placed.at(chain.nodes[(i + 1) % count]));
                const Point push = pushFor(chain.nodes[i], point);
                if (glm::length(push) <= tolerance)
                    continue;
                point += push * (1 - 0.8 * tolerance / glm::length(push));
                moved = true;
                for (std::size_t j = 0; j < 7; ++j)
                    loose[(i + count + j - 3) % count] = true;
            }
            if (!moved)
                return;
        }
    }

    /// The last resort, for a point outside the site or a junction in the water: the nearest good ground.
    void rescue(Node node) {
        Point& point = drawing_.placed.at(node);
        const auto isGood = [&](Point at) {
            return (terrain_.inSite.at(at) > 0.3 * scale_.x || contains(terrain_.site, at)) &&
                   !(junctions_.contains(node) && isOverWater(at));
        };
        if (gates_.contains(node) || isGood(point * scale_))
            return;
        for (int ring = 1; ring <= 3 * nodesPerSide; ++ring)
            for (const Point near : circle(point, 0.5 * ring / nodesPerSide, 16))
                if (isGood(near * scale_)) {
                    point = near;
                    return;
                }
    }

    void cutAtJunctions(const Chain& chain, PathKind kind) {
        const std::size_t count = chain.nodes.size();
        Polyline line;
        for (std::size_t i = 0, last = count - (chain.closed ? 0 : 1); i <= last; ++i) {
            line.push_back(drawing_.placed.at(chain.nodes[i % count]) * scale_);
            if (i > 0 && (i == last || junctions_.contains(chain.nodes[i]))) {
                cutAtWater(line, kind);
                line = {line.back()};
            }
        }
    }

    bool isOverWater(Point point) const {
        return terrain_.inWater.at(point) > -0.15 * scale_.x &&
               std::any_of(terrain_.regions.begin(), terrain_.regions.end(), [&](const Region& region) {
                   return region.terrain == Terrain::Water && contains(region.shape, point);
               });
    }

    void cutAtWater(const Polyline& line, PathKind kind) {
        const double width = width_ * (kind == PathKind::Primary ? 1 : secondaryWidthShare);
        const double standBack = std::min(abutmentMetres + width / 4, clearance_ / 2);
        const auto onBank = [&](std::size_t i) { return terrain_.inWater.at(line[i]) > -standBack; };
        std::size_t start = 0;
        const auto addDry = [&](std::size_t end) {
            if (end > start)
                drawing_.paths.push_back({Polyline(&line[start], &line[end] + 1), kind, width});
        };
        for (std::size_t i = 1; i < line.size(); ++i) {
            if (!isOverWater(line[i]) && !isOverWater((line[i - 1] + line[i]) / 2.0))
                continue;
            std::size_t from = i - 1;
            while (from > start && onBank(from))
                --from;
            while (i + 1 < line.size() && onBank(i))
                ++i;
            addDry(from);
            drawing_.paths.push_back({{line[from], line[i]}, kind, width, true});
            start = i;
        }
        addDry(line.size() - 1);
    }

    const ParkBrief& brief_;
    const Frame& frame_;
    const ParkGrids& grids_;
    const TerrainDrawing& terrain_;
    Point scale_;
    double width_;
    /// Metres from a centre line to water.
    double clearance_;
    PathDrawing drawing_;
    /// The inward direction at each entrance.
    Placed gates_;
    NodeSet fixed_;
    NodeSet junctions_;
    NodeSet bridged_;
    /// The nodes of primary paths that skirt a hill, and must not cut into it.
    NodeSet offHills_;
};

} // namespace

PathDrawing drawPaths(const ParkBrief& brief, const Frame& frame, const ParkGrids& grids,
                      const TerrainDrawing& terrain) {
    return PathDrawer(brief, frame, grids, terrain).run();
}

} // namespace greensward::park
