#include "core/growth/seeds.h"

#include <algorithm>

namespace greensward::growing {
namespace {

/// Blind draws before the open cells are listed.
constexpr int blindDraws = 100;

Spot takeAt(std::vector<Spot>& spots, std::size_t place) {
    const Spot spot = spots[place];
    spots[place] = spots.back();
    spots.pop_back();
    return spot;
}

} // namespace

std::optional<Spot> Seeds::anyOpen(Random& random) {
    if (!listed_) {
        for (int draw = 0; draw < blindDraws; ++draw)
            if (const auto spot = static_cast<Spot>(random.index(canvas_->size())); canvas_->isOpen(spot, lane_))
                return spot;
        listed_.emplace();
        for (Spot spot = 0; spot < canvas_->size(); ++spot)
            if (canvas_->isOpen(spot, lane_))
                listed_->push_back(spot);
    }
    while (!listed_->empty()) {
        const std::size_t place = random.index(listed_->size());
        if (canvas_->isOpen((*listed_)[place], lane_))
            return (*listed_)[place];
        takeAt(*listed_, place);
    }
    return std::nullopt;
}

void Seeds::setAside(std::span<const Spot> pocket) {
    canvas_->setAside(pocket, lane_, true);
    pockets_.emplace(std::ssize(pocket), std::vector(pocket.begin(), pocket.end()));
}

std::optional<Spot> Seeds::reopenLargest() {
    std::vector<Spot> pocket = std::move(pockets_.extract(std::prev(pockets_.end())).mapped());
    canvas_->setAside(pocket, lane_, false);
    std::erase_if(pocket, [&](Spot spot) { return !canvas_->isOpen(spot, lane_); });
    if (listed_)
        listed_->insert(listed_->end(), pocket.begin(), pocket.end());
    return pocket.empty() ? std::nullopt : std::optional(pocket.front());
}

std::optional<Spot> Seeds::inPocketFor(std::int64_t area) {
    std::optional<Spot> found;
    while (!pockets_.empty() && pockets_.rbegin()->first >= area)
        if (const std::optional<Spot> spot = reopenLargest())
            found = spot;
    return found;
}

std::optional<Spot> Seeds::inLargestPocket() {
    while (!pockets_.empty())
        if (const std::optional<Spot> spot = reopenLargest())
            return spot;
    return std::nullopt;
}

bool Seeds::isOpenSquare(Spot corner, int side) const {
    const int columns = canvas_->columns();
    if (corner % columns + side >= columns || corner / columns + side >= canvas_->rows())
        return false;
    // From the far corner, which is the likeliest to be closed when squares are packed in reading order.
    for (int row = side - 1; row >= 0; --row)
        for (int column = side - 1; column >= 0; --column)
            if (!canvas_->isOpen(corner + row * columns + column, lane_))
                return false;
    return true;
}

void Seeds::listSquares(int side) {
    listedSide_ = side;
    corners_.clear();
    const int columns = canvas_->columns();
    std::vector<int> openBelow(columns);
    for (int row = canvas_->rows() - 1; row > 0; --row) {
        int deepToTheEast = 0;
        for (int column = columns - 1; column > 0; --column) {
            const Spot spot = row * columns + column;
            openBelow[column] = canvas_->isOpen(spot, lane_) ? openBelow[column] + 1 : 0;
            deepToTheEast = openBelow[column] >= side ? deepToTheEast + 1 : 0;
            if (deepToTheEast >= side)
                corners_.push_back(spot);
        }
    }
}

std::optional<Spot> Seeds::openSquare(int side, bool packed, Random& random) {
    for (int draw = 0; draw < blindDraws && !packed && listedSide_ != side; ++draw)
        if (const auto corner = static_cast<Spot>(random.index(canvas_->size())); isOpenSquare(corner, side))
            return corner;
    if (listedSide_ != side)
        listSquares(side);
    while (!corners_.empty()) {
        const std::size_t place = packed ? corners_.size() - 1 : random.index(corners_.size());
        if (isOpenSquare(corners_[place], side))
            return corners_[place];
        takeAt(corners_, place);
    }
    return std::nullopt;
}

} // namespace greensward::growing
