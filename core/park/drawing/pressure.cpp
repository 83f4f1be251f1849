#include "core/park/drawing/pressure.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace greensward::park {
namespace {

constexpr double mostSwellCells = 0.3;

} // namespace

Pressure::Pressure(const Grid<int>& labels, std::vector<std::size_t> typeOfPiece)
    : typeOfPiece_(std::move(typeOfPiece)) {
    for (const int label : labels)
        if (label >= 0)
            ++cells_[typeOfPiece_[label]];
}

void Pressure::press(Chain& chain, const Pieces& pieces) {
    std::vector<Anchor> swell;
    for (std::size_t i = 0; i < chain.nodes.size(); ++i) {
        const std::size_t from = std::min(i, chain.nodes.size() - 2);
        const std::size_t left = typeOfPiece_[pieces.leftOf(chain.nodes[from], chain.nodes[from + 1])];
        const std::size_t right = typeOfPiece_[pieces.leftOf(chain.nodes[from + 1], chain.nodes[from])];
        swell.push_back({Point(pressure_[left] - pressure_[right], 0), 1, 2.0 * nodesPerSide});
        borders_[left] += 1.0 / nodesPerSide;
        borders_[right] += 1.0 / nodesPerSide;
    }
    if (pressure_ != PerType{})
        for (const Point eased : smoothingSpline(swell, chain.closed))
            chain.swell.push_back(eased.x);
}

double Pressure::finishPass() {
    const double cells = std::accumulate(cells_.begin(), cells_.end(), 0.0);
    const double area = std::accumulate(areas_.begin(), areas_.end(), 0.0);
    double worst = 0;
    for (std::size_t type = 0; type < cells_.size(); ++type) {
        const double lack = cells_[type] - areas_[type] / area * cells;
        worst = std::max(worst, std::abs(lack) / cells);
        pressure_[type] =
            std::clamp(pressure_[type] + 0.8 * lack / std::max(borders_[type], 1.0), -mostSwellCells, mostSwellCells);
    }
    areas_ = borders_ = {};
    return worst;
}

} // namespace greensward::park
