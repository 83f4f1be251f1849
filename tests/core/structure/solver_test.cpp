#include "core/base/random.h"
#include "core/structure/indices.h"
#include "core/structure/structure.h"

#include <algorithm>
#include <gmock/gmock.h>
#include <numeric>
#include <set>

namespace greensward {
namespace {

using enum ClassIndex;
using testing::ElementsAre;
using testing::HasSubstr;

ClassBrief classWith(std::initializer_list<std::pair<ClassIndex, Target>> targets, const std::string& name = "oak") {
    ClassBrief brief{.name = name};
    for (const auto& [index, target] : targets)
        brief.targets[index] = target;
    return brief;
}

PatchAreas solveOne(const ClassBrief& each, std::int64_t cells, std::uint64_t seed = 1) {
    MosaicBrief brief{.classes = {each}};
    brief.seed = seed;
    const Solutions solutions = solveStructure(brief, cells);
    EXPECT_EQ(solutions.verdict, Verdict::Solved) << solutions.message;
    return solutions.structures.empty() ? PatchAreas{} : solutions.structures[0][0];
}

Target is(double value) {
    return Target::exactly(value);
}

Target in(double low, double high) {
    return Target::between(low, high);
}

TEST(Indices, FollowJaegersDefinitions) {
    const PatchAreas areas{10, 20, 50};
    const std::vector<std::pair<ClassIndex, double>> expected{
        {Pland, 40},  {Np, 3},    {AreaMean, 80.0 / 3}, {Ca, 80},         {Pd, 0.015},   {Spi, 10},    {Lpi, 50},
        {Npro, 3000}, {Mesh, 15}, {Spli, 40.0 / 3},     {Sden, 1.0 / 15}, {Cohe, 0.075}, {Divi, 0.925}};
    for (const auto& [index, value] : expected) {
        EXPECT_DOUBLE_EQ(indexValue(index, areas, 200), value) << nameOf(index);
        EXPECT_TRUE(meetsIndex(index, in(value, value), areas, 200)) << nameOf(index);
        EXPECT_FALSE(meetsIndex(index, is(value * 1.4), areas, 200)) << nameOf(index);
    }
}

TEST(Solver, TakesASingleNumberAsTheNearestValueThatWholeCellsAllow) {
    EXPECT_THAT(solveOne(classWith({{Pland, is(33.36)}, {Np, is(1)}}), 1000), ElementsAre(334));
    // One patch of 316 cells has a MESH of 9.9856, one of 317 has 10.0489.
    EXPECT_THAT(solveOne(classWith({{Mesh, is(10)}, {Np, is(1)}}), 10'000), ElementsAre(316));
    // Two patches of 100 cells in all have 5000, 5002, 5008, 5018 or 5032 and so on.
    EXPECT_THAT(solveOne(classWith({{Npro, is(5015)}, {Np, is(2)}, {Ca, is(100)}}), 1000), ElementsAre(47, 53));
    EXPECT_EQ(indexValue(Ca, solveOne(classWith({{AreaMean, is(10.3)}, {Np, is(7)}}), 1000), 1000), 72);
}

TEST(Solver, RoundsSharesSoThatTheyStillFitTogether) {
    const MosaicBrief halves{.classes = {classWith({{Pland, is(50)}}), classWith({{Pland, is(50)}})}};
    const Solutions solutions = solveStructure(halves, 99);
    ASSERT_EQ(solutions.verdict, Verdict::Solved);
    EXPECT_EQ(indexValue(Ca, solutions.structures[0][0], 99) + indexValue(Ca, solutions.structures[0][1], 99), 99);
}

TEST(Solver, NamesOnlyTheTargetsThatClashAndSaysHowNearTheyCanCome) {
    const MosaicBrief brief{.classes = {classWith({{Pland, is(60)}, {Np, is(3)}}), classWith({{Np, is(2)}}, "ash"),
                                        classWith({{Pland, in(50, 55)}, {Mesh, in(1, 900)}}, "birch")}};
    const Solutions solutions = solveStructure(brief, 10'000);
    EXPECT_EQ(solutions.verdict, Verdict::Impossible);
    EXPECT_THAT(solutions.clashingKeys, ElementsAre("classes.0.PLAND", "classes.2.PLAND"));
    EXPECT_THAT(solutions.message, HasSubstr("oak covers 60% (classes.0.PLAND); birch covers 50 to 55%"));
    EXPECT_THAT(solutions.message, HasSubstr("PLAND for birch can come as near as 39.99."));
}

TEST(Solver, ProvesAClashOnTheLargestMap) {
    const MosaicBrief brief{.classes = {classWith({{Pland, is(50)}, {Np, in(1, 4)}, {Cohe, Target::atMost(0.06)}})}};
    EXPECT_THAT(solveStructure(brief, 100'000'000).clashingKeys,
                ElementsAre("classes.0.PLAND", "classes.0.NP", "classes.0.COHE"));
}

TEST(Solver, ProvesThatPatchesOfFixedSizesStrideOverTheBackgroundsRange) {
    const MosaicBrief brief{
        .classes = {classWith({{Area, is(100)}}), classWith({{Area, is(200)}}), classWith({{Area, is(300)}})},
        .nonFocalPland = in(50.01, 50.02)};
    EXPECT_EQ(solveStructure(brief, 250'000, {.work = 1'000'000}).verdict, Verdict::Impossible);
}

TEST(Solver, SaysOutOfTimeRatherThanImpossibleWhenItsWorkRunsOut) {
    const MosaicBrief brief{.classes = {classWith({{Pland, is(40)}, {Np, is(6)}, {Mesh, in(9000, 9000)}})}};
    const Solutions hurried = solveStructure(brief, 250'000, {.work = 5});
    EXPECT_EQ(hurried.verdict, Verdict::OutOfTime);
    EXPECT_THAT(hurried.message, HasSubstr("ran out of time"));
    EXPECT_EQ(solveStructure(brief, 250'000).verdict, Verdict::Solved);
}

TEST(Solver, RecoversLargeStructuresFromTheirExactIndices) {
    Random random(3, "cases");
    for (int i = 0; i < 120; ++i) {
        const std::int64_t cells = i % 2 == 0 ? 250'000 : 4'000'000;
        PatchAreas model(random.integer(1, i % 3 == 0 ? 6 : 200));
        for (std::int64_t& area : model)
            area = 1 + static_cast<std::int64_t>(std::pow(random.uniform(), 3) * cells / model.size());
        ClassBrief each;
        for (const ClassIndex index : {Npro, Np, Ca, Spi, Lpi})
            if (index == Npro || random.chance(0.6))
                each.targets[index] = in(indexValue(index, model, cells), indexValue(index, model, cells));
        SCOPED_TRACE(i);
        const PatchAreas areas = solveOne(each, cells, i);
        for (const ClassIndex index : {Npro, Np, Ca, Spi, Lpi})
            EXPECT_TRUE(!each.targets[index] || indexValue(index, areas, cells) == each.targets[index]->min);
    }
}

TEST(Solver, SpreadsAreasLikeRealPatchesInsteadOfPilingThemOnTheBounds) {
    const ClassBrief shrubs = classWith({{Pland, is(20)}, {Np, is(40)}, {Area, in(500, 3000)}});
    const PatchAreas areas = solveOne(shrubs, 250'000);
    EXPECT_LE(std::ranges::count(areas, 500) + std::ranges::count(areas, 3000), 1);
    EXPECT_GE(std::set(areas.begin(), areas.end()).size(), 36U);
    EXPECT_GT(std::ranges::count_if(areas, [](std::int64_t area) { return area < 1250; }), 20);
    EXPECT_NE(areas, solveOne(shrubs, 250'000, 2));
    EXPECT_EQ(areas, solveOne(shrubs, 250'000));
}

TEST(Solver, KeepsAnOpenTotalModerate) {
    for (std::uint64_t seed = 1; seed <= 20; ++seed)
        EXPECT_LE(indexValue(Pland, solveOne(classWith({{Mesh, is(60'000)}}), 250'000, seed), 250'000), 61);
}

TEST(Solver, CutsATotalIntoSquaresThatAllDiffer) {
    ClassBrief each = classWith({{Pland, is(40)}, {Np, is(30)}});
    each.isSquare = true;
    each.allDifferent = true;
    const PatchAreas areas = solveOne(each, 250'000);
    EXPECT_EQ(std::set(areas.begin(), areas.end()).size(), 30U);
    EXPECT_EQ(std::accumulate(areas.begin(), areas.end(), std::int64_t{0}), 100'000);
    for (const std::int64_t area : areas)
        EXPECT_EQ(std::pow(std::round(std::sqrt(area)), 2), area);
}

TEST(Solver, HoldsListedAreasToTheOtherTargets) {
    ClassBrief each = classWith({{Lpi, Target::atMost(8)}});
    each.areas = {8, 3, 5};
    EXPECT_THAT(solveOne(each, 100), ElementsAre(3, 5, 8));
    each.areas = {9, 3};
    EXPECT_THAT(solveStructure({.classes = {each}}, 100).clashingKeys, ElementsAre("classes.0.areas", "classes.0.LPI"));
}

TEST(Solver, StopsWhenCancelled) {
    std::stop_source source;
    source.request_stop();
    EXPECT_THROW(solveStructure({.classes = {classWith({})}}, 100, {.count = 5}, {source.get_token()}), Cancelled);
}

TEST(StructureJson, IsOneLineInFlsgensFormat) {
    const MosaicBrief brief{.classes = {classWith({}, "a \"b\"")}};
    const std::string line = structureJson({{10, 20, 50}}, brief, {.frame = {.columns = 20, .rows = 10}});
    EXPECT_THAT(line, testing::StartsWith(
                          R"({"nbRows":10,"nbCols":20,"classes":[{"name":"a \"b\"","AREA":[10,20,50],"NP":3,)"));
    EXPECT_THAT(line, HasSubstr(R"("MESH":15.0)"));
    EXPECT_EQ(line.find('\n'), std::string::npos);
}

} // namespace
} // namespace greensward
