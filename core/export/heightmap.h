#pragma once

#include "core/export/exporter.h"

// Square heightmaps for game engines, whose samples lie at the corners of the terrain's quads. A site that is not
// square is stretched, and the companion text gives the sizes that restore it.

namespace greensward {

inline constexpr std::array unitySides{33, 65, 129, 257, 513, 1025, 2049, 4097};
inline constexpr std::array unrealSides{127, 253, 505, 1009, 2017, 4033, 8129};
inline constexpr int usualUnitySide = 1025;
inline constexpr int usualUnrealSide = 1009;
inline constexpr const char* heightmapNotesSuffix = ".txt";

/// Unsigned 16-bit little-endian samples: south row first at one of Unity's sides, north row first at one of
/// Unreal's. Any other side is an `InputError`; 0 is `usualUnitySide`.
Exported rawHeightmap(const Design& design, int side);

/// 16-bit grey, north up, at one of Unreal's sides; 0 is `usualUnrealSide`.
Exported unrealHeightmap(const Design& design, int side);

} // namespace greensward
