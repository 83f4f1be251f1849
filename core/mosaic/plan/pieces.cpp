#include "core/base/random.h"
#include "core/mosaic/plan/layout.h"

#include <algorithm>
#include <numeric>
#include <utility>

namespace greensward {
namespace {

constexpr Point homeless(-1);
/// Above this cover the pieces are planned to the last cell.
constexpr double crowdedCover = 0.8;

std::vector<std::size_t> largestFirst(std::span<const double> sizes) {
    std::vector<std::size_t> order(sizes.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::stable_sort(order, std::greater(), [&](std::size_t at) { return sizes[at]; });
    return order;
}

/// Fits the patches' areas to the classes' totals and the pieces' room by iterative proportional fitting.
class PieceFit {
public:
    PieceFit(std::span<const ClassPlan> plans, const Ground& ground, double fullness) : plans_(plans) {
        for (const std::int64_t size : ground.pieceSizes())
            room.push_back(std::max(1.0, fullness * static_cast<double>(size)));
    }

    std::vector<double> room;

    std::vector<double> areasFor(std::span<const PlannedPatch> patches, int rounds) const {
        std::vector<double> areas(patches.size());
        std::ranges::transform(patches, areas.begin(), &PlannedPatch::area);
        std::vector<double> sums;
        const auto sumBy = [&](int PlannedPatch::*group, std::size_t groups) {
            sums.assign(groups, 1e-9);
            for (std::size_t at = 0; at < areas.size(); ++at)
                sums[patches[at].*group] += areas[at];
        };
        for (int round = 0; round < rounds; ++round) {
            sumBy(&PlannedPatch::classIndex, plans_.size());
            for (std::size_t at = 0; at < areas.size(); ++at)
                areas[at] *= static_cast<double>(plans_[patches[at].classIndex].cells) / sums[patches[at].classIndex];
            sumBy(&PlannedPatch::piece, room.size());
            for (std::size_t at = 0; at < areas.size(); ++at)
                areas[at] *= std::min(1.0, room[patches[at].piece] / sums[patches[at].piece]);
        }
        return areas;
    }

    /// Cells that find no room count most, then patches far from their planned size, then crowded kin.
    double faultOf(std::span<const PlannedPatch> patches) const {
        const std::vector<double> areas = areasFor(patches, 16);
        double fault = 0;
        for (std::size_t at = 0; at < areas.size(); ++at) {
            const PlannedPatch& patch = patches[at];
            const bool counted = !plans_[patch.classIndex].shapeless;
            fault += 30 * (patch.area - areas[at]);
            fault += (counted ? 1 : 0.2) * patch.area * std::pow(std::log(std::max(areas[at], 0.5) / patch.area), 2);
            double kin = 0;
            for (std::size_t other = 0; other < areas.size() && counted; ++other)
                if (other != at && patches[other].piece == patch.piece && patches[other].classIndex == patch.classIndex)
                    kin += areas[other];
            fault += kin > 0 ? 20 * areas[at] * std::max(0.0, (kin + areas[at]) / room[patch.piece] - 0.6) : 0;
        }
        return fault;
    }

private:
    std::span<const ClassPlan> plans_;
};

/// Largest first, each in the piece of its home if most of it fits there, else where there is most room.
void assignGreedily(std::vector<PlannedPatch>& patches, std::vector<double> room, std::span<const ClassPlan> plans) {
    std::vector<std::size_t> order(patches.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::stable_sort(order, {}, [&](std::size_t at) {
        return std::pair(plans[patches[at].classIndex].shapeless, -patches[at].area);
    });
    for (const std::size_t at : order) {
        PlannedPatch& patch = patches[at];
        if (room[patch.piece] < 0.8 * patch.area)
            patch.piece = static_cast<int>(std::ranges::max_element(room) - room.begin());
        room[patch.piece] -= patch.area;
    }
}

double areaOf(std::span<const PlannedPatch> patches) {
    double area = 0;
    for (const PlannedPatch& patch : patches)
        area += patch.area;
    return area;
}

/// Gives each empty piece a patch of a class that may have more, as long as the others cannot hold the cover.
void occupyEmptyPieces(std::vector<PlannedPatch>& patches, std::span<const double> room,
                       std::span<const ClassPlan> plans) {
    std::vector<double> empty(room.begin(), room.end());
    double lacking = areaOf(patches);
    for (const PlannedPatch& patch : patches)
        lacking -= std::exchange(empty[patch.piece], 0);
    std::vector<std::int64_t> spare;
    for (const ClassPlan& plan : plans)
        spare.push_back(std::min(plan.patchRange.max, plan.cells) - plan.patches);
    for (const std::size_t piece : largestFirst(empty)) {
        const auto most = std::ranges::max_element(spare);
        if (lacking <= 0 || empty[piece] == 0 || *most <= 0)
            return;
        patches.push_back({static_cast<int>(most - spare.begin()), empty[piece], static_cast<int>(piece), homeless});
        lacking -= empty[piece];
        --*most;
    }
}

/// Deals what the other classes leave of each piece to the shapeless ones, which can have any number of patches.
void dealTheRest(std::vector<PlannedPatch>& patches, std::span<const ClassPlan> plans, const Ground& ground) {
    std::vector<double> room = PieceFit(plans, ground, 1).room;
    for (const PlannedPatch& patch : patches)
        room[patch.piece] = std::max(0.0, room[patch.piece] - patch.area);
    std::vector<double> owed;
    for (const ClassPlan& plan : plans)
        owed.push_back(plan.shapeless ? static_cast<double>(plan.cells) : 0);
    const double share =
        std::accumulate(owed.begin(), owed.end(), 0.0) / std::accumulate(room.begin(), room.end(), 1e-9);
    const std::vector<std::size_t> classes = largestFirst(owed);
    for (const std::size_t piece : largestFirst(room))
        for (double left = std::min(share, 1.0) * room[piece]; left > 0.5;) {
            const std::size_t index = *std::ranges::max_element(
                classes, {}, [&](std::size_t at) { return owed[at] / static_cast<double>(plans[at].cells + 1); });
            if (owed[index] <= 0)
                return;
            const double usual = static_cast<double>(plans[index].cells) / static_cast<double>(plans[index].patches);
            const double area = std::min(owed[index], left < 1.5 * usual ? left : usual);
            patches.push_back({static_cast<int>(index), area, static_cast<int>(piece), homeless});
            owed[index] -= area;
            left -= area;
        }
}

void improve(std::vector<PlannedPatch>& patches, const PieceFit& fit, std::uint64_t seed) {
    constexpr std::size_t mostSearchedPatches = 80;
    if (patches.size() > mostSearchedPatches || patches.empty())
        return;
    Random random(seed, "pieces");
    double fault = fit.faultOf(patches);
    for (int trial = 0; trial < 300 && fault > 1; ++trial) {
        PlannedPatch& one = patches[random.index(patches.size())];
        PlannedPatch& other = patches[random.index(patches.size())];
        const std::pair before(one.piece, other.piece);
        if (random.chance(0.5))
            std::swap(one.piece, other.piece);
        else
            one.piece = static_cast<int>(random.weighted(fit.room));
        const double changed = one.piece == before.first ? fault : fit.faultOf(patches);
        if (changed < 0.98 * fault) {
            fault = changed;
        } else {
            other.piece = before.second;
            one.piece = before.first;
        }
    }
}

} // namespace

void fitToPieces(std::vector<PlannedPatch>& patches, std::span<const ClassPlan> plans, const Ground& ground,
                 std::uint64_t seed) {
    if (ground.pieceSizes().size() < 2)
        return;
    const double cover = areaOf(patches) / static_cast<double>(ground.cells());
    const auto shapeless = [&](const PlannedPatch& patch) { return plans[patch.classIndex].shapeless; };
    const bool dealt = cover > crowdedCover && std::erase_if(patches, shapeless) > 0;
    const double wanted = areaOf(patches);
    // No piece is filled much fuller than the map as a whole, unless nothing else will do.
    const PieceFit fit(plans, ground, std::min(1.0, 0.7 + 0.3 * wanted / static_cast<double>(ground.cells())));
    assignGreedily(patches, fit.room, plans);
    occupyEmptyPieces(patches, fit.room, plans);
    improve(patches, fit, seed);

    std::vector<double> areas = fit.areasFor(patches, 200);
    if (std::accumulate(areas.begin(), areas.end(), 0.0) < wanted - 0.5)
        areas = PieceFit(plans, ground, 1).areasFor(patches, 400);
    for (std::size_t at = 0; at < patches.size(); ++at)
        patches[at].area = areas[at];
    if (dealt)
        dealTheRest(patches, plans, ground);
}

} // namespace greensward
