#pragma once

#include "core/brief/parameters.h"

namespace greensward::ui {

/// States or clears a key, and drops what would then only be refused: the settings that a new method does not read,
/// and the grid and the pins that a new boundary or mask replaces. Throws as `setValue` does.
Brief withValue(Brief brief, std::string_view key, const Value& value);

} // namespace greensward::ui
