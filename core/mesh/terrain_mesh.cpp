#include "core/mesh/terrain_mesh.h"

#include <algorithm>
#include <bit>
#include <limits>

namespace greensward {
namespace {

constexpr unsigned leastSide = 16;
constexpr unsigned greatestSide = 1024;

} // namespace

TerrainMesher::TerrainMesher(const HeightField& field)
    : extent_(field.extent),
      side_(static_cast<int>(
          std::clamp(std::bit_ceil(static_cast<unsigned>(std::max(field.samples.columns(), field.samples.rows()))),
                     leastSide, greatestSide))),
      heights_(side_ + 1, side_ + 1), errors_(heights_) {
    for (int row = 0; row <= side_; ++row)
        for (int column = 0; column <= side_; ++column)
            heights_(column, row) =
                static_cast<float>(field.at(extent_ * Point(column, row) / static_cast<double>(side_)));
    for (int half = 1; half < side_; half *= 2) {
        const int quarter = half / 2;
        const std::array<Cell, 4> toCentres{
            {{quarter, quarter}, {-quarter, quarter}, {quarter, -quarter}, {-quarter, -quarter}}};
        const std::array<Cell, 4> toSides{{{half, 0}, {-half, 0}, {0, half}, {0, -half}}};
        for (int even = 0; even <= side_; even += 2 * half)
            for (int odd = half; odd < side_; odd += 2 * half) {
                weigh({odd, even}, {half, 0}, toCentres);
                weigh({even, odd}, {0, half}, toCentres);
            }
        for (int row = half; row < side_; row += 2 * half)
            for (int column = half; column < side_; column += 2 * half) {
                const bool rising = (row / (2 * half) + column / (2 * half)) % 2 == 0;
                weigh({column, row}, {half, rising ? half : -half}, toSides);
            }
    }
    // Even level ground is cut into pieces, which keeps depth precise near the eye.
    for (int row = 0; row <= side_; row += side_ / static_cast<int>(leastSide))
        for (int column = 0; column <= side_; column += side_ / static_cast<int>(leastSide))
            errors_(column, row) = std::numeric_limits<float>::infinity();
}

void TerrainMesher::weigh(Cell middle, Cell toEnd, std::span<const Cell> toChildren) {
    float error = std::abs(heights_[middle] - (heights_[middle + toEnd] + heights_[middle - toEnd]) / 2);
    for (const Cell step : toChildren)
        error = std::max(error, errors_.valueOr(middle + step, 0));
    errors_[middle] = error;
}

Vertex TerrainMesher::vertexAt(Cell node) const {
    const glm::vec2 share = glm::vec2(node.column, node.row) / static_cast<float>(side_);
    const glm::vec2 spacing(extent_ / static_cast<double>(side_));
    const float height = heights_[node];
    const auto fall = [&](Cell step) {
        return heights_.valueOr(node - step, height) - heights_.valueOr(node + step, height);
    };
    return {Vec3(share * glm::vec2(extent_), height),
            unit(Vec3(fall({1, 0}) / spacing.x, fall({0, 1}) / spacing.y, 2)),
            {share.x, 1 - share.y},
            {}};
}

void TerrainMesher::split(Cell from, Cell to, Cell apex, float tolerance, Mesh& mesh,
                          Grid<std::uint32_t>& numbers) const {
    const Cell middle{(from.column + to.column) / 2, (from.row + to.row) / 2};
    if (std::abs(from.column - apex.column) + std::abs(from.row - apex.row) > 1 && errors_[middle] > tolerance) {
        split(apex, from, middle, tolerance, mesh, numbers);
        split(to, apex, middle, tolerance, mesh, numbers);
        return;
    }
    for (const Cell node : {from, to, apex}) {
        if (numbers[node] == 0)
            numbers[node] = mesh.add(vertexAt(node)) + 1;
        mesh.indices.push_back(numbers[node] - 1);
    }
}

Mesh TerrainMesher::mesh(float tolerance) const {
    Mesh mesh;
    Grid<std::uint32_t> numbers(side_ + 1, side_ + 1);
    split({side_, side_}, {0, 0}, {side_, 0}, tolerance, mesh, numbers);
    split({0, 0}, {side_, side_}, {0, side_}, tolerance, mesh, numbers);
    return mesh;
}

float TerrainMesher::toleranceWithin(float wanted, std::size_t triangles) const {
    std::vector<float> errors;
    std::ranges::copy_if(errors_, std::back_inserter(errors), [&](float error) { return error > wanted; });
    const std::size_t vertices = std::max<std::size_t>(triangles / 2, (leastSide + 1) * (leastSide + 1));
    if (errors.size() <= vertices)
        return wanted;
    const auto cut = errors.begin() + static_cast<std::ptrdiff_t>(vertices);
    std::ranges::nth_element(errors, cut, std::greater{});
    return *cut;
}

} // namespace greensward
