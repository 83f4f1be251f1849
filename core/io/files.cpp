#include "core/io/files.h"

#include "core/base/error.h"

#include <atomic>
#include <cerrno>
#include <fcntl.h>
#include <fmt/core.h>
#include <list>
#include <sys/stat.h>
#include <unistd.h>
#include <utility>

namespace greensward {
namespace {

namespace fs = std::filesystem;

/// A GeoPackage's mark lies some pages into the file.
constexpr std::size_t markSearchBytes = std::size_t{256} << 10;
constexpr mode_t newFileMode = 0666;

class Descriptor {
public:
    explicit Descriptor(int number = -1) : number_(number) {}
    Descriptor(Descriptor&& other) noexcept : number_(std::exchange(other.number_, -1)) {}
    Descriptor& operator=(Descriptor&& other) noexcept {
        std::swap(number_, other.number_);
        return *this;
    }
    ~Descriptor() {
        if (isOpen())
            ::close(number_);
    }

    bool isOpen() const { return number_ >= 0; }
    int number() const { return number_; }

private:
    int number_;
};

std::string causeOf(int error) {
    return std::generic_category().message(error);
}

[[noreturn]] void failWriting(const fs::path& file, int error) {
    throw SystemError(fmt::format("Cannot write {}: {}. No earlier file was changed.", file.string(), causeOf(error)));
}

void writeAll(const Descriptor& descriptor, std::string_view bytes, const fs::path& file) {
    while (!bytes.empty()) {
        const ssize_t written = ::write(descriptor.number(), bytes.data(), bytes.size());
        if (written < 0 && errno != EINTR)
            failWriting(file, errno);
        bytes.remove_prefix(static_cast<std::size_t>(std::max<ssize_t>(written, 0)));
    }
}

/// The file that a symbolic link stands for, so that saving through a link keeps the link.
fs::path destinationOf(const fs::path& file) {
    std::error_code error;
    fs::path resolved = fs::weakly_canonical(fs::absolute(file, error), error);
    return error ? file : resolved;
}

/// New bytes, on the disk beside the file that they will replace. Where the file system allows, they have no name
/// until the last moment, so that a killed program leaves nothing behind.
class StagedFile {
public:
    explicit StagedFile(const fs::path& file) : shownAs_(file), destination_(destinationOf(file)) {}
    StagedFile(const StagedFile&) = delete;
    StagedFile& operator=(const StagedFile&) = delete;
    ~StagedFile() {
        if (!temporary_.empty())
            ::unlink(temporary_.c_str());
    }

    void write(std::string_view bytes) {
        struct stat earlier {};
        const bool replaces = ::stat(destination_.c_str(), &earlier) == 0;
        if (replaces && S_ISDIR(earlier.st_mode))
            throw InputError(fmt::format("{} is a folder; name a file.", shownAs_.string()));
        if (replaces && ::access(destination_.c_str(), W_OK) != 0)
            failWriting(shownAs_, errno);
        create();
        if (replaces)
            ::fchmod(descriptor_.number(), earlier.st_mode & ACCESSPERMS);
        writeAll(descriptor_, bytes, shownAs_);
        if (::fsync(descriptor_.number()) != 0 && errno != EINVAL)
            failWriting(shownAs_, errno);
    }

    /// Gives the bytes a temporary name, which is the last step that needs room on the disk.
    void link() {
        while (temporary_.empty()) {
            const fs::path name = unusedName();
            const std::string self = fmt::format("{}/{}", descriptorFolder, descriptor_.number());
            if (::linkat(AT_FDCWD, self.c_str(), AT_FDCWD, name.c_str(), AT_SYMLINK_FOLLOW) == 0)
                temporary_ = name;
            else if (errno != EEXIST)
                failWriting(shownAs_, errno);
        }
    }

    void replace() {
        if (::rename(temporary_.c_str(), destination_.c_str()) != 0)
            throw SystemError(fmt::format("Cannot replace {}: {}.", shownAs_.string(), causeOf(errno)));
        temporary_.clear();
    }

    fs::path folder() const { return destination_.parent_path(); }

private:
    static constexpr const char* descriptorFolder = "/proc/self/fd";

    fs::path unusedName() const {
        static std::atomic<unsigned> count{0};
        return folder() / fmt::format(".greensward-{}-{}.part", ::getpid(), count++);
    }

