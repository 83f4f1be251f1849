#pragma once

#include "core/base/random.h"
#include "core/design/model.h"

namespace greensward {

/// A model of the catalogue's size, with `z` 0.
Model standardModel(ModelKind kind, Point position, double degrees);

/// A plant or rock, turned any way, whose size is drawn from the catalogue's mean and variation times `scale`.
/// Its `z` is 0.
Model specimenOf(ModelKind kind, Point position, Random& random, double scale = 1);

} // namespace greensward
