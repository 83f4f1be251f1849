#include "core/io/images.h"

#include "core/io/files.h"
#include "core/io/gdal/raster_file.h"
#include "core/io/gdal/samples.h"

#include <array>
#include <fmt/core.h>
#include <gdal_priv.h>

namespace greensward {
namespace {

using namespace gdal;

void label(GDALDataset& dataset, const RasterLabels& labels) {
    GDALRasterBand& band = *dataset.GetRasterBand(1);
    dataset.SetMetadataItem("TIFFTAG_SOFTWARE", std::string(ownFileMark).c_str());
    for (const auto& [key, value] : labels.metadata)
        dataset.SetMetadataItem(key.c_str(), value.c_str());
    if (labels.noData)
        band.SetNoDataValue(*labels.noData);
    if (!labels.unit.empty())
        band.SetUnitType(labels.unit.c_str());
    GDALColorTable table;
    for (const Colour colour : labels.palette) {
        const GDALColorEntry entry{colour.red, colour.green, colour.blue, colour.alpha};
        table.SetColorEntry(table.GetColorEntryCount(), &entry);
    }
    if (!labels.palette.empty())
        band.SetColorTable(&table);
}

/// `pixels` holds `bands` values of `type` at the start of every `stride` bytes.
std::string encodePng(const void* pixels, int columns, int rows, int bands, GDALDataType type, int stride) {
    Session session;
    session.set("GDAL_PAM_ENABLED", "NO");
    const Dataset image(driverNamed("MEM").Create("", columns, rows, bands, type, nullptr));
    session.check(image && image->RasterIO(GF_Write, 0, 0, columns, rows, const_cast<void*>(pixels), columns, rows,
                                           type, bands, nullptr, stride, GSpacing{stride} * columns,
                                           GDALGetDataTypeSizeBytes(type)) == CE_None,
                  "making a picture");
    const MemoryFile file("png");
    CPLStringList options;
    options.SetNameValue("ZLEVEL", "3").SetNameValue("COMMENT", std::string(ownFileMark).c_str());
    const bool made =
        Dataset(driverNamed("PNG").CreateCopy(file.name(), image.get(), TRUE, options, nullptr, nullptr)) != nullptr;
    session.check(made, "making a PNG file");
    return file.bytes();
}

std::string xmlText(const std::string& text) {
    const std::unique_ptr<char, decltype(&VSIFree)> escaped(CPLEscapeString(text.c_str(), -1, CPLES_XML), VSIFree);
    return escaped.get();
}

std::string sidecarOf(const std::string& content) {
    return fmt::format("<PAMDataset>\n  <Metadata><MDI key=\"SOFTWARE\">{}</MDI></Metadata>\n{}</PAMDataset>\n",
                       ownFileMark, content);
}

} // namespace

template <class T>
std::string geoTiffBytes(const Grid<T>& cells, const Frame& frame, const RasterLabels& labels) {
    const Session session;
    const MemoryFile file("tif");
    const int columns = cells.columns();
    const int stripRows = std::clamp(cellsPerStrip / columns, 1, cells.rows());
    CPLStringList options;
    options.SetNameValue("COMPRESS", "DEFLATE").SetNameValue("ZLEVEL", "1");
    options.SetNameValue("BLOCKYSIZE", std::to_string(stripRows).c_str());
    options.SetNameValue("PREDICTOR", std::is_same_v<T, float> ? "3" : "1");
    Dataset dataset(driverNamed("GTiff").Create(file.name(), columns, cells.rows(), 1, typeOf<T>, options));
    session.check(dataset != nullptr, "making a GeoTIFF");
    auto transform = geoTransformOf(frame, columns, cells.rows());
    dataset->SetGeoTransform(transform.data());
    if (const Crs crs = Crs::parse(frame.crs); crs.known())
        dataset->SetSpatialRef(crs.get());
    label(*dataset, labels);
    // Strip by strip, past GDAL's cache, whose flushes would let other threads change the order of the bytes.
    Grid<T> strip(columns, stripRows);
    for (int row = 0; row < cells.rows(); row += stripRows) {
        std::copy_n(&cells(0, row), static_cast<std::size_t>(std::min(stripRows, cells.rows() - row)) * columns,
                    strip.data());
        session.check(dataset->GetRasterBand(1)->WriteBlock(0, row / stripRows, strip.data()) == CE_None,
                      "writing a GeoTIFF");
    }
    dataset.reset();
    session.check(true, "closing a GeoTIFF");
    return file.bytes();
}

template std::string geoTiffBytes(const Grid<std::uint8_t>&, const Frame&, const RasterLabels&);
template std::string geoTiffBytes(const Grid<std::int16_t>&, const Frame&, const RasterLabels&);
template std::string geoTiffBytes(const Grid<float>&, const Frame&, const RasterLabels&);

std::string pngBytes(const Grid<std::uint16_t>& grey) {
    return encodePng(grey.data(), grey.columns(), grey.rows(), 1, GDT_UInt16, sizeof(std::uint16_t));
}

std::string pngBytes(const Grid<Colour>& colours) {
    return encodePng(colours.data(), colours.columns(), colours.rows(), 3, GDT_Byte, sizeof(Colour));
}

std::string placementSidecar(const Frame& frame, int columns, int rows) {
    const Session session;
    const auto t = geoTransformOf(frame, columns, rows);
    const std::string crs = Crs::parse(frame.crs).text();
    return sidecarOf((crs.empty() ? "" : fmt::format("  <SRS>{}</SRS>\n", xmlText(crs))) +
                     fmt::format("  <GeoTransform>{}, {}, 0, {}, 0, {}</GeoTransform>\n", t[0], t[1], t[3], t[5]));
}

std::string legendSidecar(const std::vector<std::string>& names, const std::vector<Colour>& colours) {
    std::string band = "  <PAMRasterBand band=\"1\">\n    <CategoryNames>\n";
    for (const std::string& name : names)
        band += fmt::format("      <Category>{}</Category>\n", xmlText(name));
    band += "    </CategoryNames>\n    <ColorInterp>Palette</ColorInterp>\n    <ColorTable>\n";
    for (const Colour colour : colours)
        band += fmt::format("      <Entry c1=\"{}\" c2=\"{}\" c3=\"{}\" c4=\"255\"/>\n", colour.red, colour.green,
                            colour.blue);
    return sidecarOf(band + "    </ColorTable>\n  </PAMRasterBand>\n");
}

} // namespace greensward
