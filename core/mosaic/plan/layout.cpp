#include "core/mosaic/plan/layout.h"

#include "core/base/random.h"
#include "core/base/rasterise.h"

#include <algorithm>

namespace greensward {
namespace {

constexpr int relaxingSteps = 60;
/// Patches of one class keep this many times further apart than those that merely touch, and push this hard for it.
constexpr double kinDistance = 1.55;
constexpr double kinPush = 0.6;
/// Of radii.
constexpr double islandRatio = 3;

/// Points of which any first few cover the map evenly: Roberts's R2 sequence, shaken so that no lattice shows.
class HomeSequence {
public:
    HomeSequence(Point size, Random random) : size_(size), random_(random) {
        start_.x = random_.uniform();
        start_.y = random_.uniform();
    }

    Point next() {
        constexpr Point stride(0.7548776662466927, 0.5698402909980532);
        const double shake = 0.35 / std::sqrt(++count_);
        Point place = start_ + count_ * stride;
        place.x += shake * random_.uniform(-1, 1);
        place.y += shake * random_.uniform(-1, 1);
        return (place - glm::floor(place)) * size_;
    }

    /// The next point that passes the test, if one comes soon.
    template <class Test>
    std::optional<Point> nextWhere(Test test) {
        for (int trial = 0; trial < 400; ++trial)
            if (const Point place = next(); test(place))
                return place;
        return std::nullopt;
    }

private:
    Point size_;
    Random random_;
    Point start_{0};
    double count_ = 0;
};

/// How much a class dislikes a place, and how much it must put up with to find room for its cover.
class Taste {
public:
    Taste(const GraphRequest& request, std::size_t index, double cover, const Ground& ground) : size_(ground.size()) {
        if (index >= request.dislikes.size() || request.dislikes[index].empty())
            return;
        dislike_ = &request.dislikes[index];
        HomeSequence samples(size_, Random(0, "habitat"));
        std::vector<double> found;
        for (int trial = 0; trial < 4000; ++trial)
            if (const Point place = samples.next(); ground.pieceAt(place) >= 0)
                found.push_back(at(place));
        std::ranges::sort(found);
        if (!found.empty())
            borne_ = found[static_cast<std::size_t>(std::min(cover, 0.999) * static_cast<double>(found.size()))];
    }

    double at(Point place) const { return dislike_ ? interpolate(*dislike_, size_, {place.x, size_.y - place.y}) : 0; }
    bool bears(Point place) const { return at(place) <= borne_ + 1e-3; }

private:
    Point size_;
    const Grid<float>* dislike_ = nullptr;
    double borne_ = 1;
};

/// Pushes homes apart as soft discs. Those of one class keep further apart, so that another class lies between them.
class Relaxation {
public:
    Relaxation(std::vector<PlannedPatch>& patches, std::span<const ClassPlan> plans, const GraphRequest& request,
               const Ground& ground)
        : patches_(patches), plans_(plans), ground_(ground) {
        double wanted = 0;
        for (const PlannedPatch& patch : patches)
            wanted += patch.area;
        const double cover = std::max(wanted, 1.0) / static_cast<double>(ground.cells());
        for (const PlannedPatch& patch : patches) {
            const auto& msi = request.classes[patch.classIndex].targets[ClassIndex::Msi];
            const double sprawl = 1.25 * std::pow(std::max(msi ? msi->nearest(1.5) : 1.5, 1.3) / 1.3, 0.25);
            hosts_.push_back(cover > 0.5 && (!msi || msi->max > 1.9) ? 1 : 0);
            radii_.push_back(std::sqrt(patch.area / std::numbers::pi) * std::min(sprawl, 1.04 / std::sqrt(cover)));
        }
        bucketSide_ =
            std::max(1.0, 1.5 * std::sqrt(ground.size().x * ground.size().y / static_cast<double>(patches.size() + 1)));
        buckets_ = {static_cast<int>(ground.size().x / bucketSide_) + 1,
                    static_cast<int>(ground.size().y / bucketSide_) + 1};
    }

    void step(std::span<const Taste> tastes) {
        for (std::vector<int>& bucket : buckets_)
            bucket.clear();
        for (int at = 0; at < std::ssize(patches_); ++at)
            buckets_[bucketOf(patches_[at].home)].push_back(at);
        std::vector<Point> pushes(patches_.size(), Point(0));
        for (int at = 0; at < std::ssize(patches_); ++at)
            pushNeighbours(at, pushes);
        for (std::size_t at = 0; at < patches_.size(); ++at) {
            PlannedPatch& patch = patches_[at];
            const Taste& taste = tastes[patch.classIndex];
            const double radius = radii_[at];
            const Point push =
                pushes[at] + pushOfEdge(patch.home, radius) -
                0.6 * radius * slope(patch.home, radius / 2, [&](Point place) { return taste.at(place); });
            const Point moved = patch.home + 0.5 * push * std::min(1.0, radius / (glm::length(push) + 1e-9));
            if (ground_.pieceAt(moved) == patch.piece)
                patch.home = moved;
        }
    }

private:
    Cell bucketOf(Point place) const {
        return {std::clamp(static_cast<int>(place.x / bucketSide_), 0, buckets_.columns() - 1),
                std::clamp(static_cast<int>(place.y / bucketSide_), 0, buckets_.rows() - 1)};
    }

