#pragma once

#include "core/io/gdal/crs.h"

#include <filesystem>

namespace greensward::gdal {

/// A valid polygon whose coordinates are metres.
struct Boundary {
    Polygon shape;
    Crs crs;
};

/// Reads the one outline of a file, inside `readConfined`. A `stated` system is that of a file which names none, and
/// the one to convert to otherwise. Degrees, feet and distorted metres go to the local UTM zone. Throws `InputError`.
Boundary readBoundary(const std::filesystem::path& file, const Crs& stated);

} // namespace greensward::gdal
