#pragma once

#include <cstdint>
#include <span>
#include <string_view>
#include <utility>

namespace greensward {

/// Scrambles 64 bits so that neighbouring inputs give unrelated outputs (the SplitMix64 finaliser).
constexpr std::uint64_t scramble(std::uint64_t bits) {
    bits = (bits ^ (bits >> 30U)) * 0xBF58476D1CE4E5B9ULL;
    bits = (bits ^ (bits >> 27U)) * 0x94D049BB133111EBULL;
    return bits ^ (bits >> 31U);
}

/// A seeded stream of random numbers that is the same with every compiler and standard library.
class Random {
public:
    /// Each stage names its own stream, so that one stage's draws never shift another's.
    Random(std::uint64_t seed, std::string_view stream);

    /// An independent stream for item `index` of a loop. It leaves this stream as it is.
    Random fork(std::uint64_t index) const { return Random(scramble(state_ ^ scramble(index + increment))); }

    std::uint64_t bits() { return scramble(state_ += increment); }
    /// In [0, 1).
    double uniform() { return static_cast<double>(bits() >> 11U) * 0x1.0p-53; }
    double uniform(double low, double high) { return low + (high - low) * uniform(); }
    /// In [0, count), for a count from 1 to 2³².
    std::size_t index(std::size_t count) { return static_cast<std::size_t>(((bits() >> 32U) * count) >> 32U); }
    /// Both ends included.
    int integer(int low, int high) { return low + static_cast<int>(index(static_cast<std::size_t>(high - low) + 1)); }
    bool chance(double probability) { return uniform() < probability; }
    double normal(double mean = 0, double deviation = 1);
    /// An index drawn in proportion to its weight; uniformly when all weights are 0.
    std::size_t weighted(std::span<const double> weights);

    template <class Items>
    const auto& pick(const Items& items) {
        return items[index(items.size())];
    }

    template <class Items>
    void shuffle(Items& items) {
        for (std::size_t left = items.size(); left > 1; --left)
            std::swap(items[left - 1], items[index(left)]);
    }

private:
    static constexpr std::uint64_t increment = 0x9E3779B97F4A7C15ULL;
    explicit Random(std::uint64_t state) : state_(state) {}
    std::uint64_t state_;
};

} // namespace greensward
