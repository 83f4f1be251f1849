#include "core/mosaic/made_map.h"

#include "core/brief/parameters.h"

namespace greensward {

std::vector<MapClass> mapClassesOf(std::span<const ClassBrief> classes) {
    std::vector<MapClass> named;
    for (std::size_t index = 0; index < classes.size(); ++index)
        named.push_back({classLabel(classes[index], index), classes[index].colour.value_or(classColour(index)),
                         static_cast<std::int64_t>(index)});
    return named;
}

} // namespace greensward
