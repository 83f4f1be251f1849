#include "core/language/slips.h"

#include "core/brief/text.h"

#include <fmt/core.h>

namespace greensward::language {
namespace {

constexpr std::size_t shortestSlip = 3;
constexpr std::string_view vowels = "aeiouy";

std::string readAs(std::string_view typed, std::string_view meant) {
    return fmt::format(R"(Read "{}" as "{}".)", typed, meant);
}

/// Two vowels, two letters that sound alike, or neighbours on a keyboard.
bool areConfused(char typed, char meant) {
    constexpr std::string_view neighbours = "qwertyuiop asdfghjkl zxcvbnm kcsz";
    const std::string pair{typed, meant};
    return pair.find_first_not_of(vowels) == std::string::npos || neighbours.find(pair) != std::string_view::npos ||
           neighbours.find(std::string{meant, typed}) != std::string_view::npos;
}

std::string withoutDoubles(std::string word) {
    word.erase(std::unique(word.begin(), word.end()), word.end());
    return word;
}

std::string consonantsOf(std::string word) {
    std::erase_if(word, [](char letter) { return vowels.find(letter) != std::string_view::npos; });
    return withoutDoubles(std::move(word));
}

/// How unlikely `typed` is as a slip for `known`; 0 when it is none. Most short words are one letter from another
/// word, so for them only swapped, doubled and dropped letters count. A long word may have two wrong vowels.
int slipCost(const std::string& typed, const std::string& known) {
    constexpr std::size_t shortWord = 4;
    constexpr std::size_t longWord = 8;
    if (editDistance(typed, known, 1) > 1)
        return std::min(typed.size(), known.size()) >= longWord && editDistance(typed, known, 2) == 2 &&
                       consonantsOf(typed) == consonantsOf(known)
                   ? 4
                   : 0;
    if (std::ranges::is_permutation(typed, known) || withoutDoubles(typed) == withoutDoubles(known))
        return 1;
    if (typed.size() < known.size())
        return typed.size() >= shortWord ? 2 : 0;
    const auto [wrong, right] = std::ranges::mismatch(typed, known);
    return typed.size() > shortWord && (typed.size() > known.size() || areConfused(*wrong, *right)) ? 3 : 0;
}

/// Null when the word is like none.
const std::string* nearestSpelling(const std::string& word) {
    const std::string* best = nullptr;
    int least = 0;
    for (const std::string& candidate : Vocabulary::english().spellingsFrom(word[0]))
        if (const int cost = slipCost(word, candidate); cost > 0 && (best == nullptr || cost < least)) {
            best = &candidate;
            least = cost;
        }
    return best;
}

/// Where the space is missing from "twolakes" or "nohills"; 0 when none is.
std::size_t missingSpace(const std::string& word) {
    constexpr std::size_t longestNumber = 6;
    for (std::size_t at = 2; at <= longestNumber && at + shortestSlip < word.size(); ++at) {
        const Meaning* first = Vocabulary::english().find(word.substr(0, at));
        if (first == nullptr || (first->role != Role::Number && first->word != "no"))
            continue;
        if (const Meaning* second = Vocabulary::english().find(word.substr(at));
            second != nullptr && second->role == Role::Thing && second->subject != Subject::Other)
            return at;
    }
    return 0;
}

/// Whether only a number could stand at `i`, as "to" does in "a park with to lakes".
bool standsForNumber(const Terms& terms, std::size_t i) {
    const Term& before = termAt(terms, i - 1);
    const std::size_t noun = i + (termAt(terms, i + 1).is(Role::Quality) ? 2 : 1);
    const Term& thing = termAt(terms, noun);
    const Term& after = termAt(terms, noun + 1);
    const bool isCounted = thing.is(Role::Thing) && thing.plural && !thing.mass && thing.subject <= Subject::Spot &&
                           thing.subject != Subject::Trees;
    // "for lakes, I want two" and "and for hills use three" give their number later.
    const bool opensItem = before.is(Role::Stop, Role::And, Role::Comma) &&
                           (terms[i].is(Role::Thing, Role::Unknown) || after.is(Role::And, Role::Stop));
    return isCounted && (opensItem || before.is(Role::With, Role::Add, Role::Bound) || before.wishes ||
                         before.word == "have" || before.word == "has");
}

/// Whether the word at `i` is counted or has a share, as a thing of the design would.
bool standsForThing(const Terms& terms, std::size_t i, const Meaning& meant) {
    constexpr double mostRegions = 9;
    const Term& before = termAt(terms, i - 1);
    if (meant.subject == Subject::Species)
        return before.unit == Unit::Percent &&
               std::ranges::any_of(terms, [](const Term& each) { return each.isThing(Subject::Species); });
    return before.is(Role::Number) && before.value <= mostRegions && (before.value > 1) == meant.plural;
}

} // namespace

void correctSpelling(std::vector<Token>& tokens) {
    for (std::size_t i = 0; i < tokens.size(); ++i) {
        Token& token = tokens[i];
        if (token.number || token.text.size() < shortestSlip || Vocabulary::english().knows(token.text))
            continue;
        if (const std::string* word = nearestSpelling(token.text)) {
            token.correction = readAs(token.text, *word);
            token.text = *word;
        } else if (const std::size_t at = missingSpace(token.text); at > 0) {
            Token second{token.text.substr(at), {token.span.begin + at, token.span.end}};
            second.correction = readAs(token.text, token.text.substr(0, at) + " " + second.text);
            token.text.resize(at);
            token.span.end = second.span.begin;
            tokens.insert(tokens.begin() + static_cast<std::ptrdiff_t>(++i), std::move(second));
        }
    }
}

void correctMistakenWords(Terms& terms) {
    for (std::size_t i = 0; i < terms.size(); ++i) {
        const Meaning* meant = terms[i].plural ? nullptr : Vocabulary::english().mistakenFor(terms[i].word);
        if (meant == nullptr ||
            !(meant->role == Role::Number ? standsForNumber(terms, i) : standsForThing(terms, i, *meant)))
            continue;
        terms[i].correction = readAs(terms[i].word, meant->word + (meant->plural ? "s" : ""));
        terms[i].reread(*meant);
    }
}

} // namespace greensward::language
