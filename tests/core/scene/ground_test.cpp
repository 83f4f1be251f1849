#include "core/scene/contours.h"
#include "core/scene/cover.h"
#include "core/scene/ground_texture.h"
#include "core/scene/panels.h"
#include "core/scene/paving.h"
#include "tests/core/scene/sample_designs.h"

#include <gtest/gtest.h>

namespace greensward {
namespace {

Colour colourAt(const Grid<Colour>& texture, Point extent, Point point) {
    return texture[Sampling{texture.columns(), texture.rows(), extent}.cellAt(point)];
}

bool covers(std::span<const Polygon> shapes, Point point) {
    return std::any_of(shapes.begin(), shapes.end(), [&](const Polygon& shape) { return contains(shape, point); });
}

TEST(GroundTexture, ShowsEachMaterialWhereThePlanHasIt) {
    const Grid<Colour> texture = groundTexture(samples::park(), {.longSide = 480});
    ASSERT_EQ(texture.columns(), 480);
    ASSERT_EQ(texture.rows(), 320);
    const auto at = [&](Point point) { return colourAt(texture, samples::extent, point); };
    const Colour lake = at(samples::lakeCentre);
    const Colour lawn = at({140, 100});
    EXPECT_GT(lake.blue, lake.red + 40);
    EXPECT_LT(lake.green, at(samples::lakeCentre + Point(28, 0)).green - 20);
    EXPECT_GT(lawn.green, lawn.blue + 50);
    EXPECT_LT(at(samples::wood.centre()).green, lawn.green - 20);
    EXPECT_GT(at(samples::plaza.centre()).red, 180);
    EXPECT_GT(at({60, 60}).red, 200);
}

TEST(GroundTexture, RunsTheLawnUnderPathsThatAreLeftOut) {
    const Colour under =
        colourAt(groundTexture(samples::park(), {.longSide = 240, .paths = false}), samples::extent, {60, 60});
    EXPECT_GT(under.green, under.red + 20);
}

TEST(GroundTexture, HasSnowInWinter) {
    const Grid<Colour> texture = groundTexture(samples::park(), {.longSide = 120, .season = Season::Winter});
    EXPECT_GT(colourAt(texture, samples::extent, {140, 100}).blue, 200);
}

TEST(GroundTexture, OfAnUnfinishedParkComesFromItsGrid) {
    Design design = samples::park();
    design.plan = nullptr;
    design.relief = nullptr;
    const Colour lake = colourAt(groundTexture(design, {.longSide = 120}), samples::extent, samples::lakeCentre);
    EXPECT_GT(lake.blue, lake.red + 40);
}

TEST(GroundTexture, OfAnUnplantedMosaicIsItsClassColoursNorthUp) {
    const Grid<Colour> texture = groundTexture(samples::mosaic({"sb", "b."}), {.longSide = 2});
    EXPECT_EQ(texture(0, 0), samples::spruceColour);
    EXPECT_EQ(texture(0, 1), samples::birchColour);
    EXPECT_EQ(texture(1, 1), backgroundColour);
}

TEST(Contours, OfAConeAreCirclesWithTheTopOnTheirLeft) {
    int rings = 0;
    for (const Contour& contour : contoursOf(samples::parkRelief().ground, 1)) {
        if (contour.level < samples::landLevel)
            continue;
        ++rings;
        const double radius = samples::hillRadius * (1 - (contour.level - samples::landLevel) / samples::hillHeight);
        EXPECT_EQ(contour.line.front(), contour.line.back());
        EXPECT_GT(signedArea(contour.line), 0);
        EXPECT_EQ(contour.major, contour.level == 5 || contour.level == 10);
        for (const Point point : contour.line)
            EXPECT_NEAR(glm::distance(point, samples::hillCentre), radius, 0.1);
    }
    EXPECT_EQ(rings, 8);
}

TEST(Contours, OfASlopeRunFromEdgeToEdgeInOnePiece) {
    HeightField slope{Grid<float>(10, 6), {100, 60}};
    for (std::size_t i = 0; i < slope.samples.size(); ++i)
        slope.samples[i] = static_cast<float>(i % 10) - 4.5F;
    const std::vector<Contour> contours = contoursOf(slope, 4);
    ASSERT_EQ(contours.size(), 3U);
    EXPECT_EQ(contours[0].level, -4);
    EXPECT_EQ(contours[0].line, (Polyline{{10, 55}, {10, 5}}));
}

TEST(Contours, OfAParkStayOutOfItsLakes) {
    const std::vector<Contour> contours = contoursOf(samples::park());
    ASSERT_FALSE(contours.empty());
    for (const Contour& contour : contours)
        for (const Point point : contour.line)
            EXPECT_GT(glm::distance(point, samples::lakeCentre), samples::lakeRadius - 0.1);
}

TEST(Contours, HaveARoundIntervalThatSuitsTheRelief) {
    EXPECT_DOUBLE_EQ(contourInterval({.low = 0, .high = 0}), 0.1);
    EXPECT_DOUBLE_EQ(contourInterval({.low = 0, .high = 12}), 0.5);
    EXPECT_DOUBLE_EQ(contourInterval({.low = 100, .high = 1600}), 50);
}

TEST(Paving, IsOnePieceOfTheStatedWidthsThatEndsAtTheBoundary) {
    const std::vector<Polygon> paving = pavingOf(samples::parkPlan());
    ASSERT_EQ(paving.size(), 1U);
    EXPECT_TRUE(covers(paving, {60, 61.9}));
    EXPECT_FALSE(covers(paving, {60, 62.1}));
    EXPECT_TRUE(covers(paving, {120.9, 100}));
    EXPECT_FALSE(covers(paving, {121.1, 100}));
    EXPECT_TRUE(covers(paving, {0.05, 61.9}));
    EXPECT_DOUBLE_EQ(boundsOf(paving[0].outer).low.x, 0);
    EXPECT_TRUE(covers(paving, samples::spotCentre + Point(0, -5.8)));
}

TEST(Paving, RoundsTheInnerCornersOfAJunction) {
    ParkPlan plan = samples::parkPlan();
    plan.spots.clear();
    EXPECT_TRUE(covers(pavingOf(plan), {121.4, 62.4}));
    EXPECT_FALSE(covers(pavingOf(plan), {122.5, 63.5}));
}

TEST(Paving, StopsWhereABridgeStarts) {
    ParkPlan plan = samples::parkPlan();
    plan.paths[1].bridge = true;
    plan.spots.clear();
    EXPECT_TRUE(covers(pavingOf(plan), {119.9, 59}));
    EXPECT_FALSE(covers(pavingOf(plan), {120.1, 59}));
}

TEST(Panels, LieInTheirPlazaAndLeaveItsPathsOpen) {
    ParkPlan plan = samples::parkPlan(Attribute::Shrubs);
    plan.paths.push_back({.line = {{190, 60}, {210, 0}}, .width = 3});
    double area = 0;
    for (const Panel& panel : panelsOf(plan)) {
        EXPECT_TRUE(panel.bed);
        area += areaOf(panel.shape);
        for (const Point corner : panel.shape.outer) {
            EXPECT_TRUE(samples::plaza.grown(-2).contains(corner));
            EXPECT_GT(glm::distance(corner, nearestOn(plan.paths.back().line, corner).position), 2.5);
        }
    }
    EXPECT_GT(area, 0.3 * 80 * 50);
    EXPECT_TRUE(panelsOf(samples::parkPlan(Attribute::Open)).empty());
}

TEST(Grain, FollowsTheSidesOfATurnedRectangle) {
    EXPECT_NEAR(grainOf({rectangle({0, 0}, 110, 40, 10)}), 20, 1e-6);
}

} // namespace
} // namespace greensward
