#pragma once

#include "app/commands/program.h"

namespace greensward::app {

/// The window, the pictures and the language model. Nothing of Qt is started until a command needs it.
/// `programName` is `argv[0]`.
Frontend desktopFrontend(char* programName);

} // namespace greensward::app
