#include "core/planting/style.h"

namespace greensward {
namespace {

using enum ModelKind;

EnumArray<ParkStyle, PlantingStyle> allStyles() {
    EnumArray<ParkStyle, PlantingStyle> styles;
    const BuildingSet classical{.pavilion = Rotunda, .lookout = Rotunda};
    styles[ParkStyle::Natural] = {.woodland = {{Oak, 34}, {Beech, 22}, {Birch, 22}, {Lime, 14}, {Pine, 8}},
                                  .upland = {Pine, Pine, Spruce, Larch, Birch},
                                  .groves = {Birch, Birch, Oak, Lime, Cherry, Pine},
                                  .specimens = {Oak, Oak, Beech, Lime},
                                  .ornamentals = {Cherry, Cherry, Maple},
                                  .avenues = {Lime, Lime, Lime, Cherry},
                                  .waterside = {Willow, Willow, Willow, Birch},
                                  .shrubs = {Dogwood, Dogwood, Azalea, Juniper},
                                  .flowers = {Daisy, Daisy, Coneflower, Lavender, Lavender, FeatherGrass},
                                  .reeds = 0.4,
                                  .rocks = 0.15};
    styles[ParkStyle::Chinese] = {
        .woodland = {{Pine, 36}, {Oak, 26}, {Lime, 16}, {Bamboo, 10}, {Maple, 6}, {Cherry, 6}},
        .upland = {Pine, Pine, Pine, Pine, Larch, Larch, Maple},
        .groves = {Pine, Pine, Lime, Cherry, Maple},
        .specimens = {Pine, Willow, Oak},
        .ornamentals = {Cherry, Cherry, Maple},
        .avenues = {Cherry, Willow},
        .waterside = {Willow, Willow, Willow, Cherry},
        .shrubs = {Azalea, Azalea, Juniper, Dogwood},
        .flowers = {Iris, FeatherGrass, Daisy},
        .buildings = {.hall = Hall},
        .reeds = 0.12,
        .rocks = 0.7,
        .bamboo = 0.35,
        .lotus = 0.3};
    styles[ParkStyle::English] = {.woodland = {{Oak, 40}, {Beech, 32}, {Lime, 18}, {Birch, 10}},
                                  .upland = {Beech, Beech, Pine, Larch},
                                  .groves = {Oak, Beech, Lime},
                                  .specimens = {Oak, Oak, Beech},
                                  .ornamentals = {Cherry, Birch},
                                  .avenues = {Lime},
                                  .waterside = {Willow, Willow, Poplar},
                                  .shrubs = {Azalea, Dogwood},
                                  .flowers = {Daisy, Lavender, Lavender, Coneflower},
                                  .buildings = classical,
                                  .reeds = 0.18,
                                  .rocks = 0.04};
    styles[ParkStyle::Plaza] = {.woodland = {{Lime, 55}, {Beech, 25}, {Birch, 20}},
                                .upland = {Pine, Birch},
                                .groves = {Birch, Cherry, Lime},
                                .specimens = {Lime, Beech},
                                .ornamentals = {Cherry, Cherry, Maple},
                                .avenues = {Lime},
                                .waterside = {Poplar, Willow},
                                .shrubs = {Azalea, Juniper, Dogwood},
                                .flowers = {Lavender, Daisy, Lavender, Coneflower},
                                .buildings = classical};
    styles[ParkStyle::Wetland] = {.woodland = {{Birch, 40}, {Willow, 30}, {Oak, 18}, {Poplar, 12}},
                                  .upland = {Birch, Pine, Oak},
                                  .groves = {Birch, Birch, Willow, Poplar},
                                  .specimens = {Willow, Oak},
                                  .ornamentals = {Birch},
                                  .avenues = {Poplar, Birch, Birch},
                                  .waterside = {Willow, Willow, Birch},
                                  .shrubs = {Dogwood, Dogwood, Dogwood, Juniper},
                                  .flowers = {Iris, FeatherGrass, FeatherGrass, Daisy},
                                  .reeds = 0.75,
                                  .rocks = 0.04,
                                  .lotus = 0.12};
    styles[ParkStyle::Woodland] = {.woodland = {{Oak, 28}, {Beech, 26}, {Birch, 18}, {Pine, 16}, {Spruce, 12}},
                                   .upland = {Spruce, Spruce, Pine, Larch},
                                   .groves = {Birch, Birch, Oak, Pine, Larch},
                                   .specimens = {Oak, Beech},
                                   .ornamentals = {Maple, Cherry, Birch},
                                   .avenues = {Beech, Birch},
                                   .waterside = {Birch, Willow},
                                   .shrubs = {Azalea, Dogwood, Juniper},
                                   .flowers = {Daisy, Iris, FeatherGrass},
                                   .reeds = 0.3,
                                   .rocks = 0.3};
    return styles;
}

} // namespace

const PlantingStyle& plantingStyle(ParkStyle style) {
    static const EnumArray<ParkStyle, PlantingStyle> styles = allStyles();
    return styles[style];
}

} // namespace greensward
