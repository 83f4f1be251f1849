#pragma once

#include "core/planting/palette.h"

namespace greensward {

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
    /// Each from 0 to 1: how much of an open shore has reeds, how much has rocks, and how much shrubbery is bamboo.
    double reeds = 0;
    double rocks = 0;
    double bamboo = 0;
};

const PlantingStyle& plantingStyle(ParkStyle style);

} // namespace greensward
