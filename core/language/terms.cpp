#include "core/language/terms.h"

#include "core/brief/text.h"
#include "core/language/slips.h"

namespace greensward::language {
namespace {

/// "class A" and "class 2" name a class, where "a" and 2 would otherwise count something.
bool namesClass(const std::vector<Token>& tokens, std::size_t i) {
    if (tokens[i].text != "class" || i + 1 == tokens.size() || (i + 2 < tokens.size() && tokens[i + 2].text == "%"))
        return false;
    const Token& name = tokens[i + 1];
    return name.number || (name.text.size() == 1 && name.text[0] >= 'a' && name.text[0] <= 'z');
}

/// The meaning of the longest phrase that starts at `first`, and how many tokens it takes.
std::pair<Meaning, std::size_t> longestAt(const std::vector<Token>& tokens, std::size_t first) {
    const Vocabulary& vocabulary = Vocabulary::english();
    if (namesClass(tokens, first))
        return {{.role = Role::Thing,
                 .subject = Subject::Class,
                 .word = "Class " + capitalised(tokens[first + 1].text),
                 .kind = Kind::Mosaic},
                2};
    const Meaning* longest = nullptr;
    std::size_t length = 1;
    std::string phrase;
    for (std::size_t i = first; i < tokens.size() && (i == first || vocabulary.continues(phrase)); ++i) {
        phrase += (i == first ? "" : " ") + tokens[i].text;
        if (const Meaning* meaning = vocabulary.find(phrase)) {
            longest = meaning;
            length = i - first + 1;
        }
    }
    if (longest != nullptr)
        return {*longest, length};
    const Token& token = tokens[first];
    return {
        {.role = token.number ? Role::Number : Role::Unknown, .value = token.number.value_or(0), .word = token.text},
        1};
}

} // namespace

void Term::absorb(Term& part) {
    span = span.with(part.span);
    correction += part.correction;
    part.role = Role::Filler;
}

void insertAt(Terms& terms, std::size_t index, Term term) {
    terms.insert(terms.begin() + static_cast<std::ptrdiff_t>(index), std::move(term));
}

Terms termsOf(std::string_view text) {
    std::vector<Token> tokens = tokensOf(text);
    correctSpelling(tokens);
    Terms terms;
    terms.reserve(tokens.size());
    for (std::size_t i = 0; i < tokens.size();) {
        auto [meaning, length] = longestAt(tokens, i);
        Term term{std::move(meaning), tokens[i].span.with(tokens[i + length - 1].span)};
        term.capitalised = tokens[i].capitalised;
        term.hyphenated = tokens[i].hyphenated;
        for (const std::size_t end = i + length; i < end; ++i)
            term.correction += tokens[i].correction;
        terms.push_back(std::move(term));
    }
    correctMistakenWords(terms);
    for (std::size_t i = 0; i < terms.size(); ++i) {
        const Term& next = termAt(terms, i + (termAt(terms, i + 1).is(Role::Article) ? 2 : 1));
        if (terms[i].is(Role::Relation) && terms[i].strict &&
            next.is(Role::Number, Role::Fraction, Role::Multiplier, Role::Unit))
            terms[i].role = Role::Filler;
        // "Third, …" and "the third lake" put things in order.
        const bool opensSentence =
            termAt(terms, i - 1).is(Role::Stop) && termAt(terms, i + 1).is(Role::Comma, Role::Colon);
        if (terms[i].is(Role::Fraction) && terms[i].word != "half" &&
            (opensSentence || termAt(terms, i - 1).word == "the"))
            terms[i].role = Role::Filler;
        // "the northern half" is a place, and no share.
        const Term& before = termAt(terms, i - 1);
        if (terms[i].is(Role::Fraction) && before.is(Role::Place) &&
            termAt(terms, i - 2).is(Role::Definite, Role::Preposition, Role::And, Role::Or, Role::Stop))
            terms[i].role = Role::Filler;
    }
    return terms;
}

} // namespace greensward::language
