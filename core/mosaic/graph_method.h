#pragma once

#include "core/base/progress.h"
#include "core/brief/mosaic_brief.h"
#include "core/mosaic/graph/region_graph.h"

namespace greensward {

struct GraphRequest {
    /// 1 for the cells of the landscape, which may be in several pieces.
    Mask inside;
    std::vector<ClassBrief> classes;
    std::uint64_t seed = 1;
    /// The map's rule. Patches of one class are kept from touching even at a corner wherever there is room for that,
    /// so that both rules count the same.
    Neighbours neighbours = Neighbours::Four;
    Point cell{1}; ///< A cell's width and height.
    /// Without it, the method as published.
    bool refine = true;
    /// The percentage of the landscape that no class has, as far as the classes leave it open.
    std::optional<Target> background;
    /// The share of the landscape by which the classes together may miss their cover before another layout is tried.
    double coverSlack = 0;
    /// For each class, `ClassGoal::dislike` over the whole map at any resolution. Any or all may be empty.
    std::vector<Grid<float>> dislikes;
    /// A map of the same grid to change as little as the targets need. May be null.
    const ClassMap* previous = nullptr;
};

/// What the method held after each of its steps, at the resolution that it worked in.
struct GraphSteps {
    Clusters clusters;
    RegionGraph graph;
    /// The class of each node after growth, or `backgroundClass`.
    std::vector<std::int16_t> nodeClasses;
};

struct GraphMosaic {
    ClassMap map;
    /// The refinement's distance from the targets, round by round.
    std::vector<double> penalties;
    /// Empty when the map was made from `previous`.
    GraphSteps steps;
};

/// Li, Gu, Li, Tan and She 2018, section 2, followed by the refinement. It returns the nearest map it finds, whether or
/// not the targets can be met: see proofs.h.
GraphMosaic makeGraphMosaic(const GraphRequest& request, const Progress& progress = {});

} // namespace greensward
