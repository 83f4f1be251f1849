#include "core/base/stopwatch.h"

#include <chrono>
#include <utility>

namespace greensward {
namespace {

double now() {
    return std::chrono::duration<double, std::milli>(std::chrono::steady_clock::now().time_since_epoch()).count();
}

} // namespace

Stopwatch::Stopwatch() : start_(now()), lapStart_(start_) {}

double Stopwatch::milliseconds() const {
    return now() - start_;
}

double Stopwatch::lap() {
    const double end = now();
    return end - std::exchange(lapStart_, end);
}

} // namespace greensward
