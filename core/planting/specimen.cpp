#include "core/planting/specimen.h"

#include "core/design/catalogue.h"

#include <algorithm>

namespace greensward {

Model standardModel(ModelKind kind, Point position, double degrees, double scale) {
    const CatalogueEntry& entry = catalogueEntry(kind);
    const auto rotation = static_cast<float>(degrees);
    return {.kind = kind,
            .x = static_cast<float>(position.x),
            .y = static_cast<float>(position.y),
            .rotation = rotation < 360 ? rotation : 0,
            .height = static_cast<float>(entry.height * scale),
            .length = static_cast<float>(entry.length * scale),
            .width = static_cast<float>(entry.width * scale)};
}

Model specimenOf(ModelKind kind, Point position, Random& random, double scale, double variety) {
    constexpr double mostDeviations = 2.2;
    constexpr double crownVariation = 0.08;
    Model model = standardModel(kind, position, random.uniform(0, 360));
    const double deviations = std::clamp(random.normal(), -mostDeviations, mostDeviations);
    const double size = scale * (1 + variety * catalogueEntry(kind).variation * deviations);
    const auto spread = static_cast<float>(size * (1 + variety * random.uniform(-crownVariation, crownVariation)));
    model.height *= static_cast<float>(size);
    model.length *= spread;
    model.width *= spread;
    return model;
}

} // namespace greensward
