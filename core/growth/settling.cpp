#include "core/growth/settling.h"

#include "core/growth/shaking.h"

#include <algorithm>
#include <numeric>
#include <utility>

namespace greensward::growing {
namespace {

/// Rounds without a better map before giving up, as far as the work allows.
constexpr int patienceRounds = 300;
constexpr std::int64_t cellsOfPatience = 12'000'000;
constexpr int fewestRounds = 6;
constexpr int unreached = std::numeric_limits<int>::max();

enum class Credit : std::uint8_t { None, FromLargePatches };

class Settler {
public:
    Settler(Patchwork& map, Random random)
        : map_(map), random_(random), byArea_(map.patches()), offers_(map.patches()) {
        std::iota(byArea_.begin(), byArea_.end(), 0);
        std::ranges::stable_sort(byArea_, {}, [&](std::int32_t patch) { return map.orderOf(patch).area; });
    }

    void round() {
        cells_.list(map_);
        startMissingPatches();
        const std::vector<std::int32_t> nearestFirst = findRoutes();
        std::for_each(nearestFirst.rbegin(), nearestFirst.rend(), [&](std::int32_t patch) { fill(patch); });
        shedSurplus(std::ranges::none_of(byArea_, [&](std::int32_t patch) { return map_.lackOf(patch) > 0; }));
    }

    void shake() {
        std::vector<std::uint8_t> routed;
        for (const int distance : distances_)
            routed.push_back(distance != unreached ? 1 : 0);
        shakePatchwork(map_, byArea_, routed, random_);
    }

private:
    int distanceOf(std::int32_t owner) const { return owner == noPatch ? 0 : distances_[owner]; }

    bool hasCellsToSpare(std::int32_t owner) const {
        return owner == noPatch || (owner >= 0 && map_.lackOf(owner) < 0);
    }

    /// A large patch has a long border, and so is easily repaid.
    bool canLend(std::int32_t owner, Credit credit) const {
        if (credit == Credit::None || owner < 0 || hasCellsToSpare(owner))
            return hasCellsToSpare(owner);
        return map_.areaOf(owner) > movableArea && 10 * map_.lackOf(owner) < map_.areaOf(owner);
    }

    /// Grows a patch whole from a seed, or else leaves the map as it was.
    bool inlay(std::int32_t patch, Spot seed, Credit credit) {
        std::vector<std::pair<Spot, std::int32_t>> taken;
        std::vector<Spot> offers{seed};
        while (map_.lackOf(patch) > 0 && !offers.empty()) {
            const Spot spot = drawFrom(offers, random_);
            if (canLend(map_.ownerOf(spot), credit) && map_.canSpare(spot) && map_.hasRoomAt(spot, patch)) {
                taken.emplace_back(spot, map_.ownerOf(spot));
                map_.extend(spot, patch, offers);
            }
        }
        if (map_.lackOf(patch) == 0)
            return true;
        for (const auto& [spot, owner] : taken)
            map_.give(spot, owner);
        return false;
    }

    /// Tries seeds from a list, and drops those that have no cell to spare any more.
    bool inlayFrom(std::vector<Spot>& seeds, std::int32_t patch) {
        for (int draw = 0; draw < drawsForSeed && !seeds.empty();) {
            const Spot seed = drawFrom(seeds, random_);
            if (!hasCellsToSpare(map_.ownerOf(seed)))
                continue;
            seeds.push_back(seed);
            if (inlay(patch, seed, Credit::None))
                return true;
            ++draw;
        }
        return false;
    }

    bool inlayOnCredit(std::int32_t patch) {
        for (int draw = 0; draw < 10 * drawsForSeed; ++draw)
            if (inlay(patch, random_.pick(map_.inside()), Credit::FromLargePatches))
                return true;
        return false;
    }

