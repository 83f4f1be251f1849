#pragma once

#include "core/brief/parameters.h"

#include <span>
#include <unordered_map>
#include <unordered_set>

// The words live in resources/language/vocabulary.json, whose sections and fields carry the names given here.

namespace greensward::language {

/// The job that a word or phrase does in a sentence.
enum class Role : std::uint8_t {
    Unknown,
    Filler,     ///< Says nothing about the landscape.
    Unusable,   ///< Says something that no key can hold; `text` says why.
    Aside,      ///< Its clause asks for nothing: "currently", "next door". `text` says why.
    Foreign,    ///< A common word of another language.
    Thing,      ///< "lake", "oak", "entrance".
    Style,      ///< `text` is the style.
    Idiom,      ///< Stands for the assignments in `sets`.
    Afresh,     ///< "start again".
    Number,     ///< `value`.
    Multiplier, ///< "hundred", "dozen".
    Fraction,   ///< "third"; `value` is the denominator.
    Article,    ///< "a".
    Definite,   ///< "the".
    Unit,       ///< `value` converts to metres, square metres or percent.
    Bound,      ///< "at least" has `value` 1, "at most" -1.
    Tolerance,  ///< "give or take".
    Ratio,      ///< "ratio", "mix".
    Respectively,
    Same, ///< "the same number of": the last amount that has its `unit`.
    Between,
    From,
    Dash,
    Times,
    Slash,
    Amount, ///< A vague quantity such as "several", or a whole quantity once its words are joined.
    Place,
    Quality, ///< An adjective: `dimension`, with `value` from -2 to 2.
    Measure, ///< The noun for a `dimension`, such as "width".
    Degree,  ///< "very" and "slightly" scale by `value`; "too" has a negative one.
    Each,
    Only,
    Not,
    Remove,
    Replace,
    Keep,
    Add,
    Change, ///< "more" has `value` 1, "less" -1.
    Factor, ///< "double".
    Verb,
    Of,
    To,
    By,
    Preposition,
    Colon,
    // Each of the rest ends a clause.
    Comma,
    And,
    Or,
    But,
    With,
    Relation,
    Stop
};
constexpr auto enumNames(Role) {
    return names("unknown", "filler", "unusable", "aside", "foreign", "thing", "style", "idiom", "afresh", "number",
                 "multiplier", "fraction", "article", "definite", "unit", "bound", "tolerance", "ratio", "respectively",
                 "same", "between", "from", "dash", "times", "slash", "amount", "place", "quality", "measure", "degree",
                 "each", "only", "not", "remove", "replace", "keep", "add", "change", "factor", "verb", "of", "to",
                 "by", "preposition", "colon", "comma", "and", "or", "but", "with", "relation", "stop");
}

/// What a thing is a word for.
enum class Subject : std::uint8_t {
    Site,
    // The covers of a park.
    Water,
    Hill,
    Paved,
    Land,
    Unused,
    Trees,
    Shrubs,
    Grass,
    Open,
    Buildings,
    // Others.
    Island,
    Entrance,
    Spot,
    Path,
    Planting,
    Species,
    Class,   ///< A land cover that only a mosaic has.
    Classes, ///< The word "class" itself.
    Patch,
    Ones, ///< Stands for the thing before.
    Other ///< No key describes it; `text` says why.
};
constexpr auto enumNames(Subject) {
    return names("site", "water", "hill", "paved", "land", "unused", "trees", "shrubs", "grass", "open", "buildings",
                 "island", "entrance", "spot", "path", "planting", "species", "class", "classes", "patch", "ones",
                 "other");
}

constexpr bool isCover(Subject subject) {
    return subject >= Subject::Water && subject <= Subject::Buildings;
}

enum class Dimension : std::uint8_t {
    None,
    Count,
    Share,
    Size,
    Width,
    Length,
    Height,
    Depth,
    Cell,
    Density,
    Complexity,
    Shape,
    Formality,
    Fragmentation,
    Index, ///< One of a class's indices, named by `text`.
    Key,   ///< The brief's key named by `text`.
    Aspect ///< The way that the ground faces, named by `text`.
};
constexpr auto enumNames(Dimension) {
    return names("none", "count", "share", "size", "width", "length", "height", "depth", "cell", "density",
                 "complexity", "shape", "formality", "fragmentation", "index", "key", "aspect");
}

enum class Unit : std::uint8_t { None, Percent, Metres, SquareMetres, Cells, PerHectare };
constexpr auto enumNames(Unit) {
    return names("none", "percent", "metres", "square metres", "cells", "per hectare");
}

/// How much, in words.
enum class Extent : std::uint8_t { Exact, Hardly, Little, Few, Some, Several, Lots, Most, All, Rest, Equal };
constexpr auto enumNames(Extent) {
    return names("exact", "hardly", "little", "few", "some", "several", "lots", "most", "all", "rest", "equal");
}

struct Meaning {
    Role role = Role::Unknown;
    Subject subject = Subject::Other;
    Dimension dimension = Dimension::None;
    Unit unit = Unit::None;
    Extent extent = Extent::Exact;
    double value = 0;
    std::string text;
    /// The phrase as the vocabulary has it; a thing's singular.
    std::string word;
    std::vector<Place> places;
    /// KEY=VALUE: what an idiom states, or what a style implies.
    std::vector<std::string> sets;
    /// The kind of brief that the word points to.
    std::optional<Kind> kind;
    bool plural = false;
    /// A number before it does not count regions: "water", "trees".
    bool mass = false;
    bool adjective = false;
    /// A thing that is lacking ("flat", "treeless"), or a place, quality or style that is negated.
    bool absent = false;
    bool comparative = false;
    /// A thing whose word is also a verb: "overlook", "building".
    bool acts = false;
    /// A verb that asks for something: "want", "need".
    bool wishes = false;
    /// A bound that leaves out its own number; a relation that a number can follow ("around"); a negation that is
    /// only for places ("away from"); or an aside that is only about the next thing ("distant").
    bool strict = false;
    /// It applies to what went before: "or more", "-free", "actually". An aside that tells of what is there already.
    bool after = false;
};

/// What words mean for one key.
struct Scale {
    /// For adjectives from "very little" to "very much". The middle one is typical.
    std::array<double, 5> levels{};
    /// What "more" adds.
    double step = 0;

