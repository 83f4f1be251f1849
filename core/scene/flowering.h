#pragma once

#include "core/design/design.h"

namespace greensward {

/// Whether a plant shows its flowers or plumes, in the catalogue's accent colour. The plan and the 3D view both ask.
bool inFlower(ModelKind kind, Season season);

} // namespace greensward
