#pragma once

#include "core/design/request.h"

namespace greensward {

/// The park pipeline of Liu 2024: terrain, paths, attributes, smoothing, relief and elements.
/// The request's brief must be a checked `ParkBrief`.
Design generatePark(const Request& request);

} // namespace greensward
