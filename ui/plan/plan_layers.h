#pragma once

#include "core/base/enum_names.h"

#include <QString>
#include <cstdint>

namespace greensward::ui {

/// What can be hidden on the plan. The ground itself is always drawn.
enum class PlanLayer : std::uint8_t {
    Hillshade,
    Contours,
    Paths,
    Planting,
    Trees,
    Structures,
    Labels,
    Grid,
    Pins,
    Legend,
    Scale
};
constexpr auto enumNames(PlanLayer) {
    return names("hillshade", "contours", "paths", "planting", "trees", "structures", "labels", "grid", "pins",
                 "legend", "scale");
}

using PlanLayers = EnumArray<PlanLayer, bool>;

/// Everything but the search grid.
PlanLayers defaultPlanLayers();
/// Such as "Search grid".
QString titleOf(PlanLayer layer);

} // namespace greensward::ui
