#include "core/base/polygon_ops.h"

#include "core/base/error.h"

#include <algorithm>
#include <memory>

#define GEOS_USE_ONLY_R_API
#include <geos_c.h>

namespace greensward {
namespace {

constexpr int segmentsPerQuarterCircle = 6;

/// A GEOS context for one operation; the geometries made in it must die first.
class Geos {
public:
    struct Destroy {
        GEOSContextHandle_t context;
        void operator()(GEOSGeometry* geometry) const { GEOSGeom_destroy_r(context, geometry); }
    };
    using Geometry = std::unique_ptr<GEOSGeometry, Destroy>;

    Geos() : context_(GEOS_init_r()) {
        GEOSContext_setErrorMessageHandler_r(
            context_, [](const char* text, void* target) { *static_cast<std::string*>(target) = text; }, &failure_);
    }
    ~Geos() { GEOS_finish_r(context_); }
    Geos(const Geos&) = delete;
    Geos& operator=(const Geos&) = delete;

    operator GEOSContextHandle_t() const { return context_; }

    Geometry own(GEOSGeometry* geometry) const {
        if (geometry == nullptr)
            throw SystemError("A polygon operation failed: " + failure_);
        return {geometry, {context_}};
    }

    Geometry line(std::span<const Point> points) const {
        return own(GEOSGeom_createLineString_r(context_, sequence(points)));
    }

    Geometry polygon(const Polygon& shape) const {
        Geometry outer = ring(shape.outer);
        std::vector<Geometry> holes;
        for (const Ring& hole : shape.holes)
            holes.push_back(ring(hole));
        std::vector<GEOSGeometry*> given = released(holes);
        return own(GEOSGeom_createPolygon_r(context_, outer.release(), given.data(), count(given.size())));
    }

    Geometry collection(int type, std::vector<Geometry> parts) const {
        std::vector<GEOSGeometry*> given = released(parts);
        return own(GEOSGeom_createCollection_r(context_, type, given.data(), count(given.size())));
    }

    Geometry polygons(std::span<const Polygon> shapes, int type = GEOS_MULTIPOLYGON) const {
        std::vector<Geometry> parts;
        for (const Polygon& shape : shapes)
            parts.push_back(polygon(shape));
        return collection(type, std::move(parts));
    }

    Polyline pointsOf(const GEOSGeometry* curve) const {
        const GEOSCoordSequence* coordinates = GEOSGeom_getCoordSeq_r(context_, curve);
        unsigned size = 0;
        GEOSCoordSeq_getSize_r(context_, coordinates, &size);
        Polyline points(size);
        if (size > 0)
            GEOSCoordSeq_copyToBuffer_r(context_, coordinates, &points.front().x, 0, 0);
        return points;
    }

    /// Takes a result of GEOS, and drops the points and lines in it.
    std::vector<Polygon> polygonsOf(GEOSGeometry* result) const {
        std::vector<Polygon> found;
        collect(own(result).get(), found);
        return found;
    }

private:
    static unsigned count(std::size_t size) { return static_cast<unsigned>(size); }

    static std::vector<GEOSGeometry*> released(std::vector<Geometry>& parts) {
        std::vector<GEOSGeometry*> raw;
        for (Geometry& part : parts)
            raw.push_back(part.release());
        return raw;
    }

    GEOSCoordSequence* sequence(std::span<const Point> points) const {
        if (points.empty())
            return GEOSCoordSeq_create_r(context_, 0, 2);
        return GEOSCoordSeq_copyFromBuffer_r(context_, &points.front().x, count(points.size()), 0, 0);
    }

    Geometry ring(const Ring& points) const {
        return own(GEOSGeom_createLinearRing_r(context_, sequence(closed(points))));
    }

    Ring ringOf(const GEOSGeometry* curve, bool anticlockwise) const {
        Ring points = pointsOf(curve);
        points.pop_back();
        if ((signedArea(points) > 0) != anticlockwise)
            std::reverse(points.begin(), points.end());
        return points;
    }

