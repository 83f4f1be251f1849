#include "core/base/colour.h"

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>
#include <fmt/core.h>

namespace greensward {

Colour mix(Colour from, Colour to, double amount) {
    const double t = std::clamp(amount, 0.0, 1.0);
    const auto channel = [t](int a, int b) { return static_cast<std::uint8_t>(std::lrint(a + (b - a) * t)); };
    return {channel(from.red, to.red), channel(from.green, to.green), channel(from.blue, to.blue),
            channel(from.alpha, to.alpha)};
}

std::optional<Colour> parseColour(std::string_view text) {
    if (text.size() != 7 || text.front() != '#')
        return std::nullopt;
    std::uint32_t hex = 0;
    const char* end = text.data() + text.size();
    if (std::from_chars(text.data() + 1, end, hex, 16).ptr != end)
        return std::nullopt;
    return rgb(hex);
}

std::string hexOf(Colour colour) {
    return fmt::format("#{:02x}{:02x}{:02x}", colour.red, colour.green, colour.blue);
}

Colour classColour(std::size_t index) {
    // Paul Tol's "muted" scheme, greens first; later rounds are lightened and darkened in turn.
    constexpr std::array palette{rgb(0x117733), rgb(0xDDCC77), rgb(0x88CCEE), rgb(0xCC6677), rgb(0x332288),
                                 rgb(0x44AA99), rgb(0x999933), rgb(0x882255), rgb(0xAA4499)};
    const std::size_t round = index / palette.size();
    const std::size_t depth = (round + 1) / 2;
    const double amount = round == 0 ? 0 : 0.25 + std::fmod(0.17 * static_cast<double>(depth), 0.45);
    return mix(palette[index % palette.size()], rgb(round % 2 == 1 ? 0xFFFFFF : 0x000000), amount);
}

} // namespace greensward
