#include "core/metrics/patches.h"

#include <algorithm>

namespace greensward {
namespace {

/// Runs whose `patch` is, while the scan lasts, an earlier run of the same patch.
struct RunForest {
    std::vector<Run> runs;
    std::vector<std::int16_t> classes;
    /// The cells of each run that have one of their own class to the north.
    std::vector<std::int32_t> covered;

    int rootOf(int run) {
        while (runs[run].patch != run)
            run = runs[run].patch = runs[runs[run].patch].patch;
        return run;
    }

    void join(int a, int b) {
        a = rootOf(a);
        b = rootOf(b);
        runs[std::max(a, b)].patch = std::min(a, b);
    }

    void addRow(const std::int16_t* values, int columns, int row, std::int16_t lowestClass) {
        for (int first = 0, end = 0; first < columns; first = end) {
            const std::int16_t value = values[first];
            while (end < columns && values[end] == value)
                ++end;
            if (value < lowestClass)
                continue;
            runs.push_back({row, first, end, static_cast<int>(runs.size())});
            classes.push_back(value);
            covered.push_back(0);
        }
    }

    /// Joins the runs from `start` on to those of the row before, which begin at `above`.
    void joinRows(int above, int start, int reach) {
        for (int run = start; run < static_cast<int>(runs.size()); ++run) {
            const int first = runs[run].first;
            const int end = runs[run].end;
            while (above < start && runs[above].end + reach <= first)
                ++above;
            for (int other = above; other < start && runs[other].first < end + reach; ++other) {
                if (classes[other] != classes[run])
                    continue;
                covered[run] += std::min(end, runs[other].end) - std::max(first, runs[other].first);
                join(run, other);
            }
        }
    }
};

} // namespace

Patches findPatches(const Grid<std::int16_t>& cells, Neighbours rule, Background background) {
    RunForest forest;
    const std::int16_t lowestClass = background == Background::Labelled ? backgroundClass : std::int16_t{0};
    for (int row = 0, above = 0; row < cells.rows(); ++row) {
        const int start = static_cast<int>(forest.runs.size());
        forest.addRow(cells.data() + cells.indexOf({0, row}), cells.columns(), row, lowestClass);
        forest.joinRows(above, start, rule == Neighbours::Eight ? 1 : 0);
        above = start;
    }

    Patches found{.runs = std::move(forest.runs)};
    for (std::size_t index = 0; index < found.runs.size(); ++index) {
        Run& run = found.runs[index];
        if (run.patch == static_cast<int>(index)) {
            run.patch = static_cast<int>(found.list.size());
            found.list.push_back({.classIndex = forest.classes[index]});
        } else {
            run.patch = found.runs[run.patch].patch;
        }
        Patch& patch = found.list[run.patch];
        patch.cells += run.end - run.first;
        patch.eastWestSides += 2 * (run.end - run.first - forest.covered[index]);
        patch.northSouthSides += 2;
    }
    return found;
}

Labels labelsOf(const Patches& patches, const Grid<std::int16_t>& cells) {
    Labels labels(cells.columns(), cells.rows());
    std::transform(cells.begin(), cells.end(), labels.begin(),
                   [](std::int16_t value) { return value == noDataClass ? outsideLabel : noPatch; });
    for (const Run& run : patches.runs)
        std::fill_n(&labels(run.first, run.row), run.end - run.first, run.patch);
    return labels;
}

std::int64_t leastPerimeter(std::int64_t cells) {
    const auto side = static_cast<std::int64_t>(std::sqrt(static_cast<double>(cells)));
    if (cells == side * side)
        return 4 * side;
    return cells <= side * (side + 1) ? 4 * side + 2 : 4 * side + 4;
}

} // namespace greensward
