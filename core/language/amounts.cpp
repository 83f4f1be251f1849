#include "core/language/terms.h"

#include <cmath>

namespace greensward::language {
namespace {

constexpr double percentOfWhole = 100;

/// A number with its unit, and the index of the term after it.
struct Quantity {
    double value = 0;
    Unit unit = Unit::None;
    /// Converts `value` to the unit's base.
    double factor = 1;
    std::size_t next = 0;
    bool isFraction = false;
};

class AmountReader {
public:
    explicit AmountReader(Terms& terms) : terms_(terms) {}

    /// Works in place: the first term of an amount becomes the amount, and the others fillers.
    void read() {
        for (std::size_t i = 0; i < terms_.size();)
            i = readAt(i);
    }

private:
    const Term& at(std::size_t index) const { return termAt(terms_, index); }

    /// "twenty five", "two hundred and fifty", "a dozen".
    std::optional<Quantity> wholeAt(std::size_t i) const {
        const bool fromArticle = at(i).is(Role::Article) && at(i + 1).is(Role::Multiplier, Role::Fraction, Role::Unit);
        if (!at(i).is(Role::Number, Role::Multiplier) && !fromArticle)
            return std::nullopt;
        Quantity number{.value = fromArticle ? 1 : at(i).value, .next = i + 1};
        for (double room = roomAfter(at(i));; ++number.next) {
            const std::size_t skip = at(number.next).is(Role::And) && room >= 100 ? 1 : 0;
            const Term& term = at(number.next + skip);
            if (skip == 0 && term.is(Role::Multiplier))
                number.value *= term.value;
            else if (skip == 0 && isThousandsGroup(number.next))
                number.value = number.value * 1000 + term.value;
            else if (term.is(Role::Number) && isSpelt(term) && term.value < room &&
                     !at(number.next + skip + 1).is(Role::Fraction))
                number.value += term.value;
            else
                return number;
            number.next += skip;
            room = roomAfter(term);
        }
    }

    /// The end of "20 000", or of "12 500 m²".
    bool isThousandsGroup(std::size_t i) const {
        return at(i).is(Role::Number) && at(i).word.size() == 3 && !isSpelt(at(i)) && !isSpelt(at(i - 1)) &&
               at(i).word.find('.') == std::string::npos &&
               (at(i).word[0] == '0' || (at(i + 1).unit == Unit::SquareMetres && at(i + 1).value <= 1));
    }

    /// The fraction of "1½", "1 1/2" or "one and a half acres", which starts at `i`; 0 when there is none.
    Quantity mixedPartAt(std::size_t i) const {
        if (at(i).is(Role::Fraction) && !isSpelt(at(i)))
            return {.value = 1 / at(i).value, .next = i + 1};
        if (at(i).is(Role::Number) && at(i + 1).is(Role::Slash) && at(i + 2).is(Role::Number) &&
            at(i + 2).value > at(i).value && at(i + 3).is(Role::Unit))
            return {.value = at(i).value / at(i + 2).value, .next = i + 3};
        if (at(i).is(Role::And) && at(i + 1).is(Role::Article) && at(i + 2).is(Role::Fraction) &&
            at(i + 3).is(Role::Unit))
            return {.value = 1 / at(i + 2).value, .next = i + 3};
        return {.next = i};
    }

    static bool isSpelt(const Term& term) { return term.word[0] >= 'a' && term.word[0] <= 'z'; }

    /// Below what a following number word is part of the same number.
    static double roomAfter(const Term& term) {
        if (term.is(Role::Multiplier))
            return term.value >= 100 ? term.value : 0;
        return isSpelt(term) && term.value >= 20 && std::fmod(term.value, 10) == 0 ? 10 : 0;
    }

    /// `part` is a fraction whose words end before `next`: of a unit or a dozen if one follows, else of the site.
    Quantity fractionOf(double part, std::size_t next) const {
        std::size_t after = next + (at(next).is(Role::Of) ? 1 : 0);
        after += at(after).is(Role::Article) ? 1 : 0;
        if (at(after).is(Role::Multiplier))
            return {.value = part * at(after).value, .next = after + 1};
        if (at(after).is(Role::Unit))
            return {part, at(after).unit, at(after).value, after + 1};
        return {std::round(part * percentOfWhole * 10) / 10, Unit::Percent, 1, next, true};
    }

