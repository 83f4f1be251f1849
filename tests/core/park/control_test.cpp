#include "core/base/random.h"
#include "tests/core/park/parks.h"
#include "tests/core/park_checks/park_checks.h"

#include <gmock/gmock.h>

namespace greensward {
namespace {

using namespace park_checks;
using testing::Contains;
using testing::IsEmpty;

std::vector<std::string> clashingKeys(const std::function<void()>& work) {
    try {
        work();
    } catch (const ImpossibleError& error) {
        return error.keys();
    }
    return {};
}

TEST(ParkEdit, MoreWaterChangesLittleElse) {
    for (std::uint64_t seed = 0; seed < 6; ++seed) {
        SCOPED_TRACE(seed);
        const Design before = generate({parkBrief(R"("terrain": {"water": {"share": 20}})", seed)});
        const Design after = edited(before, parkBrief(R"("terrain": {"water": {"share": 25}})", seed));
        EXPECT_THAT(missedTargets(after), IsEmpty());
        EXPECT_THAT(brokenPromises(after), IsEmpty());
        EXPECT_GE(likeness(before.grids->terrain, after.grids->terrain), 92);
        EXPECT_GE(likeness(before.grids->attributes, after.grids->attributes), 90);
        EXPECT_EQ(before.grids->network.entrances, after.grids->network.entrances);
    }
}

TEST(ParkEdit, AnAddedLakeIsLargeEnoughToSee) {
    const Design before = generate({parkBrief(R"("terrain": {"water": {"count": 1, "share": 20}})")});
    const Design after = edited(before, parkBrief(R"("terrain": {"water": {"count": 2, "share": 20}})"));
    EXPECT_THAT(missedTargets(after), IsEmpty());
    for (const Blob& blob : terrainBlobs(*after.grids))
        EXPECT_GE(blob.cells, blob.code == static_cast<int>(Terrain::Water) ? 10 : 1);
    EXPECT_GE(likeness(before.grids->terrain, after.grids->terrain), 88);
}

TEST(ParkEdit, DensityChangesOnlyThePlanting) {
    const Design before = generate({parkBrief()});
    const ParkBrief denser = parkBrief(R"("planting": {"density": 0.9})");
    const Design after = edited(before, denser);
    EXPECT_EQ(before.plan, after.plan);
    EXPECT_EQ(before.relief, after.relief);
    EXPECT_GT(after.models->size(), before.models->size());
    const Design afresh = generate({denser});
    EXPECT_TRUE(*afresh.plan == *before.plan && *afresh.relief == *before.relief);
}

TEST(ParkEdit, OneMoreEntranceKeepsTheOthersAndMostPaths) {
    const Design before = generate({parkBrief(R"("paths": {"entrances": 3})")});
    const Design after = edited(before, parkBrief(R"("paths": {"entrances": 4})"));
    const GridNetwork& old = before.grids->network;
    const GridNetwork& now = after.grids->network;
    EXPECT_EQ(now.entrances.size(), 4U);
    EXPECT_THAT(now.entrances, testing::IsSupersetOf(old.entrances));
    const auto kept =
        std::ranges::count_if(old.edges, [&](const GridEdge& edge) { return std::ranges::count(now.edges, edge) > 0; });
    EXPECT_GE(kept, std::ssize(old.edges) * 9 / 10);
}

TEST(ParkEdit, CountingTheBuildingsLeavesOneToAnArea) {
    const Design before = generate({parkBrief(R"("attributes": {"buildings": {"share": 20}})")});
    const auto areas =
        std::ranges::count(attributeBlobs(*before.grids), static_cast<int>(Attribute::Buildings), &Blob::code);
    ASSERT_GT(std::ssize(before.plan->buildings), areas);
    ParkBrief brief = std::get<ParkBrief>(before.brief);
    brief.attributes[Attribute::Buildings].count = Target::exactly(static_cast<double>(areas));
    EXPECT_EQ(std::ssize(edited(before, brief).plan->buildings), areas);
}

TEST(ParkEdit, RaisingFormalityStraightensTheShoreWithoutShowingTheCells) {
    double alongAxes = 0;
    for (std::uint64_t seed = 2; seed < 6; ++seed) {
        SCOPED_TRACE(seed);
        const Design before = generate({parkBrief("", seed)});
        const Design after = edited(before, parkBrief(R"("formality": 0.9)", seed));
        EXPECT_TRUE(*before.grids == *after.grids);
        EXPECT_THAT(brokenPromises(after), IsEmpty());
        alongAxes += axisAlignedShore(*after.plan) / 4;
    }
    // The cells' own outline has 100%.
    EXPECT_LT(alongAxes, 50);
}

TEST(ParkPins, PinnedCellsNeverChange) {
    for (std::uint64_t seed = 0; seed < 8; ++seed) {
        SCOPED_TRACE(seed);
        Random random(seed, "pins");
        const Design before = generate({parkBrief("", seed)});
        ParkBrief brief = parkBrief(R"("terrain": {"water": {"share": [30, 36]}})", seed % 2 == 0 ? seed : seed + 100);
        const Cell corner{random.integer(0, 14), random.integer(0, 10)};
        for (int i = 0; i < 20; ++i) {
            const Cell cell = corner + Cell{i % 5, i / 5};
            brief.pins.terrain.push_back({cell, before.grids->terrain[cell]});
            brief.pins.attributes.push_back({cell, before.grids->attributes[cell]});
        }
        const Design after = edited(before, brief);
        EXPECT_THAT(missedTargets(after), IsEmpty());
        for (const auto& pinned : brief.pins.terrain) {
            EXPECT_EQ(after.grids->terrain[pinned.cell], pinned.type);
            EXPECT_EQ(after.grids->attributes[pinned.cell], before.grids->attributes[pinned.cell]);
        }
    }
}

TEST(ParkPins, AnEntranceAndASpotGoWhereTheyArePinned) {
    const Design design = generate(
        {parkBrief(R"("terrain": {"water": {"count": 0}}, "pins": {"entrances": [[0, 133]], "spots": [[207, 93]]})")});
    EXPECT_LT(glm::distance(design.plan->entrances.at(0).position, Point(0, 133)), 0.01);
    EXPECT_LT(glm::distance(design.plan->spots.at(0).position, Point(207, 93)), 0.01);
    EXPECT_THAT(brokenPromises(design), IsEmpty());
}

TEST(ParkPins, APinThatRulesOutATargetIsNamed) {
    const ParkBrief brief = parkBrief(R"("terrain": {"water": {"count": 0}}, "pins": {"terrain": [[5, 5, "water"]]})");
    EXPECT_THAT(clashingKeys([&] { generate({brief}); }),
                testing::IsSupersetOf({"terrain.water.count", "pins.terrain"}));
}

TEST(ParkLocks, LockedTerrainKeepsItsOutlineInANewVariation) {
    const Design before = generate({parkBrief()});
    const Design after = edited(before, parkBrief(R"("pins": {"locked": {"terrain": true}})", 2));
    EXPECT_TRUE(before.plan->regions == after.plan->regions);
    EXPECT_FALSE(before.grids->attributes == after.grids->attributes);
}

TEST(ParkLocks, LockedPathsStayDryAsTheWaterRises) {
    const Design before = generate({parkBrief()});
    const Design after =
        edited(before, parkBrief(R"("terrain": {"water": {"share": 26}}, "pins": {"locked": {"paths": true}})"));
    EXPECT_TRUE(before.grids->network == after.grids->network);
    EXPECT_THAT(missedTargets(after), IsEmpty());
    EXPECT_THAT(brokenPromises(after), IsEmpty());
}

TEST(ParkLocks, ALockThatRulesOutATargetIsNamed) {
    const Design before = generate({parkBrief()});
    const ParkBrief brief = parkBrief(R"("terrain": {"water": {"share": 50}}, "pins": {"locked": {"terrain": true}})");
    EXPECT_THAT(clashingKeys([&] { edited(before, brief); }), Contains("pins.locked.terrain"));
}

/// An L-shaped site on ground that rises 30 m from west to east.
std::shared_ptr<const Site> slopingSite() {
    Site site = plainSite(SiteBrief{});
    site.boundary = Polygon{{{3, 4}, {396, 9}, {391, 163}, {233, 171}, {228, 297}, {6, 291}}};
    site.dem = HeightField{Grid<float>(200, 150), site.frame.extent()};
    for (std::size_t i = 0; i < site.dem->samples.size(); ++i)
        site.dem->samples[i] = 200 + 0.15F * static_cast<float>(site.dem->samples.cellAt(i).column);
    return std::make_shared<const Site>(site);
}

TEST(ParkOnSite, FollowsTheBoundaryAndTheGround) {
    for (std::uint64_t seed = 0; seed < 3; ++seed) {
        SCOPED_TRACE(seed);
        const Design design =
            generate({parkBrief(R"("terrain": {"water": {"count": 2}, "hill": {"count": 2}})", seed), slopingSite()});
        EXPECT_THAT(missedTargets(design), IsEmpty());
        EXPECT_THAT(brokenPromises(design), IsEmpty());
        EXPECT_TRUE(design.plan->site == *design.site->boundary);
        EXPECT_GE(accessiblePrimaryShare(design), 95);
        EXPECT_GT(design.relief->cut, 0);
        EXPECT_GT(design.relief->fill, 0);
        EnumArray<Terrain, double> east;
        std::vector<double> levels;
        for (const Region& region : design.plan->regions) {
            east[region.terrain] += centroidOf(region.shape).x;
            if (region.terrain != Terrain::Water)
                continue;
            levels.push_back(region.waterLevel);
            for (const Point shore : region.shape.outer)
                ASSERT_NEAR(design.relief->ground.at(shore), region.waterLevel, 0.25);
        }
        EXPECT_LT(east[Terrain::Water], east[Terrain::Hill]);
        EXPECT_NE(levels.at(0), levels.at(1));
    }
}

} // namespace
} // namespace greensward
