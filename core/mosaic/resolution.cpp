#include "core/mosaic/resolution.h"

#include "core/mosaic/components.h"
#include "core/mosaic/refine/steering.h"

namespace greensward {

int halvingsFor(const RefinementGoal& goal, const Mask& inside) {
    constexpr double narrowestArmCells = 5;
    constexpr int shortestSideCells = 32;
    constexpr std::size_t smallEnoughCells = 20'000;
    // The narrowest twentieth of the cover may be too narrow: its patches are finished on the finer grids.
    std::vector<std::pair<double, std::int64_t>> widths;
    std::int64_t spared = 0;
    std::vector<std::optional<double>> aims;
    for (const ClassGoal& each : goal.classes)
        aims.push_back(shapeAim(each, 1.5));
    for (const double width :
         formWidths(goal, aims, std::ssize(inside) - std::count(inside.begin(), inside.end(), 0))) {
        spared += goal.patches[widths.size()].area;
        widths.emplace_back(width, goal.patches[widths.size()].area);
    }
    std::ranges::sort(widths);
    spared /= 20;
    const auto narrow = std::ranges::find_if(widths, [&](const auto& each) { return (spared -= each.second) < 0; });
    int halvings = 0;
    while (narrow != widths.end() && narrow->first >= narrowestArmCells * (2 << halvings) &&
           std::min(inside.columns(), inside.rows()) >= shortestSideCells * (2 << halvings) &&
           (inside.size() >> (2 * halvings)) > smallEnoughCells)
        ++halvings;
    return halvings;
}

Mask halved(const Mask& inside) {
    Mask coarse((inside.columns() + 1) / 2, (inside.rows() + 1) / 2);
    for (int row = 0; row < coarse.rows(); ++row)
        for (int column = 0; column < coarse.columns(); ++column) {
            int count = 0;
            for (const Cell part : {Cell{0, 0}, Cell{1, 0}, Cell{0, 1}, Cell{1, 1}})
                count += inside(std::min(2 * column + part.column, inside.columns() - 1),
                                std::min(2 * row + part.row, inside.rows() - 1)) != 0
                             ? 1
                             : 0;
            coarse(column, row) = count >= 2 ? 1 : 0;
        }
    return coarse;
}

RefinementGoal coarsened(RefinementGoal goal, int halvings, double areaShare) {
    goal.slack >>= 2 * halvings;
    double owed = 0;
    for (PatchGoal& patch : goal.patches) {
        owed += static_cast<double>(patch.area) * areaShare;
        patch.area = static_cast<std::int64_t>(owed + 1e-6);
        owed -= static_cast<double>(patch.area);
        if (patch.home)
            patch.home = Cell{patch.home->column >> halvings, patch.home->row >> halvings};
    }
    return goal;
}

Labels resampled(const Labels& labels, const Mask& inside, int halvings) {
    const auto source = [&](int at, int count) {
        return std::min(halvings > 0 ? (2 * at + 1) << (halvings - 1) : at >> -halvings, count - 1);
    };
    Labels result(inside.columns(), inside.rows());
    for (int row = 0; row < result.rows(); ++row) {
        const std::int32_t* from = &labels(0, source(row, labels.rows()));
        for (int column = 0; column < result.columns(); ++column)
            result(column, row) =
                inside(column, row) == 0 ? outsideLabel : std::max(from[source(column, labels.columns())], noPatch);
    }
    return result;
}

void tidy(Labels& labels, const RefinementGoal& goal) {
    for (Cell cell; cell.row < labels.rows(); ++cell.row)
        for (cell.column = 0; cell.column < labels.columns(); ++cell.column) {
            const int own = labels[cell];
            if (own < 0 || goal.classes[goal.patches[own].classIndex].gap == 0)
                continue;
            for (const Cell step : stepsOf(goal.neighbours))
                if (const int other = labels.valueOr(cell + step, noPatch);
                    other > own && goal.patches[other].classIndex == goal.patches[own].classIndex)
                    labels[cell] = noPatch;
        }

    for (std::int32_t& label : labels)
        label = label >= 0 && goal.patches[label].area == 0 ? noPatch : label;
    keepLargestParts(labels, std::vector<std::uint8_t>(goal.patches.size(), 1));
}

} // namespace greensward
