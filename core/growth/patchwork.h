#pragma once

#include "core/base/random.h"
#include "core/growth/canvas.h"
#include "core/growth/grower.h"

namespace greensward::growing {

/// A map of patches whose cells can change hands one at a time, and the rules for when they may.
class Patchwork {
public:
    Patchwork(const Labels& labels, std::span<const PatchOrder> orders, Neighbours rule, int gap);

    std::int32_t patches() const { return static_cast<std::int32_t>(orders_.size()); }
    const PatchOrder& orderOf(std::int32_t patch) const { return orders_[patch]; }
    std::int64_t areaOf(std::int32_t patch) const { return areas_[patch]; }
    /// The cells that a patch lacks; negative when it has too many.
    std::int64_t lackOf(std::int32_t patch) const { return orders_[patch].area - areas_[patch]; }
    std::int64_t totalMiss() const;

    std::span<const Spot> inside() const { return inside_; }
    std::span<const Spot> steps() const { return steps_; }
    std::int32_t ownerOf(Spot spot) const { return owners_[static_cast<std::size_t>(spot)]; }

    /// Whether the cell is free, or its patch would stay in one piece without it.
    bool canSpare(Spot spot) const;
    /// Whether the patch would keep its gap with this cell.
    bool hasRoomAt(Spot spot, std::int32_t patch) const;
    /// The cells of other patches of its class that would lie within the gap.
    std::vector<Spot> kinNear(Spot spot, std::int32_t patch) const;
    bool touches(Spot spot, std::int32_t patch) const;

    /// `patch` may be `noPatch`.
    void give(Spot spot, std::int32_t patch);
    /// Gives the cell to the patch, and adds the cells beside it to those that the patch might take next.
    void extend(Spot spot, std::int32_t patch, std::vector<Spot>& offers);

    /// Frees the surplus of a patch, from those of its `cells` that are most steps from `root`. It stays in one piece.
    void trim(std::int32_t patch, std::span<const Spot> cells, Spot root);

    void copyTo(Labels& labels) const;

private:
    bool isKin(Spot spot, std::int32_t patch) const;

    std::span<const PatchOrder> orders_;
    /// As wide as the gap, so that no test needs a bounds check.
    int rim_;
    Labels owners_;
    std::vector<std::int64_t> areas_;
    std::vector<Spot> inside_;
    std::vector<Spot> steps_;
    std::vector<Spot> withinGap_;
    std::array<Spot, ringSteps.size()> ring_{};
    /// For each set of the eight cells around one: whether those that it links are one group without it.
    std::array<bool, 1U << ringSteps.size()> staysWhole_{};
};

/// The cells of each patch, and the free ones, as they were when last listed.
class CellsByOwner {
public:
    void list(const Patchwork& map);
    std::span<const Spot> of(std::int32_t owner) const {
        return std::span(cells_).subspan(starts_[owner + 1], starts_[owner + 2] - starts_[owner + 1]);
    }

private:
    std::vector<Spot> cells_;
    std::vector<std::int64_t> starts_;
};

/// Takes one of them out at random.
Spot drawFrom(std::vector<Spot>& spots, Random& random);

} // namespace greensward::growing