    /// `level` runs from -2 to 2.
    double at(int level) const { return levels.at(static_cast<std::size_t>(level + 2)); }
    double typical() const { return at(0); }
};

class Vocabulary {
public:
    /// Read once, on first use.
    static const Vocabulary& english();

    /// `phrase` is tokens joined by single spaces. Null when it is unknown.
    const Meaning* find(const std::string& phrase) const;
    /// Whether a longer phrase starts with this one.
    bool continues(const std::string& phrase) const { return beginnings_.contains(phrase); }
    /// Whether the word is in any phrase.
    bool knows(const std::string& word) const { return words_.contains(word); }
    /// The words worth correcting a slip to.
    std::span<const std::string> spellingsFrom(char initial) const;
    /// What a real word is often typed in place of, as "tree" is for "three". Null when it is for none.
    const Meaning* mistakenFor(const std::string& word) const;
    /// By a whole key, else by its last part.
    const Scale& scaleOf(std::string_view key) const;

private:
    Vocabulary();
    void add(const std::string& phrase, const Meaning& meaning);

    std::unordered_map<std::string, Meaning> meanings_;
    std::unordered_set<std::string> beginnings_;
    std::unordered_set<std::string> words_;
    std::unordered_map<char, std::vector<std::string>> spellings_;
    std::unordered_map<std::string, std::string> mistaken_;
    std::unordered_map<std::string, Scale> scales_;
};

} // namespace greensward::language
