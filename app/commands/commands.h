#pragma once

#include "app/commands/console.h"
#include "app/commands/program.h"

namespace greensward::app {

enum class Exit : std::uint8_t { Done, SystemFailed, BadInput, Impossible, Missed };

// One file each. They throw the errors of core/base/error.h.

Exit run(const GenerateOptions& options, const Frontend& frontend, Console& console);
Exit run(const InterpretOptions& options, const Frontend& frontend, Console& console);
Exit run(const MeasureOptions& options, const Frontend& frontend, Console& console);
Exit run(const ExtractOptions& options, const Frontend& frontend, Console& console);
Exit run(const StructureOptions& options, const Frontend& frontend, Console& console);
Exit run(const SeriesOptions& options, const Frontend& frontend, Console& console);
Exit run(const ExportCommandOptions& options, const Frontend& frontend, Console& console);
Exit run(const RenderOptions& options, const Frontend& frontend, Console& console);
Exit run(const ExamplesOptions& options, const Frontend& frontend, Console& console);

} // namespace greensward::app
