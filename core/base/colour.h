#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

namespace greensward {

/// sRGB with straight alpha, laid out as four bytes.
struct Colour {
    std::uint8_t red = 0;
    std::uint8_t green = 0;
    std::uint8_t blue = 0;
    std::uint8_t alpha = 255;

    bool operator==(const Colour&) const = default;
};

/// An opaque colour from 0xRRGGBB.
constexpr Colour rgb(std::uint32_t hex) {
    return {static_cast<std::uint8_t>(hex >> 16U), static_cast<std::uint8_t>(hex >> 8U),
            static_cast<std::uint8_t>(hex)};
}

/// `from` at 0 and `to` at 1; `amount` is clamped.
Colour mix(Colour from, Colour to, double amount);

/// Reads "#rrggbb".
std::optional<Colour> parseColour(std::string_view text);
std::string hexOf(Colour colour);

/// The default colour of a mosaic's class. The first ones stay apart under the common kinds of colour blindness.
Colour classColour(std::size_t index);

} // namespace greensward
