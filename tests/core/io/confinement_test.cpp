#include "core/io/gdal/local_files.h"
#include "tests/support/files.h"

#include <fstream>
#include <gtest/gtest.h>
#include <sys/socket.h>
#include <unistd.h>

namespace greensward {
namespace {

using namespace testing_files;

bool canMakeASocket() {
    const int descriptor = socket(AF_INET, SOCK_STREAM, 0);
    return descriptor >= 0 && close(descriptor) == 0;
}

TEST(ConfinedReading, ReadsFilesButMakesNoSocketFileOrFolder) {
    const TemporaryFolder folder;
    writeText(folder / "earlier", "kept");
    gdal::readConfined([&] {
        EXPECT_EQ(readText(folder / "earlier"), "kept");
        EXPECT_FALSE(canMakeASocket());
        EXPECT_FALSE(std::ofstream(folder / "earlier").is_open());
        EXPECT_FALSE(std::ofstream(folder / "new").is_open());
        std::error_code refusal;
        EXPECT_FALSE(std::filesystem::create_directory(folder / "folder", refusal));
    });
    EXPECT_TRUE(canMakeASocket());
    EXPECT_TRUE(std::ofstream(folder / "new").is_open());
}

} // namespace
} // namespace greensward
