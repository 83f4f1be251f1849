#pragma once

#include "core/base/progress.h"
#include "core/brief/mosaic_brief.h"
#include "core/design/site.h"

namespace greensward {

/// The areas of a class's patches in cells, smallest first.
using PatchAreas = std::vector<std::int64_t>;

/// A landscape before it has a map: the patch areas of each of the brief's classes.
using Structure = std::vector<PatchAreas>;

enum class Verdict : std::uint8_t {
    Solved,     ///< As many structures as were asked for, or all that there are.
    Impossible, ///< Proved: there is none.
    OutOfTime   ///< The work ran out first. The structures found until then are kept.
};

struct SolverOptions {
    std::size_t count = 1;
    /// The steps of search allowed for each structure: a few seconds' worth. Unlike a clock, it gives the same
    /// answer on every machine.
    std::int64_t work = 60'000'000;
    /// The share of the site that the classes should stay under, as far as the targets leave it open.
    double comfortableCover = 0.6;
    /// Another number gives other structures for the same seed.
    int attempt = 0;
    /// The side of the largest square that the map has room for.
    std::optional<int> widestSquare;
};

struct Solutions {
    Verdict verdict = Verdict::Solved;
    /// All different.
    std::vector<Structure> structures;
    /// For the user: which targets clash, that the work ran out, or that there are no more. Else empty.
    std::string message;
    /// When impossible, the keys of the smallest set of targets that clash.
    std::vector<std::string> clashingKeys;
};

/// The cells inside the mask, which every index counts as the landscape.
std::int64_t cellsInside(const Site& site);

/// Finds patch areas that meet every target but MSI (Justeau-Allaire et al. 2022, section 2.1). The search is exact.
/// A class has at least one patch unless its NP, PD, CA or PLAND admits 0, or its `areas` is empty.
Solutions solveStructure(const MosaicBrief& brief, std::int64_t cells, const SolverOptions& options = {},
                         const Progress& progress = {});

/// One line of JSON in flsgen's structure format, without a line break. It is a valid brief.
std::string structureJson(const Structure& structure, const MosaicBrief& brief, const Site& site);

} // namespace greensward
