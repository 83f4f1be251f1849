#pragma once

#include "core/base/progress.h"
#include "core/design/site.h"
#include "core/metrics/metric.h"
#include "core/metrics/patches.h"

namespace greensward {

/// The colour of the background where it is shown as a class.
inline constexpr Colour bareColour = rgb(0xEFEBE0);

/// NaN where a metric is undefined, or belongs to the other level.
using MetricValues = EnumArray<Metric, double>;

struct PatchRow {
    std::int16_t classIndex = 0; ///< Or `backgroundClass`.
    std::int32_t cells = 0;
    /// ENN is NaN for a class's only patch.
    EnumArray<PatchMetric, double> values;
};

struct ClassRow {
    std::int16_t classIndex = 0; ///< Or `backgroundClass`.
    MapClass about;
    MetricValues values;
};

struct Measurements {
    /// In the order of `findPatches` with the background labelled.
    std::vector<PatchRow> patches;
    /// Those that have cells, in the map's order. The background, if there is any, is a class too and comes last.
    std::vector<ClassRow> classes;
    MetricValues landscape;

    /// Null when the class has no cells.
    const ClassRow* classRow(int classIndex) const;
};

/// Every metric of a map, by the map's own neighbour rule, with the definitions of FRAGSTATS 4. NoData is outside the
/// landscape. The map covers the frame's extent; a frame in degrees is measured on the WGS 84 ellipsoid, row by row.
/// Throws `InputError` when no cell is inside, or a frame in degrees does not lie on the globe.
Measurements measure(const ClassMap& map, const Frame& frame, const Progress& progress = {});

/// The sides shared by cells of different classes over the cells inside (Kuznetsov 2017, Definition 4).
double totalEdgeDensity(const Grid<std::int16_t>& cells);

/// Shannon's entropy of the classes' shares of the cells inside: Kuznetsov's S.
double configurationEntropy(const Grid<std::int16_t>& cells);

} // namespace greensward
