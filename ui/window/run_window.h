#pragma once

#include <filesystem>

namespace greensward::ui {

/// Makes the application, opens the window on `file` (or on an example when it is empty), and returns the exit code
/// once the window has closed.
int runWindow(int& argc, char** argv, const std::filesystem::path& file);

} // namespace greensward::ui
