#include "core/park/search/rules.h"

namespace greensward::park {

Rules openRules(Subject subject, int columns, int rows, Type matrix) {
    Rules rules{.subject = subject, .matrix = matrix};
    rules.blank = Layout(columns + 2, rows + 2, outside);
    rules.allowed = Grid<std::uint8_t>(columns + 2, rows + 2);
    rules.eastSeam = rules.southSeam = Grid<float>(columns + 2, rows + 2);
    rules.cost.fill(rules.eastSeam);
    for (int row = 1; row <= rows; ++row)
        for (int column = 1; column <= columns; ++column) {
            rules.blank(column, row) = matrix;
            rules.allowed(column, row) = (1U << typeCount) - 1;
        }
    return rules;
}

void pin(Rules& rules, Cell cell, Type type) {
    rules.blank[cell + framed] = type;
    rules.allowed[cell + framed] = static_cast<std::uint8_t>(1U << type);
}

} // namespace greensward::park
