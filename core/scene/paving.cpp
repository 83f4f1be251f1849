#include "core/scene/paving.h"

#include "core/base/polygon_ops.h"

#include <algorithm>
#include <cmath>

namespace greensward {
namespace {

constexpr double usualFilletMetres = 2.2;
/// In a small garden the usual fillet would pave the beds between the paths.
constexpr double mostFilletOfSite = 1.0 / 70;
constexpr double apronMetres = 1.2;
constexpr double centreLineToleranceMetres = 0.02;
constexpr int spotCorners = 48;

void append(std::vector<Polygon>& to, std::vector<Polygon> more) {
    to.insert(to.end(), std::make_move_iterator(more.begin()), std::make_move_iterator(more.end()));
}

/// A line that ends at an entrance is run on past it, so that the site's edge cuts it cleanly.
Polyline runOut(Polyline line, const ParkPlan& plan, double width) {
    for (const Entrance& entrance : plan.entrances) {
        const Point beyond = entrance.position - directionOf(entrance.inward) * width;
        if (line.front() == entrance.position)
            line.insert(line.begin(), beyond);
        else if (line.back() == entrance.position)
            line.push_back(beyond);
    }
    return line;
}

/// Everything that is paved, each piece grown by the fillet's radius.
std::vector<Polygon> grownPieces(const ParkPlan& plan, double filletMetres) {
    std::vector<Polygon> pieces;
    for (const Path& path : plan.paths)
        if (!path.bridge && path.line.size() > 1)
            append(pieces, ribbon(runOut(simplified(path.line, centreLineToleranceMetres), plan, path.width),
                                  path.width + 2 * filletMetres));
    for (const Spot& spot : plan.spots)
        pieces.push_back({circle(spot.position, spot.radius + filletMetres, spotCorners)});
    for (const Building& building : plan.buildings) {
        const Model& model = building.model;
        const bool round = model.kind != ModelKind::Hall && model.kind != ModelKind::Orangery;
        const Polygon footprint{round ? circle(model.position(), model.length / 2, spotCorners) : footprintOf(model)};
        append(pieces, buffered({&footprint, 1}, apronMetres + filletMetres));
        append(pieces, ribbon(building.approach, building.approachWidth + 2 * filletMetres));
    }
    return pieces;
}

} // namespace

std::vector<Polygon> pavingOf(const ParkPlan& plan) {
    if (plan.site.outer.empty())
        return {};
    const double filletMetres = std::min(usualFilletMetres, mostFilletOfSite * std::sqrt(areaOf(plan.site)));
    const std::vector<Polygon> pieces = grownPieces(plan, filletMetres);
    if (pieces.empty())
        return {};
    // Shrinking what was grown restores every width, and leaves the inner corners rounded.
    const std::vector<Polygon> paving = intersect(buffered(unite(pieces), -filletMetres), {&plan.site, 1});
    std::vector<Polygon> decks;
    for (const Path& path : plan.paths)
        if (path.bridge)
            append(decks, ribbon(path.line, path.width + centreLineToleranceMetres, false));
    return decks.empty() || paving.empty() ? paving : subtract(paving, unite(decks));
}

std::vector<Polygon> inlayOf(const Spot& spot) {
    constexpr int blocks = 16;
    constexpr double blockDegrees = 360.0 / blocks;
    const auto at = [&](double block, double share) {
        return spot.position + directionOf(block * blockDegrees) * (share * spot.radius);
    };
    std::vector<Polygon> pieces;
    Ring star;
    for (int i = 0; i < blocks; ++i) {
        pieces.push_back({{at(i + 0.04, 0.62), at(i + 0.03, 0.88), at(i + 0.5, 0.88), at(i + 0.97, 0.88),
                           at(i + 0.96, 0.62), at(i + 0.5, 0.62)}});
        star.push_back(at(i, i % 4 == 0 ? 0.52 : i % 2 == 0 ? 0.36 : 0.18));
    }
    pieces.push_back({star});
    return pieces;
}

bool isStoneBridge(const Model& bridge) {
    constexpr float widestTimberMetres = 3.4F;
    return bridge.width > widestTimberMetres;
}

Ring footprintOf(const Model& model) {
    return rectangle(model.position(), model.rotation, model.length, model.width);
}

} // namespace greensward
