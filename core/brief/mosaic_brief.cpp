#include "core/brief/mosaic_brief.h"

#include <algorithm>

namespace greensward {
namespace {

bool needsStructure(const ClassBrief& each) {
    for (const ClassIndex index : allOf<ClassIndex>())
        if (each.targets[index] && index != ClassIndex::Pland && index != ClassIndex::Np && index != ClassIndex::Msi)
            return true;
    return each.areas || *each.isSquare || *each.allDifferent;
}

} // namespace

Method methodOf(const MosaicBrief& brief) {
    if (brief.method)
        return *brief.method;
    if (brief.entropy != EntropyBrief{})
        return Method::Entropy;
    const bool structured = std::any_of(brief.classes.begin(), brief.classes.end(), needsStructure);
    return structured || brief.nonFocalPland || brief.growth != GrowthBrief{} ? Method::Growth : Method::Graph;
}

} // namespace greensward
