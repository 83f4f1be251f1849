#include "core/base/random.h"

#include <cmath>
#include <numbers>

namespace greensward {

Random::Random(std::uint64_t seed, std::string_view stream) : state_(scramble(seed + increment)) {
    for (const char letter : stream)
        state_ = scramble(state_ + static_cast<unsigned char>(letter));
}

double Random::normal(double mean, double deviation) {
    const double radius = std::sqrt(-2 * std::log(1 - uniform()));
    return mean + deviation * radius * std::cos(2 * std::numbers::pi * uniform());
}

std::size_t Random::weighted(std::span<const double> weights) {
    double total = 0;
    for (const double weight : weights)
        total += weight;
    if (total <= 0)
        return index(weights.size());
    double left = uniform() * total;
    std::size_t chosen = 0;
    for (std::size_t i = 0; i < weights.size() && left >= 0; ++i) {
        if (weights[i] > 0)
            chosen = i;
        left -= weights[i];
    }
    return chosen;
}

} // namespace greensward
