#pragma once

#include "core/base/progress.h"

#include <cstdint>

namespace greensward::solving {

/// Thrown by `Work::spend`, and caught where the search began.
struct OutOfWork : std::exception {};

/// The steps that a search may still take.
class Work {
public:
    Work(std::int64_t steps, const Progress& progress) : left_(steps), progress_(&progress) {}

    void spend() {
        if (--left_ < 0)
            throw OutOfWork();
        if (left_ % stepsBetweenChecks == 0)
            progress_->check();
    }
    std::int64_t left() const { return left_; }

private:
    static constexpr std::int64_t stepsBetweenChecks = 1 << 16;
    std::int64_t left_;
    const Progress* progress_;
};

} // namespace greensward::solving
