#pragma once

#include "core/brief/park_brief.h"
#include "core/park/symmetry.h"

namespace greensward::park {

/// A `Terrain` or an `Attribute`: one search serves both.
using Type = std::uint8_t;
inline constexpr Type typeCount = 5;
inline constexpr Type outside = typeCount;

template <class Enum>
constexpr Type typeOf(Enum value) {
    return static_cast<Type>(value);
}

/// A grid of types inside a one-cell frame of `outside`, so that every real cell has eight neighbours.
using Layout = Grid<Type>;

/// From a cell of the park's grid to the same cell of a layout.
inline constexpr Cell framed{1, 1};

/// The index steps to a layout cell's neighbours, in the order of `ringSteps`.
inline std::array<int, 8> ringOffsets(const Layout& layout) {
    std::array<int, 8> offsets{};
    for (std::size_t i = 0; i < offsets.size(); ++i)
        offsets[i] = ringSteps[i].row * layout.columns() + ringSteps[i].column;
    return offsets;
}

/// What is asked of one type.
struct Goal {
    /// Binding. Single numbers are already widened by their tolerance.
    CoverTargets stated;
    /// Preferences, which give way to anything stated.
    Target count;
    Target share;
    Target patchCells;
    /// When an edit adds regions, the size below which one would be lost on the plan.
    double visibleCells = 0;
    /// What a first layout starts from.
    int aimCount = 0;
    double aimShare = 0;
    /// 0 for winding outlines, 1 for rectangles.
    double formality = 0;
    /// How far a new region keeps to a shape of its own, and not to the cheapest ground.
    double figure = 1;
    /// The cost of a cell that is in no two-by-two block of its type.
    double sliverCost = 0;
    /// How much longer than a square's a large region's outline should be, so that it has bays and arms.
    double intricacy = 0;
    /// The cost of running on across a line, such as a path, at which a change of type is free.
    double straddleCost = 0;

    bool bindsRegions() const { return stated.count || stated.patchShare || !stated.location.empty(); }
};

enum class Subject : std::uint8_t { Terrain, Attributes };

/// Everything that the search knows of one problem. All grids are framed like a `Layout`.
struct Rules {
    Subject subject = Subject::Terrain;
    std::array<Goal, typeCount> goals;
    /// The type that fills what the others leave.
    Type matrix = 0;
    /// The order in which a first layout places the other types.
    std::vector<Type> order;
    /// The matrix everywhere, but for pinned and outside cells.
    Layout blank;
    /// Bit t is set where type t may lie.
    Grid<std::uint8_t> allowed;
    /// What the design principles charge for each type in each cell.
    std::array<Grid<float>, typeCount> cost;
    /// What a change of type costs across a cell's east side, and across its south side.
    Grid<float> eastSeam;
    Grid<float> southSeam;
    std::optional<Target> statedIslands;
    Target islands;
    /// For attributes, the cell south-east of each spot, which wants a building near it.
    std::vector<Cell> spots;
    /// Set when the layout should be its own mirror image.
    std::optional<Mirror> mirror;
    /// The layout to change as little as possible.
    std::optional<Layout> previous;

    bool allows(std::size_t cell, Type type) const { return (allowed[cell] >> type & 1) != 0; }
    int gridCells() const { return (blank.columns() - 2) * (blank.rows() - 2); }
};

/// Rules for a grid in which every type may lie anywhere at no cost.
Rules openRules(Subject subject, int columns, int rows, Type matrix);

/// Fixes one cell of the park's grid.
void pin(Rules& rules, Cell cell, Type type);

/// Sets `rules.previous`, with the blank's type wherever the old one is no longer allowed.
template <class Enum>
void startFrom(Rules& rules, const Grid<Enum>& old) {
    Layout layout = rules.blank;
    for (std::size_t i = 0; i < old.size(); ++i) {
        const std::size_t cell = layout.indexOf(old.cellAt(i) + framed);
        if (rules.allows(cell, typeOf(old[i])))
            layout[cell] = typeOf(old[i]);
    }
    rules.previous = std::move(layout);
}

/// The park's grid, with type 0 for cells that are outside.
template <class Enum>
Grid<Enum> unframed(const Layout& layout) {
    Grid<Enum> grid(layout.columns() - 2, layout.rows() - 2);
    for (std::size_t i = 0; i < grid.size(); ++i)
        grid[i] = static_cast<Enum>(layout[grid.cellAt(i) + framed] % outside);
    return grid;
}

} // namespace greensward::park
