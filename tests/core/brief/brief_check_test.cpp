#include "core/base/error.h"
#include "core/brief/brief_check.h"
#include "core/brief/brief_json.h"

#include <gmock/gmock.h>

namespace greensward {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;
using Assignments = std::vector<std::string>;

Brief with(Brief brief, const Assignments& assignments) {
    for (const std::string& each : assignments)
        applyAssignment(brief, each);
    return brief;
}

std::string verdictOn(const Brief& brief) {
    try {
        checkBrief(brief);
    } catch (const ImpossibleError& error) {
        return std::string("impossible: ") + error.what();
    } catch (const InputError& error) {
        return std::string("bad: ") + error.what();
    }
    return "sound";
}

TEST(Clashes, NameTheSharesThatAddUpToTooMuch) {
    EXPECT_THAT(
        clashesOf(with(ParkBrief{}, {"terrain.water.share=60", "terrain.hill.share=50"})),
        ElementsAre(Clash{"Water 60% and hills 50% add up to 110%", {"terrain.water.share", "terrain.hill.share"}}));
}

TEST(Clashes, AreFoundInParks) {
    const std::vector<std::pair<Assignments, std::string>> cases{
        {{"terrain.water={count: 0, share: 20}"}, "A count of 0 forbids water"},
        {{"terrain.water={count: 3, share: [0, 30], patch_share: [20, null]}"},
         "3 lakes of at least 20% each cannot make up 0–30%"},
        {{"terrain.hill={count: 2, share: 50, patch_share: [null, 10]}"},
         "2 hills of at most 10% each cannot make up 50%"},
        {{"terrain.water={share: [25, 28], patch_share: [10, 11]}"}, "Lakes of 10–11% each"},
        {{"terrain.water={count: 10, share: [0, 2]}"}, "10 lakes of at least one cell each"},
        {{"terrain.water.count=151"}, "do not fit on a grid of 20 × 15"},
        {{"terrain.water={count: 0, islands: 1}"}, "An island needs a lake"},
        {{"terrain.water.share=60", "attributes.trees.share=50"}, "neither trees nor buildings stand in water"},
        {{"attributes.grass.share=60", "attributes.trees.share=50"}, "Trees 50% and grass 60% add up to 110%"},
        {{"terrain={water: {share: 10}, hill: {count: 0}, paved: {count: 0}, land: {share: 50}}"},
         "must fill the site"},
        {{"planting.species=[{name: oak, PLAND: 70}, {name: birch, PLAND: 50}]"}, "120% of the woodland"},
        {{"planting.species=[{name: oak, PLAND: 70}]", "attributes.trees.count=0"}, "Oak needs woodland"},
        {{"paths.entrances=71"}, "no room for 71 entrances"},
        {{"paths.spots=1", "pins.spots=[[1, 1], [90, 90]]"}, "2 spots are pinned"},
        {{"terrain.water.count=0", "pins.terrain=[[1, 1, water]]"}, "pinned as water"},
        {{"terrain.unused.share=[100, 100]"}, "leaves no site"},
    };
    for (const auto& [assignments, cause] : cases)
        EXPECT_THAT(verdictOn(with(ParkBrief{}, assignments)),
                    testing::AllOf(testing::StartsWith("impossible"), HasSubstr(cause)));
}

TEST(Clashes, IncludeMorePinsThanTheGridHasRoomFor) {
    ParkBrief brief;
    brief.pins.spots.assign(19 * 14 + 1, Point(50));
    EXPECT_THAT(verdictOn(brief), HasSubstr("no room for 267 pinned spots"));
}

TEST(Clashes, AreNotClaimedWithoutProof) {
    for (const Assignments& each : std::vector<Assignments>{
             {"terrain.water.share=51", "terrain.hill.share=51"},
             {"terrain.water={count: 0, share: 1, patch_share: [30, 40], location: north}"},
             {"terrain.water={count: [0, 3], share: [0, 10], patch_share: [30, 40]}"},
             {"terrain.water.share=60", "attributes.grass.share=70"},
             {"terrain.unused.share=60", "terrain.water.share=60"},
             {"terrain.water.count=200", "site.boundary=large.gpkg"},
             {"terrain.water.count=0", "pins.terrain=[[1, 1, water], [1, 1, land]]"},
         })
        EXPECT_EQ(verdictOn(with(ParkBrief{}, each)), "sound") << each.front();
}

TEST(Clashes, AreFoundInMosaics) {
    EXPECT_EQ(verdictOn(with(MosaicBrief{}, {"classes=[{name: pine, PLAND: 60}]", "NON_FOCAL_PLAND=[50, 90]"})),
              "impossible: The background 50% and pine 60% add up to 110%");
    EXPECT_THAT(verdictOn(with(MosaicBrief{}, {"classes=[{PLAND: 20, NP: 0}]"})), HasSubstr("in 0 patches"));
    EXPECT_THAT(verdictOn(with(MosaicBrief{}, {"method=growth", "classes=[{NP: 2, MSI: 1}]"})), HasSubstr("a square"));
    EXPECT_EQ(verdictOn(with(MosaicBrief{}, {"classes=[{PLAND: 60, MSI: 1.12}, {PLAND: 40}]"})), "sound");
}

TEST(CheckBrief, RefusesValuesThatOnlyGoWrongTogether) {
    EXPECT_EQ(verdictOn(with(MosaicBrief{}, {"site.columns=10000", "site.rows=10000"})), "sound");
    EXPECT_THAT(verdictOn(with(MosaicBrief{}, {"site.columns=10000", "site.rows=10001"})),
                HasSubstr("limit of 100 million"));
    EXPECT_THAT(verdictOn(with(MosaicBrief{}, {"method=graph", "entropy.S=1"})),
                HasSubstr("bad: entropy.S is a target of the entropy method"));
    EXPECT_THAT(verdictOn(with(ParkBrief{}, {"pins.terrain=[[20, 1, water]]"})), HasSubstr("outside the grid"));
}

TEST(CheckBrief, ChecksFieldsThatWereSetDirectly) {
    ParkBrief brief;
    brief.site.rows = 4;
    EXPECT_EQ(verdictOn(brief), "bad: site.rows is 4, outside its limit of 8 to 128 cells");
}

} // namespace
} // namespace greensward
