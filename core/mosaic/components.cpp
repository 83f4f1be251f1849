#include "core/mosaic/components.h"

#include <algorithm>
#include <utility>

namespace greensward {

Components componentsOf(const Labels& labels) {
    constexpr std::int32_t unvisited = -3;
    Components found{.parts = labels};
    std::replace_if(
        found.parts.begin(), found.parts.end(), [](int label) { return label >= 0; }, unvisited);
    std::vector<Cell> stack;
    for (std::size_t first = 0; first < labels.size(); ++first) {
        if (found.parts[first] != unvisited)
            continue;
        const auto open = [&](int column, int row) {
            return found.parts.valueOr({column, row}, noPatch) == unvisited && labels(column, row) == labels[first];
        };
        const auto part = static_cast<std::int32_t>(found.sizes.size());
        std::int64_t size = 0;
        for (stack.push_back(labels.cellAt(first)); !stack.empty();) {
            auto [column, row] = stack.back();
            stack.pop_back();
            if (!open(column, row))
                continue;
            while (open(column - 1, row))
                --column;
            for (bool north = false, south = false; open(column, row); ++column, ++size) {
                found.parts(column, row) = part;
                if (!std::exchange(north, open(column, row - 1)) && north)
                    stack.push_back({column, row - 1});
                if (!std::exchange(south, open(column, row + 1)) && south)
                    stack.push_back({column, row + 1});
            }
        }
        found.sizes.push_back(size);
        found.firstCells.push_back(first);
    }
    return found;
}

Labels labelsInside(const Mask& inside, std::int32_t fill) {
    Labels labels(inside.columns(), inside.rows());
    std::transform(inside.begin(), inside.end(), labels.begin(), [&](int in) { return in != 0 ? fill : outsideLabel; });
    return labels;
}

void keepLargestParts(Labels& labels, std::span<const std::uint8_t> patches) {
    const Components components = componentsOf(labels);
    std::vector<int> largest(patches.size(), noPatch);
    for (int part = 0; part < std::ssize(components.sizes); ++part) {
        int& best = largest[labels[components.firstCells[part]]];
        if (best < 0 || components.sizes[part] > components.sizes[best])
            best = part;
    }
    for (std::size_t index = 0; index < labels.size(); ++index)
        if (const int label = labels[index];
            label >= 0 && patches[label] != 0 && largest[label] != components.parts[index])
            labels[index] = noPatch;
}

void fillHoles(Labels& labels) {
    Labels background = labels;
    for (std::int32_t& label : background)
        label = label == noPatch ? 0 : outsideLabel;
    const Components holes = componentsOf(background);
    std::vector<int> rims(holes.sizes.size(), noPatch);
    for (Cell cell; cell.row < labels.rows(); ++cell.row)
        for (cell.column = 0; cell.column < labels.columns(); ++cell.column)
            if (const int hole = holes.parts[cell]; hole >= 0)
                for (const Cell step : ringSteps)
                    if (const int next = labels.valueOr(cell + step, outsideLabel); next != noPatch)
                        rims[hole] = rims[hole] == noPatch || rims[hole] == next ? next : outsideLabel;
    for (std::size_t index = 0; index < labels.size(); ++index)
        if (const int hole = holes.parts[index]; hole >= 0 && rims[hole] >= 0)
            labels[index] = rims[hole];
}

} // namespace greensward
