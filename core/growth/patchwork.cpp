#include "core/growth/patchwork.h"

#include "core/base/union_find.h"

#include <algorithm>
#include <set>
#include <utility>

namespace greensward::growing {
namespace {

int stepsTo(Cell offset, Neighbours rule) {
    const int across = std::abs(offset.column);
    const int down = std::abs(offset.row);
    return rule == Neighbours::Four ? across + down : std::max(across, down);
}

/// Unlike the refinement, this lets a patch hang together by corners: real maps under the 8-neighbour rule need it.
bool isOneGroup(unsigned ring, Neighbours rule) {
    const auto has = [&](int place) { return (ring >> place & 1U) != 0; };
    const auto size = static_cast<int>(ringSteps.size());
    UnionFind groups(ringSteps.size());
    for (int a = 0; a < size; ++a)
        for (int b = 0; b < a; ++b)
            if (has(a) && has(b) && stepsTo(ringSteps[a] - ringSteps[b], rule) == 1)
                groups.join(a, b);
    std::set<int> linked;
    for (int place = 0; place < size; ++place)
        if (has(place) && stepsTo(ringSteps[place], rule) == 1)
            linked.insert(groups.find(place));
    return linked.size() == 1;
}

} // namespace

Patchwork::Patchwork(const Labels& labels, std::span<const PatchOrder> orders, Neighbours rule, int gap)
    : orders_(orders), rim_(gap), owners_(labels.columns() + 2 * gap, labels.rows() + 2 * gap, outsideLabel),
      areas_(orders.size()) {
    for (int row = 0; row < labels.rows(); ++row)
        for (int column = 0; column < labels.columns(); ++column)
            if (const std::int32_t label = labels(column, row); label != outsideLabel) {
                inside_.push_back(static_cast<Spot>(owners_.indexOf({column + rim_, row + rim_})));
                give(inside_.back(), label);
            }
    const auto offsetOf = [&](Cell step) { return step.row * owners_.columns() + step.column; };
    std::ranges::transform(stepsOf(rule), std::back_inserter(steps_), offsetOf);
    std::ranges::transform(ringSteps, ring_.begin(), offsetOf);
    for (int down = -gap; down <= gap; ++down)
        for (int across = -gap; across <= gap; ++across)
            if (const int distance = stepsTo({across, down}, rule); distance > 0 && distance <= gap)
                withinGap_.push_back(offsetOf({across, down}));
    for (unsigned ring = 0; ring < staysWhole_.size(); ++ring)
        staysWhole_[ring] = isOneGroup(ring, rule);
}

std::int64_t Patchwork::totalMiss() const {
    std::int64_t miss = 0;
    for (std::int32_t patch = 0; patch < patches(); ++patch)
        miss += std::abs(lackOf(patch));
    return miss;
}

bool Patchwork::canSpare(Spot spot) const {
    const std::int32_t owner = ownerOf(spot);
    if (owner < 0 || orders_[owner].square)
        return owner == noPatch;
    unsigned ring = 0;
    for (std::size_t place = 0; place < ring_.size(); ++place)
        ring |= static_cast<unsigned>(ownerOf(spot + ring_[place]) == owner) << place;
    return staysWhole_[ring];
}

bool Patchwork::isKin(Spot spot, std::int32_t patch) const {
    const std::int32_t other = ownerOf(spot);
    return other >= 0 && other != patch && orders_[other].classIndex == orders_[patch].classIndex;
}

bool Patchwork::hasRoomAt(Spot spot, std::int32_t patch) const {
    return !orders_[patch].square &&
           std::ranges::none_of(withinGap_, [&](Spot step) { return isKin(spot + step, patch); });
}

std::vector<Spot> Patchwork::kinNear(Spot spot, std::int32_t patch) const {
    std::vector<Spot> kin;
    for (const Spot step : withinGap_)
        if (isKin(spot + step, patch))
            kin.push_back(spot + step);
    return kin;
}

bool Patchwork::touches(Spot spot, std::int32_t patch) const {
    return std::ranges::any_of(steps_, [&](Spot step) { return ownerOf(spot + step) == patch; });
}

void Patchwork::give(Spot spot, std::int32_t patch) {
    std::int32_t& owner = owners_[static_cast<std::size_t>(spot)];
    if (owner >= 0)
        --areas_[owner];
    if (patch >= 0)
        ++areas_[patch];
    owner = patch;
}

void Patchwork::trim(std::int32_t patch, std::span<const Spot> cells, Spot root) {
    // All are let go, and as many as are wanted are taken back outwards from the root.
    constexpr std::int32_t released = outsideLabel - 1;
    for (const Spot spot : cells)
        give(spot, released);
    std::vector<Spot> queue{root};
    for (std::size_t next = 0; next < queue.size() && lackOf(patch) > 0; ++next) {
        if (ownerOf(queue[next]) != released)
            continue;
        give(queue[next], patch);
        for (const Spot step : steps_)
            queue.push_back(queue[next] + step);
    }
    for (const Spot spot : cells)
        if (ownerOf(spot) == released)
            give(spot, noPatch);
}

void Patchwork::copyTo(Labels& labels) const {
    for (int row = 0; row < labels.rows(); ++row)
        std::copy_n(&owners_(rim_, row + rim_), labels.columns(), &labels(0, row));
}

void Patchwork::extend(Spot spot, std::int32_t patch, std::vector<Spot>& offers) {
    give(spot, patch);
    for (const Spot step : steps())
        if (ownerOf(spot + step) != patch)
            offers.push_back(spot + step);
}

void CellsByOwner::list(const Patchwork& map) {
    starts_.assign(map.patches() + 2, 0);
    std::int64_t owned = 0;
    for (std::int32_t patch = map.patches() - 1; patch >= noPatch; --patch) {
        starts_[patch + 2] = std::ssize(map.inside()) - owned;
        owned += patch == noPatch ? 0 : map.areaOf(patch);
    }
    std::vector<std::int64_t> next = starts_;
    cells_.resize(map.inside().size());
    for (const Spot spot : map.inside())
        cells_[next[map.ownerOf(spot) + 1]++] = spot;
}

Spot drawFrom(std::vector<Spot>& spots, Random& random) {
    const Spot spot = std::exchange(spots[random.index(spots.size())], spots.back());
    spots.pop_back();
    return spot;
}

} // namespace greensward::growing
