#include "core/mesh/surface.h"

#include "core/base/random.h"
#include "core/mesh/foliage_texture.h"

#include <algorithm>
#include <cmath>
#include <glm/common.hpp>
#include <glm/vec3.hpp>
#include <glm/vec4.hpp>
#include <mutex>
#include <numbers>

namespace greensward {
namespace {

float hashed(int x, int y, std::uint64_t seed) {
    const std::uint64_t bits =
        scramble(seed * 0x10001U + (static_cast<std::uint64_t>(x) << 40U) + (static_cast<std::uint64_t>(y) << 20U));
    return static_cast<float>(bits >> 40U) * 0x1.0p-24F;
}

float mottle(float u, float v, std::uint64_t seed) {
    return 0.4F * tilingNoise(u, v, 4, 4, seed) + 0.3F * tilingNoise(u, v, 12, 12, seed + 1) +
           0.3F * tilingNoise(u, v, 48, 48, seed + 2);
}

/// How far a coordinate is from the nearest of `count` evenly spaced lines, in spacings.
float fromLine(float coordinate, float count) {
    return std::abs(glm::fract(coordinate * count + 0.5F) - 0.5F);
}

float masonry(float u, float v) {
    const int course = static_cast<int>(v * 6);
    const float along = glm::fract(u + hashed(course, 0, 3));
    if (fromLine(v, 6) < 0.04F || fromLine(along, 3) < 0.02F)
        return 0.66F;
    return 0.76F + 0.12F * hashed(static_cast<int>(along * 3), course, 4) + 0.14F * mottle(u, v, 5);
}

float roofTiles(float u, float v) {
    const float roll = 0.5F + 0.5F * std::cos(u * 12 * std::numbers::pi_v<float>);
    const float weathering = hashed(static_cast<int>(std::lround(u * 6)) % 6, static_cast<int>(v * 7), 6);
    return (0.52F + 0.48F * std::sqrt(roll)) * (fromLine(v, 7) < 0.07F ? 0.8F : 0.88F + 0.12F * weathering);
}

/// Chalky, with fine level dashes and a few dark scars.
float birchBark(float u, float v) {
    const float dashes = glm::smoothstep(0.7F, 0.85F, tilingNoise(u, v, 9, 70, 1));
    const float scars =
        glm::smoothstep(0.7F, 0.78F, 0.45F * tilingNoise(u, v, 7, 24, 2) + 0.55F * tilingNoise(u, v, 4, 5, 3));
    return (0.84F + 0.16F * tilingNoise(u, v, 3, 9, 4)) * (1 - 0.35F * dashes) * (1 - 0.6F * scars);
}

float planks(float u, float v) {
    const float grain = tilingNoise(u, v, 96, 4, 7);
    return fromLine(u, 10) < 0.05F ? 0.45F : 0.72F + 0.16F * hashed(static_cast<int>(u * 10), 0, 8) + 0.12F * grain;
}

glm::vec3 lattice(float u, float v) {
    const bool bar =
        fromLine(u, 1) < 0.07F || fromLine(v, 1) < 0.04F || fromLine(u, 6) < 0.14F || fromLine(v, 6) < 0.14F;
    return bar ? glm::vec3(1) : glm::vec3(0.22F, 0.4F, 0.45F);
}

glm::vec3 glazing(float u, float v) {
    if (fromLine(u, 2) < 0.05F || fromLine(v, 2) < 0.04F)
        return glm::vec3(1);
    return glm::vec3(0.24F, 0.33F, 0.38F) * (0.8F + 0.5F * tilingNoise(u, v, 2, 2, 9));
}

glm::vec3 earth(float u, float v) {
    const float bed = glm::fract(v + 0.12F * tilingNoise(u, v, 2, 2, 10));
    const float stratum = 0.6F * tilingNoise(0, bed, 1, 7, 11) + 0.4F * tilingNoise(u, bed, 2, 30, 12);
    const float stones =
        0.7F + 0.35F * mottle(u, v, 15) + 0.14F * glm::smoothstep(0.7F, 0.9F, tilingNoise(u, v, 110, 80, 16));
    return glm::mix(glm::vec3(0.72F, 0.68F, 0.65F), glm::vec3(1), stratum) * stones *
           (0.88F + 0.12F * hashed(static_cast<int>(u * 256), static_cast<int>(v * 256), 13));
}

glm::vec4 texel(Surface surface, float u, float v) {
    const auto grey = [](float level) { return glm::vec4(level, level, level, 1); };
    switch (surface) {
    case Surface::Bark:
        return grey(0.42F + 0.42F * std::min(1.0F, 5 * std::abs(tilingNoise(u, v, 26, 6, 1) - 0.5F)) +
                    0.2F * tilingNoise(u, v, 70, 50, 2));
    case Surface::BirchBark:
        return grey(birchBark(u, v));
    case Surface::Rock:
        return grey(0.55F + 0.5F * mottle(u, v, 3) -
                    0.1F * glm::smoothstep(0.03F, 0.0F, std::abs(tilingNoise(u, v, 3, 6, 4) - 0.5F)));
    case Surface::Masonry:
        return grey(masonry(u, v));
    case Surface::RoofTiles:
        return grey(roofTiles(u, v));
    case Surface::Planks:
        return grey(planks(u, v));
    case Surface::Lattice:
        return {lattice(u, v), 1};
    case Surface::Glazing:
        return {glazing(u, v), 1};
    case Surface::Earth:
        return {earth(u, v), 1};
    case Surface::Railings:
        return {1, 1, 1, fromLine(u, 10) < 0.11F ? 1 : 0};
    default:
        return grey(0.92F + 0.08F * mottle(u, v, 14));
    }
}

Colour bytesOf(glm::vec4 value) {
    const glm::u8vec4 bytes(glm::round(glm::clamp(value, 0.0F, 1.0F) * 255.0F));
    return {bytes.r, bytes.g, bytes.b, bytes.a};
}

Grid<Colour> draw(Surface surface) {
    if (surface == Surface::Clipped || surface >= firstFoliage)
        return drawFoliage(surface);
    Grid<Colour> texture(surfaceTexturePixels, surfaceTexturePixels);
    for (std::size_t i = 0; i < texture.size(); ++i) {
        const Cell cell = texture.cellAt(i);
        texture[i] = bytesOf(texel(surface, (static_cast<float>(cell.column) + 0.5F) / surfaceTexturePixels,
                                   (static_cast<float>(cell.row) + 0.5F) / surfaceTexturePixels));
    }
    return texture;
}

Grid<Colour> halved(const Grid<Colour>& texture) {
    Grid<Colour> half(texture.columns() / 2, texture.rows() / 2);
    for (std::size_t i = 0; i < half.size(); ++i) {
        const Cell cell = half.cellAt(i);
        glm::vec4 sum(0);
        for (const Cell step : {Cell{0, 0}, Cell{1, 0}, Cell{0, 1}, Cell{1, 1}}) {
            const Colour colour = texture[cell + cell + step];
            sum += glm::vec4(colour.red, colour.green, colour.blue, colour.alpha);
        }
        half[i] = bytesOf(sum / (4 * 255.0F));
    }
    return half;
}

/// Scales alpha so that `share` of the pixels pass an alpha test at a half.
void restoreCover(Grid<Colour>& texture, double share) {
    std::vector<std::uint8_t> alphas;
    for (const Colour colour : texture)
        alphas.push_back(colour.alpha);
    const auto cut = alphas.begin() + static_cast<std::ptrdiff_t>((1 - share) * static_cast<double>(alphas.size() - 1));
    std::nth_element(alphas.begin(), cut, alphas.end());
    const int threshold = std::clamp<int>(*cut, 16, 128);
    for (Colour& colour : texture)
        colour.alpha = static_cast<std::uint8_t>(std::min(255, colour.alpha * 132 / threshold));
}

} // namespace

float tilingNoise(float u, float v, int wavesAcross, int wavesUp, std::uint64_t seed) {
    const float x = u * static_cast<float>(wavesAcross);
    const float y = v * static_cast<float>(wavesUp);
    const auto corner = [&](int right, int up) {
        return hashed((static_cast<int>(x) + right) % wavesAcross, (static_cast<int>(y) + up) % wavesUp, seed);
    };
    const float across = glm::smoothstep(0.0F, 1.0F, glm::fract(x));
    return glm::mix(glm::mix(corner(0, 0), corner(1, 0), across), glm::mix(corner(0, 1), corner(1, 1), across),
                    glm::smoothstep(0.0F, 1.0F, glm::fract(y)));
}

float repeatOf(Surface surface) {
    switch (surface) {
    case Surface::Lattice:
    case Surface::Glazing:
    case Surface::Clipped:
        return 1;
    case Surface::Railings:
    case Surface::Bark:
    case Surface::BirchBark:
        return 1.6F;
    default:
        return 2;
    }
}

const Grid<Colour>& textureOf(Surface surface) {
    static EnumArray<Surface, Grid<Colour>> textures;
    static std::array<std::once_flag, enumCount<Surface>> drawn;
    std::call_once(drawn[static_cast<std::size_t>(surface)], [&] { textures[surface] = draw(surface); });
    return textures[surface];
}

std::vector<Grid<Colour>> mipmapsOf(const Grid<Colour>& texture) {
    const auto covered = std::count_if(texture.begin(), texture.end(), [](Colour c) { return c.alpha >= 128; });
    std::vector<Grid<Colour>> levels{texture};
    while (levels.back().columns() > 1)
        levels.push_back(halved(levels.back()));
    for (std::size_t level = 1; level < levels.size(); ++level)
        restoreCover(levels[level], static_cast<double>(covered) / static_cast<double>(texture.size()));
    return levels;
}

} // namespace greensward
