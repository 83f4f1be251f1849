#include "core/base/error.h"
#include "core/base/random.h"
#include "core/brief/brief_check.h"
#include "core/brief/brief_json.h"
#include "core/brief/examples.h"
#include "core/brief/parameters.h"
#include "core/brief/value_text.h"
#include "tests/support/files.h"

#include <cmath>
#include <gmock/gmock.h>

namespace greensward {
namespace {

using namespace testing_files;
using testing::AllOf;
using testing::HasSubstr;

ParkBrief park(std::string_view json) {
    return std::get<ParkBrief>(readBrief(json));
}

MosaicBrief mosaic(std::string_view json) {
    return std::get<MosaicBrief>(readBrief(json));
}

template <class Work>
std::string refusalOf(Work work) {
    try {
        work();
    } catch (const InputError& error) {
        return error.what();
    }
    return "accepted";
}

std::string refusal(std::string_view json) {
    return refusalOf([&] { readBrief(json, {"my.json"}); });
}

std::string utf16(std::u16string_view text, bool bigEndian) {
    std::string bytes;
    for (const char16_t unit : text) {
        bytes += static_cast<char>(bigEndian ? unit >> 8 : unit & 0xFF);
        bytes += static_cast<char>(bigEndian ? unit & 0xFF : unit >> 8);
    }
    return bytes;
}

TEST(BriefReader, PutsEachKeyInItsField) {
    const ParkBrief brief = park(R"({"format": 1, "kind": "park", "seed": 7, "site": {"columns": 30, "origin": [5, 6]},
        "terrain": {"water": {"count": 2, "share": [25, 35], "patch_share": [5, null], "location": ["north", "centre"]}},
        "paths": {"width": 3}, "planting": {"species": [{"name": "oak", "PLAND": 60}, "birch"]},
        "pins": {"terrain": [[1, 2, "hill"]], "spots": [[10.5, 20]], "locked": {"paths": true}}})");
    EXPECT_EQ(*brief.seed, 7U);
    EXPECT_EQ(*brief.site.columns, 30);
    EXPECT_FALSE(brief.site.rows.stated());
    EXPECT_EQ(brief.site.origin, Point(5, 6));
    EXPECT_EQ(
        brief.terrain[Terrain::Water],
        (CoverTargets{Target::exactly(2), Target::between(25, 35), Target::atLeast(5), {Place::North, Place::Centre}}));
    EXPECT_EQ(*brief.paths.width, 3);
    EXPECT_EQ(brief.planting.species.at(0).targets[ClassIndex::Pland], Target::exactly(60));
    EXPECT_EQ(brief.planting.species.at(1).name, "birch");
    EXPECT_EQ(brief.pins.terrain.at(0), (PinnedCell<Terrain>{{1, 2}, Terrain::Hill}));
    EXPECT_EQ(brief.pins.spots.at(0), Point(10.5, 20));
    EXPECT_TRUE(brief.pins.locked[Lock::Paths]);
}

TEST(BriefReader, GivesTheCleanBriefHoweverItWasTyped) {
    const ParkBrief clean = park(
        R"({"kind": "park", "site": {"cell_size": 10}, "terrain": {"water": {"share": [20, 30], "location": ["centre"]}}})");
    for (
        const char* typed : {
            "\xEF\xBB\xBF{\"kind\": \"park\",\r\n\"site\": {\"cell_size\": 10,},\r\n\"terrain\": {\"water\": "
            "{\"share\": [20, 30,], \"location\": \"centre\"}},}",
            R"({"KIND": "Park", "Site": {"cellSize": "10"}, "Terrain": {"WATER": {"Share": ["20%", "30 %"], "location": ["Center"]}}})",
            "// mine\n{kind: park, /* small\n cells */ site: {'cell_size': '10 m'}, # wet\n terrain: {water: {share: "
            "[20%, 30%], location: [centre]}}}",
            "{“kind”: “park”,\u00A0“site.cell_size”: 1e1, “terrain.water”: {“share”: “20–30%”, “location”: “centre”, "
            "“count”: null}}",
        })
        EXPECT_EQ(park(typed), clean) << typed;
}

TEST(BriefReader, ReadsOtherEncodings) {
    const std::u16string text = u"{\"kind\": \"park\", \"title\": \"Forêt 公园 🌳\"}";
    for (const bool bigEndian : {false, true}) {
        EXPECT_EQ(park(utf16(u"\uFEFF" + text, bigEndian)).title, "Forêt 公园 🌳");
        EXPECT_EQ(park(utf16(text, bigEndian)).title, "Forêt 公园 🌳");
    }
    EXPECT_EQ(park("{\"kind\": \"park\", \"title\": \"For\xEAt \x96 5\x80\"}").title, "Forêt – 5€");
    for (const char* title : {"\xCF\xE0\xF0\xEA", "Forêt \xE9"})
        EXPECT_THAT(refusal(std::string("{\"kind\": \"park\",\n\"title\": \"") + title + "\"}"),
                    HasSubstr("line 2: the text is neither Unicode"));
    EXPECT_EQ(park(R"({"kind": "park", "title": "\u00e9\ud83c\udf33\n"})").title, "é🌳\n");
}

TEST(BriefReader, NamesTheFileTheLineTheKeyAndTheCause) {
    EXPECT_EQ(refusal("{\"kind\": \"park\",\r\n\"terrain\": {\r\n\"water\": {\"share\": 140}}}"),
              "my.json, line 3: terrain.water.share is 140, outside its limit of 0 to 100%");
    EXPECT_EQ(refusal("{\"kind\": \"park\",\n\"seed\": 1,\n\"Seed\": 2}"),
              "my.json, line 3: seed is given twice, first on line 2");
    EXPECT_THAT(refusal("{\"kind\": \"park\"\n\"seed\": 1}"),
                AllOf(HasSubstr("line 2"), HasSubstr("expected a comma")));
}

TEST(BriefReader, RefusesWhatIsWrongOrAmbiguous) {
    const std::vector<std::pair<std::string, std::string>> cases{
        {R"("terain": {})", R"(did you mean "terrain")"},
        {R"("terrain": {"hills": {}})", R"(did you mean "terrain.hill")"},
        {R"("terrain": {"lake": {}})", R"(did you mean "terrain.water")"},
        {R"("terrain": {"water": {"shrae": 3}})", R"(did you mean "terrain.water.share")"},
        {R"("entrances": 3)", R"(did you mean "paths.entrances")"},
        {R"("classes": [])", "a key of a mosaic"},
        {R"("seed": NaN)", "seed must be a number"},
        {R"("seed": 1e999)", "seed must be a number"},
        {R"("seed": -1)", "outside its limit"},
        {R"("seed": 9007199254740993)", "outside its limit"},
        {R"("seed": true)", "not true"},
        {R"("site": {"columns": 129})", "8 to 128"},
        {R"("site": {"columns": 20.5})", "whole number"},
        {R"("site": {"cell_size": "2,5"})", "with a point"},
        {R"("site": {"cell_size": 2,5})", "with a point"},
        {R"("site": {"cell_size": "30%"})", "must be a number"},
        {R"("site": {"dem": "C:\data\dem.tif"})", "backslash"},
        {R"("site": {"dem": "a\u0000b"})", "null character"},
        {R"("site": [])", "section in braces"},
        {R"("paths": {"spots": [5, 2]})", "minimum 5 above its maximum 2"},
        {R"("paths": {"spots": [1, 2, 3]})", "list of 3"},
        {R"("terrain": {"hill": {"location": "up"}})", "north-west, not \"up\""},
        {R"("pins": {"terrain": [[1, 2]]})", "[column, row, type]"},
        {R"("future": 1, "format": 2)", "newer"},
    };
    for (const auto& [member, cause] : cases)
        EXPECT_THAT(refusal(R"({"kind": "park", )" + member + "}"), HasSubstr(cause)) << member;
    EXPECT_THAT(refusal(""), HasSubstr("nothing to read"));
    EXPECT_THAT(refusal("{}"), HasSubstr("kind is missing"));
    EXPECT_THAT(refusal("[1]"), HasSubstr("JSON object"));
    EXPECT_THAT(refusal(R"({"kind": "park")"), HasSubstr("ends before"));
    EXPECT_THAT(refusal(R"({"kind": "park"} {})"), HasSubstr("follows the end"));
}

TEST(BriefReader, KeepsTheLimits) {
    EXPECT_THAT(refusal(std::string(33, '[')), HasSubstr("limit of 32"));
    EXPECT_THAT(refusal(std::string(32, '[') + std::string(32, ']')), HasSubstr("JSON object"));
    std::string padded = R"({"kind": "park"})";
    padded.resize(16 << 20, ' ');
    EXPECT_EQ(refusal(padded), "accepted");
    EXPECT_THAT(refusal(padded + " "), HasSubstr("16 MB"));
    EXPECT_THAT(refusalOf([] { readBriefFile("/dev/zero"); }), HasSubstr("16 MB"));
    std::string classes;
    for (int i = 0; i < 255; ++i)
        classes += "{},";
    EXPECT_EQ(mosaic(R"({"kind": "mosaic", "classes": [)" + classes + "]}").classes.size(), 255U);
    EXPECT_THAT(refusal(R"({"kind": "mosaic", "classes": [{},)" + classes + "]}"), HasSubstr("limit of 255"));
    std::string words;
    std::string numbers;
    for (int i = 0; i < 300'000; ++i) {
        words += "oak,";
        numbers += "1,";
    }
    EXPECT_THAT(refusal(R"({"kind": "mosaic", "classes": [)" + words + "]}"), HasSubstr("limit of 250000"));
    EXPECT_EQ(refusal(R"({"kind": "mosaic", "classes": [{"areas": [)" + numbers + "]}]}"), "accepted");
}

TEST(BriefReader, TakesFileNamesFromTheBriefsFolder) {
    const TemporaryFolder folder;
    writeText(folder / "brief é.json",
              R"({"kind": "park", "site": {"dem": "地形/../my dem.tif", "boundary": "/maps/b.gpkg"}})");
    const Brief brief = readBriefFile(folder / "brief é.json");
    EXPECT_EQ(siteOf(brief).dem, (folder / "my dem.tif").string());
    EXPECT_THAT(briefToJson(brief, folder.path()), AllOf(HasSubstr("\"my dem.tif\""), HasSubstr("\"/maps/b.gpkg\"")));
    EXPECT_THAT(refusalOf([&] { readBriefFile(folder / "absent.json"); }), HasSubstr("absent.json cannot be opened"));
    EXPECT_THAT(refusalOf([&] { readBriefFile(folder.path()); }), HasSubstr("is a folder"));
}

TEST(BriefReader, TellsTwoPatchesOfAStructureFromARange) {
    const MosaicBrief brief = mosaic(R"({"nbRows": 50, "nbCols": 60, "classes": [
        {"AREA": [10, 30], "NP": 2, "CA": 40}, {"AREA": [10, 30], "NP": 2}, {"AREA": [5, 5, 9]}]})");
    EXPECT_EQ(brief.method, Method::Growth);
    EXPECT_EQ(*brief.site.columns, 60);
    EXPECT_EQ(brief.classes[0].areas, (std::vector<std::int64_t>{10, 30}));
    EXPECT_EQ(brief.classes[1].targets[ClassIndex::Area], Target::between(10, 30));
    EXPECT_EQ(brief.classes[2].areas, (std::vector<std::int64_t>{5, 5, 9}));
}

