#pragma once

#include "core/brief/park_brief.h"
#include "core/design/model.h"

namespace greensward {

struct SpeciesShare {
    ModelKind kind = ModelKind::Oak;
    double share = 0; ///< Percent.
};

/// Buildings of one tradition, which is also that of the style's wall and gates.
struct BuildingSet {
    ModelKind hall = ModelKind::Orangery;
    ModelKind pavilion = ModelKind::Pavilion;
    ModelKind lookout = ModelKind::Lookout;
};

/// From this formality up, trees stand in rows and buildings square to the axes.
inline constexpr double formalPlantingFrom = 0.6;

/// What a style plants and builds. A kind that is listed twice is used twice as often.
struct PlantingStyle {
    std::vector<SpeciesShare> woodland;
    std::vector<ModelKind> upland; ///< The trees of hill forest.
    std::vector<ModelKind> groves;
    std::vector<ModelKind> specimens;
    std::vector<ModelKind> ornamentals;
    std::vector<ModelKind> avenues;
    std::vector<ModelKind> waterside;
    std::vector<ModelKind> shrubs;
    std::vector<ModelKind> flowers;
    BuildingSet buildings;
    /// Each from 0 to 1: the share of an open shore that has reeds and that has rocks, of shrubbery that is bamboo, and
    /// of open shallows that have lotus.
    double reeds = 0;
    double rocks = 0;
    double bamboo = 0;
    double lotus = 0;
};

const PlantingStyle& plantingStyle(ParkStyle style);

} // namespace greensward
