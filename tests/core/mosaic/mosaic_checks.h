#pragma once

#include "core/metrics/patches.h"
#include "core/mosaic_design/mosaic_design.h"

#include <fmt/core.h>

// Briefs from Li 2018, and checks of a map that do not go through its score. The benchmarks' sweeps use them too.

namespace greensward::mosaic_checks {

/// 0 leaves a target unstated.
struct Wanted {
    double cover = 0;
    double patches = 0;
    double msi = 0;
};

inline const std::vector<Wanted> table2{{15.8, 8, 1.51}, {27.6, 7, 1.74}, {26.7, 7, 2.20}, {24.4, 8, 1.56}};
inline const std::vector<Wanted> figure10{{30, 5, 2.5}, {30, 10, 2}, {30, 15, 2}};

inline MosaicBrief briefOf(const std::vector<Wanted>& classes, std::uint64_t seed = 1, int columns = 100,
                           int rows = 100) {
    MosaicBrief brief;
    brief.seed = seed;
    brief.site.columns = columns;
    brief.site.rows = rows;
    for (const Wanted& wanted : classes) {
        ClassBrief& each = brief.classes.emplace_back();
        each.name = fmt::format("class{}", brief.classes.size());
        for (const auto& [index, value] : {std::pair{ClassIndex::Pland, wanted.cover},
                                           {ClassIndex::Np, wanted.patches},
                                           {ClassIndex::Msi, wanted.msi}})
            if (value > 0)
                each.targets[index] = Target::exactly(value);
    }
    return brief;
}

inline Grid<std::int16_t> mapOf(const MosaicBrief& brief) {
    return generateMosaic({.brief = brief}).classes->cells;
}

inline std::vector<Patch> patchesOf(const Grid<std::int16_t>& map, int classIndex, Neighbours rule = Neighbours::Four) {
    std::vector<Patch> patches = findPatches(map, rule).list;
    std::erase_if(patches, [&](const Patch& patch) { return patch.classIndex != classIndex; });
    return patches;
}

inline double msiOf(const std::vector<Patch>& patches, Point cell = Point(1)) {
    double sum = 0;
    for (const Patch& patch : patches)
        sum += shapeIndex(patch, cell);
    return sum / static_cast<double>(patches.size());
}

/// Empty when NP is exact under both rules, the cover within a cell, and MSI within 0.02.
inline std::string missesOf(const Grid<std::int16_t>& map, const std::vector<Wanted>& classes, Point cell = Point(1)) {
    const auto inside = static_cast<double>(std::ssize(map) - std::count(map.begin(), map.end(), noDataClass));
    std::string misses;
    for (int index = 0; index < std::ssize(classes); ++index) {
        const Wanted& wanted = classes[index];
        const std::vector<Patch> patches = patchesOf(map, index);
        const auto cells = static_cast<double>(std::count(map.begin(), map.end(), index));
        if (wanted.cover > 0 && std::abs(cells - wanted.cover * inside / 100) >= 1)
            misses += fmt::format("class {} covers {}%; ", index, 100 * cells / inside);
        for (const Neighbours rule : {Neighbours::Four, Neighbours::Eight})
            if (const std::size_t count = patchesOf(map, index, rule).size();
                wanted.patches > 0 && count != wanted.patches)
                misses += fmt::format("class {} has {} patches; ", index, count);
        if (wanted.msi > 0 && !(std::abs(msiOf(patches, cell) - wanted.msi) <= 0.02))
            misses += fmt::format("class {} has MSI {}; ", index, msiOf(patches, cell));
    }
    return misses;
}

/// The percentage of border cells that have just one neighbour of their class.
inline double tipShareOf(const Grid<std::int16_t>& map) {
    double tips = 0;
    double border = 0;
    for (std::size_t index = 0; index < map.size(); ++index) {
        int like = 0;
        for (const Cell step : sideSteps)
            like += map.valueOr(map.cellAt(index) + step, noDataClass) == map[index];
        border += map[index] >= 0 && like < 4;
        tips += map[index] >= 0 && like == 1;
    }
    return 100 * tips / border;
}

/// The largest share by which a patch's area differs from its class's mean.
inline double areaSpreadOf(const Grid<std::int16_t>& map, int classes) {
    double worst = 0;
    for (int index = 0; index < classes; ++index) {
        const std::vector<Patch> patches = patchesOf(map, index);
        const double mean =
            static_cast<double>(std::count(map.begin(), map.end(), index)) / static_cast<double>(patches.size());
        for (const Patch& patch : patches)
            worst = std::max(worst, std::abs(patch.cells / mean - 1));
    }
    return worst;
}

/// Of the cells that have a class in `after`, the share that had it in `before`.
inline double keptShare(const Grid<std::int16_t>& before, const Grid<std::int16_t>& after) {
    double kept = 0;
    double all = 0;
    for (std::size_t index = 0; index < after.size(); ++index) {
        all += after[index] >= 0;
        kept += after[index] >= 0 && after[index] == before[index];
    }
    return kept / all;
}

} // namespace greensward::mosaic_checks
