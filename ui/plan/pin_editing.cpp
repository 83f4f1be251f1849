#include "ui/plan/pin_editing.h"

#include <algorithm>
#include <glm/common.hpp>
#include <set>

namespace greensward::ui {
namespace {

class CellSet {
public:
    explicit CellSet(std::span<const Cell> cells = {}) {
        for (const Cell cell : cells)
            insert(cell);
    }
    bool insert(Cell cell) { return cells_.emplace(cell.row, cell.column).second; }
    bool contains(Cell cell) const { return cells_.contains({cell.row, cell.column}); }

private:
    std::set<std::pair<int, int>> cells_;
};

template <class Type, class Test>
std::size_t unpinIf(std::vector<PinnedCell<Type>>& pinned, const CellSet& cells, Test test) {
    return std::erase_if(pinned,
                         [&](const PinnedCell<Type>& pin) { return cells.contains(pin.cell) && test(pin.type); });
}

template <class Type>
std::size_t unpin(std::vector<PinnedCell<Type>>& pinned, const CellSet& cells) {
    return unpinIf(pinned, cells, [](Type) { return true; });
}

/// Cells that are pinned already keep their place in the list, so that painting them again changes nothing.
template <class Type>
void pin(std::vector<PinnedCell<Type>>& pinned, std::span<const Cell> cells, Type type) {
    const CellSet painted(cells);
    CellSet present;
    for (PinnedCell<Type>& each : pinned) {
        if (painted.contains(each.cell)) {
            each.type = type;
            present.insert(each.cell);
        }
    }
    for (const Cell cell : cells)
        if (present.insert(cell))
            pinned.push_back({cell, type});
}

bool canLieOn(Terrain terrain, Attribute attribute) {
    return terrain != Terrain::Unused &&
           (terrain != Terrain::Water || (attribute != Attribute::Trees && attribute != Attribute::Buildings));
}

/// The cell of the grid that the drawn ground under a point came from: smoothing moves borders by part of a cell.
Cell sourceCell(const Design& design, Point point) {
    const Sampling cells = design.frame().cells();
    const ParkGrids& grids = *design.grids;
    Cell best = cells.cellAt(point);
    if (!design.plan)
        return best;
    const std::vector<Zone>& zones = design.plan->zones;
    const auto zone = std::find_if(zones.begin(), zones.end(), [&](const Zone& z) { return contains(z.shape, point); });
    if (zone == zones.end())
        return best;
    const auto cost = [&](Cell cell) {
        const bool matches =
            grids.terrain.contains(cell) && grids.terrain[cell] == zone->terrain &&
            (zone->terrain != Terrain::Land || grids.attributes.valueOr(cell, Attribute::Open) == zone->attribute);
        return matches ? glm::distance(cells.centreOf(cell), point) : unbounded;
    };
    for (const Cell step : ringSteps)
        if (const Cell cell = cells.cellAt(point) + step; cost(cell) < cost(best))
            best = cell;
    return best;
}

std::vector<Cell> regionRound(const ParkGrids& grids, Cell start) {
    const auto attributeAt = [&](Cell cell) { return grids.attributes.valueOr(cell, Attribute::Open); };
    const Terrain terrain = grids.terrain[start];
    std::vector<Cell> region{start};
    CellSet seen(region);
    for (std::size_t i = 0; i < region.size(); ++i)
        for (const Cell step : sideSteps)
            if (const Cell cell = region[i] + step;
                grids.terrain.contains(cell) && grids.terrain[cell] == terrain &&
                (terrain != Terrain::Land || attributeAt(cell) == attributeAt(start)) && seen.insert(cell))
                region.push_back(cell);
    return region;
}

} // namespace

std::vector<Cell> cellsUnderStroke(const Frame& frame, Point from, Point to, int side) {
    const double step = std::min(frame.cellMetres.x, frame.cellMetres.y) / 4;
    const auto steps = static_cast<int>(glm::distance(from, to) / step) + 1;
    std::vector<Cell> cells;
    CellSet seen;
    for (int i = 0; i <= steps; ++i) {
        const Point corner = glm::floor(glm::mix(from, to, 1.0 * i / steps) / frame.cellMetres - (side - 1) / 2.0);
        for (int east = 0; east < side; ++east) {
            for (int north = 0; north < side; ++north) {
                const Point at = corner + Point(east, north);
                if (at.x < 0 || at.y < 0 || at.x >= frame.columns || at.y >= frame.rows)
                    continue;
                if (const Cell cell{static_cast<int>(at.x), frame.rows - 1 - static_cast<int>(at.y)}; seen.insert(cell))
                    cells.push_back(cell);
            }
        }
    }
    return cells;
}

void paintCells(Pins& pins, std::span<const Cell> cells, Terrain terrain) {
    pin(pins.terrain, cells, terrain);
    unpinIf(pins.attributes, CellSet(cells), [&](Attribute attribute) { return !canLieOn(terrain, attribute); });
}

void paintCells(Pins& pins, std::span<const Cell> cells, Attribute attribute) {
    pin(pins.attributes, cells, attribute);
    unpinIf(pins.terrain, CellSet(cells), [&](Terrain terrain) { return !canLieOn(terrain, attribute); });
}

void eraseCells(Pins& pins, const Frame& frame, std::span<const Cell> cells) {
    const CellSet erased(cells);
    unpin(pins.terrain, erased);
    unpin(pins.attributes, erased);
    // Markers lie on or near the corners of cells, so any of the cells round one will do.
    const auto touched = [&](Point marker) {
        return std::any_of(ringSteps.begin(), ringSteps.end(), [&](Cell step) {
            return erased.contains(
                frame.cells().cellAt(marker + Point(step.column, step.row) * frame.cellMetres * 0.3));
        });
    };
    std::erase_if(pins.entrances, touched);
    std::erase_if(pins.spots, touched);
}

bool toggleLock(Pins& pins, const Design& design, Point point) {
    if (!design.grids || !Box{Point(0), design.frame().extent()}.contains(point))
        return false;
    const ParkGrids& grids = *design.grids;
    const std::vector<Cell> region = regionRound(grids, sourceCell(design, point));
    const CellSet cells(region);
    const bool wasLocked = unpin(pins.terrain, cells) == region.size();
    unpin(pins.attributes, cells);
    if (wasLocked)
        return false;
    for (const Cell cell : region) {
        pins.terrain.push_back({cell, grids.terrain[cell]});
        if (grids.terrain[cell] != Terrain::Unused && grids.attributes.contains(cell))
            pins.attributes.push_back({cell, grids.attributes[cell]});
    }
    return true;
}

Point dropPoint(const Design& design, Selection marker, Point point) {
    if (marker.kind == Selection::Kind::Entrance)
        point = nearestOn(closed(design.plan->site.outer), point).position;
    return glm::clamp(point, Point(0), design.frame().extent());
}

void moveMarker(Pins& pins, const Design& design, Selection marker, Point to) {
    const Point drop = dropPoint(design, marker, to);
    const auto repin = [&](std::vector<Point>& pinned, const auto& markers) {
        const auto nearestTo = [&](Point point) {
            return std::min_element(markers.begin(), markers.end(),
                                    [&](const auto& a, const auto& b) {
                                        return glm::distance(a.position, point) < glm::distance(b.position, point);
                                    }) -
                   markers.begin();
        };
        const bool displacesAnother = nearestTo(drop) != marker.index;
        std::erase_if(pinned, [&](Point point) { return displacesAnother || nearestTo(point) == marker.index; });
        for (int i = 0; i < std::ssize(markers); ++i) {
            // Whole decimetres read well in a brief.
            const Point point = glm::round((i == marker.index ? drop : markers[i].position) * 10.0) / 10.0;
            if (displacesAnother || i == marker.index)
                pinned.push_back(glm::clamp(point, Point(0), design.frame().extent()));
        }
    };
    if (marker.kind == Selection::Kind::Entrance)
        repin(pins.entrances, design.plan->entrances);
    else
        repin(pins.spots, design.plan->spots);
}

} // namespace greensward::ui
