#include "core/io/gdal/raster_file.h"

#include "core/base/error.h"
#include "core/io/gdal/samples.h"

#include <algorithm>
#include <cmath>
#include <fmt/core.h>
#include <gdal_priv.h>

namespace greensward::gdal {
namespace {

constexpr double largestBlockBytes = 1e9;
/// Tools mark NoData with the largest float, often without saying so or with its last digits rounded.
constexpr double largestRealValue = 1e37;

bool isUsable(const std::array<double, 6>& t) {
    const double cellArea = t[1] * t[5] - t[2] * t[4];
    return std::isnormal(cellArea) && std::isfinite(t[0] + t[3]);
}

} // namespace

std::array<double, 6> geoTransformOf(const Frame& frame, int columns, int rows) {
    const Point cell = frame.cellUnits * (Point(frame.columns, frame.rows) / Point(columns, rows));
    return {frame.origin.x, cell.x, 0, frame.origin.y + frame.cellUnits.y * frame.rows, 0, -cell.y};
}

RasterFile::RasterFile(const std::filesystem::path& file, std::string_view role)
    : description_(fmt::format("The {} {}", role, file.string())), dataset_(openRaster(file, role)) {
    std::array<double, 6> stated{};
    georeferenced_ = dataset_->GetGeoTransform(stated.data()) == CE_None && stated != transform_;
    if (georeferenced_ && !isUsable(stated))
        throw InputError(description_ + " is damaged: its cells have no size.");
    if (georeferenced_)
        transform_ = stated;
}

RasterFile::RasterFile(const Grid<float>& samples, const Frame& frame, std::string description)
    : description_(std::move(description)),
      dataset_(driverNamed("MEM").Create("", samples.columns(), samples.rows(), 1, GDT_Float32, nullptr)),
      transform_(geoTransformOf(frame, samples.columns(), samples.rows())), georeferenced_(true) {
    if (!dataset_ ||
        dataset_->GetRasterBand(1)->RasterIO(GF_Write, 0, 0, columns(), rows(), const_cast<float*>(samples.data()),
                                             columns(), rows(), GDT_Float32, 0, 0) != CE_None)
        throw std::bad_alloc();
    dataset_->SetSpatialRef(Crs::parse(frame.crs).get());
}

int RasterFile::columns() const {
    return dataset_->GetRasterXSize();
}

int RasterFile::rows() const {
    return dataset_->GetRasterYSize();
}

Crs RasterFile::crs() const {
    return Crs(georeferenced_ ? dataset_->GetSpatialRef() : nullptr);
}

void RasterFile::requireAtMost(std::int64_t limit) const {
    if (std::int64_t{columns()} * rows() > limit)
        throw InputError(fmt::format("{} has {} × {} cells, past the limit of {} million cells.", description_,
                                     columns(), rows(), limit / 1'000'000));
    GDALRasterBand& band = *dataset_->GetRasterBand(1);
    int width = 0;
    int height = 0;
    band.GetBlockSize(&width, &height);
    if (1.0 * width * height * GDALGetDataTypeSizeBytes(band.GetRasterDataType()) > largestBlockBytes)
        throw InputError(fmt::format("{} claims blocks of {} × {} cells, past the limit of 1 GB a block.", description_,
                                     width, height));
}

Frame RasterFile::frame() const {
    const auto& t = transform_;
    Frame frame{.columns = columns(), .rows = rows()};
    frame.cellUnits = {std::hypot(t[1], t[4]), std::hypot(t[2], t[5])};
    const Point far = toWorld(Point(columns(), rows()));
    const Point centre = (toWorld(Point(0)) + far) / 2.0;
    const Crs system = crs();
    if (system.geographic() && std::abs(centre.y) >= 90)
        throw InputError(description_ + " says that it is in degrees, but lies beyond the poles. Correct its "
                                        "coordinate system.");
    frame.cellMetres = frame.cellUnits * system.metresPerUnit(centre);
    if (rotated()) {
        frame.cellUnits = frame.cellMetres;
        return frame;
    }
    frame.origin = glm::min(toWorld(Point(0)), far);
    frame.crs = system.text();
    frame.geographic = system.geographic();
    return frame;
}

Point RasterFile::toWorld(Point cells) const {
    const auto& t = transform_;
    return {t[0] + cells.x * t[1] + cells.y * t[2], t[3] + cells.x * t[4] + cells.y * t[5]};
}

Point RasterFile::toCells(Point world) const {
    const auto& t = transform_;
    const Point offset = world - Point(t[0], t[3]);
    return Point(offset.x * t[5] - offset.y * t[2], offset.y * t[1] - offset.x * t[4]) / (t[1] * t[5] - t[2] * t[4]);
}

bool RasterFile::isPicture() const {
    return dataset_->GetRasterCount() >= 3 && dataset_->GetRasterBand(1)->GetColorInterpretation() == GCI_RedBand &&
           dataset_->GetRasterBand(1)->GetRasterDataType() == GDT_Byte;
}

/// Band 0 is the mask of band 1.
template <class T>
void RasterFile::readBand(int band, Window window, Grid<T>& into) const {
    GDALRasterBand* source = band == 0 ? dataset_->GetRasterBand(1)->GetMaskBand() : dataset_->GetRasterBand(band);
    CPLErrorReset();
    if (source->RasterIO(GF_Read, window.column, window.row, window.columns, window.rows, into.data(), into.columns(),
                         into.rows(), typeOf<T>, 0, 0) != CE_None)
        throw InputError(fmt::format("{} is damaged{}.", description_, lastCause()));
}

template <class T>
void RasterFile::markNoData(Window window, Grid<T>& values) const {
    constexpr T none = std::numeric_limits<T>::quiet_NaN();
    GDALRasterBand& band = *dataset_->GetRasterBand(1);
    if ((band.GetMaskFlags() & GMF_PER_DATASET) != 0) {
        Mask valid(values.columns(), values.rows());
        readBand(0, window, valid);
        for (std::size_t i = 0; i < values.size(); ++i)
            values[i] = valid[i] != 0 ? values[i] : none;
    }
    int stated = 0;
    double noData = band.GetNoDataValue(&stated);
    if (stated == 0 || isPicture() || std::abs(noData) > largestRealValue)
        noData = std::numeric_limits<double>::quiet_NaN();
    const T marker = band.GetRasterDataType() == GDT_Float32 ? static_cast<float>(noData) : static_cast<T>(noData);
    for (T& value : values)
        value = value == marker || std::abs(value) > largestRealValue ? none : value;
}

void RasterFile::forEachRow(bool colours, const std::function<void(int, std::span<const double>)>& take) const {
    const bool southUp = georeferenced_ && !rotated() && transform_[5] > 0;
    const bool mirrored = !rotated() && transform_[1] < 0;
    const int stripRows = std::max(1, cellsPerStrip / columns());
    const char* pixelType = dataset_->GetRasterBand(1)->GetMetadataItem("PIXELTYPE", "IMAGE_STRUCTURE");
    const bool signedBytes = pixelType != nullptr && EQUAL(pixelType, "SIGNEDBYTE");
    Grid<double> values;
    for (int first = 0; first < rows(); first += stripRows) {
        const Window strip{0, first, columns(), std::min(stripRows, rows() - first)};
        if (values.rows() != strip.rows)
            values = Grid<double>(strip.columns, strip.rows);
        readBand(1, strip, values);
        for (int band = 2; band <= 3 && colours && isPicture(); ++band) {
            Mask channel(strip.columns, strip.rows);
            readBand(band, strip, channel);
            for (std::size_t i = 0; i < values.size(); ++i)
                values[i] = values[i] * 256 + channel[i];
        }
        if (signedBytes)
            std::ranges::for_each(values, [](double& value) { value -= value > 127 ? 256 : 0; });
        markNoData(strip, values);
        for (int row = 0; row < strip.rows; ++row) {
            const std::span line(&values(0, row), static_cast<std::size_t>(columns()));
            if (mirrored)
                std::ranges::reverse(line);
            take(southUp ? rows() - 1 - first - row : first + row, line);
        }
    }
}

Grid<float> RasterFile::read(Window window, int columns, int rows) const {
    Grid<float> values(columns, rows);
    readBand(1, window, values);
    markNoData(window, values);
    return values;
}

} // namespace greensward::gdal
