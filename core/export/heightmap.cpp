#include "core/export/heightmap.h"

#include "core/base/parallel.h"
#include "core/brief/value_text.h"
#include "core/export/rasters.h"
#include "core/io/files.h"
#include "core/io/images.h"

#include <algorithm>
#include <fmt/core.h>

namespace greensward {
namespace {

constexpr double centimetresPerMetre = 100;
/// The height that Unreal's 65,536 levels span, in centimetres, at a Z scale of 1.
constexpr double unrealHeightSpan = 512;
/// Engines refuse a terrain of no height.
constexpr double leastRangeMetres = 0.01;

enum class FirstRow : std::uint8_t { South, North };

bool isAmong(std::span<const int> sides, int side) {
    return std::ranges::find(sides, side) != sides.end();
}

std::string sidesText(std::span<const int> sides) {
    std::vector<std::string> words;
    for (const int side : sides)
        words.push_back(std::to_string(side));
    return listText(words, "or");
}

Grid<std::uint16_t> samplesOf(const Relief& relief, int side, FirstRow first) {
    Grid<std::uint16_t> grey(side, side);
    const Point step = relief.ground.extent / (side - 1.0);
    parallelFor(side, [&](std::size_t index) {
        const int row = static_cast<int>(index);
        const int fromSouth = first == FirstRow::South ? row : side - 1 - row;
        for (int column = 0; column < side; ++column)
            grey(column, row) = greyOf(relief.ground.at(Point(column, fromSouth) * step), relief);
    });
    return grey;
}

double rangeOf(const Relief& relief) {
    return std::max(relief.high - relief.low, leastRangeMetres);
}

std::string commonNotes(const Design& design, int side, FirstRow first) {
    const Relief& relief = *design.relief;
    const Frame& frame = design.frame();
    std::string notes =
        fmt::format("Heightmap scale values. {}.\n\n"
                    "Samples: {} x {}, unsigned 16-bit, {} row first, west to east\n"
                    "Site: {:.3f} m west to east, {:.3f} m south to north\n"
                    "Heights: {:.3f} m at value 0, {:.3f} m at value 65535\n"
                    "South-west corner: {}, {}\n",
                    ownFileMark, side, side, first == FirstRow::South ? "south" : "north", frame.extent().x,
                    frame.extent().y, relief.low, relief.high, frame.origin.x, frame.origin.y);
    if (relief.waterLevel > relief.low)
        notes += fmt::format("Water level: {:.3f} m\n", relief.waterLevel);
    return notes;
}

std::string unityNotes(const Design& design, int side) {
    const Point extent = design.frame().extent();
    return commonNotes(design, side, FirstRow::South) +
           fmt::format("\nUnity: Terrain Settings > Import Raw\n"
                       "Depth: Bit 16\nResolution: {}\nByte Order: Windows (little-endian)\nFlip Vertically: off\n"
                       "Terrain Size X (width): {:.3f}\nTerrain Size Y (height): {:.3f}\n"
                       "Terrain Size Z (length): {:.3f}\nPosition Y: {:.3f}\n",
                       side, extent.x, rangeOf(*design.relief), extent.y, design.relief->low);
}

std::string unrealNotes(const Design& design, int side) {
    const Point quad = design.frame().extent() * centimetresPerMetre / (side - 1.0);
    const double range = rangeOf(*design.relief) * centimetresPerMetre;
    return commonNotes(design, side, FirstRow::North) +
           fmt::format("\nUnreal: Landscape > Import from File (X runs east and Y south)\n"
                       "Resolution: {} x {}\nScale X: {:.4f}\nScale Y: {:.4f}\nScale Z: {:.4f}\nLocation Z: {:.2f}\n",
                       side, side, quad.x, quad.y, range / unrealHeightSpan,
                       design.relief->low * centimetresPerMetre + range / 2);
}

} // namespace

Exported rawHeightmap(const Design& design, int side) {
    side = side != 0 ? side : usualUnitySide;
    const bool unity = isAmong(unitySides, side);
    if (!unity && !isAmong(unrealSides, side))
        throw InputError(fmt::format("A heightmap's size cannot be {}. Unity takes {}; Unreal takes {}.", side,
                                     sidesText(unitySides), sidesText(unrealSides)));
    Exported exported{
        .companions = {{heightmapNotesSuffix, unity ? unityNotes(design, side) : unrealNotes(design, side)}}};
    for (const unsigned grey : samplesOf(*design.relief, side, unity ? FirstRow::South : FirstRow::North))
        exported.bytes += {static_cast<char>(grey & 0xFFU), static_cast<char>(grey >> 8U)};
    return exported;
}

Exported unrealHeightmap(const Design& design, int side) {
    side = side != 0 ? side : usualUnrealSide;
    if (!isAmong(unrealSides, side))
        throw InputError(
            fmt::format("A heightmap's size cannot be {}. Unreal takes {}.", side, sidesText(unrealSides)));
    return {pngBytes(samplesOf(*design.relief, side, FirstRow::North)),
            {{heightmapNotesSuffix, unrealNotes(design, side)}}};
}

} // namespace greensward
