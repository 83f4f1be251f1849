#include "core/io/fill_holes.h"

#include <algorithm>
#include <cmath>

namespace greensward {
namespace {

bool isHole(float value) {
    return std::isnan(value);
}

Grid<float> halved(const Grid<float>& fine) {
    Grid<float> coarse((fine.columns() + 1) / 2, (fine.rows() + 1) / 2);
    for (int row = 0; row < coarse.rows(); ++row) {
        const float* upper = &fine(0, 2 * row);
        const float* lower = &fine(0, std::min(2 * row + 1, fine.rows() - 1));
        for (int column = 0; column < coarse.columns(); ++column) {
            const int right = std::min(2 * column + 1, fine.columns() - 1);
            float sum = 0;
            float count = 0;
            for (const float value : {upper[2 * column], upper[right], lower[2 * column], lower[right]}) {
                sum += isHole(value) ? 0 : value;
                count += isHole(value) ? 0.0F : 1.0F;
            }
            coarse(column, row) = count > 0 ? sum / count : NAN;
        }
    }
    return coarse;
}

/// The coarse cell that is second nearest to a fine one, along one axis.
int secondNearest(int fine, int coarseCount) {
    return std::clamp(fine / 2 + (fine % 2 == 0 ? -1 : 1), 0, coarseCount - 1);
}

void relax(Grid<float>& values, const std::vector<Cell>& holes) {
    for (const Cell hole : holes) {
        float sum = 0;
        for (const Cell step : sideSteps)
            sum += values.valueOr(hole + step, values[hole]);
        values[hole] = sum / 4;
    }
}

} // namespace

void fillHoles(Grid<float>& values, int smoothing) {
    if (values.size() <= 1 || std::ranges::none_of(values, isHole))
        return;
    Grid<float> coarse = halved(values);
    fillHoles(coarse, smoothing);
    std::vector<Cell> holes;
    for (int row = 0; row < values.rows(); ++row) {
        const float* near = &coarse(0, row / 2);
        const float* far = &coarse(0, secondNearest(row, coarse.rows()));
        for (int column = 0; column < values.columns(); ++column) {
            if (!isHole(values(column, row)))
                continue;
            const int beside = secondNearest(column, coarse.columns());
            values(column, row) = (9 * near[column / 2] + 3 * (near[beside] + far[column / 2]) + far[beside]) / 16;
            if (smoothing > 0)
                holes.push_back({column, row});
        }
    }
    for (int pass = 0; pass < smoothing; ++pass)
        relax(values, holes);
}

} // namespace greensward
