#pragma once

#include <cstddef>
#include <functional>
#include <memory>

namespace greensward {

/// Calls `body(i)` for every i below `count`, on any thread and in any order, and rethrows what it throws.
/// Results must not depend on the order: give each item its own output and its own `Random::fork`.
void parallelFor(std::size_t count, const std::function<void(std::size_t)>& body);

/// Caps the threads of every `parallelFor` in the process while it lives. With 1, loops run on their caller.
class ThreadLimit {
public:
    explicit ThreadLimit(int threads);
    ~ThreadLimit();
    ThreadLimit(const ThreadLimit&) = delete;
    ThreadLimit& operator=(const ThreadLimit&) = delete;

private:
    struct Control;
    std::unique_ptr<Control> control_;
};

} // namespace greensward
