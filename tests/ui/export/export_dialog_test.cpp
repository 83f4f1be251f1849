#include "ui/export/export_dialog.h"

#include "core/brief/brief_json.h"
#include "core/pipeline/generate.h"
#include "tests/support/files.h"
#include "ui/common/convert.h"
#include "ui/common/labels.h"

#include <QComboBox>
#include <QLineEdit>
#include <QListWidget>
#include <QPushButton>
#include <QSignalSpy>
#include <QTest>
#include <gmock/gmock.h>

namespace greensward::ui {
namespace {

using namespace testing_files;
using testing::HasSubstr;

constexpr int patienceMs = 60'000;

DesignPtr designOf(std::string_view brief) {
    return std::make_shared<const Design>(generate({.brief = readBrief(brief)}));
}

DesignPtr forest() {
    static const DesignPtr design = designOf(R"({"kind": "mosaic", "site": {"columns": 30, "rows": 20, "cell_size": 5},
        "classes": [{"name": "oak", "PLAND": 30, "NP": 2}], "forest": {}})");
    return design;
}

/// The dialog, as a user works it.
class Driver {
public:
    Driver(DesignPtr design, const std::filesystem::path& project) : dialog(std::move(design), fromPath(project)) {
        dialog.show();
    }

    bool choose(const QString& format) {
        for (int row = 0; row < formats->count(); ++row)
            if (formats->item(row)->data(Qt::UserRole) == format) {
                formats->setCurrentRow(row);
                return true;
            }
        return false;
    }

    /// Whether the dialog was accepted. If not, `notice` says why.
    bool exportAndWait() {
        QTest::mouseClick(button, Qt::LeftButton);
        EXPECT_TRUE(QTest::qWaitFor([&] { return !dialog.isVisible() || !notice().empty(); }, patienceMs));
        return dialog.result() == QDialog::Accepted;
    }

    std::string notice() const { return dialog.findChild<Notice*>()->text().toStdString(); }

    ExportDialog dialog;
    QListWidget* formats = dialog.findChild<QListWidget*>("exportFormats");
    QLineEdit* file = dialog.findChild<QLineEdit*>("exportFile");
    QPushButton* button = dialog.findChild<QPushButton*>("exportButton");
};

TEST(ExportDialog, WritesEveryFormatThatItOffersUnderANameOfItsOwn) {
    const TemporaryFolder folder;
    const int count = Driver(forest(), folder / "wood.greensward").formats->count();
    EXPECT_EQ(count, 17);
    for (int row = 0; row < count; ++row) {
        Driver driver(forest(), folder / "wood.greensward");
        driver.formats->setCurrentRow(row);
        const std::filesystem::path file = toPath(driver.file->text());
        const QSignalSpy exported(&driver.dialog, &ExportDialog::exported);
        EXPECT_FALSE(exists(file)) << file;
        ASSERT_TRUE(driver.exportAndWait()) << file << driver.notice();
        EXPECT_GT(file_size(file), 100U) << file;
        EXPECT_EQ(exported.count(), 1);
    }
}

TEST(ExportDialog, OffersOnlyWhatSuitsTheDesign) {
    Driver driver(designOf(R"({"kind": "mosaic", "title": "../../a b", "classes": [{"PLAND": 30, "NP": 2}]})"), {});
    EXPECT_FALSE(driver.choose("raw"));
    EXPECT_TRUE(driver.choose("asc"));
    EXPECT_THAT(driver.file->text().toStdString(),
                testing::AllOf(testing::EndsWith("/a-b.asc"), testing::Not(HasSubstr(".."))));
}

TEST(ExportDialog, UsesTheChosenSizeAndATypedName) {
    const TemporaryFolder folder;
    Driver driver(forest(), folder / "wood.greensward");
    driver.choose("raw");
    for (QComboBox* box : driver.dialog.findChildren<QComboBox*>())
        if (box->isVisible())
            box->setCurrentIndex(box->findData(65));
    driver.file->selectAll();
    QTest::keyClicks(driver.file, "ground");
    ASSERT_TRUE(driver.exportAndWait());
    EXPECT_EQ(file_size(folder / "ground.raw"), 2U * 65 * 65);
}

TEST(ExportDialog, WarnsBeforeReplacingAndExplainsAFailureInPlace) {
    const TemporaryFolder folder;
    writeText(folder / "wood.raw", "earlier");
    writeText(folder / "wood.raw.txt", "my notes");
    Driver driver(forest(), folder / "wood.greensward");
    driver.choose("raw");
    EXPECT_THAT(driver.notice(), HasSubstr("will be replaced"));
    EXPECT_EQ(driver.button->text(), "Replace");
    EXPECT_FALSE(driver.exportAndWait());
    EXPECT_THAT(driver.notice(), HasSubstr("wood.raw.txt is in the way"));
    EXPECT_EQ(readText(folder / "wood.raw"), "earlier");
    EXPECT_TRUE(driver.button->isEnabled());
}

TEST(ExportDialog, EscapeStopsAnExportBeforeItCloses) {
    const TemporaryFolder folder;
    Driver driver(forest(), folder / "wood.greensward");
    driver.choose("pdf");
    QTest::mouseClick(driver.button, Qt::LeftButton);
    EXPECT_FALSE(driver.button->isEnabled());
    QTest::keyClick(&driver.dialog, Qt::Key_Escape);
    EXPECT_TRUE(driver.dialog.isVisible());
    EXPECT_TRUE(driver.button->isEnabled());
    QTest::keyClick(&driver.dialog, Qt::Key_Escape);
    EXPECT_FALSE(driver.dialog.isVisible());
}

} // namespace
} // namespace greensward::ui
