#include "core/base/noise.h"

#include "core/base/random.h"

#include <array>
#include <cmath>
#include <numbers>

namespace greensward {
namespace {

double ramp(std::int64_t column, std::int64_t row, std::uint64_t seed, double x, double y) {
    // Eight unit gradients, none of them along an axis.
    constexpr double a = 0.9238795325112867;
    constexpr double b = 0.3826834323650898;
    static constexpr std::array<double, 8> east{a, b, -b, -a, -a, -b, b, a};
    static constexpr std::array<double, 8> north{b, a, a, b, -b, -a, -a, -b};
    const std::uint64_t pick = scramble(seed + static_cast<std::uint64_t>(column) * 0x9E3779B97F4A7C15ULL +
                                        static_cast<std::uint64_t>(row) * 0xC2B2AE3D27D4EB4FULL) >>
                               61U;
    return east[pick] * x + north[pick] * y;
}

double fade(double t) {
    return t * t * t * (t * (t * 6 - 15) + 10);
}

std::int64_t floorOf(double value) {
    const auto whole = static_cast<std::int64_t>(value);
    return value < static_cast<double>(whole) ? whole - 1 : whole;
}

} // namespace

double perlin(Point point, std::uint64_t seed) {
    const std::int64_t column = floorOf(point.x);
    const std::int64_t row = floorOf(point.y);
    const double x = point.x - static_cast<double>(column);
    const double y = point.y - static_cast<double>(row);
    const double u = fade(x);
    const double v = fade(y);
    const double south = ramp(column, row, seed, x, y) * (1 - u) + ramp(column + 1, row, seed, x - 1, y) * u;
    const double north =
        ramp(column, row + 1, seed, x, y - 1) * (1 - u) + ramp(column + 1, row + 1, seed, x - 1, y - 1) * u;
    return std::numbers::sqrt2 * (south * (1 - v) + north * v);
}

double fractalNoise(Point point, std::uint64_t seed, int octaves, double gain) {
    double sum = 0;
    double total = 0;
    double strength = 1;
    for (int octave = 0; octave < octaves; ++octave) {
        // Each octave is turned, so that no lattice lines up with the map or with another octave.
        point = Point(0.8 * point.x - 0.6 * point.y, 0.6 * point.x + 0.8 * point.y) + 0.37;
        sum += strength * perlin(point, scramble(seed + static_cast<std::uint64_t>(octave)));
        total += strength;
        strength *= gain;
        point *= 2.0;
    }
    return total > 0 ? sum / total : 0;
}

} // namespace greensward
