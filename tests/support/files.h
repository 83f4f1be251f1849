#pragma once

#include <filesystem>
#include <optional>
#include <string>
#include <string_view>

namespace greensward::testing_files {

/// A file of this repository, such as "docs/brief.md".
std::filesystem::path sourceFile(std::string_view relative);

/// The built `greensward` program.
std::filesystem::path programFile();

/// A file of the public reference data, which lies beside the checkout or in $GREENSWARD_DATA. Empty when absent.
std::optional<std::filesystem::path> referenceFile(std::string_view relative);

std::string readText(const std::filesystem::path& file);
void writeText(const std::filesystem::path& file, std::string_view text);

/// A fresh folder that is removed with all it holds.
class TemporaryFolder {
public:
    TemporaryFolder();
    ~TemporaryFolder();
    TemporaryFolder(const TemporaryFolder&) = delete;
    TemporaryFolder& operator=(const TemporaryFolder&) = delete;

    const std::filesystem::path& path() const { return path_; }
    std::filesystem::path operator/(std::string_view name) const { return path_ / name; }

private:
    std::filesystem::path path_;
};

} // namespace greensward::testing_files
