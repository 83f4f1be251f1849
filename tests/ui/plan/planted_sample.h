#pragma once

#include "core/planting/park_planting.h"
#include "tests/core/scene/sample_designs.h"

#include <QColor>

namespace greensward::samples {

inline Design plantedPark(const std::string& title = {}) {
    Design design = park();
    auto& brief = std::get<ParkBrief>(design.brief);
    brief.title = title;
    design.models = std::make_shared<std::vector<Model>>(plantPark(brief, *design.plan, *design.relief, nullptr));
    return design;
}

inline bool looksLikeWater(const QColor& colour) {
    return colour.blue() > colour.red() + 20 && colour.blue() > 140;
}

} // namespace greensward::samples