TEST(BriefConformance, EveryFlsgenFileIsABrief) {
    const auto folder = referenceFile("flsgen");
    if (!folder)
        GTEST_SKIP() << "flsgen's target files are absent";
    int files = 0;
    for (const auto& entry : std::filesystem::directory_iterator(*folder)) {
        const Brief brief = readBriefFile(entry.path());
        EXPECT_NO_THROW(checkBrief(brief)) << entry.path();
        EXPECT_FALSE(classesOf(brief).empty());
        ++files;
    }
    EXPECT_GT(files, 0);
}

Value someValue(const Parameter& parameter, Random& random) {
    const double low = std::max(parameter.valid.min, -1e6);
    double number = random.uniform(low, std::min(parameter.valid.max, 1e6));
    number = parameter.whole ? std::ceil(number) : number;
    switch (parameter.type) {
    case ValueType::Flag:
        return random.chance(0.5);
    case ValueType::Number:
        return number;
    case ValueType::Target:
        return random.chance(0.3)   ? Target::exactly(number)
               : random.chance(0.5) ? Target::between(low, number)
                                    : Target::atMost(number);
    case ValueType::Choice:
        return random.pick(parameter.choices);
    case ValueType::Colour:
        return std::string("#12ab9f");
    case ValueType::Places:
        return std::vector{Place::SouthWest, Place::Centre};
    case ValueType::Numbers:
    case ValueType::Position:
        return std::vector{number, low};
    default:
        return std::string("/a \"b\"\\\t é // 公");
    }
}

