#include "core/lessons/lessons.h"
#include "core/mosaic_design/mosaic_design.h"
#include "tests/support/files.h"
#include "ui/common/convert.h"
#include "ui/common/labels.h"
#include "ui/common/target_slider.h"
#include "ui/common/theme.h"
#include "ui/lessons/lessons_window.h"
#include "ui/lessons/slide_view.h"
#include "ui/metrics/metrics_panel.h"

#include <QComboBox>
#include <QListWidget>
#include <QPainter>
#include <QPushButton>
#include <QSvgRenderer>
#include <QTableView>
#include <QTest>
#include <gmock/gmock.h>

namespace greensward::ui {
namespace {

using testing::HasSubstr;
using testing::StartsWith;
using testing_files::readText;

constexpr int patienceMilliseconds = 120'000;

template <class Widget>
void settle(const Widget& widget) {
    ASSERT_TRUE(QTest::qWaitFor([&] { return widget.isSettled(); }, patienceMilliseconds));
}

void choose(QComboBox* choice, const QString& start) {
    const int index = choice->findText(start, Qt::MatchStartsWith);
    ASSERT_GE(index, 0) << start.toStdString();
    choice->setCurrentIndex(index);
    emit choice->activated(index);
}

class Lessons : public testing::Test {
protected:
    void SetUp() override {
        applyTheme(Appearance::Light);
        window.show();
    }

    const Slide& open(int lesson) {
        window.findChild<QListWidget*>("lessons")->setCurrentRow(lesson);
        return slide();
    }

    const Slide& slide() {
        settle(window);
        return *view()->slide();
    }

    SlideView* view() const { return window.findChild<SlideView*>(); }

    template <class Control>
    Control* visible(const char* name) const {
        for (Control* control : window.findChildren<Control*>(name))
            if (control->isVisible())
                return control;
        return nullptr;
    }

