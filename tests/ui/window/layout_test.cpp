#include "core/brief/parameters.h"
#include "tests/ui/window/window_checks.h"
#include "ui/panels/brief_panel.h"
#include "ui/window/side_panels.h"

#include <QScrollArea>

namespace greensward::ui {
namespace {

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

TEST_F(Window, TabGoesDownTheBriefWhateverTheOrderInWhichGroupsWereOpened) {
    load(smallPark);
    const std::array keys{"formality", "site.rows", "terrain.water.count", "terrain.water.patch_share", "paths.spots"};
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

TEST_F(Window, F6GoesRoundThePanelsThatAreShown) {
    load(smallPark);
    action("describe").trigger();
    const auto nextIsIn = [](const QWidget& panel) {
        QTest::keyClick(QApplication::focusWidget(), Qt::Key_F6);
        return panel.isAncestorOf(QApplication::focusWidget());
    };
    EXPECT_TRUE(nextIsIn(window.area()));
    EXPECT_TRUE(nextIsIn(find<ScoreSide>()));
    EXPECT_TRUE(nextIsIn(find<BriefSide>()));
    action("showScore").trigger();
    EXPECT_TRUE(nextIsIn(window.area()));
    EXPECT_TRUE(nextIsIn(find<BriefSide>()));
}

} // namespace
} // namespace greensward::ui
