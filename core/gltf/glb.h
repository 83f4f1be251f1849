#pragma once

#include "core/base/progress.h"
#include "core/design/design.h"

namespace greensward {

/// With more models than this, all those that share a mesh are one node, by EXT_mesh_gpu_instancing.
inline constexpr std::size_t mostGlbNodes = 250'000;

/// The design as a binary glTF 2.0 file: terrain, water, paths and one node for each model, with materials.
/// Units are metres from the grid's south-west corner; x is east, y is up and z is south.
std::string glbBytes(const Design& design, const Progress& progress = {});

} // namespace greensward
