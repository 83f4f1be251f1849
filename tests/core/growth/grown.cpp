#include "tests/core/growth/grown.h"

#include "core/brief/brief_json.h"
#include "core/io/class_raster.h"
#include "core/io/load_site.h"
#include "core/metrics/patches.h"
#include "core/structure/indices.h"
#include "tests/support/files.h"

#include <algorithm>
#include <gtest/gtest.h>

namespace greensward::testing_growth {

MosaicBrief mosaic(std::string_view json) {
    return std::get<MosaicBrief>(readBrief(R"({"kind": "mosaic", "method": "growth", )" + std::string(json) + "}"));
}

ClassMap grownAndReread(const MosaicBrief& brief) {
    const auto site = loadSite(brief);
    const testing_files::TemporaryFolder folder;
    testing_files::writeText(folder / "classes.tif", classRasterBytes(growMosaic(brief, *site).map, site->frame));
    return readClassRaster(folder / "classes.tif").map;
}

Structure areasOf(const ClassMap& map) {
    Structure areas(map.classes.size());
    for (const Patch& patch : findPatches(map.cells, map.neighbours).list)
        areas[patch.classIndex].push_back(patch.cells);
    for (PatchAreas& each : areas)
        std::ranges::sort(each);
    return areas;
}

bool keepsGap(const ClassMap& map, int gap) {
    const Labels labels = labelsOf(findPatches(map.cells, map.neighbours), map.cells);
    const std::int16_t* classes = map.cells.data();
    const std::int32_t* patches = labels.data();
    const int columns = labels.columns();
    for (int at = 0; at < static_cast<int>(labels.size()); ++at) {
        for (int down = 0; classes[at] >= 0 && down <= gap && at / columns + down < labels.rows(); ++down) {
            const int reach = map.neighbours == Neighbours::Four ? gap - down : gap;
            for (int across = std::max(-reach, -(at % columns)); across <= reach && at % columns + across < columns;
                 ++across)
                if (const int other = at + down * columns + across;
                    classes[other] == classes[at] && patches[other] != patches[at])
                    return false;
        }
    }
    return true;
}

double msiOf(const ClassMap& map, int classIndex) {
    double sum = 0;
    int count = 0;
    for (const Patch& patch : findPatches(map.cells, map.neighbours).list)
        if (patch.classIndex == classIndex) {
            sum += shapeIndex(patch);
            ++count;
        }
    return sum / count;
}

void expectMeets(const ClassMap& map, const MosaicBrief& brief) {
    const Structure areas = areasOf(map);
    const std::int64_t cells = std::ssize(map.cells) - std::ranges::count(map.cells, noDataClass);
    ASSERT_EQ(areas.size(), brief.classes.size());
    for (std::size_t i = 0; i < areas.size(); ++i) {
        const ClassBrief& each = brief.classes[i];
        for (const ClassIndex index : allOf<ClassIndex>()) {
            const std::optional<Target>& target = each.targets[index];
            const bool met =
                !target || (index == ClassIndex::Msi ? target->widened(msiTolerance).contains(msiOf(map, i))
                                                     : meetsIndex(index, *target, areas[i], cells));
            EXPECT_TRUE(met) << "class " << i << ' ' << nameOf(index);
        }
        EXPECT_TRUE(!each.areas || std::ranges::is_permutation(*each.areas, areas[i])) << "class " << i;
        EXPECT_TRUE(!*each.allDifferent || std::ranges::adjacent_find(areas[i]) == areas[i].end()) << "class " << i;
    }
    for (const Patch& patch : findPatches(map.cells, map.neighbours).list) {
        const std::int64_t perimeter = patch.eastWestSides + patch.northSouthSides;
        EXPECT_TRUE(!*brief.classes[patch.classIndex].isSquare || perimeter * perimeter == 16 * patch.cells);
    }
    EXPECT_TRUE(!brief.nonFocalPland ||
                meetsNonFocal(*brief.nonFocalPland, std::ranges::count(map.cells, backgroundClass), cells));
}

} // namespace greensward::testing_growth
