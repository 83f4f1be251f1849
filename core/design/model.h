#pragma once

#include "core/base/enum_names.h"
#include "core/base/geometry.h"

#include <cstdint>

namespace greensward {

enum class Category : std::uint8_t {
    Tree,
    Shrub,
    Flower,
    Grass,
    Aquatic,
    Rock,
    Building,
    Statue,
    Wall,
    Gate,
    Bridge,
    Furniture
};
constexpr auto enumNames(Category) {
    return names("tree", "shrub", "flower", "grass", "aquatic", "rock", "building", "statue", "wall", "gate", "bridge",
                 "furniture");
}

/// Everything in the catalogue. Files hold the names, never the numbers.
enum class ModelKind : std::uint8_t {
    Spruce,
    Pine,
    Larch,
    Birch,
    Oak,
    Willow,
    Cherry,
    Bamboo,
    Maple,
    Lime,
    Poplar,
    Beech,
    Azalea,
    Dogwood,
    Juniper,
    Box,
    Hedge,
    Lavender,
    Coneflower,
    Daisy,
    Iris,
    MeadowGrass,
    FeatherGrass,
    Lotus,
    Reed,
    Boulder,
    StandingStone,
    Pavilion,
    Lookout,
    Hall,
    Rotunda,
    Orangery,
    Statue,
    Fountain,
    Wall,
    Gate,
    Bridge,
    Bench,
    Lamp
};
constexpr auto enumNames(ModelKind) {
    return names("spruce", "pine", "larch", "birch", "oak", "willow", "cherry", "bamboo", "maple", "lime", "poplar",
                 "beech", "azalea", "dogwood", "juniper", "box", "hedge", "lavender", "coneflower", "daisy", "iris",
                 "meadow_grass", "feather_grass", "lotus", "reed", "boulder", "standing_stone", "pavilion", "lookout",
                 "hall", "rotunda", "orangery", "statue", "fountain", "wall", "gate", "bridge", "bench", "lamp");
}

/// One placed thing. Its own x axis points along `rotation`: the front of a building, statue or bench, the way
/// through a gate, and the run of a wall, hedge or bridge.
struct Model {
    ModelKind kind = ModelKind::Oak;
    float x = 0;
    float y = 0;
    /// The base, under the centre: the ground, or the water's surface for what stands in water.
    float z = 0;
    float rotation = 0; ///< Degrees anticlockwise from east.
    /// For a bridge, the mean height of its deck's two ends above `z`.
    float height = 0;
    float length = 0; ///< Along its own x axis. A plant's spread.
    float width = 0;  ///< Across it. A plant's spread too.
    /// How much higher the +x end of a wall, hedge or bridge is than the other.
    float rise = 0;

    Point position() const { return {x, y}; }
    bool operator==(const Model&) const = default;
};

} // namespace greensward
