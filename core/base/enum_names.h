#pragma once

#include <array>
#include <optional>
#include <string_view>

// An enum that counts from 0 gets names by declaring `constexpr auto enumNames(TheEnum)` beside it.

namespace greensward {

template <class... Names>
constexpr auto names(Names... each) {
    return std::array<std::string_view, sizeof...(Names)>{each...};
}

template <class Enum>
constexpr std::size_t enumCount = enumNames(Enum{}).size();

template <class Enum>
constexpr std::string_view nameOf(Enum value) {
    return enumNames(Enum{})[static_cast<std::size_t>(value)];
}

template <class Enum>
constexpr std::array<Enum, enumCount<Enum>> allOf() {
    std::array<Enum, enumCount<Enum>> values{};
    for (std::size_t i = 0; i < values.size(); ++i)
        values[i] = static_cast<Enum>(i);
    return values;
}

template <class Enum>
constexpr std::optional<Enum> enumNamed(std::string_view name) {
    for (const Enum value : allOf<Enum>())
        if (nameOf(value) == name)
            return value;
    return std::nullopt;
}

/// One `T` for each value of an enum.
template <class Enum, class T>
struct EnumArray {
    std::array<T, enumCount<Enum>> items{};

    constexpr T& operator[](Enum key) { return items[static_cast<std::size_t>(key)]; }
    constexpr const T& operator[](Enum key) const { return items[static_cast<std::size_t>(key)]; }
    bool operator==(const EnumArray&) const = default;
};

} // namespace greensward
