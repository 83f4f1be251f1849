#include "core/io/gdal/crs.h"

#include "core/base/error.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <fmt/core.h>
#include <ogr_spatialref.h>

namespace greensward::gdal {
namespace {

constexpr double scaleTolerance = 0.01;
constexpr double scaleProbeMetres = 100;
constexpr std::size_t longestCrsText = 20'000;

/// WKT may hold addresses in its remarks, which nothing follows.
bool namesAFile(const std::string& text) {
    const bool structured = text.find_first_of("[{") != std::string::npos && text.find('+') != 0;
    const bool ogcName = text.starts_with("http://www.opengis.net/def/crs/");
    const bool slashAfterEquals = text.find("=/") != std::string::npos || text.find("=.") != std::string::npos;
    return STARTS_WITH_CI(text.c_str(), "DICT:") || slashAfterEquals ||
           (!structured && !ogcName && text.find("://") != std::string::npos);
}

} // namespace

Crs::Crs(const OGRSpatialReference* reference) {
    if (reference == nullptr || (reference->IsProjected() == 0 && reference->IsGeographic() == 0))
        return;
    // GeoPackage's stand-in for no system at all.
    if (const char* name = reference->GetName(); name != nullptr && STARTS_WITH_CI(name, "Undefined geographic"))
        return;
    auto copy = std::make_shared<OGRSpatialReference>(*reference);
    if (copy->IsCompound() != 0)
        copy->StripVertical();
    copy->SetAxisMappingStrategy(OAMS_TRADITIONAL_GIS_ORDER);
    reference_ = std::move(copy);
}

Crs Crs::parse(const std::string& text) {
    if (text.empty())
        return {};
    OGRSpatialReference reference;
    const std::array<const char*, 3> limits{"ALLOW_NETWORK_ACCESS=NO", "ALLOW_FILE_ACCESS=NO", nullptr};
    const bool bareCode = text.find_first_not_of("0123456789") == std::string::npos;
    const bool read = text.size() <= longestCrsText && !namesAFile(text) &&
                      reference.SetFromUserInput((bareCode ? "EPSG:" + text : text).c_str(), limits.data()) == 0;
    Crs crs(read ? &reference : nullptr);
    if (!crs.known())
        throw InputError(fmt::format("\"{:.80}\" is not a known coordinate system. Give a code such as EPSG:32633, or "
                                     "WKT; files and addresses are not read.",
                                     text));
    return crs;
}

Crs Crs::lonLat() {
    return parse("EPSG:4326");
}

Crs Crs::utmZoneAt(Point lonLat) {
    constexpr int zones = 60;
    const int zone = (static_cast<int>(std::floor((lonLat.x + 180) / 6)) % zones + zones) % zones + 1;
    return parse(fmt::format("EPSG:{}", (lonLat.y < 0 ? 32700 : 32600) + zone));
}

bool Crs::geographic() const {
    return known() && reference_->IsGeographic() != 0;
}

std::string Crs::text() const {
    if (!known())
        return {};
    const char* authority = reference_->GetAuthorityName(nullptr);
    const char* code = reference_->GetAuthorityCode(nullptr);
    if (authority != nullptr && code != nullptr && EQUAL(authority, "EPSG"))
        return fmt::format("EPSG:{}", code);
    char* wkt = nullptr;
    const std::array<const char*, 2> format{"FORMAT=WKT2_2019", nullptr};
    reference_->exportToWkt(&wkt, format.data());
    const std::unique_ptr<char, decltype(&VSIFree)> owner(wkt, VSIFree);
    return wkt != nullptr ? wkt : "";
}

Point Crs::metresPerUnit(Point position) const {
    if (!geographic())
        return Point(known() ? reference_->GetLinearUnits() : 1.0);
    const double radians = reference_->GetAngularUnits();
    const double latitude = position.y * radians;
    const double eccentricity2 = reference_->GetSquaredEccentricity();
    const double w2 = 1 - eccentricity2 * std::pow(std::sin(latitude), 2);
    const double primeVertical = reference_->GetSemiMajor() / std::sqrt(w2);
    return radians * primeVertical * Point(std::cos(latitude), (1 - eccentricity2) / w2);
}

bool Crs::isTrueToScale(Point position) const {
    if (!known())
        return true;
    if (geographic() || reference_->GetLinearUnits() != 1.0)
        return false;
    std::array probe{position, position + Point(scaleProbeMetres, 0), position + Point(0, scaleProbeMetres)};
    const Crs degrees = lonLat();
    if (!convert(probe, *this, degrees))
        return true;
    const Point metres = degrees.metresPerUnit(probe[0]);
    return std::all_of(probe.begin() + 1, probe.end(), [&](Point end) {
        return std::abs(glm::length((end - probe[0]) * metres) / scaleProbeMetres - 1) <= scaleTolerance;
    });
}

Crs Crs::localUtm(Point position) const {
    const Point given = position;
    if (!convert({&position, 1}, *this, lonLat()) || std::abs(position.x) > 360 || std::abs(position.y) > 90)
        throw InputError(fmt::format("The position {}, {} is nowhere on Earth in {}. Longitude comes first.", given.x,
                                     given.y, reference_->GetName()));
    return utmZoneAt(position);
}

bool convert(std::span<Point> points, const Crs& from, const Crs& to) {
    if (!from.known() || !to.known() || from.get()->IsSame(to.get()) != 0)
        return true;
    const std::unique_ptr<OGRCoordinateTransformation> transform(
        OGRCreateCoordinateTransformation(from.get(), to.get()));
    return transform && std::ranges::all_of(points, [&](Point& point) {
               return transform->Transform(1, &point.x, &point.y) != 0 && std::isfinite(point.x + point.y);
           });
}

} // namespace greensward::gdal
