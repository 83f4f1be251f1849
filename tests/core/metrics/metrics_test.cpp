#include "core/base/random.h"
#include "core/metrics/metrics_csv.h"

#include <gmock/gmock.h>

namespace greensward {
namespace {

using testing::HasSubstr;
using testing::StartsWith;

/// Digits are classes, '.' is background and ' ' is NoData.
ClassMap drawn(const std::vector<std::string>& rows, Neighbours rule = Neighbours::Four) {
    ClassMap map{.cells = {static_cast<int>(rows[0].size()), static_cast<int>(rows.size())}, .neighbours = rule};
    for (int index = 0; index < 3; ++index)
        map.classes.push_back({std::string(1, static_cast<char>('a' + index)), {}, index * 10});
    for (std::size_t index = 0; index < map.cells.size(); ++index) {
        const Cell cell = map.cells.cellAt(index);
        const char mark = rows[cell.row][cell.column];
        map.cells[index] = mark == ' ' ? noDataClass : mark == '.' ? backgroundClass : std::int16_t(mark - '0');
    }
    return map;
}

Measurements measured(const ClassMap& map, Point cell = Point(100)) {
    return measure(map, {map.cells.columns(), map.cells.rows(), cell, Point(0), cell});
}

ClassMap randomMap(Random& random) {
    ClassMap map = drawn({"0"}, random.chance(0.5) ? Neighbours::Four : Neighbours::Eight);
    map.cells = {random.integer(1, 16), random.integer(1, 16)};
    const double sameness = random.uniform();
    for (std::int16_t& value : map.cells)
        value = random.chance(sameness) ? 0 : random.chance(0.1) ? noDataClass : std::int16_t(random.integer(-1, 2));
    map.cells(0, 0) = 1;
    return map;
}

std::vector<std::vector<Cell>> floodedPatches(const ClassMap& map) {
    std::vector<std::vector<Cell>> patches;
    Mask seen(map.cells.columns(), map.cells.rows());
    for (std::size_t index = 0; index < seen.size(); ++index) {
        if (seen[index] || map.cells[index] == noDataClass)
            continue;
        seen[index] = 1;
        std::vector<Cell>& cells = patches.emplace_back(1, seen.cellAt(index));
        for (std::size_t at = 0; at < cells.size(); ++at)
            for (const Cell step : stepsOf(map.neighbours))
                if (const Cell next = cells[at] + step;
                    map.cells.valueOr(next, noDataClass) == map.cells[index] && !std::exchange(seen[next], 1))
                    cells.push_back(next);
    }
    return patches;
}

TEST(Metrics, PatchesAgreeWithBruteForceOnRandomMapsWithOblongCells) {
    Random random(1, "metrics");
    const Point size(30, 20);
    for (int trial = 0; trial < 300; ++trial) {
        const ClassMap map = randomMap(random);
        const auto patches = floodedPatches(map);
        const Measurements found = measured(map, size);
        ASSERT_EQ(found.patches.size(), patches.size());
        const Patches labelled = findPatches(map.cells, map.neighbours, Background::Labelled);
        for (std::size_t index = 0; index < patches.size(); ++index) {
            const std::int16_t own = map.cells[patches[index][0]];
            double perimeter = 0;
            double coreCells = 0;
            double nearest = INFINITY;
            for (const Cell cell : patches[index]) {
                const double before = perimeter;
                for (const Cell step : sideSteps)
                    perimeter += map.cells.valueOr(cell + step, noDataClass) == own ? 0 : step.row ? size.x : size.y;
                coreCells += perimeter == before;
                for (std::size_t other = 0; other < patches.size(); ++other)
                    if (other != index && map.cells[patches[other][0]] == own)
                        for (const Cell far : patches[other])
                            nearest =
                                std::min(nearest, std::hypot((far - cell).column * size.x, (far - cell).row * size.y));
            }
            const auto& values = found.patches[index].values;
            EXPECT_NEAR(values[PatchMetric::Area], patches[index].size() * 0.06, 1e-9);
            EXPECT_NEAR(values[PatchMetric::Perim], perimeter, 1e-9);
            EXPECT_NEAR(values[PatchMetric::Core], coreCells * 0.06, 1e-9);
            EXPECT_NEAR(values[PatchMetric::Si], shapeIndex(labelled.list[index], size), 1e-9);
            if (std::isinf(nearest))
                EXPECT_TRUE(std::isnan(values[PatchMetric::Enn]));
            else
                EXPECT_NEAR(values[PatchMetric::Enn], nearest, 1e-9);
        }
        EXPECT_NEAR(found.landscape[Metric::Ted], totalEdgeDensity(map.cells), 1e-12);
        EXPECT_NEAR(found.landscape[Metric::Shdi], configurationEntropy(map.cells), 1e-12);
    }
}

TEST(Metrics, ASquareHasShapeOneAndLisIndexOfASquare) {
    const Measurements found = measured(drawn({"000", "000", "000"}));
    EXPECT_DOUBLE_EQ(found.classes[0].values[Metric::ShapeMean], 1);
    EXPECT_NEAR(found.classes[0].values[Metric::Msi], 1.1284, 1e-4);
    EXPECT_DOUBLE_EQ(found.classes[0].values[Metric::Tca], 1);
    EXPECT_DOUBLE_EQ(found.landscape[Metric::Te], 0);
    EXPECT_TRUE(std::isnan(found.landscape[Metric::Contag]));
}

TEST(Metrics, CornersJoinPatchesOnlyUnderTheEightNeighbourRule) {
    EXPECT_EQ(measured(drawn({"01", "10"})).landscape[Metric::Np], 4);
    EXPECT_EQ(measured(drawn({"01", "10"}, Neighbours::Eight)).landscape[Metric::Np], 2);
    EXPECT_DOUBLE_EQ(measured(drawn({"01", "10"})).classes[0].values[Metric::Clumpy], -1);
}

TEST(Metrics, NoDataRoundAMapChangesNothing) {
    const ClassMap bare = drawn({"0012", "0112", "0.20"});
    const ClassMap padded = drawn({"      ", " 0012 ", " 0112 ", " 0.20 ", "      "});
    for (const Level level : allOf<Level>())
        EXPECT_EQ(metricsCsv(measured(padded), level, "map"), metricsCsv(measured(bare), level, "map"));
}

TEST(Metrics, TheBackgroundIsInsideTheLandscapeAndComesLast) {
    const Measurements found = measured(drawn({"..1 ", "...."}));
    ASSERT_EQ(found.classes.size(), 2U);
    EXPECT_NEAR(found.classRow(1)->values[Metric::Pland], 100.0 / 7, 1e-9);
    EXPECT_DOUBLE_EQ(found.classRow(1)->values[Metric::Te], 200);
    EXPECT_EQ(found.classes[1].about.code, -1);
    EXPECT_EQ(found.classRow(0), nullptr);
}

TEST(Metrics, AMapOfTheGlobeInDegreesHasTheEarthsArea) {
    ClassMap map = drawn({"0"});
    map.cells = {360, 180};
    std::fill_n(map.cells.begin(), 360 * 60, 1);
    const Measurements found = measure(map, {360, 180, Point(111e3), Point(-180, -90), Point(1), "EPSG:4326", true});
    EXPECT_NEAR(found.landscape[Metric::Ta] / 100, 510.066e6, 0.03e6);
    // The cap north of 30° is a quarter of a sphere, and the parallel there is 34,735 km long.
    EXPECT_NEAR(found.classRow(1)->values[Metric::Pland], 25, 0.1);
    EXPECT_NEAR(found.landscape[Metric::Te], 34.735e6, 1e3);
}

TEST(Metrics, RefusesWhatCannotBeMeasured) {
    EXPECT_THROW(measured(drawn({"  "})), InputError);
    EXPECT_THROW(measure(drawn({"01"}), {2, 1, Point(1), Point(0, 4e6), Point(30), "EPSG:4326", true}), InputError);
}

TEST(MetricsCsv, NamesClassesByCodeAndMarksWhatIsUndefined) {
    const Measurements found = measured(drawn({"11", "1."}));
    const std::string table = metricsCsv(found, Level::Class, "a,b.tif");
    EXPECT_THAT(table, StartsWith("LID,CLASS,TYPE,CA,PLAND,NP,"));
    EXPECT_THAT(table, HasSubstr("\n\"a,b.tif\",10,b,3,75,1,25,75,200,50,1,3,0,1,"));
    EXPECT_THAT(table, HasSubstr(",N/A,"));
    EXPECT_THAT(metricsCsv(found, Level::Patch, "m"),
                HasSubstr("\nm,2,-1,background,1,400,400,1,1,0,0,N/A,1.128379\n"));
    EXPECT_EQ(metricText(0.000123456789), "0.0001234568");
    EXPECT_EQ(metricText(-1e-17), "0");
}

} // namespace
} // namespace greensward
