#pragma once

#include "core/base/rasterise.h"

#include <optional>
#include <string>

namespace greensward {

/// The grid of a design and its place on Earth. All geometry in the core is local: metres from the grid's
/// south-west corner. Only files and read-outs use `toWorld`.
struct Frame {
    int columns = 0;
    int rows = 0;
    Point cellMetres{1};     ///< A cell's width and height on the ground.
    Point origin{0};         ///< The south-west corner, in the units of `crs`.
    Point cellUnits{1};      ///< A cell's width and height in the units of `crs`.
    std::string crs;         ///< Anything that GDAL reads, such as "EPSG:32633" or WKT; empty when unknown.
    bool geographic = false; ///< `crs` is in degrees, so `cellMetres` holds at the centre only.

    Point extent() const { return cellMetres * Point(columns, rows); }
    Sampling cells() const { return {columns, rows, extent()}; }
    Point toWorld(Point local) const { return origin + local * (cellUnits / cellMetres); }

    bool operator==(const Frame&) const = default;
};

/// Heights in metres, sampled at the centres of a north-up raster that covers the whole grid.
struct HeightField {
    Grid<float> samples;
    Point extent{0};

    Sampling sampling() const { return {samples.columns(), samples.rows(), extent}; }
    double at(Point point) const { return interpolate(samples, extent, point); }

    bool operator==(const HeightField&) const = default;
};

/// What a brief's files say, in the design's own frame. A project keeps it, and so needs those files no more.
struct Site {
    Frame frame;
    std::optional<Polygon> boundary;
    /// The existing ground, with its holes filled.
    std::optional<HeightField> dem;
    /// 1 for the grid's cells that `site.mask` leaves inside.
    std::optional<Mask> mask;
    /// `growth.guide` at each of the grid's cells, with its holes filled.
    std::optional<Grid<float>> guide;

    bool operator==(const Site&) const = default;
};

struct SiteBrief;

/// The site of a brief that names no file.
Site plainSite(const SiteBrief& brief);

} // namespace greensward
