#pragma once

#include "core/brief/brief.h"

#include <string_view>

namespace greensward {

/// A brief under resources/examples/.
struct Example {
    std::string name;  ///< The file's name without its ending.
    std::string title; ///< The brief's title, else `name`.
    Brief brief;
};

/// Parks first, then mosaics, each in order of name.
std::vector<Example> allExamples();

/// Throws `InputError`, listing the names, when there is no such example.
Brief exampleBrief(std::string_view name);

} // namespace greensward
