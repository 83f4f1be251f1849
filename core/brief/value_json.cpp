#include "core/brief/value_json.h"

#include "core/brief/declaration.h"
#include "core/brief/text.h"
#include "core/brief/value_text.h"

#include <algorithm>
#include <cmath>
#include <fmt/core.h>

namespace greensward {
namespace {

[[noreturn]] void refuseType(const Parameter& parameter, std::string_view expected, const Json& found) {
    const auto* text = found.as<std::string>();
    const bool hasComma = text != nullptr && text->find(',') != std::string::npos && expected.starts_with("a number");
    refuseValue(parameter, fmt::format("must be {}, not {}{}", expected, describeJson(found),
                                       hasComma ? "; write decimals with a point and a range as [min, max]" : ""));
}

std::optional<double> numberIn(std::string_view text, const Parameter& parameter) {
    text = trimmed(text);
    const bool isFraction = parameter.unit.empty() && parameter.valid == Target::between(0, 1);
    const std::string_view unit = isFraction ? "%" : std::string_view(parameter.unit);
    const bool hasUnit = !unit.empty() && text.ends_with(unit);
    if (hasUnit)
        text.remove_suffix(unit.size());
    if (text.ends_with("\u00A0"))
        text.remove_suffix(2);
    text = trimmed(text);
    const auto number = parsedNumber(text);
    // Rounding would turn one seed into another.
    if (number && parameter.whole && *number == largestExactWhole && text != numberText(*number))
        return *number * 2;
    return number && hasUnit && isFraction ? *number / 100 : number;
}

double numberFrom(const Json& json, const Parameter& parameter, std::string_view expected = "a number") {
    if (const auto* number = json.as<double>())
        return *number;
    if (const auto* text = json.as<std::string>())
        if (const auto number = numberIn(*text, parameter))
            return *number;
    refuseType(parameter, expected, json);
}

std::optional<Target> rangeIn(std::string_view text, const Parameter& parameter) {
    for (const std::string_view joint : {"..", "–", " to ", "-"}) {
        const std::size_t at = text.find(joint, 1);
        if (at == std::string_view::npos)
            continue;
        const auto low = numberIn(text.substr(0, at), parameter);
        const auto high = numberIn(text.substr(at + joint.size()), parameter);
        if (low && high)
            return Target::between(*low, *high);
    }
    return std::nullopt;
}

Target targetFrom(const Json& json, const Parameter& parameter) {
    constexpr std::string_view expected = "a number or [min, max]";
    if (const auto* ends = json.as<Json::List>()) {
        if (ends->size() != 2)
            refuseValue(parameter, fmt::format("must be {}, not a list of {}", expected, ends->size()));
        const auto end = [&](const Json& each, double open) {
            const auto* text = each.as<std::string>();
            const bool isOpen = each.isNull() || (text != nullptr && *text == "null");
            return isOpen ? open : numberFrom(each, parameter, "a number or null at each end");
        };
        return Target::between(end(ends->front(), -unbounded), end(ends->back(), unbounded));
    }
    if (const auto* text = json.as<std::string>())
        if (const auto range = rangeIn(*text, parameter))
            return *range;
    return Target::exactly(numberFrom(json, parameter, expected));
}

bool flagFrom(const Json& json, const Parameter& parameter) {
    const auto* text = json.as<std::string>();
    const std::string word = text != nullptr ? lowerCase(trimmed(*text)) : jsonLine(json);
    if (word == "true" || word == "yes" || word == "on" || word == "1")
        return true;
    if (word == "false" || word == "no" || word == "off" || word == "0")
        return false;
    refuseType(parameter, "true or false", json);
}

std::string textFrom(const Json& json, const Parameter& parameter) {
    if (const auto* text = json.as<std::string>())
        return *text;
    if (json.as<double>() == nullptr)
        refuseType(parameter, "text in quotes", json);
    return jsonLine(json);
}

std::vector<Place> placesFrom(const Json& json, const Parameter& parameter) {
    const auto* list = json.as<Json::List>();
    std::vector<Place> places;
    for (const Json& item : list != nullptr ? *list : Json::List{json}) {
        const auto* text = item.as<std::string>();
        if (text == nullptr)
            refuseType(parameter, R"(a list of places, such as ["north", "centre"])", item);
        for (const std::string_view name : splitAt(*text, ','))
            places.push_back(enumNamed<Place>(chosenOf(parameter, name)).value());
    }
    return places;
}

std::vector<double> numbersFrom(const Json& json, const Parameter& parameter) {
    const auto* list = json.as<Json::List>();
    if (list == nullptr)
        refuseType(parameter, parameter.type == ValueType::Position ? "[x, y]" : "a list of numbers", json);
    std::vector<double> numbers;
    numbers.reserve(list->size());
    for (const Json& item : *list)
        numbers.push_back(numberFrom(item, parameter, "a list of numbers"));
    return numbers;
}

Json::List jsonListOf(const std::vector<double>& numbers) {
    Json::List items(numbers.size());
    for (std::size_t i = 0; i < numbers.size(); ++i)
        items[i].value = numbers[i];
    return items;
}

Json endJson(double end) {
    return std::isfinite(end) ? Json{end} : Json{};
}

} // namespace

Json jsonOf(const Value& value) {
    if (const auto* flag = std::get_if<bool>(&value))
        return {*flag};
    if (const auto* number = std::get_if<double>(&value))
        return {*number};
    if (const auto* text = std::get_if<std::string>(&value))
        return {*text};
    if (const auto* target = std::get_if<Target>(&value))
        return target->single ? Json{target->min} : Json{Json::List{endJson(target->min), endJson(target->max)}};
    Json::List items;
    if (const auto* places = std::get_if<std::vector<Place>>(&value))
        for (const Place place : *places)
            items.push_back({std::string(nameOf(place))});
    else if (const auto* numbers = std::get_if<std::vector<double>>(&value))
        items = jsonListOf(*numbers);
    else
        return {};
    return {std::move(items)};
}

Value valueFrom(const Json& json, const Parameter& parameter) {
    if (json.isNull())
        return {};
    switch (parameter.type) {
    case ValueType::Flag:
        return flagFrom(json, parameter);
    case ValueType::Number:
        return numberFrom(json, parameter);
    case ValueType::Target:
        return targetFrom(json, parameter);
    case ValueType::Places:
        return placesFrom(json, parameter);
    case ValueType::Numbers:
    case ValueType::Position:
        return numbersFrom(json, parameter);
    default:
        return textFrom(json, parameter);
    }
}

std::string describeJson(const Json& json) {
    if (json.as<Json::List>() != nullptr)
        return "a list";
    if (json.as<Json::Object>() != nullptr)
        return "a section in braces";
    const auto* text = json.as<std::string>();
    return text != nullptr ? excerpt(*text) : jsonLine(json);
}

} // namespace greensward
