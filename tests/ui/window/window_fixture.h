#pragma once

#include "tests/support/files.h"
#include "tests/ui/driver/window_driver.h"
#include "ui/common/convert.h"
#include "ui/common/theme.h"

#include <QSettings>
#include <gmock/gmock.h>

namespace greensward::ui {

inline constexpr std::string_view smallPark =
    R"({"kind":"park","site":{"columns":12,"rows":9},"terrain":{"water":{"count":1,"share":20},"hill":{"count":1}}})";
inline constexpr std::string_view smallMosaic = R"({"kind":"mosaic","site":{"columns":48,"rows":36},
    "classes":[{"name":"oak","PLAND":20,"NP":3},{"name":"pine","PLAND":25,"NP":2}]})";

/// Gives each test the settings of a first start.
struct FirstStart {
    FirstStart() {
        QSettings().clear();
        applyTheme(Appearance::Light);
    }
};

class Window : public testing::Test, FirstStart, public WindowDriver {
protected:
    QString file(std::string_view name) const { return fromPath(folder / name); }

    testing_files::TemporaryFolder folder;
};

} // namespace greensward::ui
