#pragma once

#include <string>
#include <string_view>
#include <variant>
#include <vector>

// Briefs are typed by hand, so their reader must know each value's line, keep duplicate keys and forgive trailing
// commas. nlohmann-json does none of these.

namespace greensward {

struct JsonMember;

struct Json {
    using List = std::vector<Json>;
    /// In the order written, duplicates included.
    using Object = std::vector<JsonMember>;

    std::variant<std::monostate, bool, double, std::string, List, Object> value;
    /// From 1; 0 for a value that was not read from text.
    int line = 0;

    template <class T>
    const T* as() const {
        return std::get_if<T>(&value);
    }
    bool isNull() const { return value.index() == 0; }
    /// The first member of that name; null when there is none or this is no object.
    const Json* find(std::string_view key) const;
    /// The member of that name, added if need be. A value that is no object becomes an empty one first.
    Json& operator[](std::string_view key);
};

struct JsonMember {
    std::string key;
    Json value;
};

/// Reads UTF-8 JSON. It forgives comments, Markdown fences, trailing commas, single or curly quotes and words without
/// quotes, which become strings, as does a whole number that a double cannot hold exactly. Throws `InputError` with a
/// message that starts "line N: ".
Json parseJson(std::string_view text);

/// Strict JSON on one line.
std::string jsonLine(const Json& json);

/// Strict JSON, indented. What fits on a line stays on one.
std::string jsonText(const Json& json);

} // namespace greensward
