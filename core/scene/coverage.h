#pragma once

#include "core/base/rasterise.h"

namespace greensward {

inline constexpr int fullCoverage = 32;

/// How much of each sample's cell the polygons cover, from 0 to `fullCoverage`. They must not overlap.
Grid<std::uint8_t> coverageOf(std::span<const Polygon> polygons, const Sampling& sampling);

/// Fractal noise within [-1, 1] at every sample. It is computed coarsely and interpolated, and depends on the
/// ground alone, so rasters of any size agree.
Grid<float> mottleOver(const Sampling& sampling, double wavelengthMetres, int octaves);

/// Where one sample of a resized line falls between two of the original's.
struct Tap {
    int before = 0;
    int after = 0;
    float weight = 0; ///< Of `after`.
};

std::vector<Tap> tapsOf(int fromCount, int toCount);

/// The same ground at another number of samples, by bilinear interpolation.
Grid<float> resized(const Grid<float>& samples, int columns, int rows);

/// The rise of the ground at a sample, in metres a metre east and north.
Point gradientAt(const Grid<float>& heights, Point spacing, Cell cell);

} // namespace greensward
