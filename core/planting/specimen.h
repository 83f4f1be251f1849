#pragma once

#include "core/base/random.h"
#include "core/design/model.h"

namespace greensward {

/// A model of the catalogue's size times `scale`, with `z` 0.
Model standardModel(ModelKind kind, Point position, double degrees, double scale = 1);

/// A plant or rock, turned any way, whose size is drawn from the catalogue's mean times `scale` and its variation
/// times `variety`. Its `z` is 0.
Model specimenOf(ModelKind kind, Point position, Random& random, double scale = 1, double variety = 1);

} // namespace greensward
