#include "core/brief/brief_json.h"
#include "core/brief/examples.h"
#include "core/brief/parameters.h"
#include "tests/support/files.h"
#include "ui/common/convert.h"
#include "ui/common/labels.h"
#include "ui/series/scatter_panel.h"
#include "ui/series/series_dialog.h"

#include <QChartView>
#include <QComboBox>
#include <QDoubleSpinBox>
#include <QLineEdit>
#include <QListView>
#include <QPushButton>
#include <QScatterSeries>
#include <QTest>
#include <gtest/gtest.h>

namespace greensward::ui {
namespace {

constexpr int patienceMilliseconds = 120'000;

class SeriesDialogTest : public testing::Test {
protected:
    void SetUp() override {
        dialog.show();
        ASSERT_TRUE(QTest::qWaitForWindowExposed(&dialog));
    }

    template <class Widget>
    Widget* find(const QString& name = {}) {
        return dialog.findChild<Widget*>(name);
    }

    void choose(const char* box, const char* key) {
        find<QComboBox>(box)->setCurrentIndex(find<QComboBox>(box)->findData(key));
    }

    void vary(const char* key, double from, double to, double step) {
        choose("seriesKey", key);
        find<QDoubleSpinBox>("seriesFrom")->setValue(from);
        find<QDoubleSpinBox>("seriesTo")->setValue(to);
        find<QDoubleSpinBox>("seriesStep")->setValue(step);
    }

    void click(const char* button) { QTest::mouseClick(find<QPushButton>(button), Qt::LeftButton); }
    QString notice() { return find<Notice>("seriesNotice")->text(); }
    QAbstractItemModel* thumbnails() { return find<QListView>("seriesThumbnails")->model(); }
    QScatterSeries* points() { return qobject_cast<QScatterSeries*>(find<QChartView>()->chart()->series().front()); }

    void generate() {
        click("seriesStart");
        ASSERT_TRUE(QTest::qWaitFor([&] { return !notice().isEmpty(); }, patienceMilliseconds));
    }

