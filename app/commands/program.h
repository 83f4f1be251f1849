#pragma once

#include "app/commands/options.h"
#include "core/language/interpret.h"

namespace greensward::app {

/// What the commands need from Qt, which this library does not link.
struct Frontend {
    std::vector<Exporter> exporters;
    /// Reads a description, with the user's language model if one is set.
    std::function<Interpretation(std::string_view, const PromptContext&)> describe;
    /// Readies Qt to draw without a display, for as long as the result lives.
    std::function<std::shared_ptr<void>()> startDrawing;
    /// The bytes of the picture file.
    std::function<std::string(const DesignPtr&, const RenderOptions&, const Progress&)> render;
    /// Returns when the window has closed, with the exit code.
    std::function<int(const std::filesystem::path&)> openWindow;
};

/// Runs the command that the arguments name. Every failure ends here, as a message and an exit code.
int runProgram(int argc, const char* const* argv, const Frontend& frontend);

} // namespace greensward::app
