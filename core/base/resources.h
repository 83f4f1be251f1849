#pragma once

#include <span>
#include <string_view>

namespace greensward {

/// A .json, .txt or .md file under resources/, compiled into the program.
struct Resource {
    std::string_view name; ///< Such as "examples/lakeside.json".
    std::string_view text;
};

/// In order of name.
std::span<const Resource> allResources();

/// The text of one resource; throws `SystemError` when there is none of that name.
std::string_view resource(std::string_view name);

} // namespace greensward
