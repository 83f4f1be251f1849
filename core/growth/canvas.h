#pragma once

#include "core/design/site.h"
#include "core/metrics/patches.h"

namespace greensward::growing {

/// A cell of a `Canvas`.
using Spot = std::int32_t;

/// The map while it grows, with a wall one cell thick around it so that no step needs a bounds check. One word a cell
/// tells whose it is or, while it is free, to which classes it is closed. Those classes take turns in a few lanes.
class Canvas {
public:
    static constexpr int lanes = 14;

    Canvas(const Site& site, Neighbours rule);

    /// Of the canvas, walls included.
    int columns() const { return words_.columns(); }
    int rows() const { return words_.rows(); }
    Spot size() const { return static_cast<Spot>(words_.size()); }
    std::span<const Spot> steps(Neighbours rule) const {
        return std::span(steps_).first(static_cast<std::size_t>(rule));
    }

    bool isOpen(Spot spot, int lane) const {
        return (word(spot) & (taken | marked | gapBit(lane) | pocketBit(lane))) == 0;
    }

    /// Whether an open cell lies in the gap between two patches of some class.
    bool isAlley(Spot spot) const { return (word(spot) & alley) != 0; }

    /// A marked cell is not open. Marks are a search's own, which clears them again.
    void mark(Spot spot) { word(spot) |= marked; }
    void clearMarks(std::span<const Spot> spots);

    /// Closes or reopens cells that are too few for the patches now being grown in a lane.
    void setAside(std::span<const Spot> pocket, int lane, bool aside);

    /// Gives the cells to a patch, and closes those within `gap` steps of them to its lane.
    void claim(std::span<const Spot> spots, std::int32_t patch, int lane, int gap);

    /// Opens every free cell again, for other classes.
    void clearLanes();

    Labels labels() const;

private:
    static constexpr std::uint32_t taken = 1U << 31U;
    static constexpr std::uint32_t marked = 1U << 30U;
    static constexpr std::uint32_t alley = 1U << 29U;
    static constexpr std::uint32_t outside = taken | (marked - 1);
    static constexpr std::uint32_t wall = outside | marked;
    static constexpr std::uint32_t gapBit(int lane) { return 1U << (2 * lane); }
    static constexpr std::uint32_t pocketBit(int lane) { return 2U << (2 * lane); }

    std::uint32_t& word(Spot spot) { return words_[static_cast<std::size_t>(spot)]; }
    std::uint32_t word(Spot spot) const { return words_[static_cast<std::size_t>(spot)]; }

    Grid<std::uint32_t> words_;
    Neighbours rule_;
    /// The four sides, then the four corners.
    std::array<Spot, 8> steps_{};
    std::vector<Spot> reached_;
};

} // namespace greensward::growing
