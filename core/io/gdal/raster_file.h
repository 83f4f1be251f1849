#pragma once

#include "core/design/site.h"
#include "core/io/gdal/crs.h"
#include "core/io/gdal/local_files.h"

#include <array>

namespace greensward::gdal {

/// A rectangle of a raster's cells, counted in the file's own order.
struct Window {
    int column = 0;
    int row = 0;
    int columns = 0;
    int rows = 0;
};

/// An open raster, to be used inside `readConfined`. Failures throw `InputError`.
class RasterFile {
public:
    RasterFile(const std::filesystem::path& file, std::string_view role);
    /// Heights that a design has kept, standing in for the file that they came from.
    RasterFile(const Grid<float>& samples, const Frame& frame, std::string description);

    /// Such as "The DEM ground.tif", to begin a message with.
    const std::string& description() const { return description_; }
    GDALDataset& dataset() const { return *dataset_; }
    int columns() const;
    int rows() const;
    bool georeferenced() const { return georeferenced_; }
    Crs crs() const;
    /// Refuses a raster of more cells than `limit`.
    void requireAtMost(std::int64_t limit) const;

    /// Its cells as a north-up grid. Without georeferencing they are 1 m wide and start at (0, 0); a rotated raster
    /// keeps its cell size and loses its place.
    Frame frame() const;
    bool rotated() const { return transform_[2] != 0 || transform_[4] != 0; }
    Point toWorld(Point cells) const;
    Point toCells(Point world) const;

    /// Whether its first three bands are the red, green and blue of a picture.
    bool isPicture() const;
    /// Calls `take(row, values)` for each row of `frame()`, in any order. NoData is NaN, and a picture's values are
    /// 0xRRGGBB when `colours` is set.
    void forEachRow(bool colours, const std::function<void(int, std::span<const double>)>& take) const;
    /// The first band over `window`, thinned to `columns` × `rows`. NoData is NaN.
    Grid<float> read(Window window, int columns, int rows) const;

private:
    template <class T>
    void readBand(int band, Window window, Grid<T>& into) const;
    template <class T>
    void markNoData(Window window, Grid<T>& values) const;

    std::string description_;
    Dataset dataset_;
    std::array<double, 6> transform_{0, 1, 0, 0, 0, 1};
    bool georeferenced_ = false;
};

/// GDAL's six numbers for a raster of this size that covers the frame.
std::array<double, 6> geoTransformOf(const Frame& frame, int columns, int rows);

} // namespace greensward::gdal
