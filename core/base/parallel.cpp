#include "core/base/parallel.h"

#include <tbb/global_control.h>
#include <tbb/parallel_for.h>

namespace greensward {
namespace {

// Debian's oneTBB is not instrumented, so ThreadSanitizer would take each of its hand-overs for a race.
#ifdef __SANITIZE_THREAD__
constexpr bool canUseThreads = false;
#else
constexpr bool canUseThreads = true;
#endif

constexpr auto parallelism = tbb::global_control::max_allowed_parallelism;

} // namespace

void parallelFor(std::size_t count, const std::function<void(std::size_t)>& body) {
    if (canUseThreads && count > 1 && tbb::global_control::active_value(parallelism) > 1) {
        // A context of its own keeps a failure in an outer loop from silently cutting this one short.
        tbb::task_group_context context(tbb::task_group_context::isolated);
        tbb::parallel_for(std::size_t{0}, count, body, context);
        return;
    }
    for (std::size_t i = 0; i < count; ++i)
        body(i);
}

struct ThreadLimit::Control : tbb::global_control {
    using global_control::global_control;
};

ThreadLimit::ThreadLimit(int threads) : control_(std::make_unique<Control>(parallelism, std::max(threads, 1))) {}

ThreadLimit::~ThreadLimit() = default;

} // namespace greensward
