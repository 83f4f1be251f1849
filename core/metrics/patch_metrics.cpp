#include "core/metrics/patch_metrics.h"

namespace greensward {
namespace {

/// The cells of a run whose neighbour in another row is of another class, or off the map.
int openSides(const Grid<std::int16_t>& cells, const Run& run, int row) {
    if (row < 0 || row >= cells.rows())
        return run.end - run.first;
    const std::int16_t own = cells(run.first, run.row);
    const std::int16_t* values = &cells(0, row);
    int open = 0;
    for (int column = run.first; column < run.end; ++column)
        open += static_cast<int>(values[column] != own);
    return open;
}

Grid<std::int16_t> coreCells(const Grid<std::int16_t>& cells) {
    Grid<std::int16_t> cores(cells.columns(), cells.rows(), noDataClass);
    for (int row = 1; row + 1 < cells.rows(); ++row) {
        const std::int16_t* north = &cells(0, row - 1);
        const std::int16_t* here = &cells(0, row);
        const std::int16_t* south = &cells(0, row + 1);
        std::int16_t* core = &cores(0, row);
        for (int column = 1; column + 1 < cells.columns(); ++column) {
            const std::int16_t own = here[column];
            const int differences =
                (north[column] ^ own) | (south[column] ^ own) | (here[column - 1] ^ own) | (here[column + 1] ^ own);
            core[column] = differences == 0 ? own : noDataClass;
        }
    }
    return cores;
}

} // namespace

std::vector<PatchRow> measureOutlines(const Grid<std::int16_t>& cells, const Patches& patches,
                                      const GroundScale& scale) {
    using enum PatchMetric;
    std::vector<PatchRow> rows(patches.list.size());
    for (const Run& run : patches.runs) {
        auto& values = rows[run.patch].values;
        values[Area] += (run.end - run.first) * scale.area(run.row);
        values[Perim] += 2 * scale.height(run.row) + openSides(cells, run, run.row - 1) * scale.northWidth(run.row) +
                         openSides(cells, run, run.row + 1) * scale.northWidth(run.row + 1);
    }
    for (std::size_t index = 0; index < rows.size(); ++index) {
        const Patch& patch = patches.list[index];
        rows[index].classIndex = patch.classIndex;
        rows[index].cells = patch.cells;
        auto& values = rows[index].values;
        const double squareMetres = values[Area];
        const double logArea = std::log(squareMetres);
        values[Area] = squareMetres / squareMetresPerHectare;
        values[Para] = values[Perim] / values[Area];
        values[Shape] =
            (patch.eastWestSides + patch.northSouthSides) / static_cast<double>(leastPerimeter(patch.cells));
        // The formula is 0/0 for one square metre, and 1 for any other square.
        values[Frac] = std::abs(logArea) < 1e-9 ? 1 : 2 * std::log(values[Perim] / 4) / logArea;
        values[Si] = shapeIndex(values[Perim], squareMetres);
    }
    return rows;
}

void measureCores(const ClassMap& map, const Patches& patches, const GroundScale& scale, std::vector<PatchRow>& rows) {
    const Patches cores = findPatches(coreCells(map.cells), map.neighbours, Background::Labelled);
    auto holder = patches.runs.begin();
    int coresSeen = 0;
    for (const Run& run : cores.runs) {
        while (holder->row < run.row || holder->end <= run.first)
            ++holder;
        auto& values = rows[holder->patch].values;
        values[PatchMetric::Core] += (run.end - run.first) * scale.area(run.row) / squareMetresPerHectare;
        if (run.patch == coresSeen) {
            ++coresSeen;
            ++values[PatchMetric::Ncore];
        }
    }
}

} // namespace greensward
