#include "core/brief/declaration.h"

namespace greensward {
namespace {

template <class T>
Value toValue(const T& field) {
    if constexpr (std::is_same_v<T, Neighbours>)
        return std::to_string(static_cast<int>(field));
    else if constexpr (std::is_enum_v<T>)
        return std::string(nameOf(field));
    else if constexpr (std::is_same_v<T, int> || std::is_same_v<T, std::uint64_t>)
        return static_cast<double>(field);
    else if constexpr (std::is_same_v<T, Point>)
        return std::vector<double>{field.x, field.y};
    else if constexpr (std::is_same_v<T, Colour>)
        return hexOf(field);
    else if constexpr (std::is_same_v<T, std::vector<std::int64_t>>)
        return std::vector<double>(field.begin(), field.end());
    else if constexpr (std::is_same_v<T, ForestBrief>)
        return true;
    else
        return field;
}

template <class T>
T fromValue(const Value& value) {
    if constexpr (std::is_same_v<T, Neighbours>) {
        return std::get<std::string>(value) == "4" ? Neighbours::Four : Neighbours::Eight;
    } else if constexpr (std::is_enum_v<T>) {
        return enumNamed<T>(std::get<std::string>(value)).value();
    } else if constexpr (std::is_same_v<T, int> || std::is_same_v<T, std::uint64_t>) {
        return static_cast<T>(std::get<double>(value));
    } else if constexpr (std::is_same_v<T, Point>) {
        const auto& numbers = std::get<std::vector<double>>(value);
        return {numbers[0], numbers[1]};
    } else if constexpr (std::is_same_v<T, Colour>) {
        return parseColour(std::get<std::string>(value)).value();
    } else if constexpr (std::is_same_v<T, std::vector<std::int64_t>>) {
        const auto& numbers = std::get<std::vector<double>>(value);
        return T(numbers.begin(), numbers.end());
    } else {
        return std::get<T>(value);
    }
}

struct Read {
    Value operator()(std::monostate) const { return {}; }
    template <class T>
    Value operator()(std::optional<T>* field) const {
        return *field ? toValue(**field) : Value{};
    }
    template <class T>
    Value operator()(Setting<T>* field) const {
        return field->stated() ? toValue(**field) : Value{};
    }
    template <class T>
    Value operator()(T* field) const {
        return *field == T{} ? Value{} : Value{*field};
    }
};

struct Fallback {
    template <class T>
    Value operator()(Setting<T>* field) const {
        return toValue(field->fallback());
    }
    Value operator()(bool*) const { return false; }
    Value operator()(std::optional<ForestBrief>*) const { return false; }
    Value operator()(auto) const { return {}; }
};

struct Write {
    const Value& value;

    bool clears() const { return std::holds_alternative<std::monostate>(value); }
    void operator()(std::monostate) const {}
    void operator()(std::optional<ForestBrief>* forest) const {
        *forest = value == Value{true} ? std::optional(forest->value_or(ForestBrief{})) : std::nullopt;
    }
    template <class T>
    void operator()(std::optional<T>* field) const {
        *field = clears() ? std::nullopt : std::optional(fromValue<T>(value));
    }
    template <class T>
    void operator()(Setting<T>* field) const {
        if (clears())
            field->reset();
        else
            *field = fromValue<T>(value);
    }
    template <class T>
    void operator()(T* field) const {
        *field = clears() ? T{} : std::get<T>(value);
    }
};

} // namespace

Value readSlot(Slot slot) {
    return std::visit(Read{}, slot);
}

Value fallbackOf(Slot slot) {
    return std::visit(Fallback{}, slot);
}

void writeSlot(Slot slot, const Value& value) {
    std::visit(Write{value}, slot);
}

} // namespace greensward
