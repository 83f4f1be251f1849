#include "core/io/vector_layers.h"

#include "core/io/files.h"
#include "core/io/gdal/crs.h"
#include "core/io/gdal/session.h"

#include <gdal_priv.h>
#include <ogrsf_frmts.h>

namespace greensward {
namespace {

using namespace gdal;

void setPoints(OGRSimpleCurve& curve, const Polyline& line, const Frame& frame) {
    for (const Point local : line) {
        const Point world = frame.toWorld(local);
        curve.addPoint(world.x, world.y);
    }
}

void setGeometry(OGRFeature& feature, Point point, const Frame& frame) {
    const Point world = frame.toWorld(point);
    const OGRPoint geometry(world.x, world.y);
    feature.SetGeometry(&geometry);
}

void setGeometry(OGRFeature& feature, const Polyline& line, const Frame& frame) {
    OGRLineString geometry;
    setPoints(geometry, line, frame);
    feature.SetGeometry(&geometry);
}

void setGeometry(OGRFeature& feature, const Polygon& polygon, const Frame& frame) {
    OGRPolygon geometry;
    for (std::size_t i = 0; i <= polygon.holes.size(); ++i) {
        OGRLinearRing ring;
        setPoints(ring, closed(i == 0 ? polygon.outer : polygon.holes[i - 1]), frame);
        geometry.addRing(&ring);
    }
    feature.SetGeometry(&geometry);
}

void setValues(OGRFeature& written, const Feature& feature) {
    for (int i = 0; i < std::ssize(feature.values); ++i) {
        if (const auto* text = std::get_if<std::string>(&feature.values[i]))
            written.SetField(i, text->c_str());
        else if (const auto* number = std::get_if<double>(&feature.values[i]))
            written.SetField(i, *number);
        else
            written.SetField(i, std::get<bool>(feature.values[i]) ? 1 : 0);
    }
}

void addLayer(GDALDataset& dataset, const VectorLayer& layer, const Frame& frame, OGRSpatialReference& reference,
              const Session& session) {
    constexpr std::array geometryTypes{wkbPoint, wkbLineString, wkbPolygon};
    constexpr std::array fieldTypes{OFTString, OFTReal, OFTInteger};
    CPLStringList options;
    options.SetNameValue("DESCRIPTION", std::string(ownFileMark).c_str());
    OGRLayer* made = dataset.CreateLayer(layer.name.c_str(), &reference,
                                         geometryTypes[static_cast<std::size_t>(layer.shape)], options.List());
    session.check(made != nullptr, "adding a layer");
    for (const Field& field : layer.fields) {
        OGRFieldDefn definition(field.name.c_str(), fieldTypes[static_cast<std::size_t>(field.type)]);
        definition.SetSubType(field.type == FieldType::Flag ? OFSTBoolean : OFSTNone);
        session.check(made->CreateField(&definition) == OGRERR_NONE, "adding a field");
    }
    for (const Feature& feature : layer.features) {
        OGRFeature written(made->GetLayerDefn());
        std::visit([&](const auto& geometry) { setGeometry(written, geometry, frame); }, feature.geometry);
        setValues(written, feature);
        session.check(made->CreateFeature(&written) == OGRERR_NONE, "adding a feature");
    }
}

} // namespace

std::string geoPackageBytes(std::span<const VectorLayer> layers, const Frame& frame) {
    Session session;
    session.set("OGR_CURRENT_DATE", "2000-01-01T00:00:00.000Z");
    const Crs crs = Crs::parse(frame.crs);
    // With no system at all, GDAL would declare the metres to be degrees.
    OGRSpatialReference reference =
        crs.known() ? *crs.get() : OGRSpatialReference(R"(LOCAL_CS["Undefined Cartesian SRS",UNIT["metre",1]])");
    const MemoryFile file("gpkg");
    Dataset dataset(driverNamed("GPKG").Create(file.name(), 0, 0, 0, GDT_Unknown, nullptr));
    session.check(dataset && dataset->StartTransaction() == OGRERR_NONE, "making a GeoPackage");
    for (const VectorLayer& layer : layers)
        addLayer(*dataset, layer, frame, reference, session);
    const bool committed = dataset->CommitTransaction() == OGRERR_NONE;
    dataset.reset();
    session.check(committed, "closing a GeoPackage");
    return file.bytes();
}

} // namespace greensward
