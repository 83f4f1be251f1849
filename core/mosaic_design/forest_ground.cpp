#include "core/mosaic_design/forest_ground.h"

#include "core/base/noise.h"
#include "core/base/parallel.h"
#include "core/base/random.h"

#include <algorithm>

namespace greensward {
namespace {

constexpr int samplesOnLongSide = 384;
constexpr double hillsOnLongSide = 2.3;
/// The default relief gives way on a small site, where it would make cliffs.
constexpr double mostDefaultReliefOverSide = 0.08;

HeightField fractalHills(const MosaicBrief& brief, Point extent) {
    const Sampling sampling = Sampling::over(extent, samplesOnLongSide);
    const double side = std::max(extent.x, extent.y);
    const std::uint64_t seed = Random(*brief.seed, "forest ground").bits();
    HeightField ground{{sampling.columns, sampling.rows}, extent};
    parallelFor(sampling.rows, [&](std::size_t row) {
        for (Cell cell{0, static_cast<int>(row)}; cell.column < sampling.columns; ++cell.column) {
            const Point place = sampling.centreOf(cell) * (hillsOnLongSide / side);
            // Folding the broadest waves about 0 carves winding valleys between rounded ridges.
            const double valleys = std::hypot(fractalNoise(place * 0.7, seed + 100, 2, 0.35), 0.08);
            ground.samples[cell] = static_cast<float>(fractalNoise(place, seed, 5, 0.44) + 0.9 * valleys);
        }
    });
    const double relief =
        brief.site.maxHeight.stated().value_or(std::min(*brief.site.maxHeight, mostDefaultReliefOverSide * side));
    const auto [low, high] = std::ranges::minmax(ground.samples);
    for (float& height : ground.samples)
        height = high > low ? static_cast<float>(relief) * ((height - low) / (high - low)) : 0;
    return ground;
}

} // namespace

Relief forestGround(const MosaicBrief& brief, const Site& site) {
    Relief relief{.ground = site.dem ? *site.dem : fractalHills(brief, site.frame.extent())};
    const auto [low, high] = std::ranges::minmax(relief.ground.samples);
    relief.low = low;
    relief.high = high;
    relief.waterLevel = low - 1;
    return relief;
}

} // namespace greensward