    void create() {
        std::error_code error;
        fs::create_directories(folder(), error);
        if (error)
            failWriting(shownAs_, error.value());
        if (::access(descriptorFolder, F_OK) == 0)
            descriptor_ = Descriptor(::open(folder().c_str(), O_TMPFILE | O_WRONLY | O_CLOEXEC, newFileMode));
        while (!descriptor_.isOpen()) {
            const fs::path name = unusedName();
            descriptor_ = Descriptor(::open(name.c_str(), O_CREAT | O_EXCL | O_WRONLY | O_CLOEXEC, newFileMode));
            if (descriptor_.isOpen())
                temporary_ = name;
            else if (errno != EEXIST)
                failWriting(shownAs_, errno);
        }
    }

    fs::path shownAs_;
    fs::path destination_;
    fs::path temporary_;
    Descriptor descriptor_;
};

/// Makes the renames last through a power cut. Some file systems refuse, and the files are whole either way.
void syncFolder(const fs::path& folder) {
    const Descriptor descriptor(::open(folder.c_str(), O_RDONLY | O_DIRECTORY | O_CLOEXEC));
    if (descriptor.isOpen())
        ::fsync(descriptor.number());
}

bool writeToStream(const fs::path& file, std::string_view bytes) {
    if (!isStream(file))
        return false;
    const Descriptor descriptor(::open(file.c_str(), O_WRONLY | O_APPEND | O_CLOEXEC));
    if (!descriptor.isOpen())
        failWriting(file, errno);
    writeAll(descriptor, bytes, file);
    return true;
}

void commit(std::list<StagedFile>& staged) {
    for (StagedFile& file : staged)
        file.link();
    for (StagedFile& file : staged)
        file.replace();
    if (!staged.empty())
        syncFolder(staged.back().folder());
}

} // namespace

void requireReadable(const fs::path& file, std::string_view role) {
    if (::access(file.c_str(), R_OK) == 0)
        return;
    if (errno == ENOENT)
        throw InputError(fmt::format("The {} {} does not exist.", role, file.string()));
    throw InputError(fmt::format("Cannot read the {} {}: {}.", role, file.string(), causeOf(errno)));
}

std::string headOf(const fs::path& file, std::size_t bytes) {
    std::error_code error;
    const std::uintmax_t size = fs::file_size(file, error);
    if (error)
        return {};
    const Descriptor descriptor(::open(file.c_str(), O_RDONLY | O_CLOEXEC));
    std::string head(std::min<std::uintmax_t>(size, bytes), '\0');
    std::size_t filled = 0;
    while (filled < head.size()) {
        const ssize_t got = ::read(descriptor.number(), head.data() + filled, head.size() - filled);
        if (got > 0)
            filled += static_cast<std::size_t>(got);
        else if (got == 0 || errno != EINTR)
            break;
    }
    head.resize(filled);
    return head;
}

bool isStream(const fs::path& file) {
    // These stand for an open file, which may be a regular one that a shell is appending to.
    const bool descriptor = file == "/dev/stdout" || file == "/dev/stderr" || file.parent_path() == "/dev/fd" ||
                            file.parent_path() == "/proc/self/fd";
    std::error_code ignored;
    return descriptor || fs::is_other(file, ignored);
}

void writeFile(const fs::path& file, std::string_view bytes) {
    if (writeToStream(file, bytes))
        return;
    std::list<StagedFile> staged;
    staged.emplace_back(file).write(bytes);
    commit(staged);
}

void writeFiles(std::span<const OutputFile> files) {
    std::list<StagedFile> staged;
    for (const OutputFile& file : files)
        if (!writeToStream(file.path, file.bytes))
            staged.emplace_back(file.path).write(file.bytes);
    commit(staged);
}

bool isOwnFile(const fs::path& file, std::string_view header) {
    std::error_code ignored;
    if (fs::is_symlink(file, ignored))
        return false;
    const std::string head = headOf(file, markSearchBytes);
    // A PDF file holds its creator's name as UTF-16.
    std::string wideMark;
    for (const char letter : ownFileMark)
        wideMark += {'\0', letter};
    return head.find(ownFileMark) != std::string::npos || head.find(wideMark) != std::string::npos ||
           (!header.empty() && head.starts_with(header));
}

void requireReplaceable(const fs::path& file, std::string_view header) {
    std::error_code ignored;
    if (fs::exists(fs::symlink_status(file, ignored)) && !isOwnFile(file, header))
        throw InputError(fmt::format("{} is in the way, and Greensward did not write it. Move it, or write "
                                     "somewhere else. Nothing was written.",
                                     file.string()));
}

} // namespace greensward