TEST(BriefWriter, RoundTripsEveryKeyExactly) {
    Random random(1, "briefs");
    for (int trial = 0; trial < 40; ++trial) {
        Brief brief = trial % 2 == 0 ? Brief(ParkBrief{}) : Brief(MosaicBrief{});
        classesOf(brief).resize(3);
        for (const Parameter& parameter : parametersOf(brief))
            if (random.chance(trial / 38.0))
                setValue(brief, parameter.key, someValue(parameter, random));
        setSeed(brief, std::uint64_t{1} << 53U);
        if (auto* each = std::get_if<ParkBrief>(&brief))
            each->pins = {{{{3, 4}, Terrain::Water}},
                          {{{0, 1}, Attribute::Trees}},
                          {{0.1, 1.0 / 3}},
                          {{7, 8}},
                          each->pins.locked};
        EXPECT_TRUE(readBrief(briefToJson(brief)) == brief) << briefToJson(brief);
    }
}

TEST(BriefWriter, WritesOnlyWhatIsStated) {
    EXPECT_EQ(briefToJson(
                  readBrief(R"({"kind": "mosaic", "neighbours": 8, "forest": true, "classes": [{"np": [3, null]}]})")),
              "{\n  \"format\": 1,\n  \"kind\": \"mosaic\",\n  \"neighbours\": 8,\n  \"classes\": [{ \"NP\": [3, null] "
              "}],\n  \"forest\": {}\n}\n");
}

