#include "core/park/drawing/spline.h"
#include "core/park/search/border_moves.h"
#include "core/park/search/evolution.h"
#include "core/park/search/genetic_search.h"

#include <gtest/gtest.h>
#include <numbers>

namespace greensward::park {
namespace {

constexpr Type water = typeOf(Terrain::Water);
constexpr Type land = typeOf(Terrain::Land);

Rules plainRules() {
    Rules rules = openRules(Subject::Terrain, 12, 10, land);
    for (Goal& goal : rules.goals)
        goal.aimShare = 10;
    return rules;
}

Layout withBlock(Layout layout, Cell corner, Cell size, Type type) {
    for (int row = 0; row < size.row; ++row)
        for (int column = 0; column < size.column; ++column)
            layout[corner + Cell{column, row} + framed] = type;
    return layout;
}

TEST(Penalties, KeepGrowingWithTheDistanceFromATarget) {
    Rules rules = plainRules();
    rules.goals[water].stated.share = Target::between(60, 70);
    double last = unbounded;
    for (int columns = 1; columns <= 8; ++columns) {
        const Individual each = assess(withBlock(rules.blank, {1, 1}, {columns, 8}, water), rules);
        EXPECT_FALSE(each.meetsTargets);
        EXPECT_LT(each.penalties.area, last);
        last = each.penalties.area;
    }
}

TEST(Penalties, EachOfTheFiveAnswersItsOwnFault) {
    Rules rules = plainRules();
    const Layout lake = withBlock(rules.blank, {1, 1}, {3, 3}, water);
    rules.goals[water].stated.count = Target::exactly(2);
    EXPECT_GT(assess(rules.blank, rules).penalties.existence, 0);
    EXPECT_GT(assess(lake, rules).penalties.numeracy, 0);
    EXPECT_EQ(assess(lake, rules).penalties.existence + assess(lake, rules).penalties.location, 0);
    rules.goals[water].stated.location = {Place::South};
    EXPECT_GT(assess(lake, rules).penalties.location, 0);
    EXPECT_GT(assess(withBlock(lake, {2, 2}, {1, 1}, typeOf(Terrain::Hill)), rules).penalties.compatibility,
              assess(withBlock(lake, {2, 2}, {1, 1}, land), rules).penalties.compatibility);
}

TEST(BorderMoves, GrowingNeverJoinsTwoRegions) {
    const Rules rules = plainRules();
    Layout layout = withBlock(withBlock(rules.blank, {2, 4}, {2, 2}, water), {7, 4}, {2, 2}, water);
    Random random(1, "test");
    BorderMoves(layout, rules, random).grow({static_cast<int>(layout.indexOf(Cell{3, 4} + framed))}, 60);
    const Survey survey = surveyOf(layout, Subject::Terrain);
    EXPECT_EQ(survey.cells[water], 68);
    EXPECT_EQ(survey.counts[water], 2);
}

TEST(Evolution, MendsACount) {
    Rules rules = plainRules();
    rules.goals[water].stated.count = Target::exactly(3);
    Random random(1, "test");
    EXPECT_EQ(evolve(assess(rules.blank, rules), rules, 20, random).survey.counts[water], 3);
}

TEST(Crossover, TakesOnlyTheFathersTypes) {
    const Rules rules = plainRules();
    const Individual mother = assess(rules.blank, rules);
    const Individual father = assess(withBlock(rules.blank, {2, 2}, {6, 6}, water), rules);
    Random random(1, "test");
    int inherited = 0;
    for (int i = 0; i < 30; ++i) {
        const Layout child = crossover(mother, father, rules, random);
        EXPECT_TRUE(child == mother.layout || child == father.layout);
        inherited += child == father.layout ? 1 : 0;
    }
    EXPECT_GT(inherited, 0);
}

TEST(SmoothingSpline, KeepsHalfOfAWiggleAtItsWavelength) {
    constexpr int count = 400;
    constexpr double wavelength = 40;
    std::vector<Anchor> anchors;
    for (int i = 0; i < count; ++i)
        anchors.push_back({{std::cos(2 * std::numbers::pi * i / wavelength), 0}, 1, wavelength});
    EXPECT_NEAR(smoothingSpline(anchors, true).front().x, 0.5, 0.01);
}

} // namespace
} // namespace greensward::park