    std::optional<Quantity> quantityAt(std::size_t i) const {
        if (at(i).is(Role::Fraction))
            return fractionOf(1 / at(i).value, i + 1);
        auto number = wholeAt(i);
        if (!number)
            return std::nullopt;
        std::size_t& next = number->next;
        const Quantity mixed = mixedPartAt(next);
        number->value += mixed.value;
        next = mixed.next;
        // "3 out of every 10 hectares"
        if (const std::size_t whole = next + (at(next + 1).is(Role::Each) ? 2 : 1);
            (at(next).word == "out of" || (at(next).word == "in" && whole > next + 1)) && at(whole).is(Role::Number) &&
            at(whole).value > number->value)
            return Quantity{number->value / at(whole).value * percentOfWhole, Unit::Percent, 1,
                            whole + (at(whole + 1).is(Role::Unit) ? 2 : 1)};
        if (at(next).is(Role::Fraction))
            return fractionOf(number->value / at(next).value, next + 1);
        if (at(next).is(Role::Slash) && at(next + 1).is(Role::Number) && at(next + 1).value > number->value)
            return fractionOf(number->value / at(next + 1).value, next + 2);
        if (!at(next).is(Role::Unit))
            return number;
        // "a metre and a half", but not "two hectares and a half of it water".
        const bool addsHalf = at(next + 1).is(Role::And) && at(next + 2).is(Role::Article) &&
                              at(next + 3).word == "half" && at(next).unit != Unit::Percent &&
                              !at(next + 4).is(Role::Of, Role::Thing, Role::Unit);
        return Quantity{number->value + (addsHalf ? 0.5 : 0), at(next).unit, at(next).value, next + (addsHalf ? 4 : 1)};
    }

    /// "a third lake" is one more lake, and no fraction.
    bool isOrdinalAt(std::size_t i) const {
        const Term& thing = at(i + (at(i + 2).is(Role::Quality) ? 3 : 2));
        return at(i).is(Role::Article) && at(i + 1).is(Role::Fraction) && at(i + 1).word != "half" &&
               at(i + 1).word != "quarter" && thing.is(Role::Thing) && !thing.plural && !thing.mass &&
               thing.text.empty() && thing.subject != Subject::Class && !hasShares_;
    }

    bool followsChange(std::size_t i) const {
        for (; !at(i).endsClause(); --i)
            if (at(i).is(Role::Change, Role::Replace) || at(i).word == "change" || at(i).word == "go")
                return true;
        return false;
    }

    /// Takes in a second number, as in "2 to 4" and "400 by 300 m". Returns the index after the amount.
    std::size_t extend(Term& amount, Quantity first, std::size_t start) const {
        const Term& joint = at(first.next);
        const Term& before = at(start - 1);
        const bool isPair = joint.is(Role::Times, Role::By);
        const bool isRange = joint.is(Role::Dash, Role::To, Role::Or) ||
                             (joint.is(Role::And) && before.is(Role::Between)) ||
                             (joint.word == "up to" && before.is(Role::From));
        // The hyphen of "two-three" has gone by now.
        const bool isElided = joint.is(Role::Number) && isSpelt(joint) && isSpelt(at(start)) &&
                              joint.value == first.value + 1 && !at(first.next + 1).is(Role::Unit);
        const auto second = isPair || isRange || isElided ? quantityAt(first.next + (isElided ? 0 : 1)) : std::nullopt;
        if (!second || (first.unit != Unit::None && second->unit != Unit::None && first.unit != second->unit))
            return first.next;
        const Quantity& measured = second->unit != Unit::None ? *second : first;
        const double one = first.value * (first.unit != Unit::None ? first : measured).factor;
        const double other = second->value * measured.factor;
        amount.unit = measured.unit;
        amount.range = isPair ? Target::exactly(one) : Target::between(std::min(one, other), std::max(one, other));
        if (isPair)
            amount.across = other;
        amount.goal = before.is(Role::From) && joint.is(Role::To) && (followsChange(start) || other < one);
        if (amount.goal)
            amount.range = Target::exactly(other);
        return second->next;
    }

    /// Puts `whole` in place of the terms from `first` up to `end`.
    std::size_t join(Term whole, std::size_t first, std::size_t end) {
        for (std::size_t i = first; i < end; ++i)
            whole.absorb(terms_[i]);
        terms_[first] = std::move(whole);
        return end;
    }

