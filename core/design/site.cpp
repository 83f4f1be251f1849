#include "core/design/site.h"

#include "core/brief/site_brief.h"

namespace greensward {

Site plainSite(const SiteBrief& brief) {
    const Point cell(*brief.cellSize);
    return {.frame = {*brief.columns, *brief.rows, cell, brief.origin.value_or(Point(0)), cell, brief.crs}};
}

} // namespace greensward
