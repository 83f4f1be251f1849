#pragma once

#include "core/base/enum_names.h"

#include <cstdint>
#include <vector>

namespace greensward {

enum class Level : std::uint8_t { Patch, Class, Landscape };
constexpr auto enumNames(Level) {
    return names("patch", "class", "landscape");
}

/// What is measured of each patch. The names and units are FRAGSTATS's, but for SI, Li's shape index.
enum class PatchMetric : std::uint8_t { Area, Perim, Para, Shape, Frac, Core, Ncore, Enn, Si };
constexpr auto enumNames(PatchMetric) {
    return names("AREA", "PERIM", "PARA", "SHAPE", "FRAC", "CORE", "NCORE", "ENN", "SI");
}

/// What is measured of a class or of the landscape. The names and units are FRAGSTATS's, but for MSI and TED.
enum class Metric : std::uint8_t {
    Ta,
    Ca,
    Pland,
    Np,
    Pd,
    Lpi,
    Te,
    Ed,
    Lsi,
    AreaMean,
    AreaSd,
    ShapeMean,
    FracMean,
    ParaMean,
    Tca,
    Ndca,
    Dcad,
    EnnMean,
    Contag,
    Clumpy,
    Pladj,
    Iji,
    Cohesion,
    Division,
    Mesh,
    Split,
    Pr,
    Shdi,
    Sidi,
    Shei,
    Ai,
    Msi,
    Ted
};
constexpr auto enumNames(Metric) {
    return names("TA", "CA", "PLAND", "NP", "PD", "LPI", "TE", "ED", "LSI", "AREA_MN", "AREA_SD", "SHAPE_MN", "FRAC_MN",
                 "PARA_MN", "TCA", "NDCA", "DCAD", "ENN_MN", "CONTAG", "CLUMPY", "PLADJ", "IJI", "COHESION", "DIVISION",
                 "MESH", "SPLIT", "PR", "SHDI", "SIDI", "SHEI", "AI", "MSI", "TED");
}

struct MetricInfo {
    std::string_view label; ///< Such as "Edge density".
    std::string_view unit;  ///< Empty for a pure number.
    std::string_view help;  ///< One plain sentence.
};

const MetricInfo& infoOf(Metric metric);
const MetricInfo& infoOf(PatchMetric metric);

/// The metrics of the class or the landscape level, in the order of their columns.
std::vector<Metric> metricsAt(Level level);

} // namespace greensward
