#include "core/park/drawing/tiling.h"

#include "core/base/polygon_ops.h"
#include "core/base/random.h"
#include "core/park/corners.h"

#include <algorithm>
#include <bit>
#include <cmath>
#include <map>

namespace greensward::park {
namespace {

/// Names a directed segment by its exact coordinates.
std::uint64_t keyOf(Point from, Point to) {
    std::uint64_t key = 0;
    for (const double value : {from.x, from.y, to.x, to.y})
        key = scramble(key + std::bit_cast<std::uint64_t>(value + 0.0));
    return key;
}

/// Each segment has the polygon on its left.
template <class Visit>
void forEachSegment(const Polygon& polygon, Visit visit) {
    const auto walk = [&](const Ring& ring) {
        for (std::size_t i = 0, j = ring.size() - 1; i < ring.size(); j = i++)
            visit(ring[j], ring[i]);
    };
    walk(polygon.outer);
    std::for_each(polygon.holes.begin(), polygon.holes.end(), walk);
}

std::vector<int> byVotes(const std::map<int, double>& votes) {
    std::vector<int> order;
    for (const auto& [candidate, weight] : votes)
        if (weight > 0)
            order.push_back(candidate);
    std::stable_sort(order.begin(), order.end(), [&](int a, int b) { return votes.at(a) > votes.at(b); });
    return order;
}

} // namespace

Pieces::Pieces(const Grid<int>& labels)
    : labels_(labels.columns() + 2 * margin.column, labels.rows() + 2 * margin.row, -1) {
    std::vector<Cell> front;
    for (std::size_t i = 0; i < labels.size(); ++i)
        if (labels[i] >= 0)
            labels_[front.emplace_back(labels.cellAt(i) + margin)] = labels[i];
    for (std::size_t head = 0; head < front.size(); ++head)
        for (const Cell step : sideSteps)
            if (const Cell next = front[head] + step; labels_.valueOr(next, 0) < 0) {
                labels_[next] = labels_[front[head]];
                front.push_back(next);
            }
}

int Pieces::at(Point point) const {
    return labels_(std::clamp(static_cast<int>(std::floor(point.x)) + margin.column, 0, labels_.columns() - 1),
                   std::clamp(rows() - 1 - static_cast<int>(std::floor(point.y)) + margin.row, 0, labels_.rows() - 1));
}

int Pieces::leftOf(Node from, Node to) const {
    return at((from.point() + to.point()) / 2.0 + greensward::leftOf(to.point() - from.point()));
}

std::vector<Chain> Pieces::borders(const std::function<bool(int, int)>& owns) const {
    // The owner of the side that leaves each corner in each direction, or -1.
    Grid<std::array<int, 4>> owners(labels_.columns() + 1, labels_.rows() + 1, {-1, -1, -1, -1});
    for (std::size_t i = 0; i < owners.size(); ++i)
        for (int direction = 0; direction < 4; ++direction) {
            const auto [right, left] = cellsBeside({owners.cellAt(i).column, owners.cellAt(i).row}, direction);
            if (labels_.contains(left) && labels_.contains(right) && labels_[left] != labels_[right] &&
                owns(labels_[left], labels_[right]))
                owners[i][direction] = labels_[left];
        }
    const auto arrives = [&](Cell corner, int owner) {
        for (int direction = 0; direction < 4; ++direction)
            if (const Cell from = corner - sideSteps[direction];
                owners.contains(from) && owners[from][direction] == owner)
                return true;
        return false;
    };
    std::vector<Chain> chains;
    const auto trace = [&](Cell at, int heading) {
        const int owner = owners[at][heading];
        std::vector<Corner> corners{{at.column - margin.column, at.row - margin.row}};
        while (heading >= 0) {
            owners[at][heading] = -1;
            at = at + sideSteps[heading];
            corners.push_back({at.column - margin.column, at.row - margin.row});
            const std::array turns{(heading + 1) % 4, heading, (heading + 3) % 4};
            const auto* next =
                std::find_if(turns.begin(), turns.end(), [&](int turn) { return owners[at][turn] == owner; });
            heading = next != turns.end() ? *next : -1;
        }
        chains.push_back(chainThrough(corners, rows()));
    };
    for (const bool rings : {false, true})
        for (std::size_t i = 0; i < owners.size(); ++i)
            for (int direction = 0; direction < 4; ++direction)
                if (owners[i][direction] >= 0 && (rings || !arrives(owners.cellAt(i), owners[i][direction])))
                    trace(owners.cellAt(i), direction);
    return chains;
}

std::vector<Face> facesWithin(const Polygon& site, std::span<const Chain> chains, const Placed& placed,
                              const Pieces& pieces, Point scale) {
    std::vector<Polyline> lines{closed(site.outer)};
    for (const Ring& hole : site.holes)
        lines.push_back(closed(hole));
    std::unordered_map<std::uint64_t, int> onLeft;
    for (const Chain& chain : chains) {
        Polyline& line = lines.emplace_back();
        const std::size_t count = chain.nodes.size();
        for (std::size_t i = 0; i < count + (chain.closed ? 1 : 0); ++i) {
            line.push_back(placed.at(chain.nodes[i % count]) * scale);
            if (i == 0)
                continue;
            onLeft[keyOf(line[i - 1], line[i])] = pieces.leftOf(chain.nodes[i - 1], chain.nodes[i % count]);
            onLeft[keyOf(line[i], line[i - 1])] = pieces.leftOf(chain.nodes[i % count], chain.nodes[i - 1]);
        }
    }
    std::vector<Face> faces;
    for (Polygon& shape : facesOf(lines)) {
        const Point inside = interiorPoint(shape);
        if (!contains(site, inside))
            continue;
        std::map<int, double> votes{{pieces.at(inside / scale), 1e-9}};
        forEachSegment(shape, [&](Point from, Point to) {
            if (const auto found = onLeft.find(keyOf(from, to)); found != onLeft.end())
                votes[found->second] += glm::distance(from, to);
        });
        faces.push_back({std::move(shape), byVotes(votes)});
    }
    return faces;
}

void absorbScraps(std::vector<Tile>& tiles, const std::function<bool(const Tile&)>& isScrap,
                  const std::function<double(const Tile&, const Tile&)>& affinity) {
    if (std::none_of(tiles.begin(), tiles.end(), isScrap))
        return;
    std::unordered_map<std::uint64_t, int> onLeft;
    const auto claim = [&](const Polygon& shape, int tile) {
        forEachSegment(shape, [&](Point from, Point to) { onLeft[keyOf(from, to)] = tile; });
    };
    for (int i = 0; i < static_cast<int>(tiles.size()); ++i)
        claim(tiles[i].shape, i);
    for (Tile& scrap : tiles) {
        if (!isScrap(scrap))
            continue;
        std::map<int, double> votes;
        forEachSegment(scrap.shape, [&](Point from, Point to) {
            if (const auto found = onLeft.find(keyOf(to, from));
                found != onLeft.end() && &tiles[found->second] != &scrap)
                votes[found->second] += glm::distance(from, to) * affinity(scrap, tiles[found->second]);
        });
        for (const int host : byVotes(votes)) {
            if (tiles[host].shape.outer.empty())
                continue;
            std::vector<Polygon> joined = unite(std::array{tiles[host].shape, scrap.shape});
            if (joined.size() != 1)
                continue;
            claim(scrap.shape, host);
            tiles[host].shape = std::move(joined.front());
            scrap.shape = {};
            break;
        }
    }
    std::erase_if(tiles, [](const Tile& tile) { return tile.shape.outer.empty(); });
}

} // namespace greensward::park
