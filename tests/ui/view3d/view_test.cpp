#include "tests/core/mesh/sample_park.h"
#include "tests/support/files.h"
#include "ui/common/convert.h"
#include "ui/view3d/scene_canvas.h"
#include "ui/view3d/scene_view.h"

#include <QAction>
#include <QComboBox>
#include <QSignalSpy>
#include <QTest>
#include <gtest/gtest.h>

namespace greensward::ui {
namespace {

constexpr int patienceMilliseconds = 120'000;
constexpr float aspect = 1.6F;

DesignPtr samplePark() {
    return std::make_shared<Design>(sample::park({sample::bridge(), sample::modelAt(ModelKind::Rotunda, {90, 22})}));
}

Navigator navigatorOver(const DesignPtr& design) {
    Navigator navigator;
    navigator.setAspect(aspect);
    navigator.setScene(prepareScene(design, Season::Summer));
    return navigator;
}

glm::vec2 placeOf(const Camera& camera, float shape, Vec3 point) {
    const Vec3 ray = glm::inverse(camera.rays(shape)) * (point - camera.eye);
    return glm::vec2(ray) / ray.z;
}

bool settles(const SceneView& view) {
    return QTest::qWaitFor([&] { return view.isSettled(); }, patienceMilliseconds);
}

TEST(Navigator, EveryViewFromTheAirHoldsTheWholeSiteAndFillsThePicture) {
    Navigator navigator = navigatorOver(samplePark());
    for (const float shape : {0.6F, 1.0F, 2.4F})
        for (const Viewpoint viewpoint : allOf<Viewpoint>()) {
            if (viewpoint == Viewpoint::Eye)
                continue;
            navigator.setAspect(shape);
            navigator.showViewpoint(viewpoint);
            float furthest = 0;
            for (const Point corner : sample::plan().site.outer) {
                const glm::vec2 offset = glm::abs(placeOf(navigator.camera(), shape, Vec3(corner, 2)) - 0.5F);
                furthest = std::max({furthest, offset.x, offset.y});
            }
            EXPECT_NEAR(furthest, 0.44, 0.06) << nameOf(viewpoint) << " at " << shape;
        }
}

TEST(Navigator, ZoomingAndPanningKeepTheGroundUnderThePointer) {
    Navigator navigator = navigatorOver(samplePark());
    const Vec3 ground(100, 20, sample::landLevel);
    const glm::vec2 pointer = placeOf(navigator.camera(), aspect, ground);
    const float reach = navigator.camera().reach;
    navigator.zoom(pointer, 4);
    EXPECT_LT(navigator.camera().reach, 0.6 * reach);
    EXPECT_LT(glm::distance(placeOf(navigator.camera(), aspect, ground), pointer), 0.002);
    navigator.pan(pointer, {0.3, 0.6});
    EXPECT_LT(glm::distance(placeOf(navigator.camera(), aspect, ground), {0.3, 0.6}), 0.002);
}

TEST(Navigator, NeverTakesTheCameraUnderground) {
    Navigator navigator = navigatorOver(samplePark());
    navigator.zoom(placeOf(navigator.camera(), aspect, Vec3(sample::hillTop - 12.0, 3)), 100);
    for (int step = 0; step < 40; ++step) {
        navigator.turn({0.05, 0.1});
        EXPECT_GT(navigator.camera().eye.z, sample::groundAt(Point(navigator.camera().eye)) + 0.5);
    }
}

TEST(Navigator, WalksThePrimaryPathFromAnEntranceAtEyeLevelAndOverTheBridge) {
    Navigator navigator = navigatorOver(samplePark());
    for (int metres = 1; metres < 158; ++metres) {
        navigator.walk(1);
        const Vec3 eye = navigator.camera().eye;
        ASSERT_LT(glm::distance(Point(eye), Point(metres, sample::pathY)), 0.01);
        const bool onBridge = metres > sample::bridgeFromX && metres < sample::bridgeToX;
        EXPECT_NEAR(eye.z, (onBridge ? sample::landLevel + 0.7 : sample::groundAt(Point(eye))) + 1.7,
                    onBridge ? 0.7 : 0.02);
    }
}

TEST(Navigator, TheEyeViewStandsOnThePathAndLooksAtTheBuilding) {
    Navigator navigator = navigatorOver(samplePark());
    navigator.showViewpoint(Viewpoint::Eye);
    const Camera& camera = navigator.camera();
    EXPECT_NEAR(camera.eye.y, sample::pathY, 0.01);
    EXPECT_GT(glm::dot(camera.forward(), unit(Vec3(90, 22, 4) - camera.eye)), 0.8);
}

TEST(SceneView, DrawsOnDemandAndAnswersThePointerTheKeysAndItsControls) {
    SceneView view;
    view.resize(400, 300);
    view.setDesign(samplePark());
    view.show();
    ASSERT_TRUE(settles(view));
    ASSERT_EQ(view.unavailableReason(), "");
    auto& canvas = *view.findChild<SceneCanvas*>();
    const auto pixelOf = [&](Vec3 point) {
        const glm::vec2 place = placeOf(canvas.camera(), float(canvas.width()) / canvas.height(), point);
        return QPoint(place.x * canvas.width(), (1 - place.y) * canvas.height());
    };

    QSignalSpy settled(&view, &SceneView::settled);
    QTest::qWait(50);
    settled.clear();
    EXPECT_FALSE(settled.wait(400)) << "nothing is drawn while nothing changes";

    Selection selected;
    QObject::connect(&view, &SceneView::selectionChanged, [&](Selection selection) { selected = selection; });
    QSignalSpy hovered(&view, &SceneView::hovered);
    const QPoint lake = pixelOf(Vec3(sample::lakeCentre, sample::waterLevel));
    QTest::mouseMove(view.windowHandle(), canvas.mapTo(&view, lake));
    EXPECT_TRUE(QTest::qWaitFor([&] { return !hovered.empty() && hovered.back()[0].toString().startsWith("Lake"); },
                                patienceMilliseconds));
    const QImage plain = canvas.grab().toImage();
    QTest::mouseClick(&canvas, Qt::LeftButton, {}, lake);
    EXPECT_EQ(selected, (Selection{Selection::Kind::Region, 0}));
    ASSERT_TRUE(settles(view));
    EXPECT_NE(canvas.grab().toImage(), plain) << "the selection is outlined";
    QTest::mouseClick(&canvas, Qt::LeftButton, {}, pixelOf({90, 22, 8}));
    EXPECT_EQ(selected, (Selection{Selection::Kind::Model, 1}));

    const Camera home = canvas.camera();
    QTest::mousePress(&canvas, Qt::LeftButton, {}, {100, 100});
    QTest::mouseMove(&canvas, {160, 100});
    QTest::mouseRelease(&canvas, Qt::LeftButton, {}, {160, 100});
    EXPECT_LT(canvas.camera().yaw, home.yaw - 0.3);
    EXPECT_EQ(selected.kind, Selection::Kind::Model) << "a drag selects nothing";
    QTest::keyClick(&canvas, Qt::Key_Home);
    EXPECT_EQ(canvas.camera(), home);

    view.findChild<QComboBox*>("season")->setCurrentText("Winter");
    ASSERT_TRUE(settles(view));
    EXPECT_GT(canvas.grab().toImage().pixelColor(pixelOf({140, 20, 2})).blue(), 150);

    const testing_files::TemporaryFolder folder;
    QSignalSpy messages(&view, &SceneView::message);
    canvas.savePicture({333, 111}, fromPath(folder / "view.png"));
    EXPECT_TRUE(
        QTest::qWaitFor([&] { return messages.back()[0].toString().startsWith("Saved"); }, patienceMilliseconds));
    EXPECT_EQ(QImage(fromPath(folder / "view.png")).size(), QSize(333, 111));
    canvas.savePicture({20, 20}, fromPath(folder / "view.png" / "inside a file.png"));
    EXPECT_TRUE(
        QTest::qWaitFor([&] { return messages.back()[0].toString().contains("not saved"); }, patienceMilliseconds));

    view.findChild<QAction*>("walk")->trigger();
    EXPECT_TRUE(
        QTest::qWaitFor([&] { return canvas.camera().onFoot() && canvas.camera().eye.x > 0.5; }, patienceMilliseconds));
    QTest::keyClick(&canvas, Qt::Key_Escape);
    EXPECT_FALSE(view.findChild<QAction*>("walk")->isChecked());
    EXPECT_EQ(canvas.camera(), home);
}

TEST(SceneView, ShowsADesignAtEveryStageOfItsMaking) {
    const Design finished = sample::park();
    Design design{ParkBrief{}, finished.site};
    SceneView view;
    view.resize(200, 150);
    view.show();
    QImage last = view.findChild<SceneCanvas*>()->grab().toImage();
    const auto showsSomethingNew = [&] {
        view.setDesign(std::make_shared<Design>(design));
        const bool drawn = settles(view) && view.findChild<SceneCanvas*>()->hasPicture();
        const QImage picture = view.findChild<SceneCanvas*>()->grab().toImage();
        return drawn && std::exchange(last, picture) != picture;
    };
    EXPECT_TRUE(showsSomethingNew());
    design.plan = finished.plan;
    EXPECT_TRUE(showsSomethingNew());
    design.relief = finished.relief;
    EXPECT_TRUE(showsSomethingNew());
    design.models = finished.models;
    EXPECT_TRUE(showsSomethingNew());
}

[[noreturn]] void printWhy3dIsOff() {
    SceneView view;
    view.setDesign(samplePark());
    view.show();
    const bool usable = settles(view) && !view.findChild<QAction*>("walk")->isEnabled() && !view.grab().isNull();
    std::fputs(qPrintable(view.unavailableReason()), stderr);
    std::_Exit(usable ? 0 : 1);
}

TEST(SceneViewDeathTest, SaysWhy3dIsOffWithoutOpenGl33) {
    // The statement runs in a new process, which reads these variables as it starts.
    GTEST_FLAG_SET(death_test_style, "threadsafe");
    qputenv("MESA_GL_VERSION_OVERRIDE", "2.1");
    qputenv("LIBGL_ALWAYS_SOFTWARE", "1");
    EXPECT_EXIT(printWhy3dIsOff(), testing::ExitedWithCode(0), "needs OpenGL 3.3");
    qunsetenv("MESA_GL_VERSION_OVERRIDE");
    qputenv("QT_XCB_GL_INTEGRATION", "none");
    EXPECT_EXIT(printWhy3dIsOff(), testing::ExitedWithCode(0), "needs OpenGL 3.3");
    qunsetenv("QT_XCB_GL_INTEGRATION");
    qunsetenv("LIBGL_ALWAYS_SOFTWARE");
}

} // namespace
} // namespace greensward::ui
