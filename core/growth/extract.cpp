#include "core/growth/extract.h"

#include "core/base/error.h"
#include "core/base/limits.h"
#include "core/metrics/patches.h"

#include <algorithm>
#include <fmt/core.h>
#include <numeric>

namespace greensward {
namespace {

constexpr std::size_t codesToList = 20;

std::string listOfCodes(const ClassMap& map) {
    std::string list;
    for (std::size_t i = 0; i < std::min(map.classes.size(), codesToList); ++i)
        list += fmt::format("{}{}", i > 0 ? ", " : "", map.classes[i].code);
    return list.empty() ? "none" : map.classes.size() > codesToList ? list + " and more" : list;
}

/// The places in `map.classes` of the classes with these codes.
std::vector<std::size_t> chosenClasses(const ClassMap& map, std::span<const std::int64_t> codes) {
    std::vector<std::size_t> chosen(codes.empty() ? map.classes.size() : 0);
    std::iota(chosen.begin(), chosen.end(), 0);
    for (const std::int64_t code : codes) {
        const auto place =
            static_cast<std::size_t>(std::ranges::find(map.classes, code, &MapClass::code) - map.classes.begin());
        if (place == map.classes.size())
            throw InputError(fmt::format("The raster has no class {}. Its classes are: {}.", code, listOfCodes(map)));
        if (std::ranges::count(chosen, place) > 0)
            throw InputError(fmt::format("Class {} is named twice.", code));
        chosen.push_back(place);
    }
    if (chosen.empty())
        throw InputError("The raster has no class to extract.");
    if (std::ssize(chosen) > limits::mosaicClasses)
        throw InputError(fmt::format("A mosaic has at most {} classes, not {}.", limits::mosaicClasses, chosen.size()));
    return chosen;
}

} // namespace

MosaicBrief extractBrief(const ClassMap& map, std::span<const std::int64_t> codes, const std::string& maskFile) {
    const std::vector<std::size_t> chosen = chosenClasses(map, codes);
    std::vector<std::vector<std::int64_t>> areas(map.classes.size());
    for (const Patch& patch : findPatches(map.cells, map.neighbours).list)
        areas[patch.classIndex].push_back(patch.cells);

    MosaicBrief brief{.method = Method::Growth};
    brief.neighbours = map.neighbours;
    brief.site.mask = maskFile;
    if (maskFile.empty()) {
        brief.site.columns = map.cells.columns();
        brief.site.rows = map.cells.rows();
    }
    for (const std::size_t place : chosen) {
        std::ranges::sort(areas[place]);
        brief.classes.push_back(
            {.name = map.classes[place].name, .colour = map.classes[place].colour, .areas = std::move(areas[place])});
    }
    return brief;
}

} // namespace greensward