    std::size_t readAt(std::size_t i) {
        const Term& term = terms_[i];
        if (isOrdinalAt(i))
            return join({{.role = Role::Add, .value = 1}, term.span}, i, i + 2);
        // The "a" of "a half-hectare pond" counts the pond.
        const bool countsThing = term.is(Role::Article) && at(i + 1).is(Role::Fraction) && at(i + 2).is(Role::Unit) &&
                                 at(i + 3).is(Role::Thing);
        const auto quantity = countsThing ? std::nullopt : quantityAt(i);
        if (!quantity && !term.is(Role::Article))
            return i + 1;
        Term amount{{.role = Role::Amount, .after = term.after}, term.span, Target::exactly(1)};
        amount.article = !quantity;
        if (amount.article)
            return join(std::move(amount), i, i + 1);
        amount.unit = quantity->unit;
        amount.range = Target::exactly(quantity->value * quantity->factor);
        amount.fraction = quantity->isFraction;
        hasShares_ = hasShares_ || amount.fraction;
        std::size_t next = extend(amount, *quantity, i);
        // "three (3) ponds"
        if (at(next).word == "(" && at(next + 1).is(Role::Number) && at(next + 1).value == quantity->value &&
            at(next + 2).word == ")")
            next += 3;
        amount.partitive = at(next).is(Role::Of) && at(next).after;
        // "3+ ha": the unit may follow the bound.
        if (amount.unit == Unit::None && amount.range.single && at(next).is(Role::Bound) &&
            at(next + 1).is(Role::Unit)) {
            amount.unit = at(next + 1).unit;
            amount.range = Target::exactly(amount.range.min * at(next + 1).value);
            terms_[next + 1].role = Role::Filler;
        }
        return join(std::move(amount), i, next);
    }

