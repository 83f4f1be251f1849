#pragma once

#include "core/io/gdal/raster_file.h"

namespace greensward::gdal {

/// What a raster has at a sample.
enum class Cover : std::uint8_t { Outside, Hole, Data };

/// A raster's values over a frame, with its holes filled and its edge carried outward.
struct Surface {
    Grid<float> values;
    Grid<Cover> cover;
};

/// How a raster is laid over a frame.
enum class Fit : std::uint8_t { ByPlace, Stretched };

/// Heights are turned into metres by the band's scale, offset and unit, and lose the terraces of whole numbers.
enum class Quantity : std::uint8_t { Plain, Heights };

/// Resamples the first band to `columns` × `rows` samples over the frame, bicubically. It reads only the part of the
/// file that is needed. Where no sample has data, `values` means nothing.
Surface sampleSurface(const RasterFile& raster, const Frame& frame, int columns, int rows, Fit fit, Quantity quantity);

} // namespace greensward::gdal
