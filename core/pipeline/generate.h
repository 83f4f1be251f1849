#pragma once

#include "core/design/request.h"

namespace greensward {

/// Makes the park or mosaic that a brief asks for. The same request gives the same design on any number of threads.
/// A missed target is no error: the design's score shows it.
/// Throws `InputError`, `ImpossibleError` or `Cancelled`.
Design generate(const Request& request);

} // namespace greensward
