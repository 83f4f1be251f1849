#pragma once

#include "core/brief/mosaic_brief.h"
#include "core/structure/indices.h"

namespace greensward {

/// What a class will be, with every range and every open target settled.
struct ClassPlan {
    std::int64_t cells = 0;
    std::int64_t patches = 0;
    /// The counts that its targets allow.
    Span patchRange;
    /// Nothing that the brief states tells one of its patches from two that touch.
    bool shapeless = false;
    /// The shape index of its patches as far as the brief leaves it open. Tiny ones have none, nor has a matrix.
    std::optional<double> usualShape;
};

/// The cells that a class's targets allow it, of a landscape with so many.
Span cellRangeOf(const ClassBrief& each, std::int64_t cells);
Span patchRangeOf(const ClassBrief& each, std::int64_t cells);

/// Never gives out more cells than there are, even when the targets ask for it.
std::vector<ClassPlan> planClasses(std::span<const ClassBrief> classes, std::int64_t cells,
                                   const std::optional<Target>& background = {});

/// The areas of a class's patches, which add up to the plan's cells. A patch keeps its rank when others are added.
std::vector<std::int64_t> patchAreasOf(const ClassBrief& each, const ClassPlan& plan, std::uint64_t seed);

/// Whole numbers in proportion to `shares` that add up to `total`, each at least 1 if there are enough.
std::vector<std::int64_t> apportion(std::span<const double> shares, std::int64_t total);

} // namespace greensward
