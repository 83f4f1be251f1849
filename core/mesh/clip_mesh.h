#pragma once

#include "core/base/geometry.h"
#include "core/mesh/mesh.h"

namespace greensward {

/// The part of a terrain mesh that lies over these polygons, cut exactly along their outlines.
Mesh clipMesh(const Mesh& terrain, std::span<const Polygon> polygons);

} // namespace greensward
