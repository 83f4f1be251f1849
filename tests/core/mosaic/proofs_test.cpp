#include "core/base/random.h"
#include "core/brief/brief_json.h"
#include "core/metrics/nearest_neighbour.h"
#include "core/mosaic/attainable.h"
#include "core/mosaic/proofs.h"
#include "tests/core/mosaic/mosaic_checks.h"

#include <gmock/gmock.h>
#include <numeric>

namespace greensward {
namespace {

using namespace mosaic_checks;
using testing::HasSubstr;

MosaicBrief mosaic(std::string_view members) {
    return std::get<MosaicBrief>(readBrief(fmt::format(R"({{"kind": "mosaic", {}}})", members)));
}

/// Any search is cancelled at once, so only a refusal that comes before it is seen.
std::string refusalOf(const MosaicBrief& brief, std::optional<Mask> mask = {}) {
    std::stop_source stopped;
    stopped.request_stop();
    Site site = plainSite(brief.site);
    site.mask = std::move(mask);
    const Request request{
        .brief = brief, .site = std::make_shared<const Site>(site), .progress = {stopped.get_token()}};
    try {
        generateMosaic(request);
    } catch (const ImpossibleError& error) {
        return error.what();
    } catch (const Cancelled&) {
        return "searched";
    }
    return "made";
}

TEST(Proofs, TooManyPatchesForTheGapAreRefusedWithARangeThatCanBeMade) {
    for (const char* members :
         {R"("classes": [{"NP": 2000, "AREA": 1}], "growth": {"gap": 3})",
          R"("classes": [{"NP": 300, "AREA": [20, 30]}], "growth": {"gap": 4})",
          R"("classes": [{"NP": 900, "PLAND": 30}], "growth": {"gap": 3}, "neighbours": 8)",
          R"("classes": [{"NP": 6000}], "method": "growth")", R"("classes": [{"NP": 5}], "NON_FOCAL_PLAND": 0)"}) {
        SCOPED_TRACE(members);
        MosaicBrief brief = mosaic(members);
        const std::string refusal = refusalOf(brief);
        constexpr std::string_view lead = "the attainable range is 1";
        ASSERT_THAT(refusal, HasSubstr(std::string(lead)));
        EXPECT_THAT(refusal, HasSubstr("classes.0.NP"));
        const std::size_t dash = refusal.find("–");
        const double most = dash == std::string::npos ? 1 : std::stod(refusal.substr(dash + std::size("–") - 1));
        brief.classes[0].targets[ClassIndex::Np] = Target::exactly(most);
        EXPECT_TRUE(generateMosaic({.brief = brief}).score.met()) << refusal;
    }
}

TEST(Proofs, PatchesTooSmallForTheirCoverAreRefusedWithTheCoverTheyCanHave) {
    EXPECT_THAT(refusalOf(mosaic(R"("classes": [{"PLAND": 80, "AREA": [1, 4]}])")),
                HasSubstr("attainable cover at this patch size is 0–44.4%"));
}

TEST(Proofs, SquaresAreCountedByRowsAndColumns) {
    EXPECT_THAT(refusalOf(mosaic(R"("classes": [{"NP": 2, "AREA": 3600, "IS_SQUARE": true}])")),
                HasSubstr("at most 1"));
}

TEST(Proofs, APatchMustFitInOnePieceOfTheMask) {
    Mask halves(100, 100, 1);
    std::fill_n(&halves(0, 50), 100, 0);
    EXPECT_THAT(refusalOf(mosaic(R"("classes": [{"areas": [6000, 10]}])"), halves), HasSubstr("the largest has 5000"));
}

TEST(Proofs, AnMsiIsBoundedByTheMapAndByTheGroundLeft) {
    // 240 × 8 cells have 496 sides, and 496 / (2 * sqrt(1920 * pi)) is 3.193.
    EXPECT_THAT(refusalOf(briefOf({{60, 1, 1.3}}, 1, 400, 8)), HasSubstr("rectangle of 1920 cells has 3.193"));
    // A hundred holes of one cell add 400 sides to the map's own 400.
    EXPECT_THAT(refusalOf(briefOf({{99, 1, 6}})), HasSubstr("at most 2.268"));
    EXPECT_THAT(refusalOf(mosaic(R"("classes": [{"PLAND": 20, "NP": 100, "MSI": 3.5, "LPI": [1, 500]}])")),
                HasSubstr("row of 20 cells"));
}

TEST(Proofs, TheMsiOfferedForTinyPatchesCanBeMade) {
    for (const int cells : {2, 3, 4, 5, 6, 9}) {
        const Attainable reach = attainableFor(briefOf({{1.0 * cells, 100}}).classes, 0, 10'000);
        for (const double msi : {reach.msi.min, reach.msi.max}) {
            const std::vector<Wanted> wanted{{1.0 * cells, 100, msi}};
            EXPECT_EQ(missesOf(mapOf(briefOf(wanted)), wanted), "") << cells << " cells, MSI " << msi;
        }
    }
}

/// Cells are added in random order wherever they leave the patches more than `gap` steps apart.
Grid<std::int16_t> packedAtRandom(const Mask& inside, Neighbours rule, int gap, Random& random) {
    Grid<std::int16_t> map(inside.columns(), inside.rows(), backgroundClass);
    const bool inOrder = random.chance(0.3);
    const std::size_t leastPatches = random.index(6);
    const bool singles = random.chance(0.3);
    for (std::size_t turn = 0, cells = 0; turn < (inOrder ? 1 : 4) * map.size(); ++turn) {
        const std::size_t index = inOrder ? turn : random.index(map.size());
        if (inside[index] == 0 || map[index] == 0)
            continue;
        map[index] = 0;
        const Patches patches = findPatches(map, rule);
        const bool merged = patches.list.size() < (singles ? cells + 1 : std::min(cells + 1, leastPatches));
        if (merged || leastSeparation(patches, map.rows(), rule).value_or(gap + 1) <= gap)
            map[index] = backgroundClass;
        else
            ++cells;
    }
    return map;
}

TEST(Proofs, NeverRefuseTheTargetsOfAMapThatExists) {
    Random random(1, "maps that exist");
    for (int trial = 0; trial < 1500; ++trial) {
        const Neighbours rule = trial % 2 == 0 ? Neighbours::Four : Neighbours::Eight;
        const int gap = random.integer(1, 4);
        MosaicBrief brief = briefOf({{}}, 1, random.integer(1, 11), random.integer(1, 11));
        brief.neighbours = rule;
        Site site = plainSite(brief.site);
        Mask& inside = site.mask.emplace(site.frame.columns, site.frame.rows, 1);
        for (std::size_t index = 1; index < inside.size() && trial % 3 == 0; ++index)
            inside[index] = random.chance(0.7);
        const std::vector<Patch> patches = patchesOf(packedAtRandom(inside, rule, gap, random), 0, rule);
        if (patches.empty())
            continue;
        std::vector<std::int64_t> areas;
        for (const Patch& patch : patches)
            areas.push_back(patch.cells);
        ClassBrief& each = brief.classes[0];
        each.targets[ClassIndex::Msi] = Target::between(msiOf(patches), msiOf(patches));
        each.targets[ClassIndex::Np] = Target::exactly(areas.size());
        each.targets[ClassIndex::Ca] = Target::exactly(std::accumulate(areas.begin(), areas.end(), 0.0));
        EXPECT_NO_THROW(requirePossibleGeometry(brief, site, gap)) << trial;
        each.targets[ClassIndex::Area] = Target::between(std::ranges::min(areas), std::ranges::max(areas));
        EXPECT_NO_THROW(requirePossibleGeometry(brief, site, gap)) << trial;
        each.areas = areas;
        EXPECT_NO_THROW(requirePossibleGeometry(brief, site, gap)) << trial;
    }
}

} // namespace
} // namespace greensward
