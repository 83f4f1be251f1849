#pragma once

#include "core/base/random.h"
#include "core/park/paths/roads.h"

namespace greensward::park {

/// What makes one route better than another.
struct RouteTaste {
    PathKind kind = PathKind::Primary;

    /// A smooth field over the corners, within [0, 1], that makes routes wander.
    const std::vector<double>* wander = nullptr;
    /// The paths of the previous design, which are cheap to keep. May be null.
    const Roads* previous = nullptr;
    /// Shares paths and cuts corners, for a network that must be short.
    bool thrifty = false;
};

/// What a corner is to one search.
enum class Role : std::uint8_t { Free, Goal, Barred };

/// Liu 2024, Algorithm 2, with select-best: the best of many random walks between `start` and the goal that is
/// cheapest to reach. Unlike the paper's, a walk's sense of "toward the target" is the true remaining cost, so
/// that it rounds a lake; when every walk walls itself in, the least-cost route is taken.
/// The route runs from `start` to the goal, and is empty when no goal can be reached.
Route findRoute(const Roads& roads, int start, const std::vector<Role>& roles, const RouteTaste& taste, Random& random);

} // namespace greensward::park
