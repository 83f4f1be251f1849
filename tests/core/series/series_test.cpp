#include "core/base/parallel.h"
#include "core/brief/brief_json.h"
#include "core/brief/examples.h"
#include "core/brief/text.h"
#include "core/io/class_raster.h"
#include "core/metrics/patches.h"
#include "core/series/series.h"
#include "tests/support/files.h"

#include <algorithm>
#include <gmock/gmock.h>
#include <map>
#include <thread>

namespace greensward {
namespace {

namespace fs = std::filesystem;
using namespace testing_files;
using testing::ElementsAre;
using testing::HasSubstr;
using testing::ThrowsMessage;

Series smallSeries() {
    return {readBrief(R"({"kind": "mosaic", "seed": 5, "site": {"columns": 40, "rows": 30},
                          "classes": [{"name": "wood", "PLAND": 30, "NP": 3, "AREA": [20, 400]}]})"),
            {parseVariation("classes.0.NP=2:4:1"), parseVariation("growth.dependency=0,0.9")},
            2};
}

std::map<std::string, std::string> filesIn(const fs::path& folder) {
    std::map<std::string, std::string> files;
    for (const fs::directory_entry& entry : fs::recursive_directory_iterator(folder))
        if (entry.is_regular_file())
            files[fs::relative(entry.path(), folder)] = readText(entry.path());
    return files;
}

const std::map<std::string, std::string>& filesOfASingleRun() {
    static const auto files = [] {
        const TemporaryFolder folder;
        const ThreadLimit oneThread(1);
        runSeries(smallSeries(), folder.path());
        return filesIn(folder.path());
    }();
    return files;
}

std::vector<int> sortedAreas(const fs::path& raster) {
    const ClassMap map = readClassRaster(raster).map;
    std::vector<int> areas;
    for (const Patch& patch : findPatches(map.cells, map.neighbours).list)
        areas.push_back(patch.cells);
    std::ranges::sort(areas);
    return areas;
}

double metricOf(const Series& series, const SeriesRow& row, std::string_view name) {
    const std::vector<MetricColumn> columns = metricColumns(series.brief);
    return row.metrics.at(std::ranges::find(columns, name, &MetricColumn::name) - columns.begin());
}

TEST(Variation, IncludesBothEndsAndGathersNoRoundingError) {
    EXPECT_THAT(parseVariation("a=0:0.3:0.1").values, ElementsAre("0", "0.1", "0.2", "0.3"));
    EXPECT_THAT(parseVariation("a=0.3:-0.1:0.1").values, ElementsAre("0.3", "0.2", "0.1", "0", "-0.1"));
    EXPECT_THAT(parseVariation("a=1:6:2").values, ElementsAre("1", "3", "5"));
    EXPECT_EQ(parseVariation("a=0:1:0.01").values.size(), 101U);
    EXPECT_EQ(parseVariation("a=1000:60000:250").values.size(), 237U);
    EXPECT_THAT(parseVariation(R"(a=[1,2], "x,y",true)").values, ElementsAre("[1,2]", R"("x,y")", "true"));
}

TEST(Variation, RefusesWhatIsNotARangeOrAList) {
    for (const char* text :
         {"a", "=1:2:1", "a=", "a=1:2", "a=1:2:0", "a=1:2:-1", "a=1:x:1", "a=0:1e300:1e-300", "a=1,,2"})
        EXPECT_THROW(parseVariation(text), InputError) << text;
    for (const char* text : {"0/2", "3/2", "1", "1/2/3", "1.5/2", "a/b", "1/1e30"})
        EXPECT_THROW(parseShard(text), InputError) << text;
}

TEST(Series, WritesARasterAndARowForEachCombinationAndSeed) {
    const TemporaryFolder folder;
    const SeriesResult result = runSeries(smallSeries(), folder.path());
    ASSERT_EQ(result.count(Outcome::Met), 12U);
    for (const SeriesRow& row : result.rows)
        EXPECT_EQ(sortedAreas(folder / row.file).size(), 2 + row.index / 4);
    const std::string table = readText(folder / "series.csv");
    EXPECT_THAT(table, testing::StartsWith("file,seed,classes.0.NP,growth.dependency,met,TA,"));
    EXPECT_THAT(table, HasSubstr("\nmosaic-0008.tif,6,3,0.9,true,75,"));
    EXPECT_TRUE(filesIn(folder.path()) == filesOfASingleRun());
}

TEST(Series, ShardsThatRunAtOnceLeaveTheFilesOfASingleRun) {
    const TemporaryFolder folder;
    {
        std::vector<std::jthread> shards;
        for (int index = 1; index <= 5; ++index)
            shards.emplace_back([&, index] {
                Series series = smallSeries();
                series.shard = {index, 5};
                EXPECT_EQ(runSeries(series, folder.path()).rows.size(), index <= 2 ? 3U : 2U);
            });
    }
    EXPECT_TRUE(filesIn(folder.path()) == filesOfASingleRun());
}

TEST(Series, GoesOnWhereItWasCancelled) {
    const TemporaryFolder folder;
    std::stop_source source;
    const ThreadLimit oneThread(1);
    const auto stopAtFifth = [&](const SeriesRow& row) { return row.index == 4 && source.request_stop(); };
    EXPECT_THROW(runSeries(smallSeries(), folder.path(), {source.get_token()}, stopAtFifth), Cancelled);
    EXPECT_EQ(std::ranges::count(readText(folder / "series.csv"), '\n'), 6);
    EXPECT_EQ(runSeries(smallSeries(), folder.path()).resumed, 5U);
    EXPECT_TRUE(filesIn(folder.path()) == filesOfASingleRun());
}

TEST(Series, AfterACrashRemakesOnlyWhatIsMissingTornOrDamaged) {
    const TemporaryFolder folder;
    const ThreadLimit oneThread(1);
    const auto crashAtSeventh = [](const SeriesRow& row) {
        if (row.index == 6)
            throw SystemError("power cut");
    };
    EXPECT_THROW(runSeries(smallSeries(), folder.path(), {}, crashAtSeventh), SystemError);
    const fs::path journal = folder / ".series-journal-1-of-1";
    fs::resize_file(journal, fs::file_size(journal) - 1);
    fs::remove(folder / "mosaic-0002.tif");
    fs::resize_file(folder / "mosaic-0003.tif", 100);
    EXPECT_EQ(runSeries(smallSeries(), folder.path()).resumed, 4U);
    EXPECT_TRUE(filesIn(folder.path()) == filesOfASingleRun());
}

TEST(Series, LeavesAnotherSeriesAndOtherPeoplesFilesAlone) {
    const TemporaryFolder folder;
    runSeries(smallSeries(), folder / "first");
    Series other = smallSeries();
    other.repeats = 3;
    EXPECT_THAT([&] { runSeries(other, folder / "first"); },
                ThrowsMessage<InputError>(HasSubstr("holds another series")));
    EXPECT_TRUE(filesIn(folder / "first") == filesOfASingleRun());

    fs::create_directory(folder / "second");
    writeText(folder / "second/mosaic-0009.tif", "field notes");
    EXPECT_THROW(runSeries(other, folder / "second"), InputError);
    EXPECT_EQ(filesIn(folder / "second").size(), 1U);
}

TEST(Series, RefusesAWrongKeyOrValueOrSizeBeforeWritingAnything) {
    const TemporaryFolder folder;
    for (const char* text :
         {"growth.dependancy=0:1:0.5", "growth.roughness=0.5,7,1", "classes.0.NP=5,6", "site.rows=1:900000:1"}) {
        Series series = smallSeries();
        series.variations.push_back(parseVariation(text));
        EXPECT_THROW(runSeries(series, folder / "out"), InputError) << text;
    }
    EXPECT_FALSE(fs::exists(folder / "out"));
}

TEST(Series, ListsImpossibleLandscapesWithTheirReasonAndMakesTheRest) {
    const TemporaryFolder folder;
    const Series series{smallSeries().brief, {parseVariation("classes.0.NP=30,3")}};
    for (const std::size_t resumed : {0, 2}) {
        const SeriesResult result = runSeries(series, folder.path());
        EXPECT_EQ(result.resumed, resumed);
        EXPECT_EQ(result.rows[0].outcome, Outcome::Impossible);
        EXPECT_THAT(result.rows[0].note, HasSubstr("30"));
        EXPECT_EQ(result.rows[1].outcome, Outcome::Met);
    }
    EXPECT_THAT(readText(folder / "series.csv"), HasSubstr("\n,5,30,false,N/A,"));
}

TEST(Series, GivesEachParkAFolder) {
    const TemporaryFolder folder;
    const Series series{readBrief(R"({"kind": "park", "site": {"columns": 12, "rows": 10}})"),
                        {parseVariation("terrain.water.count=1:2:1")}};
    const SeriesResult result = runSeries(series, folder.path());
    EXPECT_TRUE(fs::exists(folder / "park-0002/design.greensward"));
    EXPECT_EQ(metricOf(series, result.rows[1], "NP.water"), 2);
    EXPECT_EQ(runSeries(series, folder.path()).resumed, 2U);
}

TEST(UseCases, DependencyChangesTheEdgeOfOneFixedStructure) {
    const TemporaryFolder folder;
    const Series series{exampleBrief("savanna"), {parseVariation("growth.dependency=0:1:0.1")}};
    const SeriesResult result = runSeries(series, folder.path());
    EXPECT_EQ(result.count(Outcome::Met), 11U);
    const std::vector<int> first = sortedAreas(folder / result.rows[0].file);
    EXPECT_EQ(first.size(), 90U);
    for (const SeriesRow& row : result.rows)
        EXPECT_EQ(sortedAreas(folder / row.file), first);
    EXPECT_GT(metricOf(series, result.rows[10], "ED"), 1.2 * metricOf(series, result.rows[0], "ED"));
}

TEST(UseCases, MeshRunsFromAThousandToSixtyThousand) {
    const TemporaryFolder folder;
    const Series series{exampleBrief("rainforest-mesh"), {parseVariation("classes.0.MESH=1000:60000:14750")}, 3};
    for (const SeriesRow& row : runSeries(series, folder.path()).rows) {
        double squares = 0;
        for (const double area : sortedAreas(folder / row.file))
            squares += area * area;
        EXPECT_NEAR(squares / 250'000, *parsedNumber(row.values[0]), 0.01);
    }
}

} // namespace
} // namespace greensward
