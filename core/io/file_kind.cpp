#include "core/io/files.h"
#include "core/io/project.h"

#include <algorithm>
#include <cctype>

namespace greensward {

FileKind kindOfFile(const std::filesystem::path& file) {
    constexpr std::size_t telltaleBytes = 512;
    requireReadable(file, "file");
    std::string extension = file.extension().string();
    std::ranges::transform(extension, extension.begin(), [](unsigned char c) { return std::tolower(c); });
    const std::string head = headOf(file, telltaleBytes);
    if (head.starts_with("PK"))
        return FileKind::ProjectFile;
    const bool marked =
        head.starts_with("\xEF\xBB\xBF") || head.starts_with("\xFF\xFE") || head.starts_with("\xFE\xFF");
    const std::size_t first = head.find_first_not_of(" \t\r\n");
    if (marked || (first != std::string::npos && (head[first] == '{' || head[first] == '/')) || extension == ".json")
        return FileKind::BriefFile;
    return extension == projectExtension ? FileKind::ProjectFile : FileKind::RasterFile;
}

} // namespace greensward