    void collect(const GEOSGeometry* geometry, std::vector<Polygon>& found) const {
        const int type = GEOSGeomTypeId_r(context_, geometry);
        if (type == GEOS_POLYGON && GEOSisEmpty_r(context_, geometry) == 0) {
            Polygon& shape = found.emplace_back();
            shape.outer = ringOf(GEOSGetExteriorRing_r(context_, geometry), true);
            for (int i = 0; i < GEOSGetNumInteriorRings_r(context_, geometry); ++i)
                shape.holes.push_back(ringOf(GEOSGetInteriorRingN_r(context_, geometry, i), false));
        } else if (type == GEOS_MULTIPOLYGON || type == GEOS_GEOMETRYCOLLECTION) {
            for (int i = 0; i < GEOSGetNumGeometries_r(context_, geometry); ++i)
                collect(GEOSGetGeometryN_r(context_, geometry, i), found);
        }
    }

    GEOSContextHandle_t context_;
    std::string failure_;
};

} // namespace

std::vector<Polygon> unite(std::span<const Polygon> polygons) {
    const Geos geos;
    return geos.polygonsOf(GEOSUnaryUnion_r(geos, geos.polygons(polygons, GEOS_GEOMETRYCOLLECTION).get()));
}

std::vector<Polygon> intersect(std::span<const Polygon> a, std::span<const Polygon> b) {
    const Geos geos;
    return geos.polygonsOf(GEOSIntersection_r(geos, geos.polygons(a).get(), geos.polygons(b).get()));
}

std::vector<Polygon> subtract(std::span<const Polygon> from, std::span<const Polygon> taken) {
    const Geos geos;
    return geos.polygonsOf(GEOSDifference_r(geos, geos.polygons(from).get(), geos.polygons(taken).get()));
}

std::vector<Polygon> buffered(std::span<const Polygon> polygons, double distance) {
    const Geos geos;
    return geos.polygonsOf(GEOSBuffer_r(geos, geos.polygons(polygons).get(), distance, segmentsPerQuarterCircle));
}

std::vector<Polygon> ribbon(std::span<const Point> line, double width, bool roundEnds) {
    if (line.size() < 2)
        return {};
    const Geos geos;
    return geos.polygonsOf(GEOSBufferWithStyle_r(geos, geos.line(line).get(), width / 2, segmentsPerQuarterCircle,
                                                 roundEnds ? GEOSBUF_CAP_ROUND : GEOSBUF_CAP_FLAT, GEOSBUF_JOIN_ROUND,
                                                 1));
}

std::vector<Polygon> facesOf(std::span<const Polyline> lines) {
    const Geos geos;
    std::vector<Geos::Geometry> parts;
    for (const Polyline& line : lines)
        parts.push_back(geos.line(line));
    const Geos::Geometry all = geos.collection(GEOS_MULTILINESTRING, std::move(parts));
    const Geos::Geometry noded = geos.own(GEOSUnaryUnion_r(geos, all.get()));
    const GEOSGeometry* input = noded.get();
    return geos.polygonsOf(GEOSPolygonize_r(geos, &input, 1));
}

bool isValid(const Polygon& polygon) {
    const auto tooShort = [](const Ring& ring) { return ring.size() < 3; };
    if (tooShort(polygon.outer) || std::any_of(polygon.holes.begin(), polygon.holes.end(), tooShort))
        return false;
    const Geos geos;
    return GEOSisValid_r(geos, geos.polygon(polygon).get()) == 1;
}

Point interiorPoint(const Polygon& polygon) {
    const Geos geos;
    const Polyline found = geos.pointsOf(geos.own(GEOSPointOnSurface_r(geos, geos.polygon(polygon).get())).get());
    return found.empty() ? centroidOf(polygon) : found.front();
}

std::vector<std::array<Point, 3>> triangulate(const Polygon& polygon) {
    const Geos geos;
    std::vector<std::array<Point, 3>> triangles;
    for (const Polygon& each :
         geos.polygonsOf(GEOSConstrainedDelaunayTriangulation_r(geos, geos.polygon(polygon).get())))
        triangles.push_back({each.outer[0], each.outer[1], each.outer[2]});
    return triangles;
}

Polyline simplified(std::span<const Point> line, double tolerance) {
    if (line.size() < 3)
        return {line.begin(), line.end()};
    const Geos geos;
    return geos.pointsOf(geos.own(GEOSSimplify_r(geos, geos.line(line).get(), tolerance)).get());
}

} // namespace greensward
