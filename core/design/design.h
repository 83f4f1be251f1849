#pragma once

#include "core/design/class_map.h"
#include "core/design/park_plan.h"
#include "core/design/score.h"
#include "core/design/site.h"

#include <memory>

namespace greensward {

struct Relief {
    HeightField ground;
    double low = 0;
    double high = 0;
    /// The level of every lake; on a DEM, where each has its own, that of the largest. Below `low` with no lake.
    double waterLevel = 0;
    /// Cubic metres dug from and added to the DEM's ground.
    double cut = 0;
    double fill = 0;

    bool operator==(const Relief&) const = default;
};

struct Timing {
    std::string stage;
    double milliseconds = 0;
};

/// A search's least penalty after each of its generations or sweeps.
struct Convergence {
    std::string search;
    std::vector<double> penalties;

    bool operator==(const Convergence&) const = default;
};

/// What came out. Copies are cheap, and a part that an edit left alone is the very same object, so a view can keep
/// what it made of that part. A part is null when the design has none, or none yet; `site` is never null.
struct Design {
    Brief brief;
    std::shared_ptr<const Site> site;
    std::shared_ptr<const ParkGrids> grids;
    std::shared_ptr<const ParkPlan> plan;
    /// A mosaic's map; or a park's woodland species, on a finer grid over the same extent.
    std::shared_ptr<const ClassMap> classes;
    std::shared_ptr<const Relief> relief;
    /// Every model, the plan's buildings included.
    std::shared_ptr<const std::vector<Model>> models;
    Score score;
    /// By stage; the last one is "total".
    std::vector<Timing> timings;
    std::vector<Convergence> convergence;

    const Frame& frame() const { return site->frame; }
    bool isPark() const { return std::holds_alternative<ParkBrief>(brief); }
};

using DesignPtr = std::shared_ptr<const Design>;

enum class Season : std::uint8_t { Spring, Summer, Autumn, Winter };
constexpr auto enumNames(Season) {
    return names("spring", "summer", "autumn", "winter");
}

} // namespace greensward
