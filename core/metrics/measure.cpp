#include "core/metrics/measure.h"

#include "core/metrics/adjacency.h"
#include "core/metrics/diversity.h"
#include "core/metrics/nearest_neighbour.h"
#include "core/metrics/patch_metrics.h"

#include <algorithm>
#include <limits>

// The definitions are those of McGarigal, Cushman and Ene 2012, FRAGSTATS v4, with no border and an edge depth of
// one cell.

namespace greensward {
namespace {

constexpr double undefined = std::numeric_limits<double>::quiet_NaN();

/// Sums over the patches of a class, or of the landscape.
struct Totals {
    double patches = 0;
    double cells = 0;
    double sides = 0;
    double sidesByRootCells = 0;
    double largestArea = 0;
    double squaredAreas = 0;
    double withNeighbour = 0;
    EnumArray<PatchMetric, double> sums;
    /// Shared with other classes.
    double edgeSides = 0;
    double edgeMetres = 0;

    void add(const Patch& patch, const PatchRow& row) {
        const double area = row.values[PatchMetric::Area];
        const double outline = patch.eastWestSides + patch.northSouthSides;
        ++patches;
        cells += patch.cells;
        sides += outline;
        sidesByRootCells += outline * std::sqrt(patch.cells);
        largestArea = std::max(largestArea, area);
        squaredAreas += area * area;
        withNeighbour += std::isnan(row.values[PatchMetric::Enn]) ? 0 : 1;
        for (const PatchMetric metric : allOf<PatchMetric>())
            sums[metric] += std::isnan(row.values[metric]) ? 0 : row.values[metric];
    }