    /// One cell of any larger patch, which `fill` will repay.
    void startAnywhere(std::int32_t patch) {
        const std::int64_t roomy = 2 * std::min(map_.orderOf(patch).area, movableArea);
        for (int draw = 0; draw < 10 * drawsForSeed; ++draw) {
            const Spot spot = random_.pick(map_.inside());
            const std::int32_t owner = map_.ownerOf(spot);
            if ((owner == noPatch || map_.areaOf(owner) > roomy) && map_.canSpare(spot) && map_.hasRoomAt(spot, patch))
                return map_.give(spot, patch);
        }
    }

    /// The largest first, so that the smallest are left to use up the last holes.
    void startMissingPatches() {
        const auto isMissing = [&](std::int32_t patch) { return map_.areaOf(patch) == 0 && map_.lackOf(patch) > 0; };
        if (std::ranges::none_of(byArea_, isMissing))
            return;
        std::vector<Spot> free(cells_.of(noPatch).begin(), cells_.of(noPatch).end());
        std::vector<Spot> surplus;
        for (const std::int32_t patch : byArea_)
            if (hasCellsToSpare(patch))
                surplus.insert(surplus.end(), cells_.of(patch).begin(), cells_.of(patch).end());
        std::for_each(byArea_.rbegin(), byArea_.rend(), [&](std::int32_t patch) {
            const bool small = map_.orderOf(patch).area <= movableArea;
            if (isMissing(patch) &&
                !(small && (inlayFrom(free, patch) || inlayFrom(surplus, patch) || inlayOnCredit(patch))))
                startAnywhere(patch);
        });
        cells_.list(map_);
    }

    /// A patch of loops and threads has no cell that it can spare on sight, so its surplus would stay for ever.
    void shedSurplus(bool everywhere) {
        cells_.list(map_);
        for (std::int32_t patch = 0; patch < map_.patches(); ++patch) {
            const auto canSpare = [&](Spot spot) { return map_.canSpare(spot); };
            if (hasCellsToSpare(patch) &&
                (everywhere || std::ranges::count_if(cells_.of(patch), canSpare) < map_.areaOf(patch) / 8 + 1))
                map_.trim(patch, cells_.of(patch), random_.pick(cells_.of(patch)));
        }
    }

    /// Notes the cells that `donor` can pass to patches one step further from free ground.
    void offerCellsOf(std::int32_t donor, std::vector<std::int32_t>& reached) {
        const int further = distanceOf(donor) + 1;
        for (const Spot spot : cells_.of(donor))
            for (const Spot step : map_.steps()) {
                const std::int32_t taker = map_.ownerOf(spot + step);
                if (taker < 0 || distances_[taker] < further ||
                    (!offers_[taker].empty() && offers_[taker].back() == spot))
                    continue;
                if (distances_[taker] == unreached) {
                    if (!map_.canSpare(spot) || !map_.hasRoomAt(spot, taker))
                        continue;
                    distances_[taker] = further;
                    reached.push_back(taker);
                }
                offers_[taker].push_back(spot);
            }
    }

    /// A breadth-first search over patches from the free and the surplus cells, until it has reached all that are
    /// short.
    std::vector<std::int32_t> findRoutes() {
        distances_.assign(map_.patches(), unreached);
        std::int64_t waiting = 0;
        for (std::int32_t patch = 0; patch < map_.patches(); ++patch) {
            offers_[patch].clear();
            waiting += map_.lackOf(patch) > 0 ? 1 : 0;
        }
        std::vector<std::int32_t> reached;
        for (std::int32_t patch = 0; patch < map_.patches(); ++patch)
            if (hasCellsToSpare(patch)) {
                distances_[patch] = 0;
                reached.push_back(patch);
            }
        offerCellsOf(noPatch, reached);
        for (std::size_t next = 0; next < reached.size() && waiting > 0; ++next) {
            waiting -= map_.lackOf(reached[next]) > 0 ? 1 : 0;
            offerCellsOf(reached[next], reached);
        }
        return reached;
    }

