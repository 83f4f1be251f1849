#include "core/base/error.h"
#include "core/base/limits.h"
#include "core/brief/declaration.h"
#include "core/brief/text.h"

#include <algorithm>
#include <cmath>
#include <fmt/core.h>
#include <map>

namespace greensward {
namespace {

/// Every key, section and list of one kind, by its folded pattern.
using KeyIndex = std::map<std::string, KeyPath, std::less<>>;

/// Other spellings that are read as the key itself: flsgen's, and American ones.
constexpr std::array<std::pair<std::string_view, std::string_view>, 8> spellings{{{"nbrows", "site.rows"},
                                                                                  {"nbcols", "site.columns"},
                                                                                  {"maskrasterpath", "site.mask"},
                                                                                  {"maskraster", "site.mask"},
                                                                                  {"neighbors", "neighbours"},
                                                                                  {"color", "colour"},
                                                                                  {"center", "centre"},
                                                                                  {"pn", "np"}}};

/// Words that a user may try for a key, and which look nothing like it. They are only suggested.
constexpr std::array<std::pair<std::string_view, std::string_view>, 16> likelyMeanings{{{"lake", "water"},
                                                                                        {"lakes", "water"},
                                                                                        {"ponds", "water"},
                                                                                        {"mountains", "hill"},
                                                                                        {"woodland", "trees"},
                                                                                        {"roads", "paths"},
                                                                                        {"gates", "entrances"},
                                                                                        {"number", "count"},
                                                                                        {"cover", "share"},
                                                                                        {"coverage", "share"},
                                                                                        {"percent", "share"},
                                                                                        {"position", "location"},
                                                                                        {"cols", "columns"},
                                                                                        {"width", "columns"},
                                                                                        {"height", "rows"},
                                                                                        {"type", "kind"}}};

std::string_view lookedUp(const auto& pairs, std::string_view word) {
    for (const auto& [from, to] : pairs)
        if (from == word)
            return to;
    return word;
}

KeyIndex buildIndex(Kind kind) {
    KeyIndex index;
    const auto add = [&](const std::string& pattern, const Declaration* declaration) {
        for (auto dot = pattern.find('.'); dot != std::string::npos; dot = pattern.find('.', dot + 1))
            index.try_emplace(folded(pattern.substr(0, dot)), KeyPath{pattern.substr(0, dot)});
        index[folded(pattern)] = {pattern, -1, declaration};
    };
    for (const Declaration& declaration : declarationsOf(kind))
        add(declaration.parameter.key, &declaration);
    add("format", nullptr);
    add("kind", nullptr);
    if (kind == Kind::Park)
        for (const char* list : {"pins.terrain", "pins.attributes", "pins.entrances", "pins.spots"})
            add(list, nullptr);
    return index;
}

const KeyIndex& indexOf(Kind kind) {
    static const EnumArray<Kind, KeyIndex> indices{{buildIndex(Kind::Park), buildIndex(Kind::Mosaic)}};
    return indices[kind];
}

std::string_view lastPart(std::string_view key) {
    return key.substr(key.rfind('.') + 1);
}

/// The known key most like `word`, preferring those of the section that it was found in.
KeyPath nearestKey(Kind kind, const KeyPath& section, std::string_view word) {
    constexpr int farthest = 12;
    const std::string prefix = section.pattern.empty() ? "" : folded(section.pattern) + ".";
    const std::string_view meant = lookedUp(likelyMeanings, word);
    KeyPath nearest;
    int least = 2 * farthest + 8;
    for (const auto& [key, path] : indexOf(kind)) {
        const std::string_view last = lastPart(key);
        if (last == "n")
            continue;
        const bool isSibling = key == prefix + std::string(last);
        const bool overlaps = last.size() > 2 && word.size() > 2 && (last.starts_with(word) || word.starts_with(last));
        const int distance = last == meant ? 0 : std::min(editDistance(word, last, farthest), overlaps ? 1 : farthest);
        const int cost = 2 * distance + (isSibling ? 0 : distance == 0 ? 1 : 5);
        if (cost < least) {
            least = cost;
            nearest = path;
        }
    }
    nearest.member = std::max(section.member, 0);
    return nearest;
}

[[noreturn]] void refuseKey(Kind kind, const KeyPath& section, std::string_view part, const std::string& word) {
    const std::string key = (section.pattern.empty() ? "" : section.key() + ".") + std::string(part);
    const Kind other = kind == Kind::Park ? Kind::Mosaic : Kind::Park;
    if (indexOf(other).contains((section.pattern.empty() ? "" : folded(section.pattern) + ".") + word))
        throw InputError(
            fmt::format("{} is a key of a {}, and this brief is a {}", excerpt(key), nameOf(other), nameOf(kind)),
            {key});
    throw InputError(
        fmt::format("unknown key {}; did you mean \"{}\"?", excerpt(key), nearestKey(kind, section, word).key()),
        {key});
}

int memberNamed(const Brief& brief, std::string_view part) {
    const auto& classes = classesOf(brief);
    const std::string list(classListKey(kindOf(brief)));
    if (const auto number = parsedNumber(part); number && *number >= 0 && *number == std::trunc(*number)) {
        if (*number >= limits::mosaicClasses)
            throw InputError(fmt::format("{} is past the limit of {} classes", list, limits::mosaicClasses), {list});
        if (*number > static_cast<double>(classes.size()))
            throw InputError(
                fmt::format("{}.{} does not exist: the list has {}, counted from 0", list, *number, classes.size()),
                {list});
        return static_cast<int>(*number);
    }
    const auto isNamed = [name = lowerCase(part)](const ClassBrief& each) { return lowerCase(each.name) == name; };
    if (part.empty() || std::count_if(classes.begin(), classes.end(), isNamed) != 1)
        throw InputError(
            fmt::format("{} is neither an index into {} nor the name of just one of them", excerpt(part), list),
            {list});
    return static_cast<int>(std::find_if(classes.begin(), classes.end(), isNamed) - classes.begin());
}

} // namespace

std::string folded(std::string_view word) {
    std::string plain = lowerCase(word);
    std::erase_if(plain, [](char letter) { return letter == ' ' || letter == '_' || letter == '-'; });
    return std::string(lookedUp(spellings, plain));
}

std::string KeyPath::key() const {
    std::string key = pattern + ".";
    if (const std::size_t at = key.find(".N."); at != std::string::npos)
        key.replace(at + 1, 1, std::to_string(member));
    key.pop_back();
    return key;
}

KeyPath resolveKey(const Brief& brief, std::string_view key) {
    const Kind kind = kindOf(brief);
    KeyPath path;
    while (true) {
        const std::string_view part = key.substr(0, key.find('.'));
        const bool isIndex = path.pattern == classListKey(kind);
        const int member = isIndex ? memberNamed(brief, part) : path.member;
        const std::string word = isIndex ? "n" : folded(part);
        const auto found = indexOf(kind).find(path.pattern.empty() ? word : folded(path.pattern) + "." + word);
        if (found == indexOf(kind).end())
            refuseKey(kind, path, part, word);
        path = found->second;
        path.member = member;
        if (part.size() == key.size())
            return path;
        key.remove_prefix(part.size() + 1);
    }
}

} // namespace greensward
