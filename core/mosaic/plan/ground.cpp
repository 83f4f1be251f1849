#include "core/mosaic/plan/ground.h"

#include "core/base/rasterise.h"

#include <algorithm>

namespace greensward {

Ground::Ground(const Mask& inside)
    : size_(inside.columns(), inside.rows()), cells_(std::ssize(inside) - std::count(inside.begin(), inside.end(), 0)) {
    if (cells_ == std::ssize(inside)) {
        pieces_.sizes = {cells_};
        hearts_ = {size_ / 2.0};
        return;
    }
    pieces_ = componentsOf(labelsInside(inside));
    Mask outside = inside;
    for (std::uint8_t& flag : outside)
        flag = flag == 0 ? 1 : 0;
    clearance_ = distanceTo(outside);
    std::vector<std::size_t> hearts = pieces_.firstCells;
    for (std::size_t index = 0; index < inside.size(); ++index)
        if (const int piece = pieces_.parts[index]; piece >= 0 && clearance_[index] > clearance_[hearts[piece]])
            hearts[piece] = index;
    for (const std::size_t index : hearts)
        hearts_.push_back(Point(inside.cellAt(index).column, inside.cellAt(index).row) + 0.5);
}

int Ground::pieceAt(Point place) const {
    if (!(place.x >= 0 && place.y >= 0 && place.x < size_.x && place.y < size_.y))
        return outsideLabel;
    return whole() ? 0 : pieces_.parts(static_cast<int>(place.x), static_cast<int>(place.y));
}

double Ground::clearance(Point place) const {
    return whole() ? size_.x + size_.y : interpolate(clearance_, size_, {place.x, size_.y - place.y});
}

} // namespace greensward
