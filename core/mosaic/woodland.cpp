#include "core/mosaic/woodland.h"

#include "core/mosaic/attainable.h"
#include "core/mosaic/class_score.h"
#include "core/mosaic/graph_method.h"
#include "core/mosaic/habitat.h"

#include <algorithm>
#include <fmt/core.h>

namespace greensward {

ClassMap woodlandSpecies(const Mask& woodland, std::span<const ClassBrief> species, std::uint64_t seed,
                         const Progress& progress, const HeightField* ground) {
    GraphRequest request{.inside = woodland,
                         .classes = {species.begin(), species.end()},
                         .seed = seed,
                         .background = Target::exactly(0),
                         // Half of what the score allows.
                         .coverSlack = shareTolerance / 200};
    if (ground != nullptr)
        request.dislikes = dislikesOf(species, *ground);
    return makeGraphMosaic(request, progress).map;
}

void scoreWoodland(const ClassMap& map, std::span<const ClassBrief> species, Score& score) {
    std::vector<ClassPatches> found(map.classes.size());
    for (const Patch& patch : findPatches(map.cells, map.neighbours).list)
        found[patch.classIndex].add(patch, shapeIndex(patch));
    const std::int64_t cells = std::ssize(map.cells) - std::count(map.cells.begin(), map.cells.end(), noDataClass);
    const std::vector<std::size_t> missed = scoreClasses(Kind::Park, species, found, cells, score);
    if (missed.empty())
        return;

    Grid<std::int16_t> woodland = map.cells;
    std::ranges::replace_if(
        woodland, [](int value) { return value != noDataClass; }, std::int16_t{0});
    const std::size_t woods = findPatches(woodland, Neighbours::Four).list.size();
    if (woods == 0) {
        score.notes.emplace_back("The park has no woodland for its species.");
        return;
    }
    for (const std::size_t index : missed)
        score.notes.push_back(explainMiss(species, index, cells));
    if (woods > 1)
        score.notes.push_back(
            fmt::format("The woodland is in {} separate woods, and no patch can span two of them.", woods));
}

} // namespace greensward
