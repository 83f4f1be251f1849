#pragma once

#include "core/base/geometry.h"

#include <cstdint>

namespace greensward {

/// Perlin gradient noise with a wavelength of about 1, within [-1, 1]. Unlike GLM's it takes a seed and never repeats.
double perlin(Point point, std::uint64_t seed);

/// Octaves of `perlin`, each twice as fine and `gain` times as strong as the last, within [-1, 1].
double fractalNoise(Point point, std::uint64_t seed, int octaves, double gain = 0.5);

} // namespace greensward
