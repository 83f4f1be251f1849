#include "core/language/terms.h"

#include <cmath>

namespace greensward::language {
namespace {

void dropFillers(Terms& terms) {
    std::erase_if(terms, [](const Term& term) {
        return term.is(Role::Filler, Role::Between, Role::Dash, Role::Times, Role::Tolerance, Role::Ratio,
                       Role::Respectively);
    });
}

/// The nearest term of the same clause that `wanted` accepts, going by `step`.
template <class Test>
Term* inClause(Terms& terms, std::size_t from, int step, Test wanted) {
    for (std::size_t i = from + static_cast<std::size_t>(step); !termAt(terms, i).endsClause();
         i += static_cast<std::size_t>(step))
        if (wanted(terms[i]))
            return &terms[i];
    return nullptr;
}

/// "too" turns a description into a complaint: "too many" asks for fewer, and "too dense" for less dense. After "not"
/// it only softens.
void foldExcess(Terms& terms, std::size_t i) {
    Term& next = terms[i + 1];
    if (inClause(terms, i, -1, [](const Term& term) { return term.is(Role::Not); }) == nullptr) {
        if (next.is(Role::Amount)) {
            next.value = next.extent >= Extent::Lots ? 1 : -1;
            next.role = Role::Change;
        }
        next.value = next.value > 0 ? -1 : 1;
        next.comparative = true;
        // In "four lakes is too many" the four is the complaint.
        Term* count = inClause(terms, i, -1, [](const Term& term) { return term.isNumberOfThings(); });
        if (count != nullptr && termAt(terms, i - 1).is(Role::Verb))
            count->role = Role::Filler;
    }
    next.absorb(terms[i]);
}

/// "several smaller ponds" counts them, where "much smaller ponds" grades their size.
bool countsVaguely(const Term& amount, const Term& next) {
    return next.is(Role::Quality) && (amount.extent == Extent::Few || amount.extent == Extent::Several ||
                                      amount.word == "many" || amount.word.ends_with("s of"));
}

void foldDegrees(Terms& terms) {
    for (std::size_t i = terms.size(); i-- > 1;) {
        Term& degree = terms[i - 1];
        Term& next = terms[i];
        const bool compares = next.is(Role::Change) || next.comparative;
        if (degree.is(Role::Change) && degree.comparative && next.is(Role::Quality) &&
            !termAt(terms, i - 2).isCount()) {
            next.value = next.value * degree.value > 0 ? 1 : -1;
            next.comparative = true;
        } else if (next.is(Role::Quality) &&
                   (degree.is(Role::Factor) ||
                    (next.comparative && degree.unit == Unit::Percent && degree.range.single))) {
            const double times =
                degree.is(Role::Factor) ? degree.value : 1 + std::copysign(degree.range.min / 100, next.value);
            next.factor = degree.is(Role::Factor) && next.value < 0 ? 1 / times : times;
            next.comparative = true;
        } else if (degree.is(Role::Amount) && !degree.isExact() && compares && !countsVaguely(degree, next)) {
            next.strength = degree.extent >= Extent::Lots ? 2 : degree.extent == Extent::Little ? 0.5 : 1;
            if (degree.extent == Extent::Few || degree.extent == Extent::Several)
                next.strength = 2;
            next.extent = degree.extent;
        } else if (degree.is(Role::Degree) && degree.value < 0 &&
                   (next.is(Role::Quality) || (next.is(Role::Amount) && !next.isExact()))) {
            foldExcess(terms, i - 1);
        } else if (degree.is(Role::Degree) && degree.value < 0 && next.is(Role::Thing) &&
                   (next.adjective || next.absent)) {
            // "too hilly" is "less hilly", and "not too hilly" is "not very hilly".
            const bool negated = inClause(terms, i, -1, [](const Term& term) { return term.is(Role::Not); }) != nullptr;
            degree.reread({.role = negated ? Role::Filler : Role::Change, .value = -1});
            next.strength = 2;
            continue;
        } else if (degree.is(Role::Degree) &&
                   (compares || next.is(Role::Quality, Role::Amount) || next.adjective || next.absent)) {
            next.strength = std::abs(degree.value);
        } else {
            continue;
        }
        next.absorb(degree);
        std::swap(degree, next);
    }
}

/// "increase the water slightly". "Avoid paving where you can" asks for hardly any, or leaves it to a stated amount.
void foldTrailingDegrees(Terms& terms) {
    for (std::size_t i = 0; i < terms.size(); ++i) {
        const auto avoids = [](const Term& term) { return term.word.starts_with("avoid"); };
        if (Term* verb = terms[i].is(Role::Degree) && terms[i].after ? inClause(terms, i, -1, avoids) : nullptr)
            verb->reread({.role = Role::Amount, .extent = Extent::Hardly});
        const bool trails = terms[i].is(Role::Degree) ||
                            (terms[i].is(Role::Amount) && !terms[i].isExact() && termAt(terms, i + 1).endsClause());
        Term* change =
            trails ? inClause(terms, i, -1, [](const Term& term) { return term.is(Role::Change) || term.comparative; })
                   : nullptr;
        if (change != nullptr)
            change->strength = terms[i].is(Role::Degree)         ? std::abs(terms[i].value)
                               : terms[i].extent >= Extent::Lots ? 2
                                                                 : 0.5;
        if (change != nullptr || terms[i].is(Role::Degree))
            terms[i].role = Role::Filler;
    }
}

bool suits(const Term& amount, Dimension dimension) {
    if (!amount.isExact() || amount.article || amount.dimension != Dimension::None)
        return false;
    switch (dimension) {
    case Dimension::Count:
        return amount.unit == Unit::None;
    case Dimension::Share:
        return amount.unit != Unit::Metres;
    case Dimension::Width:
    case Dimension::Length:
    case Dimension::Height:
    case Dimension::Depth:
    case Dimension::Cell:
        return amount.unit == Unit::Metres || amount.unit == Unit::None;
    default:
        return true;
    }
}

/// The amount that a measure names: "width of 3 m", "3 m in width".
Term* measuredAmount(Terms& terms, std::size_t i) {
    const Dimension dimension = terms[i].dimension;
    const auto free = [&](const Term& term) {
        // In "covered by two lakes" the number counts the lakes.
        const Term& next = termAt(terms, static_cast<std::size_t>(&term - terms.data()) + 1);
        const bool countsNext = term.unit == Unit::None && next.is(Role::Thing, Role::Quality) &&
                                (dimension == Dimension::Share || term.range.min >= 2);
        return suits(term, dimension) &&
               (!countsNext || dimension == Dimension::Count || dimension >= Dimension::Index);
    };
    const std::size_t before = i - (termAt(terms, i - 1).is(Role::Preposition, Role::Of) ? 2 : 1);
    // "500 columns" is counted like a thing.
    const bool isCounted = terms[i].text.starts_with("site.") &&
                           !termAt(terms, before - 1).is(Role::Measure, Role::Colon) && termAt(terms, before).isCount();
    if (before < i && (terms[before].unit != Unit::None || isCounted) && free(terms[before]))
        return &terms[before];
    if (Term* after = inClause(terms, i, 1, free))
        return after;
    return before < i && free(terms[before]) ? &terms[before] : nullptr;
}

/// A measure without an amount lends its dimension to "high", "low", "more" or "less".
void foldBareMeasure(Terms& terms, std::size_t i) {
    Term& measure = terms[i];
    const auto grades = [](const Term& term) {
        return term.is(Role::Change, Role::Factor) ||
               (term.is(Role::Quality) &&
                (term.dimension == Dimension::Height || term.dimension == Dimension::Size || term.word == "heavy"));
    };
    Term* grade = inClause(terms, i, -1, grades);
    grade = grade != nullptr ? grade : inClause(terms, i, 1, grades);
    const bool isPlain = measure.dimension <= Dimension::Share;
    const auto limits = [](const Term& term) {
        return term.is(Role::Amount) || (term.is(Role::Thing) && term.subject != Subject::Site);
    };
    if (measure.word.starts_with("covered ") && inClause(terms, i, -1, limits) == nullptr &&
        termAt(terms, i + 1).mass && termAt(terms, i + 2).endsClause()) {
        // "the site is covered in trees"
        measure.reread({.role = Role::Amount, .extent = Extent::Most});
        return;
    }
    if (grade == nullptr || (measure.adjective && !termAt(terms, i - 1).is(Role::Change))) {
        measure.role = isPlain || measure.dimension == Dimension::Size ? Role::Verb : Role::Unknown;
        return;
    }
    if (grade->is(Role::Quality) && isPlain) {
        grade->role = grade->comparative ? Role::Change : Role::Amount;
        grade->extent = grade->value > 0 ? Extent::Lots : Extent::Few;
    } else if (grade->is(Role::Change, Role::Factor) && !isPlain) {
        if (grade->is(Role::Factor))
            grade->factor = grade->value;
        grade->role = Role::Quality;
        grade->comparative = true;
    }
    grade->dimension = measure.dimension;
    grade->text = measure.text;
    grade->absorb(measure);
}

void foldMeasures(Terms& terms) {
    for (std::size_t i = 0; i < terms.size(); ++i) {
        Term& term = terms[i];
        const Term& before = termAt(terms, i - 1);
        const bool isExtent = term.dimension >= Dimension::Width && term.dimension <= Dimension::Depth;
        if (term.is(Role::Quality) && isExtent && before.unit == Unit::Metres && suits(before, term.dimension)) {
            terms[i - 1].dimension = term.dimension;
            terms[i - 1].step = term.comparative;
            terms[i - 1].value = term.value;
            terms[i - 1].absorb(term);
        } else if (term.is(Role::Unit) && term.unit == Unit::Cells) {
            term.role = Role::Measure;
            term.dimension = Dimension::Cell;
        }
        if (!term.is(Role::Measure))
            continue;
        Term* amount = measuredAmount(terms, i);
        if (amount == nullptr) {
            foldBareMeasure(terms, i);
            continue;
        }
        amount->dimension = term.dimension;
        amount->text = term.text;
        amount->kind = term.kind;
        amount->absorb(term);
        // "covered" still stands between an amount and its thing.
        if (term.adjective)
            term.role = Role::Verb;
    }
}

/// Marks amounts that follow "by" or "to", or have "each" in their clause.
void markAmounts(Terms& terms) {
    for (std::size_t i = 0; i < terms.size(); ++i) {
        Term& term = terms[i];
        if (term.is(Role::Slash))
            term.role = Role::Or;
        if (term.is(Role::Amount)) {
            const bool changes = inClause(terms, i, -1, [](const Term& each) {
                                     return each.is(Role::Change, Role::Remove) || each.comparative;
                                 }) != nullptr;
            term.step = term.step || (changes && (termAt(terms, i - 1).is(Role::By) ||
                                                  (term.fraction && termAt(terms, i - 1).word == "in")));
            term.goal = term.goal || termAt(terms, i - 1).is(Role::To);
        }
        if (!term.is(Role::Each))
            continue;
        const auto isSize = [](const Term& each) { return each.isExact() && each.unit != Unit::None; };
        const auto isNumber = [](const Term& each) { return each.is(Role::Amount); };
        const std::size_t from = i + (termAt(terms, i + 1).is(Role::With) ? 1 : 0);
        Term* amount = isSize(termAt(terms, i - 1)) ? &terms[i - 1] : inClause(terms, from, 1, isSize);
        amount = amount != nullptr ? amount : inClause(terms, from, 1, isNumber);
        amount = amount != nullptr ? amount : inClause(terms, i, -1, isSize);
        amount = amount != nullptr ? amount : inClause(terms, i, -1, isNumber);
        if (amount != nullptr)
            amount->each = true;
        term.role = termAt(terms, i + 1).is(Role::Thing) ? Role::Definite : Role::Filler;
    }
}

/// "small, round and shallow ponds": links between adjectives end no clause.
void joinAdjectives(Terms& terms) {
    const auto describes = [](const Term& term) { return term.is(Role::Quality, Role::Unusable, Role::Unknown); };
    // "three grassy, sloping hills"
    for (std::size_t i = 2; i < terms.size(); ++i)
        if (terms[i].is(Role::Comma) && terms[i - 2].isNumberOfThings() && terms[i - 1].is(Role::Thing) &&
            terms[i - 1].adjective && describes(termAt(terms, i + 1)))
            terms[i].role = Role::Filler;
    for (std::size_t i = 1; i < terms.size(); ++i) {
        if (!terms[i].is(Role::Comma, Role::And, Role::But) || !describes(terms[i - 1]) ||
            !(describes(termAt(terms, i + 1)) || termAt(terms, i + 1).adjective))
            continue;
        std::size_t first = i - 1;
        while (describes(termAt(terms, first)) || termAt(terms, first).is(Role::Filler))
            --first;
        const Term& opening = termAt(terms, first);
        const bool mayBeNoun =
            terms[i - 1].is(Role::Unknown) && (terms[i - 1].word.ends_with('s') || opening.unit != Unit::None);
        const bool measures = opening.is(Role::Amount) && opening.unit == Unit::Metres;
        if (!mayBeNoun && !measures && !opening.is(Role::Thing, Role::Verb, Role::Not))
            terms[i].role = Role::Filler;
    }
}

} // namespace

void foldModifiers(Terms& terms) {
    for (const auto fold : {settleRoles, foldDegrees, foldTrailingDegrees, foldMeasures, markAmounts, joinAdjectives}) {
        dropFillers(terms);
        fold(terms);
    }
    dropFillers(terms);
}

} // namespace greensward::language
