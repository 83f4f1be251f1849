#include "core/growth/grower.h"

#include "core/base/limits.h"
#include "core/growth/diamond_square.h"
#include "core/growth/frontier.h"
#include "core/growth/seeds.h"

#include <algorithm>
#include <numeric>

namespace greensward::growing {
namespace {

constexpr std::int64_t cellsBetweenReports = 1 << 16;

constexpr int drawsForElbowRoom = 12;
/// Of 16 probes. Asking for all would space patches more evenly than chance does.
constexpr int enoughElbowRoom = 12;
/// Smaller patches look well anywhere.
constexpr std::int64_t areaThatNeedsRoom = 25;

/// Squares come first, and within a class the largest patches.
std::vector<std::int32_t> growingOrder(std::span<const PatchOrder> orders, bool classByClass, Random& random) {
    std::vector<std::int64_t> largest(limits::mosaicClasses);
    for (const PatchOrder& order : orders)
        largest[order.classIndex] = std::max(largest[order.classIndex], order.area);
    std::vector<std::int32_t> patches(orders.size());
    std::iota(patches.begin(), patches.end(), 0);
    random.shuffle(patches);
    std::ranges::stable_sort(patches, {}, [&](std::int32_t patch) {
        const PatchOrder& order = orders[patch];
        return std::tuple(!order.square, classByClass ? largest[order.classIndex] : 0, -order.area);
    });
    return patches;
}

class Grower {
public:
    Grower(std::span<const PatchOrder> orders, const Site& site, const Grid<float>& guide, const GrowthRules& rules,
           Random random, const Progress& progress)
        : orders_(orders), guide_(guide), rules_(rules), progress_(progress), random_(random),
          canvas_(site, rules.neighbours), frontier_(rules.dependency) {
        for (const PatchOrder& order : orders)
            cellsOrdered_ += order.area;
    }

    Growth run() {
        std::vector<std::int32_t> waiting = growingOrder(orders_, rules_.classByClass, random_);
        while (!waiting.empty()) {
            waiting = growInLanes(waiting);
            if (!waiting.empty())
                canvas_.clearLanes();
        }
        return {canvas_.labels(), cellsOrdered_ - cellsClaimed_};
    }

private:
    /// Grows the patches of the classes that get a lane, and returns the others.
    std::vector<std::int32_t> growInLanes(const std::vector<std::int32_t>& patches) {
        std::vector<int> laneClasses;
        std::vector<Seeds> seeds;
        std::vector<std::int32_t> later;
        for (const std::int32_t patch : patches) {
            const PatchOrder& order = orders_[patch];
            const auto lane = static_cast<int>(std::ranges::find(laneClasses, order.classIndex) - laneClasses.begin());
            if (lane == Canvas::lanes) {
                later.push_back(patch);
                continue;
            }
            if (lane == std::ssize(laneClasses)) {
                laneClasses.push_back(order.classIndex);
                seeds.emplace_back(canvas_, lane);
            }
            if (order.square)
                findSquare(order, seeds[lane]);
            else
                findPatch(order, lane, seeds[lane]);
            canvas_.claim(cells_, patch, lane,
                          random_.integer(static_cast<int>(rules_.gap.min), static_cast<int>(rules_.gap.max)));
            cellsClaimed_ += std::ssize(cells_);
            progress_.check();
        }
        return later;
    }

    float heightAt(Spot spot) const { return guide_[static_cast<std::size_t>(spot)]; }

    /// The draw whose cell at `offset` lies lowest.
    template <class Draw>
    std::optional<Spot> lowestOf(Draw draw, Spot offset) {
        std::optional<Spot> best = draw();
        for (int i = 1; best && i < rules_.seedDraws; ++i)
            if (const std::optional<Spot> other = draw(); other && heightAt(*other + offset) < heightAt(*best + offset))
                best = other;
        return best;
    }

    void findSquare(const PatchOrder& order, Seeds& seeds) {
        const auto side = static_cast<int>(std::lround(std::sqrt(order.area)));
        const std::optional<Spot> corner = lowestOf([&] { return seeds.openSquare(side, rules_.packSquares, random_); },
                                                    side / 2 * (canvas_.columns() + 1));
        cells_.clear();
        for (int row = 0; corner && row < side; ++row)
            for (int column = 0; column < side; ++column)
                cells_.push_back(*corner + row * canvas_.columns() + column);
    }

