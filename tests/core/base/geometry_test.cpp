#include "core/base/polygon_ops.h"
#include "core/base/random.h"
#include "core/base/rasterise.h"

#include <gtest/gtest.h>

namespace greensward {
namespace {

const Polygon square{{{0, 0}, {10, 0}, {10, 10}, {0, 10}}};
const Polygon frame{square.outer, {{{2, 2}, {2, 6}, {6, 6}, {6, 2}}}};

TEST(Geometry, AHoleCountsAgainstAreaAndTowardPerimeter) {
    EXPECT_DOUBLE_EQ(areaOf(frame), 84);
    EXPECT_DOUBLE_EQ(perimeterOf(frame), 56);
    EXPECT_NEAR(centroidOf(frame).x, (100 * 5 - 16 * 4) / 84.0, 1e-12);
    EXPECT_FALSE(contains(frame, {3, 3}));
    EXPECT_TRUE(contains(frame, {8, 3}));
}

TEST(Geometry, StationsFollowALineRoundItsCorner) {
    const Polyline line{{0, 0}, {4, 0}, {4, 4}};
    EXPECT_EQ(stationAt(line, 6).position, Point(4, 2));
    EXPECT_DOUBLE_EQ(nearestOn(line, {9, 3}).along, 7);
    EXPECT_EQ(resampled(line, 2), (Polyline{{0, 0}, {2, 0}, {4, 0}, {4, 2}, {4, 4}}));
}

TEST(PolygonOps, SubtractingLeavesTheHoleAndTrianglesCoverTheRest) {
    const auto hole = subtract({&square, 1}, {&frame, 1});
    ASSERT_EQ(hole.size(), 1U);
    EXPECT_DOUBLE_EQ(areaOf(hole[0]), 16);
    double area = 0;
    for (const auto& triangle : triangulate(frame))
        area += signedArea(triangle);
    EXPECT_DOUBLE_EQ(area, 84);
}

TEST(PolygonOps, ABowTieIsNotValid) {
    EXPECT_TRUE(isValid(frame));
    EXPECT_FALSE(isValid({{{0, 0}, {1, 1}, {1, 0}, {0, 1}}}));
}

TEST(Rasterise, FillsTheSamplesInsideWithNorthUp) {
    Mask mask(10, 10);
    fillPolygon<std::uint8_t>(mask, {10, 10}, frame, 1);
    EXPECT_EQ(std::count(mask.begin(), mask.end(), 1), 84);
    EXPECT_EQ(mask(2, 7), 0);
    EXPECT_EQ(mask(2, 2), 1);
}

TEST(Rasterise, DistancesEqualBruteForce) {
    Random random(1, "test");
    Mask marked(23, 17);
    for (auto& mark : marked)
        mark = random.chance(0.03) ? 1 : 0;
    const Grid<float> distance = distanceTo(marked);
    for (std::size_t i = 0; i < marked.size(); ++i) {
        double least = 1e9;
        for (std::size_t j = 0; j < marked.size(); ++j) {
            const Cell step = marked.cellAt(i) - marked.cellAt(j);
            if (marked[j] != 0)
                least = std::min(least, std::hypot(step.column, step.row));
        }
        EXPECT_NEAR(distance[i], least, 1e-4);
    }
}

TEST(Random, StreamsRepeatAndDifferByName) {
    EXPECT_EQ(Random(7, "a").bits(), Random(7, "a").bits());
    EXPECT_NE(Random(7, "a").bits(), Random(7, "b").bits());
    EXPECT_NE(Random(7, "a").fork(0).bits(), Random(7, "a").fork(1).bits());
}

} // namespace
} // namespace greensward