    double area() const { return sums[PatchMetric::Area]; }
    /// Sides between two cells of one class, each counted from both.
    double likeSides() const { return 4 * cells - sides; }
    double leastSides() const { return static_cast<double>(leastPerimeter(static_cast<std::int64_t>(cells))); }
    /// The share of the like sides that so many cells could have. NaN for one cell.
    double aggregation() const { return cells > 1 ? likeSides() / (4 * cells - leastSides()) : undefined; }
};

/// The metrics that mean the same for a class and for the landscape.
MetricValues sharedMetrics(const Totals& own, const Totals& all) {
    using enum Metric;
    MetricValues values;
    values.items.fill(undefined);
    const double meanArea = own.area() / own.patches;
    values[Np] = own.patches;
    values[Pd] = 100 * own.patches / all.area();
    values[Lpi] = 100 * own.largestArea / all.area();
    values[Te] = own.edgeMetres;
    values[Ed] = own.edgeMetres / all.area();
    values[AreaMean] = meanArea;
    const double variance = own.squaredAreas / own.patches - meanArea * meanArea;
    values[AreaSd] = variance > 1e-12 * meanArea * meanArea ? std::sqrt(variance) : 0;
    values[ShapeMean] = own.sums[PatchMetric::Shape] / own.patches;
    values[FracMean] = own.sums[PatchMetric::Frac] / own.patches;
    values[ParaMean] = own.sums[PatchMetric::Para] / own.patches;
    values[Msi] = own.sums[PatchMetric::Si] / own.patches;
    values[Tca] = own.sums[PatchMetric::Core];
    values[Ndca] = own.sums[PatchMetric::Ncore];
    values[Dcad] = 100 * values[Ndca] / all.area();
    values[EnnMean] = own.withNeighbour > 0 ? own.sums[PatchMetric::Enn] / own.withNeighbour : undefined;
    values[Pladj] = 100 * own.likeSides() / (4 * own.cells);
    if (all.cells > 1)
        values[Cohesion] = 100 * (1 - own.sides / own.sidesByRootCells) / (1 - 1 / std::sqrt(all.cells));
    values[Mesh] = own.squaredAreas / all.area();
    values[Division] = 1 - values[Mesh] / all.area();
    values[Split] = all.area() / values[Mesh];
    values[Ted] = own.edgeSides / all.cells;
    return values;
}

double clumpiness(const Totals& own, double share) {
    const double like = own.aggregation();
    if (share >= 1 - 1e-12)
        return undefined;
    return (like - share) / (like < share && share < 0.5 ? share : 1 - share);
}

MetricValues classMetrics(const Totals& own, const Totals& all, std::span<const Contact> contacts, double present) {
    using enum Metric;
    MetricValues values = sharedMetrics(own, all);
    values[Ca] = own.area();
    values[Pland] = 100 * own.area() / all.area();
    values[Lsi] = own.sides / own.leastSides();
    values[Ai] = 100 * own.aggregation();
    values[Clumpy] = clumpiness(own, own.cells / all.cells);
    if (present >= 3 && !contacts.empty()) {
        double evenness = 0;
        for (const Contact& contact : contacts)
            evenness += entropyTerm(contact.metres / own.edgeMetres);
        values[Iji] = 100 * evenness / std::log(present - 1);
    }
    return values;
}

MetricValues landscapeMetrics(std::span<const Totals> classes, const Totals& all,
                              std::span<const std::vector<Contact>> contacts, double present) {
    using enum Metric;
    MetricValues values = sharedMetrics(all, all);
    values[Ta] = all.area();
    values[Lsi] = (all.sides - all.edgeSides) / all.leastSides();
    values[Pr] = present;
    values[Shdi] = values[Ai] = 0;
    values[Sidi] = 1;
    double disorder = 0;
    double evenness = 0;
    for (std::size_t slot = 0; slot < classes.size(); ++slot) {
        const Totals& own = classes[slot];
        const double share = own.area() / all.area();
        const double innerSides = own.likeSides() + own.edgeSides;
        values[Shdi] += entropyTerm(share);
        values[Sidi] -= share * share;
        values[Ai] += own.cells > 1 ? 100 * share * own.aggregation() : 0;
        disorder += innerSides > 0 ? entropyTerm(share * own.likeSides() / innerSides) : 0;
        for (const Contact& contact : contacts[slot]) {
            disorder += entropyTerm(share * static_cast<double>(contact.sides) / innerSides);
            evenness += entropyTerm(contact.metres / all.edgeMetres) / 2;
        }
    }
    values[Shei] = present > 1 ? values[Shdi] / std::log(present) : 0;
    if (present > 1)
        values[Contag] = 100 * (1 - disorder / (2 * std::log(present)));
    if (present >= 3 && all.edgeSides > 0)
        values[Iji] = 100 * evenness / std::log(present * (present - 1) / 2);
    return values;
}

void summarise(const ClassMap& map, const Patches& patches, const GroundScale& scale, Measurements& result) {
    const int classCount = static_cast<int>(map.classes.size());
    std::vector<Totals> classes(classCount + 1);
    Totals all;
    for (std::size_t index = 0; index < patches.list.size(); ++index) {
        const Patch& patch = patches.list[index];
        classes[patch.classIndex == backgroundClass ? classCount : patch.classIndex].add(patch, result.patches[index]);
        all.add(patch, result.patches[index]);
    }
    const auto contacts = contactsOf(map.cells, classCount, scale);
    double present = 0;
    for (int slot = 0; slot <= classCount; ++slot) {
        for (const Contact& contact : contacts[slot]) {
            classes[slot].edgeSides += static_cast<double>(contact.sides);
            classes[slot].edgeMetres += contact.metres;
        }
        all.edgeSides += classes[slot].edgeSides / 2;
        all.edgeMetres += classes[slot].edgeMetres / 2;
        present += classes[slot].cells > 0 ? 1 : 0;
    }
    for (int slot = 0; slot <= classCount; ++slot) {
        if (classes[slot].cells == 0)
            continue;
        const bool background = slot == classCount;
        result.classes.push_back({background ? backgroundClass : static_cast<std::int16_t>(slot),
                                  background ? MapClass{"background", bareColour, backgroundClass} : map.classes[slot],
                                  classMetrics(classes[slot], all, contacts[slot], present)});
    }
    result.landscape = landscapeMetrics(classes, all, contacts, present);
}

} // namespace

const ClassRow* Measurements::classRow(int classIndex) const {
    const auto found =
        std::find_if(classes.begin(), classes.end(), [&](const ClassRow& row) { return row.classIndex == classIndex; });
    return found == classes.end() ? nullptr : &*found;
}

Measurements measure(const ClassMap& map, const Frame& frame, const Progress& progress) {
    const Patches patches = findPatches(map.cells, map.neighbours, Background::Labelled);
    if (patches.list.empty())
        throw InputError("Every cell of the raster is NoData, so there is no landscape to measure");
    const GroundScale scale(frame, map.cells.columns(), map.cells.rows());
    progress.report("Measuring", 0.2);
    Measurements result{.patches = measureOutlines(map.cells, patches, scale)};
    measureCores(map, patches, scale, result.patches);
    progress.report("Measuring", 0.5);
    const std::vector<double> distances = nearestNeighbourDistances(patches, scale, map.cells.rows(), progress);
    for (std::size_t index = 0; index < distances.size(); ++index)
        result.patches[index].values[PatchMetric::Enn] = distances[index];
    progress.report("Measuring", 0.8);
    summarise(map, patches, scale, result);
    return result;
}

double totalEdgeDensity(const Grid<std::int16_t>& cells) {
    const auto unlike = [](const std::int16_t* a, const std::int16_t* b, int count) {
        int sides = 0;
        for (int at = 0; at < count; ++at)
            sides += static_cast<int>(a[at] != b[at] && std::min(a[at], b[at]) != noDataClass);
        return sides;
    };
    double sides = 0;
    for (int row = 0; row < cells.rows(); ++row) {
        const std::int16_t* values = &cells(0, row);
        sides += unlike(values, values + 1, cells.columns() - 1);
        sides += row > 0 ? unlike(values, values - cells.columns(), cells.columns()) : 0;
    }
    const auto inside = std::count_if(cells.begin(), cells.end(), [](int value) { return value != noDataClass; });
    return inside > 0 ? sides / static_cast<double>(inside) : 0;
}

double configurationEntropy(const Grid<std::int16_t>& cells) {
    std::vector<std::int64_t> counts(std::numeric_limits<std::int16_t>::max() + 2);
    for (const std::int16_t value : cells)
        if (value != noDataClass)
            ++counts[value - backgroundClass];
    return entropyOf(counts);
}

} // namespace greensward