    /// How many of the places that a round patch on this seed would reach are open.
    int elbowRoom(Spot seed, std::int64_t area, int lane) const {
        const auto radius = static_cast<int>(std::sqrt(area) / 2);
        const Cell centre = guide_.cellAt(seed);
        int open = 0;
        for (const Cell step : ringSteps)
            for (const int distance : {radius / 3 + 1, radius}) {
                const Cell probe = centre + Cell{step.column * distance, step.row * distance};
                // Beyond the map counts as open, or patches would keep away from its edge.
                open +=
                    !guide_.contains(probe) || canvas_.isOpen(static_cast<Spot>(guide_.indexOf(probe)), lane) ? 1 : 0;
            }
        return open;
    }

    std::optional<Spot> drawSeed(std::int64_t area, int lane, Seeds& seeds) {
        std::optional<Spot> best = seeds.anyOpen(random_);
        if (!best || !rules_.roomy || area < areaThatNeedsRoom)
            return best;
        int bestRoom = elbowRoom(*best, area, lane);
        for (int draw = 1; draw < drawsForElbowRoom && bestRoom < enoughElbowRoom; ++draw) {
            const Spot other = seeds.anyOpen(random_).value_or(*best);
            if (const int room = elbowRoom(other, area, lane); room > bestRoom) {
                best = other;
                bestRoom = room;
            }
        }
        return best;
    }

    void findPatch(const PatchOrder& order, int lane, Seeds& seeds) {
        const auto nextSeed = [&] { return lowestOf([&] { return drawSeed(order.area, lane, seeds); }, 0); };
        const std::optional<Spot> snug = seeds.inPocketFor(order.area);
        for (std::optional<Spot> seed = snug ? snug : nextSeed(); seed; seed = nextSeed()) {
            growFrom(*seed, order, lane);
            if (std::ssize(cells_) == order.area)
                return;
            seeds.setAside(cells_);
        }
        cells_.clear();
        if (const std::optional<Spot> seed = seeds.inLargestPocket())
            growFrom(*seed, order, lane);
    }

    /// Fills `cells_` with the patch, or with all the open ground around the seed when that is less.
    void growFrom(Spot seed, const PatchOrder& order, int lane) {
        const std::span<const Spot> steps = canvas_.steps(order.solid ? Neighbours::Four : rules_.neighbours);
        cells_.clear();
        offered_.clear();
        frontier_.clear();
        offer(seed);
        while (std::ssize(cells_) < order.area && !frontier_.empty()) {
            const Spot spot = offered_[frontier_.draw(random_)];
            cells_.push_back(spot);
            for (const Spot step : steps)
                if (canvas_.isOpen(spot + step, lane))
                    offer(spot + step);
            if (++cellsTried_ % cellsBetweenReports == 0)
                progress_.report("Growing", static_cast<double>(cellsClaimed_ + std::ssize(cells_)) /
                                                static_cast<double>(cellsOrdered_));
        }
        canvas_.clearMarks(offered_);
    }

    void offer(Spot spot) {
        canvas_.mark(spot);
        const bool shunned = rules_.roomy && canvas_.isAlley(spot);
        frontier_.add(shunned ? std::numeric_limits<float>::max() : heightAt(spot),
                      static_cast<std::uint32_t>(offered_.size()));
        offered_.push_back(spot);
    }

    std::span<const PatchOrder> orders_;
    const Grid<float>& guide_;
    const GrowthRules& rules_;
    const Progress& progress_;
    Random random_;
    Canvas canvas_;
    Frontier frontier_;
    /// The patch being grown, and every cell that has been on its frontier, by ticket.
    std::vector<Spot> cells_;
    std::vector<Spot> offered_;
    std::int64_t cellsOrdered_ = 0;
    std::int64_t cellsClaimed_ = 0;
    std::int64_t cellsTried_ = 0;
};

} // namespace

Grid<float> guideSurface(const GrowthBrief& brief, const Site& site, Random random) {
    const int columns = site.frame.columns;
    const int rows = site.frame.rows;
    Grid<float> surface = site.guide ? Grid<float>(columns + 2, rows + 2)
                                     : diamondSquare(columns + 2, rows + 2, *brief.roughness, random);
    for (int row = 0; site.guide && row < rows; ++row)
        std::copy_n(&(*site.guide)(0, row), columns, &surface(1, row + 1));
    if (*brief.invert)
        for (float& height : surface)
            height = -height;
    return surface;
}

Growth growPatches(std::span<const PatchOrder> orders, const Site& site, const Grid<float>& guide,
                   const GrowthRules& rules, Random random, const Progress& progress) {
    return Grower(orders, site, guide, rules, random, progress).run();
}

} // namespace greensward::growing
