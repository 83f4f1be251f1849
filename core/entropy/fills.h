#pragma once

#include "core/base/progress.h"
#include "core/base/random.h"
#include "core/entropy/paths.h"

// Ways to lay given class counts on a map. None of them changes the counts, and so none changes the entropy.

namespace greensward::filling {

/// Total Edge: the sides shared by cells of different classes.
std::int64_t countEdges(const RimmedGrid& grid);

/// Lays the classes along the path one after the other.
void fillInTurn(RimmedGrid& grid, const FillPath& path, const ClassCounts& counts);

/// Every arrangement is as likely as any other (Kuznetsov 2017, section 2, as a shuffle).
void fillUniformly(RimmedGrid& grid, const FillPath& path, const ClassCounts& counts, Random random);

/// How the automaton chooses a new class.
enum class ClassDraw : std::uint8_t {
    /// Evenly among the others, as published. Rare classes then run out early, and the map's end lacks them.
    Even,
    /// By the cells that each has left, which keeps the mixture the same all over the map.
    ByReserve
};

/// The automaton of Kuznetsov 2017, section 3: a cell takes the class of the one before it, but draws a new one
/// with probability `epsilon`, and when that class has no cells left.
void fillByAutomaton(RimmedGrid& grid, const FillPath& path, const ClassCounts& counts, double epsilon, ClassDraw draw,
                     Random random);

/// Runs the automaton with the ε that comes nearest to `edges`, found by bisection.
void fillByAutomatonFor(RimmedGrid& grid, const FillPath& path, const ClassCounts& counts, std::int64_t edges,
                        ClassDraw draw, Random random, const Progress& progress);

/// Swaps pairs of cells until the map has `edges`, or swapping stops helping. Returns the edges that it then has.
std::int64_t swapTowards(RimmedGrid& grid, const FillPath& cells, std::int64_t edges, Random random,
                         const Progress& progress);

} // namespace greensward::filling
