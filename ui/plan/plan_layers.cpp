#include "ui/plan/plan_layers.h"

#include "ui/common/convert.h"

namespace greensward::ui {

PlanLayers defaultPlanLayers() {
    PlanLayers layers;
    layers.items.fill(true);
    layers[PlanLayer::Grid] = false;
    return layers;
}

QString titleOf(PlanLayer layer) {
    static constexpr EnumArray<PlanLayer, std::string_view> titles{
        names("Hillshade", "Contours", "Paths", "Shrubs, flowers and rocks", "Trees", "Buildings and structures",
              "Labels", "Search grid", "Pins", "Legend", "Scale bar and north arrow")};
    return toQString(titles[layer]);
}

} // namespace greensward::ui
