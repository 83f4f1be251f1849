#include "core/export/rasters.h"

#include "core/io/class_raster.h"
#include "core/io/images.h"
#include "core/scene/ground_texture.h"

#include <algorithm>
#include <cmath>
#include <fmt/core.h>

namespace greensward {
namespace {

constexpr std::uint8_t outsideCode = 255;
constexpr int smallestTextureSide = 16;
constexpr int largestTextureSide = 8192;

template <class Enum>
RasterLabels labelsFor(std::vector<Colour> palette) {
    RasterLabels labels{.palette = std::move(palette)};
    for (const Enum code : allOf<Enum>())
        labels.metadata.emplace_back(fmt::format("CLASS_{}_NAME", static_cast<int>(code)), nameOf(code));
    // The brief counts regions by this rule, so `measure` should too.
    labels.metadata.emplace_back("NEIGHBOURS", "4");
    return labels;
}

template <class Enum>
Grid<std::uint8_t> codesOf(const Grid<Enum>& grid) {
    Grid<std::uint8_t> codes(grid.columns(), grid.rows());
    std::ranges::transform(grid, codes.begin(), [](Enum code) { return static_cast<std::uint8_t>(code); });
    return codes;
}

template <class T>
Companion placementOf(const Grid<T>& cells, const Frame& frame) {
    return {std::string(sidecarSuffix), placementSidecar(frame, cells.columns(), cells.rows())};
}

template <class Pixel>
Exported placedPng(const Grid<Pixel>& pixels, const Frame& frame) {
    const Companion placement = placementOf(pixels, frame);
    return {pngBytes(pixels), {placement}};
}

} // namespace

std::string terrainTiff(const Design& design) {
    return geoTiffBytes(
        codesOf(design.grids->terrain), design.frame(),
        labelsFor<Terrain>({rgb(0xf2f0ea), rgb(0x6fa8c7), rgb(0xa9c47f), rgb(0xdccfb4), rgb(0x9a8a58)}));
}

std::string attributesTiff(const Design& design) {
    Grid<std::uint8_t> codes = codesOf(design.grids->attributes);
    for (std::size_t i = 0; i < codes.size(); ++i)
        if (design.grids->terrain[i] == Terrain::Unused)
            codes[i] = outsideCode;
    RasterLabels labels =
        labelsFor<Attribute>({rgb(0xe6e8cf), rgb(0xc3d48a), rgb(0x8fae68), rgb(0x46754a), rgb(0xb2593f)});
    labels.noData = outsideCode;
    return geoTiffBytes(codes, design.frame(), labels);
}

std::string heightTiff(const Design& design) {
    return geoTiffBytes(design.relief->ground.samples, design.frame(), {.unit = "m"});
}

Exported classesTiff(const Design& design) {
    std::vector<std::string> names;
    std::vector<Colour> colours;
    for (const MapClass& each : design.classes->classes) {
        names.push_back(each.name);
        colours.push_back(each.colour);
    }
    return {classRasterBytes(*design.classes, design.frame()),
            {{std::string(sidecarSuffix), legendSidecar(names, colours)}}};
}

Exported classesAscii(const Design& design) {
    const Frame& frame = design.frame();
    const Point cell = frame.cellUnits;
    std::string text =
        fmt::format("ncols {}\nnrows {}\nxllcorner {}\nyllcorner {}\n{}\nNODATA_value {}\n", frame.columns, frame.rows,
                    frame.origin.x, frame.origin.y,
                    cell.x == cell.y ? fmt::format("cellsize {}", cell.x) : fmt::format("dx {}\ndy {}", cell.x, cell.y),
                    noDataClass);
    int column = 0;
    for (const int value : design.classes->cells) {
        text += std::to_string(value);
        column = (column + 1) % frame.columns;
        text += column == 0 ? '\n' : ' ';
    }
    const Companion placement = placementOf(design.classes->cells, frame);
    return {std::move(text), {placement}};
}

std::uint16_t greyOf(double height, const Relief& relief) {
    const double range = relief.high - relief.low;
    const double share = range > 0 ? std::clamp((height - relief.low) / range, 0.0, 1.0) : 0;
    return static_cast<std::uint16_t>(std::lround(share * std::numeric_limits<std::uint16_t>::max()));
}

Exported heightPng(const Design& design) {
    const Grid<float>& heights = design.relief->ground.samples;
    Grid<std::uint16_t> grey(heights.columns(), heights.rows());
    std::ranges::transform(heights, grey.begin(), [&](float height) { return greyOf(height, *design.relief); });
    return placedPng(grey, design.frame());
}

Exported texturePng(const Design& design, const ExportOptions& options, const Progress& progress) {
    GroundOptions ground{.season = options.season};
    if (options.size != 0 && (options.size < smallestTextureSide || options.size > largestTextureSide))
        throw InputError(fmt::format("A texture's long side is from {} to {} pixels, not {}.", smallestTextureSide,
                                     largestTextureSide, options.size));
    if (options.size != 0)
        ground.longSide = options.size;
    else if (const Relief* relief = design.relief.get())
        ground.longSide = std::clamp(std::max(relief->ground.samples.columns(), relief->ground.samples.rows()),
                                     ground.longSide, largestTextureSide);
    return placedPng(groundTexture(design, ground, progress), design.frame());
}

} // namespace greensward
