#pragma once

#include <cstdint>
#include <filesystem>
#include <memory>
#include <span>
#include <stdexcept>
#include <string>
#include <vector>

struct zip;

namespace greensward::project {

/// What is wrong with a project, as the rest of a sentence that begins with its name.
struct Fault : std::runtime_error {
    using std::runtime_error::runtime_error;
};

[[noreturn]] void damaged(const std::string& how);

struct Entry {
    std::string name;
    std::string_view bytes;
};

/// A ZIP file whose bytes depend on nothing but its entries. The first entry is not compressed.
std::string zipBytes(std::span<const Entry> entries);

struct DiscardArchive {
    void operator()(zip* archive) const;
};

/// Reads a ZIP file's entries into memory, never onto the disk. Failures throw `Fault`.
class Archive {
public:
    /// `bytes` must outlive the archive.
    static Archive inMemory(std::string_view bytes);
    static Archive onDisk(const std::filesystem::path& file);

    std::vector<std::string> names() const;
    bool has(const std::string& name) const;
    /// The size of an entry, once it is seen that the archive is large enough to hold that much.
    std::uint64_t sizeOf(const std::string& name) const;
    /// Fills `into`, which has the entry's size, and checks the entry's checksum.
    void read(const std::string& name, std::span<std::byte> into) const;
    std::string text(const std::string& name, std::uint64_t limit) const;

private:
    std::unique_ptr<zip, DiscardArchive> archive_;
    std::uint64_t size_ = 0;
};

} // namespace greensward::project
