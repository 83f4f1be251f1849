#pragma once

#include <cstdint>
#include <gdal.h>
#include <type_traits>

namespace greensward::gdal {

/// Rasters are read and written in strips of about this size.
inline constexpr int cellsPerStrip = 1 << 16;

template <class T>
inline constexpr GDALDataType typeOf = std::is_same_v<T, double>         ? GDT_Float64
                                       : std::is_same_v<T, float>        ? GDT_Float32
                                       : std::is_same_v<T, std::int16_t> ? GDT_Int16
                                                                         : GDT_Byte;

} // namespace greensward::gdal
