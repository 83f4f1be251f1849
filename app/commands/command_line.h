#pragma once

#include "app/commands/options.h"

namespace greensward::app {

/// Throws `InputError` for arguments that make no command. The help lists `exporters`.
Command parseCommandLine(int argc, const char* const* argv, std::span<const Exporter> exporters);

} // namespace greensward::app
