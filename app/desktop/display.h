#pragma once

#include <string_view>

namespace greensward::app {

/// Where a display is named but does not answer, Qt would abort. After this call it ends with advice and exit code 1.
void handleQtMessages();

/// Throws `SystemError` when the environment names no display. `what` needs one, such as "The window".
void requireDisplay(std::string_view what);

} // namespace greensward::app
