#include "core/base/rasterise.h"

#include <algorithm>
#include <cmath>

namespace greensward {
namespace {

int clampedInt(double value, int low, int high) {
    return value > low ? static_cast<int>(std::min<double>(value, high)) : low;
}

/// One box pass down the columns, written transposed so that two calls blur both ways.
Grid<float> boxDownAndTranspose(const Grid<float>& in, int radius, int passes) {
    const int columns = in.columns();
    const int rows = in.rows();
    Grid<float> from = in;
    Grid<float> to(columns, rows);
    std::vector<double> sums(columns);
    const double scale = 1.0 / (2 * radius + 1);
    for (int pass = 0; pass < passes; ++pass) {
        const auto rowAt = [&](int row) { return &from(0, std::clamp(row, 0, rows - 1)); };
        std::fill(sums.begin(), sums.end(), 0.0);
        for (int row = -radius; row <= radius; ++row)
            std::transform(sums.begin(), sums.end(), rowAt(row), sums.begin(), std::plus<>());
        for (int row = 0; row < rows; ++row) {
            const float* entering = rowAt(row + radius + 1);
            const float* leaving = rowAt(row - radius);
            float* out = &to(0, row);
            for (int column = 0; column < columns; ++column) {
                out[column] = static_cast<float>(sums[column] * scale);
                sums[column] += static_cast<double>(entering[column]) - leaving[column];
            }
        }
        std::swap(from, to);
    }
    Grid<float> turned(rows, columns);
    for (int row = 0; row < rows; ++row)
        for (int column = 0; column < columns; ++column)
            turned(row, column) = from(column, row);
    return turned;
}

} // namespace

Cell Sampling::cellAt(Point point) const {
    const Point cells = point / spacing();
    return {clampedInt(cells.x, 0, columns - 1), rows - 1 - clampedInt(cells.y, 0, rows - 1)};
}

Sampling Sampling::over(Point extent, int longSide) {
    const Point samples = extent * (longSide / std::max(extent.x, extent.y));
    return {std::max(1, static_cast<int>(std::lround(samples.x))),
            std::max(1, static_cast<int>(std::lround(samples.y))), extent};
}

void forEachRun(const Polygon& polygon, const Sampling& sampling, const std::function<void(int, int, int)>& run) {
    const Point spacing = sampling.spacing();
    const auto firstAbove = [&](double y) { return clampedInt(std::ceil(y / spacing.y - 0.5), 0, sampling.rows); };
    std::vector<std::pair<int, int>> crossings;
    const auto addRing = [&](const Ring& ring) {
        for (std::size_t i = 0, j = ring.size() - 1; i < ring.size(); j = i++) {
            const Point low = ring[i].y < ring[j].y ? ring[i] : ring[j];
            const Point high = ring[i].y < ring[j].y ? ring[j] : ring[i];
            for (int line = firstAbove(low.y), end = firstAbove(high.y); line < end; ++line) {
                const double x = low.x + (high.x - low.x) * ((line + 0.5) * spacing.y - low.y) / (high.y - low.y);
                crossings.emplace_back(sampling.rows - 1 - line,
                                       clampedInt(std::ceil(x / spacing.x - 0.5), 0, sampling.columns));
            }
        }
    };
    addRing(polygon.outer);
    for (const Ring& hole : polygon.holes)
        addRing(hole);
    std::sort(crossings.begin(), crossings.end());
    for (std::size_t i = 1; i < crossings.size(); i += 2)
        if (crossings[i - 1].second < crossings[i].second)
            run(crossings[i].first, crossings[i - 1].second, crossings[i].second);
}

Grid<float> distanceTo(const Mask& marked) {
    constexpr float far = 1e7F;
    const int columns = marked.columns();
    const int rows = marked.rows();
    Grid<float> distance(columns, rows, far);
    for (int row = 0; row < rows; ++row)
        for (int column = 0; column < columns; ++column)
            distance(column, row) = marked(column, row) != 0 ? 0 : row > 0 ? distance(column, row - 1) + 1 : far;
    for (int row = rows - 2; row >= 0; --row)
        for (int column = 0; column < columns; ++column)
            distance(column, row) = std::min(distance(column, row), distance(column, row + 1) + 1);

    // Along each row, the lower envelope of the parabolas that stand on the vertical distances.
    std::vector<int> apex(columns);
    std::vector<double> lifted(columns);
    std::vector<double> start(columns);
    for (int row = 0; row < rows; ++row) {
        float* line = &distance(0, row);
        int top = -1;
        for (int column = 0; column < columns; ++column) {
            if (line[column] >= far)
                continue;
            const double height = 1.0 * line[column] * line[column] + 1.0 * column * column;
            double from = 0;
            while (top >= 0 && (from = (height - lifted[top]) / (2.0 * (column - apex[top]))) <= start[top])
                --top;
            ++top;
            apex[top] = column;
            lifted[top] = height;
            start[top] = top == 0 ? -1e30 : from;
        }
        for (int column = 0, k = 0; top >= 0 && column < columns; ++column) {
            while (k < top && start[k + 1] < column)
                ++k;
            line[column] = std::sqrt(static_cast<float>(lifted[k] + column * (column - 2.0 * apex[k])));
        }
    }
    return distance;
}

double interpolate(const Grid<float>& samples, Point extent, Point point) {
    const double x = std::clamp(point.x / extent.x * samples.columns() - 0.5, 0.0, samples.columns() - 1.0);
    const double y = std::clamp((1 - point.y / extent.y) * samples.rows() - 0.5, 0.0, samples.rows() - 1.0);
    const int west = clampedInt(x, 0, samples.columns() - 1);
    const int north = clampedInt(y, 0, samples.rows() - 1);
    const int east = std::min(west + 1, samples.columns() - 1);
    const int south = std::min(north + 1, samples.rows() - 1);
    const auto along = [&](int row) { return samples(west, row) * (1 - (x - west)) + samples(east, row) * (x - west); };
    return along(north) * (1 - (y - north)) + along(south) * (y - north);
}

void blur(Grid<float>& samples, int radius) {
    constexpr int passes = 3;
    if (radius > 0 && !samples.empty())
        samples = boxDownAndTranspose(boxDownAndTranspose(samples, radius, passes), radius, passes);
}

} // namespace greensward
