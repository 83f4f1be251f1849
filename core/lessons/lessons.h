#pragma once

#include "core/base/progress.h"
#include "core/brief/parameters.h"
#include "core/design/design.h"
#include "core/lessons/slide.h"
#include "core/metrics/measure.h"

// Every number on a slide is measured from the map beside it.

namespace greensward {

struct PatchGridSettings {
    double cover = 20; ///< Percent.
    Target patches = Target::between(1, 20);
    Target msi = Target::between(1.4, 3.5);
    std::uint64_t seed = 1;
};

/// Patch number down and MSI across, at one cover: Figure 11 of Li 2018.
Slide patchGridLesson(const PatchGridSettings& settings, const Progress& progress = {});

struct SweepSettings {
    Brief brief;
    /// What the brief's files hold. May be null when it names none.
    std::shared_ptr<const Site> site;
    std::string key;
    Target range;

    bool operator==(const SweepSettings&) const = default;
};

/// The maps of a sweep, kept so that another metric can be charted without making them again.
struct Sweep {
    struct Step {
        double value = 0;
        SlideMap map;
        /// Without its patches. Empty when the targets are impossible.
        std::optional<Measurements> measured;
    };

    Parameter parameter;
    std::vector<MapClass> classes;
    std::vector<Step> steps;
};

/// One class on a background, with the three targets of the graph method.
MosaicBrief sweepExample();

/// The numbers of a mosaic's brief that change its map.
std::vector<Parameter> sweepableParameters(const Brief& brief);

/// A range worth sweeping a key over: what is attainable, or a stretch round what the brief states.
Target usualSweep(const Brief& brief, const Parameter& parameter);

Sweep runSweep(const SweepSettings& settings, const Progress& progress = {});

/// Charts a metric of one class, or of the landscape when `classIndex` is empty.
Slide sweepLesson(const Sweep& sweep, Metric metric, std::optional<int> classIndex);

enum class MethodStep : std::uint8_t { Percolation, Clusters, Graph, Growth, Refinement };
constexpr auto enumNames(MethodStep) {
    return names("Percolation", "Clusters", "Graph", "Growth", "Refinement");
}

/// The graph method at work on a small forest, with one of its steps shown large.
Slide methodLesson(MethodStep step, std::uint64_t seed, const Progress& progress = {});

/// A few patches each of four classes, from round to winding.
MosaicBrief shapeExample(std::uint64_t seed);

/// The patches of a design's class map, each labelled with its own shape index.
Slide shapeLesson(const Design& design, const Progress& progress = {});

struct EntropySettings {
    int classes = 9;
    /// Anything above the most that so many classes can have means that most.
    double entropy = 1.9;
    std::uint64_t seed = 1;
};

/// Maps with the same entropy and different edge, after Figure 3 of Kuznetsov 2017.
Slide entropyLesson(const EntropySettings& settings, const Progress& progress = {});

} // namespace greensward
