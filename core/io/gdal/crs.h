#pragma once

#include "core/base/geometry.h"

#include <memory>
#include <string>

class OGRSpatialReference;

namespace greensward::gdal {

/// A coordinate system whose x runs east and y north, whatever its authority says. It may be unknown.
class Crs {
public:
    Crs() = default;
    /// A copy of what a dataset or a layer states; unknown for null and for a placeholder.
    explicit Crs(const OGRSpatialReference* reference);
    /// Reads a code, a name, WKT or a PROJ string, but no file or address. Throws `InputError`.
    static Crs parse(const std::string& text);
    static Crs lonLat();
    static Crs utmZoneAt(Point lonLat);

    bool known() const { return reference_ != nullptr; }
    bool geographic() const;
    /// Null when unknown.
    const OGRSpatialReference* get() const { return reference_.get(); }
    /// An authority's code where there is one, else WKT; empty when unknown.
    std::string text() const;
    /// The metres in one unit of x and of y near `position`: on the ellipsoid for degrees, else on the map.
    Point metresPerUnit(Point position) const;
    /// Whether its units are metres, which near `position` are within 1% of those on the ground.
    bool isTrueToScale(Point position) const;
    /// The same place in the WGS 84 zone of UTM that holds it.
    Crs localUtm(Point position) const;

private:
    std::shared_ptr<const OGRSpatialReference> reference_;
};

/// Converts points in place; an unknown system is taken for the other. False when a point has no place in `to`.
bool convert(std::span<Point> points, const Crs& from, const Crs& to);

} // namespace greensward::gdal
