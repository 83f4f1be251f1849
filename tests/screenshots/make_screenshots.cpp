// Remakes the pictures of the README and the manual from the real window: make_screenshots FOLDER

#include "core/brief/examples.h"
#include "tests/support/files.h"
#include "tests/ui/driver/window_driver.h"
#include "ui/common/convert.h"
#include "ui/common/theme.h"
#include "ui/lessons/lessons_window.h"
#include "ui/view3d/scene_picture.h"
#include "ui/window/gallery_dialog.h"

#include <QAbstractButton>
#include <QApplication>
#include <QDir>
#include <QScreen>
#include <QTest>
#include <iostream>

namespace greensward::ui {
namespace {

constexpr QSize windowSize(1560, 900);
constexpr QSize sceneSize(1280, 720);
/// Above 90, Qt keeps colour at full resolution, which small text needs.
constexpr int jpegQuality = 91;
/// A view starts to draw only once it has been laid out.
constexpr int layoutMilliseconds = 300;

class Studio {
public:
    explicit Studio(const QString& folder) : folder_(folder), driver_(windowSize) { folder_.mkpath("."); }

    void parks() {
        open("lakeside-park");
        saveWindow("window.jpg");
        save(scenePicture(driver_.document().design(), Viewpoint::Aerial, sceneSize), "aerial.jpg");
        driver_.find<QAbstractButton>("Pin alternative 2").click();
        saveWindow("compare.jpg");
        open("scholars-garden");
        save(scenePicture(driver_.document().design(), Viewpoint::Eye, sceneSize), "eye.jpg");
    }

    void forest() {
        applyTheme(Appearance::Dark);
        driver_.load(R"({"kind":"mosaic","site":{"columns":100,"rows":100,"cell_size":5,"max_height":40},"forest":{},
            "classes":[{"name":"spruce","PLAND":15.8,"NP":8,"MSI":1.51},{"name":"birch","PLAND":27.6,"NP":7,"MSI":1.74},
                       {"name":"pine","PLAND":26.7,"NP":7,"MSI":2.2},{"name":"larch","PLAND":24.4,"NP":8,"MSI":1.56}]})");
        driver_.action("bothMode").trigger();
        saveWindow("forest.jpg");
        applyTheme(Appearance::Light);
    }

    void gallery() {
        driver_.action("gallery").trigger();
        auto& dialog = driver_.find<GalleryDialog>();
        waitUntil([&] { return dialog.isSettled(); }, "the gallery");
        dialog.focusWidget()->clearFocus();
        save(dialog.grab().toImage(), "examples.jpg");
        dialog.close();
    }

    void lessons() {
        driver_.action("lessons").trigger();
        auto& lessons = driver_.find<LessonsWindow>();
        QTest::qWait(layoutMilliseconds);
        waitUntil([&] { return lessons.isSettled(); }, "the lesson");
        save(lessons.grab().toImage(), "lessons.jpg");
    }

private:
    void open(std::string_view example) {
        driver_.document().open(exampleBrief(example), toQString(example));
        driver_.settle();
    }

    void saveWindow(const char* name) {
        QTest::qWait(layoutMilliseconds);
        driver_.settle();
        save(driver_.window.grab().toImage(), name);
    }

    void save(const QImage& picture, const char* name) const {
        const QString file = folder_.filePath(name);
        if (!picture.save(file, nullptr, jpegQuality))
            throw std::runtime_error("Cannot write " + file.toStdString());
        std::cout << file.toStdString() << '\n';
    }

    QDir folder_;
    WindowDriver driver_;
};

} // namespace
} // namespace greensward::ui

int main(int argc, char** argv) try {
    using namespace greensward;
    const testing_files::TemporaryFolder home;
    for (const char* variable : {"XDG_CONFIG_HOME", "XDG_DATA_HOME", "XDG_RUNTIME_DIR"})
        qputenv(variable, home.path().c_str());
    const QApplication application(argc, argv);
    if (argc != 2)
        throw std::runtime_error("Usage: make_screenshots FOLDER");
    ui::applyTheme(ui::Appearance::Light);
    // Out of the way, so that nothing is shown as hovered.
    QCursor::setPos(QApplication::primaryScreen()->geometry().bottomRight());
    ui::Studio studio(QApplication::arguments().back());
    studio.parks();
    studio.forest();
    studio.gallery();
    studio.lessons();
} catch (const std::exception& error) {
    std::cerr << error.what() << '\n';
    return 1;
}
