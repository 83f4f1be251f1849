#pragma once

#include "core/base/colour.h"
#include "core/base/grid.h"

namespace greensward {

inline constexpr std::int16_t backgroundClass = -1;
inline constexpr std::int16_t noDataClass = -32768;

struct MapClass {
    std::string name;
    Colour colour;
    /// The class's value in its raster file: its index, unless the map was read from someone else's raster.
    std::int64_t code = 0;

    bool operator==(const MapClass&) const = default;
};

/// A categorical map over the whole grid. A cell is an index into `classes`, `backgroundClass` or `noDataClass`.
struct ClassMap {
    Grid<std::int16_t> cells;
    std::vector<MapClass> classes;
    Neighbours neighbours = Neighbours::Four;

    bool operator==(const ClassMap&) const = default;
};

} // namespace greensward
