#pragma once

#include "core/design/site.h"

#include <variant>

namespace greensward {

enum class Shape : std::uint8_t { Points, Lines, Polygons };
enum class FieldType : std::uint8_t { Text, Number, Flag };

struct Field {
    std::string name;
    FieldType type = FieldType::Text;
};

struct Feature {
    /// In local metres.
    std::variant<Point, Polyline, Polygon> geometry;
    /// One for each of the layer's fields. NaN is null.
    std::vector<std::variant<std::string, double, bool>> values;
};

struct VectorLayer {
    std::string name;
    Shape shape = Shape::Points;
    std::vector<Field> fields;
    std::vector<Feature> features;
};

/// A GeoPackage of these layers in the frame's coordinate system. It carries `ownFileMark`, and no date.
std::string geoPackageBytes(std::span<const VectorLayer> layers, const Frame& frame);

} // namespace greensward
