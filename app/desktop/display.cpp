#include "app/desktop/display.h"

#include "app/commands/commands.h"

#include <QString>
#include <cstdio>
#include <fmt/core.h>

namespace greensward::app {
namespace {

constexpr const char* advice = "On a machine without one, put `xvfb-run -a` before the command. Only the window and 3D "
                               "views need a display.";

void reportMessage(QtMsgType type, const QMessageLogContext& context, const QString& message) {
    if (type == QtFatalMsg && message.contains("platform plugin")) {
        std::fputs(fmt::format("greensward: The display cannot be opened. {}\n", advice).c_str(), stderr);
        std::_Exit(static_cast<int>(Exit::SystemFailed));
    }
    // Servers and batch jobs have no runtime folder, and nothing here needs one.
    if (message.contains("XDG_RUNTIME_DIR"))
        return;
    std::fputs((qFormatLogMessage(type, context, message) + '\n').toUtf8().constData(), stderr);
}

} // namespace

void handleQtMessages() {
    qInstallMessageHandler(reportMessage);
}

void requireDisplay(std::string_view what) {
    if (qEnvironmentVariableIsEmpty("DISPLAY") && qEnvironmentVariableIsEmpty("WAYLAND_DISPLAY") &&
        qEnvironmentVariableIsEmpty("QT_QPA_PLATFORM"))
        throw SystemError(fmt::format("{} needs a display, and DISPLAY is not set. {}", what, advice));
}

} // namespace greensward::app
