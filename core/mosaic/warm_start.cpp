#include "core/mosaic/warm_start.h"

#include <algorithm>

namespace greensward {
namespace {

struct OldPatch {
    int classIndex = -1; ///< In the new brief.
    int piece = 0;
    Point centre{0};
    int heir = noPatch;
};

/// The new index of each of the previous map's classes, or -1.
std::vector<int> matchClasses(const ClassMap& previous, std::span<const ClassBrief> classes) {
    std::vector<int> matches(previous.classes.size(), -1);
    const auto taken = [&](int index) { return std::ranges::count(matches, index) > 0; };
    for (int old = 0; old < std::ssize(matches); ++old)
        for (int index = 0; index < std::ssize(classes) && matches[old] < 0; ++index)
            if (classes[index].name == previous.classes[old].name && !taken(index))
                matches[old] = index;
    for (int old = 0; old < std::min(std::ssize(matches), std::ssize(classes)); ++old)
        if (matches[old] < 0 && !taken(old))
            matches[old] = old;
    return matches;
}

std::vector<OldPatch> describe(const Patches& found, std::span<const int> matches, const Ground& ground) {
    std::vector<OldPatch> old(found.list.size());
    for (const Run& run : found.runs) {
        const Point middle((run.first + run.end) / 2.0, run.row + 0.5);
        OldPatch& patch = old[run.patch];
        patch.classIndex = matches[found.list[run.patch].classIndex];
        patch.piece = std::max(patch.piece, ground.pieceAt(middle));
        patch.centre +=
            middle * static_cast<double>(run.end - run.first) / static_cast<double>(found.list[run.patch].cells);
    }
    return old;
}

/// Pairs off the patches that are still single, nearest first.
void pairNearest(std::vector<OldPatch>& old, std::span<const PlannedPatch> patches, std::vector<std::uint8_t>& paired) {
    constexpr std::size_t mostPairs = 2'000'000;
    std::vector<int> single;
    for (int label = 0; label < std::ssize(patches); ++label)
        if (paired[label] == 0)
            single.push_back(label);
    std::vector<std::tuple<double, int, int>> pairs;
    for (int index = 0; index < std::ssize(old) && pairs.size() < mostPairs; ++index)
        for (std::size_t at = 0; at < single.size() && old[index].heir == noPatch; ++at)
            if (const PlannedPatch& patch = patches[single[at]];
                patch.classIndex == old[index].classIndex && patch.piece == old[index].piece)
                pairs.emplace_back(glm::length(patch.home - old[index].centre), index, single[at]);
    std::ranges::sort(pairs);
    for (const auto& [distance, index, label] : pairs)
        if (old[index].heir == noPatch && paired[label] == 0) {
            old[index].heir = label;
            paired[label] = 1;
        }
}

} // namespace

Labels inheritPatches(const GraphRequest& request, const Ground& ground, std::vector<PlannedPatch>& patches) {
    const ClassMap& previous = *request.previous;
    const Patches found = findPatches(previous.cells, Neighbours::Four);
    std::vector<OldPatch> old = describe(found, matchClasses(previous, request.classes), ground);
    Labels labels = labelsOf(found, previous.cells);

    std::vector<std::uint8_t> paired(patches.size());
    for (int label = 0; label < std::ssize(patches); ++label) {
        const PlannedPatch& patch = patches[label];
        const int index = labels(static_cast<int>(patch.home.x), static_cast<int>(patch.home.y));
        if (index >= 0 && old[index].heir == noPatch && old[index].classIndex == patch.classIndex &&
            old[index].piece == patch.piece) {
            old[index].heir = label;
            paired[label] = 1;
        }
    }
    pairNearest(old, patches, paired);

    for (const OldPatch& patch : old)
        if (patch.heir != noPatch)
            patches[patch.heir].home = patch.centre;
    for (std::int32_t& label : labels)
        label = label >= 0 ? old[label].heir : label;
    return labels;
}

} // namespace greensward
