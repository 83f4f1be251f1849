#include "core/park/paths/network.h"

#include "core/base/noise.h"
#include "core/park/paths/places.h"
#include "core/park/paths/primary_paths.h"
#include "core/park/paths/secondary_paths.h"
#include "core/park/style.h"

#include <algorithm>
#include <cmath>
#include <fmt/core.h>

namespace greensward::park {
namespace {

constexpr int attempts = 30;
/// Networks drawn even when the first meets its targets, so that the best can be chosen.
constexpr int leastAttempts = 8;
/// Fewer are drawn of a larger park: about this many cells' worth.
constexpr int choiceCells = 5000;
constexpr int leastTourStops = 4;
/// On cells smaller than this the default network is sparser, or it would crowd the ground.
constexpr double fineCellMetres = 10;
constexpr double sideMetresPerEntrance = 40;
constexpr double squareMetresPerSpot = 3500;

PlaceRequest placeRequest(const std::optional<Target>& stated, double preferred, const std::vector<Point>& pins,
                          const std::vector<Corner>* kept, const Frame& frame, const std::string& name) {
    const auto pinned = static_cast<double>(pins.size());
    const Target range = stated.value_or(Target{});
    if (pinned > range.max)
        throw ImpossibleError(fmt::format("paths.{} allows at most {}, but {} are pinned", name, range.max, pinned),
                              {"paths." + name, "pins." + name});
    // Without a target, pins that number two or more are taken as the whole set.
    const double wish = kept != nullptr ? static_cast<double>(kept->size())
                        : pinned > 1    ? pinned
                                        : std::round(preferred);
    const double count = Target::between(std::ceil(range.min), std::floor(range.max)).nearest(std::max(wish, pinned));
    PlaceRequest request{.count = static_cast<int>(count), .kept = kept != nullptr ? *kept : std::vector<Corner>{}};
    for (const Point pin : pins)
        request.pins.emplace_back(pin.x / frame.cellMetres.x, frame.rows - pin.y / frame.cellMetres.y);
    return request;
}

struct Attempt {
    GridNetwork network;
    /// Stated targets missed, with a fraction for how far.
    double miss = unbounded;
    double blemish = 0;
};

class NetworkPlanner {
public:
    NetworkPlanner(const ParkBrief& brief, const Site& site, const Grid<Terrain>& terrain, const GridNetwork* previous)
        : brief_(brief), graph_(terrain, site, formalityOf(brief)) {
        const auto unused = std::count(terrain.begin(), terrain.end(), Terrain::Unused);
        const int cells = static_cast<int>(terrain.size()) - static_cast<int>(unused);
        const double scale = countScale(cells);
        // However fine its grid, a small garden has room for few.
        const double squareMetres = cells * site.frame.cellMetres.x * site.frame.cellMetres.y;
        const double entrances = std::min(3 * std::sqrt(scale), std::sqrt(squareMetres) / sideMetresPerEntrance);
        const double spots = std::min(4.6 * scale, squareMetres / squareMetresPerSpot);
        entrances_ = placeRequest(brief.paths.entrances, std::max(2.0, entrances), brief.pins.entrances,
                                  previous != nullptr ? &previous->entrances : nullptr, site.frame, "entrances");
        spots_ = placeRequest(brief.paths.spots, std::max(2.0, spots), brief.pins.spots,
                              previous != nullptr ? &previous->spots : nullptr, site.frame, "spots");
        const double available = availableEdges(terrain);
        const double sparser = std::pow(std::min(site.frame.cellMetres.x / fineCellMetres, 1.0), 0.3);
        const double usual = previous != nullptr
                                 ? static_cast<double>(previous->edges.size()) / std::max(available, 1.0)
                                 : sparser * defaultsOf(*brief.style).complexity / std::pow(scale, 0.33);
        const Target stated = brief.paths.complexity.value_or(Target::between(usual - 0.03, usual + 0.03));
        const Target range = stated.widened(complexityTolerance);
        allowed_ = Target::between(brief.paths.complexity ? range.min * available : 0, range.max * available);
        aim_ = stated.nearest(usual) * available;
        if (previous != nullptr)
            old_.emplace(graph_, previous->edges);
    }

    /// Later attempts try harder to keep the network short, if that is what is wrong.
    Attempt attempt(int number, double thrift, const Progress& progress) const {
        Random random = Random(*brief_.seed, "paths").fork(number);
        const std::uint64_t noiseSeed = random.bits();
        std::vector<double> wander(graph_.size());
        for (int corner = 0; corner < graph_.size(); ++corner)
            wander[corner] = 0.5 + 0.5 * fractalNoise(graph_.pointOf(corner) / 4.5, noiseSeed, 1);
        RouteTaste taste{PathKind::Primary, &wander, old_ ? &*old_ : nullptr, thrift > 0.2};

        const double gather = std::clamp(thrift - 0.4, 0.0, 1.0);
        PlaceRequest wanted = spots_;
        if (gather > 0)
            wanted.kept.clear();
        const std::vector<int> entrances = placeEntrances(graph_, entrances_, random);
        const std::vector<int> spots = placeSpots(graph_, wanted, entrances, gather, random);
        Roads roads = primaryPaths(graph_, entrances, spots,
                                   thrift > 0 ? std::vector<int>{} : tourOf(spots, entrances, random), taste, random);
        std::vector<int> ends = spots;
        ends.insert(ends.end(), entrances.begin(), entrances.end());
        const double primarySides = roads.sides();
        keepSecondaryPaths(roads, ends);
        taste.kind = PathKind::Secondary;
        taste.thrifty = false;
        fitSecondaryPaths(roads, ends, aim_, allowed_, taste, random, progress);

        Attempt result{.network{.edges = roads.edges()}};
        const std::vector<bool> joined = joinedToFirst(roads, ends);
        for (const auto& [corners, list] :
             {std::pair(&entrances, &result.network.entrances), std::pair(&spots, &result.network.spots)})
            for (const int corner : *corners)
                if (joined[corner] && roads.degree(corner) > 0)
                    list->push_back(graph_.cornerAt(corner));
        result.miss = static_cast<double>(ends.size() - result.network.entrances.size() - result.network.spots.size());
        if (brief_.paths.complexity)
            result.miss += allowed_.miss(roads.sides()) / std::max(aim_, 1.0);
        result.blemish =
            blemishOf(roads, ends) + 0.1 * primarySides + 40 * thrift + 0.2 * std::max(0.0, aim_ - roads.sides());
        return result;
    }

