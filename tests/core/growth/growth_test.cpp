#include "core/brief/examples.h"
#include "core/growth/diamond_square.h"
#include "core/growth/extract.h"
#include "core/growth/frontier.h"
#include "core/metrics/measure.h"
#include "core/structure/indices.h"
#include "tests/core/growth/grown.h"

#include <algorithm>
#include <gmock/gmock.h>
#include <set>

namespace greensward {
namespace {

using namespace testing_growth;
using testing::ElementsAre;
using testing::HasSubstr;

ClassMap grown(const MosaicBrief& brief) {
    return growMosaic(brief, plainSite(brief.site)).map;
}

/// Targets far from what the solver gives a class that is left free.
class EachIndex : public testing::TestWithParam<std::pair<ClassIndex, Target>> {};

TEST_P(EachIndex, BindsTheWrittenRaster) {
    const auto [index, target] = GetParam();
    MosaicBrief brief = mosaic(R"("classes": [{"name": "wood"}])");
    EXPECT_FALSE(meetsIndex(index, target, areasOf(grown(brief))[0], 10'000));
    brief.classes[0].targets[index] = target;
    const PatchAreas areas = areasOf(grownAndReread(brief))[0];
    EXPECT_TRUE(target.contains(indexValue(index, areas, 10'000))) << indexValue(index, areas, 10'000);
    EXPECT_TRUE(meetsIndex(index, target, areas, 10'000));
}

constexpr std::pair<ClassIndex, Target> binding(ClassIndex index, double low, double high) {
    return {index, Target::between(low, high)};
}

using enum ClassIndex;
INSTANTIATE_TEST_SUITE_P(Growth, EachIndex,
                         testing::Values(binding(Area, 20, 25), binding(AreaMean, 31.5, 31.5), binding(Ca, 777, 777),
                                         binding(Pland, 61, 61), binding(Np, 57, 57), binding(Pd, 0.004, 0.0041),
                                         binding(Spi, 1500, 1500), binding(Lpi, 33, 33), binding(Mesh, 2500, 2501),
                                         binding(Spli, 900, 910), binding(Npro, 12345, 12345), binding(Sden, 0.5, 0.51),
                                         binding(Cohe, 0.3, 0.301), binding(Divi, 0.6, 0.601)),
                         [](const auto& each) { return std::string(nameOf(each.param.first)); });

TEST(Growth, KeepsTheGapInTheStepsOfEitherNeighbourRule) {
    for (const Neighbours rule : {Neighbours::Four, Neighbours::Eight})
        for (const int gap : {1, 2, 5}) {
            MosaicBrief brief = mosaic(R"("classes": [{"NP": 25, "PLAND": 25}, {"NP": 25, "PLAND": 25}])");
            brief.neighbours = rule;
            brief.growth.gap = Target::exactly(gap);
            const ClassMap map = grown(brief);
            expectMeets(map, brief);
            EXPECT_TRUE(keepsGap(map, gap));
            EXPECT_FALSE(keepsGap(map, gap + 1));
        }
}

TEST(Growth, ARangedGapKeepsItsLowerEndAndSpreadsPatchesFurther) {
    const auto meanDistance = [](Target gap) {
        MosaicBrief brief = mosaic(R"("classes": [{"NP": 40, "AREA": 60}])");
        brief.growth.gap = gap;
        const ClassMap map = grown(brief);
        EXPECT_TRUE(keepsGap(map, 2));
        return measure(map, plainSite(brief.site).frame).classRow(0)->values[Metric::EnnMean];
    };
    EXPECT_GT(meanDistance(Target::between(2, 8)), 1.2 * meanDistance(Target::exactly(2)));
}

TEST(Growth, AtFullDependencyAPatchTakesTheLowestGroundOrInvertedTheHighest) {
    MosaicBrief brief = mosaic(R"("classes": [{"areas": [3000]}], "growth": {"dependency": 1})");
    Site site = plainSite(brief.site);
    site.guide = Grid<float>(100, 100);
    for (std::size_t i = 0; i < site.guide->size(); ++i)
        (*site.guide)[i] = static_cast<float>(site.guide->cellAt(i).column) - 50;
    const auto cellsInColumn = [&](int column) {
        const ClassMap map = growMosaic(brief, site).map;
        int count = 0;
        for (int row = 0; row < 100; ++row)
            count += map.cells(column, row) == 0 ? 1 : 0;
        return count;
    };
    EXPECT_EQ(cellsInColumn(20), 100);
    EXPECT_LE(cellsInColumn(79), 1);
    brief.growth.invert = true;
    EXPECT_EQ(cellsInColumn(79), 100);

    brief.growth.dependency = 0;
    const ClassMap unguided = growMosaic(brief, site).map;
    brief.growth.invert = false;
    EXPECT_EQ(growMosaic(brief, site).map, unguided);
}

TEST(Frontier, DrawsEvenlyAmongTheLowestShareAndNoOther) {
    Random random(1, "frontier");
    std::array<int, 40> draws{};
    for (int round = 0; round < 2000; ++round) {
        growing::Frontier frontier(0.75);
        for (std::uint32_t i = 0; i < 40; ++i)
            frontier.add(static_cast<float>(i * 7 % 40) - 5, i * 7 % 40);
        ++draws[frontier.draw(random)];
    }
    for (std::size_t rank = 0; rank < draws.size(); ++rank)
        EXPECT_NEAR(draws[rank], rank < 10 ? 200 : 0, rank < 10 ? 50 : 0) << rank;
}

TEST(DiamondSquare, GetsRougherWithRoughnessAtAnySize) {
    const auto stepOverRelief = [](double roughness) {
        const Grid<float> surface = diamondSquare(203, 77, roughness, Random(1, "surface"));
        double steps = 0;
        for (int column = 1; column < surface.columns(); ++column)
            steps += std::abs(surface(column, 76) - surface(column - 1, 76));
        return steps / (std::ranges::max(surface) - std::ranges::min(surface));
    };
    EXPECT_GT(stepOverRelief(0.5), 1.5 * stepOverRelief(0));
    EXPECT_GT(stepOverRelief(1), 1.5 * stepOverRelief(0.5));
}

TEST(Growth, StaysInsideTheMaskAndCountsOnlyItsCells) {
    const MosaicBrief brief = mosaic(R"("classes": [{"PLAND": 40, "NP": 6}])");
    Site site = plainSite(brief.site);
    site.mask = Mask(100, 100);
    for (std::size_t i = 0; i < site.mask->size(); ++i)
        (*site.mask)[i] = site.mask->cellAt(i).column % 50 < 25 ? 1 : 0;
    const ClassMap map = growMosaic(brief, site).map;
    EXPECT_EQ(std::ranges::count(map.cells, 0), 2000);
    EXPECT_TRUE(std::ranges::equal(map.cells, *site.mask,
                                   [](int cell, int inside) { return (cell == noDataClass) == (inside == 0); }));
}

TEST(Growth, GrowsMoreClassesThanItHasLanes) {
    MosaicBrief brief = mosaic(R"("classes": [{"PLAND": 1.25, "NP": 3}])");
    brief.classes.resize(40, brief.classes[0]);
    const ClassMap map = grown(brief);
    expectMeets(map, brief);
    EXPECT_TRUE(keepsGap(map, 2));
}

TEST(Growth, PacksSquaresThatWouldNotFitIfScattered) {
    const MosaicBrief brief =
        mosaic(R"("classes": [{"NP": 16, "AREA": 529, "IS_SQUARE": true}], "growth": {"gap": 2})");
    expectMeets(grown(brief), brief);
}

TEST(Growth, PacksFourClassesOfFivePatchesAtNinetyAndNinetyFivePercent) {
    for (const double cover : {90, 95})
        for (std::uint64_t seed = 1; seed <= 10; ++seed) {
            SCOPED_TRACE(testing::Message() << cover << "%, seed " << seed);
            MosaicBrief brief = std::get<MosaicBrief>(exampleBrief("packed-fields"));
            brief.nonFocalPland = Target::exactly(100 - cover);
            for (ClassBrief& each : brief.classes)
                each.targets[Pland] = Target::exactly(cover / 4);
            brief.seed = seed;
            const ClassMap map = grownAndReread(brief);
            expectMeets(map, brief);
            EXPECT_TRUE(keepsGap(map, 2));
        }
}

TEST(Growth, MeetsMsiTogetherWithFragmentationTargets) {
    for (const double msi : {1.3, 1.8, 2.8}) {
        SCOPED_TRACE(msi);
        MosaicBrief brief = mosaic(R"("site": {"columns": 150, "rows": 150},
            "classes": [{"MESH": 300, "NP": [5, 9], "PLAND": 25}, {"LPI": 900, "NP": 4, "MSI": 1.5}, {"DIVI": [0.997, 0.998]}])");
        brief.classes[0].targets[Msi] = Target::exactly(msi);
        const ClassMap map = grownAndReread(brief);
        expectMeets(map, brief);
        EXPECT_TRUE(keepsGap(map, 2));
    }
}

TEST(Growth, ADefaultGapGivesWayButAStatedOneDoesNot) {
    MosaicBrief brief = mosaic(R"("site": {"columns": 30, "rows": 30}, "classes": [{"NP": 250, "AREA": 1}])");
    expectMeets(grown(brief), brief);
    brief.growth.gap = Target::exactly(2);
    EXPECT_THAT([&] { grown(brief); }, testing::ThrowsMessage<ImpossibleError>(HasSubstr("growth.gap")));
    // Too many for the best packing, of one cell in five, but too few to prove it.
    brief.classes[0].targets[Np] = Target::exactly(205);
    const MadeMap stated = growMosaic(brief, plainSite(brief.site));
    EXPECT_TRUE(keepsGap(stated.map, 2));
    EXPECT_THAT(stated.notes, ElementsAre(HasSubstr("a smaller growth.gap")));
}

TEST(Growth, RefusesTargetsThatClash) {
    EXPECT_THROW(grown(mosaic(R"("classes": [{"NP": 2, "AREA": [10, 20], "MESH": [5, 6]}])")), ImpossibleError);
}

TEST(Growth, RefusesAnMsiThatNoPatchOfTheAllowedSizeOrFormCanHave) {
    // A line of 20 cells has 42 sides, and 42 / (2 * sqrt(20 * pi)) is 2.649.
    EXPECT_THAT([] { grown(mosaic(R"("classes": [{"MSI": 3, "AREA": [10, 20]}])")); },
                testing::ThrowsMessage<ImpossibleError>(HasSubstr("2.649")));
    EXPECT_THROW(grown(mosaic(R"("classes": [{"MSI": 2, "IS_SQUARE": true}])")), ImpossibleError);
}

TEST(Growth, TheSeedAloneDecidesTheMap) {
    MosaicBrief brief = mosaic(R"("classes": [{"MESH": 200}])");
    const ClassMap first = grown(brief);
    EXPECT_EQ(grown(brief), first);
    brief.seed = 2;
    EXPECT_NE(grown(brief), first);
}

TEST(Extract, RegrowsAMapThatItsClassesCoverEntirely) {
    const Grid<float> surface = diamondSquare(150, 150, 1, Random(1, "cover"));
    const float low = std::ranges::min(surface);
    const float high = std::ranges::max(surface);
    for (const Neighbours rule : {Neighbours::Four, Neighbours::Eight}) {
        ClassMap real{Grid<std::int16_t>(150, 150), std::vector<MapClass>(7), rule};
        std::ranges::transform(surface, real.cells.begin(),
                               [&](float height) { return 6.99F * (height - low) / (high - low); });
        ASSERT_GT(findPatches(real.cells, rule).list.size(), 600U);
        const ClassMap map = grown(extractBrief(real, {}, ""));
        EXPECT_TRUE(areasOf(map) == areasOf(real));
        EXPECT_NE(map.cells, real.cells);
    }
}

TEST(Extract, ListsTheAreasOfTheChosenClassesByTheMapsRule) {
    ClassMap map{Grid<std::int16_t>(4, 2), {{.name = "sea", .code = 7}, {.name = "wood", .code = 42}}};
    map.cells(0, 0) = map.cells(1, 1) = map.cells(3, 0) = 1;
    const std::array<std::int64_t, 1> wood{42};
    EXPECT_THAT(*extractBrief(map, wood, "").classes.at(0).areas, ElementsAre(1, 1, 1));
    map.neighbours = Neighbours::Eight;
    const MosaicBrief brief = extractBrief(map, wood, "/maps/a.tif");
    EXPECT_THAT(*brief.classes.at(0).areas, ElementsAre(1, 2));
    EXPECT_EQ(brief.classes[0].name, "wood");
    EXPECT_EQ(brief.site.mask, "/maps/a.tif");
    EXPECT_THAT([&] { extractBrief(map, std::array<std::int64_t, 1>{3}, ""); },
                testing::ThrowsMessage<InputError>(HasSubstr("no class 3. Its classes are: 7, 42.")));
}

} // namespace
} // namespace greensward
