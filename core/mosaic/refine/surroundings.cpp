#include "core/mosaic/refine/surroundings.h"

namespace greensward {
namespace {

// Weights that make a border cost about the same in every direction.
constexpr float sideWeight = 1;
constexpr float cornerWeight = 0.8F;
constexpr float farWeight = 0.25F;

Surroundings describe(unsigned held) {
    const auto ring = [&](int at) { return static_cast<int>((held >> ((at + 8) % 8)) & 1U); };
    int sides = 0;
    int tips = 0;
    int arcs = 0;
    float smoothness = -2 * (sideWeight + cornerWeight + farWeight);
    for (int side = 0; side < 4; ++side) {
        const int far = static_cast<int>((held >> (8 + side)) & 1U);
        smoothness += sideWeight * static_cast<float>(ring(2 * side)) +
                      cornerWeight * static_cast<float>(ring(2 * side + 1)) + farWeight * static_cast<float>(far);
        if (ring(2 * side) == 0)
            continue;
        ++sides;
        const int itsOtherNeighbours = ring(2 * side - 1) + ring(2 * side + 1) + far;
        tips -= itsOtherNeighbours == 1 ? 1 : 0;
    }
    int loneCorners = 0;

    for (int at = 0; at < 8; ++at) {
        arcs += ring(at) > ring(at - 1) ? 1 : 0;
        loneCorners += at % 2 == 1 && ring(at) > ring(at - 1) + ring(at + 1) ? 1 : 0;
    }

    return {smoothness,
            static_cast<std::int8_t>(tips + (sides == 1 ? 1 : 0)),
            static_cast<std::int8_t>(2 - 2 * (ring(2) + ring(6))),
            static_cast<std::int8_t>(2 - 2 * (ring(0) + ring(4))),
            arcs > 1,
            arcs - loneCorners > 1};
}

} // namespace

const std::array<Surroundings, 1U << surroundingCells>& surroundingsTable() {
    static const auto table = [] {
        std::array<Surroundings, 1U << surroundingCells> all;
        for (unsigned held = 0; held < all.size(); ++held)
            all[held] = describe(held);
        return all;
    }();
    return table;
}

} // namespace greensward
