#include "core/io/load_site.h"

#include "tests/core/io/gis_files.h"

#include <cmath>
#include <fmt/core.h>

namespace greensward {
namespace {

using namespace testing_files;
using testing::AllOf;
using testing::HasSubstr;

constexpr const char* utm = "EPSG:32633";
/// An L of 400 × 300 m that lacks its north-east 200 × 150 m.
constexpr const char* outlineL = "500000 5000000, 500400 5000000, 500400 5000150, 500200 5000150, 500200 5000300, "
                                 "500000 5000300, 500000 5000000";
constexpr double areaL = 90'000;
const std::string polygonL = fmt::format("POLYGON (({}))", outlineL);
/// On the equator, from UTM zone 33's central meridian.
const std::string polygonInDegrees = "POLYGON ((15 0, 15 0.002, 15.004 0.002, 15.004 0, 15 0))";

/// Ground that rises 1 m in 50 eastward and 1 m in 100 northward, from 100 m at the L's south-west corner.
double slopeAt(Point local) {
    return 100 + local.x / 50 + local.y / 100;
}

/// That ground, in cells of 10 × 5 m, from 100 m outside the L.
TestRaster slopeDem() {
    return {60,
            100,
            [](int c, int r) {
                return slopeAt({10 * c - 95, 397.5 - 5 * r});
            },
            "Float32",
            std::array<double, 6>{499'900, 10, 0, 5'000'400, 0, -5},
            utm};
}

double worstErrorOf(const Site& site) {
    const Sampling sampling = site.dem->sampling();
    const Point shift = site.frame.origin - Point(500'000, 5'000'000);
    double worst = 0;
    for (std::size_t i = 0; i < site.dem->samples.size(); i += 97)
        worst = std::max(
            worst, std::abs(site.dem->samples[i] - slopeAt(shift + sampling.centreOf(site.dem->samples.cellAt(i)))));
    return worst;
}

class Sites : public testing::Test {
protected:
    void setBoundary(const std::string& name, const std::vector<std::string>& geometries, const char* crs = utm) {
        park.site.boundary = writeVector(folder / name, geometries, crs);
    }
    void setDem(const TestRaster& dem) { park.site.dem = writeRaster(folder / "dem.tif", dem); }
    std::string refusal() {
        return refusalOf([&] { loadSite(park); });
    }

    TemporaryFolder folder;
    ParkBrief park;
    MosaicBrief mosaic;
};

TEST_F(Sites, EveryBoundaryFormatGivesTheSameOutline) {
    for (const std::string name : {"a.geojson", "a.gpkg", "a.shp", "a.kml", "a.dxf"}) {
        setBoundary(name, {name == "a.dxf" ? fmt::format("LINESTRING ({})", outlineL) : polygonL});
        const auto site = loadSite(park);
        EXPECT_NEAR(signedArea(site->boundary->outer), areaL, 1) << name;
        EXPECT_EQ(site->frame.crs, name == "a.dxf" ? "" : utm) << name;
        EXPECT_LT(glm::distance(site->frame.toWorld(boundsOf(site->boundary->outer).low), Point(5e5, 5e6)), 0.01);
        EXPECT_THAT(site->frame.columns * site->frame.rows, AllOf(testing::Ge(300), testing::Le(500)));
        EXPECT_GE(site->frame.extent().y, 300 - 1e-6);
    }
}

TEST_F(Sites, DegreesGoToTheLocalUtmZone) {
    setBoundary("north.geojson", {polygonInDegrees}, "EPSG:4326");
    const auto site = loadSite(park);
    EXPECT_EQ(site->frame.crs, utm);
    // A degree at the equator is 111,319.5 m east and 110,574.3 m north; the central meridian's scale is 0.9996.
    EXPECT_NEAR(signedArea(site->boundary->outer), 445.278 * 221.149 * 0.9996 * 0.9996, 2);
    setBoundary("south.geojson", {"POLYGON ((-70 -33, -70 -33.002, -70.004 -33.002, -70 -33))"}, "EPSG:4326");
    EXPECT_EQ(loadSite(park)->frame.crs, "EPSG:32719");
}

TEST_F(Sites, WebMercatorAndFeetAreNotTakenForMetres) {
    setBoundary("web.gpkg",
                {"POLYGON ((1670000 8400000, 1670800 8400000, 1670800 8400600, 1670000 8400600, "
                 "1670000 8400000))"},
                "EPSG:3857");
    EXPECT_NEAR(areaOf(*loadSite(park)->boundary), 400 * 300, 1500) << "At 60° north its metres are halves";
    setBoundary("feet.gpkg", {"POLYGON ((990000 200000, 991000 200000, 991000 201000, 990000 201000, 990000 200000))"},
                "EPSG:2263");
    EXPECT_NEAR(areaOf(*loadSite(park)->boundary), 304.8 * 304.8, 100);
}

TEST_F(Sites, MetresInGeoJsonAreNotTakenForDegrees) {
    setBoundary("local.geojson", {"POLYGON ((0 0, 400 0, 400 300, 0 300, 0 0))"}, "");
    EXPECT_EQ(loadSite(park)->frame.crs, "");
    EXPECT_DOUBLE_EQ(areaOf(*loadSite(park)->boundary), 120'000);
}

TEST_F(Sites, ADrawingOfSeparateLinesInMillimetresIsOneOutlineInMetres) {
    setBoundary("lines.dxf", {"LINESTRING (0 0, 400000 0, 400000 300000)", "LINESTRING (0 0, 400000 300000)"}, "");
    std::string text = readText(park.site.boundary);
    text[text.find('1', text.find("$INSUNITS"))] = '4';
    writeText(park.site.boundary, text);
    EXPECT_DOUBLE_EQ(areaOf(*loadSite(park)->boundary), 60'000);
}

TEST_F(Sites, TheGridKeepsWhatIsStated) {
    setBoundary("a.gpkg", {polygonL});
    park.site.cellSize = 12;
    EXPECT_THAT(loadSite(park)->frame.cells(), testing::FieldsAre(34, 25, Point(408, 300)));
    park.site.columns = 20;
    EXPECT_THAT(refusal(), AllOf(HasSubstr("site.columns"), HasSubstr("do not cover")));
    park.site.cellSize.reset();
    EXPECT_THAT(loadSite(park)->frame.cells(), testing::FieldsAre(20, 15, Point(400, 300)));
    park.site.columns.reset();
    park.site.cellSize = 2;
    EXPECT_THAT(refusal(), HasSubstr("limit of 128"));
}

TEST_F(Sites, ALongThinSiteStaysWithinTheLimits) {
    setBoundary("strip.gpkg", {"POLYGON ((500000 0, 503000 0, 503000 40, 500000 40, 500000 0))"});
    const Frame frame = loadSite(park)->frame;
    EXPECT_EQ(frame.columns, 128);
    EXPECT_EQ(frame.rows, 8);
}

TEST_F(Sites, EachFaultOfABoundaryIsNamed) {
    park.site.boundary = folder / "gone.geojson";
    EXPECT_THAT(refusal(), AllOf(HasSubstr("site.boundary"), HasSubstr("gone.geojson does not exist")));
    setBoundary("open.dxf", {"LINESTRING (0 0, 400 0, 400 300, 0 300)"}, "");
    EXPECT_THAT(refusal(), HasSubstr("open line"));
    setBoundary("bow.gpkg", {"POLYGON ((0 0, 400 300, 400 0, 0 300, 0 0))"});
    EXPECT_THAT(refusal(), HasSubstr("self-crossing"));
    setBoundary("two.gpkg", {"MULTIPOLYGON (((0 0, 90 0, 0 90, 0 0)), ((200 0, 290 0, 200 90, 200 0)))"});
    EXPECT_THAT(refusal(), HasSubstr("several polygons (2)"));
    setBoundary("point.gpkg", {"POINT (1 2)"});
    EXPECT_THAT(refusal(), HasSubstr("no polygon"));
    setBoundary("bare.shp", {polygonInDegrees}, "");
    EXPECT_THAT(refusal(), HasSubstr("site.crs"));
    park.site.crs = "EPSG:4326";
    EXPECT_EQ(loadSite(park)->frame.crs, utm);
    writeText(park.site.boundary = folder / "text.geojson", "hello");
    EXPECT_THAT(refusal(), HasSubstr("damaged"));
}

TEST_F(Sites, ADemOfOblongCellsIsSampledWhereTheSiteIs) {
    setBoundary("a.gpkg", {polygonL});
    setDem(slopeDem());
    const auto site = loadSite(park);
    EXPECT_EQ(site->dem->samples.columns(), 1024);
    EXPECT_LT(worstErrorOf(*site), 0.001);
}

TEST_F(Sites, ASouthUpDemGivesTheSameGround) {
    setBoundary("a.gpkg", {polygonL});
    TestRaster dem = slopeDem();
    dem.value = [](int c, int r) { return slopeDem().value(c, 99 - r); };
    dem.transform = {499'900, 10, 0, 4'999'900, 0, 5};
    setDem(dem);
    EXPECT_LT(worstErrorOf(*loadSite(park)), 0.001);
}

TEST_F(Sites, ADemInWholeMetresHasNoTerraces) {
    setBoundary("a.gpkg", {polygonL});
    TestRaster dem = slopeDem();
    dem.type = "Int16";
    setDem(dem);
    EXPECT_LT(worstErrorOf(*loadSite(park)), 0.5);
    EXPECT_NEAR(loadSite(park)->dem->at({210, 150}) - loadSite(park)->dem->at({190, 150}), 0.4, 0.03);
}

TEST_F(Sites, HolesInADemAreFilledWhetherDeclaredOrNot) {
    setBoundary("a.gpkg", {polygonL});
    for (const double hole : {-9999.0, double{NAN}, -1.0}) {
        TestRaster dem = slopeDem();
        dem.value = [&](int c, int r) { return c > 20 && c < 28 && r > 40 && r < 55 ? hole : slopeDem().value(c, r); };
        dem.noData = -1;
        setDem(dem);
        EXPECT_LT(worstErrorOf(*loadSite(park)), 0.1) << hole;
    }
}

TEST_F(Sites, ADemThatMissesTheSiteSaysWhereBothAre) {
    setBoundary("a.gpkg", {polygonL});
    TestRaster dem = slopeDem();
    (*dem.transform)[0] = 600'000;
    setDem(dem);
    EXPECT_THAT(refusal(), AllOf(HasSubstr("site.dem"), HasSubstr("misses the site"), HasSubstr("600000")));
    (*dem.transform)[0] = 500'200;
    setDem(dem);
    EXPECT_THAT(refusal(), HasSubstr("covers only 33%"));
    dem = slopeDem();
    dem.value = [](int, int) { return NAN; };
    setDem(dem);
    EXPECT_THAT(refusal(), HasSubstr("only NoData"));
}

TEST_F(Sites, ADemAlonePutsTheSiteAtItsMiddle) {
    setDem(slopeDem());
    const auto site = loadSite(park);
    EXPECT_EQ(site->frame.origin, Point(500'000, 5'000'000));
    EXPECT_EQ(site->frame.crs, utm);
    EXPECT_LT(worstErrorOf(*site), 0.001);
}

TEST_F(Sites, AnOriginInDegreesIsProjected) {
    park.site.crs = "EPSG:4326";
    EXPECT_THAT(refusal(), HasSubstr("site.origin"));
    park.site.origin = Point(15, 0);
    const Frame frame = loadSite(park)->frame;
    EXPECT_EQ(frame.crs, utm);
    EXPECT_LT(glm::distance(frame.origin, Point(500'000, 0)), 0.001);
    park.site.crs = "EPSG:99999999";
    EXPECT_THAT(refusal(), HasSubstr("not a known coordinate system"));
}

TEST_F(Sites, AMaskGivesSizePlaceAndOutline) {
    TestRaster mask{30, 20, [](int c, int r) { return c < 10 && r < 5 ? 0 : 1; }};
    mask.crs = utm;
    mask.noData = 0;
    mosaic.site.mask = writeRaster(folder / "mask.tif", mask);
    const auto site = loadSite(mosaic);
    EXPECT_EQ(site->frame, (Frame{30, 20, Point(10), {1000, 1800}, Point(10), utm}));
    EXPECT_EQ(std::ranges::count(*site->mask, 0), 50);
    EXPECT_EQ((*site->mask)(9, 4), 0);
    mosaic.site.columns = 31;
    EXPECT_THAT(refusalOf([&] { loadSite(mosaic); }), HasSubstr("30 columns"));
}

TEST_F(Sites, AGuideGivesSizeAndPlaceOrIsStretchedToTheStatedGrid) {
    mosaic.growth.guide = writeRaster(folder / "guide.tif", {30, 20, [](int c, int r) { return c + 100 * r; }});
    const auto own = loadSite(mosaic);
    EXPECT_EQ(own->frame.origin, Point(1000, 1800));
    EXPECT_EQ((*own->guide)(7, 3), 307);
    mosaic.site.columns = 15;
    mosaic.site.rows = 10;
    const auto halved = loadSite(mosaic);
    EXPECT_EQ(halved->frame.cellMetres, Point(20));
    EXPECT_FLOAT_EQ((*halved->guide)(3, 2), 6.5 + 450);
}

TEST_F(Sites, ADesignStandsInForFilesThatAreGone) {
    setBoundary("a.gpkg", {polygonL});
    setDem(slopeDem());
    const Design earlier{.brief = park, .site = loadSite(park)};
    std::filesystem::remove(park.site.boundary);
    std::filesystem::remove(park.site.dem);

    park.site.maxHeight = 30;
    park.terrain[Terrain::Water].count = Target::exactly(2);
    EXPECT_EQ(siteFor(park, &earlier), earlier.site);
    park.site.cellSize = 10;
    const auto finer = siteFor(park, &earlier);
    EXPECT_EQ(finer->frame.columns, 40);
    EXPECT_NEAR(areaOf(*finer->boundary), areaL, 1e-3);
    EXPECT_LT(worstErrorOf(*finer), 0.01);
    EXPECT_THAT(refusal(), HasSubstr("does not exist"));
}

} // namespace
} // namespace greensward
