#include "ui/window/run_window.h"

#include "ui/common/convert.h"
#include "ui/common/icons.h"
#include "ui/window/main_window.h"
#include "ui/window/preferences.h"

#include <QApplication>
#include <clocale>

namespace greensward::ui {

int runWindow(int& argc, char** argv, const std::filesystem::path& file) {
    const QApplication application(argc, argv);
    // Qt adopts the user's locale for the C library too, where a decimal comma would get into files.
    std::setlocale(LC_NUMERIC, "C");
    QApplication::setOrganizationName(QStringLiteral("Greensward"));
    QApplication::setApplicationName(QStringLiteral("Greensward"));
    QApplication::setApplicationDisplayName(QStringLiteral("Greensward"));
    QApplication::setApplicationVersion(QStringLiteral(GREENSWARD_VERSION));
    QApplication::setDesktopFileName(QStringLiteral("greensward"));
    applyTheme(Preferences::stored().appearance);
    QApplication::setWindowIcon(applicationIcon());

    MainWindow window;
    window.start(fromPath(file));
    window.show();
    return QApplication::exec();
}

} // namespace greensward::ui
