#include "core/brief/parameters.h"
#include "tests/ui/window/window_checks.h"
#include "ui/panels/brief_panel.h"
#include "ui/panels/fault_note.h"
#include "ui/panels/score_charts.h"
#include "ui/plan/plan_view.h"
#include "ui/prompt/prompt_panel.h"

#include <QColorDialog>
#include <QComboBox>
#include <QLineEdit>
#include <QScrollArea>
#include <QValueAxis>

namespace greensward::ui {
namespace {

TEST_F(Window, AnImpossibleBriefIsExplainedBesideTheSlidersAtFault) {
    load(smallPark);
    const DesignPtr before = document().design();
    type("terrain.water.share", "60");
    drag("terrain.hill.share", 90, {50});
    rest();
    EXPECT_THAT(faultBeside(*this, "terrain.hill.share"), HasSubstr("110%"));
    EXPECT_TRUE(slider("terrain.water.share").state().faulty);
    EXPECT_FALSE(slider("terrain.water.count").state().faulty);
    EXPECT_EQ(QApplication::activeModalWidget(), nullptr);
    EXPECT_EQ(find<PlanView>().design(), before);

    QTest::keyClick(slider("terrain.hill.share").track(), Qt::Key_Delete);
    rest();
    EXPECT_FALSE(slider("terrain.water.share").state().faulty);
    EXPECT_TRUE(find<ParameterRow>("terrain.hill.share").findChild<Notice*>()->isHidden());
}

TEST_F(Window, ADescriptionMovesTheSlidersInOneStep) {
    load(smallPark);
    find<PromptPanel>().describe("two lakes and no hills");
    waitUntil([&] { return document().isModified(); }, "the description");
    EXPECT_EQ(slider("terrain.water.count").value(), 2);
    EXPECT_EQ(slider("terrain.hill.count").value(), 0);
    EXPECT_EQ(document().undoStack().count(), 1);
}

TEST_F(Window, OpeningAnotherDesignHidesTheReadingOfTheLastDescription) {
    load(smallPark);
    find<PromptPanel>().describe("two lakes");
    waitUntil([&] { return document().isModified(); }, "the description");
    const QAbstractButton& hide = find<QAbstractButton>("Hide the reading");
    EXPECT_TRUE(hide.isVisible());
    load(smallMosaic);
    EXPECT_FALSE(hide.isVisible());
}

TEST_F(Window, TheScoreAndThePlanShareTheSelection) {
    load(smallPark);
    ScoreTable& score = scoreOf(*this);
    const QRect row = score.visualRect(score.model()->index(rowOf(score, "terrain.water.share"), 0));
    QTest::mouseClick(score.viewport(), Qt::LeftButton, {}, row.center());
    EXPECT_EQ(find<PlanView>().selection(), (Selection{Selection::Kind::Terrain, static_cast<int>(Terrain::Water)}));
}

TEST_F(Window, ClassesAreAddedNamedColouredAndRemoved) {
    load(smallMosaic);
    click(*this, "Add a class");
    auto* name = find<ParameterRow>("classes.2.name").findChild<QLineEdit*>();
    name->selectAll();
    QTest::keyClicks(name, "<b>heath</b>\r");
    QTest::mouseClick(find<ParameterRow>("classes.2.colour").findChild<QAbstractButton*>(), Qt::LeftButton);
    find<QColorDialog>().setCurrentColor(0xaa33cc);
    find<QColorDialog>().accept();
    rest();
    const std::vector<MapClass> three = document().design()->classes->classes;
    ASSERT_EQ(three.size(), 3U);
    EXPECT_EQ(three[2].name, "<b>heath</b>");
    EXPECT_EQ(three[2].colour, rgb(0xaa33cc));
    EXPECT_TRUE(slider("classes.2.MSI").state().attainable);

    click(*this, "Remove class 1");
    const std::vector<MapClass> two = document().design()->classes->classes;
    ASSERT_EQ(two.size(), 2U);
    EXPECT_EQ(two[0].name, "pine");
    EXPECT_EQ(two[0].colour, three[1].colour);
    EXPECT_TRUE(document().design()->score.met());
}

TEST_F(Window, EachMethodCanBeChosenAndShowsItsOwnSliders) {
    load(smallMosaic);
    for (const char* method : {"growth", "entropy", "graph"}) {
        auto* box = find<BriefPanel>().reveal("method")->findChild<QComboBox*>();
        box->setCurrentIndex(box->findData(method));
        emit box->activated(box->currentIndex());
        rest();
        EXPECT_TRUE(document().isCurrent()) << method << qPrintable(document().failure().value_or(Failure{}).message);
        EXPECT_EQ(slider("growth.dependency").isVisible(), method == std::string_view("growth"));
        EXPECT_EQ(slider("entropy.S").isVisible(), method == std::string_view("entropy"));
    }
}

TEST_F(Window, PaintedCellsArePinnedAndClearedAsUndoSteps) {
    load(smallPark);
    auto& plan = find<PlanView>();
    plan.setBrush(Terrain::Paved);
    QTest::mouseClick(&plan, Qt::LeftButton, {}, plan.toWidget({130, 90}).toPoint());
    rest();
    EXPECT_EQ(document().design()->grids->terrain(6, 4), Terrain::Paved);
    find<BriefPanel>().reveal("pins.locked.terrain");
    click(*this, "Clear pins");
    EXPECT_EQ(std::get<ParkBrief>(document().brief()).pins, Pins{});
    EXPECT_EQ(document().undoStack().count(), 2);
}

TEST_F(Window, ANewClassIsInViewAndReadyToBeNamed) {
    load(smallMosaic);
    click(*this, "Add a class");
    QTest::keyClicks(QApplication::focusWidget(), "heath\r");
    EXPECT_EQ(classesOf(document().brief()).at(2).name, "heath");
    const SliderTrack* last = find<ParameterRow>("classes.2.MSI").slider()->track();
    waitUntil([&] { return last->visibleRegion() == last->rect(); }, "the class's last slider");

    QTest::keyClick(QApplication::focusWidget(), Qt::Key_Z, Qt::ControlModifier);
    EXPECT_EQ(classesOf(document().brief()).at(2).name, "spruce");
}

TEST_F(Window, PinsThatStandInTheWayAreClearedFromTheirNote) {
    load(smallPark);
    auto& plan = find<PlanView>();
    plan.setBrush(Terrain::Paved);
    QTest::mouseClick(&plan, Qt::LeftButton, {}, plan.toWidget({210, 90}).toPoint());
    rest();
    type("site.columns", "9");
    rest();
    ASSERT_TRUE(document().failure());
    click(*this, "Clear the pins");
    EXPECT_TRUE(document().isCurrent());
    EXPECT_EQ(document().design()->frame().columns, 9);
}

TEST(FaultText, CallsKeysWhatTheirControlsAreCalledAndLeavesFilesAlone) {
    EXPECT_EQ(withKeysLabelled("site.rows: too few. Leave out site.cell_size.", ParkBrief{}).toStdString(),
              "Rows: too few. Leave out “Cell size”.");
    const QString files = "Neither /data/site.dem nor ground.tif can be read";
    EXPECT_EQ(withKeysLabelled(files, ParkBrief{}), files);
}

TEST(ScoreRows, AClassNamedByItsCodeDoesNotReadAsACount) {
    EXPECT_EQ(labelText("11 patches"), "Class 11 patches");
    EXPECT_EQ(labelText("oak patches"), "Oak patches");
}

TEST_F(Window, TheChartOfTargetsWidensItsScaleForAWideRange) {
    const auto scale = [this] {
        settle();
        const QChart* chart = find<ScoreChart>("Wanted against achieved").chart();
        const auto* axis = qobject_cast<QValueAxis*>(chart->axes(Qt::Horizontal).front());
        return std::pair(axis->min(), axis->max());
    };
    action("showAlternatives").trigger();
    load(smallMosaic);
    EXPECT_EQ(scale(), std::pair(50.0, 150.0));
    load(R"({"kind":"mosaic","site":{"columns":48,"rows":36},"classes":[{"PLAND":20,"NP":[1,9]}]})");
    EXPECT_EQ(scale(), std::pair(0.0, 200.0));
}

} // namespace
} // namespace greensward::ui
