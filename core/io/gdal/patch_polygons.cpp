#include "core/io/patch_polygons.h"

#include "core/io/gdal/session.h"

#include <algorithm>
#include <gdal_alg.h>
#include <gdal_priv.h>
#include <ogrsf_frmts.h>

namespace greensward {
namespace {

Polygon polygonOf(const OGRPolygon& source) {
    Polygon polygon;
    for (const OGRLinearRing* sourceRing : source) {
        const bool outer = polygon.outer.empty();
        Ring& ring = outer ? polygon.outer : polygon.holes.emplace_back();
        for (int i = 1; i < sourceRing->getNumPoints(); ++i)
            ring.emplace_back(sourceRing->getX(i), sourceRing->getY(i));
        if ((signedArea(ring) > 0) != outer)
            std::ranges::reverse(ring);
    }
    return polygon;
}

} // namespace

std::vector<PatchPolygon> patchPolygons(const ClassMap& map, const Frame& frame) {
    using namespace gdal;
    const Session session;
    const int columns = map.cells.columns();
    const int rows = map.cells.rows();
    const Dataset raster(driverNamed("MEM").Create("", columns, rows, 1, GDT_Int16, nullptr));
    const Dataset vectors(driverNamed("Memory").Create("", 0, 0, 0, GDT_Unknown, nullptr));
    session.check(raster && vectors, "outlining patches");
    const Point cell = frame.extent() / Point(columns, rows);
    std::array<double, 6> transform{0, cell.x, 0, frame.extent().y, 0, -cell.y};
    raster->SetGeoTransform(transform.data());
    GDALRasterBand* band = raster->GetRasterBand(1);
    OGRLayer* layer = vectors->CreateLayer("patches");
    OGRFieldDefn field("class", OFTInteger);
    session.check(layer != nullptr && layer->CreateField(&field) == OGRERR_NONE &&
                      band->RasterIO(GF_Write, 0, 0, columns, rows, const_cast<std::int16_t*>(map.cells.data()),
                                     columns, rows, GDT_Int16, 0, 0) == CE_None &&
                      GDALPolygonize(band, nullptr, layer, 0, nullptr, nullptr, nullptr) == CE_None,
                  "outlining patches");
    std::vector<PatchPolygon> outlines;
    for (const auto& feature : *layer)
        if (const int index = feature->GetFieldAsInteger(0); index >= 0)
            outlines.push_back({static_cast<std::size_t>(index), polygonOf(*feature->GetGeometryRef()->toPolygon())});
    return outlines;
}

} // namespace greensward
