#include "core/scene/patch_outline.h"

#include "core/metrics/patches.h"

#include <algorithm>
#include <deque>

namespace greensward {
namespace {

constexpr std::size_t mostCorners = 1'000'000;
constexpr std::size_t cellsBetweenChecks = 1U << 16U;

/// Floods and traces patches of one class.
class Tracer {
public:
    Tracer(const ClassMap& map, Point extent, int value, const Progress& progress)
        : map_(map), cellSize_(extent / Point(map.cells.columns(), map.cells.rows())), value_(value),
          progress_(progress), seen_(map.cells.size()), traced_(map.cells.size()) {}

    /// Does nothing when the cell is of another class, or its patch was added before.
    void add(std::size_t index) {
        if (map_.cells[index] != value_ || seen_[index])
            return;
        double cells = 0;
        double perimeter = 0;
        std::vector<Ring> rings;
        seen_[index] = true;
        for (queue_.push_back(map_.cells.cellAt(index)); !queue_.empty(); queue_.pop_front()) {
            const Cell cell = queue_.front();
            ++cells;
            perimeter += visit(cell);
            if (corners_ <= mostCorners && !holds(cell + sideSteps[south]) && !traced_[map_.cells.indexOf(cell)])
                rings.push_back(ringFrom(cell));
        }
        const double area = cells * cellSize_.x * cellSize_.y;
        ++result_.patches;
        result_.area += area;
        result_.meanShapeIndex += (shapeIndex(perimeter, area) - result_.meanShapeIndex) / result_.patches;
        keep(std::move(rings));
    }

    PatchOutline finished() { return std::move(result_); }

private:
    static constexpr int east = 0;
    static constexpr int south = 3;

    bool holds(Cell cell) const { return map_.cells.contains(cell) && map_.cells[cell] == value_; }

    /// Queues the cell's neighbours and returns the length of its outer sides.
    double visit(Cell cell) {
        if (++visited_ % cellsBetweenChecks == 0)
            progress_.check();
        double outer = 0;
        for (const Cell step : stepsOf(map_.neighbours)) {
            const Cell next = cell + step;
            if (!holds(next)) {
                outer += step.row == 0 ? cellSize_.y : step.column == 0 ? cellSize_.x : 0;
            } else if (!seen_[map_.cells.indexOf(next)]) {
                seen_[map_.cells.indexOf(next)] = true;
                queue_.push_back(next);
            }
        }
        return outer;
    }

    /// Walks with the patch on the left, starting east along the southern side of a cell.
    Ring ringFrom(Cell start) {
        constexpr std::array<Cell, 4> endOfSide{{{1, 1}, {1, 0}, {0, 0}, {0, 1}}};
        Ring ring;
        Cell cell = start;
        int heading = east;
        do {
            if (heading == east)
                traced_[map_.cells.indexOf(cell)] = true;
            const Cell corner = cell + endOfSide[heading];
            const Cell ahead = cell + sideSteps[heading];
            const Cell diagonal = ahead + sideSteps[(heading + 3) % 4];
            if (holds(ahead) && !holds(diagonal)) {
                cell = ahead;
                continue;
            }
            const bool turnsRight = holds(diagonal) && (holds(ahead) || map_.neighbours == Neighbours::Eight);
            cell = turnsRight ? diagonal : cell;
            heading = (heading + (turnsRight ? 3 : 1)) % 4;
            ring.push_back(Point(corner.column, map_.cells.rows() - corner.row) * cellSize_);
        } while ((cell != start || heading != east) && corners_ + ring.size() <= mostCorners);
        corners_ += ring.size();
        return ring;
    }

    void keep(std::vector<Ring> rings) {
        if (corners_ > mostCorners) {
            result_.polygons.clear();
            return;
        }
        Polygon& polygon = result_.polygons.emplace_back();
        for (Ring& ring : rings) {
            if (signedArea(ring) > 0)
                polygon.outer = std::move(ring);
            else
                polygon.holes.push_back(std::move(ring));
        }
    }

    const ClassMap& map_;
    Point cellSize_;
    int value_;
    const Progress& progress_;
    std::vector<bool> seen_;
    std::vector<bool> traced_; ///< Cells whose southern side is part of a ring.
    std::deque<Cell> queue_;
    std::size_t visited_ = 0;
    std::size_t corners_ = 0;
    PatchOutline result_;
};

} // namespace

PatchOutline outlineOfPatch(const ClassMap& map, Point extent, Cell cell, const Progress& progress) {
    Tracer tracer(map, extent, map.cells[cell], progress);
    tracer.add(map.cells.indexOf(cell));
    return tracer.finished();
}

PatchOutline outlineOfClass(const ClassMap& map, Point extent, int index, const Progress& progress) {
    Tracer tracer(map, extent, index, progress);
    for (std::size_t cell = 0; cell < map.cells.size(); ++cell) {
        if (cell % cellsBetweenChecks == 0)
            progress.check();
        tracer.add(cell);
    }
    return tracer.finished();
}

} // namespace greensward
