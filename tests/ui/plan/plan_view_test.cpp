#include "tests/ui/plan/planted_sample.h"
#include "ui/plan/pin_editing.h"
#include "ui/plan/plan_view.h"

#include <QAction>
#include <QApplication>
#include <QTest>
#include <QToolButton>
#include <QWheelEvent>
#include <gmock/gmock.h>

namespace greensward::ui {
namespace {

constexpr int patienceMilliseconds = 60'000;

class PlanViewTest : public testing::Test {
protected:
    PlanViewTest() {
        QObject::connect(&view, &PlanView::pinsEdited, [this](const Pins& edited, const QString& action) {
            pins = edited;
            actions << action;
        });
        QObject::connect(&view, &PlanView::selectionChanged, [this](Selection each) { selections.push_back(each); });
        QObject::connect(&view, &PlanView::hovered, [this](const QString& text) { readOut = text; });
        view.resize(720, 560);
        view.setDesign(std::make_shared<Design>(samples::park()));
        view.show();
    }

    QPoint at(Point ground) const { return view.toWidget(ground).toPoint(); }
    void click(Point ground) { QTest::mouseClick(&view, Qt::LeftButton, {}, at(ground)); }
    void press(const char* button) { QTest::mouseClick(view.findChild<QToolButton*>(button), Qt::LeftButton); }

    void moveTo(QPoint position, Qt::MouseButtons held = Qt::NoButton) {
        QMouseEvent event(QEvent::MouseMove, position, view.mapToGlobal(position), Qt::NoButton, held, {});
        QApplication::sendEvent(&view, &event);
    }

    void drag(Point fromGround, Point toGround) {
        const QPoint from = at(fromGround);
        const QPoint to = at(toGround);
        QTest::mousePress(&view, Qt::LeftButton, {}, from);
        moveTo((from + to) / 2, Qt::LeftButton);
        moveTo(to, Qt::LeftButton);
        QTest::mouseRelease(&view, Qt::LeftButton, {}, to);
    }

    QImage settledPicture() {
        EXPECT_TRUE(QTest::qWaitFor([&] { return view.isSettled(); }, patienceMilliseconds));
        return view.grab().toImage();
    }

