#pragma once

#include "core/brief/mosaic_brief.h"

namespace greensward {

/// The MSI that patches of this many cells can be given, as forms rather than lace.
Target attainableMsi(double patchCells);

/// What each slider of a class can reach while the other targets stay as they are.
struct Attainable {
    Target cover; ///< Percent.
    Target patches;
    Target msi;
};

/// For class `index` of a landscape with `cells` cells inside its mask. Takes microseconds.
Attainable attainableFor(std::span<const ClassBrief> classes, std::size_t index, std::int64_t cells);

/// A sentence for the user on why a class missed its cover, patches or MSI, and what it can reach.
std::string explainMiss(std::span<const ClassBrief> classes, std::size_t index, std::int64_t cells);

} // namespace greensward
