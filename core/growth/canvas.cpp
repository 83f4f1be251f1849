#include "core/growth/canvas.h"

#include <algorithm>

namespace greensward::growing {

Canvas::Canvas(const Site& site, Neighbours rule)
    : words_(site.frame.columns + 2, site.frame.rows + 2, wall), rule_(rule) {
    const Spot down = columns();
    steps_ = {1, -down, -1, down, 1 - down, -1 - down, down - 1, down + 1};
    for (int row = 0; row < site.frame.rows; ++row) {
        std::uint32_t* line = &words_(1, row + 1);
        if (site.mask) {
            const std::uint8_t* inside = &(*site.mask)(0, row);
            std::transform(inside, inside + site.frame.columns, line,
                           [](std::uint8_t is) { return is != 0 ? 0 : outside; });
        } else {
            std::fill_n(line, site.frame.columns, 0);
        }
    }
}

void Canvas::clearMarks(std::span<const Spot> spots) {
    for (const Spot spot : spots)
        word(spot) &= ~marked;
}

void Canvas::setAside(std::span<const Spot> pocket, int lane, bool aside) {
    for (const Spot spot : pocket)
        if ((word(spot) & taken) == 0)
            word(spot) = aside ? word(spot) | pocketBit(lane) : word(spot) & ~pocketBit(lane);
}

void Canvas::claim(std::span<const Spot> spots, std::int32_t patch, int lane, int gap) {
    for (const Spot spot : spots)
        word(spot) = taken | marked | static_cast<std::uint32_t>(patch);
    // The gap is a distance, so it reaches across other patches and across the mask's holes.
    const auto spreadFrom = [&](Spot spot) {
        for (const Spot step : steps(rule_)) {
            std::uint32_t& next = word(spot + step);
            if ((next & marked) == 0) {
                next |= marked | ((next & taken) != 0 ? 0 : (next & gapBit(lane)) != 0 ? alley : gapBit(lane));
                reached_.push_back(spot + step);
            }
        }
    };
    reached_.clear();
    std::ranges::for_each(spots, spreadFrom);
    std::size_t done = 0;
    for (int distance = 1; distance < gap && done < reached_.size(); ++distance)
        for (const std::size_t ringEnd = reached_.size(); done < ringEnd; ++done)
            spreadFrom(reached_[done]);
    clearMarks(reached_);
    clearMarks(spots);
}

void Canvas::clearLanes() {
    for (std::uint32_t& each : words_)
        each = (each & taken) != 0 ? each : 0;
}

Labels Canvas::labels() const {
    Labels labels(columns() - 2, rows() - 2);
    for (int row = 0; row < labels.rows(); ++row) {
        const std::uint32_t* line = &words_(1, row + 1);
        std::transform(line, line + labels.columns(), &labels(0, row), [](std::uint32_t each) {
            return each == outside       ? outsideLabel
                   : (each & taken) != 0 ? static_cast<std::int32_t>(each & ~taken)
                                         : noPatch;
        });
    }
    return labels;
}

} // namespace greensward::growing
