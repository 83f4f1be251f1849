#pragma once

#include "core/mosaic/plan/layout.h"

namespace greensward {

/// Two classes that cover a whole map cannot meet three at a point, so their patches must lie in bands across it, or
/// as islands. This deals the patches of each piece into wavy bands, no two of a class side by side, and moves their
/// homes there. A patch that finds no place between others gets no cells, and a home inside another class's band.
Labels layInBands(std::vector<PlannedPatch>& patches, const Ground& ground, std::uint64_t seed);

} // namespace greensward
