#include "core/brief/json_tree.h"

#include "core/brief/value_text.h"

#include <algorithm>
#include <cmath>
#include <fmt/core.h>

namespace greensward {
namespace {

constexpr std::size_t lineColumns = 100;
constexpr std::size_t indentColumns = 2;

std::string numberJson(double number) {
    constexpr double largestWrittenInFull = 1e18;
    if (!std::isfinite(number))
        return "null";
    if (number == std::trunc(number) && std::abs(number) < largestWrittenInFull)
        return std::to_string(static_cast<std::int64_t>(number));
    return fmt::format("{}", number);
}

bool isPlain(const Json& json) {
    return json.as<Json::List>() == nullptr && json.as<Json::Object>() == nullptr;
}

/// Whether the value is sure to be longer than a line, without writing it out. `room` counts down its plain values.
bool overflows(const Json& json, std::size_t& room) {
    if (const auto* items = json.as<Json::List>())
        return std::ranges::any_of(*items, [&](const Json& each) { return overflows(each, room); });
    if (const auto* members = json.as<Json::Object>())
        return std::ranges::any_of(*members, [&](const JsonMember& each) { return overflows(each.value, room); });
    return --room == 0;
}

/// `start` is the column at which the value begins, and `indent` that of its line.
void appendIndented(std::string& text, const Json& json, std::size_t indent, std::size_t start) {
    std::size_t room = lineColumns;
    const bool isLong = overflows(json, room);
    const std::string line = isLong ? "" : jsonLine(json);
    if (isPlain(json) || (!isLong && indent > 0 && start + line.size() < lineColumns) || line.size() == 2) {
        text += line;
        return;
    }
    const std::size_t inner = indent + indentColumns;
    const std::string newLine = "\n" + std::string(inner, ' ');
    text += json.as<Json::Object>() != nullptr ? '{' : '[';
    if (const auto* members = json.as<Json::Object>()) {
        for (const JsonMember& member : *members) {
            const std::string key = quotedJson(member.key) + ": ";
            text += newLine + key;
            appendIndented(text, member.value, inner, inner + key.size());
            text += ',';
        }
    } else {
        std::size_t lineStart = 0;
        for (const Json& item : *json.as<Json::List>()) {
            const bool sharesLine = lineStart > 0 && isPlain(item) && text.size() - lineStart < lineColumns;
            if (!sharesLine)
                lineStart = text.size();
            text += sharesLine ? " " : newLine;
            appendIndented(text, item, inner, inner);
            text += ',';
        }
    }
    text.back() = '\n';
    text += std::string(indent, ' ') + (json.as<Json::Object>() != nullptr ? '}' : ']');
}

} // namespace

const Json* Json::find(std::string_view key) const {
    if (const auto* members = as<Object>())
        for (const JsonMember& member : *members)
            if (member.key == key)
                return &member.value;
    return nullptr;
}

Json& Json::operator[](std::string_view key) {
    if (as<Object>() == nullptr)
        value = Object{};
    auto& members = std::get<Object>(value);
    const auto found = std::find_if(members.begin(), members.end(), [&](const auto& each) { return each.key == key; });
    if (found != members.end())
        return found->value;
    members.push_back({std::string(key), {}});
    return members.back().value;
}

std::string jsonLine(const Json& json) {
    if (const auto* flag = json.as<bool>())
        return *flag ? "true" : "false";
    if (const auto* number = json.as<double>())
        return numberJson(*number);
    if (const auto* words = json.as<std::string>())
        return quotedJson(*words);
    std::string text;
    if (const auto* items = json.as<Json::List>()) {
        for (const Json& item : *items)
            text += (text.empty() ? "" : ", ") + jsonLine(item);
        return "[" + text + "]";
    }
    if (const auto* members = json.as<Json::Object>()) {
        for (const JsonMember& member : *members)
            text += (text.empty() ? " " : ", ") + quotedJson(member.key) + ": " + jsonLine(member.value);
        return "{" + text + (text.empty() ? "}" : " }");
    }
    return "null";
}

std::string jsonText(const Json& json) {
    std::string text;
    appendIndented(text, json, 0, 0);
    return text + "\n";
}

} // namespace greensward