TEST(Assignment, SetsClearsAndReplaces) {
    Brief brief =
        readBrief(R"({"kind": "mosaic", "classes": [{"name": "Oak", "NP": 2}, {"name": "ash"}, {"name": "elm"}]})");
    for (const char* each :
         {"classes.0.MSI=1.5", "classes.oak.NP=null", "classes.1=null", "classes.2={\"PLAND\": [5, 9]}",
          "site.crs=EPSG:32633", "title=Two woods, 1:500", "method=growth", "forest.blend=5", "refine=false"})
        applyAssignment(brief, each);
    EXPECT_TRUE(brief ==
                readBrief(R"({"kind": "mosaic", "method": "growth", "title": "Two woods, 1:500", "refine": false,
        "classes": [{"name": "Oak", "MSI": 1.5}, {"name": "elm"}, {"PLAND": [5, 9]}], "site": {"crs": "EPSG:32633"},
        "forest": {"blend": 5}})"))
        << briefToJson(brief);
    applyAssignment(brief, "site.mask=mask.tif");
    EXPECT_EQ(siteOf(brief).mask, (std::filesystem::current_path() / "mask.tif").string());
}

TEST(Assignment, LeavesTheBriefAloneWhenItFails) {
    Brief brief = readBrief(R"({"kind": "park", "terrain": {"water": {"count": 2}}})");
    const Brief before = brief;
    for (const char* each : {"seed", "seed=", "=3", "terrain.water={\"count\": -1}", "terrain.water=3", "kind=mosaic",
                             "planting.species.2.NP=1", "terrain.water.share=25,35"})
        EXPECT_THROW(applyAssignment(brief, each), InputError) << each;
    EXPECT_TRUE(brief == before);
}

TEST(Examples, AreValidAndFoundByName) {
    for (const Example& example : allExamples()) {
        EXPECT_NO_THROW(checkBrief(example.brief)) << example.name;
        EXPECT_TRUE(exampleBrief(example.name) == example.brief);
    }
    EXPECT_THROW(exampleBrief("absent"), InputError);
}

TEST(ValueText, ReadsAsWords) {
    EXPECT_EQ(valueText(Target::between(25, 35), "%"), "25–35%");
    EXPECT_EQ(valueText(Target::atLeast(3)), "at least 3");
    EXPECT_EQ(valueText(12.0, "m"), "12 m");
    EXPECT_EQ(valueText(std::vector{Place::North, Place::Centre}), "north or centre");
    EXPECT_EQ(numberText(100.0 / 3), "33.33");
    EXPECT_EQ(numberText(62'460'000), "62460000");
    EXPECT_EQ(numberText(0.000125), "0.000125");
    EXPECT_EQ(numberText(0.999987), "0.999987");
    EXPECT_EQ(valueJson(Target::atMost(0.1)), "[null, 0.1]");
}

} // namespace
} // namespace greensward
