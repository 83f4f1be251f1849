#include "core/park/relief/grading.h"

#include <algorithm>
#include <cmath>
#include <glm/common.hpp>
#include <map>

namespace greensward::park {
namespace {

/// Short of the steepest ramp, as blending with the ground beside a path steepens it a little.
constexpr double primaryGradient = 0.062;
constexpr double terraceGradient = 0.012;
constexpr double stairGradient = 0.4;
constexpr double deepestEarthworkMetres = 6;
constexpr double shoreBankMetres = 3.8;
constexpr double shoreWalkMetres = 14;
constexpr double batterPerMetre = 3.5;
constexpr double shortestFlightMetres = 3;

/// The paths as one graph of points, each with a level.
struct Profile {
    struct Span {
        std::size_t from;
        std::size_t to;
        double mostRise;
        const Path* path;
    };
    std::vector<Point> points;
    std::vector<double> levels;
    std::vector<Span> spans;
};

Profile profileOf(const ParkPlan& plan, const Landform& land) {
    const HeightField& ground = land.ground;
    Profile profile;
    std::map<std::pair<double, double>, std::size_t> ends;
    const auto add = [&](Point point, bool isEnd) {
        const std::size_t index =
            isEnd ? ends.try_emplace({point.x, point.y}, profile.points.size()).first->second : profile.points.size();
        if (index == profile.points.size()) {
            profile.points.push_back(point);
            profile.levels.push_back(ground.at(point));
        }
        return index;
    };
    for (const Path& path : plan.paths) {
        std::size_t from = add(path.line.front(), true);
        for (std::size_t i = 1; i < path.line.size(); ++i) {
            const std::size_t to = add(path.line[i], i + 1 == path.line.size());
            const bool onTerrace = std::any_of(plan.spots.begin(), plan.spots.end(), [&](const Spot& spot) {
                return glm::distance(spot.position, (path.line[i - 1] + path.line[i]) / 2.0) < spot.radius + 2;
            });
            // The lie of a bank is no reason for steps on a shore walk.
            const bool onBank = land.inWater.at(path.line[i]) > -shoreWalkMetres &&
                                std::abs(profile.levels[to] - profile.levels[from]) <
                                    0.16 * glm::distance(path.line[i - 1], path.line[i]);
            const double gradient = onTerrace                                                 ? terraceGradient
                                    : path.kind == PathKind::Primary || path.bridge || onBank ? primaryGradient
                                                                                              : stairGradient;
            profile.spans.push_back({from, to, gradient * glm::distance(path.line[i - 1], path.line[i]), &path});
            from = to;
        }
    }
    return profile;
}

/// The highest levels, none above the given ones, that keep every span within its rise.
std::vector<double> cutOnly(const Profile& profile, std::vector<double> levels) {
    for (bool changed = true; changed;) {
        changed = false;
        const auto relax = [&](const Profile::Span& span) {
            for (const auto& [a, b] : {std::pair(span.from, span.to), std::pair(span.to, span.from)})
                if (levels[a] > levels[b] + span.mostRise + 1e-6) {
                    levels[a] = levels[b] + span.mostRise;
                    changed = true;
                }
        };
        std::for_each(profile.spans.begin(), profile.spans.end(), relax);
        std::for_each(profile.spans.rbegin(), profile.spans.rend(), relax);
    }
    return levels;
}

/// Halfway between the profile that only cuts and the one that only fills, so that the two balance.
void easeGradients(Profile& profile) {
    const std::vector<double> ground = profile.levels;
    for (int pass = 0; pass < 6; ++pass)
        for (const Profile::Span& span : profile.spans)
            if (!span.path->bridge) {
                const double step = 0.25 * (profile.levels[span.to] - profile.levels[span.from]);
                profile.levels[span.from] += step;
                profile.levels[span.to] -= step;
            }
    std::vector<double> mirrored = profile.levels;
    for (double& level : mirrored)
        level = -level;
    const std::vector<double> cut = cutOnly(profile, profile.levels);
    const std::vector<double> filled = cutOnly(profile, mirrored);
    for (std::size_t i = 0; i < cut.size(); ++i)
        profile.levels[i] = std::clamp((cut[i] - filled[i]) / 2, ground[i] - deepestEarthworkMetres,
                                       ground[i] + deepestEarthworkMetres);
}

/// Level surfaces pressed into the ground, each fading out over a batter as wide as its depth needs.
class Earthworks {
public:
    explicit Earthworks(const HeightField& ground)
        : ground_(ground), sampling_(ground.sampling()), claims_(sampling_.columns, sampling_.rows) {}

    struct Contact {
        double distance; ///< Beyond the surface's edge; 0 or less on it.
        double level;
    };

    template <class Surface>
    void press(const Box& bounds, double level, double priority, Surface contactOf) {
        const double verge = 0.8 * sampling_.spacing().x;
        const double batter = 3 * verge + 3 + batterPerMetre * std::abs(level - ground_.at(bounds.centre()));
        const Cell low = sampling_.cellAt(bounds.low - verge - batter);
        const Cell high = sampling_.cellAt(bounds.high + verge + batter);
        for (int row = high.row; row <= low.row; ++row)
            for (int column = low.column; column <= high.column; ++column) {
                const Contact contact = contactOf(sampling_.centreOf({column, row}));
                const double beyond = std::max(0.0, contact.distance - verge);
                if (beyond >= batter)
                    continue;
                const double hold = 1 - glm::smoothstep(0.0, batter, beyond);
                const double nearness = 1 / (beyond * beyond + verge * verge);
                const double weight = priority * hold * nearness * nearness;
                Claim& claim = claims_(column, row);
                claim = {claim.weight + weight, claim.level + weight * contact.level, std::max(claim.hold, hold)};
            }
    }

