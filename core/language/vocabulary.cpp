#include "core/language/vocabulary.h"

#include "core/base/resources.h"
#include "core/brief/json_tree.h"
#include "core/brief/text.h"

#include <algorithm>

namespace greensward::language {
namespace {

template <class T>
T fieldOf(const Json& entry, std::string_view name) {
    const Json* field = entry.find(name);
    return field != nullptr ? std::get<T>(field->value) : T{};
}

template <class Enum>
Enum enumOf(const Json& entry, std::string_view name, Enum fallback) {
    const auto text = fieldOf<std::string>(entry, name);
    return text.empty() ? fallback : enumNamed<Enum>(text).value();
}

/// The items of a field that is one comma-separated string or a list of them.
std::vector<std::string> itemsOf(const Json& entry, std::string_view name, char separator = ',') {
    std::vector<std::string> items;
    const Json* field = entry.find(name);
    if (field == nullptr)
        return items;
    for (const Json& line : field->as<Json::List>() != nullptr ? *field->as<Json::List>() : Json::List{*field})
        for (const std::string_view item : splitAt(std::get<std::string>(line.value), separator))
            items.emplace_back(trimmed(item));
    return items;
}

Meaning meaningOf(Role role, const Json& entry) {
    Meaning meaning{.role = role,
                    .subject = enumOf(entry, "subject", Subject::Other),
                    .dimension = enumOf(entry, "dimension", Dimension::None),
                    .unit = enumOf(entry, "unit", Unit::None),
                    .extent = enumOf(entry, "extent", Extent::Exact),
                    .value = fieldOf<double>(entry, "value"),
                    .text = fieldOf<std::string>(entry, "text"),
                    .sets = itemsOf(entry, "sets", ';'),
                    .kind = enumNamed<Kind>(fieldOf<std::string>(entry, "kind")),
                    .mass = fieldOf<bool>(entry, "mass"),
                    .adjective = fieldOf<bool>(entry, "adjective"),
                    .absent = fieldOf<bool>(entry, "absent"),
                    .comparative = fieldOf<bool>(entry, "comparative"),
                    .acts = fieldOf<bool>(entry, "acts"),
                    .wishes = fieldOf<bool>(entry, "wishes"),
                    .strict = fieldOf<bool>(entry, "strict"),
                    .after = fieldOf<bool>(entry, "after")};
    for (const std::string& place : itemsOf(entry, "places"))
        meaning.places.push_back(enumNamed<Place>(place).value());
    return meaning;
}

/// The head of "body of water" is its first word, and that of "water body" its last.
std::string pluralOf(const std::string& phrase) {
    const std::size_t headEnd = std::min(phrase.find(" of "), phrase.size());
    std::string head = phrase.substr(0, headEnd);
    const bool endsInY =
        head.ends_with('y') && std::string_view("aeou").find(head[head.size() - 2]) == std::string_view::npos;
    if (endsInY)
        head.back() = 'i';
    const bool hisses = head.ends_with('s') || head.ends_with('x') || head.ends_with("ch") || head.ends_with("sh");
    return head + (endsInY || hisses ? "es" : "s") + phrase.substr(headEnd);
}

/// A false correction does harm, so only the words that carry a target are corrected to.
bool isWorthCorrectingTo(const Meaning& meaning, bool isPhrase) {
    using enum Role;
    const auto isAmong = [&](std::initializer_list<Role> roles) { return std::ranges::count(roles, meaning.role) > 0; };
    if (isPhrase)
        return isAmong({Bound, Unit});
    return isAmong({Thing, Style, Number, Fraction, Unit, Bound, Between, Amount, Place, Quality, Measure, Not, Remove,
                    Replace, Add, Change, Factor, With}) &&
           !(meaning.role == Thing && meaning.subject == Subject::Other);
}

} // namespace

const Vocabulary& Vocabulary::english() {
    static const Vocabulary vocabulary;
    return vocabulary;
}

Vocabulary::Vocabulary() {
    const Json root = parseJson(resource("language/vocabulary.json"));
    for (const Role role : allOf<Role>())
        for (const Json& entry : fieldOf<Json::List>(root, nameOf(role))) {
            Meaning meaning = meaningOf(role, entry);
            for (const std::string& phrase : itemsOf(entry, "words", role == Role::Comma ? ' ' : ',')) {
                meaning.word = phrase;
                meaning.plural = fieldOf<bool>(entry, "plural");
                add(phrase, meaning);
                meaning.plural = true;
                if (role == Role::Thing && !meaning.adjective && !meaning.absent)
                    add(pluralOf(phrase), meaning);
            }
        }
    for (const Json& entry : fieldOf<Json::List>(root, "mistaken"))
        for (const std::string& word : itemsOf(entry, "words")) {
            mistaken_[word] = fieldOf<std::string>(entry, "text");
            words_.insert(word);
        }
    for (const auto& [key, entry] : fieldOf<Json::Object>(root, "scales")) {
        Scale& scale = scales_[key];
        const auto levels = fieldOf<Json::List>(entry, "levels");
        for (std::size_t i = 0; i < scale.levels.size(); ++i)
            scale.levels[i] = std::get<double>(levels.at(i).value);
        scale.step = fieldOf<double>(entry, "step");
    }
}

void Vocabulary::add(const std::string& phrase, const Meaning& meaning) {
    std::string joined;
    for (const std::string_view part : splitAt(phrase, ' ')) {
        if (!joined.empty())
            beginnings_.insert(joined);
        joined += (joined.empty() ? "" : " ") + std::string(part);
        words_.emplace(part);
    }
    // What is written out beats a plural made by rule.
    const auto [place, isNew] = meanings_.try_emplace(phrase, meaning);
    if (!isNew && place->second.word != phrase)
        place->second = meaning;
    if (isWorthCorrectingTo(meaning, phrase.find(' ') != std::string::npos))
        for (const std::string_view part : splitAt(phrase, ' '))
            if (auto& known = spellings_[part[0]]; std::find(known.begin(), known.end(), part) == known.end())
                known.emplace_back(part);
}

const Meaning* Vocabulary::find(const std::string& phrase) const {
    const auto found = meanings_.find(phrase);
    return found == meanings_.end() ? nullptr : &found->second;
}

std::span<const std::string> Vocabulary::spellingsFrom(char initial) const {
    const auto found = spellings_.find(initial);
    return found == spellings_.end() ? std::span<const std::string>() : found->second;
}

const Meaning* Vocabulary::mistakenFor(const std::string& word) const {
    const auto found = mistaken_.find(word);
    return found == mistaken_.end() ? nullptr : find(found->second);
}

const Scale& Vocabulary::scaleOf(std::string_view key) const {
    const auto whole = scales_.find(std::string(key));
    return whole != scales_.end() ? whole->second : scales_.at(std::string(key.substr(key.rfind('.') + 1)));
}

} // namespace greensward::language
