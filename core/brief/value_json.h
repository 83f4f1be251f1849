#pragma once

#include "core/brief/json_tree.h"
#include "core/brief/parameters.h"

#include <filesystem>

namespace greensward {

Json jsonOf(const Value& value);

/// The tree that `briefToJson` prints.
Json briefTree(const Brief& brief, const std::filesystem::path& folder = {});

/// The value that JSON gives a parameter, taking numbers in quotes, units and ranges such as "25-35%". Throws
/// `InputError` when it is of the wrong type. Its range is not checked.
Value valueFrom(const Json& json, const Parameter& parameter);

/// For messages: "a list", "true", "12", or the text in quotes.
std::string describeJson(const Json& json);

} // namespace greensward
