#pragma once

#include "core/brief/mosaic_brief.h"
#include "core/metrics/patches.h"

#include <algorithm>

// What the three methods share in handing over a map.

namespace greensward {

struct MadeMap {
    ClassMap map;
    /// Why a target could not be reached, in sentences for the user.
    std::vector<std::string> notes;
};

/// The names and colours that a map of these classes has.
std::vector<MapClass> mapClassesOf(std::span<const ClassBrief> classes);

/// The class of each cell. The labels index `patches`, each of which has a `classIndex`.
template <class Patches>
Grid<std::int16_t> classCellsOf(const Labels& labels, const Patches& patches) {
    static_assert(outsideLabel + 1 == noPatch && noPatch + 1 == 0);
    std::vector<std::int16_t> classOf{noDataClass, backgroundClass};
    for (const auto& patch : patches)
        classOf.push_back(static_cast<std::int16_t>(patch.classIndex));
    Grid<std::int16_t> cells(labels.columns(), labels.rows());
    std::ranges::transform(labels, cells.begin(), [&](std::int32_t label) { return classOf[label - outsideLabel]; });
    return cells;
}

} // namespace greensward
