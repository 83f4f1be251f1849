#pragma once

#include "core/brief/parameters.h"

#include <functional>

// What the files of core/brief share about the table of parameters. Other code uses parameters.h.

namespace greensward {

/// 2⁵³: every whole number up to it survives a trip through JSON.
inline constexpr double largestExactWhole = 9'007'199'254'740'992.0;
inline constexpr int briefFormat = 1;

/// The field behind a key; `std::monostate` when the brief lacks the part that holds it.
using Slot =
    std::variant<std::monostate, bool*, std::string*, std::vector<Place>*, Setting<bool>*, Setting<int>*,
                 Setting<std::uint64_t>*, Setting<double>*, Setting<Target>*, Setting<ParkStyle>*, Setting<Neighbours>*,
                 std::optional<Target>*, std::optional<Place>*, std::optional<Method>*, std::optional<Point>*,
                 std::optional<Colour>*, std::optional<std::vector<std::int64_t>>*, std::optional<ForestBrief>*>;

Value readSlot(Slot slot);
/// `std::monostate` when the field has no default.
Value fallbackOf(Slot slot);
/// `value` has been through `checkedValue`.
void writeSlot(Slot slot, const Value& value);

struct Declaration {
    /// With "N" in its key for the index of a class.
    Parameter parameter;
    std::function<Slot(Brief&, std::size_t member)> slot;
    /// The slider ends at the number of the grid's cells to this power; 0 when it does not follow the grid.
    int cellsPower = 0;

    bool perMember() const { return parameter.group == Group::Classes || parameter.group == Group::Species; }
};

const std::vector<Declaration>& declarationsOf(Kind kind);

/// Where a key leads.
struct KeyPath {
    /// Spelt as declared, with "N" for the index.
    std::string pattern;
    int member = -1;
    /// Null for a section or a list, such as "terrain.water" or "pins.spots".
    const Declaration* declaration = nullptr;

    std::string key() const;
};

/// Throws `InputError`, suggesting the nearest key, when there is no such key, section or list. The index of a class
/// may lie one past the last.
KeyPath resolveKey(const Brief& brief, std::string_view key);

/// Lower case without spaces, hyphens and underscores: two spellings of one key fold alike.
std::string folded(std::string_view word);

/// The value in the alternative and spelling that the parameter keeps. Throws `InputError` when it is not valid.
Value checkedValue(const Parameter& parameter, const Value& value);

/// The choice that `word` spells, in any case. Throws `InputError`, listing the choices, when there is none.
std::string chosenOf(const Parameter& parameter, std::string_view word);

/// Throws `InputError`; `cause` follows the key, as in "must be a number".
[[noreturn]] void refuseValue(const Parameter& parameter, std::string_view cause);

} // namespace greensward
