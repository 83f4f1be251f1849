#include "core/base/noise.h"
#include "core/metrics/nearest_neighbour.h"
#include "core/mosaic/attainable.h"
#include "core/mosaic/graph_method.h"
#include "core/mosaic/refinement.h"
#include "core/mosaic/woodland.h"
#include "tests/core/mosaic/mosaic_checks.h"

#include <gmock/gmock.h>

namespace greensward {
namespace {

using namespace mosaic_checks;
using testing::HasSubstr;

void expectExactAndHonest(const std::vector<Wanted>& classes, std::uint64_t seed, int columns = 100, int rows = 100) {
    SCOPED_TRACE(fmt::format("seed {}, {} × {}, first class {}%, {}, {}", seed, columns, rows, classes[0].cover,
                             classes[0].patches, classes[0].msi));
    const auto map = mapOf(briefOf(classes, seed, columns, rows));
    EXPECT_EQ(missesOf(map, classes), "");
    EXPECT_LE(tipShareOf(map), 2);
    EXPECT_LE(areaSpreadOf(map, static_cast<int>(classes.size())), 0.5);
}

Mask islands(int columns, int rows, std::uint64_t seed) {
    Mask mask(columns, rows);
    for (std::size_t index = 0; index < mask.size(); ++index)
        mask[index] = fractalNoise(Point(mask.cellAt(index).column, mask.cellAt(index).row) * 3.0 / double(columns),
                                   seed, 2) > -0.05;
    return mask;
}

TEST(GraphMethod, MeetsTable2AndFigure10) {
    for (std::uint64_t seed = 1; seed <= 20; ++seed) {
        expectExactAndHonest(table2, seed);
        expectExactAndHonest(figure10, seed);
    }
}

TEST(GraphMethod, MeetsEveryMapOfFigure11) {
    for (const double patches : {1, 2, 5, 10, 20})
        for (const double msi : {1.4, 2.0, 2.7, 3.5})
            expectExactAndHonest({{20, patches, msi}}, static_cast<std::uint64_t>(patches * msi));
}

TEST(GraphMethod, GeneralisesToOtherGridsAndClassCounts) {
    expectExactAndHonest(table2, 1, 64, 64);
    expectExactAndHonest(table2, 2, 401, 173);
    expectExactAndHonest({{30, 6, 2}, {30, 4, 1.6}}, 3, 24, 300);
    expectExactAndHonest({{11, 3, 1.5},
                          {11, 4, 1.7},
                          {11, 5, 1.9},
                          {11, 6, 2.1},
                          {11, 3, 2.3},
                          {11, 4, 2.5},
                          {11, 5, 1.4},
                          {11, 6, 1.6}},
                         4);
    expectExactAndHonest({{2, 40, 1.4}, {60, 2, 2.5}}, 5, 200, 200);
    expectExactAndHonest({{80, 1, 2}}, 6);
    expectExactAndHonest({{20, 5, 1.15}}, 7);
    expectExactAndHonest({{25, 300, 1.7}}, 8, 300, 300);
}

TEST(GraphMethod, FillsAMapToTheLastCell) {
    for (const std::vector<Wanted>& classes :
         {std::vector<Wanted>{{25, 6, 1.8}, {25, 6, 1.8}, {25, 6, 1.8}, {25, 6, 1.8}},
          {{50, 5}, {50, 5}},
          {{60, 3, 1.6}, {40}},
          {{45}, {35}, {20}}})
        EXPECT_EQ(missesOf(mapOf(briefOf(classes)), classes), "");
}

TEST(GraphMethod, PlacesPatchesOfOneCell) {
    const std::vector<Wanted> dots{{10, 1000}};
    EXPECT_EQ(missesOf(mapOf(briefOf(dots)), dots), "");
}

TEST(GraphMethod, SmallPatchesHaveFewTipsWhereTheirShapeAllowsIt) {
    for (const Wanted small : {Wanted{7.5, 150}, {10.5, 150, 1.3}, {15, 150, 1.45}, {18, 150, 1.6}})
        expectExactAndHonest({small}, 1);
}

TEST(GraphMethod, PatchesLieAsIslandsInAMatrixAndNotAlongTheEdge) {
    const std::vector<Wanted> classes{{70, 1}, {30, 15, 1.5}};
    const auto map = mapOf(briefOf(classes));
    EXPECT_EQ(missesOf(map, classes), "");
    int inMiddle = 0;
    for (int row = 10; row < 90; ++row)
        inMiddle += std::count(&map(10, row), &map(90, row), 1);
    // Spread evenly, 64% of the 3,000 cells would lie there.
    EXPECT_GT(inMiddle, 1500);
}

TEST(GraphMethod, AHighMsiIsFormThatSurvivesShrinkingTheMap) {
    // A fringe would vanish when only every eighth cell is kept, and leave a blob of about 1.3.
    const auto fine = mapOf(briefOf({{20, 3, 3}}, 1, 800, 800));
    Grid<std::int16_t> coarse(100, 100);
    for (std::size_t index = 0; index < coarse.size(); ++index)
        coarse[index] = fine(8 * coarse.cellAt(index).column + 3, 8 * coarse.cellAt(index).row + 3);
    EXPECT_EQ(missesOf(fine, {{20, 3, 3}}), "");
    EXPECT_GT(msiOf(patchesOf(coarse, 0, Neighbours::Eight)), 2.7);
}

TEST(GraphMethod, KeepsToAMaskOfSeveralPiecesWithOblongCells) {
    const std::vector<Wanted> classes{{30, 5, 2}, {30, 4, 1.6}};
    for (const int columns : {120, 500}) {
        const GraphRequest request{
            .inside = islands(columns, columns * 3 / 4, 3), .classes = briefOf(classes).classes, .cell = {30, 20}};
        const auto map = makeGraphMosaic(request).map.cells;
        EXPECT_EQ(missesOf(map, classes, request.cell), "");
        EXPECT_TRUE(std::ranges::equal(map, request.inside,
                                       [](int value, int in) { return (value != noDataClass) == (in != 0); }));
    }
}

TEST(GraphMethod, AsPublishedItHasThePatchesAndOnlyNearsTheRest) {
    MosaicBrief brief = briefOf(table2);
    brief.refine = false;
    const Design design = generateMosaic({.brief = brief});
    EXPECT_FALSE(design.score.met());
    EXPECT_THAT(design.score.notes, testing::ElementsAre(HasSubstr("refine")));
    const auto& map = design.classes->cells;
    for (int index = 0; index < 4; ++index) {
        EXPECT_EQ(patchesOf(map, index, Neighbours::Eight).size(), table2[index].patches);
        EXPECT_NEAR(std::ranges::count(map, index) / 100.0, table2[index].cover, index == 2 ? 8 : 3);
        EXPECT_NEAR(msiOf(patchesOf(map, index)), table2[index].msi, 0.3);
    }
}

TEST(GraphMethod, TheGraphKnowsEachClustersAreaAndPerimeter) {
    const Clusters clusters = percolate(Mask(40, 30, 1), 300, 5);
    const RegionGraph graph = regionGraphOf(clusters, Point(1));
    Grid<std::int16_t> asClasses(40, 30);
    std::ranges::copy(clusters.labels, asClasses.begin());
    const std::vector<Patch> patches = findPatches(asClasses, Neighbours::Four).list;
    ASSERT_EQ(patches.size(), graph.nodes.size());
    double borders = 0;
    for (const Patch& patch : patches) {
        EXPECT_EQ(graph.nodes[patch.classIndex].cells, patch.cells);
        EXPECT_EQ(graph.nodes[patch.classIndex].perimeter, patch.eastWestSides + patch.northSouthSides);
        borders += graph.nodes[patch.classIndex].perimeter;
        for (const RegionGraph::Edge edge : graph.edges[patch.classIndex])
            borders -= edge.length;
    }
    EXPECT_EQ(borders, 2 * (40 + 30));
}

TEST(GraphMethod, ASpreadGivesPatchesOfDifferentSizes) {
    MosaicBrief brief = briefOf({{30, 12, 1.6}});
    brief.classes[0].spread = 0.8;
    const auto map = mapOf(brief);
    EXPECT_EQ(missesOf(map, {{30, 12, 1.6}}), "");
    double squares = 0;
    for (const Patch& patch : patchesOf(map, 0))
        squares += std::pow(patch.cells / 250.0 - 1, 2);
    EXPECT_NEAR(std::sqrt(squares / 12), 0.8, 0.05);
}

TEST(Refinement, InflatesSeedsToExactAreasAndKeepsGapsAndFrozenPatches) {
    RefinementGoal goal{.classes = {{.gap = 3}, {.msi = Target::exactly(1.8), .gap = 2}, {}}};
    goal.patches = {{.classIndex = 2, .area = 25, .frozen = true}, {0, 700}, {0, 333}, {0, 1}, {1, 901}, {1, 640}};
    Labels labels(70, 50, noPatch);
    for (int at = 0; at < 25; ++at)
        labels(30 + at % 5, 20 + at / 5) = 0;
    const Refinement result = refineBorders(labels, goal);
    EXPECT_TRUE(result.areasMet && result.shapesMet);

    Grid<std::int16_t> map(70, 50);
    std::ranges::transform(labels, map.begin(),
                           [&](int label) { return label < 0 ? -1 : goal.patches[label].classIndex; });
    for (int label = 0; label < 6; ++label)
        EXPECT_EQ(std::ranges::count(labels, label), goal.patches[label].area);
    EXPECT_EQ(findPatches(map, Neighbours::Four).list.size(), 6U);
    EXPECT_NEAR(msiOf(patchesOf(map, 1)), 1.8, 0.02);
    EXPECT_NEAR(msiOf(patchesOf(map, 2)), 1.1284, 1e-4);
    EXPECT_GT(leastSeparation(findPatches(map, Neighbours::Four), 50, Neighbours::Four), 2);
    std::ranges::replace(map, 1, -1);
    EXPECT_GT(leastSeparation(findPatches(map, Neighbours::Four), 50, Neighbours::Four), 3);
}

TEST(Attainable, BothEndsOfEachRangeCanBeMade) {
    for (const Wanted start : {Wanted{20, 5, 2}, {10, 30, 1.5}, {55, 3, 1.6}}) {
        const Attainable reach = attainableFor(briefOf({start}).classes, 0, 10'000);
        for (const Wanted end : {Wanted{start.cover, start.patches, reach.msi.min},
                                 {start.cover, start.patches, reach.msi.max},
                                 {start.cover, reach.patches.max, start.msi},
                                 {reach.cover.min, start.patches, start.msi},
                                 {reach.cover.max, start.patches, start.msi}})
            EXPECT_EQ(missesOf(mapOf(briefOf({end})), {end}), "")
                << end.cover << "%, " << end.patches << ", " << end.msi;
    }
}

TEST(Attainable, ImpossibleTargetsAreRefusedWithTheRangeAndTheKey) {
    const auto refusal = [](const std::vector<Wanted>& classes) -> std::string {
        try {
            mapOf(briefOf(classes));
        } catch (const ImpossibleError& error) {
            return error.keys().at(0) + ": " + error.what();
        }
        return "not refused";
    };
    EXPECT_THAT(refusal({{20, 5, 1.0}}), testing::ContainsRegex("^classes.0.MSI: .*attainable range.* 1.1.–"));
    EXPECT_THAT(refusal({{20, 100, 3}}), testing::ContainsRegex("^classes.0.MSI: .*row of 20 cells"));
    EXPECT_THAT(refusal({{20, 2001}}), testing::ContainsRegex("^classes.0.NP: .*attainable range is 1–"));
    EXPECT_THAT(refusal({{95, 2000}}), HasSubstr("classes.0.NP: "));
    EXPECT_THAT(refusal({{60}, {50}}), HasSubstr("110%"));
}

TEST(Attainable, AMissThatCannotBeProvedIsShownWithTheRange) {
    const Design design = generateMosaic({.brief = briefOf({{85, 2, 9}}, 1, 40, 40)});
    EXPECT_FALSE(design.score.met());
    EXPECT_THAT(design.score.notes, testing::ElementsAre(HasSubstr("can have an MSI of 1.1")));
}

TEST(Woodland, SpeciesShareEveryWoodAndAreScoredUnderTheirKeys) {
    for (std::uint64_t seed = 1; seed <= 6; ++seed) {
        const Mask woodland = islands(160, 120, seed);
        const auto species = briefOf({{40, 3, 1.7}, {35}, {}}).classes;
        const ClassMap map = woodlandSpecies(woodland, species, seed);
        const auto cells = static_cast<double>(std::ranges::count(woodland, 1));
        EXPECT_NEAR(100 * std::ranges::count(map.cells, 2) / cells, 25, 1) << seed;
        EXPECT_EQ(missesOf(map.cells, {{40, 3, 1.7}}), "") << seed;
        Score score;
        scoreWoodland(map, species, score);
        ASSERT_EQ(score.targets.size(), 4U);
        EXPECT_EQ(score.targets[3].key, "planting.species.1.PLAND");
        EXPECT_TRUE(score.met()) << seed;
    }
}

TEST(Woodland, AParkWithoutWoodlandMissesItsSpecies) {
    const auto species = briefOf({{60, 3}}).classes;
    Score score;
    scoreWoodland(woodlandSpecies(Mask(40, 30), species, 1), species, score);
    EXPECT_FALSE(score.met());
    EXPECT_THAT(score.notes, testing::ElementsAre(HasSubstr("no woodland")));
}

} // namespace
} // namespace greensward