    Pins pins;
    QStringList actions;
    std::vector<Selection> selections;
    QString readOut;
    PlanView view;
};

constexpr Point inLake = samples::lakeCentre + Point(0, 14);

TEST_F(PlanViewTest, DrawsOnAWorkerAndKeepsTheLastPictureMeanwhile) {
    EXPECT_TRUE(samples::looksLikeWater(settledPicture().pixelColor(at(inLake))));
    ParkPlan drained = samples::parkPlan();
    drained.regions[0].terrain = drained.zones[0].terrain = Terrain::Land;
    view.setDesign(std::make_shared<Design>(samples::park(drained)));
    EXPECT_FALSE(view.isSettled());
    EXPECT_TRUE(samples::looksLikeWater(view.grab().toImage().pixelColor(at(inLake))));
    EXPECT_FALSE(samples::looksLikeWater(settledPicture().pixelColor(at(inLake))));
}

TEST_F(PlanViewTest, ZoomsAboutThePointerPansAndFitsAgain) {
    settledPicture();
    const QPoint pointer = at(inLake);
    const QPoint corner = at({240, 0});
    QWheelEvent wheel(pointer, view.mapToGlobal(pointer), {}, {0, 480}, Qt::NoButton, {}, Qt::NoScrollPhase, false);
    QApplication::sendEvent(&view, &wheel);
    EXPECT_LE((at(inLake) - pointer).manhattanLength(), 3);
    EXPECT_GT(at({240, 0}).x(), corner.x() + 300);

    const QPoint target = at(inLake + Point(20, -15));
    drag(inLake, inLake + Point(20, -15));
    EXPECT_LE((at(inLake) - target).manhattanLength(), 1);
    EXPECT_TRUE(samples::looksLikeWater(view.grab().toImage().pixelColor(target))) << "before the worker catches up";
    EXPECT_TRUE(selections.empty());

    QTest::keyClick(&view, Qt::Key_0);
    EXPECT_EQ(at({240, 0}), corner);
}

TEST_F(PlanViewTest, NamesWhatIsUnderThePointer) {
    moveTo(at(inLake));
    EXPECT_TRUE(QTest::qWaitFor([&] { return !readOut.isEmpty(); }, patienceMilliseconds));
    EXPECT_EQ(readOut, "Lake · 2825 m² · shape index 1.00");
    moveTo({2, 2});
    EXPECT_EQ(readOut, "");
}

TEST_F(PlanViewTest, SelectsOnAClickAndOutlinesTheSelection) {
    click(inLake);
    EXPECT_THAT(selections, testing::ElementsAre(Selection{Selection::Kind::Region, 0}));
    const QColor shore = settledPicture().pixelColor(at(samples::lakeCentre - Point(samples::lakeRadius, 0)));
    EXPECT_GT(shore.red(), shore.blue() + 60);
    view.setSelection({Selection::Kind::Paths, 0});
    EXPECT_EQ(selections.size(), 1U);
    QTest::keyClick(&view, Qt::Key_Escape);
    EXPECT_TRUE(selections.back().empty());
}

TEST_F(PlanViewTest, PaintsEveryCellOfAStrokeAsOneEdit) {
    press("planPaintterrain");
    press("planHill");
    drag({10, 30}, {90, 30});
    EXPECT_EQ(actions, QStringList{"Paint hill"});
    ASSERT_EQ(pins.terrain.size(), 5U);
    EXPECT_EQ(pins.terrain.back(), (PinnedCell<Terrain>{{4, 6}, Terrain::Hill}));
    drag({30, 30}, {50, 30});
    EXPECT_EQ(actions.size(), 1) << "painting the same again is no edit";

    press("planErasepins");
    click({50, 30});
    EXPECT_EQ(pins.terrain.size(), 4U);
    press("planEraseall");
    EXPECT_EQ(pins, Pins{});
}

TEST_F(PlanViewTest, AbandonsAStrokeOnEscape) {
    view.setBrush(Attribute::Trees);
    QTest::mousePress(&view, Qt::LeftButton, {}, at({10, 30}));
    QTest::keyClick(&view, Qt::Key_Escape);
    QTest::mouseRelease(&view, Qt::LeftButton, {}, at({10, 30}));
    EXPECT_TRUE(actions.isEmpty());
}

TEST_F(PlanViewTest, LocksTheWholeLakeAndFreesItAgain) {
    view.setTool(PlanTool::LockRegion);
    click(samples::lakeCentre + Point(0, 28));
    const Grid<Terrain>& terrain = view.design()->grids->terrain;
    EXPECT_EQ(std::ssize(pins.terrain), std::count(terrain.begin(), terrain.end(), Terrain::Water));
    for (const auto& pin : pins.terrain)
        EXPECT_EQ(terrain[pin.cell], Terrain::Water);
    click(samples::lakeCentre);
    EXPECT_EQ(actions, (QStringList{"Lock region", "Unlock region"}));
    EXPECT_EQ(pins, Pins{});
}

TEST_F(PlanViewTest, DragsASpotAnywhereAndAnEntranceAlongTheBoundary) {
    drag(samples::spotCentre, {140, 90});
    ASSERT_EQ(pins.spots.size(), 1U);
    EXPECT_LT(glm::distance(pins.spots[0], Point(140, 90)), 1);
    drag({0, 60}, {9, 30});
    ASSERT_EQ(pins.entrances.size(), 1U);
    EXPECT_EQ(pins.entrances[0].x, 0);
    EXPECT_NEAR(pins.entrances[0].y, 30, 1);
    EXPECT_EQ(actions, (QStringList{"Move spot", "Move entrance"}));

    drag({0, 60}, {200, 3});
    EXPECT_THAT(pins.entrances, testing::Contains(Point(240, 60))) << "the entrance nearest the drop must stay";
}

TEST_F(PlanViewTest, CanBeEditedFromTheKeyboardAlone) {
    QTest::keyClick(&view, Qt::Key_T);
    QTest::keyClick(&view, Qt::Key_Return);
    QTest::keyClick(&view, Qt::Key_Right, Qt::ShiftModifier);
    QTest::keyClick(&view, Qt::Key_Return);
    ASSERT_EQ(pins.terrain.size(), 2U);
    EXPECT_EQ(pins.terrain[1].cell - pins.terrain[0].cell, (Cell{1, 0}));
    view.setSelection({Selection::Kind::Spot, 0});
    QTest::keyClick(&view, Qt::Key_Up, Qt::ControlModifier);
    EXPECT_THAT(pins.spots, testing::ElementsAre(Point(120, 80)));
}

TEST_F(PlanViewTest, OffersNoEditingOfAMosaic) {
    view.setBrush(Terrain::Water);
    view.setDesign(std::make_shared<Design>(samples::mosaic({"sb", "bb"})));
    EXPECT_FALSE(view.findChild<QToolButton*>("planPaintterrain")->isVisible());
    click({5, 15});
    EXPECT_TRUE(actions.isEmpty());
    EXPECT_THAT(selections, testing::ElementsAre(Selection{Selection::Kind::Patch, 0}));
}

TEST_F(PlanViewTest, FollowsItsLayerActionsAndThePalette) {
    const QImage before = settledPicture();
    view.layerActions()[static_cast<int>(PlanLayer::Paths)]->trigger();
    EXPECT_FALSE(view.layers()[PlanLayer::Paths]);
    view.setPalette(QPalette(Qt::black));
    const QImage after = settledPicture();
    EXPECT_LT(after.pixelColor(at({60, 60})).lightness(), before.pixelColor(at({60, 60})).lightness() - 20);
    EXPECT_GT(before.pixelColor(2, 200).lightness(), 220);
    EXPECT_LT(after.pixelColor(2, 200).lightness(), 60);
}

TEST(PinEditing, NeverPinsTreesInWater) {
    Pins pins;
    const std::vector<Cell> cells{{1, 1}};
    paintCells(pins, cells, Attribute::Trees);
    paintCells(pins, cells, Terrain::Water);
    EXPECT_TRUE(pins.attributes.empty());
    paintCells(pins, cells, Attribute::Buildings);
    EXPECT_TRUE(pins.terrain.empty());
}

TEST(PinEditing, ABrushStopsAtTheEdgeOfTheGrid) {
    const Frame frame = samples::park().frame();
    EXPECT_EQ(cellsUnderStroke(frame, {50, 50}, {50, 50}, 3).size(), 9U);
    EXPECT_EQ(cellsUnderStroke(frame, {5, 5}, {-500, 5}, 3).size(), 4U);
}

} // namespace
} // namespace greensward::ui
