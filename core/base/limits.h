#pragma once

#include <cstdint>

// Past one of these the refusal comes before anything is allocated, and names the limit.

namespace greensward::limits {

inline constexpr int smallestParkSide = 8;
inline constexpr int largestParkSide = 128;
inline constexpr std::int64_t mosaicCells = 100'000'000;
inline constexpr int mosaicClasses = 255;
inline constexpr std::int64_t models = 5'000'000;
inline constexpr std::int64_t briefBytes = std::int64_t{16} << 20;
inline constexpr int briefDepth = 32;
inline constexpr int promptCharacters = 10'000;

} // namespace greensward::limits
