#include "core/io/project/archive.h"

#include "core/base/error.h"

#include <fmt/core.h>
#include <zip.h>

namespace greensward::project {
namespace {

using Source = std::unique_ptr<zip_source_t, decltype(&zip_source_free)>;

/// No deflated stream grows by more than this when it is inflated.
constexpr std::uint64_t largestInflation = 1032;
/// 1 January 1980, the earliest date in a ZIP file.
constexpr zip_uint16_t fixedDosDate = (1U << 5U) | 1U;
constexpr zip_uint32_t fastestDeflate = 1;
constexpr zip_uint32_t regularFileMode = 0100644;

void require(bool succeeded) {
    if (!succeeded)
        throw SystemError("The project could not be packed: libzip failed, or memory ran out.");
}

zip* openSource(zip_source_t* source, int flags) {
    zip* archive = source != nullptr ? zip_open_from_source(source, flags, nullptr) : nullptr;
    if (archive == nullptr)
        zip_source_free(source);
    return archive;
}

void add(zip* archive, const Entry& entry, bool compressed) {
    Source source(zip_source_buffer(archive, entry.bytes.data(), entry.bytes.size(), 0), zip_source_free);
    const zip_int64_t index = zip_file_add(archive, entry.name.c_str(), source.get(), ZIP_FL_ENC_UTF_8);
    require(index >= 0);
    std::ignore = source.release();
    require(zip_set_file_compression(archive, index, compressed ? ZIP_CM_DEFLATE : ZIP_CM_STORE, fastestDeflate) == 0 &&
            zip_file_set_dostime(archive, index, 0, fixedDosDate, 0) == 0 &&
            zip_file_set_external_attributes(archive, index, 0, ZIP_OPSYS_UNIX, regularFileMode << 16U) == 0);
}

std::string contentOf(zip_source_t* source) {
    zip_stat_t stat;
    require(zip_source_stat(source, &stat) == 0 && zip_source_open(source) == 0);
    std::string bytes(stat.size, '\0');
    const bool whole = zip_source_read(source, bytes.data(), bytes.size()) == std::ssize(bytes);
    zip_source_close(source);
    require(whole);
    return bytes;
}

[[noreturn]] void notAnArchive() {
    throw Fault("is damaged or cut short, or is not a Greensward project: it is not a whole ZIP file");
}

} // namespace

void damaged(const std::string& how) {
    throw Fault("is damaged: " + how);
}

void DiscardArchive::operator()(zip* archive) const {
    zip_discard(archive);
}

std::string zipBytes(std::span<const Entry> entries) {
    const Source memory(zip_source_buffer_create(nullptr, 0, 0, nullptr), zip_source_free);
    require(memory != nullptr);
    zip_source_keep(memory.get());
    std::unique_ptr<zip, DiscardArchive> archive(openSource(memory.get(), ZIP_TRUNCATE));
    require(archive != nullptr);
    for (const Entry& entry : entries)
        add(archive.get(), entry, &entry != entries.data());
    require(zip_close(archive.get()) == 0);
    std::ignore = archive.release();
    return contentOf(memory.get());
}

Archive Archive::inMemory(std::string_view bytes) {
    Archive opened;
    opened.size_ = bytes.size();
    opened.archive_.reset(openSource(zip_source_buffer_create(bytes.data(), bytes.size(), 0, nullptr), ZIP_RDONLY));
    if (!opened.archive_)
        notAnArchive();
    return opened;
}

Archive Archive::onDisk(const std::filesystem::path& file) {
    Archive opened;
    std::error_code error;
    opened.size_ = std::filesystem::file_size(file, error);
    if (!error)
        opened.archive_.reset(zip_open(file.c_str(), ZIP_RDONLY, nullptr));
    if (!opened.archive_)
        notAnArchive();
    return opened;
}

std::vector<std::string> Archive::names() const {
    std::vector<std::string> found;
    while (const char* name = zip_get_name(archive_.get(), found.size(), 0))
        found.emplace_back(name);
    return found;
}

bool Archive::has(const std::string& name) const {
    return zip_name_locate(archive_.get(), name.c_str(), 0) >= 0;
}

std::uint64_t Archive::sizeOf(const std::string& name) const {
    zip_stat_t stat;
    if (zip_stat(archive_.get(), name.c_str(), 0, &stat) != 0)
        damaged(fmt::format("{} is missing from it", name));
    if (stat.comp_method != ZIP_CM_DEFLATE && stat.comp_method != ZIP_CM_STORE)
        damaged(fmt::format("{} is packed by a method other than Deflate", name));
    if (stat.comp_size > size_ || stat.size / largestInflation > stat.comp_size)
        damaged(fmt::format("{} claims {} bytes, past the limit of what a file of {} bytes can hold", name, stat.size,
                            size_));
    return stat.size;
}

void Archive::read(const std::string& name, std::span<std::byte> into) const {
    const std::unique_ptr<zip_file_t, decltype(&zip_fclose)> file(zip_fopen(archive_.get(), name.c_str(), 0),
                                                                  zip_fclose);
    // The checksum is compared only when a read finds the end.
    char beyond = 0;
    if (!file || zip_fread(file.get(), into.data(), into.size()) != std::ssize(into) ||
        zip_fread(file.get(), &beyond, 1) != 0)
        damaged(fmt::format("{} does not match its checksum", name));
}

std::string Archive::text(const std::string& name, std::uint64_t limit) const {
    const std::uint64_t size = sizeOf(name);
    if (size > limit)
        throw Fault(fmt::format("holds a {} of {} bytes, past the limit of {} MB", name, size, limit >> 20U));
    std::string bytes(size, '\0');
    read(name, std::as_writable_bytes(std::span(bytes)));
    return bytes;
}

} // namespace greensward::project
