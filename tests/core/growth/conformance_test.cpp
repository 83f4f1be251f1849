#include "core/brief/brief_json.h"
#include "core/growth/extract.h"
#include "core/io/class_raster.h"
#include "core/io/load_site.h"
#include "tests/core/growth/grown.h"
#include "tests/support/files.h"

#include <algorithm>
#include <gtest/gtest.h>

namespace greensward {
namespace {

using namespace testing_growth;
using testing_files::referenceFile;

TEST(GrowthConformance, EveryFlsgenFileGeneratesAsItStands) {
    const auto folder = referenceFile("flsgen");
    if (!folder)
        GTEST_SKIP() << "flsgen's target files are not here";
    int files = 0;
    for (const auto& entry : std::filesystem::directory_iterator(*folder)) {
        SCOPED_TRACE(entry.path().filename().string());
        const MosaicBrief brief = std::get<MosaicBrief>(readBriefFile(entry.path()));
        const ClassMap map = grownAndReread(brief);
        expectMeets(map, brief);
        EXPECT_TRUE(keepsGap(map, 2));
        ++files;
    }
    EXPECT_GE(files, 8);
}

TEST(GrowthConformance, NewCaledoniaIsRegrownWithEveryPatchAreaAndTheSeaUntouched) {
    const auto forest = referenceFile("rasters/new_caledonia_forest.tif");
    const auto dem = referenceFile("rasters/new_caledonia_dem.tif");
    if (!forest || !dem)
        GTEST_SKIP() << "the New Caledonia rasters are not here";
    const ClassRaster real = readClassRaster(*forest);
    MosaicBrief brief = extractBrief(real.map, std::array<std::int64_t, 2>{0, 1}, forest->string());
    brief.growth.guide = dem->string();
    brief.growth.dependency = 0.9;
    brief.growth.gap = Target::exactly(2);

    const ClassMap map = grownAndReread(brief);
    const Structure areas = areasOf(map);
    EXPECT_EQ(areas[0].size(), 8291U);
    EXPECT_EQ(areas[1].size(), 2749U);
    EXPECT_TRUE(areas[0] == *brief.classes[0].areas && areas[1] == *brief.classes[1].areas);
    EXPECT_TRUE(keepsGap(map, 2));
    EXPECT_TRUE(std::ranges::equal(map.cells, real.map.cells,
                                   [](int a, int b) { return (a == noDataClass) == (b == noDataClass); }));
    EXPECT_EQ(loadSite(brief)->frame, real.frame);
}

TEST(GrowthConformance, LandCoverMapsAreRegrownWithEveryClass) {
    for (const char* name : {"fragstats/augusta_nlcd.tif", "rasters/podlasie_land_cover_degrees.tif"}) {
        const auto file = referenceFile(name);
        if (!file)
            GTEST_SKIP() << name << " is not here";
        const ClassMap real = readClassRaster(*file).map;
        const MosaicBrief brief = extractBrief(real, {}, "");
        EXPECT_TRUE(areasOf(growMosaic(brief, plainSite(brief.site)).map) == areasOf(real)) << name;
    }
}

} // namespace
} // namespace greensward
