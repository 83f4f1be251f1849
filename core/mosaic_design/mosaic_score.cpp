#include "core/entropy/entropy.h"
#include "core/metrics/nearest_neighbour.h"
#include "core/metrics/patch_metrics.h"
#include "core/mosaic/attainable.h"
#include "core/mosaic/class_score.h"
#include "core/mosaic_design/mosaic_design.h"
#include "core/structure/indices.h"

#include <algorithm>

namespace greensward {
namespace {

void scoreEntropy(const EntropyBrief& brief, const ClassMap& map, Score& score) {
    const auto add = [&](const char* key, const char* label, const std::optional<Target>& wanted, auto widen,
                         double value) {
        if (wanted)
            score.targets.push_back({key, label, "", *wanted, value, widen(*wanted).contains(value)});
        score.figures.push_back({key, label, "", value});
    };
    add("entropy.S", "Entropy (S)", brief.entropy, entropyRange, configurationEntropy(map.cells));
    add("entropy.TED", "Edge density (TED)", brief.edgeDensity, edgeDensityRange, totalEdgeDensity(map.cells));
}

std::vector<ClassPatches> patchesByClass(const Patches& patches, const ClassMap& map, const Frame& frame) {
    std::vector<PatchRow> onEllipsoid;
    if (frame.geographic)
        onEllipsoid = measureOutlines(map.cells, patches, GroundScale(frame, map.cells.columns(), map.cells.rows()));
    std::vector<ClassPatches> found(map.classes.size());
    for (std::size_t index = 0; index < patches.list.size(); ++index) {
        const Patch& patch = patches.list[index];
        found[patch.classIndex].add(patch, frame.geographic ? onEllipsoid[index].values[PatchMetric::Si]
                                                            : shapeIndex(patch, frame.cellMetres));
    }
    return found;
}

/// Each patch draws its own gap from a range, so only the range's lower end can be seen in the map.
ScoreLine gapLine(Target wanted, const Patches& patches, const ClassMap& map) {
    const std::optional<int> steps = leastSeparation(patches, map.cells.rows(), map.neighbours);
    return {"growth.gap",
            "Narrowest gap",
            "cells",
            wanted,
            steps ? Value(*steps - 1.0) : Value(),
            !steps || *steps - 1 >= wanted.min};
}

} // namespace

Score scoreMosaic(const MosaicBrief& brief, const ClassMap& map, const Frame& frame) {
    Score score;
    const Method method = methodOf(brief);
    if (method == Method::Entropy) {
        scoreEntropy(brief.entropy, map, score);
        return score;
    }
    const Patches patches = findPatches(map.cells, map.neighbours);
    const std::int64_t cells = std::ssize(map.cells) - std::count(map.cells.begin(), map.cells.end(), noDataClass);
    const auto missed = scoreClasses(Kind::Mosaic, brief.classes, patchesByClass(patches, map, frame), cells, score);

    std::int64_t bare = cells;
    for (const Patch& patch : patches.list)
        bare -= patch.cells;
    const double bareShare = 100 * static_cast<double>(bare) / static_cast<double>(std::max<std::int64_t>(cells, 1));
    if (brief.nonFocalPland)
        score.targets.push_back({"NON_FOCAL_PLAND", "Background share", "%", *brief.nonFocalPland, bareShare,
                                 meetsNonFocal(*brief.nonFocalPland, bare, cells)});
    score.figures.push_back({"NON_FOCAL_PLAND", "Background share", "%", bareShare});
    if (const auto& gap = brief.growth.gap.stated(); gap && method == Method::Growth)
        score.targets.push_back(gapLine(*gap, patches, map));

    if (method == Method::Graph && !*brief.refine && !score.met())
        score.notes.emplace_back(
            "The method as published only comes near its targets. Turn on \"refine\" to make them exact.");
    else if (method == Method::Graph)
        for (const std::size_t index : missed)
            score.notes.push_back(explainMiss(brief.classes, index, cells));
    return score;
}

} // namespace greensward
