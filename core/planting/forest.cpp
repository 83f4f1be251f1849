#include "core/planting/forest.h"

#include "core/base/limits.h"
#include "core/base/random.h"
#include "core/planting/palette.h"
#include "core/planting/specimen.h"

#include <algorithm>
#include <cmath>
#include <fmt/core.h>

namespace greensward {
namespace {

constexpr double hectare = 10'000;
/// In sides of a plot, the square of ground that holds one tree.
constexpr double wantedGap = 0.66;
constexpr int placeTries = 8;
constexpr int speciesTries = 8;
/// Crowns grown in a stand are at most this many plots wide.
constexpr double widestCrown = 1.7;

/// Puts one tree in each plot, at a random place clear of the trees before it. The middle of a plot is half a side
/// from all of those, so no two trees are ever closer than that.
class Forester {
public:
    Forester(const MosaicBrief& brief, const ClassMap& map, const HeightField& ground, const ForestBrief& forest)
        : map_(map), ground_(ground), cells_{map.cells.columns(), map.cells.rows(), ground.extent},
          species_(speciesOf(brief.classes, map)), stream_(*brief.seed, "forest"), blend_(std::max(*forest.blend, 1)) {
        const double side = std::sqrt(hectare / *forest.treesPerHectare);
        const double columns = std::max(std::round(ground.extent.x / side), 1.0);
        const double rows = std::max(std::round(ground.extent.x * ground.extent.y / (side * side) / columns), 1.0);
        plots_ = {static_cast<int>(columns), static_cast<int>(rows), ground.extent};
        above_.assign(plots_.columns + 2, Point(-unbounded));
        beside_ = above_;
    }

    int rows() const { return plots_.rows; }

    void plantRow(int row, std::vector<Model>& trees) {
        std::swap(above_, beside_);
        const Random stream = stream_.fork(row);
        for (int column = 0; column < plots_.columns; ++column) {
            const Point middle = plots_.centreOf({column, row});
            const Cell cell = cells_.cellAt(middle);
            if (map_.cells[cell] < 0) {
                const double cellEnd = (cell.column + 1) * cells_.spacing().x / plots_.spacing().x;
                column = std::max(column, static_cast<int>(cellEnd) - 2);
                continue;
            }
            Random random = stream.fork(column);
            const Point place = beside_[column + 1] = placeIn(column, middle, random);
            Model& tree = trees.emplace_back(specimenOf(speciesAt(place, random), place, random));
            tree.length = tree.width = std::min(tree.length, static_cast<float>(widestCrown * plots_.spacing().x));
            tree.z = static_cast<float>(ground_.at(place));
        }
    }

private:
    Point placeIn(int column, Point middle, Random& random) const {
        const Point side = plots_.spacing();
        const double gap = wantedGap * std::min(side.x, side.y);
        for (int attempt = 0; attempt < placeTries; ++attempt) {
            const double east = random.uniform(-0.5, 0.5);
            // Rounded as a model stores it, so that the tree is in the very cell that was checked.
            const Point place = glm::vec2(middle + side * Point(east, random.uniform(-0.5, 0.5)));
            const auto clear = [&](Point other) { return glm::dot(place - other, place - other) >= gap * gap; };
            if (clear(beside_[column]) && clear(above_[column]) && clear(above_[column + 1]) &&
                clear(above_[column + 2]) && map_.cells[cells_.cellAt(place)] >= 0)
                return place;
        }
        return middle;
    }

    ModelKind speciesAt(Point place, Random& random) const {
        const Cell cell = cells_.cellAt(place);
        Cell corner{cell.column - blend_ / 2, cell.row - blend_ / 2};
        if (blend_ % 2 == 0) {
            const Point centre = cells_.centreOf(cell);
            corner = corner + Cell{place.x > centre.x ? 1 : 0, place.y < centre.y ? 1 : 0};
        }
        for (int attempt = 0; attempt < speciesTries; ++attempt) {
            const Cell drawn = corner + Cell{random.integer(0, blend_ - 1), random.integer(0, blend_ - 1)};
            if (const int index = map_.cells.valueOr(drawn, noDataClass); index >= 0)
                return species_[index];
        }
        return species_[map_.cells[cell]];
    }

    const ClassMap& map_;
    const HeightField& ground_;
    Sampling cells_;
    Sampling plots_;
    std::vector<ModelKind> species_;
    Random stream_;
    int blend_;
    /// The latest trees of the previous row and of this one, by column plus 1.
    std::vector<Point> above_;
    std::vector<Point> beside_;
};

} // namespace

void checkForestSize(const ForestBrief& forest, double plantedArea) {
    const double trees = *forest.treesPerHectare * plantedArea / hectare;
    if (trees > limits::models)
        throw InputError(fmt::format("forest.trees_per_hectare: {:g} trees a hectare on {:.0f} ha make {:.0f} trees, "
                                     "past the limit of {} million models in a design",
                                     *forest.treesPerHectare, plantedArea / hectare, trees, limits::models / 1'000'000),
                         {"forest.trees_per_hectare"});
}

std::vector<Model> plantForest(const MosaicBrief& brief, const ClassMap& map, const HeightField& ground,
                               const Progress& progress) {
    const ForestBrief forest = brief.forest.value_or(ForestBrief{});
    const auto cells = std::count_if(map.cells.begin(), map.cells.end(), [](int index) { return index >= 0; });
    if (cells == 0 || !(*forest.treesPerHectare > 0))
        return {};
    const double area =
        ground.extent.x * ground.extent.y * static_cast<double>(cells) / static_cast<double>(map.cells.size());
    checkForestSize(forest, area);

    constexpr double headroom = 1.02;
    constexpr int rowsBetweenReports = 32;
    std::vector<Model> trees;
    trees.reserve(static_cast<std::size_t>(headroom * *forest.treesPerHectare * area / hectare));
    Forester forester(brief, map, ground, forest);
    for (int row = 0; row < forester.rows(); ++row) {
        if (row % rowsBetweenReports == 0)
            progress.report("Planting", static_cast<double>(row) / forester.rows());
        forester.plantRow(row, trees);
    }
    trees.resize(std::min<std::size_t>(trees.size(), limits::models));
    return trees;
}

} // namespace greensward
