#pragma once

#include "core/scene/selection.h"

// What the plan's tools do to a brief's pins. Cells off the grid are passed over.

namespace greensward::ui {

/// The cells that a square brush `side` cells wide touches on its way from one point to another.
std::vector<Cell> cellsUnderStroke(const Frame& frame, Point from, Point to, int side);

/// Painting water also frees the cells of attributes that cannot stand in it, and painting them frees it of water.
void paintCells(Pins& pins, std::span<const Cell> cells, Terrain terrain);
void paintCells(Pins& pins, std::span<const Cell> cells, Attribute attribute);

/// Frees the cells, and the entrances and spots that are pinned in or beside them.
void eraseCells(Pins& pins, const Frame& frame, std::span<const Cell> cells);

/// Pins the terrain and attributes of the lake, hill or paved area under a point; on land, of the zone. Frees them
/// instead if they are all pinned. Returns whether they are pinned now.
bool toggleLock(Pins& pins, const Design& design, Point point);

/// Where an entrance or spot would go if it were dropped at a point: on the site's outline, or within the grid.
Point dropPoint(const Design& design, Selection marker, Point point);

/// Pins an entrance or spot at a new place. A new pin replaces the nearest of its kind, so when that would be another
/// one, the others are pinned where they are.
void moveMarker(Pins& pins, const Design& design, Selection marker, Point to);

} // namespace greensward::ui
