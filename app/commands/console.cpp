#include "app/commands/console.h"

#include <algorithm>
#include <cstdio>
#include <fmt/core.h>
#include <system_error>
#include <unistd.h>

namespace greensward::app {
namespace {

/// Work that is done sooner shows no progress at all.
constexpr double redrawMilliseconds = 150;
constexpr int barWidth = 24;
constexpr const char* clearLine = "\r\x1b[K";

} // namespace

Console::Console() {
    if (isatty(STDERR_FILENO) != 0)
        progress_.listener = [this](std::string_view step, double fraction) { showProgress(step, fraction); };
}

Console::~Console() {
    clearProgress();
}

void Console::print(std::string_view result) {
    const std::scoped_lock lock(mutex_);
    clearProgress();
    if (std::fwrite(result.data(), 1, result.size(), stdout) != result.size() || std::fflush(stdout) != 0)
        throw SystemError(fmt::format("Cannot write to standard output: {}.", std::generic_category().message(errno)));
}

void Console::note(std::string_view text) {
    const std::scoped_lock lock(mutex_);
    clearProgress();
    std::fputs((printable(text) + '\n').c_str(), stderr);
}

void Console::showProgress(std::string_view step, double fraction) {
    const std::scoped_lock lock(mutex_);
    if (sinceShown_.milliseconds() < redrawMilliseconds)
        return;
    sinceShown_ = Stopwatch();
    fraction = fraction > 0 ? std::min(fraction, 1.0) : 0;
    const std::string bar(static_cast<std::size_t>(fraction * barWidth), '#');
    std::fputs(fmt::format("{}[{:.<{}}] {:3.0f}% {:.44}", clearLine, bar, barWidth, 100 * fraction, step).c_str(),
               stderr);
    showing_ = true;
}

void Console::clearProgress() {
    if (showing_)
        std::fputs(clearLine, stderr);
    showing_ = false;
}

std::string printable(std::string_view text) {
    std::string safe(text);
    std::ranges::replace_if(
        safe, [](unsigned char c) { return (c < ' ' && c != '\n') || c == '\x7f'; }, ' ');
    return safe;
}

} // namespace greensward::app
