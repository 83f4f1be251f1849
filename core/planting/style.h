#pragma once

#include "core/brief/park_brief.h"
#include "core/design/model.h"

namespace greensward {

struct SpeciesShare {
    ModelKind kind = ModelKind::Oak;
    double share = 0; ///< Percent.
};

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
    ModelKind hall = ModelKind::Orangery;
    ModelKind pavilion = ModelKind::Pavilion;
    ModelKind lookout = ModelKind::Lookout;
    /// Each from 0 to 1: the share of an open shore that has reeds and that has rocks, of shrubbery that is bamboo, and
    /// of open shallows that have lotus.
    double reeds = 0;
    double rocks = 0;
    double bamboo = 0;
    double lotus = 0;
};

const PlantingStyle& plantingStyle(ParkStyle style);

} // namespace greensward
