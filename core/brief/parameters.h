#pragma once

#include "core/brief/brief.h"

#include <string_view>

// Every key of a brief is declared once, in parameter_table.cpp. Sliders, JSON, `--set`, validation, the language
// model's schema and docs/brief.md all derive from those declarations.

namespace greensward {

enum class Kind : std::uint8_t { Park, Mosaic };
constexpr auto enumNames(Kind) {
    return names("park", "mosaic");
}

inline Kind kindOf(const Brief& brief) {
    return std::holds_alternative<ParkBrief>(brief) ? Kind::Park : Kind::Mosaic;
}

/// What a key holds, and so which alternative of `Value` carries it.
enum class ValueType : std::uint8_t {
    Flag,     ///< bool
    Number,   ///< double
    Target,   ///< Target
    Choice,   ///< std::string, one of `Parameter::choices`
    Text,     ///< std::string
    File,     ///< std::string
    Colour,   ///< std::string, "#rrggbb"
    Places,   ///< std::vector<Place>
    Numbers,  ///< std::vector<double>
    Position, ///< std::vector<double>, x and y
};

/// The heading that a key is shown under.
enum class Group : std::uint8_t {
    General,
    Site,
    Water,
    Hills,
    Paving,
    Land,
    Unused,
    Trees,
    Shrubs,
    Grass,
    Open,
    Buildings,
    Paths,
    Planting,
    Species,
    Classes,
    Growth,
    Entropy,
    Forest,
    Search,
    Pins
};
constexpr auto enumNames(Group) {
    return names("General", "Site", "Water", "Hills", "Paving", "Land", "Unused ground", "Trees", "Shrubs", "Grass",
                 "Open ground", "Buildings", "Paths", "Planting", "Species", "Classes", "Growth", "Entropy", "Forest",
                 "Search", "Pins");
}

struct SliderRange {
    double min = 0;
    double max = 1;
    double step = 0.01;
    /// The range spans orders of magnitude; `min` is then above 0.
    bool logarithmic = false;
};

struct Parameter {
    std::string key;        ///< Such as "terrain.water.share" or "classes.0.MSI".
    std::string label;      ///< Stands alone: "Water share", "spruce MSI".
    std::string shortLabel; ///< For use under the group's or the class's heading: "Share".
    std::string unit;       ///< "%", "m", "cells"; empty for a pure number.
    std::string help;       ///< A sentence or two for a tooltip.
    Group group = Group::General;
    /// The index of the class or species that the key belongs to, else -1.
    int member = -1;
    ValueType type = ValueType::Number;
    /// Only whole numbers are valid.
    bool whole = false;
    /// Numbers outside this are refused.
    Target valid;
    SliderRange slider;
    /// The default. `std::monostate` when there is none, as for every target.
    Value fallback;
    std::vector<std::string> choices;
    /// The mosaic methods that use the key. All are true for a park's keys.
    EnumArray<Method, bool> methods{{true, true, true}};
    /// Few users need it: show it only on request, or when it is stated.
    bool advanced = false;
};

/// Every key that this brief can hold, in the order to show them. Classes and species expand by index, and slider
/// ranges follow the brief's grid. The lists of pinned cells and points are not parameters: edit `Pins` itself.
std::vector<Parameter> parametersOf(const Brief& brief);

/// Every key of a kind of brief, with "N" for the index of a class or species.
std::vector<Parameter> declaredParameters(Kind kind);

/// The key may be in any letter case, and may name a class by its name ("classes.spruce.NP"). Throws `InputError`,
/// suggesting the nearest key, when the brief has no such key.
Parameter parameterOf(const Brief& brief, std::string_view key);

/// Whether the method that this brief uses reads the key.
bool appliesTo(const Parameter& parameter, const Brief& brief);

/// What the brief states for the key; `std::monostate` when it states nothing.
Value statedValue(const Brief& brief, std::string_view key);

/// States a value, or clears it with `std::monostate`. A `double` does for a target of one number. The index just
/// past the last class or species adds one; a key under `forest` plants the mosaic. Throws `InputError` for an
/// unknown key or an invalid value, and then leaves the brief as it was.
void setValue(Brief& brief, std::string_view key, const Value& value);

inline void clearValue(Brief& brief, std::string_view key) {
    setValue(brief, key, std::monostate{});
}

/// A mosaic's classes, or a park's species.
const std::vector<ClassBrief>& classesOf(const Brief& brief);
std::vector<ClassBrief>& classesOf(Brief& brief);

/// "classes" or "planting.species".
std::string_view classListKey(Kind kind);

/// The class's name, or "Class 3" when it has none.
std::string classLabel(const ClassBrief& each, std::size_t index);

} // namespace greensward