    bool mayTake(Spot spot, std::int32_t patch) const {
        const std::int32_t donor = map_.ownerOf(spot);
        if (donor == outsideLabel || distanceOf(donor) >= distances_[patch])
            return false;
        // A donor that lost more might lose touch with the cells that it is to be repaid with.
        const bool canAfford =
            hasCellsToSpare(donor) || (distanceOf(donor) > 0 && 2 * map_.lackOf(donor) < map_.orderOf(donor).area);
        return canAfford && map_.touches(spot, patch) && map_.canSpare(spot) && map_.hasRoomAt(spot, patch);
    }

    void fill(std::int32_t patch) {
        std::vector<Spot>& offers = offers_[patch];
        while (map_.lackOf(patch) > 0 && !offers.empty()) {
            if (const Spot spot = drawFrom(offers, random_); mayTake(spot, patch))
                map_.extend(spot, patch, offers);
        }
    }

    Patchwork& map_;
    Random random_;
    std::vector<std::int32_t> byArea_;
    CellsByOwner cells_;
    /// For each patch: the patches that a free cell passes through to reach it, and the cells that it might take.
    std::vector<int> distances_;
    std::vector<std::vector<Spot>> offers_;
};

std::int64_t settle(Labels& labels, Patchwork map, std::int64_t patience, Random random, const Progress& progress) {
    Settler settler(map, random);
    const std::int64_t first = map.totalMiss();
    std::int64_t best = first;
    std::int64_t mark = first;
    for (std::int64_t idle = 0; best > 0 && idle < patience; ++idle) {
        progress.report("Packing", 1 - std::log1p(best) / std::log1p(first));
        settler.round();
        if (const std::int64_t miss = map.totalMiss(); miss < best) {
            best = miss;
            map.copyTo(labels);
        }
        // Gains of under a twentieth do not renew the patience, which bounds the rounds.
        if (20 * best < 19 * mark) {
            mark = best;
            idle = 0;
        }
        // Patches that found no place at all are costly to try again, and a sign that there is none.
        for (std::int32_t patch = 0; patch < map.patches(); ++patch)
            idle += map.areaOf(patch) == 0 && map.lackOf(patch) > 0 ? 1 : 0;
        settler.shake();
    }
    return best;
}

/// The orders without the small patches that are still missing, and with their cells lent to the large ones as far
/// as there is no free ground to hold them.
std::vector<PatchOrder> hostsOf(const Patchwork& map) {
    std::vector<PatchOrder> hosts;
    std::int64_t toLend = -std::ssize(map.inside());
    std::int64_t weights = 0;
    const auto weightOf = [](const PatchOrder& order) {
        return order.square ? 0 : std::max<std::int64_t>(order.area - inlaidArea, 0);
    };
    for (std::int32_t patch = 0; patch < map.patches(); ++patch) {
        PatchOrder& order = hosts.emplace_back(map.orderOf(patch));
        toLend += order.area;
        if (map.areaOf(patch) == 0 && order.area <= inlaidArea)
            toLend += std::exchange(order.area, 0);
        weights += weightOf(order);
    }
    for (PatchOrder& order : hosts)
        if (toLend > 0 && weights > 0)
            order.area += toLend * weightOf(order) / weights;
    return hosts;
}

} // namespace

std::int64_t packByInlaying(Labels& labels, std::span<const PatchOrder> orders, Neighbours rule, int gap, Random random,
                            const Progress& progress) {
    const Patchwork start(labels, orders, rule, gap);
    const std::int64_t patience =
        std::clamp<std::int64_t>(cellsOfPatience / std::ssize(start.inside()), fewestRounds, patienceRounds);
    const std::vector<PatchOrder> hosts = hostsOf(start);
    if (!std::ranges::equal(hosts, orders, {}, &PatchOrder::area, &PatchOrder::area))
        settle(labels, Patchwork(labels, hosts, rule, gap), fewestRounds, random.fork(0), progress);
    return settle(labels, Patchwork(labels, orders, rule, gap), patience, random.fork(1), progress);
}

} // namespace greensward::growing
