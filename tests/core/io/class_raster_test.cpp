#include "core/io/class_raster.h"

#include "core/io/files.h"
#include "tests/core/io/gis_files.h"

#include <cmath>

namespace greensward {
namespace {

using namespace testing_files;
using testing::ElementsAre;
using testing::HasSubstr;

/// 7 in the north row, 3 in the south one, and 9 in the south-east corner.
TestRaster threeByTwo() {
    return {3, 2, [](int column, int row) { return row == 0 ? 7 : column == 2 ? 9 : 3; }};
}

class ClassRasters : public testing::Test {
protected:
    ClassRaster read(const TestRaster& raster, const char* name = "map.tif") {
        return readClassRaster(writeRaster(folder / name, raster));
    }
    std::string refusal(const TestRaster& raster) {
        return refusalOf([&] { read(raster); });
    }

    TemporaryFolder folder;
};

TEST_F(ClassRasters, EveryNumericTypeGivesTheSameMap) {
    for (const char* type : {"Byte", "Int16", "UInt16", "Int32", "UInt32", "Int64", "Float32", "Float64"}) {
        TestRaster raster = threeByTwo();
        raster.type = type;
        const ClassRaster found = read(raster);
        EXPECT_THAT(std::vector(found.map.cells.begin(), found.map.cells.end()), ElementsAre(1, 1, 1, 0, 0, 2)) << type;
        EXPECT_EQ(found.map.classes.at(2).code, 9);
        EXPECT_EQ(found.frame.origin, Point(1000, 1980));
        EXPECT_FALSE(found.ruleStored);
        EXPECT_EQ(found.map.neighbours, Neighbours::Eight);
    }
}

TEST_F(ClassRasters, AsciiGridsAndPngsAreReadUnderAnyName) {
    TestRaster raster = threeByTwo();
    raster.type = "Byte";
    const ClassRaster tiff = read(raster);
    for (const auto& [driver, name] : {std::pair{"AAIGrid", "forêt 森.asc"}, {"PNG", "map.png"}}) {
        raster.driver = driver;
        const ClassRaster other = read(raster, name);
        EXPECT_EQ(other.map, tiff.map) << driver;
        EXPECT_EQ(other.frame, tiff.frame) << driver;
    }
}

TEST_F(ClassRasters, SouthUpAndMirroredFilesComeOutNorthUp) {
    TestRaster turned{3, 2, [](int column, int row) { return threeByTwo().value(2 - column, 1 - row); }};
    turned.transform = {1030, -10, 0, 1980, 0, 10};
    const ClassRaster found = read(turned);
    const ClassRaster upright = read(threeByTwo());
    EXPECT_EQ(found.map, upright.map);
    EXPECT_EQ(found.frame, upright.frame);
}

TEST_F(ClassRasters, AFileWithoutGeoreferencingIsNotFlipped) {
    TestRaster raster = threeByTwo();
    raster.transform.reset();
    const ClassRaster found = read(raster);
    EXPECT_EQ(found.map.cells(2, 1), 2);
    EXPECT_EQ(found.frame.extent(), Point(3, 2));
    EXPECT_THAT(found.notes, ElementsAre(HasSubstr("1 m")));
}

TEST_F(ClassRasters, NanAndDeclaredNoDataAreOutside) {
    const std::array values{1.0, double{NAN}, -9999.9, -3.4028234e38, 1.0};
    TestRaster row{5, 1, [&](int column, int) { return values[column]; }, "Float32"};
    row.noData = -9999.9;
    const ClassMap map = read(row).map;
    EXPECT_THAT(std::vector(map.cells.begin(), map.cells.end()),
                ElementsAre(0, noDataClass, noDataClass, noDataClass, 0));
}

TEST_F(ClassRasters, APaletteGivesTheColours) {
    TestRaster raster{2, 1, [](int column, int) { return 2 * column; }, "Byte"};
    raster.palette = {{1, 2, 3}, {4, 5, 6}, {7, 8, 9}};
    EXPECT_EQ(read(raster).map.classes.at(1).colour, rgb(0x070809));
}

TEST_F(ClassRasters, CellsAreMeasuredInMetresWhateverTheirUnit) {
    TestRaster raster = threeByTwo();
    raster.transform = {1e6, 100, 0, 2e5, 0, -50};
    raster.crs = "EPSG:2263";
    const Point feet = read(raster).frame.cellMetres;
    EXPECT_NEAR(feet.x, 30.48, 1e-3);
    EXPECT_NEAR(feet.y, 15.24, 1e-3);

    raster.transform = {10, 0.001, 0, 60.001, 0, -0.001};
    raster.crs = "EPSG:4326";
    const Frame degrees = read(raster).frame;
    EXPECT_TRUE(degrees.geographic);
    EXPECT_NEAR(degrees.cellMetres.x, 55.800, 0.01);
    EXPECT_NEAR(degrees.cellMetres.y, 111.412, 0.01);
}

TEST_F(ClassRasters, ContinuousRastersAreRefused) {
    EXPECT_THAT(refusal({4, 4, [](int c, int r) { return c + 0.25 * r; }, "Float32"}), HasSubstr("not categorical"));
    EXPECT_THAT(refusal({30, 30, [](int c, int r) { return c + 30 * r; }}), HasSubstr("limit of 255"));
    EXPECT_THAT(refusal({60, 60, [](int c, int r) { return c + r; }}), HasSubstr("not categorical"));
}

TEST_F(ClassRasters, ManyClassesAreNotMistakenForHeights) {
    EXPECT_EQ(read({60, 60, [](int c, int r) { return (c * 37 + r * r * 11) % 200; }}).map.classes.size(), 200U);
    EXPECT_EQ(read({100, 100, [](int c, int r) { return c / 10 + r / 10 * 10; }}).map.classes.size(), 100U);
}

TEST_F(ClassRasters, MissingEmptyAndDamagedFilesAreNamed) {
    EXPECT_THAT(refusalOf([&] { readClassRaster(folder / "gone.tif"); }), HasSubstr("gone.tif does not exist"));
    TestRaster empty{2, 2, [](int, int) { return 5; }};
    empty.noData = 5;
    EXPECT_THAT(refusal(empty), HasSubstr("every cell is NoData"));
    const std::string whole = readText(writeRaster(folder / "cut.tif", {300, 300, [](int c, int) { return c % 3; }}));
    writeText(folder / "cut.tif", whole.substr(0, whole.size() / 2));
    EXPECT_THAT(refusalOf([&] { readClassRaster(folder / "cut.tif"); }), HasSubstr("cut.tif is damaged"));
    writeText(folder / "marked.asc", "\uFEFFncols 1\nnrows 1\nxllcorner 0\nyllcorner 0\ncellsize 1\n1\n");
    EXPECT_THAT(refusalOf([&] { readClassRaster(folder / "marked.asc"); }), HasSubstr("byte-order mark"));
}

TEST_F(ClassRasters, OurOwnKeepNamesColoursRuleBackgroundAndFrame) {
    ClassMap map{Grid<std::int16_t>(3, 2, 0),
                 {{"chêne <&> \"=1\"", rgb(0x102030), 0}, {"absent", rgb(0x405060), 1}, {"森", rgb(0x708090), 2}}};
    map.cells(1, 0) = backgroundClass;
    map.cells(2, 0) = noDataClass;
    map.cells(0, 1) = 2;
    const Frame frame{3, 2, {25, 30}, {500'000, 5'000'000}, {25, 30}, "EPSG:32633"};
    writeFile(folder / "classes.tif", classRasterBytes(map, frame));
    const ClassRaster found = readClassRaster(folder / "classes.tif");
    EXPECT_EQ(found.map, map);
    EXPECT_EQ(found.frame, frame);
    EXPECT_TRUE(found.ruleStored);
    EXPECT_TRUE(isOwnFile(folder / "classes.tif"));
}

TEST(ClassRasterConformance, ReadsNewCaledoniaAndRefusesItsDem) {
    const auto forest = referenceFile("rasters/new_caledonia_forest.tif");
    if (!forest)
        GTEST_SKIP() << "The reference data is absent";
    const ClassMap map = readClassRaster(*forest).map;
    EXPECT_EQ(map.classes.size(), 3U);
    EXPECT_EQ(std::ssize(map.cells) - std::ranges::count(map.cells, noDataClass), 404'280);
    EXPECT_THAT(refusalOf([&] { readClassRaster(forest->parent_path() / "new_caledonia_dem.tif"); }),
                HasSubstr("not categorical"));
}

} // namespace
} // namespace greensward
