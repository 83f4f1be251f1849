#include "core/brief/text.h"
#include "core/io/files.h"
#include "core/io/project.h"

namespace greensward {

FileKind kindOfFile(const std::filesystem::path& file) {
    constexpr std::size_t telltaleBytes = 512;
    requireReadable(file, "file");
    const std::string extension = lowerCase(file.extension().string());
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
