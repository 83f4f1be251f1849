#pragma once

#include "core/brief/park_brief.h"
#include "core/design/model.h"

namespace greensward {

/// A corner of the grid's cells. Corner (0, 0) is the north-west one of cell (0, 0).
struct Corner {
    int column = 0;
    int row = 0;

    bool operator==(const Corner&) const = default;
};

enum class PathKind : std::uint8_t { Primary, Secondary };
constexpr auto enumNames(PathKind) {
    return names("primary", "secondary");
}

/// One cell side that carries a path.
struct GridEdge {
    Corner from;
    Corner to;
    PathKind kind = PathKind::Primary;

    bool operator==(const GridEdge&) const = default;
};

/// The paths as the search finds them, along the sides of cells.
struct GridNetwork {
    std::vector<Corner> entrances;
    std::vector<Corner> spots;
    std::vector<GridEdge> edges;

    bool operator==(const GridNetwork&) const = default;
};

/// The search's own view of a park. The attributes of `Terrain::Unused` cells are `Open` and mean nothing.
struct ParkGrids {
    Grid<Terrain> terrain;
    GridNetwork network;
    Grid<Attribute> attributes;

    bool operator==(const ParkGrids&) const = default;
};

/// One lake, hill, paved area or piece of land. The regions tile the site.
struct Region {
    Terrain terrain = Terrain::Land;
    Polygon shape;
    double waterLevel = 0; ///< Of a lake.

    bool operator==(const Region&) const = default;
};

/// Ground of one terrain and one attribute. The zones tile the site; paths and buildings lie on top of them.
struct Zone {
    Terrain terrain = Terrain::Land;
    Attribute attribute = Attribute::Open;
    Polygon shape;
    int region = 0; ///< Its index in `ParkPlan::regions`.

    bool operator==(const Zone&) const = default;
};

/// A stretch of path. Stretches meet only at their ends, which are then the very same point.
struct Path {
    Polyline line;
    PathKind kind = PathKind::Primary;
    double width = 0;
    /// A bridge is straight, and both of its ends are on dry ground.
    bool bridge = false;
    bool steps = false;
    /// The height of the surface at each point of `line`.
    std::vector<double> levels;

    bool operator==(const Path&) const = default;
};

struct Entrance {
    Point position{0}; ///< On the site's outline, at the end of a primary path.
    double inward = 0; ///< Degrees anticlockwise from east, square to the outline.

    bool operator==(const Entrance&) const = default;
};

/// A place to stop: a round paved terrace on a primary path.
struct Spot {
    Point position{0};
    double radius = 0;

    bool operator==(const Spot&) const = default;
};

struct Building {
    /// Its `length` and `width` span the whole footprint, eaves included. It faces its path.
    Model model;
    /// A paved walk from the middle of its front to the centre line of that path.
    Polyline approach;
    double approachWidth = 0;

    bool operator==(const Building&) const = default;
};

/// A park as it is drawn, with no trace of the grid.
struct ParkPlan {
    Polygon site;
    std::vector<Region> regions;
    std::vector<Zone> zones;
    std::vector<Path> paths;
    std::vector<Entrance> entrances;
    std::vector<Spot> spots;
    std::vector<Building> buildings;

    bool operator==(const ParkPlan&) const = default;
};

} // namespace greensward
