#include "core/planting/park_planting.h"

#include "core/planting/rules.h"

namespace greensward {

std::vector<Model> plantPark(const ParkBrief& brief, const ParkPlan& plan, const Relief& relief,
                             const ClassMap* woodland, const Progress& progress) {
    constexpr std::string_view step = "Planting";
    progress.report(step, 0);
    Planter planter(brief, plan, relief, progress);
    for (const Building& building : plan.buildings)
        planter.build(building.model);
    buildEnclosure(planter);
    furnishPark(planter);
    placeRocks(planter);
    if (planter.abundance() > 0) {
        progress.report(step, 0.3);
        plantAvenues(planter);
        plantPaving(planter);
        plantParkland(planter);
        plantWoodland(planter, woodland);
        progress.report(step, 0.6);
        plantShrubs(planter);
        plantHerbs(planter);
    }
    return planter.finished();
}

} // namespace greensward
