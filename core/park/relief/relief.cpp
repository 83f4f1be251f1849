#include "core/park/relief/relief.h"

#include "core/park/relief/grading.h"
#include "core/park/style.h"

#include <algorithm>
#include <cmath>

namespace greensward::park {
namespace {

/// The ground is shaped on a raster of about this spacing, and then upscaled.
constexpr double workingSpacingMetres = 2.2;
constexpr int leastWorkingSide = 256;
constexpr int mostWorkingSide = 1280;
constexpr int leastOutputSide = 1024;
/// The least by which dry ground stands above its lake, and a bed lies below it.
constexpr float waterlineGapMetres = 0.004F;
/// Heights can be stretched this much before a graded path becomes steeper than a ramp.
constexpr double harmlessStretch = 1.2;

/// The four source samples, and their Catmull-Rom weights, for each output sample along one axis.
struct Taps {
    std::array<int, 4> index;
    std::array<float, 4> weight;
};

std::vector<Taps> tapsFor(int from, int to) {
    std::vector<Taps> taps(to);
    for (int i = 0; i < to; ++i) {
        const double at = (i + 0.5) * from / to - 0.5;
        const int before = static_cast<int>(std::floor(at));
        const auto t = static_cast<float>(at - before);
        for (int k = 0; k < 4; ++k)
            taps[i].index[k] = std::clamp(before - 1 + k, 0, from - 1);
        taps[i].weight = {t * (t * (2 - t) - 1) / 2, (t * t * (3 * t - 5) + 2) / 2, t * (t * (4 - 3 * t) + 1) / 2,
                          t * t * (t - 1) / 2};
    }
    return taps;
}

Grid<float> upscaleBicubic(const Grid<float>& coarse, const Sampling& fine) {
    const std::vector<Taps> across = tapsFor(coarse.columns(), fine.columns);
    const std::vector<Taps> down = tapsFor(coarse.rows(), fine.rows);
    const auto blend = [](const Taps& taps, auto sample) {
        return taps.weight[0] * sample(taps.index[0]) + taps.weight[1] * sample(taps.index[1]) +
               taps.weight[2] * sample(taps.index[2]) + taps.weight[3] * sample(taps.index[3]);
    };
    Grid<float> wide(fine.columns, coarse.rows());
    for (int row = 0; row < coarse.rows(); ++row)
        for (int column = 0; column < fine.columns; ++column)
            wide(column, row) = blend(across[column], [&](int source) { return coarse(source, row); });
    Grid<float> result(fine.columns, fine.rows);
    for (int row = 0; row < fine.rows; ++row)
        for (int column = 0; column < fine.columns; ++column)
            result(column, row) = blend(down[row], [&](int source) { return wide(column, source); });
    return result;
}

/// Makes the ground lie below the water exactly where the plan has a lake. Real ground may be lower far from one.
void holdWaterline(HeightField& ground, const ParkPlan& plan, const Landform& land, bool onDem) {
    if (land.lakes.empty())
        return;
    const Grid<float> before = ground.samples;
    if (!onDem)
        for (float& height : ground.samples)
            height =
                std::max(height, static_cast<float>(plan.regions[land.lakes.front()].waterLevel) + waterlineGapMetres);
    for (const std::size_t lake : land.lakes) {
        const float highest = static_cast<float>(plan.regions[lake].waterLevel) - waterlineGapMetres;
        forEachRun(plan.regions[lake].shape, ground.sampling(), [&](int row, int first, int end) {
            for (int column = first; column < end; ++column)
                ground.samples(column, row) = std::min(before(column, row), highest);
        });
    }
}

double highestPrimaryLevel(const ParkPlan& plan, const HeightField& ground) {
    double highest = -unbounded;
    for (const Path& path : plan.paths)
        if (path.kind == PathKind::Primary)
            for (const Point point : path.line)
                highest = std::max(highest, ground.at(point));
    return highest;
}

/// Puts the lowest ground at 0 and, when there is a hill, its top at `top`: grading may have shaved it.
/// A top that is not `binding` gives way to the paths.
void fitHeights(HeightField& ground, const ParkPlan& plan, const Landform& land, double top, bool binding) {
    const auto [lowest, highest] = std::minmax_element(ground.samples.begin(), ground.samples.end());
    const double low = *lowest;
    const double high = *highest;
    const bool hilly = std::any_of(plan.regions.begin(), plan.regions.end(),
                                   [](const Region& region) { return region.terrain == Terrain::Hill; });
    const double level = land.lakes.empty() ? low : plan.regions[land.lakes.front()].waterLevel;
    const double shift = land.lakes.empty() ? low : 0;
    const double bedScale = level > low ? level / (level - low) : 1;
    // Only the upper slopes stretch, so the graded paths below keep their gradients.
    double knee = level + 0.35 * (high - level);
    const auto stretchAbove = [&](double from) {
        return hilly && high > from ? (top + shift - from) / (high - from) : 1;
    };
    if (binding && stretchAbove(knee) > harmlessStretch)
        knee = std::clamp(highestPrimaryLevel(plan, ground), knee, level + 0.85 * (high - level));
    const double stretch = binding ? stretchAbove(knee) : std::min(stretchAbove(knee), harmlessStretch);
    for (float& height : ground.samples)
        height = static_cast<float>(height < level  ? std::max(0.0, level - (level - height) * bedScale)
                                    : height > knee ? knee + (height - knee) * stretch - shift
                                                    : height - shift);
}

void measureEarthworks(Relief& relief, const HeightField& dem, const Polygon& site) {
    const Sampling sampling = relief.ground.sampling();
    const double area = sampling.spacing().x * sampling.spacing().y;
    forEachRun(site, sampling, [&](int row, int first, int end) {
        for (int column = first; column < end; ++column) {
            const double change = relief.ground.samples(column, row) - dem.at(sampling.centreOf({column, row}));
            (change < 0 ? relief.cut : relief.fill) += std::abs(change) * area;
        }
    });
}

/// The DEM with the change that the design makes to it, so that untouched ground keeps its own detail.
Grid<float> reshapedDem(const HeightField& dem, HeightField shaped, const Sampling& output) {
    const auto addDem = [&](Grid<float>& samples, const Sampling& sampling, double sign) {
        for (int row = 0; row < sampling.rows; ++row)
            for (int column = 0; column < sampling.columns; ++column)
                samples(column, row) += static_cast<float>(sign * dem.at(sampling.centreOf({column, row})));
    };
    addDem(shaped.samples, shaped.sampling(), -1);
    Grid<float> change = upscaleBicubic(shaped.samples, output);
    Grid<float> reshaped = change;
    addDem(reshaped, output, 1);
    addDem(shaped.samples, shaped.sampling(), 1);
    // Where the ground is worked, its old roughness goes with it.
    constexpr float workedMetres = 0.02F;
    const Grid<float> smooth = upscaleBicubic(shaped.samples, output);
    for (float& each : change)
        each = std::abs(each) > workedMetres ? 1.5F : 0;
    blur(change, 3);
    for (std::size_t i = 0; i < reshaped.size(); ++i)
        reshaped[i] += std::min(change[i], 1.0F) * (smooth[i] - reshaped[i]);
    return reshaped;
}

} // namespace

Relief buildRelief(const ParkBrief& brief, const Site& site, ParkPlan& plan, const Progress& progress) {
    const Frame& frame = site.frame;
    const Point extent = frame.extent();
    const int longSide = std::max(frame.columns, frame.rows);
    const int working = std::clamp(static_cast<int>(std::max(extent.x, extent.y) / workingSpacingMetres),
                                   std::max(leastWorkingSide, 5 * longSide), mostWorkingSide);
    // A whole number of samples to a cell keeps them square.
    const int perCell = (std::max(leastOutputSide, 2 * working) + longSide - 1) / longSide;
    const Sampling output{frame.columns * perCell, frame.rows * perCell, extent};

    Landform land = shapeLand(brief, site, plan, Sampling::over(extent, working));
    progress.check();
    grade(land, plan);
    progress.check();
    Relief relief{
        {site.dem ? reshapedDem(*site.dem, land.ground, output) : upscaleBicubic(land.ground.samples, output), extent}};
    holdWaterline(relief.ground, plan, land, site.dem.has_value());
    if (site.dem)
        measureEarthworks(relief, *site.dem, plan.site);
    else
        fitHeights(relief.ground, plan, land, maxHeightOf(brief, frame), brief.site.maxHeight.stated().has_value());

    const auto [low, high] = std::minmax_element(relief.ground.samples.begin(), relief.ground.samples.end());
    relief.low = *low;
    relief.high = *high;
    const auto largest = std::max_element(land.lakes.begin(), land.lakes.end(), [&](std::size_t a, std::size_t b) {
        return areaOf(plan.regions[a].shape) < areaOf(plan.regions[b].shape);
    });
    relief.waterLevel = land.lakes.empty() ? relief.low - 1 : plan.regions[*largest].waterLevel;
    plan.paths = levelledPaths(plan.paths, relief.ground);
    for (Building& building : plan.buildings)
        building.model.z = static_cast<float>(relief.ground.at(building.model.position()));
    return relief;
}

} // namespace greensward::park
