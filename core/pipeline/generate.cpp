#include "core/pipeline/generate.h"

#include "core/brief/brief_check.h"
#include "core/mosaic_design/mosaic_design.h"
#include "core/park/generate_park.h"

namespace greensward {

Design generate(const Request& request) {
    checkBrief(request.brief);
    const SiteBrief& site = siteOf(request.brief);
    if (!request.site && !(site.boundary.empty() && site.dem.empty() && site.mask.empty()))
        throw InputError("The brief names files under `site`, so the request needs what loadSite reads from them");
    return std::holds_alternative<ParkBrief>(request.brief) ? generatePark(request) : generateMosaic(request);
}

} // namespace greensward
