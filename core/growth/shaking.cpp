#include "core/growth/shaking.h"

#include "core/growth/settling.h"

#include <algorithm>

namespace greensward::growing {
namespace {

constexpr std::int64_t rarelyMovableArea = 2000;
/// A larger patch that is moved into a hole seldom finds all its cells there, and leaves a larger hole behind.
constexpr std::int64_t largestPlug = 4;
/// With less of the map free, the free cells are holes and not a background.
constexpr double fullMapFreeShare = 0.05;

class Shaker {
public:
    Shaker(Patchwork& map, std::span<const std::int32_t> byArea, Random& random)
        : map_(map), byArea_(byArea), random_(random) {}

    void shake(std::span<const std::uint8_t> routed) {
        cells_.list(map_);
        const std::span<const Spot> free = cells_.of(noPatch);
        const bool full =
            static_cast<double>(free.size()) < fullMapFreeShare * static_cast<double>(map_.inside().size());
        if (full)
            plugDeadHoles(free);
        for (std::int32_t patch = 0; patch < map_.patches(); ++patch) {
            // A route may be found round after round and never yield a cell.
            if (map_.lackOf(patch) <= 0 || cells_.of(patch).empty() || (routed[patch] != 0 && !random_.chance(0.1)))
                continue;
            if (full && map_.areaOf(patch) > movableArea) {
                breakOut(patch);
            } else if (free.empty() || random_.chance(0.3)) {
                const bool moves = map_.areaOf(patch) <= movableArea ||
                                   (map_.areaOf(patch) <= rarelyMovableArea && random_.chance(0.2));
                if (!moves || !lift(patch))
                    clearWayFor(patch);
            } else if (random_.chance(0.7)) {
                plugWithSmallPatch(random_.pick(free), largestPlug);
            } else {
                loosenAround(random_.pick(free));
            }
        }
    }

private:
    /// A patch that has been moved since the cells were listed is left where it is.
    bool lift(std::int32_t patch) {
        const std::span<const Spot> cells = cells_.of(patch);
        const auto stillOwned = std::ranges::count_if(cells, [&](Spot spot) { return map_.ownerOf(spot) == patch; });
        if (map_.orderOf(patch).square || stillOwned != map_.areaOf(patch))
            return false;
        for (const Spot spot : cells)
            if (map_.ownerOf(spot) == patch)
                map_.give(spot, noPatch);
        return true;
    }

    std::int64_t freeCellsAround(Spot start, std::int64_t most) const {
        std::vector<Spot> found{start};
        for (std::size_t next = 0; next < found.size() && std::ssize(found) < most; ++next)
            for (const Spot step : map_.steps())
                if (const Spot spot = found[next] + step;
                    map_.ownerOf(spot) == noPatch && std::ranges::count(found, spot) == 0)
                    found.push_back(spot);
        return std::min(std::ssize(found), most);
    }

    /// Moves a patch about the size of this hole into it, which frees cells somewhere that may be easier to reach.
    bool plugWithSmallPatch(Spot spot, std::int64_t mostCells) {
        if (map_.ownerOf(spot) != noPatch)
            return false;
        const auto areaOf = [&](std::int32_t patch) { return map_.orderOf(patch).area; };
        const auto tooLarge = std::ranges::upper_bound(byArea_, freeCellsAround(spot, mostCells), {}, areaOf);
        if (tooLarge == byArea_.begin() || areaOf(*std::prev(tooLarge)) == 0)
            return false;
        const std::span<const std::int32_t> fitting(
            std::ranges::lower_bound(byArea_, areaOf(*std::prev(tooLarge)), {}, areaOf), tooLarge);
        for (int draw = 0; draw < drawsForSeed; ++draw)
            if (const std::int32_t patch = random_.pick(fitting); map_.hasRoomAt(spot, patch) && lift(patch)) {
                map_.give(spot, patch);
                return true;
            }
        return false;
    }

