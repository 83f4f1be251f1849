#pragma once

#include "core/base/progress.h"
#include "core/design/design.h"

// A design's lists as text files. None depends on the locale.

namespace greensward {

inline constexpr std::string_view modelsHeader = "id,model,category,x,y,z,rotation,scale,height,spread\n";
inline constexpr std::string_view scheduleHeader =
    "section,category,botanical_name,common_name,quantity,unit,spacing_m,mature_height_m,mature_spread_m,run_m\n";

/// These two need the design's models.
std::string modelsCsv(const Design& design, const Progress& progress = {});
/// With each rotation as a quaternion too.
std::string modelsJson(const Design& design, const Progress& progress = {});

/// Plants, structures, areas and path lengths, as one table with a `section` column.
std::string scheduleCsv(const Design& design);

/// The score, the frame and the timings.
std::string reportJson(const Design& design);

} // namespace greensward
