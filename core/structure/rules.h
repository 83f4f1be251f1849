#pragma once

#include "core/structure/indices.h"
#include "core/structure/structure.h"

namespace greensward::solving {

/// One stated target, in whole numbers.
struct Rule {
    enum class Kind : std::uint8_t { Index, Areas, Square, Different, NonFocal };

    Kind kind = Kind::Index;
    std::size_t owner = 0; ///< The class; not for `NonFocal`.
    ClassIndex index = ClassIndex::Pland;
    Target target;
    /// What meets it: see `wholeSpan`. For `AREA_MN`, how far the total may lie from the mean times the count.
    Span span;
    /// For a single number, the best value of `span`.
    std::optional<std::int64_t> ideal;
};

/// A brief's classes on a site, under some of its targets.
struct Problem {
    const MosaicBrief* brief = nullptr;
    std::int64_t cells = 0;
    std::optional<int> widestSquare;
    std::vector<Rule> rules;
};

Problem problemOf(const MosaicBrief& brief, std::int64_t cells, std::optional<int> widestSquare);

/// All the rules of one class, narrowed by what each implies for the others. The spans are those of a class that
/// has patches; `total` is empty when it can have none.
struct ClassBounds {
    Span patches{.min = 1};
    Span smallest{.min = 1};
    Span largest{.min = 1};
    Span total{.min = 1};
    Span squares{.min = 1};
    std::optional<Rule> mean;
    bool square = false;
    bool different = false;
    bool mayBeEmpty = false;
    /// The brief's exact areas, which meet all of the above.
    std::optional<PatchAreas> areas;

    bool admitsMean(std::int64_t count, std::int64_t sum) const;
};

std::vector<ClassBounds> boundsOf(const Problem& problem);

/// The cells that the classes may cover together.
Span coverOf(const Problem& problem);

} // namespace greensward::solving
