#include "core/base/rasterise.h"
#include "core/lessons/trial.h"
#include "core/metrics/metrics_csv.h"

#include <algorithm>
#include <fmt/core.h>
#include <numeric>

namespace greensward {
namespace {

constexpr std::size_t mostLabels = 60;
constexpr int referenceSideCells = 36;
constexpr Colour referenceColour = rgb(0x5B6660);

/// `holds` takes a place measured from the middle, in cells.
template <class Holds>
SlideMap referenceShape(std::string name, Holds holds) {
    ClassMap map{{referenceSideCells, referenceSideCells}, {{name, referenceColour}}};
    for (std::size_t index = 0; index < map.cells.size(); ++index) {
        const Cell cell = map.cells.cellAt(index);
        map.cells[index] = holds(Point(cell.column, cell.row) + 0.5 - referenceSideCells / 2.0) ? 0 : backgroundClass;
    }
    const Patch patch = findPatches(map.cells, Neighbours::Four).list.front();
    return {.heading = std::move(name),
            .caption = fmt::format("shape index {:.2f}", shapeIndex(patch)),
            .cells = pictureOf(map)};
}

std::vector<SlideMap> referenceShapes() {
    using std::abs;
    return {referenceShape("Square", [](Point p) { return abs(p.x) < 9 && abs(p.y) < 9; }),
            referenceShape("Disc", [](Point p) { return glm::length(p) < 10.1; }),
            referenceShape(
                "Cross", [](Point p) { return std::min(abs(p.x), abs(p.y)) < 3 && std::max(abs(p.x), abs(p.y)) < 15; }),
            referenceShape("Comb", [](Point p) {
                return abs(p.x) < 14 && abs(p.y) < 11 && (p.y > 8 || std::fmod(p.x + 14, 8.3) < 3);
            })};
}

/// Labels the largest patches at the cell furthest from their outlines, leaving out a label that would cover another.
std::vector<MapLabel> labelPatches(const Labels& labels, const Measurements& measured) {
    Mask rim(labels.columns(), labels.rows());
    for (std::size_t index = 0; index < rim.size(); ++index)
        rim[index] =
            std::ranges::any_of(
                sideSteps,
                [&](Cell step) { return labels.valueOr(labels.cellAt(index) + step, outsideLabel) != labels[index]; })
                ? 1
                : 0;
    Grid<float> depth = distanceTo(rim);
    std::vector<std::pair<float, Cell>> hearts(measured.patches.size(), {-1.0F, {}});
    for (std::size_t index = 0; index < rim.size(); ++index)
        if (labels[index] >= 0 && depth[index] > hearts[labels[index]].first)
            hearts[labels[index]] = {depth[index], labels.cellAt(index)};

    std::vector<std::size_t> order(hearts.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::stable_sort(order, std::greater(), [&](std::size_t at) { return measured.patches[at].cells; });
    const Point room = Point(0.085, 0.045) * static_cast<double>(std::max(labels.columns(), labels.rows()));
    std::vector<MapLabel> placed;
    for (const std::size_t at : order) {
        const Point place = Point(hearts[at].second.column, hearts[at].second.row) + 0.5;
        const auto covers = [&](const MapLabel& other) {
            return std::abs(other.place.x - place.x) < room.x && std::abs(other.place.y - place.y) < room.y;
        };
        if (placed.size() < mostLabels && hearts[at].first >= 0 && measured.patches[at].classIndex >= 0 &&
            std::ranges::none_of(placed, covers))
            placed.push_back({place, fmt::format("{:.2f}", measured.patches[at].values[PatchMetric::Si])});
    }
    return placed;
}

/// On the grid of `pictureOf`.
Labels sampledLabels(const ClassMap& map, const Grid<Colour>& picture) {
    const Labels labels = labelsOf(findPatches(map.cells, map.neighbours, Background::Labelled), map.cells);
    Labels sampled(picture.columns(), picture.rows());
    const int stride = pictureStride(map);
    for (int row = 0; row < sampled.rows(); ++row)
        for (int column = 0; column < sampled.columns(); ++column)
            sampled(column, row) = labels(column * stride, row * stride);
    return sampled;
}

} // namespace

MosaicBrief shapeExample(std::uint64_t seed) {
    MosaicBrief brief{.classes = {classWith("round", rgb(0x2B5D49), 9, 3, 1.3),
                                  classWith("lobed", rgb(0x7FA65A), 10, 3, 1.7),
                                  classWith("branching", rgb(0xDDBE5E), 10, 3, 2.3),
                                  classWith("winding", rgb(0xC66B3D), 10, 2, 3.2)}};
    brief.seed = seed;
    brief.site.columns = 130;
    brief.site.rows = 130;
    return brief;
}

Slide shapeLesson(const Design& design, const Progress& progress) {
    const ClassMap& map = *design.classes;
    const Measurements measured = measure(map, design.frame(), progress);
    SlideMap labelled{.cells = pictureOf(map), .brief = design.brief};
    labelled.labels = labelPatches(sampledLabels(map, labelled.cells), measured);
    const auto patches =
        std::ranges::count_if(measured.patches, [](const PatchRow& row) { return row.classIndex >= 0; });
    labelled.caption =
        std::ssize(labelled.labels) == patches
            ? fmt::format("{} patches", patches)
            : fmt::format("{} of {} patches are labelled, largest first", labelled.labels.size(), patches);

    Slide slide{
        .title = "Each patch has its own shape index",
        .explanation =
            "The shape index is a patch's perimeter divided by that of a circle with the same area. It does not "
            "depend on size, only on form. A class's MSI is the mean over its patches.",
        .maps = {std::move(labelled)},
        .columns = 4,
        .focus = 0,
        .remark = "On a grid the perimeter is counted along the sides of cells, so every slanting edge is a staircase. "
                  "That is why no patch reaches 1, and why a square scores lower than a disc. Arms, bays and holes "
                  "all raise the index.",
        .csv = metricsCsv(measured, Level::Patch, "lesson")};
    std::ranges::move(referenceShapes(), std::back_inserter(slide.maps));
    for (const ClassRow& row : measured.classes)
        if (row.classIndex >= 0)
            slide.legend.push_back(
                {fmt::format("{}: MSI {:.2f}", row.about.name, row.values[Metric::Msi]), row.about.colour});
    return slide;
}

} // namespace greensward
