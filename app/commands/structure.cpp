#include "core/structure/structure.h"

#include "app/commands/commands.h"
#include "app/commands/inputs.h"
#include "core/brief/brief_check.h"
#include "core/io/load_site.h"

namespace greensward::app {

Exit run(const StructureOptions& options, const Frontend& /*frontend*/, Console& console) {
    const Brief brief = requiredBrief(options.brief);
    const auto* mosaic = std::get_if<MosaicBrief>(&brief);
    std::shared_ptr<const Site> site;
    Solutions found;
    inBrief(options.brief, [&] {
        if (mosaic == nullptr || mosaic->classes.empty() || methodOf(*mosaic) == Method::Entropy)
            throw InputError("Only a mosaic with targets under \"classes\" has a structure to solve.");
        checkValues(brief);
        site = loadSite(brief);
        found = solveStructure(*mosaic, cellsInside(*site), {.count = static_cast<std::size_t>(options.count)},
                               console.progress());
        if (found.verdict == Verdict::Impossible)
            throw ImpossibleError(found.message, found.clashingKeys);
    });
    for (const Structure& structure : found.structures)
        console.print(structureJson(structure, *mosaic, *site) + '\n');
    if (!found.message.empty())
        console.note(found.message);
    return found.verdict == Verdict::Solved ? Exit::Done : Exit::Missed;
}

} // namespace greensward::app
