#pragma once

#include "core/base/error.h"
#include "tests/support/files.h"

#include <array>
#include <functional>
#include <gmock/gmock.h>
#include <vector>

namespace greensward::testing_files {

/// A raster for GDAL itself to write, as a GIS tool would.
struct TestRaster {
    int columns = 0;
    int rows = 0;
    /// In the file's own order.
    std::function<double(int column, int row)> value;
    const char* type = "Int16";
    std::optional<std::array<double, 6>> transform = std::array<double, 6>{1000, 10, 0, 2000, 0, -10};
    const char* crs = "";
    std::optional<double> noData;
    const char* driver = "GTiff";
    /// Red, green and blue for each value from 0.
    std::vector<std::array<short, 3>> palette;
};

std::string writeRaster(const std::filesystem::path& file, const TestRaster& raster);

/// Writes one feature for each WKT geometry, in the format that the file's ending names.
std::string writeVector(const std::filesystem::path& file, const std::vector<std::string>& geometries, const char* crs);

/// The message of the `InputError` that `work` throws; a failure of the test when it throws none.
std::string refusalOf(const std::function<void()>& work);

} // namespace greensward::testing_files
