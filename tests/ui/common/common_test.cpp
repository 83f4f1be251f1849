#include "tests/support/files.h"
#include "ui/common/background_task.h"
#include "ui/common/icons.h"
#include "ui/common/labels.h"
#include "ui/common/number_field.h"
#include "ui/common/target_slider.h"
#include "ui/common/theme.h"

#include <QAccessible>
#include <QTest>
#include <QTextDocument>
#include <QToolButton>
#include <cmath>
#include <gtest/gtest.h>
#include <latch>
#include <thread>

namespace greensward::ui {
namespace {

constexpr int patienceMilliseconds = 60'000;

class Slider : public testing::Test {
protected:
    void SetUp() override {
        QObject::connect(&slider, &TargetSlider::edited,
                         [this](std::optional<Target> target) { edits.push_back(target); });
        QObject::connect(&slider, &TargetSlider::dragFinished, [this] { ++drags; });
        slider.resize(400, 50);
        slider.show();
        slider.activateWindow();
        ASSERT_TRUE(QTest::qWaitForWindowActive(&slider, patienceMilliseconds));
    }

    void drag(double from, double to) {
        QTest::mousePress(track, Qt::LeftButton, {}, track->pointOf(from));
        QTest::mouseMove(track, track->pointOf(to));
        QTest::mouseRelease(track, Qt::LeftButton, {}, track->pointOf(to));
    }

    void type(int field, const char* text) {
        NumberField* number = slider.findChildren<NumberField*>()[field];
        number->selectAll();
        QTest::keyClick(number, Qt::Key_Delete);
        QTest::keyClicks(number, text);
        QTest::keyClick(number, Qt::Key_Return);
    }

    bool turnWheel() {
        QWheelEvent wheel({5, 5}, {5, 5}, {}, {0, 120}, Qt::NoButton, {}, Qt::NoScrollPhase, false);
        QCoreApplication::sendEvent(track, &wheel);
        return wheel.isAccepted();
    }

