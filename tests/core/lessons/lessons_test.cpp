#include "core/lessons/lessons.h"
#include "core/mosaic_design/mosaic_design.h"

#include <gmock/gmock.h>

namespace greensward {
namespace {

using testing::HasSubstr;
using testing::StartsWith;

TEST(Lessons, TheGridLabelsEachMapWithWhatItWasMeasuredToHave) {
    const Slide slide = patchGridLesson({});
    ASSERT_EQ(slide.maps.size(), 18U);
    EXPECT_THAT(slide.rowHeadings, testing::ElementsAre("PN 1", "PN 5", "PN 20"));
    EXPECT_THAT(slide.maps[0].caption, StartsWith("20.0% · PN 1 · MSI 1."));
    EXPECT_THAT(slide.maps[17].caption, StartsWith("20.0% · PN 20 · MSI 3."));
    EXPECT_THAT(slide.csv, HasSubstr("\n20,20,3.5,true,20,20,3."));
    for (const SlideMap& map : slide.maps)
        EXPECT_EQ(std::ranges::count(map.cells, bareColour), 8000);
}

TEST(Lessons, AnImpossibleMapOfTheGridSaysWhy) {
    const Slide slide = patchGridLesson({5, Target::between(50, 50), Target::between(4, 4)});
    ASSERT_EQ(slide.maps.size(), 1U);
    EXPECT_TRUE(slide.maps[0].cells.empty());
    EXPECT_THAT(slide.maps[0].caption, HasSubstr("attainable range"));
    EXPECT_THAT(slide.csv, HasSubstr("\n5,50,4,false,N/A,"));
}

TEST(Lessons, EdgeGrowsWithTheRootOfThePatchNumber) {
    const Sweep sweep = runSweep({sweepExample(), nullptr, "classes.0.NP", Target::between(4, 16)});
    const Slide slide = sweepLesson(sweep, Metric::Lsi, 0);
    EXPECT_EQ(slide.maps.size(), 6U);
    EXPECT_EQ(slide.chart->points.back().mark, "F");
    // n equal patches of shape index s have an outline of 2s√(πnA), and the least is 4√A.
    for (const ChartPoint& point : slide.chart->points)
        EXPECT_NEAR(point.value.y, 1.8 * std::sqrt(std::numbers::pi * point.value.x) / 2, 0.1);
    EXPECT_TRUE(sweepLesson(sweep, Metric::Iji, 0).chart->points.empty());
}

TEST(Lessons, TheMethodEndsOnAMapThatMeetsItsTargets) {
    const Slide slide = methodLesson(MethodStep::Graph, 1);
    ASSERT_EQ(slide.maps.size(), 5U);
    EXPECT_EQ(slide.maps[1].caption, std::to_string(slide.maps[2].nodes.size()) + " clusters");
    EXPECT_THAT(slide.csv, HasSubstr("\nRefinement,pine,25,25,2,2,2.3,2."));
    EXPECT_NE(slide.maps[3].cells, slide.maps[4].cells);
}

TEST(Lessons, EachPatchCarriesItsOwnShapeIndex) {
    ClassMap map{{40, 40, backgroundClass}, {{"wood", rgb(0x117733)}}};
    for (int at = 0; at < 100; ++at) {
        map.cells(2 + at % 10, 2 + at / 10) = 0;
        map.cells(5 + at % 25, 30 + at / 25) = 0;
    }
    const Slide slide = shapeLesson(designOfRaster(map, {40, 40}, "two"));
    const std::vector<MapLabel>& labels = slide.maps[0].labels;
    ASSERT_EQ(labels.size(), 2U);
    EXPECT_EQ(labels[0].text, "1.13");
    EXPECT_EQ(labels[1].text, "1.64");
    EXPECT_EQ(map.cells(static_cast<int>(labels[1].place.x), static_cast<int>(labels[1].place.y)), 0);
}

TEST(Lessons, TheEntropyMapsShareTheirClassesAndDifferInEdge) {
    const Slide slide = entropyLesson({});
    ASSERT_EQ(slide.maps.size(), 4U);
    const auto edgesOf = [](const Grid<Colour>& cells) {
        int edges = 0;
        for (int row = 1; row < cells.rows(); ++row)
            for (int column = 1; column < cells.columns(); ++column)
                edges +=
                    (cells(column, row) != cells(column - 1, row)) + (cells(column, row) != cells(column, row - 1));
        return edges;
    };
    for (std::size_t at = 1; at < 4; ++at) {
        EXPECT_THAT(slide.maps[at].caption, StartsWith("S 1.900"));
        EXPECT_GT(edgesOf(slide.maps[at].cells), 1.3 * edgesOf(slide.maps[at - 1].cells));
        for (const MapClass& each : slide.legend)
            EXPECT_EQ(std::ranges::count(slide.maps[at].cells, each.colour),
                      std::ranges::count(slide.maps[0].cells, each.colour));
    }
}

} // namespace
} // namespace greensward
