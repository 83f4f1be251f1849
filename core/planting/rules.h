#pragma once

#include "core/planting/planter.h"

// The rules of Liu 2024, A.8, by what they place. What comes first has the first claim on the ground.

namespace greensward {

/// The wall with its gates, and the bridges.
void buildEnclosure(Planter& planter);
/// Statues, fountains, benches and lamps.
void furnishPark(Planter& planter);
/// Rows of trees along primary paths.
void plantAvenues(Planter& planter);
/// Rows of trees, hedged beds and the specimens of plazas.
void plantPaving(Planter& planter);
/// The trees by the water, on islands and round buildings and spots; groves, specimens and the boundary's belt.
void plantParkland(Planter& planter);
void plantWoodland(Planter& planter, const ClassMap* species);
/// Outcrops on hills, and rocks in and beside the water.
void placeRocks(Planter& planter);
/// Shrubberies, scrub, the woodland's mantle and the shrubs behind buildings.
void plantShrubs(Planter& planter);
/// Drifts and borders of flowers and grasses, and lotus and reeds.
void plantHerbs(Planter& planter);

} // namespace greensward
