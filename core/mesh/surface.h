#pragma once

#include "core/base/colour.h"
#include "core/base/enum_names.h"
#include "core/base/grid.h"

namespace greensward {

/// What a face is made of. Each has a texture, which multiplies the face's own colour.
enum class Surface : std::uint8_t {
    Plain,
    Bark,
    BirchBark,
    Rock,
    Masonry,
    RoofTiles,
    Planks,
    Lattice,
    Glazing,
    Earth,
    Clipped,
    // From here on the texture has holes.
    Railings,
    // From here on it is foliage: lit alike from both sides, and light shines through it.
    OvalLeaves,
    LobedLeaves,
    PalmateLeaves,
    SmallLeaves,
    LanceLeaves,
    NeedleTufts,
    Twigs,
    Blossom,
    Daisies,
    // From here on it is laid along a stem, not on a square card.
    Strands,
    BareStrands,
    Frond,
    BareFrond,
    Blades,
    Spikes
};
constexpr auto enumNames(Surface) {
    return names("plain", "bark", "birch_bark", "rock", "masonry", "roof_tiles", "planks", "lattice", "glazing",
                 "earth", "clipped", "railings", "oval_leaves", "lobed_leaves", "palmate_leaves", "small_leaves",
                 "lance_leaves", "needle_tufts", "twigs", "blossom", "daisies", "strands", "bare_strands", "frond",
                 "bare_frond", "blades", "spikes");
}

inline constexpr Surface firstCutOut = Surface::Railings;
inline constexpr Surface firstFoliage = Surface::OvalLeaves;
inline constexpr Surface firstBand = Surface::Strands;
inline constexpr int surfaceTexturePixels = 256;

/// The metres after which a solid surface's texture repeats.
float repeatOf(Surface surface);

/// Drawn on first use and kept. Row 0 is at v = 0, the foot of a plant. Solid surfaces tile.
const Grid<Colour>& textureOf(Surface surface);

/// A square texture and its halvings down to one pixel. Each covers the same share of its area with alpha of a half
/// or more, so that foliage does not thin out with distance.
std::vector<Grid<Colour>> mipmapsOf(const Grid<Colour>& texture);

/// Noise that tiles the unit square with this many waves each way, within [0, 1].
float tilingNoise(float u, float v, int wavesAcross, int wavesUp, std::uint64_t seed);

} // namespace greensward
