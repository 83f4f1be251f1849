#include "core/io/files.h"

#include "core/base/csv.h"
#include "tests/core/io/gis_files.h"

#include <csignal>
#include <sys/resource.h>
#include <unistd.h>

namespace greensward {
namespace {

namespace fs = std::filesystem;
using namespace testing_files;
using testing::ExitedWithCode;

constexpr rlim_t roomOnDisk = 1000;
constexpr uid_t nobody = 65534;

class Files : public testing::Test {
protected:
    Files() {
        GTEST_FLAG_SET(death_test_style, "fast");
        writeText(first, "first");
        writeText(second, "second");
    }

    /// For a child process. The second file does not fit in `roomOnDisk`.
    [[noreturn]] void replaceBoth() const {
        try {
            writeFiles(std::array{OutputFile{first, "new"}, OutputFile{second, std::string(2 * roomOnDisk, 'x')}});
        } catch (const SystemError& error) {
            std::fputs(error.what(), stderr);
            std::_Exit(1);
        }
        std::_Exit(0);
    }

    [[noreturn]] void replaceBothWithLittleRoom(void (*onOverflow)(int)) const {
        const rlimit limit{roomOnDisk, roomOnDisk};
        setrlimit(RLIMIT_FSIZE, &limit);
        std::signal(SIGXFSZ, onOverflow);
        replaceBoth();
    }

    [[noreturn]] void replaceBothWithoutRights() const {
        if (geteuid() == 0 && setuid(nobody) != 0)
            std::_Exit(2);
        replaceBoth();
    }

    void expectBothAsTheyWere() const {
        EXPECT_EQ(readText(first), "first");
        EXPECT_EQ(readText(second), "second");
    }

    TemporaryFolder folder;
    fs::path first = folder / "first";
    fs::path second = folder / "second";
};

TEST_F(Files, AFullDiskChangesNoFileAndLeavesNoOther) {
    EXPECT_EXIT(replaceBothWithLittleRoom(SIG_IGN), ExitedWithCode(1), "Cannot write .*second");
    expectBothAsTheyWere();
    EXPECT_EQ(std::distance(fs::directory_iterator(folder.path()), {}), 2);
}

TEST_F(Files, AKillInMidWriteChangesNoFile) {
    EXPECT_EXIT(replaceBothWithLittleRoom([](int) { std::raise(SIGKILL); }), testing::KilledBySignal(SIGKILL), "");
    expectBothAsTheyWere();
}

TEST_F(Files, AReadOnlyFolderChangesNoFile) {
    fs::permissions(first, fs::perms::all);
    fs::permissions(folder.path(), static_cast<fs::perms>(0555));
    EXPECT_EXIT(replaceBothWithoutRights(), ExitedWithCode(1), "Permission denied");
    fs::permissions(folder.path(), fs::perms::owner_all);
    expectBothAsTheyWere();
}

TEST_F(Files, WritingKeepsLinksAndPermissionsAndMakesFolders) {
    fs::permissions(first, fs::perms::owner_read | fs::perms::owner_write);
    fs::create_symlink(first, folder / "link");
    writeFile(folder / "link", "new");
    EXPECT_TRUE(fs::is_symlink(folder / "link"));
    EXPECT_EQ(readText(first), "new");
    EXPECT_EQ(fs::status(first).permissions(), fs::perms::owner_read | fs::perms::owner_write);
    writeFile(folder / "a/b/c", "deep");
    EXPECT_EQ(readText(folder / "a/b/c"), "deep");
    EXPECT_THROW(writeFile(folder / "a", "x"), InputError);
}

TEST_F(Files, OnlyOurOwnFilesAreReplaceable) {
    EXPECT_NO_THROW(requireReplaceable(folder / "absent"));
    EXPECT_THROW(requireReplaceable(first), InputError);
    EXPECT_NO_THROW(requireReplaceable(first, "fir"));
    writeText(second, "# " + std::string(ownFileMark));
    EXPECT_NO_THROW(requireReplaceable(second));
    fs::create_symlink(second, folder / "link");
    EXPECT_THROW(requireReplaceable(folder / "link"), InputError);
}

TEST(CsvText, NeverBecomesAFormulaOrAnotherField) {
    EXPECT_EQ(csvText("oak"), "oak");
    EXPECT_EQ(csvText("-1"), "-1");
    EXPECT_EQ(csvText("=1+1"), "'=1+1");
    EXPECT_EQ(csvText(" @SUM(A1)"), "' @SUM(A1)");
    EXPECT_EQ(csvText("+a, \"b\""), "\"'+a, \"\"b\"\"\"");
    EXPECT_EQ(csvText("a;=b\nc"), "\"a;=b\nc\"");
}

} // namespace
} // namespace greensward