    /// A free cell that none of its neighbours may take, since two of one class would meet in it.
    bool isDeadHole(Spot spot) const {
        const auto isOwned = [&](Spot step) { return map_.ownerOf(spot + step) >= 0; };
        const auto mayTakeIt = [&](Spot step) {
            return isOwned(step) && map_.hasRoomAt(spot, map_.ownerOf(spot + step));
        };
        return map_.ownerOf(spot) == noPatch && std::ranges::any_of(map_.steps(), isOwned) &&
               std::ranges::none_of(map_.steps(), mayTakeIt);
    }

    /// A patch of one cell that moves into a dead hole frees a cell elsewhere, and most cells can be taken.
    void plugDeadHoles(std::span<const Spot> free) {
        for (const Spot spot : free)
            if (isDeadHole(spot) && !plugWithSmallPatch(spot, 1))
                loosenAround(spot);
    }

    /// Frees a cell beside this one.
    void loosenAround(Spot spot) {
        const Spot beside = spot + random_.pick(map_.steps());
        const std::int32_t owner = map_.ownerOf(beside);
        if (owner >= 0 && map_.areaOf(owner) <= inlaidArea)
            lift(owner);
        else if (owner >= 0 && map_.canSpare(beside))
            map_.give(beside, noPatch);
    }

    std::vector<Spot> cellsAround(std::int32_t patch) const {
        std::vector<Spot> around;
        for (const Spot spot : cells_.of(patch))
            for (const Spot step : map_.steps())
                if (const std::int32_t owner = map_.ownerOf(spot + step); owner != patch && owner != outsideLabel)
                    around.push_back(spot + step);
        return around;
    }

    /// Frees a cell if its patch can spare it or is small enough to start again elsewhere.
    bool vacate(Spot spot) {
        if (map_.canSpare(spot))
            map_.give(spot, noPatch);
        else if (const std::int32_t owner = map_.ownerOf(spot); owner >= 0 && map_.areaOf(owner) <= inlaidArea)
            lift(owner);
        return map_.ownerOf(spot) == noPatch;
    }

    /// Gives a patch that is hemmed in the cells that it lacks, and drives back those of its class that are in the way.
    void pushOutwards(std::int32_t patch) {
        std::vector<Spot> around = cellsAround(patch);
        const auto movable = [&](Spot spot) {
            return map_.canSpare(spot) || map_.areaOf(map_.ownerOf(spot)) <= inlaidArea;
        };
        while (map_.lackOf(patch) > 0 && !around.empty()) {
            const Spot spot = drawFrom(around, random_);
            const std::int32_t owner = map_.ownerOf(spot);
            if (owner == patch || owner == outsideLabel || !map_.touches(spot, patch) || !movable(spot))
                continue;
            const std::vector<Spot> kin = map_.kinNear(spot, patch);
            if (std::ranges::all_of(kin, movable) &&
                std::ranges::all_of(kin, [&](Spot each) { return vacate(each); }) && vacate(spot))
                map_.extend(spot, patch, around);
        }
    }

    /// A patch that lacks much and cannot move its border at all is on an island too small for it, and starts again.
    void breakOut(std::int32_t patch) {
        const std::int64_t lack = map_.lackOf(patch);
        pushOutwards(patch);
        if (map_.lackOf(patch) == lack && 4 * lack > map_.orderOf(patch).area)
            lift(patch);
    }

    /// Frees cells around a patch that is hemmed in, as far out as those that keep it at its gap.
    void clearWayFor(std::int32_t patch) {
        std::vector<Spot> around = cellsAround(patch);
        for (std::int64_t left = std::min(3 * map_.lackOf(patch), movableArea); left > 0 && !around.empty(); --left)
            loosenAround(drawFrom(around, random_));
    }

    Patchwork& map_;
    std::span<const std::int32_t> byArea_;
    Random& random_;
    CellsByOwner cells_;
};

} // namespace

void shakePatchwork(Patchwork& map, std::span<const std::int32_t> byArea, std::span<const std::uint8_t> routed,
                    Random& random) {
    Shaker(map, byArea, random).shake(routed);
}

} // namespace greensward::growing
