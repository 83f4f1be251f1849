#include "core/park/paths/secondary_paths.h"

#include <gtest/gtest.h>

namespace greensward::park {
namespace {

/// The sides of secondary path that are added to a square loop, `side` cells across, that fills a level lawn.
int sidesAddedTo(int side, const Target& allowed) {
    SiteBrief brief;
    brief.columns = side + 2;
    brief.rows = side + 2;
    const Grid<Terrain> terrain(side + 2, side + 2, Terrain::Land);
    const CornerGraph graph(terrain, plainSite(brief), 0);
    Route loop{graph.indexOf({1, 1})};
    for (const int direction : {0, 3, 2, 1})
        for (int step = 0; step < side; ++step)
            loop.push_back(loop.back() + graph.stride(direction));
    Roads roads(graph);
    roads.lay(loop, PathKind::Primary);
    const std::vector<double> wander(graph.size(), 0.5);
    Random random(1, "test");
    fitSecondaryPaths(roads, {}, 1000, allowed, {PathKind::Secondary, &wander}, random, {});
    return roads.sides() - 4 * side;
}

TEST(SecondaryPaths, StopWhenTheyWouldOnlyDoubleOthersUnlessMoreAreRequired) {
    const int useful = sidesAddedTo(10, Target{});
    EXPECT_GE(useful, 10);
    EXPECT_LT(useful, 80);
    EXPECT_GE(sidesAddedTo(10, Target::atLeast(40 + 90)), 90);
}

} // namespace
} // namespace greensward::park
