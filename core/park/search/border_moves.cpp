#include "core/park/search/border_moves.h"

#include <algorithm>
#include <bit>

namespace greensward::park {
namespace {

constexpr unsigned sideBits = 0b01010101;
constexpr double cohesionPerNeighbour = 0.22;
constexpr double jitter = 0.25;
constexpr double notMatrixCost = 0.7;
constexpr double breaksShareCost = 4;
constexpr double revertBonus = 1;

/// For each pattern of the eight neighbours: its unbroken arcs, and those of them that share a side with the centre.
struct Arcs {
    std::uint8_t all = 0;
    std::uint8_t touching = 0;
};

constexpr std::array<Arcs, 256> arcTable = [] {
    std::array<Arcs, 256> table{};
    for (unsigned pattern = 0; pattern < 255; ++pattern) {
        const auto has = [pattern](unsigned place) { return (pattern >> (place % 8) & 1U) != 0; };
        for (unsigned place = 0; place < 8; ++place)
            if (has(place) && !has(place + 7)) {
                ++table[pattern].all;
                if (place % 2 == 0 || has(place + 1))
                    ++table[pattern].touching;
            }
    }
    table[255] = {1, 1};
    return table;
}();

constexpr auto costlier = [](const auto& a, const auto& b) { return a.cost > b.cost; };

} // namespace

BorderMoves::BorderMoves(Layout& layout, const Rules& rules, Random& random)
    : layout_(layout), rules_(rules), random_(random), ring_(ringOffsets(layout)),
      loose_(rules.subject == Subject::Attributes || random.chance(0.5)) {
    std::array<int, typeCount + 1> cells{};
    for (const Type type : layout)
        ++cells[type];
    const int all = static_cast<int>(layout.size()) - cells[outside];
    for (Type type = 0; type < typeCount; ++type) {
        const int whole = rules.subject == Subject::Terrain && type != 0 ? all - cells[0] : all;
        const Target share = rules.goals[type].stated.share.value_or(Target{});
        spare_[type] = cells[type] - share.min * whole / 100;
        room_[type] = share.max * whole / 100 - cells[type];
    }
    heap_.reserve(128);
}

unsigned BorderMoves::ringOf(int cell, Type type) const {
    unsigned pattern = 0;
    for (unsigned place = 0; place < 8; ++place)
        pattern |= (layout_[cell + ring_[place]] == type ? 1U : 0U) << place;
    return pattern;
}

void BorderMoves::offer(int cell, Type to, const Pull& pull) {
    const Type from = layout_[cell];
    if (from == to || from == outside || to == outside || !rules_.allows(cell, to))
        return;
    const int cohesion = std::popcount(ringOf(cell, to)) - std::popcount(ringOf(cell, from));
    double cost = rules_.cost[to][cell] - rules_.cost[from][cell] - cohesionPerNeighbour * cohesion / 2 +
                  jitter * random_.uniform() * (1 - rules_.goals[to].formality);
    cost += from != rules_.matrix && to != rules_.matrix ? notMatrixCost : 0;
    cost += (spare_[from] < 1 ? breaksShareCost : 0) + (room_[to] < 1 ? breaksShareCost : 0);
    cost -= rules_.previous && (*rules_.previous)[cell] == to ? revertBonus : 0;
    heap_.push_back({cost + (pull ? pull(cell) : 0), cell, from, to});
    std::push_heap(heap_.begin(), heap_.end(), costlier);
}

bool BorderMoves::isSafe(const Move& move, bool maySplit) const {
    if (layout_[move.cell] != move.from)
        return false;
    const bool attributes = rules_.subject == Subject::Attributes;
    const unsigned joined = ringOf(move.cell, move.to);
    const bool mayJoin = (attributes || (maySplit && move.to == rules_.matrix)) &&
                         !rules_.goals[move.to].bindsRegions() && rules_.goals[move.to].patchCells.max == unbounded;
    if ((joined & sideBits) == 0 || (arcTable[joined].all != 1 && !mayJoin))
        return false;
    const bool free = loose_ && !rules_.goals[move.from].bindsRegions() && (attributes || move.from == rules_.matrix);
    return maySplit || free || arcTable[ringOf(move.cell, move.from)].touching == 1;
}

void BorderMoves::play(int cells, const std::function<void(int)>& moved) {
    std::vector<Move> refused;
    while (cells > 0 && !(heap_.empty() && refused.empty())) {
        const bool stuck = heap_.empty();
        if (!stuck)
            std::pop_heap(heap_.begin(), heap_.end(), costlier);
        std::vector<Move>& source = stuck ? refused : heap_;
        const Move move = source.back();
        source.pop_back();
        if (!isSafe(move, stuck)) {
            if (!stuck && layout_[move.cell] == move.from)
                refused.push_back(move);
            continue;
        }
        layout_[move.cell] = move.to;
        --spare_[move.from];
        ++spare_[move.to];
        ++room_[move.from];
        --room_[move.to];
        --cells;
        moved(move.cell);
    }
    heap_.clear();
}

void BorderMoves::grow(const std::vector<int>& members, int cells, const Pull& pull) {
    const auto offerAround = [&](int cell) {
        for (std::size_t side = 0; side < 8; side += 2)
            offer(cell + ring_[side], layout_[cell], pull);
    };
    for (const int cell : members)
        offerAround(cell);
    play(cells, offerAround);
}

void BorderMoves::shrink(const std::vector<int>& members, int cells, const Pull& pull) {
    if (members.empty())
        return;
    const Type type = layout_[members.front()];
    for (const int cell : members)
        for (std::size_t side = 0; side < 8; side += 2)
            offer(cell, layout_[cell + ring_[side]], pull);
    play(cells, [&](int cell) {
        for (std::size_t side = 0; side < 8; side += 2)
            if (layout_[cell + ring_[side]] == type)
                offer(cell + ring_[side], layout_[cell], pull);
    });
}

} // namespace greensward::park
