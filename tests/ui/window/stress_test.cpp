#include "core/base/random.h"
#include "core/brief/brief_json.h"
#include "core/brief/parameters.h"
#include "core/io/class_raster.h"
#include "core/io/project.h"
#include "tests/ui/window/window_fixture.h"
#include "ui/panels/brief_panel.h"
#include "ui/panels/class_edits.h"
#include "ui/panels/parameter_row.h"
#include "ui/plan/plan_view.h"
#include "ui/window/design_tile.h"

#include <QTest>

namespace greensward::ui {
namespace {

/// A user who does anything at any moment, without waiting for the window.
class Stress : public Window {
protected:
    void SetUp() override {
        load(smallMosaic);
        const Design& design = *document().design();
        saveProject(design, folder / "saved.greensward");
        testing_files::writeText(folder / "raster.tif", classRasterBytes(*design.classes, design.frame()));
        testing_files::writeText(folder / "park.json", R"({"kind":"park","site":{"columns":8,"rows":8}})");
        testing_files::writeText(folder / "mosaic.json", smallMosaic);
        testing_files::writeText(folder / "broken.json", R"({"kind":)");
    }

    int below(std::size_t count) { return static_cast<int>(random.index(count)); }

    void moveASlider() {
        std::vector<Parameter> sliders = parametersOf(document().brief());
        // The sliders of the site and the search would only make each design slow.
        std::erase_if(sliders, [&](const Parameter& each) {
            return (each.type != ValueType::Target && each.type != ValueType::Number) || each.group == Group::Site ||
                   each.group == Group::Search || !appliesTo(each, document().brief());
        });
        if (!document().rasterFile().isEmpty())
            return;
        const std::string key = sliders[below(sliders.size())].key;
        // An open that lands meanwhile replaces the controls, so each step looks for its slider anew.
        const ParameterRow* row = window.findChild<BriefPanel*>()->reveal(key);
        const QPointer track(row->slider()->track());
        const auto somewhere = [&] { return QPoint(below(track->width() / 2 + 1), 5); };
        if (below(3) == 0)
            return QTest::keyClick(track, Qt::Key_Delete);
        QTest::mousePress(track, Qt::LeftButton, {}, somewhere());
        for (int moves = below(3); moves > 0 && track; --moves) {
            const QPoint at = somewhere();
            QMouseEvent move(QEvent::MouseMove, at, at, Qt::NoButton, Qt::LeftButton, {});
            QCoreApplication::sendEvent(track, &move);
            if (below(10) == 0)
                action("undo").trigger();
        }
        if (track)
            QTest::mouseRelease(track, Qt::LeftButton);
    }

    void openAFile() {
        constexpr std::array names{"saved.greensward", "raster.tif",  "park.json",
                                   "mosaic.json",      "broken.json", "absent"};
        drop(file(names[below(names.size())]));
        if (QApplication::activeModalWidget() != nullptr)
            answer(below(4) == 0 ? QMessageBox::Cancel : QMessageBox::Discard);
        if (below(2) == 0)
            rest();
    }

    void closeAndComeBack() {
        window.close();
        if (QApplication::activeModalWidget() != nullptr)
            answer(below(2) == 0 ? QMessageBox::Cancel : QMessageBox::Discard);
        window.show();
    }

    void changeClasses() {
        const std::size_t count = classesOf(document().brief()).size();
        if (document().rasterFile().isEmpty())
            document().edit(count > 2 ? withoutClass(document().brief(), below(count), {})
                                      : withNewClass(document().brief()),
                            "Classes");
    }

    void act() {
        constexpr std::array commands{"undo", "undo", "undo", "redo", "cancel", "cancel", "resume", "variation"};
        constexpr std::array views{"planMode", "planMode", "compareMode", "pin", "showAlternatives"};
        const int roll = below(100);
        if (roll < 45)
            moveASlider();
        else if (roll < 84)
            action(commands[below(commands.size())]).trigger();
        else if (roll < 87)
            action(views[below(views.size())]).trigger();
        else if (roll < 89)
            changeClasses();
        else if (roll < 92)
            openAFile();
        else if (roll < 93)
            closeAndComeBack();
        else if (roll < 94 && document().rasterFile().isEmpty())
            document().save(file("latest.greensward"));
        else
            QTest::qWait(below(15));
        // A question that waited for a save may come at any moment.
        if (QApplication::activeModalWidget() != nullptr)
            answer(QMessageBox::Cancel);
    }

    void expectAgreement() {
        document().resume();
        rest();
        ASSERT_EQ(document().shown(), document().design());
        ASSERT_EQ(window.area().plan().design(), document().design());
        ASSERT_NE(document().isCurrent(), document().failure().has_value());
        ASSERT_EQ(window.isWindowModified(), document().isModified());
        if (document().isCurrent()) {
            ASSERT_EQ(briefToJson(document().design()->brief), briefToJson(document().brief()));
        }
        for (const ParameterRow* row : window.findChildren<ParameterRow*>()) {
            const std::string key = row->objectName().toStdString();
            if (row->isVisible() && row->slider() != nullptr) {
                ASSERT_EQ(row->slider()->target(), targetIn(statedValue(document().brief(), key))) << key;
            }
        }
    }

    const int seed = qEnvironmentVariableIsSet("GREENSWARD_STRESS_SEED")
                         ? qEnvironmentVariableIntValue("GREENSWARD_STRESS_SEED")
                         : 1;
    Random random{static_cast<std::uint64_t>(seed), "stress"};
};

TEST_F(Stress, ThousandsOfRandomEditsCancelsUndosOpensAndClosesLeaveTheWindowInAgreement) {
    constexpr int steps = 2000;
    constexpr int stepsBetweenChecks = 100;
    for (int step = 1; step <= steps; ++step) {
        act();
        if (step % stepsBetweenChecks == 0) {
            ASSERT_NO_FATAL_FAILURE(expectAgreement()) << "seed " << seed << ", step " << step;
        }
    }
    EXPECT_NE(openProject(folder / "latest.greensward").site, nullptr);
}

} // namespace
} // namespace greensward::ui
