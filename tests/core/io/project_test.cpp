#include "core/io/project.h"

#include "core/io/project/archive.h"
#include "tests/core/io/gis_files.h"

#include <list>

namespace greensward {
namespace {

using namespace testing_files;
using testing::HasSubstr;

/// Every part of a design, with values that decimal text does not hold exactly.
Design parkWithEverything() {
    ParkBrief brief{.title = "Parc \"Été\" 森"};
    brief.site.dem = "/gone/dem.tif";
    const Point extent(160, 180);
    const Polygon shape{{{0, 0}, {160.0 / 3, 0}, {0, 100}}, {{{1, 1}, {1, 2}, {2, 1}}}};
    const HeightField ground{Grid<float>(5, 4, 0.1F), extent};
    const Model hall{ModelKind::Hall, 1.1F, 2.2F, 3.3F, 44.4F, 5.5F, 6.6F, 7.7F, -0.8F};
    ParkGrids grids{Grid<Terrain>(8, 9, Terrain::Hill),
                    {{{0, 1}}, {{2, 3}}, {{{0, 1}, {1, 1}, PathKind::Secondary}}},
                    Grid<Attribute>(8, 9, Attribute::Trees)};
    grids.terrain(7, 2) = Terrain::Water;
    const ParkPlan plan{shape,
                        {{Terrain::Land, shape}, {Terrain::Water, shape, 0.7}},
                        {{Terrain::Water, Attribute::Grass, shape, 1}},
                        {{{{0, 0}, {1, 1.0 / 7}}, PathKind::Secondary, 2.5, true, true, {0.3, 0.4}}},
                        {{{3, 4}, 91.5}},
                        {{{5, 6}, 7.25}},
                        {{hall, {{1, 2}, {3, 4}}, 1.5}}};
    const Score score{{{"a", "A", "%", Target::atLeast(3), 2.5, false},
                       {"b", "B", "", std::vector{Place::NorthEast}, std::string("text"), true},
                       {"c", "C", "", std::vector{1.0, 2.0}, true, true},
                       {"d", "D", "", Target::exactly(1), std::monostate{}, false}},
                      {{"e", "E", "m", unbounded}},
                      {"A note."}};
    return {brief,
            std::make_shared<Site>(Site{{8, 9, Point(20), {500'000.1, 5e6 / 3}, Point(20), "EPSG:32633"},
                                        shape,
                                        ground,
                                        Mask(8, 9, 1),
                                        Grid<float>(8, 9, 0.3F)}),
            std::make_shared<ParkGrids>(grids),
            std::make_shared<ParkPlan>(plan),
            std::make_shared<ClassMap>(
                ClassMap{Grid<std::int16_t>(16, 18, 0), {{"oak", rgb(0x123456), 42}}, Neighbours::Eight}),
            std::make_shared<Relief>(Relief{ground, -0.1, 0.2, 0.05, 12.3, 45.6}),
            std::make_shared<std::vector<Model>>(std::vector{hall, Model{ModelKind::Lamp, 9, 8}}),
            score,
            {},
            {{"terrain", {3.3, 1.1}}}};
}

/// The project with the first `from` in one of its entries changed, and its checksums right.
std::string edited(const std::string& entryName, const std::string& from, const std::string& to) {
    const std::string bytes = projectBytes(parkWithEverything());
    const auto archive = project::Archive::inMemory(bytes);
    std::list<std::string> texts;
    std::vector<project::Entry> entries;
    for (const std::string& name : archive.names()) {
        std::string& text = texts.emplace_back(archive.text(name, bytes.size() * 100));
        if (name == entryName)
            text.replace(text.find(from), from.size(), to);
        entries.push_back({name, text});
    }
    return project::zipBytes(entries);
}

std::string refusal(const std::string& bytes) {
    return refusalOf([&] { readProject(bytes); });
}

TEST(Project, ReopensExactlyAsSaved) {
    const TemporaryFolder folder;
    const Design saved = parkWithEverything();
    saveProject(saved, folder / "a.greensward");
    const Design opened = openProject(folder / "a.greensward");
    EXPECT_TRUE(opened.brief == saved.brief);
    EXPECT_TRUE(*opened.site == *saved.site);
    EXPECT_TRUE(*opened.grids == *saved.grids);
    EXPECT_TRUE(*opened.plan == *saved.plan);
    EXPECT_TRUE(*opened.classes == *saved.classes);
    EXPECT_TRUE(*opened.relief == *saved.relief);
    EXPECT_TRUE(*opened.models == *saved.models);
    EXPECT_TRUE(opened.score == saved.score);
    EXPECT_TRUE(opened.convergence == saved.convergence);
    EXPECT_TRUE(projectBytes(opened) == readText(folder / "a.greensward"));
}

TEST(Project, ANewerFormatIsRefusedAsNewer) {
    EXPECT_NO_THROW(readProject(edited("project.json", "1", "1")));
    EXPECT_THAT(refusal(edited("project.json", "1", "2")), HasSubstr("format 2, which is newer"));
}

TEST(Project, EveryCutIsRefusedAndNoChangedByteGivesAnotherDesign) {
    const std::string bytes = projectBytes(parkWithEverything());
    for (std::size_t at = 0; at < bytes.size(); at += 13) {
        EXPECT_THAT(refusal(bytes.substr(0, at)), HasSubstr("damaged"));
        std::string changed = bytes;
        changed[at] = static_cast<char>(changed[at] ^ 0x15);
        try {
            EXPECT_TRUE(projectBytes(readProject(changed)) == bytes) << at;
        } catch (const InputError&) {
        }
    }
}

TEST(Project, EnormousClaimsAreRefusedByTheirLimit) {
    EXPECT_THAT(refusal(edited("design.json", R"("columns":16)", R"("columns":2000000000)")),
                HasSubstr("limit of 100 million"));
    EXPECT_THAT(refusal(edited("design.json", R"("rows":2,)", R"("rows":6000000,)")), HasSubstr("limit of 5 million"));
    EXPECT_THAT(refusal(edited("design.json", R"("columns":16)", R"("columns":5000000)")), HasSubstr("does not hold"));
    EXPECT_THAT(refusal(edited("design.json", "[", std::string(100'000, '['))), HasSubstr("nested 32 deep"));
}

TEST(Project, PartsThatDoNotFitTogetherAreRefused) {
    EXPECT_THAT(refusal(edited("design.json", R"("region":1)", R"("region":2)")), HasSubstr("zones"));
    EXPECT_THAT(refusal(edited("design.json", "[0.3,0.4]", "[0.3]")), HasSubstr("paths"));
    EXPECT_THAT(refusal(edited("design.json", "7.25", "\"nan\"")), HasSubstr("paths"));
    EXPECT_THAT(refusal(edited("design.json", "secondary", "tertiary")), HasSubstr("\"kind\""));
    EXPECT_THAT(refusal(edited("grids.terrain.bin", "\x01", "\x09")), HasSubstr("terrain grid"));
    EXPECT_THAT(refusal(edited("brief.json", "park", "lark")), HasSubstr("brief"));
}

TEST(Project, FilesAreKnownByTheirContentBeforeTheirName) {
    const TemporaryFolder folder;
    saveProject(parkWithEverything(), folder / "a.zip");
    writeText(folder / "b.txt", "\n// A comment\n{}");
    writeText(folder / "c.asc", "ncols 1");
    writeText(folder / "d.greensward", "");
    EXPECT_EQ(kindOfFile(folder / "a.zip"), FileKind::ProjectFile);
    EXPECT_EQ(kindOfFile(folder / "b.txt"), FileKind::BriefFile);
    EXPECT_EQ(kindOfFile(folder / "c.asc"), FileKind::RasterFile);
    EXPECT_EQ(kindOfFile(folder / "d.greensward"), FileKind::ProjectFile);
}

} // namespace
} // namespace greensward
