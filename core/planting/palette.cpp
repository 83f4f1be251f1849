#include "core/planting/palette.h"

#include "core/design/catalogue.h"

#include <algorithm>

namespace greensward {
namespace {

using enum ModelKind;

std::optional<ModelKind> statedSpecies(std::span<const ClassBrief> briefs, const std::string& name) {
    for (const ClassBrief& brief : briefs)
        if (brief.name == name && !brief.species.empty())
            return treeNamed(brief.species);
    return treeNamed(name);
}

} // namespace

std::vector<ModelKind> speciesOf(std::span<const ClassBrief> briefs, const ClassMap& map) {
    std::vector<std::optional<ModelKind>> stated;
    for (const MapClass& each : map.classes)
        stated.push_back(statedSpecies(briefs, each.name));
    std::vector<ModelKind> spare{Spruce, Birch, Pine, Oak, Larch, Beech, Lime, Poplar, Willow, Maple, Cherry, Bamboo};
    std::stable_partition(spare.begin(), spare.end(), [&](ModelKind kind) {
        return std::find(stated.begin(), stated.end(), kind) == stated.end();
    });
    std::vector<ModelKind> species;
    std::size_t taken = 0;
    for (const std::optional<ModelKind>& kind : stated)
        species.push_back(kind ? *kind : spare[taken++ % spare.size()]);
    return species;
}

} // namespace greensward
