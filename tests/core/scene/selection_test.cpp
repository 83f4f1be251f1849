#include "core/base/random.h"
#include "core/scene/patch_outline.h"
#include "core/scene/schedule.h"
#include "core/scene/selection.h"
#include "tests/core/scene/sample_designs.h"

#include <gtest/gtest.h>

namespace greensward {
namespace {

using Kind = Selection::Kind;

Design furnishedPark() {
    Design design = samples::park();
    design.models = std::make_shared<std::vector<Model>>(
        std::vector<Model>{{.kind = ModelKind::Hall, .x = 200, .y = 25, .rotation = 90, .length = 10, .width = 20},
                           {.kind = ModelKind::Wall, .length = 4},
                           {.kind = ModelKind::Wall, .length = 3},
                           {.kind = ModelKind::Lavender},
                           {.kind = ModelKind::Oak, .x = 20, .y = 20, .length = 10, .width = 10},
                           {.kind = ModelKind::Birch},
                           {.kind = ModelKind::Oak}});
    return design;
}

std::string summaryAt(const Design& design, Point point) {
    return summaryOf(describe(design, pick(design, point)));
}

TEST(Picking, NamesWhatLiesUnderAPointWithItsSize) {
    const Design design = furnishedPark();
    EXPECT_EQ(summaryAt(design, samples::lakeCentre), "Lake · 2825 m² · shape index 1.00");
    EXPECT_EQ(summaryAt(design, {20, 20}), "Woodland · 5000 m² · shape index 1.20");
    EXPECT_EQ(summaryAt(design, {60, 61}), "Primary path · 120 m");
    EXPECT_EQ(summaryAt(design, {120, 100}), "Secondary path · 80 m");
    EXPECT_EQ(summaryAt(design, {239, 60}), "Entrance 2");
    EXPECT_EQ(summaryAt(design, {209, 25}), "Garden hall · 200 m²");
    EXPECT_EQ(pick(design, {200, 31}), (Selection{Kind::Zone, 2}));
    EXPECT_EQ(pick(design, samples::spotCentre), (Selection{Kind::Spot, 0}));
    EXPECT_TRUE(pick(design, {-20, 20}).empty());
}

TEST(Picking, FindsThePatchOfAMosaicUnderItsNeighbourRule) {
    const std::vector<std::string> rows{"ss.x", "ss..", "..sb"};
    EXPECT_EQ(summaryAt(samples::mosaic(rows), {5, 25}), "Patch of spruce · 400 m² · shape index 1.13");
    EXPECT_EQ(summaryAt(samples::mosaic(rows, Neighbours::Eight), {5, 25}),
              "Patch of spruce · 500 m² · shape index 1.51");
    EXPECT_TRUE(pick(samples::mosaic(rows), {35, 25}).empty());
    EXPECT_EQ(describe(samples::mosaic(rows), {Kind::Class, 0}).name, "spruce, 2 patches");
}

TEST(PatchOutline, EnclosesExactlyTheCellsOfItsClass) {
    for (int seed = 0; seed < 40; ++seed) {
        Random random(seed, "map");
        std::vector<std::string> rows(9, std::string(11, '.'));
        for (std::string& row : rows)
            for (char& letter : row)
                letter = random.chance(0.62) ? 's' : 'b';
        const Design design = samples::mosaic(rows, seed % 2 == 0 ? Neighbours::Four : Neighbours::Eight);
        Grid<std::int16_t> drawn(11, 9, 1);
        for (const Polygon& polygon : outlineOfClass(*design.classes, {110, 90}, 0).polygons)
            fillPolygon<std::int16_t>(drawn, {110, 90}, polygon, 0);
        EXPECT_EQ(drawn, design.classes->cells) << "seed " << seed;
    }
}

TEST(Selection, LinksTheScoreAndThePlanBothWays) {
    const Design design = samples::park();
    const Selection water = selectionOfKey(design, "terrain.water.share");
    EXPECT_NEAR(describe(design, water).area.value_or(0), 2825, 1);
    EXPECT_EQ(keyPrefixOf(design, pick(design, samples::lakeCentre)), "terrain.water.");
    EXPECT_EQ(keyPrefixOf(design, pick(design, samples::wood.centre())), "attributes.trees.");
    EXPECT_EQ(describe(design, selectionOfKey(design, "paths.entrances")).outline.size(), 2U);
    EXPECT_TRUE(selectionOfKey(design, "seed").empty());

    const Design map = samples::mosaic({"sb"});
    EXPECT_EQ(selectionOfKey(map, "classes.1.MSI"), (Selection{Kind::Class, 1}));
    EXPECT_EQ(keyPrefixOf(map, pick(map, {15, 5})), "classes.1.");
}

TEST(Selection, OfSomethingThatTheDesignLacksDescribesNothing) {
    for (const Design& design : {furnishedPark(), samples::mosaic({"sb"})})
        for (const Kind kind : {Kind::Region, Kind::Zone, Kind::Path, Kind::Entrance, Kind::Spot, Kind::Model,
                                Kind::Patch, Kind::Terrain, Kind::Attribute, Kind::Class})
            for (const int index : {-1, 1000})
                EXPECT_EQ(describe(design, {kind, index}).name, "");
}

TEST(Selection, SurvivesANewDesignOnlyWhereItStillMeansTheSame) {
    const Design before = samples::park();
    const Design after = samples::park(samples::parkPlan(Attribute::Trees));
    EXPECT_FALSE(carriedOver({Kind::Zone, 1}, before, after).empty());
    EXPECT_TRUE(carriedOver({Kind::Zone, 2}, before, after).empty());
    EXPECT_FALSE(carriedOver({Kind::Terrain, 1}, before, after).empty());
    EXPECT_TRUE(carriedOver({Kind::Terrain, 1}, before, samples::mosaic({"s"})).empty());
}

TEST(Schedule, CountsModelsAreasAndPaths) {
    const Schedule schedule = scheduleOf(furnishedPark());
    ASSERT_EQ(schedule.plants.size(), 3U);
    EXPECT_EQ(schedule.plants[0].kind, ModelKind::Birch);
    EXPECT_EQ(schedule.plants[1].quantity, 2);
    EXPECT_EQ(schedule.plants[2].kind, ModelKind::Lavender);
    ASSERT_EQ(schedule.structures.size(), 2U);
    EXPECT_DOUBLE_EQ(schedule.structures[1].run, 7);
    EXPECT_NEAR(schedule.siteArea, 240 * 160, 1e-6);
    ASSERT_EQ(schedule.lengths.size(), 2U);
    EXPECT_DOUBLE_EQ(schedule.lengths[0].amount, 240);
    EXPECT_DOUBLE_EQ(schedule.lengths[1].amount, 80);
}

TEST(Schedule, OfAMosaicLeavesOutWhatIsOutside) {
    const Schedule schedule = scheduleOf(samples::mosaic({"ss.x"}));
    ASSERT_EQ(schedule.areas.size(), 2U);
    EXPECT_DOUBLE_EQ(schedule.areas[0].amount, 200);
    EXPECT_EQ(schedule.areas[1].name, "Background");
    EXPECT_DOUBLE_EQ(schedule.siteArea, 300);
}

} // namespace
} // namespace greensward