    bool isTooLong(const Attempt& attempt) const {
        return brief_.paths.complexity && static_cast<double>(attempt.network.edges.size()) > allowed_.max;
    }

private:
    /// The spots, with more stops when they are too few to make a loop.
    std::vector<int> tourOf(const std::vector<int>& spots, const std::vector<int>& entrances, Random& random) const {
        PlaceRequest stops{.count = leastTourStops};
        for (const int spot : spots)
            stops.pins.push_back(graph_.pointOf(spot));
        for (int corner = 0; old_ && corner < graph_.size(); corner += 7)
            if (old_->kindAt(corner, 0) == PathKind::Primary && graph_[corner].depth > 1.5)
                stops.kept.push_back(graph_.cornerAt(corner));
        return placeSpots(graph_, stops, entrances, 0, random);
    }

    void keepSecondaryPaths(Roads& roads, const std::vector<int>& ends) const {
        for (int corner = 0; old_ && corner < graph_.size(); ++corner)
            for (int direction = 0; direction < 4; ++direction) {
                const CornerGraph::Link& link = graph_[corner].links[direction];
                if (link.to >= 0 && old_->kindAt(corner, direction) == PathKind::Secondary && !graph_[corner].onRim() &&
                    !graph_[link.to].onRim() && !roads.crossesBridge(corner, direction))
                    roads.lay({corner, link.to}, PathKind::Secondary);
            }
        roads.prune(ends);
    }

    /// Dead ends, paths or junctions side by side, tiny parcels, long primary bridges and primary paths over hills.
    double blemishOf(const Roads& roads, const std::vector<int>& ends) const {
        double blemish = 0;
        for (const int size : parcelSizes(roads))
            blemish += size < 5 ? 5 - size : 0;
        for (const int end : ends)
            blemish += roads.degree(end) == 1 && !graph_[end].onRim() ? 3 : 0;
        for (int corner = 0; corner < graph_.size(); ++corner)
            for (const int direction : {0, 3}) {
                const CornerGraph::Link& link = graph_[corner].links[direction];
                if (link.to < 0)
                    continue;
                if (!roads.kindAt(corner, direction)) {
                    blemish += !link.bridge && roads.degree(corner) > 0 && roads.degree(link.to) > 0 ? 1.5 : 0;
                    continue;
                }
                blemish += graph_.formality() *
                           (roads.degree(corner) == 2 && !roads.kindAt(corner, opposite(direction)) ? 1.5 : 0);
                blemish += roads.degree(corner) > 2 && roads.degree(link.to) > 2 ? 2.5 : 0;
                if (roads.kindAt(corner, direction) == PathKind::Primary)
                    blemish += (link.bridge ? 1.5 * link.sides * link.sides : 0) + (link.onHill ? 2 : 0);
            }
        return blemish;
    }

    const ParkBrief& brief_;
    CornerGraph graph_;
    std::optional<Roads> old_;
    PlaceRequest entrances_;
    PlaceRequest spots_;
    /// In cell sides.
    Target allowed_;
    double aim_ = 0;
};

} // namespace

GridNetwork planNetwork(const ParkBrief& brief, const Site& site, const Grid<Terrain>& terrain,
                        const GridNetwork* previous, const Progress& progress) {
    const NetworkPlanner planner(brief, site, terrain, previous);
    // Choosing among networks matters in a small park; in a large one their faults average out.
    const int least =
        previous != nullptr ? 1 : std::clamp(choiceCells / static_cast<int>(terrain.size()), 1, leastAttempts);
    Attempt best;
    double thrift = 0;
    for (int number = 0; number < attempts && (number < least || best.miss > 0); ++number) {
        Attempt next = planner.attempt(number, thrift, progress);
        thrift += planner.isTooLong(next) && number + 1 >= least ? 0.11 : 0;
        if (std::pair(next.miss, next.blemish) < std::pair(best.miss, best.blemish))
            best = std::move(next);
    }
    return best.network;
}

double complexityOf(const GridNetwork& network, const Grid<Terrain>& terrain) {
    const int available = availableEdges(terrain);
    return available > 0 ? static_cast<double>(network.edges.size()) / available : 0;
}

} // namespace greensward::park