    LessonsWindow window;
    testing_files::TemporaryFolder folder;
};

double shareOfDifferentPixels(const QImage& a, const QImage& b) {
    double different = 0;
    for (int y = 0; y < a.height(); y += 3)
        for (int x = 0; x < a.width(); x += 3)
            different += std::abs(qGray(a.pixel(x, y)) - qGray(b.pixel(x, y))) > 60;
    return 9 * different / (a.width() * a.height());
}

TEST_F(Lessons, EachExportsTheSameFigureAsPngAndSvgWithAPdfAndItsNumbers) {
    QImage previous;
    for (int lesson = 0; lesson < 5; ++lesson) {
        const Slide shown = open(lesson);
        SCOPED_TRACE(shown.title);
        for (const SlideFormat format : allOf<SlideFormat>()) {
            window.exportSlide(format, fromPath(folder / nameOf(format)));
            settle(window);
        }
        EXPECT_THAT(readText(folder / "pdf"), StartsWith("%PDF"));
        EXPECT_EQ(readText(folder / "csv"), shown.csv);
        EXPECT_THAT(readText(folder / "svg"), testing::Not(HasSubstr("<image")));

        const QImage png =
            QImage(fromPath(folder / "png"), "PNG").scaled(slideSize, Qt::IgnoreAspectRatio, Qt::SmoothTransformation);
        QImage svg(slideSize, QImage::Format_RGB32);
        QPainter painter(&svg);
        QSvgRenderer(fromPath(folder / "svg")).render(&painter);
        EXPECT_LT(shareOfDifferentPixels(png, svg), 0.03);
        if (!previous.isNull()) {
            EXPECT_GT(shareOfDifferentPixels(png, previous), 0.08);
        }
        previous = png;
    }
}

TEST_F(Lessons, TheGridFollowsItsSlidersAndEndsOnTheLastValue) {
    EXPECT_THAT(slide().maps[0].caption, StartsWith("20.0%"));
    for (int press = 0; press < 3; ++press)
        QTest::keyClick(visible<TargetSlider>("Cover")->track(), Qt::Key_Left);
    EXPECT_THAT(slide().maps[0].caption, StartsWith("17.0%"));
}

TEST_F(Lessons, TheMethodIsSteppedThroughByButtonAndByItsSmallMaps) {
    EXPECT_EQ(open(3).focus, 0U);
    EXPECT_FALSE(visible<QPushButton>("Back")->isEnabled());
    QTest::mouseClick(visible<QPushButton>("Next"), Qt::LeftButton);
    EXPECT_EQ(slide().focus, 1U);
    QTest::mouseClick(view(), Qt::LeftButton, {}, view()->placeOf(4).center().toPoint());
    EXPECT_EQ(slide().focus, 4U);

    std::optional<Brief> chosen;
    QObject::connect(&window, &LessonsWindow::briefChosen, [&](const Brief& brief) { chosen = brief; });
    QTest::keyClick(view(), Qt::Key_Return);
    ASSERT_TRUE(chosen);
    EXPECT_EQ(pictureOf(*generateMosaic({.brief = *chosen}).classes), slide().maps[4].cells);
}

TEST_F(Lessons, AnyTargetOfTheUsersMosaicIsChartedAgainstAnyMetric) {
    MosaicBrief brief = sweepExample();
    brief.classes[0].name = "heath";
    brief.site.columns = 60;
    brief.site.rows = 40;
    window.setDesign(std::make_shared<const Design>(generateMosaic({.brief = brief})));
    open(2);
    choose(visible<QComboBox>("Mosaic"), "The mosaic");
    choose(visible<QComboBox>("Target"), "Heath PLAND");
    choose(visible<QComboBox>("Metric"), "Cover");
    ASSERT_GE(slide().chart->points.size(), 6U);
    for (const ChartPoint& point : slide().chart->points)
        EXPECT_NEAR(point.value.y, point.value.x, 0.03);
}

TEST_F(Lessons, TheEntropySliderNeverAsksForMoreThanTheClassesCanHave) {
    open(4);
    QTest::keyClick(visible<TargetSlider>("Classes")->track(), Qt::Key_Home);
    // Two classes reach ln 2 = 0.693.
    EXPECT_EQ(visible<TargetSlider>("Entropy (S)")->value(), 0.69);
    EXPECT_THAT(slide().maps[0].caption, StartsWith("S 0.690"));
}

TEST_F(Lessons, AFailedExportIsExplainedInPlace) {
    open(3);
    testing_files::writeText(folder / "file", "not a folder");
    window.exportSlide(SlideFormat::Csv, fromPath(folder / "file/figure.csv"));
    settle(window);
    EXPECT_THAT(window.findChild<Notice*>()->text().toStdString(),
                testing::AllOf(HasSubstr("file"), testing::Not(HasSubstr("Saved"))));
}

TEST(MetricsPanel, ShowsEachLevelAndPointsAtTheChosenPatch) {
    // Two blocks of 1 and 4 hectares that touch at a corner.
    ClassMap map{{4, 4, backgroundClass}, {{"wood", rgb(0x117733)}}};
    for (const Cell cell : {Cell{0, 0}, {1, 1}, {2, 1}, {1, 2}, {2, 2}})
        map.cells[cell] = 0;
    MetricsPanel panel;
    panel.setDesign(std::make_shared<const Design>(designOfRaster(map, {4, 4, Point(100)}, "blocks")));
    auto* table = panel.findChild<QTableView*>();
    const QAbstractItemModel& model = *table->model();
    EXPECT_TRUE(panel.isSettled());
    EXPECT_EQ(model.rowCount(), 0);

    panel.show();
    settle(panel);
    ASSERT_EQ(model.headerData(2, Qt::Vertical).toString(), "NP");
    EXPECT_EQ(model.index(2, 0).data().toString(), "2");

    std::optional<Point> inside;
    QObject::connect(&panel, &MetricsPanel::patchChosen, [&](Point point) { inside = point; });
    choose(panel.findChild<QComboBox*>("metricLevel"), "Patches");
    table->sortByColumn(1, Qt::AscendingOrder);
    EXPECT_EQ(model.index(1, 1).data().toString(), "4");
    table->selectRow(0);
    EXPECT_EQ(inside, Point(50, 350));

    choose(panel.findChild<QComboBox*>("metricRule"), "8");
    settle(panel);
    const testing_files::TemporaryFolder folder;
    panel.exportTable(fromPath(folder / "patches.csv"));
    settle(panel);
    EXPECT_THAT(readText(folder / "patches.csv"), HasSubstr("\nblocks,1,0,wood,5,1200,"));
}

} // namespace
} // namespace greensward::ui
