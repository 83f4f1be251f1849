#pragma once

#include "core/language/interpret.h"

namespace greensward::ui {

/// What a `Describer` gives with the settings in force, for the command line: it needs no display and no running
/// application. Throws `InputError` for text past the limit.
Interpretation describeAndWait(std::string_view text, const PromptContext& context = {});

} // namespace greensward::ui