    SeriesDialog dialog{
        readBrief(R"({"kind": "mosaic", "site": {"columns": 40, "rows": 40, "cell_size": 100}, "classes":
        [{"name": "wood", "colour": "#204060", "PLAND": 50, "NP": 3, "AREA": [100, 800]}]})")};
};

TEST_F(SeriesDialogTest, ChartsAnyTwoMetricsOfTheLandscapesThatItMade) {
    vary("classes.0.NP", 1, 4, 1);
    EXPECT_EQ(find<Label>("seriesCount")->text(), "4 landscapes");
    generate();
    choose("seriesX", "NP.0");
    choose("seriesY", "PLAND.0");
    EXPECT_EQ(points()->points(), (QList<QPointF>{{1, 50}, {2, 50}, {3, 50}, {4, 50}}));
    choose("seriesY", "classes.0.NP");
    EXPECT_EQ(find<Label>("seriesCorrelation")->text(), "r = 1.00");
}

TEST_F(SeriesDialogTest, ShowsEachLandscapeInItsClassesColours) {
    vary("growth.dependency", 0, 1, 0.5);
    generate();
    ASSERT_EQ(thumbnails()->rowCount(), 3);
    const auto woodShare = [&] {
        const QImage picture = thumbnails()->index(2, 0).data(Qt::DecorationRole).value<QIcon>().pixmap(224).toImage();
        const auto* pixels = reinterpret_cast<const QRgb*>(picture.constBits());
        const int count = picture.width() * picture.height();
        return static_cast<double>(std::count(pixels, pixels + count, 0xFF204060)) / count;
    };
    EXPECT_TRUE(QTest::qWaitFor([&] { return std::abs(woodShare() - 0.5) < 0.02; }, patienceMilliseconds));
}

TEST_F(SeriesDialogTest, AClickedPointLeadsToItsLandscapesBrief) {
    vary("classes.0.NP", 1, 4, 1);
    generate();
    std::optional<Brief> chosen;
    QObject::connect(&dialog, &SeriesDialog::briefChosen, [&](const Brief& brief) { chosen = brief; });
    QChartView* view = find<QChartView>();
    QTest::qWait(50);
    const QPointF position = view->chart()->mapToScene(view->chart()->mapToPosition(points()->at(1), points()));
    QTest::mouseClick(view->viewport(), Qt::LeftButton, {}, view->mapFromScene(position));
    ASSERT_TRUE(QTest::qWaitFor([&] { return find<QPushButton>("seriesOpen")->isEnabled(); }));
    click("seriesOpen");
    ASSERT_TRUE(chosen);
    EXPECT_EQ(statedValue(*chosen, "classes.0.NP"), Value(Target::exactly(2)));
}

TEST_F(SeriesDialogTest, ClosingCancelsAndGenerateGoesOn) {
    const testing_files::TemporaryFolder folder;
    find<QLineEdit>("seriesFolder")->setText(fromPath(folder.path()));
    vary("growth.dependency", 0, 1, 0.005);
    click("seriesStart");
    EXPECT_EQ(find<QPushButton>("seriesStart")->text(), "Cancel");
    ASSERT_TRUE(QTest::qWaitFor([&] { return thumbnails()->rowCount() > 0; }, patienceMilliseconds));
    dialog.reject();
    EXPECT_EQ(find<QPushButton>("seriesStart")->text(), "Generate");
    ASSERT_TRUE(QTest::qWaitFor([&] { return std::filesystem::exists(folder / "series.csv"); }, patienceMilliseconds));

    dialog.show();
    find<Notice>("seriesNotice")->clear();
    generate();
    EXPECT_EQ(notice(), "Every target is met in 201 landscapes.");
    EXPECT_EQ(std::ranges::count(testing_files::readText(folder / "series.csv"), '\n'), 202);
}

TEST_F(SeriesDialogTest, EscapeStopsARunAndEnterOpensAThumbnail) {
    vary("growth.dependency", 0, 1, 0.0001);
    click("seriesStart");
    ASSERT_TRUE(QTest::qWaitFor([&] { return thumbnails()->rowCount() > 0; }, patienceMilliseconds));
    QTest::keyClick(&dialog, Qt::Key_Escape);
    EXPECT_TRUE(dialog.isVisible());
    EXPECT_TRUE(notice().startsWith("Stopped"));

    int opened = 0;
    QObject::connect(&dialog, &SeriesDialog::briefChosen, [&] { ++opened; });
    auto* view = find<QListView>("seriesThumbnails");
    view->setFocus();
    view->setCurrentIndex(thumbnails()->index(0, 0));
    QTest::keyClick(view, Qt::Key_Return);
    EXPECT_EQ(opened, 1);
    EXPECT_EQ(find<QPushButton>("seriesStart")->text(), "Generate");
}

TEST_F(SeriesDialogTest, MarksImpossibleLandscapesAndRefusesTooMany) {
    vary("classes.0.NP", 2, 12, 10);
    generate();
    EXPECT_TRUE(notice().contains("impossible for 1 landscape")) << notice().toStdString();
    EXPECT_EQ(points()->count(), 1);
    vary("growth.dependency", 0, 1, 1e-8);
    EXPECT_FALSE(find<QPushButton>("seriesStart")->isEnabled());
    EXPECT_TRUE(notice().contains("at most 1000000"));
}

TEST(SeriesDialog, SuggestsAValidRangeForEveryKeyOfTheExamples) {
    for (const char* name : {"savanna", "entropy-and-edge", "rainforest-mesh"}) {
        SeriesDialog dialog(exampleBrief(name));
        auto* keys = dialog.findChild<QComboBox*>("seriesKey");
        for (int i = 0; i < keys->count(); ++i) {
            keys->setCurrentIndex(i);
            const int landscapes = dialog.findChild<Label*>("seriesCount")->text().section(' ', 0, 0).toInt();
            EXPECT_TRUE(landscapes >= 2 && landscapes <= 25)
                << keys->currentData().toString().toStdString() << landscapes;
        }
    }
}

TEST(Correlation, IsPearsonsAndUndefinedForAConstant) {
    EXPECT_NEAR(*correlationOf({{1, 2}, {2, 1}, {3, 4}, {4, 3}}), 0.6, 1e-12);
    EXPECT_FALSE(correlationOf({{1, 0.1}, {2, 0.1}, {3, 0.1}}));
}

} // namespace
} // namespace greensward::ui
