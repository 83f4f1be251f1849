#include "core/language/terms.h"

#include <functional>

namespace greensward::language {
namespace {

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
            terms[j].reread({.role = Role::Remove, .word = terms[j].word});
            return;
        }
}

/// The negation that "without" at `i` undoes, as in "I can't imagine a park without a lake". Null when there is none.
Term* undoneNegation(Terms& terms, std::size_t i) {
    for (--i; !termAt(terms, i).endsClause() && (!terms[i].is(Role::Thing) || terms[i].isThing(Subject::Site)); --i)
        if (terms[i].is(Role::Not))
            return &terms[i];
    return nullptr;
}

void settleLink(Terms& terms, std::size_t i) {
    Term& term = terms[i];
    if (Term* negation = term.word == "without" ? undoneNegation(terms, i) : nullptr) {
        negation->role = Role::Filler;
        return;
    }
    // "remove the lakes except one" leaves one.
    if (term.is(Role::But) && term.absent && termAt(terms, i + 1).isNumberOfThings() &&
        termAt(terms, i + 2).endsClause())
        term.role = Role::To;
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

/// "the hills overlook a lake", "we are building a park", "a place to spot birds".
bool isVerbAt(const Terms& terms, std::size_t i) {
    const Term& before = termAt(terms, i - 1);
    const Term& next = termAt(terms, i + 1);
    const bool isNoun = before.is(Role::Amount, Role::Definite, Role::Not, Role::Quality, Role::Place, Role::Unusable);
    return terms[i].acts && !isNoun &&
           (next.is(Role::Definite) || next.article || (before.is(Role::To) && next.is(Role::Unknown)));
}

/// "this level needs a lake", "a desert level" and "level 3" are a game's, and not flat.
bool isGameLevel(const Terms& terms, std::size_t i) {
    const Term& next = termAt(terms, i + 1);
    return terms[i].word == "level" && !next.is(Role::Thing) &&
           (next.isExact() || termAt(terms, i - 1).article || termAt(terms, i - 1).is(Role::Definite, Role::Unknown) ||
            termAt(terms, i - 1).isThing(Subject::Class, Subject::Trees, Subject::Island) ||
            termAt(terms, i - 1).is(Role::Style));
}

/// "from the north to the east" names the old place first.
void settlePlace(Terms& terms, std::size_t i) {
    const Term& before = termAt(terms, i - (termAt(terms, i - 1).is(Role::Definite) ? 2 : 1));
    if (before.is(Role::From) && termAt(terms, i + 1).is(Role::To) && leadsToPlace(terms, i + 1))
        terms[i].role = Role::Filler;
}

void settleThing(Terms& terms, std::size_t i) {
    Term& term = terms[i];
    const Term& before = termAt(terms, i - 1);
    const Term& next = termAt(terms, i + 1);
    const bool describes =
        next.is(Role::Thing) || (next.isExact() && next.unit >= Unit::Metres) || before.unit == Unit::Metres;
    if (term.word == "square" && !term.plural && describes) {
        term.reread({.role = Role::Quality, .dimension = Dimension::Shape, .value = -1, .word = "square"});
    } else if (term.word == "plant" && !term.plural && before.endsClause() && !next.endsClause() &&
               !next.is(Role::Measure)) {
        term.role = Role::Verb;
    } else if (next.hyphenated && (next.word == "heavy" || next.word == "rich")) {
        term.adjective = term.mass = true;
        term.extent = Extent::Lots;
        term.absorb(terms[i + 1]);
    } else if (term.word == "light" && next.isThing(Subject::Planting, Subject::Trees)) {
        term.reread(*Vocabulary::english().find("sparse"));
    } else if (isVerbAt(terms, i)) {
        term.reread({.role = term.subject == Subject::Spot ? Role::Relation : Role::Verb, .word = term.word});
    } else if (isGameLevel(terms, i)) {
        term.reread({.role = Role::Thing, .subject = Subject::Site, .word = term.word});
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
        term.reread(small);
    } else if (term.word == "a little" && isCountable && !next.plural && next.subject != Subject::Trees) {
        term = {{.role = Role::Amount}, term.span, Target::exactly(1)};
        term.article = true;
        insertAt(terms, i + 1, {small, term.span});
    }
}

/// "everything else stays the same" asks for nothing, unlike "leave the rest as lawn".
void settleRest(Terms& terms, std::size_t i) {
    auto first = terms.begin() + static_cast<std::ptrdiff_t>(i);
    while (first != terms.begin() && !std::prev(first)->endsClause())
        --first;
    const std::span clause(first, std::find_if(first, terms.end(), std::mem_fn(&Term::endsClause)));
    if (std::ranges::count(clause, Role::Keep, &Term::role) > 0 &&
        std::ranges::count(clause, Role::Thing, &Term::role) == 0)
        for (Term& term : clause)
            term.reread({.role = Role::Filler});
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
        else if (term.is(Role::Remove) && term.word.ends_with(" go") &&
                 termAt(terms, i + 1).is(Role::Preposition, Role::To, Role::Place, Role::Relation))
            terms[i].role = Role::Verb;
        else if (term.is(Role::Place))
            settlePlace(terms, i);
        else if (term.word == "great" && !termAt(terms, i + 1).is(Role::Thing, Role::Quality))
            terms[i].role = Role::Filler;
        else if (term.is(Role::Add) && term.word == "further" && leadsToPlace(terms, i))
            terms[i].role = Role::To;
        else if (term.extent == Extent::Rest)
            settleRest(terms, i);
        else if (term.extent == Extent::Little)
            settleLittle(terms, i);
        else if (term.is(Role::Preposition) && term.after)
            settleParticle(terms, i);
    }
}

} // namespace greensward::language
