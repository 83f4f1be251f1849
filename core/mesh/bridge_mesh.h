#pragma once

#include "core/design/model.h"
#include "core/mesh/mesh.h"

namespace greensward {

/// The height of a bridge's deck, `along` metres from its middle. At each end it is that of the path.
float deckLevel(const Model& bridge, float along);

/// A bridge built to its own span, in its own axes with its base at the origin: on stone arches when it carries a
/// wide path, and on timber trestles when a narrow one.
Mesh bridgeMesh(const Model& bridge);

} // namespace greensward
