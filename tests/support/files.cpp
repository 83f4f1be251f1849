#include "tests/support/files.h"

#include <cstdlib>
#include <fstream>
#include <sstream>
#include <stdexcept>

namespace greensward::testing_files {

namespace fs = std::filesystem;

fs::path sourceFile(std::string_view relative) {
    return fs::path(GREENSWARD_SOURCE_DIR) / relative;
}

fs::path programFile() {
    return fs::read_symlink("/proc/self/exe").parent_path() / "greensward";
}

std::optional<fs::path> referenceFile(std::string_view relative) {
    const char* chosen = std::getenv("GREENSWARD_DATA");
    fs::path file = (chosen != nullptr ? fs::path(chosen) : sourceFile("../shared/data")) / relative;
    if (!fs::exists(file))
        return std::nullopt;
    return file;
}

std::string readText(const fs::path& file) {
    const std::ifstream in(file, std::ios::binary);
    if (!in)
        throw std::runtime_error("cannot read " + file.string());
    std::ostringstream text;
    text << in.rdbuf();
    return text.str();
}

void writeText(const fs::path& file, std::string_view text) {
    std::ofstream out(file, std::ios::binary);
    if (!out.write(text.data(), static_cast<std::streamsize>(text.size())).flush())
        throw std::runtime_error("cannot write " + file.string());
}

TemporaryFolder::TemporaryFolder() {
    std::string pattern = (fs::temp_directory_path() / "greensward-test-XXXXXX").string();
    if (mkdtemp(pattern.data()) == nullptr)
        throw std::runtime_error("cannot make a temporary folder");
    path_ = pattern;
}

TemporaryFolder::~TemporaryFolder() {
    std::error_code ignored;
    fs::remove_all(path_, ignored);
}

} // namespace greensward::testing_files
