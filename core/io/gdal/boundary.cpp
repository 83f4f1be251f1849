#include "core/io/gdal/boundary.h"

#include "core/base/error.h"
#include "core/base/polygon_ops.h"
#include "core/io/files.h"
#include "core/io/gdal/local_files.h"

#include <algorithm>
#include <fmt/core.h>
#include <gdal_priv.h>
#include <ogrsf_frmts.h>
#include <sstream>

namespace greensward::gdal {
namespace {

constexpr std::size_t mostPoints = 1'000'000;
constexpr double smallestSiteMetres = 8;
constexpr double largestSiteMetres = 50'000;
/// Ends that are this close, as a share of the line's length, were meant to meet.
constexpr double closingShare = 1e-6;
constexpr std::size_t dxfHeaderBytes = std::size_t{64} << 10;

/// The rest of a sentence that begins with the file's name.
struct OutlineFault : std::runtime_error {
    using std::runtime_error::runtime_error;
};

/// Everything in a file that could be an outline.
struct Drawing {
    std::vector<Polygon> polygons;
    std::vector<Polyline> openLines;
    Crs crs;
    std::size_t points = 0;
};

Polyline pointsOf(const OGRSimpleCurve& curve, Drawing& drawing) {
    drawing.points += curve.getNumPoints();
    if (drawing.points > mostPoints)
        throw OutlineFault("has more than the limit of a million points");
    Polyline line;
    for (const OGRPoint& point : curve) {
        if (!std::isfinite(point.getX() + point.getY()))
            throw OutlineFault("has a coordinate that is not a number");
        if (line.empty() || line.back() != Point(point.getX(), point.getY()))
            line.emplace_back(point.getX(), point.getY());
    }
    return line;
}

bool endsMeet(const Polyline& line) {
    return line.size() > 3 && glm::distance(line.front(), line.back()) <= closingShare * lengthOf(line);
}

Ring ringOf(Polyline line) {
    line.pop_back();
    return line;
}

void addPolygon(const OGRPolygon& source, Drawing& drawing) {
    std::vector<Ring> rings;
    for (const OGRLinearRing* ring : source) {
        Polyline line = pointsOf(*ring, drawing);
        if (!endsMeet(line)) {
            drawing.openLines.push_back(std::move(line));
            return;
        }
        rings.push_back(ringOf(std::move(line)));
    }
    drawing.polygons.push_back({rings.front(), {rings.begin() + 1, rings.end()}});
}

void add(const OGRGeometry& geometry, Drawing& drawing) {
    const OGRwkbGeometryType type = wkbFlatten(geometry.getGeometryType());
    if (geometry.IsEmpty() != 0)
        return;
    if (type == wkbPolygon) {
        addPolygon(*geometry.toPolygon(), drawing);
    } else if (type == wkbLineString) {
        Polyline line = pointsOf(*geometry.toLineString(), drawing);
        if (endsMeet(line))
            drawing.polygons.push_back({ringOf(std::move(line)), {}});
        else
            drawing.openLines.push_back(std::move(line));
    } else if (OGR_GT_IsSubClassOf(type, wkbGeometryCollection) != 0) {
        for (const OGRGeometry* part : *geometry.toGeometryCollection())
            add(*part, drawing);
    }
}

Drawing drawingOf(GDALDataset& dataset) {
    Drawing drawing;
    for (OGRLayer* layer : dataset.GetLayers())
        for (const auto& feature : *layer) {
            const OGRGeometry* geometry = feature->GetGeometryRef();
            if (geometry == nullptr || geometry->getDimension() == 0)
                continue;
            const OGRGeometryUniquePtr straightened(geometry->getLinearGeometry());
            if (drawing.polygons.empty())
                drawing.crs = Crs(layer->GetSpatialRef());
            if (straightened)
                add(*straightened, drawing);
        }
    std::erase_if(drawing.openLines, [](const Polyline& line) { return line.size() < 2; });
    return drawing;
}

/// CAD drawings often hold an outline twice: as a line and as its hatch.
bool sameOutline(const Polygon& a, const Polygon& b) {
    const auto corners = [](Ring ring) {
        std::ranges::sort(ring, {}, [](Point p) { return std::pair(p.x, p.y); });
        return ring;
    };
    return corners(a.outer) == corners(b.outer);
}

Polygon onlyOutline(Drawing drawing) {
    if (drawing.polygons.empty() && drawing.openLines.empty())
        throw OutlineFault("holds no polygon and no closed line");
    if (drawing.polygons.empty() && drawing.openLines.size() > 1)
        drawing.polygons = facesOf(drawing.openLines);
    if (drawing.polygons.empty()) {
        const Polyline& line = drawing.openLines.front();
        if (line.front() == line.back())
            throw OutlineFault("encloses no area");
        throw OutlineFault(fmt::format("is an open line, not a closed outline: it starts at {:.9g}, {:.9g} and ends at "
                                       "{:.9g}, {:.9g}. Close it",
                                       line.front().x, line.front().y, line.back().x, line.back().y));
    }
    drawing.polygons.erase(std::unique(drawing.polygons.begin(), drawing.polygons.end(), sameOutline),
                           drawing.polygons.end());
    if (drawing.polygons.size() > 1)
        throw OutlineFault(fmt::format("holds several polygons ({}), and a site is one. Keep only the park's outline",
                                       drawing.polygons.size()));
    if (!isValid(drawing.polygons.front()))
        throw OutlineFault("is self-crossing: its outline crosses or touches itself. Redraw it as one simple loop");
    return std::move(drawing.polygons.front());
}

double spanOf(const Polygon& shape) {
    const Point size = boundsOf(shape.outer).size();
    return std::max(size.x, size.y);
}

template <class Change>
void forEachRing(Polygon& shape, Change change) {
    change(shape.outer);
    std::ranges::for_each(shape.holes, change);
}

/// By the drawing's $INSUNITS. Templates say inches or millimetres whatever is drawn in them, so those count only
/// where the outline would be implausibly large in metres.
double metresPerDrawingUnit(const std::filesystem::path& file, double span) {
    constexpr double implausibleMetres = 4'000;
    const std::string header = headOf(file, dxfHeaderBytes);
    std::istringstream words(header.substr(std::min(header.find("$INSUNITS"), header.size())));
    std::string name;
    int group = 0;
    int unit = 0;
    words >> name >> group >> unit;
    constexpr std::array<std::pair<int, double>, 5> units{
        {{1, 0.0254}, {2, 0.3048}, {4, 0.001}, {5, 0.01}, {21, 1200.0 / 3937}}};
    const auto found = std::ranges::find(units, unit, &std::pair<int, double>::first);
    const bool templateDefault = unit == 1 || unit == 4;
    return found == units.end() || (templateDefault && span < implausibleMetres) ? 1 : found->second;
}

/// GeoJSON is read as degrees whatever it holds, though people save metres in it too.
bool couldBeDegrees(const Polygon& shape, const Crs& stated) {
    constexpr double widestDegrees = 5;
    const Box earth{{-180, -90}, {360, 90}};
    const Box box = boundsOf(shape.outer);
    const bool statedMetres = stated.known() && !stated.geographic();
    return earth.contains(box.low) && earth.contains(box.high) && !(statedMetres && spanOf(shape) > widestDegrees);
}

Boundary inMetres(Polygon shape, Crs own, const Crs& stated) {
    if (own.geographic() && !couldBeDegrees(shape, stated)) {
        if (spanOf(shape) < 1)
            throw OutlineFault("has coordinates that are nowhere on Earth. Longitude comes first, then latitude");
        own = {};
    }
    if (!own.known())
        own = stated;
    Crs target = stated.known() ? stated : own;
    const Point centre = boundsOf(shape.outer).centre();
    Point centreInTarget = centre;
    bool placed = convert({&centreInTarget, 1}, own, target);
    if (placed && !target.isTrueToScale(centreInTarget))
        target = own.localUtm(centre);
    forEachRing(shape, [&](Ring& ring) { placed = placed && convert(ring, own, target); });
    if (!placed)
        throw OutlineFault(fmt::format("lies outside the area that {:.40} covers", target.text()));
    return {std::move(shape), target};
}

void requireParkSize(const Boundary& boundary) {
    const double span = spanOf(boundary.shape);
    if (span < smallestSiteMetres)
        throw OutlineFault(fmt::format("is only {:.2g} m across. If its coordinates are degrees, set site.crs to "
                                       "EPSG:4326",
                                       span));
    if (span > largestSiteMetres)
        throw OutlineFault(
            fmt::format("is {:.0f} km across, past the limit of {:.0f} km. If its coordinates are metres, "
                        "name their system in site.crs",
                        span / 1000, largestSiteMetres / 1000));
}

void orient(Polygon& shape) {
    if (signedArea(shape.outer) < 0)
        std::ranges::reverse(shape.outer);
    for (Ring& hole : shape.holes)
        if (signedArea(hole) > 0)
            std::ranges::reverse(hole);
}

} // namespace

Boundary readBoundary(const std::filesystem::path& file, const Crs& stated) {
    const Dataset dataset = openVector(file, "boundary");
    try {
        const Drawing drawing = drawingOf(*dataset);
        Polygon shape = onlyOutline(drawing);
        if (EQUAL(dataset->GetDriverName(), "DXF") && !stated.known()) {
            const double metres = metresPerDrawingUnit(file, spanOf(shape));
            forEachRing(shape, [&](Ring& ring) { std::ranges::for_each(ring, [&](Point& p) { p *= metres; }); });
        }
        Boundary boundary = inMetres(std::move(shape), drawing.crs, stated);
        requireParkSize(boundary);
        orient(boundary.shape);
        return boundary;
    } catch (const OutlineFault& fault) {
        throw InputError(fmt::format("The boundary {} {}.", file.string(), fault.what()));
    }
}

} // namespace greensward::gdal
