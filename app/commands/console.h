#pragma once

#include "core/base/progress.h"
#include "core/base/stopwatch.h"

#include <mutex>

namespace greensward::app {

/// Results go to stdout; notes, and progress when it is a terminal, go to stderr. Any thread may use it.
class Console {
public:
    Console();
    ~Console();
    Console(const Console&) = delete;
    Console& operator=(const Console&) = delete;

    /// Throws `SystemError` when stdout does not take it all.
    void print(std::string_view result);
    /// One line or several; the last line break is added.
    void note(std::string_view text);

    void stopOn(std::stop_token stop) { progress_.stop = std::move(stop); }
    const Progress& progress() const { return progress_; }

private:
    void showProgress(std::string_view step, double fraction);
    void clearProgress();

    Progress progress_;
    std::mutex mutex_;
    Stopwatch sinceShown_;
    bool showing_ = false;
};

/// The text with a space for each control character but the line break, so that names from someone else's file cannot
/// command the terminal.
std::string printable(std::string_view text);

} // namespace greensward::app
