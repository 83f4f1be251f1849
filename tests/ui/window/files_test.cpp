#include "core/brief/examples.h"
#include "core/brief/parameters.h"
#include "core/io/class_raster.h"
#include "core/io/project.h"
#include "tests/ui/window/window_checks.h"
#include "ui/export/export_dialog.h"
#include "ui/panels/brief_edits.h"
#include "ui/panels/brief_panel.h"
#include "ui/plan/plan_view.h"
#include "ui/window/banner.h"

#include <QFileDialog>
#include <QLineEdit>
#include <QListWidget>

namespace greensward::ui {
namespace {

double waterPercent(const Design& design) {
    const Grid<Terrain>& cells = design.grids->terrain;
    return 100.0 * std::ranges::count(cells, Terrain::Water) /
           (cells.size() - std::ranges::count(cells, Terrain::Unused));
}

/// A plot of 900 by 500 m at its widest, which is far larger than the small park's grid.
constexpr std::string_view largePlot = R"({"type":"Polygon","crs":{"type":"name","properties":{"name":"EPSG:32633"}},
    "coordinates":[[[500000,5000000],[500900,5000000],[500900,5000500],[500000,5000300],[500000,5000000]]]})";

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

TEST_F(Window, AMissingSiteFileIsExplainedBesideItsControl) {
    load(smallPark);
    const DesignPtr before = document().design();
    Brief brief = document().brief();
    setValue(brief, "site.dem", (folder / "ground.tif").string());
    document().edit(brief, "Elevation");
    rest();
    EXPECT_THAT(faultBeside(*this, "site.dem"), HasSubstr("ground.tif"));
    EXPECT_EQ(document().shown(), before);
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

TEST_F(Window, TheGalleryOpensTheExampleThatIsClicked) {
    load(smallMosaic);
    const Brief example = exampleBrief("civic-square");
    action("gallery").trigger();
    click(*this, std::get<ParkBrief>(example).title.c_str());
    EXPECT_EQ(document().design()->brief, example);
    EXPECT_EQ(QApplication::activeModalWidget(), nullptr);
}

TEST_F(Window, AChosenBoundaryReplacesTheStatedGridAndItsPins) {
    load(R"({"kind":"park","site":{"columns":12,"rows":9,"cell_size":20},"pins":{"spots":[[100,90]]}})");
    testing_files::writeText(folder / "plot.geojson", largePlot);
    find<BriefPanel>().reveal("site.boundary");
    click(*this, "Boundary");
    chooseFile(file("plot.geojson"));
    rest();
    ASSERT_TRUE(document().isCurrent()) << qPrintable(document().failure()->message);
    EXPECT_NEAR(areaOf(document().design()->plan->site), 900 * (500 + 300) / 2.0, 3600);
    EXPECT_EQ(std::get<ParkBrief>(document().brief()).pins, Pins{});
    EXPECT_EQ(document().undoStack().count(), 1);

    click(*this, "Elevation");
    EXPECT_EQ(find<QFileDialog>().directory(), QDir(fromPath(folder.path())));
}

TEST_F(Window, AMaskReplacesTheStatedSizeOfAMosaic) {
    load(smallMosaic);
    const ClassMap mask{{30, 20, 0}, {{"inside", rgb(0x117733)}}};
    testing_files::writeText(folder / "mask.tif", classRasterBytes(mask, {30, 20, Point(10)}));
    document().edit(withValue(document().brief(), "site.mask", (folder / "mask.tif").string()), "Mask");
    rest();
    ASSERT_TRUE(document().isCurrent()) << qPrintable(document().failure()->message);
    EXPECT_EQ(document().design()->frame().columns, 30);
}

TEST_F(Window, ARasterOfHeightsThatIsOpenedIsOfferedAsTheParksGround) {
    load(smallPark);
    testing_files::writeText(folder / "ground.asc", "ncols 3\nnrows 2\nxllcorner 0\nyllcorner 0\ncellsize 100\n"
                                                    "100.5 102.5 104.5\n101.5 103.5 105.5\n");
    drop(file("ground.asc"));
    rest();
    EXPECT_THAT(window.area().banner().text().toStdString(), HasSubstr("continuous"));
    click(*this, "Use as elevation");
    ASSERT_TRUE(document().isCurrent()) << qPrintable(document().failure()->message);
    EXPECT_GT(*std::ranges::max_element(document().design()->relief->ground.samples), 100);
    EXPECT_EQ(window.area().banner().text(), "");
}

} // namespace
} // namespace greensward::ui
