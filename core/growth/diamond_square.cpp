#include "core/growth/diamond_square.h"

#include <algorithm>
#include <cmath>

namespace greensward {
namespace {

/// The Hurst exponents at the two ends of `roughness`: each halving of the step scales the noise by 2 to the minus it.
constexpr double smoothHurst = 1.05;
constexpr double roughHurst = 0.15;
/// The first lattice has at most this many steps along the map.
constexpr int coarsestSteps = 8;

/// Uniform in [-amplitude, amplitude), from 16 of the bits.
float jitter(std::uint64_t bits, float amplitude) {
    return static_cast<float>(static_cast<std::int16_t>(bits)) * (amplitude / 32768);
}

/// The points that the coarser lattice needs along a side: half as many, and a margin for their neighbours.
int coarserSide(int side) {
    return (side + 1) / 2 + 2;
}

Grid<float> squareCentres(const Grid<float>& corners, float amplitude, Random& random) {
    Grid<float> centres(corners.columns() - 1, corners.rows() - 1);
    for (int row = 0; row < centres.rows(); ++row)
        for (int column = 0; column < centres.columns(); ++column) {
            const float sum = corners(column, row) + corners(column + 1, row) + corners(column, row + 1) +
                              corners(column + 1, row + 1);
            centres(column, row) = sum / 4 + jitter(random.bits(), amplitude);
        }
    return centres;
}

Grid<float> subdivided(const Grid<float>& corners, Cell size, float amplitude, float decay, Random& random) {
    const Grid<float> centres = squareCentres(corners, amplitude, random);
    const float sideAmplitude = amplitude * std::sqrt(decay);
    Grid<float> fine(size.column, size.row);
    for (int row = 0; row < size.row; ++row) {
        const int y = row / 2 + 1;
        for (int column = 0; column < size.column; column += 2) {
            const int x = column / 2 + 1;
            const float shared = corners(x, y) + centres(x, y);
            const bool throughCorners = row % 2 == 0;
            const float sum = shared + (throughCorners ? corners(x + 1, y) + centres(x, y - 1)
                                                       : corners(x, y + 1) + centres(x - 1, y));
            const float side = sum / 4 + jitter(random.bits(), sideAmplitude);
            fine(column, row) = throughCorners ? corners(x, y) : side;
            if (column + 1 < size.column)
                fine(column + 1, row) = throughCorners ? side : centres(x, y);
        }
    }
    return fine;
}

} // namespace

Grid<float> diamondSquare(int columns, int rows, double roughness, Random random) {
    std::vector<Cell> sizes{{columns, rows}};
    for (int steps = std::max(columns, rows); steps > coarsestSteps; steps = (steps + 1) / 2)
        sizes.push_back({coarserSide(sizes.back().column), coarserSide(sizes.back().row)});

    Grid<float> surface(sizes.back().column, sizes.back().row);
    for (float& height : surface)
        height = jitter(random.bits(), 1);
    const auto decay = static_cast<float>(std::exp2(-std::lerp(smoothHurst, roughHurst, roughness)));
    float amplitude = 1;
    for (sizes.pop_back(); !sizes.empty(); sizes.pop_back()) {
        amplitude *= decay;
        surface = subdivided(surface, sizes.back(), amplitude, decay, random);
    }
    return surface;
}

} // namespace greensward
