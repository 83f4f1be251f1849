#pragma once

#include "core/mosaic/plan/layout.h"

namespace greensward {

/// Gives each planned patch the cells of the nearest patch that its class has in `request.previous`, and moves its home
/// there. Patches left over on either side are the ones that appear or go. Classes are matched by name, then by place
/// in the list.
Labels inheritPatches(const GraphRequest& request, const Ground& ground, std::vector<PlannedPatch>& patches);

} // namespace greensward
