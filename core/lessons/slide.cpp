#include "core/lessons/slide.h"

#include "core/metrics/measure.h"

#include <algorithm>

namespace greensward {

int pictureStride(const ClassMap& map) {
    constexpr int longestSideCells = 800;
    return (std::max(map.cells.columns(), map.cells.rows()) + longestSideCells - 1) / longestSideCells;
}

Grid<Colour> pictureOf(const ClassMap& map) {
    const Grid<std::int16_t>& cells = map.cells;
    const int stride = pictureStride(map);
    Grid<Colour> picture((cells.columns() + stride - 1) / stride, (cells.rows() + stride - 1) / stride);
    for (int row = 0; row < picture.rows(); ++row)
        for (int column = 0; column < picture.columns(); ++column) {
            const int value = cells(column * stride, row * stride);
            picture(column, row) = value >= 0                 ? map.classes[value].colour
                                   : value == backgroundClass ? bareColour
                                                              : Colour{.alpha = 0};
        }
    return picture;
}

std::vector<MapLine> outlinesOf(const Grid<std::int32_t>& labels) {
    std::vector<MapLine> lines;
    const auto trace = [&](Cell start, Cell along, Cell across, int length) {
        bool drawing = false;
        for (Cell cell = start; length > 0; --length, cell = cell + along) {
            const bool differs = labels[cell] != labels[cell - across];
            if (differs && !drawing)
                lines.push_back({Point(cell.column, cell.row)});
            if (differs)
                lines.back().to = Point(cell.column + along.column, cell.row + along.row);
            drawing = differs;
        }
    };
    for (int row = 1; row < labels.rows(); ++row)
        trace({0, row}, {1, 0}, {0, 1}, labels.columns());
    for (int column = 1; column < labels.columns(); ++column)
        trace({column, 0}, {0, 1}, {1, 0}, labels.rows());
    return lines;
}

std::string csvLine(const std::vector<std::string>& fields) {
    std::string line;
    for (const std::string& field : fields)
        (line += field) += ',';
    line.back() = '\n';
    return line;
}

} // namespace greensward
