#include "tests/core/io/gis_files.h"

#include <gdal_priv.h>
#include <map>
#include <ogrsf_frmts.h>

namespace greensward::testing_files {
namespace {

GDALDriver& driverNamed(const std::string& name) {
    GDALAllRegister();
    return *GetGDALDriverManager()->GetDriverByName(name.c_str());
}

OGRSpatialReference referenceOf(const char* crs) {
    OGRSpatialReference reference;
    if (*crs != '\0')
        reference.SetFromUserInput(crs);
    reference.SetAxisMappingStrategy(OAMS_TRADITIONAL_GIS_ORDER);
    return reference;
}

} // namespace

std::string writeRaster(const std::filesystem::path& file, const TestRaster& raster) {
    const GDALDatasetUniquePtr memory(
        driverNamed("MEM").Create("", raster.columns, raster.rows, 1, GDALGetDataTypeByName(raster.type), nullptr));
    std::vector<double> values;
    for (int row = 0; row < raster.rows; ++row)
        for (int column = 0; column < raster.columns; ++column)
            values.push_back(raster.value(column, row));
    GDALRasterBand& band = *memory->GetRasterBand(1);
    EXPECT_EQ(band.RasterIO(GF_Write, 0, 0, raster.columns, raster.rows, values.data(), raster.columns, raster.rows,
                            GDT_Float64, 0, 0),
              CE_None);
    if (auto transform = raster.transform)
        memory->SetGeoTransform(transform->data());
    if (const OGRSpatialReference reference = referenceOf(raster.crs); !reference.IsEmpty())
        memory->SetSpatialRef(&reference);
    if (raster.noData)
        band.SetNoDataValue(*raster.noData);
    GDALColorTable table;
    for (const auto& [red, green, blue] : raster.palette) {
        const GDALColorEntry entry{red, green, blue, 255};
        table.SetColorEntry(table.GetColorEntryCount(), &entry);
    }
    if (!raster.palette.empty())
        band.SetColorTable(&table);
    GDALClose(driverNamed(raster.driver).CreateCopy(file.c_str(), memory.get(), FALSE, nullptr, nullptr, nullptr));
    return file;
}

std::string writeVector(const std::filesystem::path& file, const std::vector<std::string>& geometries,
                        const char* crs) {
    const std::map<std::string, std::string> drivers{
        {".geojson", "GeoJSON"}, {".gpkg", "GPKG"}, {".shp", "ESRI Shapefile"}, {".kml", "KML"}, {".dxf", "DXF"}};
    const GDALDatasetUniquePtr dataset(
        driverNamed(drivers.at(file.extension())).Create(file.c_str(), 0, 0, 0, GDT_Unknown, nullptr));
    OGRSpatialReference reference = referenceOf(crs);
    OGRLayer* layer = dataset->CreateLayer("outline", reference.IsEmpty() ? nullptr : &reference);
    for (const std::string& wkt : geometries) {
        OGRGeometry* geometry = nullptr;
        EXPECT_EQ(OGRGeometryFactory::createFromWkt(wkt.c_str(), nullptr, &geometry), OGRERR_NONE) << wkt;
        OGRFeature feature(layer->GetLayerDefn());
        feature.SetGeometryDirectly(geometry);
        EXPECT_EQ(layer->CreateFeature(&feature), OGRERR_NONE);
    }
    return file;
}

std::string refusalOf(const std::function<void()>& work) {
    try {
        work();
    } catch (const InputError& error) {
        return error.what();
    }
    ADD_FAILURE() << "Nothing was refused";
    return {};
}

} // namespace greensward::testing_files
