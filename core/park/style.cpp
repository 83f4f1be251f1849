#include "core/park/style.h"

#include <algorithm>
#include <cmath>

namespace greensward::park {

const StyleDefaults& defaultsOf(ParkStyle style) {
    static const EnumArray<ParkStyle, StyleDefaults> styles{{{
        {{17, 1, 2}, {17, 2, 3}, {3.5, 1, 2}, 0.5, 36, 9, 16, 0.23, 1.0}, // natural
        {{27, 1, 2}, {17, 2, 3}, {6, 2, 3}, 0.9, 36, 19, 12, 0.25, 1.25}, // chinese
        {{15, 1, 1}, {20, 2, 3}, {2, 1, 1}, 0.5, 33, 5, 18, 0.18, 1.0},   // english
        {{7, 1, 2}, {0, 0, 0}, {30, 1, 2}, 0.0, 30, 14, 18, 0.26, 1.0},   // plaza
        {{35, 3, 5}, {4, 1, 1}, {1.5, 1, 1}, 0.8, 18, 12, 42, 0.18, 1.2}, // wetland
        {{7, 1, 2}, {26, 2, 3}, {1.5, 1, 1}, 0.0, 66, 8, 11, 0.20, 1.1},  // woodland
    }}};
    return styles[style];
}

double pathWidthOf(const ParkBrief& brief, const Frame& frame) {
    constexpr double walkableMetres = 1.5;
    const double cell = frame.cellMetres.x;
    const double fitting = std::max(0.3 * cell, std::min(walkableMetres, 0.5 * cell));
    return brief.paths.width.stated().value_or(std::min(brief.paths.width.fallback(), fitting));
}

double maxHeightOf(const ParkBrief& brief, const Frame& frame) {
    const double shortSide = std::min(frame.extent().x, frame.extent().y);
    return brief.site.maxHeight.stated().value_or(std::min(brief.site.maxHeight.fallback(), 0.06 * shortSide));
}

double countScale(int siteCells) {
    return std::pow(siteCells / 300.0, 0.55);
}

} // namespace greensward::park
