#pragma once

#include "core/brief/brief.h"

#include <string_view>

// None of these depends on the locale.

namespace greensward {

/// For people: about four significant digits, no trailing zeros, whole numbers in full.
std::string numberText(double number);

/// For people: "30%", "25–35%", "at least 3", "12 m", "north or centre", "yes"; "any" when not stated.
std::string valueText(const Value& value, std::string_view unit = {});

/// As a brief writes it, on one line and to full precision: 30, [25, 35], [3, null], ["north"], null.
std::string valueJson(const Value& value);

/// A JSON string with its quotes. Bytes that are not UTF-8 become U+FFFD.
std::string quotedJson(std::string_view text);

/// "a", "a and b", "a, b and c".
std::string listText(const std::vector<std::string>& items, std::string_view lastJoint = "and");

} // namespace greensward
