#pragma once

#include <stop_token>
#include <thread>

namespace greensward::app {

/// While it lives, Ctrl-C or a polite kill asks the work to stop. If the work has not stopped within two seconds the
/// program ends anyway, which atomic writes make safe. Only one may exist at a time.
class Interruption {
public:
    Interruption();
    ~Interruption();
    Interruption(const Interruption&) = delete;
    Interruption& operator=(const Interruption&) = delete;

    std::stop_token token() const { return stop_.get_token(); }

    /// Dies of the signal that was received, so that a calling shell script stops too.
    [[noreturn]] static void endProgram();

private:
    std::stop_source stop_;
    std::thread watcher_;
};

} // namespace greensward::app
