#pragma once

#include "core/design/design.h"
#include "core/mesh/mesh.h"

namespace greensward {

/// The park's edge; the grid's rectangle for any other design.
Polygon outlineOf(const Design& design);

/// The design's ground, lake beds included. Level at 0 when it has no relief.
HeightField groundOf(const Design& design);

/// What one sees from above: the ground, with each lake filled to its level.
HeightField surfaceOf(const Design& design);

/// The level surface of every lake, run on under its banks by `marginMetres`.
Mesh waterMesh(const Design& design, double marginMetres = 0);

/// The paths, spots and approaches, laid just above a mesh of the whole terrain.
Mesh pathMesh(const Design& design, const Mesh& terrain);

/// The brickwork of every spot, laid just above a mesh of the whole terrain and above `pathMesh`.
Mesh inlayMesh(const Design& design, const Mesh& terrain);

/// Flights of steps on the stretches of path that have them, with their treads above `ground`.
Mesh stepsMesh(const Design& design, const HeightField& ground);

/// Every bridge, in its place.
Mesh bridgesMesh(const Design& design);

/// The block that the model stands on: turf, cut earth and a base, all round the outline. Its rim covers a gap of
/// `tolerance` metres between `ground` and a mesh of it.
Mesh plinthMesh(const Polygon& outline, const HeightField& ground, float tolerance);

} // namespace greensward
