#pragma once

#include "core/base/error.h"

#include <functional>
#include <stop_token>
#include <string_view>

namespace greensward {

/// How long work tells of its advance and learns that it should stop. `Progress{}` does neither.
struct Progress {
    std::stop_token stop;
    /// May be called from any thread. `fraction` runs from 0 to 1 within the named step.
    std::function<void(std::string_view step, double fraction)> listener;

    /// Throws `Cancelled` when a stop was requested. Long loops call it every few milliseconds.
    void check() const {
        if (stop.stop_requested())
            throw Cancelled();
    }

    void report(std::string_view step, double fraction) const {
        check();
        if (listener)
            listener(step, fraction);
    }
};

} // namespace greensward
