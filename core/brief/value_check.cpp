#include "core/base/error.h"
#include "core/brief/declaration.h"
#include "core/brief/text.h"
#include "core/brief/value_text.h"

#include <algorithm>
#include <cmath>
#include <fmt/core.h>

namespace greensward {
namespace {

void checkNumber(const Parameter& parameter, double number) {
    if (!std::isfinite(number))
        refuseValue(parameter, "must be a finite number");
    const Target& valid = parameter.valid;
    if (number < valid.min || number > valid.max) {
        const std::string limit = valid.max == unbounded ? valueText(valid, parameter.unit)
                                                         : fmt::format("{} to {}", numberText(valid.min),
                                                                       valueText(valid.max, parameter.unit));
        refuseValue(parameter, fmt::format("is {}, outside its limit of {}", valueJson(number), limit));
    }
    if (parameter.whole && number != std::trunc(number))
        refuseValue(parameter, fmt::format("must be a whole number, not {}", valueJson(number)));
}

Target checkedTarget(const Parameter& parameter, Target target) {
    if (target.single || target.min != -unbounded)
        checkNumber(parameter, target.min);
    if (target.single || target.max != unbounded)
        checkNumber(parameter, target.max);
    if (target.min > target.max)
        refuseValue(parameter, fmt::format("has its minimum {} above its maximum {}", valueJson(target.min),
                                           valueJson(target.max)));
    target.single = target.single && target.min == target.max;
    return target;
}

std::vector<Place> withoutRepeats(const std::vector<Place>& places) {
    std::vector<Place> distinct;
    for (const Place place : places)
        if (std::find(distinct.begin(), distinct.end(), place) == distinct.end())
            distinct.push_back(place);
    return distinct;
}

std::string checkedText(const Parameter& parameter, const std::string& text) {
    if (parameter.type == ValueType::Choice)
        return chosenOf(parameter, text);
    if (parameter.type == ValueType::Colour && !parseColour(text))
        refuseValue(parameter, fmt::format("must be a colour such as \"#4a7f3c\", not {}", excerpt(text)));
    if (text.find('\0') != std::string::npos)
        refuseValue(parameter, "must not hold a null character");
    return text;
}

template <class T>
const T& held(const Parameter& parameter, const Value& value) {
    if (!std::holds_alternative<T>(value))
        refuseValue(parameter, fmt::format("cannot take the value {}", excerpt(valueText(value))));
    return std::get<T>(value);
}

} // namespace

void refuseValue(const Parameter& parameter, std::string_view cause) {
    throw InputError(fmt::format("{} {}", parameter.key, cause), {parameter.key});
}

std::string chosenOf(const Parameter& parameter, std::string_view word) {
    const std::string wanted = folded(trimmed(word));
    for (const std::string& choice : parameter.choices)
        if (folded(choice) == wanted)
            return choice;
    refuseValue(parameter, fmt::format("must be {}, not {}", listText(parameter.choices, "or"), excerpt(word)));
}

Value checkedValue(const Parameter& parameter, const Value& value) {
    if (std::holds_alternative<std::monostate>(value))
        return value;
    const auto* number = std::get_if<double>(&value);
    switch (parameter.type) {
    case ValueType::Flag:
        return held<bool>(parameter, value);
    case ValueType::Number: {
        const auto* target = std::get_if<Target>(&value);
        const double plain =
            target != nullptr && target->min == target->max ? target->min : held<double>(parameter, value);
        checkNumber(parameter, plain);
        return plain;
    }
    case ValueType::Target:
        return checkedTarget(parameter, number != nullptr ? Target::exactly(*number) : held<Target>(parameter, value));
    case ValueType::Places:
        return withoutRepeats(held<std::vector<Place>>(parameter, value));
    case ValueType::Numbers:
    case ValueType::Position: {
        const auto& numbers = held<std::vector<double>>(parameter, value);
        if (parameter.type == ValueType::Position && numbers.size() != 2)
            refuseValue(parameter, "must be two numbers, [x, y]");
        for (const double each : numbers)
            checkNumber(parameter, each);
        return value;
    }
    default:
        return checkedText(parameter, number != nullptr ? valueJson(value) : held<std::string>(parameter, value));
    }
}

} // namespace greensward