    TargetSlider slider{{.label = "Share", .unit = "%", .help = "How much.", .allowsRange = true, .optional = true}};
    SliderTrack* track = slider.track();
    std::vector<std::optional<Target>> edits;
    int drags = 0;
};

TEST_F(Slider, DraggingStatesTheValueAsOneGesture) {
    drag(10, 40);
    EXPECT_EQ(slider.target(), Target::exactly(40));
    EXPECT_EQ(drags, 1);
}

TEST_F(Slider, SettersEmitNothing) {
    slider.setTarget(Target::between(20, 30));
    slider.setAchieved(Target::exactly(25));
    EXPECT_TRUE(edits.empty());
}

TEST_F(Slider, EachHandleOfARangeMovesAloneUntilItPushesTheOther) {
    slider.setTarget(Target::between(20, 30));
    drag(30, 50);
    EXPECT_EQ(slider.target(), Target::between(20, 50));
    drag(20, 70);
    EXPECT_EQ(slider.target(), Target::between(70, 72));
}

TEST_F(Slider, TheBandOfARangeMovesAsAWhole) {
    slider.setTarget(Target::between(20, 30));
    drag(25, 55);
    EXPECT_EQ(slider.target(), Target::between(50, 60));
    drag(55, 100);
    EXPECT_EQ(slider.target(), Target::between(90, 100));
}

TEST_F(Slider, TheTrackStretchesToANumberTypedBeyondItsEnd) {
    slider.setSpec({.max = 50, .limits = Target::between(0, 1000)});
    type(0, "120");
    drag(120, 130);
    EXPECT_NEAR(slider.value(), 130, 1);
}

TEST_F(Slider, AnOpenEndStaysOpenWhileTheOtherMoves) {
    slider.setTarget(Target::atLeast(5));
    drag(5, 15);
    EXPECT_EQ(slider.target(), Target::atLeast(15));
}

TEST_F(Slider, TheWheelMovesItOnlyWhileItHasTheFocus) {
    slider.setValue(10);
    track->clearFocus();
    EXPECT_FALSE(turnWheel());
    EXPECT_EQ(slider.value(), 10);
    track->setFocus();
    EXPECT_TRUE(turnWheel());
    EXPECT_EQ(slider.value(), 11);
}

TEST_F(Slider, TheKeyboardReachesBothHandlesAndUnstatesIt) {
    slider.setTarget(Target::between(20, 30));
    track->clearFocus();
    track->setFocus(Qt::TabFocusReason);
    QTest::keyClick(track, Qt::Key_Left);
    QTest::keyClick(track, Qt::Key_Tab);
    QTest::keyClick(track, Qt::Key_PageUp);
    EXPECT_EQ(slider.target(), Target::between(19, 40));
    QTest::keyClick(track, Qt::Key_Delete);
    EXPECT_EQ(slider.target(), std::nullopt);
}

TEST_F(Slider, AnUnstatedOneStepsOnFromWhatWasAchieved) {
    slider.setAchieved(Target::exactly(23.2));
    QTest::keyClick(track, Qt::Key_Right);
    EXPECT_EQ(slider.target(), Target::exactly(24));
}

TEST_F(Slider, TypedNumbersAreReadAsPeopleWriteThem) {
    for (const auto& [text, value] : {std::pair("12,5", 12.5), {"30 %", 30.0}, {"250", 100.0}, {"lots", 100.0}}) {
        type(0, text);
        EXPECT_EQ(slider.target(), Target::exactly(value)) << text;
    }
    EXPECT_EQ(slider.findChild<NumberField*>()->text(), "100");
    type(0, "");
    EXPECT_EQ(slider.target(), std::nullopt);
}

TEST_F(Slider, AnEmptyFieldOpensThatEndOfARange) {
    slider.setTarget(Target::between(20, 30));
    type(1, "");
    EXPECT_EQ(slider.target(), Target::atLeast(20));
}

TEST_F(Slider, ARangeThatMustBeStatedKeepsBothEnds) {
    slider.setSpec({.label = "From and to"});
    slider.setTarget(Target::between(10, 20));
    type(1, "");
    EXPECT_EQ(slider.target(), Target::between(10, 20));
    EXPECT_EQ(slider.findChildren<NumberField*>()[1]->text(), "20");
}

TEST_F(Slider, ScreenReadersHearItsNameRoleAndValue) {
    slider.setSubject("Water");
    slider.setTarget(Target::atLeast(5));
    const QAccessibleInterface* heard = QAccessible::queryAccessibleInterface(track);
    EXPECT_EQ(heard->role(), QAccessible::Slider);
    EXPECT_EQ(heard->text(QAccessible::Name), "Water: Share");
    EXPECT_EQ(heard->text(QAccessible::Value), "at least 5%");
}

TEST(SliderSpec, StepsCarryNoBinaryNoise) {
    const SliderSpec spec{.min = 0, .max = 1, .step = 0.1};
    EXPECT_EQ(spec.stepped(0.2, 1), 0.3);
    EXPECT_EQ(spec.valueAt(0.7), 0.7);
}

TEST(SliderSpec, ALogarithmicTrackGivesEachDecadeTheSameLength) {
    const SliderSpec spec{.min = 1, .max = 10'000, .logarithmic = true};
    EXPECT_EQ(spec.valueAt(0.5), 100);
    EXPECT_NEAR(spec.fractionOf(1000), 0.75, 1e-9);
    EXPECT_EQ(spec.stepped(1000, 1), 1100);
    EXPECT_EQ(spec.stepped(1000, -1), 990);
}

TEST(BackgroundTask, ANewRequestStopsTheRunningOneAndOnlyItIsHeard) {
    BackgroundTask task;
    std::latch started(1);
    std::vector<int> heard;
    const auto hear = [&](int which) { heard.push_back(which); };
    task.run(
        [&](const Job& job) {
            started.count_down();
            while (!job.stop.stop_requested())
                std::this_thread::yield();
            job.post([&] { hear(0); });
            return 1;
        },
        hear);
    started.wait();
    task.run([](const Job&) { return 2; }, hear);
    ASSERT_TRUE(QTest::qWaitFor([&] { return !task.busy(); }, patienceMilliseconds));
    EXPECT_EQ(heard, std::vector{2});
}

TEST(BackgroundTask, AnErrorArrivesWithItsKeys) {
    BackgroundTask task;
    Failure failure;
    QObject::connect(&task, &BackgroundTask::failed, [&](const Failure& why) { failure = why; });
    task.run([](const Job&) { throw ImpossibleError("Too much", {"a.b"}); }, [] { FAIL(); });
    ASSERT_TRUE(QTest::qWaitFor([&] { return !task.busy(); }, patienceMilliseconds));
    EXPECT_EQ(failure.message, "Too much");
    EXPECT_EQ(failure.keys, QStringList{"a.b"});
}

TEST(Labels, MarkupInUsersTextIsShownAsTyped) {
    const QString typed = "<b>oak</b> & <img src=x>";
    QTextDocument tip;
    tip.setHtml(plainTip(typed));
    EXPECT_EQ(tip.toPlainText(), typed);
    EXPECT_EQ(Label(typed).textFormat(), Qt::PlainText);
}

/// The contrast ratio of WCAG 2.
double contrast(const QColor& a, const QColor& b) {
    const auto luminance = [](const QColor& colour) {
        const auto linear = [](double v) { return v <= 0.04045 ? v / 12.92 : std::pow((v + 0.055) / 1.055, 2.4); };
        return 0.2126 * linear(colour.redF()) + 0.7152 * linear(colour.greenF()) + 0.0722 * linear(colour.blueF());
    };
    return (std::max(luminance(a), luminance(b)) + 0.05) / (std::min(luminance(a), luminance(b)) + 0.05);
}

TEST(Theme, TextIsLegibleInBothThemes) {
    for (const Appearance appearance : {Appearance::Dark, Appearance::Light}) {
        applyTheme(appearance);
        const Theme& colours = theme();
        EXPECT_EQ(colours.dark, appearance == Appearance::Dark);
        for (const QColor& ink :
             {colours.text, colours.muted, colours.accent, colours.met, colours.missed, colours.warning})
            for (const QColor& paper : {colours.window, colours.field})
                EXPECT_GE(contrast(ink, paper), 4.5) << qPrintable(ink.name());
        EXPECT_GE(contrast(colours.onAccent, colours.accent), 4.5);
    }
}

TEST(Icons, EachIsCompiledInAndDrawsAtTheScreensResolution) {
    for (const auto& file : std::filesystem::directory_iterator(testing_files::sourceFile("resources/icons"))) {
        const QImage picture = icon(file.path().stem().c_str()).pixmap(QSize(16, 16), 2).toImage();
        QImage blank = picture;
        blank.fill(Qt::transparent);
        EXPECT_EQ(picture.width(), 32) << file;
        EXPECT_NE(picture, blank) << file;
    }
}

} // namespace
} // namespace greensward::ui
