#include "app/desktop/frontend.h"

#include "app/desktop/display.h"
#include "core/brief/text.h"
#include "core/brief/value_text.h"
#include "ui/export/exporters.h"
#include "ui/plan/plan_image.h"
#include "ui/prompt/describe.h"
#include "ui/view3d/scene_picture.h"
#include "ui/window/run_window.h"

#include <QGuiApplication>
#include <fmt/core.h>

namespace greensward::app {
namespace {

/// Qt keeps references to its arguments for as long as it runs.
struct QtArguments {
    explicit QtArguments(char* programName) : values{programName, nullptr} {}

    int count = 1;
    std::array<char*, 2> values;
};

struct RunningQt {
    explicit RunningQt(char* programName)
        : arguments(programName), application(arguments.count, arguments.values.data()) {}

    QtArguments arguments;
    QGuiApplication application;
};

std::shared_ptr<void> startWithoutDisplay(char* programName) {
    qputenv("QT_QPA_PLATFORM", "offscreen");
    // A desktop's theme plug-in would look for the display.
    qunsetenv("QT_QPA_PLATFORMTHEME");
    QGuiApplication::setDesktopSettingsAware(false);
    return std::make_shared<RunningQt>(programName);
}

ui::Viewpoint viewpointNamed(const std::string& name) {
    if (const auto viewpoint = enumNamed<ui::Viewpoint>(name))
        return *viewpoint;
    std::vector<std::string> views{"plan"};
    for (const std::string_view known : enumNames(ui::Viewpoint{}))
        views.emplace_back(known);
    throw InputError(fmt::format("--view takes {}, not \"{}\".", listText(views, "or"), name));
}

std::string render(char* programName, const DesignPtr& design, const RenderOptions& options, const Progress& progress) {
    const QSize size(options.width, options.height);
    const std::string ending = lowerCase(options.file.extension().string());
    const char* format = ending == ".jpg" || ending == ".jpeg" ? "JPEG" : "PNG";
    if (options.view == "plan") {
        const auto running = startWithoutDisplay(programName);
        return ui::pictureBytes(ui::planImage(*design, size, {.season = options.season}, progress), format);
    }
    const ui::Viewpoint viewpoint = viewpointNamed(options.view);
    requireDisplay("A 3D view");
    const RunningQt running(programName);
    const ui::Daylight daylight{options.hour.value_or(ui::Daylight{}.hour), options.season};
    return ui::pictureBytes(ui::scenePicture(design, viewpoint, size, daylight), format);
}

int openWindow(char* programName, const std::filesystem::path& file) {
    requireDisplay("The window");
    QtArguments arguments(programName);
    return ui::runWindow(arguments.count, arguments.values.data(), file);
}

} // namespace

Frontend desktopFrontend(char* programName) {
    handleQtMessages();
    return {.exporters = ui::allExporters(),
            .describe = [](std::string_view text,
                           const PromptContext& context) { return ui::describeAndWait(text, context); },
            .startDrawing = std::bind_front(startWithoutDisplay, programName),
            .render = std::bind_front(render, programName),
            .openWindow = std::bind_front(openWindow, programName)};
}

} // namespace greensward::app
