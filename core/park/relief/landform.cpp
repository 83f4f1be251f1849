#include "core/park/relief/landform.h"

#include "core/base/noise.h"
#include "core/base/polygon_ops.h"
#include "core/base/random.h"
#include "core/park/style.h"

#include <algorithm>
#include <cmath>
#include <glm/common.hpp>

namespace greensward::park {
namespace {

/// Heights in metres: shares of `max_height`, capped where a tall hill is no reason for a deep lake.
struct Proportions {
    explicit Proportions(double height)
        : top(height), depth(std::min(0.14 * height, 3.0)), freeboard(std::min(0.055 * height, 0.8)),
          roll(std::min(0.11 * height, 1.6)) {}

    double top;
    double depth;
    double freeboard;
    double roll;
};

constexpr double steepestBank = 0.4;
/// The mean gradient from foot to summit that a hill keeps to, unless `max_height` is stated.
constexpr double steepestHill = 0.4;

int samplesIn(double metres, const Sampling& sampling) {
    return std::max(1, static_cast<int>(std::lround(metres / sampling.spacing().x)));
}

/// Calls `visit(index, point)` for every sample.
template <class Visit>
void forEachSample(const Sampling& sampling, Visit visit) {
    const Point spacing = sampling.spacing();
    std::size_t index = 0;
    for (int row = 0; row < sampling.rows; ++row)
        for (int column = 0; column < sampling.columns; ++column)
            visit(index++, Point(column + 0.5, sampling.rows - row - 0.5) * spacing);
}

/// The hills, less a valley for each primary path and spot: a saddle looks better than a cutting.
std::vector<Polygon> risingGround(const ParkPlan& plan, double foot) {
    std::vector<Polygon> hills = shapesOf(plan.regions, Terrain::Hill);
    std::vector<Polygon> valleys;
    for (const Path& path : plan.paths)
        if (path.kind == PathKind::Primary && !hills.empty())
            std::ranges::move(ribbon(simplified(path.line, foot / 20), path.width + 2 * foot),
                              std::back_inserter(valleys));
    for (const Spot& spot : plan.spots)
        valleys.push_back({circle(spot.position, spot.radius + foot, 16)});
    std::vector<Polygon> rising;
    const std::vector<Polygon> low = unite(valleys);
    for (const Polygon& hill : hills) {
        std::vector<Polygon> parts = subtract({&hill, 1}, low);
        const auto large = [&](const Polygon& part) { return areaOf(part) > 0.2 * areaOf(hill); };
        if (std::ranges::none_of(parts, large))
            parts = {hill};
        std::ranges::copy_if(parts, std::back_inserter(rising), large);
    }
    return rising;
}

struct Mounds {
    /// From 0 to about 1.
    Grid<float> rise;
    /// Metres from the foot of the broadest hill to its middle.
    double reach = 0;
};

/// A broad hill is taller than a narrow one, and noise gives each a summit and spurs.
Mounds moundsOf(const ParkPlan& plan, const Sampling& sampling, double cell, double roughness, std::uint64_t seed) {
    const double foot = 0.3 * cell;
    const std::vector<Polygon> hills = risingGround(plan, foot);
    Grid<float> mounds(sampling.columns, sampling.rows);
    if (hills.empty())
        return {std::move(mounds)};
    const DistanceField inHill = distanceField(hills, sampling);
    std::vector<double> reach(hills.size(), foot);
    for (std::size_t i = 0; i < mounds.size(); ++i)
        reach[inHill.nearest[i]] = std::max(reach[inHill.nearest[i]], inHill.distance[i] + foot);
    const double broadest = *std::max_element(reach.begin(), reach.end());
    std::vector<double> peak;
    for (const double each : reach)
        peak.push_back(std::pow(each / broadest, 0.9));
    forEachSample(sampling, [&](std::size_t i, Point point) {
        const double rise = (inHill.distance[i] + foot) / reach[inHill.nearest[i]];
        if (rise <= 0)
            return;
        const double spurs = 1 + 0.42 * roughness * fractalNoise(point / (1.5 * broadest), seed, 2, 0.35);
        mounds[i] =
            static_cast<float>(peak[inHill.nearest[i]] * spurs * glm::mix(rise, glm::smoothstep(0.0, 1.0, rise), 0.75));
    });
    blur(mounds, samplesIn(0.22 * cell, sampling));
    return {std::move(mounds), broadest};
}

/// Brings each paved area to the mean level of its ground.
void levelPaving(Grid<float>& ground, const ParkPlan& plan, const Sampling& sampling, double cell) {
    const std::vector<Polygon> areas = shapesOf(plan.regions, Terrain::Paved);
    if (areas.empty())
        return;
    Grid<float> change(sampling.columns, sampling.rows);
    for (const Polygon& area : areas) {
        double sum = 0;
        double count = 0;
        forEachRun(area, sampling, [&](int row, int first, int end) {
            for (int column = first; column < end; ++column, ++count)
                sum += ground(column, row);
        });
        // A terrace on a steep site is eased, not quarried out.
        constexpr double deepestCutMetres = 1.5;
        forEachRun(area, sampling, [&](int row, int first, int end) {
            for (int column = first; column < end; ++column)
                change(column, row) = static_cast<float>(
                    deepestCutMetres * std::tanh((sum / count - ground(column, row)) / deepestCutMetres));
        });
    }
    blur(change, samplesIn(0.2 * cell, sampling));
    std::transform(ground.begin(), ground.end(), change.begin(), ground.begin(), std::plus<>());
}

/// A level that leaves most of the shore above it.
double levelWithin(const Polygon& lake, const HeightField& dem, double freeboard) {
    std::vector<double> shore;
    for (const Point point : lake.outer)
        shore.push_back(dem.at(point));
    std::sort(shore.begin(), shore.end());
    return shore[shore.size() / 5] - freeboard / 2;
}

/// Scales the mounds so that, added to the ground, they reach `top`.
double moundScale(const Grid<float>& ground, const Grid<float>& mounds, double top) {
    double scale = unbounded;
    for (std::size_t i = 0; i < ground.size(); ++i)
        if (mounds[i] > 0.05F)
            scale = std::min(scale, (top - ground[i]) / mounds[i]);
    return scale < unbounded ? scale : 0;
}

void digLakes(Landform& land, const ParkPlan& plan, const Proportions& sizes, double cell, bool onDem) {
    Grid<float>& ground = land.ground.samples;
    const double shelf = std::min(0.5 * cell, 10.0);
    Grid<float> change(ground.columns(), ground.rows());
    double deepest = 0;
    for (const float distance : land.inWater.distance)
        deepest = std::max(deepest, 1 - std::exp(-distance / shelf));
    for (std::size_t i = 0; i < ground.size(); ++i) {
        const double level = plan.regions[land.lakes[land.inWater.nearest[i]]].waterLevel;
        const double inland = -land.inWater.distance[i];
        double height = level - sizes.depth * (1 - std::exp(std::min(inland, 0.0) / shelf)) / std::max(deepest, 0.05);
        if (inland > 0) {
            // Ground that lies below the lake is banked up into a dam.
            const double dam = level + sizes.freeboard - steepestBank * std::max(0.0, inland - shelf);
            const double above = std::max<double>(ground[i], dam) - level;
            // A high bank starts as gently as a low one, so that it meets the bed without a crease.
            const double width = std::max(shelf / 2.5, above / (1.4 * steepestBank));
            const double start = std::min(1.0, 0.5 * steepestBank * width / std::max(above, 1e-6));
            const double run = inland * glm::mix(start, 1.0, glm::smoothstep(0.0, shelf, inland));
            height = level + above * (above > 0 ? 1 - std::exp(-run / width) : 1);
        }
        change[i] = static_cast<float>(height - ground[i]);
    }
    // Midway between two lakes of different levels the change has a step, which is smoothed away.
    Grid<float> eased = change;
    if (onDem)
        blur(eased, samplesIn(0.3 * shelf, land.ground.sampling()));
    for (std::size_t i = 0; i < ground.size(); ++i)
        ground[i] += glm::mix(change[i], eased[i],
                              glm::smoothstep(0.4F, 1.0F, -land.inWater.distance[i] / static_cast<float>(shelf)));
}

} // namespace

Landform shapeLand(const ParkBrief& brief, const Site& site, ParkPlan& plan, const Sampling& sampling) {
    const Proportions sizes(maxHeightOf(brief, site.frame));
    const double cell = site.frame.cellMetres.x;
    const double natural = 1 - 0.85 * formalityOf(brief);
    // Not the brief's seed: locked terrain keeps its heights in a new variation.
    const std::uint64_t seed = Random(0, "relief").bits();
    Landform land{{Grid<float>(sampling.columns, sampling.rows), sampling.extent},
                  distanceField(shapesOf(plan.regions, Terrain::Water), sampling)};
    double lowest = unbounded;
    for (std::size_t i = 0; i < plan.regions.size(); ++i)
        if (Region& region = plan.regions[i]; region.terrain == Terrain::Water) {
            region.waterLevel = site.dem ? levelWithin(region.shape, *site.dem, sizes.freeboard) : sizes.depth;
            lowest = std::min(lowest, region.waterLevel - sizes.depth);
            land.lakes.push_back(i);
        }

    Grid<float>& ground = land.ground.samples;
    const double base = land.lakes.empty() ? 0 : sizes.depth + sizes.freeboard;
    const double wavelength = std::max(5.5 * cell, 60.0);
    forEachSample(sampling, [&](std::size_t i, Point point) {
        // The ground rises gently away from the water, so that each lake lies in a hollow.
        const double upland = 1 - std::exp(std::min(0.0F, land.inWater.distance[i]) / (3 * cell));
        ground[i] =
            static_cast<float>(site.dem ? site.dem->at(point)
                                        : base + sizes.roll * natural * upland *
                                                     (0.7 + 0.7 * fractalNoise(point / wavelength, seed, 2, 0.3)));
    });
    if (!site.dem)
        blur(ground, samplesIn(0.2 * cell, sampling));
    levelPaving(ground, plan, sampling, cell);
    if (land.lakes.empty())
        lowest = *std::min_element(ground.begin(), ground.end());

    // Real ground may rise past `max_height` by itself; its hills are then only heightened a little.
    const Mounds mounds = moundsOf(plan, sampling, cell, natural, seed + 1);
    double scale = std::max(moundScale(ground, mounds.rise, lowest + sizes.top), 0.15 * sizes.top);
    if (!brief.site.maxHeight.stated())
        scale = std::min(scale, steepestHill * mounds.reach);
    for (std::size_t i = 0; i < ground.size(); ++i)
        ground[i] += static_cast<float>(scale * mounds.rise[i]);
    if (!land.lakes.empty())
        digLakes(land, plan, sizes, cell, site.dem.has_value());
    return land;
}

} // namespace greensward::park