    /// Near the shore the works fade out, so that no bank moves.
    void apply(Landform& land) const {
        const double bank = std::max(1.5 * sampling_.spacing().x, shoreBankMetres);
        for (std::size_t i = 0; i < claims_.size(); ++i)
            if (const Claim& claim = claims_[i]; claim.weight > 0) {
                float& height = land.ground.samples[i];
                const double hold = claim.hold * glm::smoothstep(0.0, bank, -1.0 * land.inWater.distance[i]);
                height += static_cast<float>(hold * (claim.level / claim.weight - height));
            }
    }

private:
    struct Claim {
        double weight = 0;
        double level = 0;
        double hold = 0;
    };

    const HeightField& ground_;
    Sampling sampling_;
    Grid<Claim> claims_;
};

/// The level of the nearest path, and the distance to it.
Earthworks::Contact nearestPath(const Profile& profile, Point point, double otherwise) {
    Earthworks::Contact nearest{unbounded, otherwise};
    for (std::size_t i = 0; i < profile.points.size(); ++i)
        if (const double distance = glm::distance(profile.points[i], point); distance < nearest.distance)
            nearest = {distance, profile.levels[i]};
    return nearest;
}

void pressBuilding(Earthworks& works, const Model& model, const Profile& profile, const HeightField& ground) {
    constexpr double forecourtGradient = 0.25;
    const double own = ground.at(model.position());
    const Earthworks::Contact path = nearestPath(profile, model.position(), own);
    const double slack = forecourtGradient * std::max(0.0, path.distance - model.length / 2 - 4);
    const double level = std::clamp(own, path.level - slack, path.level + slack);
    const Point along = directionOf(model.rotation);
    const Point half = Point(model.length, model.width) / 2.0 + 0.5;
    works.press(boundsOf(rectangle(model.position(), model.rotation, 2 * half.x, 2 * half.y)), level, 12,
                [&](Point point) {
                    const Point offset = point - model.position();
                    const Point beyond = glm::abs(Point(glm::dot(offset, along), cross(along, offset))) - half;
                    return Earthworks::Contact{glm::length(glm::max(beyond, 0.0)), level};
                });
}

/// Which of a path's spans are steps. A lone steep span is no flight, and a lone gentle one no landing.
std::vector<bool> flightsOf(const Path& path) {
    std::vector<bool> steep;
    for (std::size_t i = 1; i < path.line.size(); ++i)
        steep.push_back(std::abs(path.levels[i] - path.levels[i - 1]) >
                        steepestRamp * glm::distance(path.line[i - 1], path.line[i]));
    for (const bool kind : {false, true})
        for (std::size_t first = 0, end = 0; first < steep.size(); first = end) {
            while (end < steep.size() && steep[end] == steep[first])
                ++end;
            const bool inner = first > 0 && end < steep.size();
            if (steep[first] == kind && (kind || inner) &&
                glm::distance(path.line[first], path.line[end]) < shortestFlightMetres &&
                std::abs(path.levels[end] - path.levels[first]) < 0.3)
                std::fill(steep.begin() + static_cast<long>(first), steep.begin() + static_cast<long>(end), !kind);
        }
    return steep;
}

} // namespace

void grade(Landform& land, const ParkPlan& plan) {
    Profile profile = profileOf(plan, land);
    easeGradients(profile);
    Earthworks works(land.ground);
    for (const Profile::Span& span : profile.spans) {
        if (span.path->bridge)
            continue;
        const std::array ends{profile.points[span.from], profile.points[span.to]};
        const double length = std::max(glm::distance(ends[0], ends[1]), 1e-6);
        const double half = span.path->width / 2;
        const double level = profile.levels[span.from];
        const double gradient = (profile.levels[span.to] - level) / length;
        const double priority = (span.path->kind == PathKind::Primary ? 4 : 0.4) * length;
        works.press(boundsOf(ends).grown(half), level, priority, [&](Point point) {
            const Point foot = nearestOnSegment(point, ends[0], ends[1]);
            return Earthworks::Contact{glm::distance(foot, point) - half,
                                       level + gradient * glm::distance(foot, ends[0])};
        });
    }
    for (const Spot& spot : plan.spots) {
        const double level = nearestPath(profile, spot.position, land.ground.at(spot.position)).level;
        works.press(Box{spot.position, spot.position}.grown(spot.radius), level, 8, [&](Point point) {
            return Earthworks::Contact{glm::distance(point, spot.position) - spot.radius, level};
        });
    }
    for (const Building& building : plan.buildings)
        pressBuilding(works, building.model, profile, land.ground);
    works.apply(land);
}

std::vector<Path> levelledPaths(const std::vector<Path>& paths, const HeightField& ground) {
    std::vector<Path> levelled;
    for (Path path : paths) {
        path.levels.clear();
        for (const Point point : path.line)
            path.levels.push_back(ground.at(point));
        const std::vector<bool> steps = path.bridge ? std::vector<bool>(path.line.size() - 1) : flightsOf(path);
        for (std::size_t first = 0, end = 0; first < steps.size(); first = end) {
            while (end < steps.size() && steps[end] == steps[first])
                ++end;
            levelled.push_back({Polyline(&path.line[first], &path.line[end] + 1), path.kind, path.width, path.bridge,
                                steps[first], std::vector(&path.levels[first], &path.levels[end] + 1)});
        }
    }
    return levelled;
}

} // namespace greensward::park
