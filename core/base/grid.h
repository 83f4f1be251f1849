#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

namespace greensward {

/// A cell of a grid, or a step between cells. Column 0 is the western one and row 0 the northern one.
struct Cell {
    int column = 0;
    int row = 0;

    Cell operator+(Cell step) const { return {column + step.column, row + step.row}; }
    Cell operator-(Cell step) const { return {column - step.column, row - step.row}; }
    bool operator==(const Cell&) const = default;
};

/// Which cells touch: those that share a side, or a side or a corner.
enum class Neighbours : std::uint8_t { Four = 4, Eight = 8 };

/// East, north, west, south.
inline constexpr std::array<Cell, 4> sideSteps{{{1, 0}, {0, -1}, {-1, 0}, {0, 1}}};
/// Anticlockwise from east; the even ones share a side.
inline constexpr std::array<Cell, 8> ringSteps{{{1, 0}, {1, -1}, {0, -1}, {-1, -1}, {-1, 0}, {-1, 1}, {0, 1}, {1, 1}}};

inline std::span<const Cell> stepsOf(Neighbours rule) {
    return rule == Neighbours::Four ? std::span<const Cell>(sideSteps) : std::span<const Cell>(ringSteps);
}

/// A north-up raster, stored row by row. Use `std::uint8_t` for flags.
template <class T>
class Grid {
public:
    Grid() = default;
    Grid(int columns, int rows, T fill = T{})
        : columns_(columns), rows_(rows), values_(static_cast<std::size_t>(columns) * rows, fill) {}

    int columns() const { return columns_; }
    int rows() const { return rows_; }
    std::size_t size() const { return values_.size(); }
    bool empty() const { return values_.empty(); }

    bool contains(Cell c) const { return c.column >= 0 && c.row >= 0 && c.column < columns_ && c.row < rows_; }
    std::size_t indexOf(Cell c) const { return static_cast<std::size_t>(c.row) * columns_ + c.column; }
    Cell cellAt(std::size_t index) const {
        return {static_cast<int>(index) % columns_, static_cast<int>(index) / columns_};
    }

    T& operator[](Cell c) { return values_[indexOf(c)]; }
    const T& operator[](Cell c) const { return values_[indexOf(c)]; }
    T& operator[](std::size_t index) { return values_[index]; }
    const T& operator[](std::size_t index) const { return values_[index]; }
    T& operator()(int column, int row) { return values_[indexOf({column, row})]; }
    const T& operator()(int column, int row) const { return values_[indexOf({column, row})]; }
    T valueOr(Cell c, T outside) const { return contains(c) ? (*this)[c] : outside; }

    T* data() { return values_.data(); }
    const T* data() const { return values_.data(); }
    auto begin() { return values_.begin(); }
    auto end() { return values_.end(); }
    auto begin() const { return values_.begin(); }
    auto end() const { return values_.end(); }

    bool operator==(const Grid&) const = default;

private:
    int columns_ = 0;
    int rows_ = 0;
    std::vector<T> values_;
};

/// 1 where something holds and 0 elsewhere.
using Mask = Grid<std::uint8_t>;

} // namespace greensward
