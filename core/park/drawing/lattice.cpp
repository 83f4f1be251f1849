#include "core/park/drawing/lattice.h"

#include "core/base/noise.h"
#include "core/base/polygon_ops.h"
#include "core/park/symmetry.h"

#include <algorithm>
#include <cmath>
#include <glm/common.hpp>

namespace greensward::park {
namespace {

constexpr double fixedWeight = 1e9;
constexpr double leastGapCells = 0.55;
constexpr double straighteningCells = 0.78;
constexpr double largestAreaShiftCells = 0.3;

constexpr int rounds = 9;
constexpr int halfSide = nodesPerSide / 2;

Polyline staircaseOf(const Chain& chain) {
    Polyline points;
    for (const Node node : chain.nodes)
        points.push_back(node.point());
    return points;
}

/// The staircase with its runs of small steps made straight, point for point; but not those of few corners.
Polyline straightened(const Chain& chain, int leastCorners) {
    Polyline points = staircaseOf(chain);
    // A ring is cut open at a point that must be one of its true corners.
    const auto extreme = [](Point a, Point b) { return a.x + 1.01 * a.y < b.x + 1.01 * b.y; };
    const long shift = chain.closed ? std::min_element(points.begin(), points.end(), extreme) - points.begin() : 0;
    std::rotate(points.begin(), points.begin() + shift, points.end());
    if (chain.closed)
        points.push_back(points.front());
    const Polyline kept = simplified(points, std::min(straighteningCells, lengthOf(points) / 10));
    for (std::size_t k = 1, from = 0; k < kept.size(); ++k) {
        std::size_t to = from + 1;
        while (to + 1 < points.size() && points[to] != kept[k])
            ++to;
        int corners = 0;
        for (std::size_t i = from + 1; i < to; ++i)
            corners += points[i] - points[i - 1] != points[i + 1] - points[i] ? 1 : 0;
        for (std::size_t i = from + 1; i < to && corners >= leastCorners; ++i)
            points[i] =
                glm::mix(points[from], points[to], static_cast<double>(i - from) / static_cast<double>(to - from));
        from = std::min(to, points.size() - 2);
    }
    points.resize(chain.nodes.size());
    std::rotate(points.begin(), points.end() - shift, points.end());
    return points;
}

Point normalAt(const Polyline& points, std::size_t i, bool closed) {
    const std::size_t count = points.size();
    const std::size_t before = closed ? (i + count - 1) % count : i - std::min<std::size_t>(i, 1);
    const std::size_t after = closed ? (i + 1) % count : std::min(i + 1, count - 1);
    return leftOf(unit(points[after] - points[before]));
}

/// 1 where the chain is free to move sideways, easing to 0 where it is held.
std::vector<double> freedomOf(const std::vector<Anchor>& anchors, bool closed) {
    constexpr double heldWeight = 50;
    const std::size_t count = anchors.size();
    std::vector<double> freedom;
    for (const Anchor& each : anchors)
        freedom.push_back(each.weight > heldWeight ? 0 : 1);
    constexpr double ease = 1.0 / (1.5 * nodesPerSide);
    for (std::size_t i = 1; i < (closed ? 2 : 1) * count; ++i) {
        freedom[i % count] = std::min(freedom[i % count], freedom[(i - 1) % count] + ease);
        const std::size_t back = (2 * count - 1 - i) % count;
        freedom[back] = std::min(freedom[back], freedom[(back + 1) % count] + ease);
    }
    for (double& each : freedom)
        each = glm::smoothstep(0.0, 1.0, each);
    return freedom;
}

void shiftSideways(Polyline& points, bool closed, const std::function<double(std::size_t)>& distance) {
    const Polyline before = points;
    for (std::size_t i = 0; i < points.size(); ++i)
        points[i] += normalAt(before, i, closed) * distance(i);
}

/// Smoothing shrinks what is convex; this gives the ground back.
void restoreArea(Polyline& points, const Chain& chain, const std::vector<double>& freedom) {
    const Polyline staircase = staircaseOf(chain);
    double allowance = largestAreaShiftCells;
    for (int pass = 0; pass < 2; ++pass) {
        Ring between = points;
        between.insert(between.end(), staircase.rbegin(), staircase.rend());
        const double gained = chain.closed ? signedArea(points) - signedArea(staircase) : signedArea(between);
        double freeLength = 0;
        for (std::size_t i = 1; i < points.size(); ++i)
            freeLength += freedom[i] * glm::distance(points[i - 1], points[i]);
        const double shift = std::clamp(gained / std::max(freeLength, 1.0), -allowance, allowance);
        shiftSideways(points, chain.closed, [&](std::size_t i) { return shift * freedom[i]; });
        allowance -= std::abs(shift);
    }
}

void draw(const Chain& chain, Placed& placed, const Hand& hand) {
    std::vector<Anchor> anchors = chain.anchors;
    Placed seen;
    for (std::size_t i = 0; i < anchors.size(); i += nodesPerSide)
        if (!seen.emplace(chain.nodes[i], anchors[i].point).second)
            placed.emplace(chain.nodes[i], anchors[i].point);
    for (std::size_t i = 0; i < anchors.size(); i += nodesPerSide)
        if (const auto found = placed.find(chain.nodes[i]); found != placed.end())
            anchors[i] = {found->second, fixedWeight, anchors[i].wavelength};

    Polyline points = smoothingSpline(anchors, chain.closed);
    const std::vector<double> freedom = freedomOf(anchors, chain.closed);
    if (chain.ripple > 0)
        shiftSideways(points, chain.closed, [&](std::size_t i) {
            return chain.ripple * freedom[i] * fractalNoise(points[i] / chain.rippleWavelength, hand.seed, 1);
        });
    if (chain.keepsArea)
        restoreArea(points, chain, freedom);
    if (!chain.swell.empty())
        shiftSideways(points, chain.closed, [&](std::size_t i) { return -chain.swell[i] * freedom[i]; });
    for (std::size_t i = 0; i < points.size(); ++i)
        placed.emplace(chain.nodes[i], points[i]);
}

/// The push that keeps a node from the lines that were a cell away from it on the grid.
Point crowding(Node node, Point point, const Placed& placed) {
    Point push(0);
    for (int y = -2; y <= 2; ++y)
        for (int x = -2; x <= 2; ++x) {
            const Node other{node.x + x * halfSide, node.y + y * halfSide};
            if (std::max(std::abs(x), std::abs(y)) < 2 || (other.x % nodesPerSide != 0 && other.y % nodesPerSide != 0))
                continue;
            const auto found = placed.find(other);
            if (found == placed.end())
                continue;
            const Point away = -unit(Point(x, y));
            const double lack = leastGapCells - glm::dot(point - found->second, away);
            if (lack > glm::length(push) && std::abs(cross(point - found->second, away)) < 0.45)
                push = away * lack;
        }
    return push;
}

/// Moves the anchors of the nodes that are too near something. False when none is.
bool pushClear(Chain& chain, const Placed& placed, const Clearance& clearance) {
    constexpr double negligibleCells = 0.02;
    const int count = static_cast<int>(chain.nodes.size());
    bool pushed = false;
    for (int i = 0; i < count; i += halfSide) {
        const Point point = placed.at(chain.nodes[i]);
        const Point push = 0.6 * crowding(chain.nodes[i], point, placed) + clearance(chain.nodes[i], point);
        if (glm::length(push) < negligibleCells)
            continue;
        pushed = true;
        for (int j = i - halfSide / 2; j < i + halfSide / 2; ++j) {
            if (!chain.closed && (j < 0 || j >= count))
                continue;
            // The anchor restarts from the smooth line, so that its greater weight does not bring the staircase back.
            const int k = (j + count) % count;
            Anchor& each = chain.anchors[k];
            const Point here = placed.at(chain.nodes[k]);
            const Point direction = unit(push);
            const double lead = std::clamp(glm::dot(each.point - here, direction), 0.0, 0.25);
            each.point = here + direction * (0.7 * lead + std::min(1.5 * glm::length(push), 0.6) + negligibleCells);
            each.weight *= 1.7;
        }
    }
    return pushed;
}

} // namespace

Chain chainThrough(std::span<const Corner> corners, int rows) {
    Chain chain{.closed = corners.front() == corners.back()};
    for (std::size_t i = 1; i < corners.size(); ++i) {
        const Node from = nodeOf(corners[i - 1], rows);
        const Node to = nodeOf(corners[i], rows);
        for (int step = 0; step < nodesPerSide; ++step)
            chain.nodes.push_back(
                {from.x + (to.x - from.x) / nodesPerSide * step, from.y + (to.y - from.y) / nodesPerSide * step});
    }
    if (!chain.closed)
        chain.nodes.push_back(nodeOf(corners.back(), rows));
    return chain;
}

void anchor(Chain& chain, const Hand& hand, double wavelength, double formality) {
    constexpr double crispWavelengthCells = 0.12;
    // A small ring keeps its own wavelength and the next, or it would shrink to a dot.
    const double length = static_cast<double>(chain.nodes.size()) / nodesPerSide;
    const double sweeping = chain.closed ? std::min(wavelength, length / 2.4) : wavelength;
    const double straightness = glm::smoothstep(0.0, 0.45, formality);
    const double cells = glm::mix(sweeping, crispWavelengthCells, glm::smoothstep(0.1, 1.0, formality));
    const Polyline straight = straightness > 0
                                  ? straightened(chain, formality >= symmetricFormality && hand.keepsSteps ? 3 : 0)
                                  : staircaseOf(chain);
    chain.anchors.clear();
    for (std::size_t i = 0; i < chain.nodes.size(); ++i)
        chain.anchors.push_back(
            {hand.warp(glm::mix(chain.nodes[i].point(), straight[i], straightness)), 1, cells * nodesPerSide});
}

void drawChains(std::vector<Chain>& chains, Placed& placed, const Hand& hand, const Clearance& clearance) {
    std::vector<Node> fresh;
    for (const Chain& chain : chains)
        std::copy_if(chain.nodes.begin(), chain.nodes.end(), std::back_inserter(fresh),
                     [&](Node node) { return !placed.contains(node); });
    for (int round = 1;; ++round) {
        for (const Chain& chain : chains)
            draw(chain, placed, hand);
        bool pushed = false;
        for (Chain& chain : chains)
            pushed = (round < rounds && pushClear(chain, placed, clearance)) || pushed;
        if (!pushed)
            return;
        for (const Node node : fresh)
            placed.erase(node);
    }
}

} // namespace greensward::park