    /// The change of a function from one side of a place to the other.
    template <class Function>
    static Point slope(Point place, double reach, Function value) {
        return {value(place + Point(reach, 0)) - value(place - Point(reach, 0)),
                value(place + Point(0, reach)) - value(place - Point(0, reach))};
    }

    Point pushOfEdge(Point place, double radius) const {
        const Point fromEdges = glm::max(radius - place, 0.0) - glm::max(radius - (ground_.size() - place), 0.0);
        const double overlap = radius - ground_.clearance(place);
        if (overlap <= 0)
            return fromEdges;
        return fromEdges + 0.25 * overlap * slope(place, 2, [&](Point near) { return ground_.clearance(near); });
    }

    /// Each pair is met once, from its larger member.
    void pushNeighbours(int at, std::vector<Point>& pushes) const {
        const PlannedPatch& patch = patches_[at];
        const double reach = 2 * kinDistance * radii_[at];
        const Cell low = bucketOf(patch.home - reach);
        const Cell high = bucketOf(patch.home + reach);
        for (int row = low.row; row <= high.row; ++row)
            for (int column = low.column; column <= high.column; ++column)
                for (const int other : buckets_(column, row)) {
                    if (std::pair(radii_[other], other) >= std::pair(radii_[at], at) ||
                        patches_[other].piece != patch.piece)
                        continue;
                    const Point apart = patch.home - patches_[other].home;
                    const double distance = glm::length(apart);
                    const double touching = radii_[at] + radii_[other];
                    // On a crowded map, much smaller patches lie as islands in a winding one, and not in a heap at the
                    // edge.
                    const bool island = hosts_[at] != 0 && radii_[at] > islandRatio * radii_[other] &&
                                        patches_[other].classIndex != patch.classIndex;
                    double overlap = island ? 0 : std::max(0.0, touching - distance);
                    if (patches_[other].classIndex == patch.classIndex && !plans_[patch.classIndex].shapeless)
                        overlap += kinPush * std::max(0.0, touching + 2 * (kinDistance - 1) * radii_[other] - distance);
                    const Point push = overlap * (distance > 0 ? apart / distance : Point(0.8, 0.6));
                    pushes[at] += push * radii_[other] / touching;
                    pushes[other] -= push * radii_[at] / touching;
                }
    }

    std::vector<PlannedPatch>& patches_;
    std::span<const ClassPlan> plans_;
    const Ground& ground_;
    std::vector<double> radii_;
    std::vector<std::uint8_t> hosts_;
    double bucketSide_ = 1;
    Grid<std::vector<int>> buckets_;
};

/// Changes the areas of a class's patches by up to a share, and keeps their sum.
void varyAreas(std::vector<PlannedPatch>& patches, int classIndex, double share, Random& random) {
    double before = 0;
    double after = 0;
    for (PlannedPatch& patch : patches)
        if (patch.classIndex == classIndex) {
            before += patch.area;
            patch.area *= 1 + random.uniform(-share, share);
            after += patch.area;
        }
    for (PlannedPatch& patch : patches)
        patch.area *= patch.classIndex == classIndex ? before / after : 1;
}

} // namespace

std::vector<PlannedPatch> layOut(const GraphRequest& request, std::span<const ClassPlan> plans, const Ground& ground,
                                 int attempt) {
    const Random random = Random(request.seed, "homes").fork(attempt);
    const auto largestPiece =
        static_cast<int>(std::ranges::max_element(ground.pieceSizes()) - ground.pieceSizes().begin());
    std::vector<PlannedPatch> patches;
    std::vector<Taste> tastes;
    for (std::size_t index = 0; index < plans.size(); ++index) {
        const Taste& taste = tastes.emplace_back(
            request, index, static_cast<double>(plans[index].cells) / static_cast<double>(ground.cells()), ground);
        HomeSequence homes(ground.size(), random.fork(index));
        for (const std::int64_t area :
             patchAreasOf(request.classes[index], plans[index], request.seed + scramble(index))) {
            const Point home =
                homes.nextWhere([&](Point place) { return ground.pieceAt(place) >= 0 && taste.bears(place); })
                    .value_or(ground.heartOf(largestPiece));
            patches.push_back({static_cast<int>(index), static_cast<double>(area), ground.pieceAt(home), home});
        }
    }

    // Equal patches may not suit the pieces of a mask at all.
    Random sizes = random.fork(plans.size() + 512);
    for (std::size_t index = 0; index < plans.size() && attempt > 0 && !ground.whole(); ++index)
        if (!request.classes[index].spread.stated() && !request.classes[index].areas)
            varyAreas(patches, static_cast<int>(index), std::min(0.1 * attempt, 0.6), sizes);
    fitToPieces(patches, plans, ground, request.seed + attempt);
    HomeSequence spare(ground.size(), random.fork(plans.size() + 256));
    for (PlannedPatch& patch : patches) {
        const auto within = [&](Point place) { return ground.pieceAt(place) == patch.piece; };
        if (within(patch.home))
            continue;
        const auto liked =
            spare.nextWhere([&](Point place) { return within(place) && tastes[patch.classIndex].bears(place); });
        patch.home = liked ? *liked : spare.nextWhere(within).value_or(ground.heartOf(patch.piece));
    }

    Relaxation relaxation(patches, plans, request, ground);
    for (int step = 0; step < (patches.size() < 5000 ? relaxingSteps : relaxingSteps / 5); ++step)
        relaxation.step(tastes);
    return patches;
}

} // namespace greensward
