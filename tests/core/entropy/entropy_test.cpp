#include "core/entropy/entropy.h"
#include "core/entropy/fills.h"
#include "core/io/class_raster.h"
#include "tests/support/files.h"

#include <algorithm>
#include <cmath>
#include <gmock/gmock.h>
#include <numeric>

namespace greensward {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;
using testing::ThrowsMessage;

struct Measured {
    std::vector<double> counts = std::vector<double>(255);
    double entropy = 0;
    double edgeDensity = 0;
};

/// By Kuznetsov's Definitions 2 to 4.
Measured measured(const Grid<std::int16_t>& cells) {
    Measured result;
    const std::int16_t* at = cells.data();
    const int columns = cells.columns();
    for (int row = 0; row < cells.rows(); ++row)
        for (int column = 0; column < columns; ++column, ++at)
            if (*at >= 0) {
                ++result.counts[*at];
                result.edgeDensity += (column > 0 && at[-1] >= 0 && at[-1] != *at) +
                                      (row > 0 && at[-columns] >= 0 && at[-columns] != *at);
            }
    const double inside = std::accumulate(result.counts.begin(), result.counts.end(), 0.0);
    for (const double count : result.counts)
        result.entropy -= count > 0 ? count / inside * std::log(count / inside) : 0;
    result.edgeDensity /= inside;
    return result;
}

MosaicBrief briefFor(int side, int classes, double entropy, std::optional<double> edgeDensity) {
    MosaicBrief brief;
    brief.site.columns = side;
    brief.site.rows = side;
    brief.entropy.classes = classes;
    brief.entropy.entropy = Target::exactly(entropy);
    if (edgeDensity)
        brief.entropy.edgeDensity = Target::exactly(*edgeDensity);
    return brief;
}

MadeMap filled(const MosaicBrief& brief) {
    return fillByEntropy(brief, plainSite(brief.site));
}

void expectMet(const MosaicBrief& brief, const Site& site) {
    const double entropy = brief.entropy.entropy->min;
    const double edgeDensity = brief.entropy.edgeDensity->min;
    SCOPED_TRACE(testing::Message() << site.frame.columns << " wide, S " << entropy << ", TED " << edgeDensity);
    const MadeMap mosaic = fillByEntropy(brief, site);
    const testing_files::TemporaryFolder folder;
    testing_files::writeText(folder / "classes.tif", classRasterBytes(mosaic.map, site.frame));
    const Measured result = measured(readClassRaster(folder / "classes.tif").map.cells);
    EXPECT_NEAR(result.entropy, entropy, 0.001);
    EXPECT_NEAR(result.edgeDensity, edgeDensity, 0.005 * edgeDensity);
    EXPECT_THAT(mosaic.notes, testing::IsEmpty());
}

void expectMet(const MosaicBrief& brief) {
    expectMet(brief, plainSite(brief.site));
}

TEST(Entropy, MeetsThePairsOfThePapersThirdFigureAtEverySize) {
    for (const int side : {48, 300, 2000}) {
        expectMet(briefFor(side, 9, 1.90026, 0.728733));
        expectMet(briefFor(side, 9, 2.19722, 1.03125));
        expectMet(briefFor(side, 9, 1.90026, 1.57552));
    }
}

TEST(Entropy, MeetsEveryEdgeFromSingleBlocksToAChessboard) {
    for (const int side : {48, 131})
        for (const double edgeDensity : {0.1, 0.15, 0.3, 0.6, 1.2, 1.7, 1.9, 1.95})
            expectMet(briefFor(side, 9, 1.9, edgeDensity));
    for (const double edgeDensity : {0.05, 0.1, 0.9, 1.4, 1.9})
        expectMet(briefFor(48, 2, std::log(2), edgeDensity));
    for (const double edgeDensity : {0.05, 0.2, 0.3, 0.4})
        expectMet(briefFor(48, 10, 0.349119, edgeDensity));
    expectMet(briefFor(100, 255, 5, 1));
}

TEST(Entropy, MeetsEveryEntropyOnASmallMapAndKeepsEveryClass) {
    for (const int classes : {3, 9, 40})
        for (double entropy = 0.2; entropy < std::log(classes); entropy += 0.13) {
            const Measured result = measured(filled(briefFor(48, classes, entropy, std::nullopt)).map.cells);
            EXPECT_NEAR(result.entropy, entropy, 0.001);
            EXPECT_EQ(std::ranges::count(result.counts, 0), 255 - classes);
        }
}

TEST(Entropy, SharesFallGeometricallyAndAUniformFillHasTheEdgeOfChance) {
    // Shares of 4/7, 2/7 and 1/7. Two cells differ with probability 1 - 21/49, on 2 * 210 * 209 sides.
    const Measured result =
        measured(filled(briefFor(210, 3, std::log(7) - 10 * std::log(2) / 7, std::nullopt)).map.cells);
    EXPECT_THAT(std::span(result.counts).first(3), ElementsAre(25'200, 12'600, 6300));
    EXPECT_NEAR(result.edgeDensity, 2 * 209.0 / 210 * 28 / 49, 0.01);
}

TEST(Entropy, CompactPatchesHaveAsMuchEdgeOneWayAsTheOther) {
    MosaicBrief brief = briefFor(200, 9, 1.9, 0.5);
    const auto shareOfUprightEdges = [&] {
        expectMet(brief);
        const Grid<std::int16_t> cells = filled(brief).map.cells;
        double upright = 0;
        for (std::size_t i = 0; i < cells.size(); ++i)
            upright += cells.cellAt(i).column > 0 && cells[i] != cells[i - 1] ? 1 : 0;
        return upright / (0.5 * 200 * 200);
    };
    EXPECT_LT(shareOfUprightEdges(), 0.1);
    brief.entropy.compact = true;
    EXPECT_NEAR(shareOfUprightEdges(), 0.5, 0.05);
}

TEST(Entropy, CountsOnlyTheCellsInsideTheMask) {
    const MosaicBrief brief = briefFor(80, 5, 1.3, 0.5);
    Site site = plainSite(brief.site);
    site.mask = Mask(80, 80);
    for (std::size_t i = 0; i < site.mask->size(); ++i)
        (*site.mask)[i] = std::hypot(site.mask->cellAt(i).column - 40, site.mask->cellAt(i).row - 40) < 35 ? 1 : 0;
    expectMet(brief, site);
    EXPECT_EQ(fillByEntropy(brief, site).map.cells(0, 0), noDataClass);
}

TEST(Entropy, ExplainsAPairThatNoMapCanHave) {
    EXPECT_THAT([] { filled(briefFor(48, 9, 2.3, 1)); }, ThrowsMessage<ImpossibleError>(HasSubstr("to 2.1972")));
    EXPECT_THAT([] { filled(briefFor(48, 9, 0.3, 1.5)); },
                ThrowsMessage<ImpossibleError>(HasSubstr("Lower TED or raise S")));
    EXPECT_THAT([] { filled(briefFor(48, 9, 2.1, 0.01)); },
                ThrowsMessage<ImpossibleError>(HasSubstr("even as single blocks")));
}

TEST(Entropy, SaysHowNearItCameWhereItHasNoProof) {
    const MadeMap mosaic = filled(briefFor(48, 9, 2.19722, 0.05));
    EXPECT_THAT(mosaic.notes, ElementsAre(HasSubstr("The least edge found")));
    // Three rows of three blocks have 4 * 48 edges.
    EXPECT_LT(measured(mosaic.map.cells).edgeDensity, 1.15 * 4 / 48);
}

TEST(Automaton, WithNoChanceOfChangeLaysEachClassInOneRunThatTurnsAtTheRowsEnd) {
    filling::RimmedGrid grid = filling::blankGrid({.frame = {.columns = 4, .rows = 3}});
    filling::fillByAutomaton(grid, filling::serpentinePath(grid), {6, 6}, 0, filling::ClassDraw::Even,
                             Random(1, "fill"));
    EXPECT_EQ(grid(4, 2), grid(1, 1));
    EXPECT_EQ(grid(1, 2), grid(4, 3));
    EXPECT_EQ(filling::countEdges(grid), 5);
}

TEST(Automaton, HilbertsCurveVisitsEveryCellOnceByStepsToANeighbour) {
    const filling::RimmedGrid square = filling::blankGrid({.frame = {.columns = 16, .rows = 16}});
    const filling::FillPath path = filling::hilbertPath(square);
    for (std::size_t i = 1; i < path.size(); ++i)
        EXPECT_THAT(std::abs(path[i] - path[i - 1]), testing::AnyOf(1, square.columns()));
    const filling::RimmedGrid strip = filling::blankGrid({.frame = {.columns = 37, .rows = 5}});
    EXPECT_THAT(filling::hilbertPath(strip), testing::UnorderedElementsAreArray(filling::serpentinePath(strip)));
}

} // namespace
} // namespace greensward