    Terms& terms_;
    /// After "a third water", "a third lawn" is a share too.
    bool hasShares_ = false;
};

/// The exact amount that the bound at `index` is about: the next in its clause, else the last before it.
Term* boundAmount(Terms& terms, std::size_t index) {
    const Term& bound = terms[index];
    const auto takesBound = [](const Term& term) { return term.isExact() && !term.across; };
    for (std::size_t i = index + 1; !bound.after && !termAt(terms, i).endsClause(); ++i) {
        if (takesBound(terms[i]) && !(terms[i].article && (bound.strict || i > index + 1)))
            return &terms[i];
        // "over" and "under" are bounds only just before a number.
        if (bound.strict && !terms[i].is(Role::Filler))
            return nullptr;
    }
    const bool isAside = termAt(terms, index - 1).is(Role::Comma) && termAt(terms, index + 1).endsClause();
    for (std::size_t i = index - (isAside ? 2 : 1); !bound.strict && !termAt(terms, i).endsClause(); --i)
        if (takesBound(terms[i]) && !terms[i].article)
            return &terms[i];
    return nullptr;
}

/// "+" before an amount adds it, or joins a list, and "bring it up to 35%" names a goal. False for a true bound.
bool settleFalseBound(Terms& terms, std::size_t index) {
    constexpr std::array<std::string_view, 7> raisingVerbs{"bring", "push", "bump", "take", "move", "nudge", "crank"};
    Term& bound = terms[index];
    const Term& before = termAt(terms, index - 1);
    if (!termAt(terms, index + 1).isExact())
        return false;
    const bool touchesBefore = index > 0 && before.span.end == bound.span.begin;
    if (bound.word == "+" && !(touchesBefore && !before.is(Role::Thing))) {
        const bool isSign = bound.span.end == terms[index + 1].span.begin && !touchesBefore;
        bound.reread({.role = isSign ? Role::Add : Role::And});
        terms[index + 1].step = isSign && terms[index + 1].unit != Unit::None;
        return true;
    }
    // "a pavilion under two hills", "patches over a fifth of the land"
    const Term& amount = terms[index + 1];
    if (before.is(Role::Thing) && (bound.word == "over" || bound.word == "under") &&
        (amount.isCount() ? termAt(terms, index + 2).is(Role::Thing) && termAt(terms, index + 3).endsClause() &&
                                !before.plural && !before.mass && before.subject != Subject::Site
                          : bound.word == "over" && (amount.fraction || termAt(terms, index + 3).is(Role::Of)) &&
                                before.isThing(Subject::Patch, Subject::Ones))) {
        bound.role = Role::Preposition;
        return true;
    }
    // "spruce down to 30%, beech up to 25%"
    if (bound.word == "up to" && before.is(Role::Thing) && std::ranges::count(terms, "down to", &Term::word) > 0) {
        bound.reread({.role = Role::To});
        return true;
    }
    for (std::size_t i = index - 1; bound.word == "up to" && !termAt(terms, i).endsClause(); --i)
        if (terms[i].is(Role::Change) || std::ranges::count(raisingVerbs, terms[i].word) > 0) {
            bound.reread({.role = Role::To});
            return true;
        }
    return false;
}

void applyBounds(Terms& terms) {
    for (std::size_t i = 0; i < terms.size(); ++i) {
        Term& bound = terms[i];
        if (!bound.is(Role::Bound) || settleFalseBound(terms, i))
            continue;
        Term* amount = boundAmount(terms, i);
        if (amount == nullptr && (bound.word.starts_with("max") || bound.word.starts_with("min")) &&
            termAt(terms, i + 1).mass && termAt(terms, i + 2).endsClause() && !termAt(terms, i + 2).is(Role::Comma)) {
            // "maximum shade"
            bound.reread({.role = Role::Amount, .extent = bound.value < 0 ? Extent::Lots : Extent::Hardly});
            continue;
        }
        bound.role = amount != nullptr   ? Role::Filler
                     : bound.word == "+" ? Role::And
                     : bound.strict      ? Role::Preposition
                                         : Role::Filler;
        if (amount == nullptr)
            continue;
        const Target range = amount->range;
        amount->range = bound.value > 0 ? Target::atLeast(range.min) : Target::atMost(range.max);
        amount->strict = bound.strict;
        amount->article = false;
        // "no higher than 20%" is about a share.
        amount->dimension =
            amount->unit == Unit::Percent && bound.dimension != Dimension::Size ? Dimension::None : bound.dimension;
        amount->span = amount->span.with(bound.span);
    }
}

/// "at least two but no more than four" is one range.
void joinBounds(Terms& terms) {
    for (std::size_t i = 0; i < terms.size(); ++i) {
        Term& low = terms[i];
        if (!low.isExact() || low.range.max != unbounded)
            continue;
        std::size_t j = i + 1;
        while (j < terms.size() && terms[j].is(Role::And, Role::But, Role::Comma, Role::Filler))
            ++j;
        const Term& high = termAt(terms, j);
        const bool namedBefore = termAt(terms, j + 1).is(Role::Thing) && low.unit != high.unit;
        if (!high.isExact() || high.range.min != -unbounded || (low.unit != high.unit && low.unit != Unit::None) ||
            namedBefore)
            continue;
        const bool counts = high.unit == Unit::None;
        low.range = Target::between(low.range.min + (counts && low.strict ? 1 : 0),
                                    high.range.max - (counts && high.strict ? 1 : 0));
        low.strict = false;
        low.unit = high.unit;
        low.span = low.span.with(high.span);
        for (; j > i; --j)
            terms[j].role = Role::Filler;
    }
}

/// "25% ± 5%", "30% trees, give or take 5".
void applyTolerances(Terms& terms) {
    for (std::size_t i = 0; i < terms.size(); ++i) {
        if (!terms[i].is(Role::Tolerance) || !termAt(terms, i + 1).isExact() || !terms[i + 1].range.single)
            continue;
        std::size_t j = i - 1;
        while (!termAt(terms, j).is(Role::Stop) && !(terms[j].isExact() && !terms[j].article))
            --j;
        if (!termAt(terms, j).isExact() || !terms[j].range.single)
            continue;
        Term& amount = terms[j];
        Term& slack = terms[i + 1];
        amount.range =
            Target::between(std::max(0.0, amount.range.min - slack.range.min), amount.range.max + slack.range.min);
        amount.unit = amount.unit == Unit::None ? slack.unit : amount.unit;
        amount.absorb(slack);
    }
}

} // namespace

void joinAmounts(Terms& terms) {
    AmountReader(terms).read();
    applyTolerances(terms);
    applyBounds(terms);
    joinBounds(terms);
}

} // namespace greensward::language
