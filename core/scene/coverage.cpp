#include "core/scene/coverage.h"

#include "core/base/noise.h"

#include <algorithm>

namespace greensward {

Grid<std::uint8_t> coverageOf(std::span<const Polygon> polygons, const Sampling& sampling) {
    constexpr int rowsPerSample = 4;
    constexpr int columnsPerSample = fullCoverage / rowsPerSample;
    Grid<std::uint8_t> coverage(sampling.columns, sampling.rows);
    const Sampling fine{sampling.columns * columnsPerSample, sampling.rows * rowsPerSample, sampling.extent};
    for (const Polygon& polygon : polygons) {
        forEachRun(polygon, fine, [&](int row, int first, int end) {
            std::uint8_t* line = &coverage(0, row / rowsPerSample);
            for (int column = first / columnsPerSample; column * columnsPerSample < end; ++column) {
                const int covered =
                    std::min(end, (column + 1) * columnsPerSample) - std::max(first, column * columnsPerSample);
                line[column] = static_cast<std::uint8_t>(std::min(line[column] + covered, fullCoverage));
            }
        });
    }
    return coverage;
}

Grid<float> mottleOver(const Sampling& sampling, double wavelengthMetres, int octaves) {
    constexpr std::uint64_t seed = 0x6D6F74746C65;
    constexpr double gain = 0.62;
    constexpr double samplesPerWave = 3;
    const double finest = wavelengthMetres / (1 << (octaves - 1));
    const double side = std::min<double>(std::max(sampling.extent.x, sampling.extent.y) / finest * samplesPerWave,
                                         std::max(sampling.columns, sampling.rows) / 1.5);
    const Sampling coarse = Sampling::over(sampling.extent, static_cast<int>(side) + 1);
    Grid<float> noise(coarse.columns, coarse.rows);
    for (int row = 0; row < coarse.rows; ++row)
        for (int column = 0; column < coarse.columns; ++column)
            noise(column, row) = static_cast<float>(
                fractalNoise(coarse.centreOf({column, row}) / wavelengthMetres, seed, octaves, gain));
    return resized(noise, sampling.columns, sampling.rows);
}

std::vector<Tap> tapsOf(int fromCount, int toCount) {
    std::vector<Tap> taps;
    for (int i = 0; i < toCount; ++i) {
        const double at = std::clamp((i + 0.5) * fromCount / toCount - 0.5, 0.0, fromCount - 1.0);
        const auto before = static_cast<int>(at);
        taps.push_back({before, std::min(before + 1, fromCount - 1), static_cast<float>(at - before)});
    }
    return taps;
}

Grid<float> resized(const Grid<float>& samples, int columns, int rows) {
    const std::vector<Tap> across = tapsOf(samples.columns(), columns);
    const std::vector<Tap> downwards = tapsOf(samples.rows(), rows);
    Grid<float> result(columns, rows);
    for (int row = 0; row < rows; ++row) {
        const Tap down = downwards[row];
        const float* north = &samples(0, down.before);
        const float* south = &samples(0, down.after);
        for (int column = 0; column < columns; ++column) {
            const Tap tap = across[column];
            const float top = north[tap.before] + (north[tap.after] - north[tap.before]) * tap.weight;
            const float bottom = south[tap.before] + (south[tap.after] - south[tap.before]) * tap.weight;
            result(column, row) = top + (bottom - top) * down.weight;
        }
    }
    return result;
}

Point gradientAt(const Grid<float>& heights, Point spacing, Cell cell) {
    const int west = std::max(cell.column - 1, 0);
    const int east = std::min(cell.column + 1, heights.columns() - 1);
    const int north = std::max(cell.row - 1, 0);
    const int south = std::min(cell.row + 1, heights.rows() - 1);
    const Point rise(heights(east, cell.row) - heights(west, cell.row),
                     heights(cell.column, north) - heights(cell.column, south));
    return rise / (spacing * Point(std::max(east - west, 1), std::max(south - north, 1)));
}

} // namespace greensward
