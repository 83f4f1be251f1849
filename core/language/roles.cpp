#include "core/language/terms.h"

namespace greensward::language {
namespace {

void insertAt(Terms& terms, std::size_t index, Term term) {
    terms.insert(terms.begin() + static_cast<std::ptrdiff_t>(index), std::move(term));
}

void reread(Term& term, const Meaning& meaning) {
    static_cast<Meaning&>(term) = meaning;
}

bool leadsToPlace(const Terms& terms, std::size_t i) {
    do
        ++i;
    while (termAt(terms, i).is(Role::Definite, Role::Preposition));
    return termAt(terms, i).is(Role::Place);
}

/// "keep the hills out" and "take a lake away" are removals.
void settleParticle(Terms& terms, std::size_t i) {
    for (std::size_t j = i - 1; !termAt(terms, j).endsClause(); --j)
        if (terms[j].is(Role::Keep) || terms[j].word == "take" || terms[j].word == "cut") {
            reread(terms[j], {.role = Role::Remove, .word = terms[j].word});
            return;
        }
}

void settleLink(Terms& terms, std::size_t i) {
    Term& term = terms[i];
    // "without" is "with no", and "except in the north" is "but not in the north".
    if (term.absent && (term.is(Role::With) || leadsToPlace(terms, i)))
        insertAt(terms, i + 1, {{.role = Role::Not, .word = term.word}, term.span});
    else if (term.is(Role::Relation) && leadsToPlace(terms, i))
        term.role = Role::Preposition;
}

void settleNegation(Terms& terms, std::size_t i) {
    Term& term = terms[i];
    if (term.after && termAt(terms, i - 1).is(Role::Thing)) {
        // "lake-free"
        terms[i - 1].absent = true;
        terms[i - 1].span = terms[i - 1].span.with(term.span);
        term.role = Role::Filler;
    } else if (term.after) {
        term.role = Role::Unknown;
    } else if (term.strict && !leadsToPlace(terms, i)) {
        // "away from the lake" forbids no lake.
        term.role = Role::Relation;
    }
}

void settleThing(Terms& terms, std::size_t i) {
    Term& term = terms[i];
    const Term& before = termAt(terms, i - 1);
    const Term& next = termAt(terms, i + 1);
    const bool describes =
        next.is(Role::Thing) || (next.isExact() && next.unit >= Unit::Metres) || before.unit == Unit::Metres;
    if (term.word == "square" && !term.plural && describes) {
        reread(term, {.role = Role::Quality, .dimension = Dimension::Shape, .value = -1, .word = "square"});
    } else if (term.word == "plant" && !term.plural && before.endsClause() && !next.endsClause() &&
               !next.is(Role::Measure)) {
        term.role = Role::Verb;
    } else if (term.comparative) {
        // "hillier" is "more hilly".
        term.comparative = false;
        insertAt(terms, i, {{.role = Role::Change, .value = term.value, .comparative = true}, term.span});
    } else if (term.adjective && before.is(Role::Quality) && before.dimension == Dimension::Density &&
               before.value < 0) {
        // "lightly wooded"
        term.extent = Extent::Little;
    }
}

/// "a little water" is an amount, and "a little pond" a size.
void settleLittle(Terms& terms, std::size_t i) {
    Term& term = terms[i];
    const Term& next = termAt(terms, i + 1);
    const Meaning& small = *Vocabulary::english().find("small");
    const bool isCountable = next.is(Role::Thing) && !next.mass;
    if (term.word == "little" &&
        (termAt(terms, i - 1).is(Role::Amount, Role::Definite, Role::Unusable) || (isCountable && next.plural))) {
        reread(term, small);
    } else if (term.word == "a little" && isCountable && !next.plural && next.subject != Subject::Trees) {
        term = {{.role = Role::Amount}, term.span, Target::exactly(1)};
        term.article = true;
        insertAt(terms, i + 1, {small, term.span});
    }
}

} // namespace

void settleRoles(Terms& terms) {
    for (std::size_t i = 0; i < terms.size(); ++i) {
        const Term& term = terms[i];
        if (term.endsClause())
            settleLink(terms, i);
        else if (term.is(Role::Not))
            settleNegation(terms, i);
        else if (term.is(Role::Thing))
            settleThing(terms, i);
        else if (term.extent == Extent::Little)
            settleLittle(terms, i);
        else if (term.is(Role::Preposition) && term.after)
            settleParticle(terms, i);
    }
}

} // namespace greensward::language
