#include "tests/support/files.h"

#include <QApplication>
#include <gtest/gtest.h>

int main(int argc, char** argv) {
    testing::InitGoogleTest(&argc, argv);
    if (GTEST_FLAG_GET(list_tests))
        return RUN_ALL_TESTS();

    // Settings, autosaves and caches of a test never touch the user's own.
    const greensward::testing_files::TemporaryFolder home;
    for (const char* variable : {"XDG_CONFIG_HOME", "XDG_DATA_HOME", "XDG_STATE_HOME", "XDG_RUNTIME_DIR"})
        qputenv(variable, home.path().c_str());
    for (const char* variable : {"GREENSWARD_LLM_URL", "GREENSWARD_LLM_MODEL", "GREENSWARD_LLM_KEY"})
        qunsetenv(variable);
    const QApplication application(argc, argv);
    QApplication::setOrganizationName("Greensward");
    QApplication::setApplicationName("Greensward");
    return RUN_ALL_TESTS();
}
