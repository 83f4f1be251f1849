#include "core/language/terms.h"

namespace greensward::language {
namespace {

constexpr const char* nameReason = "It reads as a name, which sets no target.";

/// Makes one unusable term of those from `first` up to `end`.
void setAside(Terms& terms, std::size_t first, std::size_t end, const char* reason) {
    for (std::size_t i = first + 1; i < end; ++i)
        terms[first].absorb(terms[i]);
    terms[first].reread({.role = Role::Unusable, .text = reason});
}

/// Capitals mark names only where most words go without.
bool usesCapitalsForNames(const Terms& terms) {
    const auto isWord = [](const Term& term) { return !term.word.empty() && term.word[0] >= 'a'; };
    const auto isPlainThing = [](const Term& term) { return term.is(Role::Thing) && !term.capitalised; };
    return std::ranges::any_of(terms, isPlainThing) &&
           2 * std::ranges::count_if(terms, &Term::capitalised) <= std::ranges::count_if(terms, isWord) + 2;
}

/// "Lake Geneva", "Notting Hill" and "Central Park", but not "a Mirror Lake", "Swamp Oak" or "North East".
bool isName(const Terms& terms, std::size_t first, std::size_t end) {
    const Term& before = termAt(terms, first - 1);
    const Term& last = terms[end - 1];
    const auto isTitle = [](const Term& each) { return each.is(Role::Unknown) && each.text == "title"; };
    const bool opensSentence = before.is(Role::Stop, Role::Colon);
    const auto has = [&](std::size_t from, auto test) {
        return std::any_of(terms.begin() + static_cast<std::ptrdiff_t>(from),
                           terms.begin() + static_cast<std::ptrdiff_t>(end), test);
    };
    const bool isAskedFor =
        (before.is(Role::Article) && !last.isThing(Subject::Site)) || (before.is(Role::Number) && last.is(Role::Thing));
    if (end - first < 2 || isAskedFor ||
        has(first, [](const Term& each) { return each.is(Role::Style) || each.isThing(Subject::Species); }))
        return false;
    return has(first + (opensSentence && !isTitle(terms[first]) ? 1 : 0),
               [](const Term& each) { return each.is(Role::Unknown); }) ||
           (last.word == "park" && !opensSentence && !before.is(Role::Article));
}

void setNamesAside(Terms& terms) {
    const bool trustsCapitals = usesCapitalsForNames(terms);
    for (std::size_t first = 0; trustsCapitals && first < terms.size(); ++first) {
        std::size_t end = first;
        while (termAt(terms, end).capitalised && !terms[end].endsClause() && !terms[end].is(Role::Verb, Role::Not))
            ++end;
        if (end > first && isName(terms, first, end))
            setAside(terms, first, end, nameReason);
        first = std::max(first + 1, end) - 1;
    }
    // "north London", "the south of France"
    for (std::size_t i = 0; i < terms.size(); ++i) {
        const std::size_t next = i + (termAt(terms, i + 1).is(Role::Of) ? 2 : 1);
        if (terms[i].is(Role::Place) && termAt(terms, next).is(Role::Unknown) && terms[next].capitalised &&
            trustsCapitals)
            setAside(terms, i, next + 1, nameReason);
    }
}

/// "a three-storey hall" has no three halls, "low-cost" is no height, and "peak" in "at peak times" is no hill.
void setCompoundsAside(Terms& terms) {
    for (std::size_t i = 0; i + 1 < terms.size(); ++i) {
        const Term& term = terms[i];
        const Term& next = terms[i + 1];
        const bool isHyphenated =
            next.hyphenated &&
            ((term.is(Role::Number, Role::Quality, Role::Place, Role::Not) && next.is(Role::Unknown)) ||
             (term.is(Role::Number) && next.isThing(Subject::Other) && !next.plural) ||
             (term.is(Role::Unknown) && next.is(Role::Quality)));
        const bool describesNoun = term.is(Role::Thing) && !term.plural && !term.adjective && !term.absent &&
                                   term.subject != Subject::Site && next.is(Role::Unknown) &&
                                   next.word.ends_with('s') && termAt(terms, i - 1).is(Role::Preposition);
        const bool namesTopic = term.is(Role::Measure) && !term.adjective && next.is(Role::Unknown) &&
                                termAt(terms, i - 1).is(Role::Article);
        // "a year 8 class" is a school's.
        if ((term.word == "year" || term.word == "grade") && next.is(Role::Number))
            setAside(terms, i, i + (termAt(terms, i + 2).word == "class" ? 3 : 2), unknownReason);
        else if (isHyphenated || describesNoun || namesTopic)
            setAside(terms, i, i + 2, unknownReason);
    }
}

/// The things of the clause stay, since a later "one" or "three" may point back to them.
void setClauseAside(Terms& terms, std::size_t cue) {
    const auto ends = [&](std::size_t i) {
        return termAt(terms, i).is(Role::Stop, Role::But, Role::Comma, Role::And) || terms[i].word == "so" ||
               terms[i].word == "because";
    };
    std::size_t first = cue;
    while (!ends(first - 1) && !terms[first].wishes)
        --first;
    // "distant" reaches only forwards, and so does the end of "I want two lakes right now".
    if (terms[cue].strict || terms[first].wishes)
        first = cue;
    std::size_t end = cue + 1;
    const auto continuesNoun = [&](std::size_t i) {
        return terms[i].is(Role::Thing, Role::Quality, Role::Unknown, Role::Unusable) && !terms[i - 1].is(Role::Thing);
    };
    while (!ends(end) && !terms[end].wishes && (!terms[cue].strict || continuesNoun(end)))
        ++end;
    const std::string reason = terms[cue].text;
    for (std::size_t i = first; i < end; ++i) {
        if (terms[i].is(Role::Thing) && !terms[i].adjective && !terms[i].absent) {
            terms[i].aside = reason;
        } else if (!terms[i].is(Role::Filler)) {
            const std::size_t start = i;
            while (i + 1 < end && (!terms[i + 1].is(Role::Thing) || terms[i + 1].adjective || terms[i + 1].absent))
                ++i;
            setAside(terms, start, i + 1, reason.c_str());
        }
    }
}

/// What is there now and is to be kept is asked for.
bool sentenceKeeps(const Terms& terms, std::size_t i) {
    while (!termAt(terms, i - 1).is(Role::Stop))
        --i;
    for (; !termAt(terms, i).is(Role::Stop); ++i)
        if (terms[i].is(Role::Keep))
            return true;
    return false;
}

} // namespace

void setAsidesApart(Terms& terms) {
    setNamesAside(terms);
    setCompoundsAside(terms);
    for (std::size_t i = 0; i < terms.size(); ++i) {
        if (!terms[i].is(Role::Aside))
            continue;
        if (terms[i].after && sentenceKeeps(terms, i))
            terms[i].role = Role::Filler;
        else
            setClauseAside(terms, i);
    }
}

} // namespace greensward::language
