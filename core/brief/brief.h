#pragma once

#include "core/brief/park_brief.h"

#include <variant>

namespace greensward {

/// What the user asks for.
using Brief = std::variant<ParkBrief, MosaicBrief>;

/// The value of one key of a brief, or what a design achieved for it. `std::monostate` is "not stated".
using Value = std::variant<std::monostate, bool, double, Target, std::string, std::vector<Place>, std::vector<double>>;

inline const SiteBrief& siteOf(const Brief& brief) {
    const auto* park = std::get_if<ParkBrief>(&brief);
    return park != nullptr ? park->site : std::get<MosaicBrief>(brief).site;
}

inline const std::string& titleOf(const Brief& brief) {
    const auto* park = std::get_if<ParkBrief>(&brief);
    return park != nullptr ? park->title : std::get<MosaicBrief>(brief).title;
}

inline std::uint64_t seedOf(const Brief& brief) {
    const auto* park = std::get_if<ParkBrief>(&brief);
    return park != nullptr ? *park->seed : *std::get<MosaicBrief>(brief).seed;
}

inline void setSeed(Brief& brief, std::uint64_t seed) {
    auto* park = std::get_if<ParkBrief>(&brief);
    (park != nullptr ? park->seed : std::get<MosaicBrief>(brief).seed) = seed;
}

} // namespace greensward
