#pragma once

#include "core/structure/rules.h"
#include "core/structure/work.h"

#include <functional>

namespace greensward::solving {

/// A class's number of patches and the cells that they cover together.
struct ClassSize {
    std::int64_t patches = 0;
    std::int64_t total = 0;
};

/// Holds every patch count with which the class can cover `total` cells, and few others.
Span patchCountsFor(const ClassBounds& bounds, std::int64_t total, Work& work);

struct PartitionRequest {
    ClassSize size;
    /// The areas to stay near, largest first. Called at most once; may be empty or return nothing.
    std::function<PatchAreas()> wish;
    /// Receives each solution, largest patch first, and returns true to end the search.
    std::function<bool(const PatchAreas&)> take;
    /// The steps to spend without a solution before giving up.
    std::int64_t patience = 0;
};

enum class PartitionEnd : std::uint8_t { Taken, NoMore, GaveUp };

/// Goes through every way of cutting the total into so many patches within the bounds. It chooses the areas from the
/// largest down, and follows only those for which the rest can still reach the sum and the sum of squares.
PartitionEnd searchPartitions(const ClassBounds& bounds, const PartitionRequest& request, Work& work);

} // namespace greensward::solving
