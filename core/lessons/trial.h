#pragma once

#include "core/lessons/lessons.h"

namespace greensward {

/// A brief's map with what it was measured to have.
struct Trial {
    SlideMap map;
    /// Empty when the brief was refused; the map's caption then says why.
    std::optional<Measurements> measured;
    std::vector<MapClass> classes;

    /// NaN where it is undefined. The landscape's when `classIndex` is empty.
    double valueOf(Metric metric, std::optional<int> classIndex) const;
    const char* metText() const { return map.missed ? "false" : "true"; }
};

double metricOf(const std::optional<Measurements>& measured, Metric metric, std::optional<int> classIndex);

Trial tryBrief(const Brief& brief, const std::shared_ptr<const Site>& site, const Progress& progress);

/// A class with the three targets of the graph method.
ClassBrief classWith(std::string name, Colour colour, double cover, double patches, double msi);

} // namespace greensward
