#include "core/brief/examples.h"
#include "core/brief/parameters.h"
#include "core/io/class_raster.h"
#include "core/io/project.h"
#include "core/metrics/patches.h"
#include "tests/ui/window/window_fixture.h"
#include "ui/export/export_dialog.h"
#include "ui/panels/brief_panel.h"
#include "ui/panels/parameter_row.h"
#include "ui/panels/score_table.h"
#include "ui/plan/plan_view.h"
#include "ui/prompt/prompt_panel.h"
#include "ui/window/banner.h"
#include "ui/window/compare_view.h"
#include "ui/window/design_tile.h"

#include <QAbstractButton>
#include <QColorDialog>
#include <QComboBox>
#include <QHeaderView>
#include <QLineEdit>
#include <QListWidget>
#include <QScrollArea>
#include <QTest>

namespace greensward::ui {
namespace {

using testing::HasSubstr;

double waterPercent(const Design& design) {
    const Grid<Terrain>& cells = design.grids->terrain;
    return 100.0 * std::ranges::count(cells, Terrain::Water) /
           (cells.size() - std::ranges::count(cells, Terrain::Unused));
}

std::vector<int> patchAreas(const ClassMap& map, int classIndex) {
    std::vector<int> areas;
    for (const Patch& patch : findPatches(map.cells, map.neighbours).list)
        if (patch.classIndex == classIndex)
            areas.push_back(patch.cells);
    std::ranges::sort(areas);
    return areas;
}

ScoreTable& scoreOf(WindowDriver& driver) {
    return driver.find<ScoreTable>("Targets and what was achieved");
}

int rowOf(const ScoreTable& table, std::string_view key) {
    return static_cast<int>(std::ranges::find(table.rows(), key, &ScoreRow::key) - table.rows().begin());
}

void click(WindowDriver& driver, const char* name) {
    QTest::mouseClick(&driver.find<QAbstractButton>(name), Qt::LeftButton);
    driver.rest();
}

TEST_F(Window, MoveASliderUndoSaveReopenAndExport) {
    load(smallPark);
    action("showAlternatives").trigger();
    settle();
    const DesignPtr first = document().design();
    const QImage firstPicture = find<PlanView>().grab().toImage();

    drag("terrain.water.share", 20, {24, 29, 35});
    settle();
    const DesignPtr second = document().design();
    EXPECT_NEAR(waterPercent(*second), 35, 1);
    EXPECT_NE(find<PlanView>().grab().toImage(), firstPicture);
    const ScoreRow water = scoreOf(*this).rows().at(rowOf(scoreOf(*this), "terrain.water.share"));
    EXPECT_EQ(water.cells.front().text, "35%");
    EXPECT_EQ(water.cells.back().met, true);
    EXPECT_NEAR(slider("terrain.water.share").state().achieved->min, waterPercent(*second), 0.1);
    EXPECT_TRUE(window.isWindowModified());

    QTest::keyClick(&window, Qt::Key_Z, Qt::ControlModifier);
    EXPECT_EQ(find<PlanView>().design(), first);
    EXPECT_EQ(slider("terrain.water.share").target(), Target::exactly(20));
    EXPECT_FALSE(window.isWindowModified());
    QTest::keyClick(&window, Qt::Key_Y, Qt::ControlModifier);

    action("save").trigger();
    chooseFile(file("my park"));
    rest();
    EXPECT_FALSE(window.isWindowModified());
    load(smallMosaic);
    action("open").trigger();
    chooseFile(file("my park.greensward"));
    rest();
    EXPECT_EQ(*document().design()->plan, *second->plan);
    EXPECT_EQ(*document().design()->models, *second->models);
    EXPECT_EQ(slider("terrain.water.share").target(), Target::exactly(35));

    action("exportDesign").trigger();
    auto& formats = find<QListWidget>("exportFormats");
    for (int row = 0; row < formats.count(); ++row)
        if (formats.item(row)->data(Qt::UserRole) == "dxf")
            formats.setCurrentRow(row);
    find<QLineEdit>("exportFile").setText(file("plan.dxf"));
    const QPointer dialog(&find<ExportDialog>());
    click(*this, "exportButton");
    waitUntil([&] { return dialog.isNull() || dialog->isHidden(); }, "the export");
    EXPECT_THAT(testing_files::readText(folder / "plan.dxf"), HasSubstr("ENTITIES"));
}

TEST_F(Window, OpensOnAFinishedExampleEvenWhenItsFileIsBad) {
    window.start(file("absent.greensward"));
    waitUntil([&] { return document().design() != nullptr; }, "the example");
    EXPECT_TRUE(document().design()->score.met());
    EXPECT_FALSE(document().design()->models->empty());
    EXPECT_THAT(window.area().banner().text().toStdString(), HasSubstr("absent.greensward"));
    EXPECT_FALSE(window.isWindowModified());
}

TEST_F(Window, AnImpossibleBriefIsExplainedBesideTheSlidersAtFault) {
    load(smallPark);
    const DesignPtr before = document().design();
    type("terrain.water.share", "60");
    drag("terrain.hill.share", 90, {50});
    rest();
    EXPECT_THAT(find<ParameterRow>("terrain.hill.share").findChild<Notice*>()->text().toStdString(), HasSubstr("110%"));
    EXPECT_TRUE(slider("terrain.water.share").state().faulty);
    EXPECT_FALSE(slider("terrain.water.count").state().faulty);
    EXPECT_EQ(QApplication::activeModalWidget(), nullptr);
    EXPECT_EQ(find<PlanView>().design(), before);

    QTest::keyClick(slider("terrain.hill.share").track(), Qt::Key_Delete);
    rest();
    EXPECT_FALSE(slider("terrain.water.share").state().faulty);
    EXPECT_TRUE(find<ParameterRow>("terrain.hill.share").findChild<Notice*>()->isHidden());
}

TEST_F(Window, AMissingSiteFileIsExplainedBesideItsControl) {
    load(smallPark);
    const DesignPtr before = document().design();
    Brief brief = document().brief();
    setValue(brief, "site.dem", (folder / "ground.tif").string());
    document().edit(brief, "Elevation");
    rest();
    EXPECT_THAT(find<ParameterRow>("site.dem").findChild<Notice*>()->text().toStdString(), HasSubstr("ground.tif"));
    EXPECT_EQ(document().shown(), before);
}

TEST_F(Window, ADescriptionMovesTheSlidersInOneStep) {
    load(smallPark);
    find<PromptPanel>().describe("two lakes and no hills");
    waitUntil([&] { return document().isModified(); }, "the description");
    EXPECT_EQ(slider("terrain.water.count").value(), 2);
    EXPECT_EQ(slider("terrain.hill.count").value(), 0);
    EXPECT_EQ(document().undoStack().count(), 1);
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

TEST_F(Window, EveryKeyHasAControlWithANameAndATooltip) {
    for (const std::string_view brief : {smallPark, smallMosaic}) {
        load(brief);
        for (const Parameter& parameter : parametersOf(document().brief()))
            EXPECT_NE(find<BriefPanel>().reveal(parameter.key), nullptr) << parameter.key;
        QCoreApplication::processEvents();
        for (const QWidget* control : window.findChildren<QWidget*>()) {
            const bool operated = control->inherits("QAbstractButton") || control->inherits("QLineEdit") ||
                                  control->inherits("QComboBox") || control->inherits("greensward::ui::SliderTrack");
            if (!operated || !control->isVisible() || !control->isEnabled())
                continue;
            const auto* button = qobject_cast<const QAbstractButton*>(control);
            const QString name = control->accessibleName() + (button != nullptr ? button->text() : QString());
            EXPECT_NE(name, "") << control->metaObject()->className() << qPrintable(control->toolTip());
            EXPECT_NE(control->toolTip(), "") << qPrintable(name);
            EXPECT_TRUE(control->focusPolicy() & Qt::TabFocus) << qPrintable(name);
        }
    }
}

TEST_F(Window, NothingIsClippedOnASmallLaptop) {
    for (const std::string_view brief : {smallPark, smallMosaic}) {
        load(brief);
        for (const Parameter& parameter : parametersOf(document().brief()))
            find<BriefPanel>().reveal(parameter.key);
        for (const char* mode : {"bothMode", "compareMode", "planMode"}) {
            action(mode).trigger();
            QTest::qWait(20);
            EXPECT_EQ(window.size(), QSize(1366, 728)) << mode;
            for (const QAbstractButton* button : window.findChildren<QAbstractButton*>()) {
                const QWidget* holder = button->parentWidget();
                EXPECT_TRUE(!button->isVisible() || holder->rect().contains(button->geometry()))
                    << qPrintable(button->accessibleName());
                EXPECT_FALSE(button->isVisible() && button->objectName() == "qt_toolbar_ext_button") << mode;
            }
        }
        EXPECT_GT(window.area().width(), window.width() / 2);
        for (const QScrollArea* area : window.findChildren<QScrollArea*>())
            EXPECT_TRUE(!area->isVisible() || area->widget()->minimumSizeHint().width() <= area->viewport()->width());
    }
}

TEST_F(Window, AnAlternativeIsTakenAsShownAndComparedWithAPinnedOne) {
    load(smallMosaic);
    settle();
    const DesignPtr first = document().design();
    click(*this, "Seed 3");
    EXPECT_EQ(seedOf(document().brief()), 3U);
    EXPECT_NE(*document().design()->classes, *first->classes);
    EXPECT_TRUE(document().design()->score.met());

    click(*this, "Pin alternative 1");
    EXPECT_EQ(find<CompareView>().pinned(), first);
    type("classes.0.NP", "5");
    rest();
    const ScoreTable& both = find<ScoreTable>("Both scores");
    const ScoreRow patches = both.rows().at(rowOf(both, "classes.0.NP"));
    EXPECT_TRUE(patches.cells[0].text.startsWith("3") && patches.cells[1].text.startsWith("5"));
    click(*this, "Swap");
    EXPECT_EQ(document().design(), first);
}

TEST_F(Window, AlternativesStopTheMomentTheBriefChanges) {
    load(smallMosaic);
    settle();
    DesignTile& other = find<DesignTile>("Seed 2");
    EXPECT_TRUE(other.isEnabled());
    type("classes.0.NP", "5");
    EXPECT_FALSE(other.isEnabled());
    settle();
    click(*this, "Seed 2");
    EXPECT_EQ(patchAreas(*document().design()->classes, 0).size(), 5U);
}

TEST_F(Window, ADroppedRasterIsShownAndOneLikeItIsMade) {
    load(smallMosaic);
    const DesignPtr source = document().design();
    testing_files::writeText(folder / "cover.tif", classRasterBytes(*source->classes, source->frame()));
    drop(file("cover.tif"));
    rest();
    EXPECT_EQ(document().name(), "cover");
    EXPECT_EQ(document().design()->classes->cells, source->classes->cells);

    click(*this, "Make one like this");
    waitUntil([&] { return document().isModified() && !document().isWorking(); }, "the imitation");
    const ClassMap& made = *document().design()->classes;
    EXPECT_NE(made.cells, source->classes->cells);
    for (const int each : {0, 1})
        EXPECT_EQ(patchAreas(made, each), patchAreas(*source->classes, each));
    EXPECT_EQ(find<CompareView>().pinned()->classes->cells, source->classes->cells);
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

TEST_F(Window, ClosingAsksFirstAndSavesBeforeItGoes) {
    load(smallMosaic);
    action("variation").trigger();
    window.close();
    answer(QMessageBox::Cancel);
    EXPECT_TRUE(window.isVisible());

    window.close();
    answer(QMessageBox::Save);
    chooseFile(file("kept.greensward"));
    waitUntil([&] { return !window.isVisible(); }, "the window to close");
    EXPECT_EQ(openProject(folder / "kept.greensward").brief, document().brief());
}

TEST_F(Window, ANumberThatIsStillBeingTypedIsSavedToo) {
    load(smallMosaic);
    document().save(file("typed.greensward"));
    rest();
    auto* field = slider("classes.0.NP").findChild<QLineEdit*>();
    field->setFocus();
    field->selectAll();
    QTest::keyClicks(field, "6");
    action("save").trigger();
    rest();
    EXPECT_EQ(patchAreas(*openProject(folder / "typed.greensward").classes, 0).size(), 6U);
}

TEST_F(Window, ADroppedOutlineBecomesTheBoundary) {
    load(smallPark);
    testing_files::writeText(folder / "plot.geojson",
                             R"({"type":"Polygon","crs":{"type":"name","properties":{"name":"EPSG:32633"}},
        "coordinates":[[[500000,5000000],[500300,5000000],[500300,5000200],[500000,5000120],[500000,5000000]]]})");
    drop(file("plot.geojson"));
    rest();
    ASSERT_TRUE(document().isCurrent()) << qPrintable(document().failure()->message);
    EXPECT_NEAR(areaOf(document().design()->plan->site), 300 * (200 + 120) / 2.0, 480);
}

TEST_F(Window, TabGoesDownTheBriefWhateverTheOrderInWhichGroupsWereOpened) {
    load(smallPark);
    const std::array keys{"formality", "terrain.water.count", "terrain.water.patch_share", "paths.spots", "site.rows"};
    for (auto key = keys.rbegin(); key != keys.rend(); ++key)
        slider(*key);
    action("describe").trigger();
    for (const char* key : keys) {
        constexpr int mostTabs = 40;
        const SliderTrack* next = slider(key).track();
        for (int tabs = 0; tabs < mostTabs && !next->hasFocus(); ++tabs) {
            QTest::keyClick(QApplication::focusWidget(), Qt::Key_Tab);
            ASSERT_FALSE(window.area().isAncestorOf(QApplication::focusWidget())) << key;
        }
        ASSERT_TRUE(next->hasFocus()) << key;
    }
}

TEST_F(Window, TheGalleryOpensTheExampleThatIsClicked) {
    load(smallMosaic);
    const Brief example = exampleBrief("civic-square");
    action("gallery").trigger();
    click(*this, std::get<ParkBrief>(example).title.c_str());
    EXPECT_EQ(document().design()->brief, example);
    EXPECT_EQ(QApplication::activeModalWidget(), nullptr);
}

TEST_F(Window, LessonsSeriesAndPreferencesOpenFromItAndFitASmallLaptop) {
    load(smallMosaic);
    for (const char* name : {"lessons", "series", "preferences", "exportDesign", "shortcuts"}) {
        action(name).trigger();
        QWidgetList opened = QApplication::topLevelWidgets();
        opened.removeIf([this](const QWidget* each) { return each == &window || !each->isVisible(); });
        ASSERT_EQ(opened.size(), 1) << name;
        EXPECT_LE(opened.front()->minimumSizeHint().width(), window.width()) << name;
        EXPECT_LE(opened.front()->minimumSizeHint().height(), window.height()) << name;
        opened.front()->close();
    }
}

TEST_F(Window, TheLayoutIsRemembered) {
    load(smallMosaic);
    action("showScore").trigger();
    action("bothMode").trigger();
    window.close();
    WindowDriver next;
    EXPECT_FALSE(next.action("showScore").isChecked());
    EXPECT_EQ(next.window.area().mode(), ViewMode::Both);
}

} // namespace
} // namespace greensward::ui
