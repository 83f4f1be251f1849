#pragma once

#include "core/language/tokens.h"
#include "core/language/vocabulary.h"

namespace greensward::language {

inline constexpr const char* unknownReason = "These words are not in the vocabulary.";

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
    /// The amount is a fraction in words, so that "by half" is half of what there is.
    bool fraction = false;
    /// The amount picks from things that may have been counted: "one of which".
    bool partitive = false;
    /// As its first token is.
    bool capitalised = false;
    bool hyphenated = false;
    /// Why a thing is only talked about, and not asked for. Mostly empty.
    std::string aside;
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
    void reread(const Meaning& meaning) { static_cast<Meaning&>(*this) = meaning; }
    /// Takes in the part's words, and leaves it a filler.
    void absorb(Term& part);
};

using Terms = std::vector<Term>;

/// The term at `index`, or a full stop past either end. An index below 0 may have wrapped round.
inline const Term& termAt(const Terms& terms, std::size_t index) {
    static const Term stop{{.role = Role::Stop}};
    return index < terms.size() ? terms[index] : stop;
}

void insertAt(Terms& terms, std::size_t index, Term term);

// The passes over a description, in their order.

/// The longest phrases that the vocabulary knows, with slips corrected.
Terms termsOf(std::string_view text);

/// Marks what only sounds like a request: names, compounds, and what is said of the past or the surroundings.
void setAsidesApart(Terms& terms);

/// Turns "60/40 oak and birch" into a share before each thing.
void shareOutRatios(Terms& terms);

/// Joins numbers, units, ranges and bounds into terms of `Role::Amount`.
void joinAmounts(Terms& terms);

/// Gives each thing of a list its own amount, after "respectively", "two of each" or "the same number of".
void spreadOverLists(Terms& terms);

/// Settles the words whose job depends on their neighbours, such as "square", "little" and "out".
void settleRoles(Terms& terms);

/// Folds measures, degrees and comparisons into the amounts and qualities that they describe, so that "a width of
/// 3 m" and "3 m wide" are one term alike, as are "much more compact" and "far too winding". Drops the fillers.
void foldModifiers(Terms& terms);

} // namespace greensward::language
