#include "core/base/error.h"
#include "core/base/random.h"
#include "core/base/resources.h"
#include "core/brief/brief_json.h"
#include "core/brief/json_tree.h"
#include "core/brief/text.h"
#include "core/language/interpret.h"
#include "tests/core/language/labelled_prompts.h"
#include "tests/support/files.h"

#include <gmock/gmock.h>

namespace greensward {
namespace {

using testing::HasSubstr;
using testing::IsEmpty;

const Brief lakes = readBrief(R"({"kind": "park", "terrain": {"water": {"count": 2}}})");

const CoverTargets& waterOf(const Interpretation& read) {
    return std::get<ParkBrief>(read.brief).terrain[Terrain::Water];
}

TEST(Interpreter, GetsTheLakesOfLiusTableOneRight) {
    EXPECT_EQ(waterOf(interpret("The landscape has two lakes.")).count, Target::exactly(2));
    EXPECT_EQ(waterOf(interpret("The site has a lake partially surrounded by hills and dense forests.")).count,
              Target::exactly(1));
    EXPECT_EQ(waterOf(interpret("The landscape features an island and two valleys.")).count, Target::atLeast(1));
    EXPECT_EQ(waterOf(interpret("The site is mostly covered by trees.")), CoverTargets{});
    EXPECT_EQ(waterOf(interpret("The landscape has no lakes.")).count, Target::exactly(0));
}

TEST(Interpreter, GivesTheLabelledTargetsAndNoOthers) {
    int prompts = 0;
    for (const auto& file :
         std::filesystem::directory_iterator(testing_files::sourceFile("tests/core/language/prompts"))) {
        const PromptScore score = scorePrompts(testing_files::readText(file.path()));
        // The prompts that it was written against must all hold; of the others, 95%.
        const std::size_t allowed = file.path().stem() == "development" ? 0 : score.prompts / 20;
        EXPECT_LE(score.failures.size(), allowed) << file.path().filename();
        for (const std::string& failure : score.failures)
            std::cout << failure << "\n";
        std::cout << file.path().filename().string() << ": " << score.prompts - std::ssize(score.failures) << " of "
                  << score.prompts << "\n";
        prompts += score.prompts;
    }
    EXPECT_GE(prompts, 200);
}

TEST(LabelledPrompts, FailOnAMissingOrAWrongTarget) {
    for (const char* line :
         {"two lakes => water.count=3", "two lakes and a hill => water.count=2", "no lakes => +water",
          "30% water => water.share~0..20", "two lakes => water.count=2 conflict", "a 5 ha park => area=60000"})
        EXPECT_EQ(scorePrompts(line).failures.size(), 1U) << line;
}

TEST(Interpreter, LeavesTheBriefAloneWhenItHasNothingToGoOn) {
    const std::vector<std::pair<std::string, std::string>> cases{
        {"", "empty"},
        {" \n\t", "empty"},
        {"qwfp zxcv 12 ... !!", "Nothing"},
        {"the stock market fell by 30% on Tuesday", "Nothing"},
        {"\xFF\xFE\x01", "Try"},
        {"Un parc avec deux lacs et trois collines", "English"},
        {"Ein Park mit 2 Seen und 30% Wald", "English"},
        {"un parque con dos lagos y una plaza", "English"},
        {"有两个湖的公园", "English"},
        {"парк с двумя озёрами", "English"}};
    for (const auto& [text, advice] : cases) {
        const Interpretation read = interpret(text, {lakes});
        EXPECT_TRUE(read.brief == lakes) << text;
        EXPECT_THAT(read.understood, IsEmpty()) << text;
        EXPECT_THAT(read.message, HasSubstr(advice)) << text;
    }
}

TEST(Interpreter, CountsTheLimitInCharacters) {
    std::string text = "two lakes ";
    for (int i = 10; i < 10'000; ++i)
        text += "é";
    EXPECT_NO_THROW(interpret(text));
    EXPECT_THAT([&] { interpret(text + "s"); }, testing::ThrowsMessage<InputError>(HasSubstr("10,000 characters")));
}

TEST(Interpreter, ShowsEachPhraseWithItsTargetAndItsGuesses) {
    EXPECT_EQ(interpretationToJson(interpret("Two lakse and a zoo")), R"({
  "brief": { "format": 1, "kind": "park", "terrain": { "water": { "count": 2 } } },
  "understood": [
    {
      "phrase": "Two lakse",
      "targets": { "terrain.water.count": 2 },
      "note": "Read \"lakse\" as \"lakes\"."
    }
  ],
  "ignored": [{ "phrase": "a zoo", "reason": "The catalogue has no such feature." }],
  "conflicts": []
}
)");
}

TEST(Interpreter, SaysWhenItReadsARealWordAsASlip) {
    const Interpretation read = interpret("a park with tree lakes");
    EXPECT_EQ(waterOf(read).count, Target::exactly(3));
    EXPECT_EQ(read.understood.at(0).note, R"(Read "tree" as "three".)");
    EXPECT_EQ(waterOf(interpret("For lakes, I want two")).count, Target::exactly(2));
}

TEST(Interpreter, ListsWhatOnlySoundsLikeARequest) {
    const std::vector<std::pair<std::string, std::string>> cases{
        {"near Lake Geneva, with three hills", "Lake Geneva"},
        {"There used to be a lake. We want three hills.", "lake"},
        {"-3 lakes and three hills", "-3 lakes"},
        {"Lakes are optional, three hills are not optional", "Lakes"},
        {"three hills; trees and water in a 3:1 ratio", "3"}};
    for (const auto& [text, phrase] : cases) {
        const Interpretation read = interpret(text);
        EXPECT_THAT(read.ignored, testing::Contains(testing::Field(&IgnoredPhrase::phrase, HasSubstr(phrase)))) << text;
        EXPECT_FALSE(waterOf(read).share) << text;
    }
}

TEST(Interpreter, StartsAFollowUpFromWhatTheDesignAchieved) {
    const Score score{
        .figures = {{.key = "terrain.water.share", .value = 41.7}, {.key = "paths.entrances", .value = 5}}};
    const Interpretation read = interpret("more water and one more entrance", {lakes, score});
    EXPECT_EQ(waterOf(read).share, Target::exactly(52));
    EXPECT_EQ(std::get<ParkBrief>(read.brief).paths.entrances, Target::exactly(6));
    EXPECT_THAT(interpret("more water", {lakes}).understood.at(0).note, HasSubstr("typical"));
}

TEST(Interpreter, NamesBothPhrasesOfAContradiction) {
    const Interpretation read = interpret("Two lakes. No lakes.");
    ASSERT_EQ(read.conflicts.size(), 1U);
    EXPECT_THAT(read.conflicts[0].message, testing::AllOf(HasSubstr("Two lakes"), HasSubstr("No lakes")));
    EXPECT_THAT(read.conflicts[0].keys, testing::ElementsAre("terrain.water.count"));
}

TEST(Interpreter, RefusesAValuePastItsLimitAndKeepsTheRest) {
    const Interpretation read = interpret("a 500x500 cell park with two lakes covering 150%");
    EXPECT_TRUE(read.brief == lakes) << briefToJson(read.brief);
    EXPECT_EQ(read.ignored.size(), 2U);
}

TEST(Interpreter, StartsANewBriefForTheOtherKindOrOnRequest) {
    EXPECT_TRUE(std::holds_alternative<MosaicBrief>(
        interpret("30% pine in five compact patches, 20% birch in many winding ones", {lakes}).brief));
    EXPECT_TRUE(interpret("a park with two lakes", {MosaicBrief{}}).brief == lakes);
    EXPECT_EQ(waterOf(interpret("start again with three hills", {lakes})), CoverTargets{});
}

TEST(Interpreter, MakesAValidBriefOfAnyStringOfItsWords) {
    std::vector<std::vector<std::string>> groups{{"2", "30%", "0", "1000000", "0.5", ",", "and", "."}};
    const Json vocabulary = parseJson(resource("language/vocabulary.json"));
    for (const auto& [role, entries] : *vocabulary.as<Json::Object>())
        for (const Json& entry : entries.as<Json::List>() != nullptr ? *entries.as<Json::List>() : Json::List{}) {
            const Json& words = *entry.find("words");
            const auto line = splitAt(
                *(words.as<Json::List>() != nullptr ? words.as<Json::List>()->front() : words).as<std::string>(), ',');
            groups.emplace_back(line.begin(), line.end());
        }
    Random random(1, "word salad");
    const std::array<PromptContext, 3> contexts{
        {{}, {lakes}, {readBrief(R"({"kind": "mosaic", "classes": [{"name": "oak", "PLAND": 70}]})")}}};
    for (int trial = 0; trial < 3000; ++trial) {
        std::string text;
        for (int words = random.integer(1, 12); words > 0; --words)
            text += random.pick(random.chance(0.3) ? groups[0] : random.pick(groups)) + " ";
        Brief brief;
        ASSERT_NO_THROW(brief = interpret(text, random.pick(contexts)).brief) << text;
        ASSERT_TRUE(readBrief(briefToJson(brief)) == brief) << text;
    }
}

} // namespace
} // namespace greensward
