#include "core/metrics/metric.h"

namespace greensward {
namespace {

constexpr EnumArray<PatchMetric, MetricInfo> patchInfo{{{
    {"Area", "ha", "The patch's area."},
    {"Perimeter", "m", "The length of the patch's outline, holes and the map's edge included."},
    {"Perimeter-area ratio", "m/ha", "The perimeter over the area, which falls as a patch of one shape grows."},
    {"Shape (FRAGSTATS)", "", "The perimeter over the least that so many cells can have: 1 for a square."},
    {"Fractal dimension", "", "From 1 for a square towards 2 for an outline that fills the plane."},
    {"Core area", "ha", "The area of the cells that have the patch on all four sides."},
    {"Core areas", "", "The number of separate pieces of core."},
    {"Nearest neighbour", "m", "The distance to the nearest patch of the same class, between cell centres."},
    {"Shape index", "", "The perimeter over that of a circle of the same area: 1.128 for a square."},
}}};

constexpr EnumArray<Metric, MetricInfo> info{{{
    {"Total area", "ha", "The area of every cell that is not NoData."},
    {"Class area", "ha", "The area of the class."},
    {"Cover", "%", "The class's share of the landscape."},
    {"Patches", "", "The number of patches."},
    {"Patch density", "per 100 ha", "The number of patches in 100 hectares."},
    {"Largest patch", "%", "The largest patch's share of the landscape."},
    {"Total edge", "m", "The length of the borders between classes, without the landscape's own edge."},
    {"Edge density", "m/ha", "The total edge in a hectare."},
    {"Landscape shape", "", "All outlines over the least outline of the same area."},
    {"Mean patch area", "ha", "The mean area of the patches."},
    {"Patch area deviation", "ha", "The standard deviation of the patches' areas."},
    {"Mean shape (FRAGSTATS)", "", "The mean of each patch's perimeter over the least that its cells can have."},
    {"Mean fractal dimension", "", "From 1 for squares towards 2 for outlines that fill the plane."},
    {"Mean perimeter-area ratio", "m/ha", "The mean of each patch's perimeter over its area."},
    {"Total core area", "ha", "The area of the cells that have their own class on all four sides."},
    {"Core areas", "", "The number of separate pieces of core."},
    {"Core area density", "per 100 ha", "The number of separate pieces of core in 100 hectares."},
    {"Mean nearest neighbour", "m", "The mean distance from a patch to the nearest one of its class."},
    {"Contagion", "%", "Near 0 when classes are finely mixed, and near 100 when one fills the map."},
    {"Clumpiness", "", "From -1 for scattered cells, through 0 for random ones, to 1 for a single block."},
    {"Like adjacencies", "%", "The share of cell sides that face the same class."},
    {"Interspersion", "%", "How evenly the edge is shared among the classes. It needs three classes."},
    {"Cohesion", "%", "How well connected the patches are, from their perimeters and areas."},
    {"Division", "", "The chance that two random cells do not lie in one of the patches."},
    {"Effective mesh size", "ha", "The size of equal patches that would divide the landscape as much."},
    {"Splitting index", "", "The number of equal patches that would divide the landscape as much."},
    {"Richness", "", "The number of classes present."},
    {"Shannon's diversity", "", "The entropy of the classes' shares, S."},
    {"Simpson's diversity", "", "The chance that two random cells are of different classes."},
    {"Shannon's evenness", "", "The entropy over the highest that so many classes can have."},
    {"Aggregation", "%", "The like adjacencies over the most that the same area could have."},
    {"Mean shape index", "", "The mean of each patch's perimeter over that of a circle of the same area."},
    {"Total edge density", "", "The cell sides between different classes, over the number of cells."},
}}};

static_assert(!info.items.back().label.empty() && !patchInfo.items.back().label.empty());

} // namespace

const MetricInfo& infoOf(Metric metric) {
    return info[metric];
}

const MetricInfo& infoOf(PatchMetric metric) {
    return patchInfo[metric];
}

std::vector<Metric> metricsAt(Level level) {
    using enum Metric;
    std::vector<Metric> metrics;
    for (const Metric each : allOf<Metric>()) {
        const bool classOnly = each == Ca || each == Pland || each == Clumpy;
        const bool landscapeOnly = each == Ta || each == Contag || (each >= Pr && each <= Shei);
        if ((level == Level::Class && !landscapeOnly) || (level == Level::Landscape && !classOnly))
            metrics.push_back(each);
    }
    return metrics;
}

} // namespace greensward
