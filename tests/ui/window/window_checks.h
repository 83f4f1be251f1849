#pragma once

#include "core/metrics/patches.h"
#include "tests/ui/window/window_fixture.h"
#include "ui/common/labels.h"
#include "ui/panels/parameter_row.h"
#include "ui/panels/score_table.h"

#include <QAbstractButton>
#include <QTest>

namespace greensward::ui {

using testing::HasSubstr;

inline std::vector<int> patchAreas(const ClassMap& map, int classIndex) {
    std::vector<int> areas;
    for (const Patch& patch : findPatches(map.cells, map.neighbours).list)
        if (patch.classIndex == classIndex)
            areas.push_back(patch.cells);
    std::ranges::sort(areas);
    return areas;
}

inline ScoreTable& scoreOf(WindowDriver& driver) {
    return driver.find<ScoreTable>("Targets and what was achieved");
}

inline int rowOf(const ScoreTable& table, std::string_view key) {
    return static_cast<int>(std::ranges::find(table.rows(), key, &ScoreRow::key) - table.rows().begin());
}

inline void click(WindowDriver& driver, const char* name) {
    QTest::mouseClick(&driver.find<QAbstractButton>(name), Qt::LeftButton);
    driver.rest();
}

/// The explanation under a key's control.
inline std::string faultBeside(WindowDriver& driver, const char* key) {
    const Notice* notice = driver.find<ParameterRow>(key).findChild<Notice*>();
    return notice != nullptr ? notice->text().toStdString() : std::string();
}

} // namespace greensward::ui
