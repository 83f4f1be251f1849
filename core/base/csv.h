#pragma once

#include <string>
#include <string_view>

namespace greensward {

/// A user's text as one CSV field: quoted where it must be, and never taken for a formula by a spreadsheet.
std::string csvText(std::string_view text);

} // namespace greensward
