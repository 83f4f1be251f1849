#include "core/base/error.h"
#include "core/brief/parameters.h"
#include "core/brief/value_text.h"
#include "tests/support/files.h"

#include <cstdlib>
#include <fmt/core.h>
#include <gtest/gtest.h>
#include <set>

namespace greensward {
namespace {

TEST(Parameters, EachHasItsWordsAndASliderWithinItsRange) {
    for (Brief brief : {Brief(ParkBrief{}), Brief(MosaicBrief{})}) {
        classesOf(brief).resize(2);
        std::set<std::string> labels;
        for (const Parameter& each : parametersOf(brief)) {
            SCOPED_TRACE(each.key);
            EXPECT_TRUE(labels.insert(each.label).second);
            EXPECT_TRUE(each.help.ends_with('.'));
            EXPECT_EQ(statedValue(brief, each.key), Value{});
            if (each.type != ValueType::Number && each.type != ValueType::Target)
                continue;
            EXPECT_LT(each.slider.min, each.slider.max);
            Brief changed = brief;
            for (const Value& value : {Value(each.slider.min), Value(each.slider.max), each.fallback})
                EXPECT_NO_THROW(setValue(changed, each.key, value));
        }
    }
}

TEST(Parameters, ExpandByClassAndFollowTheGrid) {
    Brief brief = MosaicBrief{};
    setValue(brief, "classes.0.name", std::string("spruce"));
    setValue(brief, "site.columns", 30.0);
    EXPECT_EQ(parameterOf(brief, "Classes.Spruce.msi").key, "classes.0.MSI");
    EXPECT_EQ(parameterOf(brief, "classes.0.MSI").label, "spruce MSI");
    EXPECT_EQ(parameterOf(brief, "classes.0.LPI").slider.max, 3000);
    EXPECT_FALSE(appliesTo(parameterOf(brief, "growth.gap"), brief));
    setValue(brief, "classes.0.LPI", 50.0);
    EXPECT_TRUE(appliesTo(parameterOf(brief, "growth.gap"), brief));
}

TEST(Parameters, AnInvalidValueChangesNothing) {
    Brief brief = MosaicBrief{};
    EXPECT_THROW(setValue(brief, "classes.0.PLAND", 101.0), InputError);
    EXPECT_THROW(setValue(brief, "forest.blend", std::string("wide")), InputError);
    clearValue(brief, "forest.blend");
    clearValue(brief, "classes.0.NP");
    EXPECT_TRUE(brief == Brief(MosaicBrief{}));
}

std::string valuesOf(const Parameter& each) {
    constexpr auto words =
        names("true or false", "number", "target", "", "text", "file", "`#rrggbb`", "places", "list", "`[x, y]`");
    if (each.type == ValueType::Choice)
        return listText(each.choices, "or");
    const std::string type = words[static_cast<std::size_t>(each.type)].data();
    const bool ranged = each.valid != Target{} && each.type != ValueType::Position;
    return ranged ? fmt::format("{}{}, {}", each.whole ? "whole " : "", type, valueText(each.valid, each.unit)) : type;
}

std::string referenceTable(Kind kind) {
    std::string table = "| Key | Values | Default | Meaning |\n|---|---|---|---|\n";
    for (const Parameter& each : declaredParameters(kind)) {
        std::vector<std::string> methods;
        for (const Method method : allOf<Method>())
            if (each.methods[method])
                methods.emplace_back(nameOf(method));
        table += fmt::format("| `{}` | {} | {} | {}{} |\n", each.key, valuesOf(each),
                             each.fallback == Value{} ? "" : "`" + valueJson(each.fallback) + "`", each.help,
                             methods.size() == enumCount<Method> ? "" : " Method: " + listText(methods, "or") + ".");
    }
    return table;
}

TEST(ReferencePage, ListsTheDeclaredParameters) {
    const auto file = testing_files::sourceFile("docs/brief.md");
    const std::string page = testing_files::readText(file);
    const std::string expected = page.substr(0, page.find("## Keys of a park")) + "## Keys of a park\n\n" +
                                 referenceTable(Kind::Park) + "\n## Keys of a mosaic\n\n" +
                                 referenceTable(Kind::Mosaic);
    if (std::getenv("GREENSWARD_UPDATE_DOCS") != nullptr)
        testing_files::writeText(file, expected);
    EXPECT_TRUE(page == expected) << "Run this test once with GREENSWARD_UPDATE_DOCS=1 to rewrite the page's tables.";
}

} // namespace
} // namespace greensward
