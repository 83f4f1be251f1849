#pragma once

#include "core/base/colour.h"
#include "core/design/site.h"

#include <utility>

// The bytes of raster files. Each covers the whole of its frame, and carries `ownFileMark`.

namespace greensward {

/// What is stored with a raster beside its cells.
struct RasterLabels {
    std::optional<double> noData;
    std::string unit;
    /// For a raster of bytes: the colour of each value from 0.
    std::vector<Colour> palette;
    std::vector<std::pair<std::string, std::string>> metadata;
};

/// A GeoTIFF of `std::uint8_t`, `std::int16_t` or `float`.
template <class T>
std::string geoTiffBytes(const Grid<T>& cells, const Frame& frame, const RasterLabels& labels);

/// 16-bit grey.
std::string pngBytes(const Grid<std::uint16_t>& grey);
/// 8-bit RGB.
std::string pngBytes(const Grid<Colour>& colours);

/// What GDAL and GIS tools look for beside a raster, under its name with this added.
inline constexpr std::string_view sidecarSuffix = ".aux.xml";

/// The sidecar that places a picture of this size in the frame.
std::string placementSidecar(const Frame& frame, int columns, int rows);

/// The sidecar that gives a GIS the name and colour of each value from 0. GeoTIFF has no room for the names.
std::string legendSidecar(const std::vector<std::string>& names, const std::vector<Colour>& colours);

} // namespace greensward
