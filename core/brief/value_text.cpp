#include "core/brief/value_text.h"

#include "core/brief/text.h"
#include "core/brief/value_json.h"

#include <algorithm>
#include <cmath>
#include <fmt/core.h>

namespace greensward {
namespace {

std::string withUnit(const std::string& number, std::string_view unit) {
    return number + (unit.empty() || unit == "%" ? "" : " ") + std::string(unit);
}

std::string targetText(const Target& target, std::string_view unit) {
    const bool hasMin = target.min > -unbounded;
    const bool hasMax = target.max < unbounded;
    if (hasMin && hasMax) {
        const std::string low = numberText(target.min);
        const std::string high = numberText(target.max);
        return withUnit(low == high ? low : low + (target.min < 0 ? " to " : "–") + high, unit);
    }
    if (hasMin)
        return "at least " + withUnit(numberText(target.min), unit);
    return hasMax ? "at most " + withUnit(numberText(target.max), unit) : "any";
}

std::string numbersText(const std::vector<double>& numbers, std::string_view unit) {
    constexpr std::size_t mostShown = 6;
    if (numbers.empty())
        return "none";
    if (numbers.size() > mostShown) {
        const auto [low, high] = std::minmax_element(numbers.begin(), numbers.end());
        return fmt::format("{} of {}", numbers.size(), targetText(Target::between(*low, *high), unit));
    }
    std::string text;
    for (const double number : numbers)
        text += (text.empty() ? "" : ", ") + numberText(number);
    return withUnit(text, unit);
}

} // namespace

std::string numberText(double number) {
    constexpr int significantDigits = 4;
    constexpr double smallestInFull = 1e-7;
    constexpr double largestInFull = 1e18;
    const double size = std::abs(number);
    if (size == 0)
        return "0";
    if (!(size >= smallestInFull && size < largestInFull))
        return fmt::format("{:.4g}", number);
    int decimals = std::max(0, significantDigits - 1 - static_cast<int>(std::floor(std::log10(size))));
    // Just under 1, as DIVI is, the digits that matter follow the nines.
    if (size < 1 && 1 - size >= smallestInFull)
        decimals = std::max(decimals, 1 - static_cast<int>(std::floor(std::log10(1 - size))));
    std::string text = fmt::format("{:.{}f}", number, decimals);
    if (decimals > 0) {
        text.erase(text.find_last_not_of('0') + 1);
        if (text.back() == '.')
            text.pop_back();
    }
    return text;
}

std::string valueText(const Value& value, std::string_view unit) {
    if (const auto* flag = std::get_if<bool>(&value))
        return *flag ? "yes" : "no";
    if (const auto* number = std::get_if<double>(&value))
        return withUnit(numberText(*number), unit);
    if (const auto* target = std::get_if<Target>(&value))
        return targetText(*target, unit);
    if (const auto* text = std::get_if<std::string>(&value))
        return *text;
    if (const auto* numbers = std::get_if<std::vector<double>>(&value))
        return numbersText(*numbers, unit);
    const auto* places = std::get_if<std::vector<Place>>(&value);
    if (places == nullptr)
        return "any";
    std::vector<std::string> words;
    for (const Place place : *places)
        words.emplace_back(nameOf(place));
    return words.empty() ? "none" : listText(words, "or");
}

std::string valueJson(const Value& value) {
    return jsonLine(jsonOf(value));
}

std::string quotedJson(std::string_view text) {
    std::string quoted = "\"";
    for (std::size_t position = 0; position < text.size();) {
        const char32_t code = nextCharacter(text, position).value_or(replacementCharacter);
        if (code == U'\n') {
            quoted += "\\n";
        } else if (code < U' ' || code == 0x7F) {
            quoted += fmt::format("\\u{:04x}", static_cast<unsigned>(code));
        } else {
            if (code == U'"' || code == U'\\')
                quoted += '\\';
            appendUtf8(quoted, code);
        }
    }
    return quoted + '"';
}

std::string listText(const std::vector<std::string>& items, std::string_view lastJoint) {
    std::string text;
    for (std::size_t i = 0; i < items.size(); ++i)
        text += (i == 0 ? "" : i + 1 < items.size() ? ", " : fmt::format(" {} ", lastJoint)) + items[i];
    return text;
}

} // namespace greensward
