#include "core/scene/contours.h"

#include "core/base/polygon_ops.h"
#include "core/scene/cover.h"

#include <algorithm>
#include <cmath>
#include <map>
#include <unordered_map>

namespace greensward {
namespace {

constexpr int mostLevels = 30;
constexpr double finestIntervalMetres = 0.1;
constexpr int majorEvery = 5;
constexpr double toleranceSamples = 0.12;
constexpr double shortestSamples = 12;
constexpr int largestTracedSide = 1500;

/// The side between two samples: twice the index of its western or northern one, plus 1 when it runs south.
using Side = std::int64_t;
/// For each side by which a contour enters a square, the side by which it leaves.
using Links = std::vector<std::pair<Side, Side>>;

void linkSquare(const Grid<float>& samples, Cell cell, double level, Links& links) {
    const auto first = static_cast<Side>(samples.indexOf(cell));
    // Anticlockwise from the north-west; side i runs from corner i to the next.
    const std::array corners{samples[cell], samples[cell + Cell{0, 1}], samples[cell + Cell{1, 1}],
                             samples[cell + Cell{1, 0}]};
    const std::array<Side, 4> sides{2 * first + 1, 2 * (first + samples.columns()), 2 * (first + 1) + 1, 2 * first};
    const auto high = [&](int corner) { return corners[corner % 4] >= level; };
    for (int side = 0; side < 4; ++side) {
        if (!high(side) || high(side + 1))
            continue;
        int exit = side + 1;
        while (!high(exit + 1))
            ++exit;
        links.emplace_back(sides[side], sides[exit % 4]);
    }
}

Point crossingOn(const HeightField& ground, Side side, double level) {
    const Cell from = ground.samples.cellAt(side / 2);
    const Cell to = from + (side % 2 == 0 ? Cell{1, 0} : Cell{0, 1});
    const double fraction = (level - ground.samples[from]) / (ground.samples[to] - ground.samples[from]);
    const Sampling sampling = ground.sampling();
    return sampling.centreOf(from) + (sampling.centreOf(to) - sampling.centreOf(from)) * fraction;
}

std::vector<Polyline> chained(const HeightField& ground, const Links& links, double level) {
    std::unordered_map<Side, Side> next(links.begin(), links.end());
    std::vector<Side> exits;
    for (const auto& link : links)
        exits.push_back(link.second);
    std::sort(exits.begin(), exits.end());
    std::vector<Polyline> lines;
    // Open lines go first, from their starts at the map's edge; what is left are rings.
    for (const bool rings : {false, true}) {
        for (const auto& link : links) {
            if (!next.contains(link.first) || (!rings && std::binary_search(exits.begin(), exits.end(), link.first)))
                continue;
            Polyline& line = lines.emplace_back(1, crossingOn(ground, link.first, level));
            for (auto at = next.find(link.first); at != next.end();) {
                const Side side = at->second;
                line.push_back(crossingOn(ground, side, level));
                next.erase(at);
                at = next.find(side);
            }
        }
    }
    return lines;
}

/// Traces only the squares whose north-west sample is marked, or all when the mask is empty.
std::vector<Contour> trace(const HeightField& ground, double interval, const Mask& wanted, const Progress& progress) {
    const Grid<float>& samples = ground.samples;
    std::map<std::int64_t, Links> levels;
    for (int row = 0; row + 1 < samples.rows(); ++row) {
        progress.check();
        for (int column = 0; column + 1 < samples.columns(); ++column) {
            if (!wanted.empty() && wanted(column, row) == 0)
                continue;
            const auto [low, high] = std::minmax({samples(column, row), samples(column + 1, row),
                                                  samples(column, row + 1), samples(column + 1, row + 1)});
            for (auto step = static_cast<std::int64_t>(low / interval) - 1;
                 static_cast<double>(step) * interval <= high; ++step)
                if (const double level = static_cast<double>(step) * interval; level > low)
                    linkSquare(samples, {column, row}, level, levels[step]);
        }
    }
    std::vector<Contour> contours;
    for (const auto& [step, links] : levels) {
        progress.check();
        const double level = static_cast<double>(step) * interval;
        for (const Polyline& line : chained(ground, links, level))
            contours.push_back(
                {level, step % majorEvery == 0, simplified(line, toleranceSamples * ground.sampling().spacing().x)});
    }
    return contours;
}

HeightField thinned(const HeightField& ground) {
    const Sampling sampling = Sampling::over(ground.extent, largestTracedSide);
    HeightField thin{Grid<float>(sampling.columns, sampling.rows), ground.extent};
    for (std::size_t i = 0; i < thin.samples.size(); ++i)
        thin.samples[i] = static_cast<float>(ground.at(sampling.centreOf(thin.samples.cellAt(i))));
    return thin;
}

/// 1 for the samples whose square lies wholly on dry ground inside the site.
Mask drySquares(const Design& design, const Sampling& sampling) {
    Mask dry(sampling.columns, sampling.rows, design.plan ? 0 : 1);
    if (design.plan) {
        fillPolygon<std::uint8_t>(dry, sampling.extent, design.plan->site, 1);
        for (const Polygon& lake : shapesOf(*design.plan, Terrain::Water))
            fillPolygon<std::uint8_t>(dry, sampling.extent, lake, 0);
    } else if (design.classes) {
        const Grid<std::int16_t> classes = classesAt(*design.classes, sampling);
        std::ranges::transform(classes, dry.begin(), [](int index) { return index != noDataClass ? 1 : 0; });
    }
    for (int row = 0; row + 1 < dry.rows(); ++row)
        for (int column = 0; column + 1 < dry.columns(); ++column)
            dry(column, row) =
                std::min({dry(column, row), dry(column + 1, row), dry(column, row + 1), dry(column + 1, row + 1)});
    return dry;
}

std::vector<Contour> dryContours(const Design& design, const HeightField& ground, const Progress& progress) {
    std::vector<Contour> contours =
        trace(ground, contourInterval(*design.relief), drySquares(design, ground.sampling()), progress);
    const double shortest = shortestSamples * ground.sampling().spacing().x;
    std::erase_if(contours, [&](const Contour& contour) { return lengthOf(contour.line) < shortest; });
    return contours;
}

} // namespace

double contourInterval(const Relief& relief) {
    for (double decade = finestIntervalMetres;; decade *= 10)
        for (const double factor : {1, 2, 5})
            if (!(relief.high - relief.low > mostLevels * factor * decade))
                return factor * decade;
}

std::vector<Contour> contoursOf(const HeightField& ground, double interval, const Progress& progress) {
    return trace(ground, interval, {}, progress);
}

std::vector<Contour> contoursOf(const Design& design, const Progress& progress) {
    if (!design.relief || design.relief->ground.samples.empty())
        return {};
    const HeightField& ground = design.relief->ground;
    if (std::max(ground.samples.columns(), ground.samples.rows()) > 2 * largestTracedSide)
        return dryContours(design, thinned(ground), progress);
    return dryContours(design, ground, progress);
}

} // namespace greensward
