#include "core/base/error.h"
#include "core/brief/brief_json.h"
#include "core/language/model_prompt.h"

#include <gmock/gmock.h>

namespace greensward {
namespace {

using testing::HasSubstr;

const Brief surveyed = readBrief(
    R"({"kind": "park", "site": {"dem": "/private/survey.tif"}, "terrain": {"hill": {"count": 3, "share": 20}},
    "planting": {"species": [{"name": "oak", "colour": "#112233"}, {"name": "pine"}]}})");

void expectStrict(const Json& schema, int& objects) {
    if (const Json* properties = schema.find("properties")) {
        ++objects;
        Json::List names;
        for (const JsonMember& each : *properties->as<Json::Object>())
            names.push_back({each.key});
        EXPECT_EQ(jsonLine(*schema.find("required")), jsonLine({names}));
        EXPECT_EQ(jsonLine(*schema.find("additionalProperties")), "false");
    }
    if (const auto* members = schema.as<Json::Object>())
        for (const JsonMember& each : *members)
            expectStrict(each.value, objects);
    if (const auto* items = schema.as<Json::List>())
        for (const Json& each : *items)
            expectStrict(each, objects);
}

TEST(ModelPrompt, HasAStrictSchemaFromTheParameters) {
    int objects = 0;
    expectStrict(replySchema(), objects);
    EXPECT_GT(objects, 10);
    EXPECT_THAT(jsonLine(replySchema()), testing::AllOf(HasSubstr("\"islands\""), HasSubstr("\"maximum\": 128"),
                                                        testing::Not(HasSubstr("\"dem\""))));
}

TEST(ModelPrompt, HasFourPartsAndNoFileName) {
    const std::string prompt = systemPrompt({surveyed});
    for (const char* part :
         {"# Role", "# Concepts", "# Task", "# Format", "terrain.water.share (target, 0–100%)", "\"count\": 3"})
        EXPECT_THAT(prompt, HasSubstr(part));
    EXPECT_THAT(prompt, testing::Not(HasSubstr("survey")));
}

TEST(ModelReply, GoesOnTopOfTheBrief) {
    const Interpretation read =
        readModelReply(R"({"brief": {"kind": "park", "seed": null, "terrain": {"water": {"count": 2}, "hill": null},
        "planting": {"species": [{"name": "oak", "PLAND": 70}]}}, "cleared": ["terrain.hill.share", "site.dem"],
        "understood": [{"phrase": "two lakes", "keys": ["terrain.water.count"]}], "ignored": [{"phrase": "a zoo", "reason": "No key."}]})",
                       {surveyed});
    EXPECT_TRUE(
        read.brief ==
        readBrief(
            R"({"kind": "park", "site": {"dem": "/private/survey.tif"}, "terrain": {"water": {"count": 2}, "hill": {"count": 3}},
        "planting": {"species": [{"name": "oak", "colour": "#112233", "PLAND": 70}]}})"))
        << briefToJson(read.brief);
    ASSERT_EQ(read.understood.size(), 2U);
    EXPECT_EQ(read.understood[0].changes.at(0).text, "Water count: 2");
    EXPECT_EQ(read.understood[1].changes.size(), 3U);
    EXPECT_EQ(read.ignored.at(0).phrase, "a zoo");
}

TEST(ModelReply, MayBeABareBriefInAMarkdownBlock) {
    const Interpretation read = readModelReply(
        "<think>{wet}</think>```json\n{\"kind\": \"park\", \"terrain\": {\"water\": {\"share\": 90}}}\n```",
        {surveyed});
    EXPECT_THAT(read.conflicts.at(0).message, HasSubstr("add up to 110%"));
}

TEST(ModelReply, CannotNameAFileOrBreakALimit) {
    for (const char* brief :
         {R"({"kind": "park", "site": {"boundary": "a.gpkg"}})", R"({"kind": "mosaic", "growth": {"guide": "a.tif"}})",
          R"({"kind": "park", "site": {"crs": "a.prj"}})", R"({"kind": "park", "site": {"rows": 500}})",
          R"({"kind": "mosaic", "site": {"rows": 100000, "columns": 100000}})", R"({"kind": "park"})", "[]", "Sure!"})
        EXPECT_THROW(readModelReply(brief, {}), InputError) << brief;
}

} // namespace
} // namespace greensward
