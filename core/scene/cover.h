#pragma once

#include "core/design/design.h"

namespace greensward {

/// The cells of a mosaic that have no class, and those that lie outside it.
inline constexpr Colour backgroundColour = rgb(0xe9e6dc);
inline constexpr Colour noDataColour = rgb(0xffffff);

/// Gravel, as the 3D view and the exports show it.
inline constexpr Colour pathColour = rgb(0xd3c3a2);

/// What a terrain and an attribute make together, such as "Meadow" or "Hill forest".
std::string_view coverName(Terrain terrain, Attribute attribute);

/// Such as "Lake".
std::string_view regionName(Terrain terrain);

/// The zones of a park however far it has come: the plan's, else its regions, else runs of the grid's cells.
std::vector<Zone> zonesSoFar(const Design& design);

/// The shape of each region of one terrain.
std::vector<Polygon> shapesOf(const ParkPlan& plan, Terrain terrain);

/// The class under each sample.
Grid<std::int16_t> classesAt(const ClassMap& map, const Sampling& sampling);

/// The direction, from 0 to 90 degrees, that most of a shape's edges run along or square to.
double grainOf(const Polygon& shape);

} // namespace greensward
