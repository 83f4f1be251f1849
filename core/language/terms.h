#pragma once

#include "core/language/tokens.h"
#include "core/language/vocabulary.h"

namespace greensward::language {

/// A word or phrase of the description, with its meaning.
struct Term : Meaning {
    Span span;
    /// For an exact amount, in `unit`. `strict` then says that a closed end is left out.
    Target range;
    /// The second number of "400 by 300".
    std::optional<double> across;
    /// What a comparison multiplies by: "twice as tall", "20% wider".
    std::optional<double> factor;
    /// The amount is a step: "by 10%".
    bool step = false;
    /// The amount is where a change ends: "to 10%".
    bool goal = false;
    /// The amount is of each region, or of each thing in a list.
    bool each = false;
    /// The amount is only the word "a".
    bool article = false;
    /// 2 after "much" or "very", 0.5 after "slightly".
    double strength = 1;
    /// Says what a slip was read as.
    std::string correction;
    /// Something has taken it into account.
    bool used = false;

    bool is(auto... roles) const { return ((role == roles) || ...); }
    bool isThing(auto... subjects) const { return role == Role::Thing && ((subject == subjects) || ...); }
    bool endsClause() const { return role >= Role::Comma; }
    bool isExact() const { return role == Role::Amount && extent == Extent::Exact; }
    /// A plain number of things, or the word "a".
    bool isCount() const { return isExact() && unit == Unit::None && !across && dimension <= Dimension::Count; }
    bool isNumberOfThings() const { return isCount() && !article; }
};

using Terms = std::vector<Term>;

/// The term at `index`, or a full stop past either end. An index below 0 may have wrapped round.
inline const Term& termAt(const Terms& terms, std::size_t index) {
    static const Term stop{{.role = Role::Stop}};
    return index < terms.size() ? terms[index] : stop;
}

/// The longest phrases that the vocabulary knows, with slips corrected.
Terms termsOf(std::string_view text);

/// Joins numbers, units, ranges and bounds into terms of `Role::Amount`.
Terms withAmounts(Terms terms);

/// Settles the words whose job depends on their neighbours, such as "square", "little" and "out".
void settleRoles(Terms& terms);

/// Folds measures, degrees and comparisons into the amounts and qualities that they describe, so that "a width of
/// 3 m" and "3 m wide" are one term alike, as are "much more compact" and "far too winding". Drops the fillers.
Terms withModifiersFolded(Terms terms);

} // namespace greensward::language
