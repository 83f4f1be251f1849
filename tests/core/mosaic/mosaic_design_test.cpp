#include "core/base/parallel.h"
#include "core/base/random.h"
#include "core/brief/examples.h"
#include "core/brief/parameters.h"
#include "tests/core/mosaic/mosaic_checks.h"

#include <gmock/gmock.h>

namespace greensward {
namespace {

using namespace mosaic_checks;

DesignPtr made(const Brief& brief, DesignPtr previous = nullptr) {
    return std::make_shared<const Design>(generateMosaic({.brief = brief, .previous = std::move(previous)}));
}

Brief with(Brief brief, std::string_view key, const Value& value) {
    setValue(brief, key, value);
    return brief;
}

const ScoreLine& lineOf(const Score& score, std::string_view key) {
    return score.targets.at(std::ranges::find(score.targets, key, &ScoreLine::key) - score.targets.begin());
}

TEST(MosaicDesign, PatchesStayPutWhenATargetChanges) {
    const Brief brief = briefOf(table2);
    const DesignPtr first = made(brief);
    EXPECT_LT(keptShare(first->classes->cells, mapOf(briefOf(table2, 2))), 0.45);
    for (const auto& [key, value] :
         {std::pair{"classes.2.MSI", 2.3}, {"classes.0.NP", 9.0}, {"classes.1.PLAND", 26.0}}) {
        const DesignPtr dragged = made(with(brief, key, value), first);
        EXPECT_TRUE(dragged->score.met()) << key;
        EXPECT_GT(keptShare(first->classes->cells, dragged->classes->cells), 0.8) << key;
        EXPECT_GT(keptShare(first->classes->cells, made(with(brief, key, value))->classes->cells), 0.55) << key;
    }
}

TEST(MosaicDesign, ALongDragThereAndBackLeavesNoFringe) {
    DesignPtr design = made(briefOf({{20, 5, 1.4}}));
    for (int step = 1; step <= 80; ++step) {
        const std::vector<Wanted> wanted{{20, 5, 3.4 - 0.05 * std::abs(step - 40)}};
        const DesignPtr next = made(briefOf(wanted), design);
        ASSERT_EQ(missesOf(next->classes->cells, wanted), "") << step;
        EXPECT_LE(tipShareOf(next->classes->cells), 2) << step;
        EXPECT_GT(keptShare(design->classes->cells, next->classes->cells), 0.7) << step;
        design = next;
    }
}

TEST(MosaicDesign, RemovingAClassLeavesTheOthersWhereTheyWere) {
    MosaicBrief brief = briefOf({{20, 4, 1.5}, {20, 5, 2}});
    const DesignPtr both = made(brief);
    brief.classes.erase(brief.classes.begin());
    Grid<std::int16_t> expected = both->classes->cells;
    for (std::int16_t& value : expected)
        value = value == 1 ? 0 : -1;
    EXPECT_GT(keptShare(expected, made(brief, both)->classes->cells), 0.95);
}

TEST(MosaicDesign, AnEditRemakesOnlyWhatDependsOnIt) {
    const Brief brief = with(briefOf({{40, 3, 1.6}}, 1, 40, 30), "forest.trees_per_hectare", 20.0);
    const DesignPtr first = made(brief);
    EXPECT_NEAR(first->models->size(), 0.4 * 75 * 20, 40);
    EXPECT_EQ(made(with(brief, "title", std::string("Heath")), first)->models, first->models);

    const DesignPtr denser = made(with(brief, "forest.trees_per_hectare", 40.0), first);
    EXPECT_EQ(denser->classes, first->classes);
    EXPECT_EQ(denser->relief, first->relief);
    EXPECT_GT(denser->models->size(), 1.8 * first->models->size());

    const DesignPtr painted = made(with(brief, "classes.0.colour", std::string("#102030")), first);
    EXPECT_EQ(painted->classes->cells, first->classes->cells);
    EXPECT_EQ(painted->classes->classes[0].colour, rgb(0x102030));
    EXPECT_EQ(made(with(brief, "forest", false), first)->relief, nullptr);
    EXPECT_EQ(*made(with(brief, "seed", 2.0), first)->classes, *made(with(brief, "seed", 2.0))->classes);
}

TEST(MosaicDesign, IsTheSameOnOneThread) {
    const Brief brief = with(briefOf(figure10), "forest.trees_per_hectare", 5.0);
    const DesignPtr many = made(brief);
    const ThreadLimit one(1);
    EXPECT_EQ(*made(brief)->models, *many->models);
}

TEST(MosaicDesign, PatchesSeekTheGroundThatTheirSpeciesPrefers) {
    // A ridge 100 m high that runs from west to east through the middle.
    MosaicBrief brief = briefOf({{15, 4, 1.6}, {15, 4, 1.6}, {15, 4, 1.6}});
    Site site = plainSite(brief.site);
    HeightField& dem = site.dem.emplace(HeightField{{100, 100}, site.frame.extent()});
    for (std::size_t index = 0; index < dem.samples.size(); ++index)
        dem.samples[index] = 100 - 2 * std::abs(dem.samples.cellAt(index).row - 49.5F);
    brief.classes[0].prefers.elevation = Target::atLeast(75);
    brief.classes[1].prefers.aspect = Place::South;
    brief.classes[2].prefers = {.elevation = Target::atMost(50), .aspect = Place::North};

    const Design design = generateMosaic({.brief = brief, .site = std::make_shared<const Site>(site)});
    EXPECT_TRUE(design.score.met());
    const auto& map = design.classes->cells;
    const auto shareInRows = [&](int classIndex, int first, int end) {
        return std::count(map.begin() + 100 * first, map.begin() + 100 * end, classIndex) / 1500.0;
    };
    EXPECT_GT(shareInRows(0, 37, 63), 0.85);
    EXPECT_GT(shareInRows(1, 50, 100), 0.95);
    EXPECT_GT(shareInRows(2, 0, 25), 0.85);
}

TEST(MosaicDesign, RangesAndSilenceAreMet) {
    Brief brief = briefOf({{}, {}, {0, 3}}, 1, 80, 60);
    setValue(brief, "classes.0.PLAND", Target::between(50, 90));
    setValue(brief, "classes.0.MSI", Target::atLeast(2.4));
    setValue(brief, "classes.1.PLAND", Target::atLeast(25));
    setValue(brief, "classes.1.NP", Target::between(9, 12));
    const DesignPtr design = made(brief);
    const auto& map = design->classes->cells;
    EXPECT_TRUE(design->score.met());
    EXPECT_GE(std::ranges::count(map, 0), 2400);
    EXPECT_GE(msiOf(patchesOf(map, 0)), 2.4);
    EXPECT_EQ(patchesOf(map, 1).size(), 9U);
    EXPECT_EQ(patchesOf(map, 2).size(), 3U);
    EXPECT_EQ(made(MosaicBrief{})->classes->classes.size(), 4U);
}

TEST(MosaicDesign, AnySmallBriefEndsInAMapOrARefusal) {
    Random random(1, "odd briefs");
    int maps = 0;
    for (int trial = 0; trial < 150; ++trial) {
        std::vector<Wanted> classes(random.integer(1, 3));
        for (Wanted& each : classes)
            each = {random.chance(0.8) ? 100.0 / classes.size() * std::min(1.0, random.uniform(0, 1.3)) : 0,
                    static_cast<double>(random.integer(0, 4)), random.chance(0.4) ? random.uniform(1.1, 2) : 0};
        MosaicBrief brief = briefOf(classes, trial, random.integer(1, 14), random.integer(1, 14));
        brief.refine = random.chance(0.8);
        Site site = plainSite(brief.site);
        if (random.chance(0.4)) {
            for (std::uint8_t& flag : site.mask.emplace(site.frame.columns, site.frame.rows))
                flag = random.chance(0.7);
            (*site.mask)(0, 0) = 1;
        }
        try {
            const Design design = generateMosaic({.brief = brief, .site = std::make_shared<const Site>(site)});
            EXPECT_EQ(design.score.met(), design.score.notes.empty()) << trial;
            ++maps;
        } catch (const ImpossibleError& error) {
            EXPECT_FALSE(error.keys().empty());
        }
    }
    EXPECT_GT(maps, 75);
}

TEST(MosaicDesign, StopsWhenAskedAndRefusesTooManyTreesBeforeTheMap) {
    std::stop_source source;
    const Progress progress{source.get_token(), [&](std::string_view step, double) {
                                step == "Refining borders" && source.request_stop();
                            }};
    const Request request{.brief = briefOf(table2), .progress = progress};
    EXPECT_THROW(generateMosaic(request), Cancelled);
    const Request huge{.brief = with(briefOf({}, 1, 9000, 9000), "forest", true), .progress = progress};
    EXPECT_THROW(generateMosaic(huge), InputError);
}

TEST(MosaicScore, IsMeasuredFromTheMapAndShowsEachMiss) {
    // A 2 × 2 square and a row of three, with two cells between them.
    ClassMap map{{8, 5, backgroundClass}, {{"wood"}}};
    for (const Cell cell : {Cell{0, 0}, {1, 0}, {0, 1}, {1, 1}, {4, 0}, {5, 0}, {6, 0}})
        map.cells[cell] = 0;
    Brief brief = briefOf({{17.5, 3, 1.22}}, 1, 8, 5);
    for (const auto& [key, value] :
         std::vector<std::pair<const char*, Value>>{{"classes.0.AREA", Target::between(3, 4)},
                                                    {"classes.0.NPRO", 25.0},
                                                    {"classes.0.IS_SQUARE", true},
                                                    {"classes.0.ALL_DIFFERENT", true},
                                                    {"classes.0.areas", std::vector{4.0, 3.0}},
                                                    {"NON_FOCAL_PLAND", 80.0},
                                                    {"growth.gap", 3.0}})
        setValue(brief, key, value);
    const Score score = scoreMosaic(std::get<MosaicBrief>(brief), map, {8, 5});
    for (const char* key : {"classes.0.PLAND", "classes.0.MSI", "classes.0.AREA", "classes.0.NPRO",
                            "classes.0.ALL_DIFFERENT", "classes.0.areas"})
        EXPECT_TRUE(lineOf(score, key).met) << key;
    for (const char* key : {"classes.0.NP", "classes.0.IS_SQUARE", "NON_FOCAL_PLAND", "growth.gap"})
        EXPECT_FALSE(lineOf(score, key).met) << key;
    EXPECT_EQ(lineOf(score, "growth.gap").achieved, Value(2.0));
    EXPECT_EQ(lineOf(score, "NON_FOCAL_PLAND").achieved, Value(82.5));
}

TEST(MosaicDesign, EveryMosaicExampleMeetsItsTargets) {
    for (const Example& example : allExamples())
        if (kindOf(example.brief) == Kind::Mosaic) {
            const Score score = made(with(example.brief, "forest", false))->score;
            EXPECT_TRUE(!score.targets.empty() && score.met()) << example.name;
        }
}

TEST(MosaicDesign, AnOpenedRasterCanBePlantedAsItIs) {
    ClassMap map{{30, 20, 0}, {{"oak", rgb(0x117733), 41}, {"pine", rgb(0xDDCC77), 42}}, Neighbours::Eight};
    std::fill_n(map.cells.begin(), 200, 1);
    map.cells(0, 19) = noDataClass;
    const auto opened =
        std::make_shared<const Design>(designOfRaster(map, {30, 20, Point(10), Point(0), Point(10)}, "stands.tif"));
    EXPECT_TRUE(opened->score.targets.empty());
    const Design planted =
        generateMosaic({.brief = with(opened->brief, "forest", true), .site = opened->site, .previous = opened});
    EXPECT_EQ(*planted.classes, map);
    EXPECT_NEAR(planted.models->size(), 6 * 200, 30);
}

} // namespace
} // namespace greensward
