#pragma once

#include "core/brief/mosaic_brief.h"

#include <span>

// flsgen's indices (Justeau-Allaire et al. 2022, Table 1) as functions of a class's patch areas, and what it means to
// meet a target for one. `cells` is always the number of cells inside the mask. MSI is not one of them.

namespace greensward {

/// Whole numbers from `min` to `max`, both included.
struct Span {
    std::int64_t min = 0;
    std::int64_t max = std::int64_t{1} << 60;

    bool empty() const { return min > max; }
    bool contains(std::int64_t value) const { return value >= min && value <= max; }
    std::int64_t nearest(std::int64_t value) const { return value < min ? min : value > max ? max : value; }
    void narrow(Span other) {
        min = other.min > min ? other.min : min;
        max = other.max < max ? other.max : max;
    }
    bool operator==(const Span&) const = default;
};

/// What an index is made of. `Squares` is the sum of the squared areas.
enum class Quantity : std::uint8_t { Patches, Total, EachArea, Smallest, Largest, Squares };

Quantity quantityOf(ClassIndex index);

/// The value of an index; for `AREA`, the mean. With no patch, SPLI and SDEN are `unbounded`.
double indexValue(ClassIndex index, std::span<const std::int64_t> areas, std::int64_t cells);

/// The whole numbers that meet a target, in what the index is made of: patches for NP and PD, cells for PLAND, CA,
/// AREA, SPI and LPI, and the sum of squared areas for MESH and its kin. Not for `AREA_MN`.
///
/// A range is taken as it stands. A single number means the nearest value that whole cells allow, so it admits what
/// lies less than one cell away: the count on either side, or a sum of squares q within √q.
Span wholeSpan(ClassIndex index, Target target, std::int64_t cells);

/// The one whole number, in those same units, that is nearest to a value of the index.
std::int64_t nearestWhole(ClassIndex index, double value, std::int64_t cells);

/// The totals that meet an `AREA_MN` target with so many patches. A single number admits half a cell each way.
Span totalsForMean(Target mean, std::int64_t patches);

/// Whether patches of these areas meet the target, by the rules above. The solver and the score both use it.
bool meetsIndex(ClassIndex index, Target target, std::span<const std::int64_t> areas, std::int64_t cells);

/// Whether so many cells of background meet `NON_FOCAL_PLAND`.
bool meetsNonFocal(Target target, std::int64_t backgroundCells, std::int64_t cells);

} // namespace greensward
