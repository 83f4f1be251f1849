#pragma once

#include "core/park/search/rules.h"

#include <string>

namespace greensward::park {

/// Throws `InputError` unless the pinned cell is on the grid.
void checkOnGrid(const Rules& rules, Cell cell, const std::string& key);

/// Throws `ImpossibleError` when the cells that are fixed prove a stated target impossible.
void checkPins(const Rules& rules, bool hasBoundary);

} // namespace greensward::park
