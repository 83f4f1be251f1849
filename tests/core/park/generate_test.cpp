#include "core/base/parallel.h"
#include "core/brief/examples.h"
#include "tests/core/park/parks.h"
#include "tests/core/park_checks/park_checks.h"

#include <gmock/gmock.h>

namespace greensward {
namespace {

using namespace park_checks;
using testing::IsEmpty;

void expectSound(const Design& design) {
    EXPECT_THAT(missedTargets(design), IsEmpty());
    EXPECT_THAT(brokenPromises(design), IsEmpty());
    EXPECT_TRUE(design.score.met());
}

struct Case {
    const char* name;
    const char* keys;
};

class ParkBriefs : public testing::TestWithParam<Case> {};

TEST_P(ParkBriefs, MeetEveryTargetAndKeepEveryPromise) {
    for (std::uint64_t seed = 0; seed < 5; ++seed) {
        SCOPED_TRACE(seed);
        expectSound(generate({parkBrief(GetParam().keys, seed)}));
    }
}

INSTANTIATE_TEST_SUITE_P(
    Parks, ParkBriefs,
    testing::Values(Case{"TwoLakes", R"("terrain": {"water": {"count": 2, "share": [25, 35]}, "hill": {"count": 3}})"},
                    Case{"NoWaterAndNoHill", R"("terrain": {"water": {"count": 0}, "hill": {"count": 0}})"},
                    Case{"SixPonds", R"("terrain": {"water": {"count": 6, "patch_share": [1, 5]}})"},
                    Case{"MostlyWater", R"("terrain": {"water": {"share": 60}})"},
                    Case{"Islands", R"("terrain": {"water": {"count": 1, "islands": 3}})"},
                    Case{"Places",
                         R"("terrain": {"water": {"location": ["north-east"]}, "hill": {"location": ["south"]}})"},
                    Case{"RaggedOutline", R"("terrain": {"unused": {"count": 3, "share": 20}})"},
                    Case{"Smallest", R"("site": {"columns": 8, "rows": 8}, "terrain": {"water": {"count": 2}})"},
                    Case{"Strip", R"("site": {"columns": 40, "rows": 8, "cell_size": 7})"},
                    Case{"SparsePaths", R"("paths": {"entrances": 2, "spots": 3, "complexity": 0.1})"},
                    Case{"DensePaths", R"("paths": {"entrances": 8, "spots": 10, "complexity": 0.45})"},
                    Case{"Forest", R"("attributes": {"trees": {"count": 1, "share": 85}, "buildings": {"count": 0}})"},
                    Case{"Formal", R"("formality": 1, "terrain": {"water": {"count": 2}})"}),
    [](const auto& each) { return each.param.name; });

TEST(Park, EveryExampleIsSoundAndItsPrimaryPathsAreAccessible) {
    for (const Example& example : allExamples())
        if (std::holds_alternative<ParkBrief>(example.brief)) {
            SCOPED_TRACE(example.name);
            const Design design = generate({example.brief});
            expectSound(design);
            EXPECT_GE(accessiblePrimaryShare(design), 95);
        }
}

TEST(Park, BriefsMeasuredFromOtherParksAreMet) {
    for (std::uint64_t number = 0; number < 10; ++number) {
        SCOPED_TRACE(number);
        expectSound(generate({attainableBrief(number)}));
    }
}

TEST(Park, TheChecksNoticeASpoiltPlan) {
    Design design = generate({parkBrief(R"("terrain": {"water": {"count": 2}})")});
    ParkPlan plan = *design.plan;
    plan.zones.pop_back();
    std::erase_if(plan.paths, [&](const Path& path) {
        return path.line.front() == plan.entrances[0].position || path.line.back() == plan.entrances[0].position;
    });
    design.plan = std::make_shared<const ParkPlan>(plan);
    design.brief = parkBrief(R"("terrain": {"water": {"count": 3}})");
    EXPECT_THAT(missedTargets(design), testing::ElementsAre("water count"));
    EXPECT_THAT(brokenPromises(design), testing::IsSupersetOf({"the zones do not tile the site",
                                                               "an entrance or spot is off the primary network"}));
}

TEST(Park, TheGridShowsOnlyInAFormalPark) {
    for (std::uint64_t seed = 0; seed < 3; ++seed) {
        EXPECT_LT(axisAlignedShore(*generate({parkBrief("", seed)}).plan), 25);
        EXPECT_GT(axisAlignedShore(*generate({parkBrief(R"("formality": 1)", seed)}).plan), 50);
    }
}

TEST(Park, TheHighestHillStandsMaxHeightAboveTheDeepestBed) {
    const Design design = generate({parkBrief(R"("site": {"max_height": 31})")});
    const auto [low, high] = std::ranges::minmax(design.relief->ground.samples);
    EXPECT_NEAR(high - low, 31, 0.01);
    EXPECT_GE(design.relief->ground.samples.columns(), 1024);
}

TEST(Park, TheSmallestGridKeepsItsSharesWhereAPathSweepsWide) {
    for (const std::uint64_t seed : {33, 79, 109}) {
        SCOPED_TRACE(seed);
        expectSound(
            generate({parkBrief(R"("site": {"columns": 8, "rows": 8}, "terrain": {"water": {"count": 2}})", seed)}));
    }
}

TEST(Park, ASmallHillIsLowUnlessItsHeightIsStated) {
    const std::string knoll =
        R"("terrain": {"hill": {"count": 1, "share": [0.5, 1]}}, "site": {"columns": 10, "rows": 11)";
    for (std::uint64_t seed = 0; seed < 6; ++seed) {
        SCOPED_TRACE(seed);
        const Design design = generate({parkBrief(knoll + "}", seed)});
        EXPECT_LT(design.relief->high - design.relief->low, 10);
        EXPECT_GE(accessiblePrimaryShare(design), 95);
    }
    const Design stated = generate({parkBrief(knoll + R"(, "max_height": 12})")});
    EXPECT_NEAR(stated.relief->high - stated.relief->low, 12, 0.01);
}

TEST(Park, AFormalParksEntrancesAreInMirrorImage) {
    for (std::uint64_t seed = 8; seed < 14; ++seed) {
        const Design design = generate({parkBrief(R"("formality": 0.8, "paths": {"entrances": 3})", seed)});
        const std::vector<Corner>& entrances = design.grids->network.entrances;
        for (const Corner entrance : entrances)
            EXPECT_THAT(entrances, testing::Contains(Corner{20 - entrance.column, entrance.row})) << "seed " << seed;
    }
}

TEST(Park, ASmallGardenHasFewPlacesAndPathsWideEnoughToWalk) {
    const Design design = generate({parkBrief(R"("site": {"cell_size": 3})")});
    expectSound(design);
    EXPECT_EQ(design.plan->entrances.size(), 2U);
    EXPECT_EQ(design.plan->spots.size(), 2U);
    for (const Path& path : design.plan->paths)
        EXPECT_GE(path.width, path.kind == PathKind::Primary ? 1.5 : 0.85);
}

TEST(Park, CrowdedSpotsDoNotOverlap) {
    const Design design =
        generate({parkBrief(R"("site": {"columns": 8, "rows": 8}, "paths": {"entrances": 14, "spots": 14})")});
    const std::vector<Spot>& spots = design.plan->spots;
    for (std::size_t i = 0; i < spots.size(); ++i)
        for (std::size_t j = 0; j < i; ++j)
            EXPECT_GT(glm::distance(spots[i].position, spots[j].position), spots[i].radius + spots[j].radius);
}

TEST(Park, SaysWhenACountedBuildingHasNoRoom) {
    const std::string six = R"("attributes": {"buildings": {"count": 6}})";
    EXPECT_THAT(generate({parkBrief(six)}).score.notes, IsEmpty());
    EXPECT_THAT(generate({parkBrief(six + R"(, "site": {"cell_size": 1})")}).score.notes,
                testing::Contains(testing::HasSubstr("of the 6 areas for buildings")));
}

TEST(Park, IsTheSameOnOneThreadAndOnTwo) {
    const auto on = [](int threads) {
        const ThreadLimit limit(threads);
        return generate({parkBrief()});
    };
    const Design one = on(1);
    const Design two = on(2);
    EXPECT_TRUE(*one.plan == *two.plan && *one.relief == *two.relief && *one.models == *two.models);
}

TEST(Park, StopsWhenCancelled) {
    std::stop_source source;
    const Progress progress{source.get_token(), [&](std::string_view step, double) {
                                if (step == "Attributes")
                                    source.request_stop();
                            }};
    EXPECT_THROW(generate({.brief = parkBrief(), .progress = progress}), Cancelled);
}

TEST(Park, ATargetThatTheSearchCannotReachIsShownAsMissed) {
    const Design design = generate({parkBrief(R"("paths": {"entrances": 8, "spots": 12, "complexity": [0, 0.05]})")});
    EXPECT_FALSE(design.score.met());
    EXPECT_FALSE(std::ranges::find(design.score.targets, "paths.complexity", &ScoreLine::key)->met);
}

TEST(Park, TheWoodlandsSpeciesAreInTheScore) {
    const Design design = generate(
        {parkBrief(R"("planting": {"species": [{"name": "oak", "PLAND": 60}, {"name": "birch", "PLAND": 40}]})")});
    const auto line = std::ranges::find(design.score.targets, "planting.species.0.PLAND", &ScoreLine::key);
    ASSERT_NE(line, design.score.targets.end());
    EXPECT_NEAR(std::get<double>(line->achieved), 60, 0.5);
}

} // namespace
} // namespace greensward
