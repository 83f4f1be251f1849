#pragma once

#include <clocale>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

class GDALDataset;
class GDALDriver;

// The headers of this folder are private to core/io, and are not installed.

namespace greensward::gdal {

struct CloseDataset {
    void operator()(GDALDataset* dataset) const;
};
using Dataset = std::unique_ptr<GDALDataset, CloseDataset>;

/// While it lives GDAL is ready on this thread, prints nothing, uses no locale, and keeps its failures for `check`.
class Session {
public:
    Session();
    ~Session();
    Session(const Session&) = delete;
    Session& operator=(const Session&) = delete;

    /// Sets one of GDAL's configuration options, for this thread and this session.
    void set(const char* option, const char* value);
    /// Throws `SystemError` unless `succeeded` holds and GDAL reported no failure.
    void check(bool succeeded, std::string_view doing) const;

private:
    locale_t outerLocale_{};
    std::string failure_;
    std::vector<const char*> options_;
};

/// GDAL's last message on this thread as " (message)", to end a sentence with; empty when there is none.
std::string lastCause();

GDALDriver& driverNamed(const char* name);

/// A file in GDAL's memory, and whatever a driver writes beside it.
class MemoryFile {
public:
    explicit MemoryFile(std::string_view extension);
    ~MemoryFile();
    MemoryFile(const MemoryFile&) = delete;
    MemoryFile& operator=(const MemoryFile&) = delete;

    const char* name() const { return name_.c_str(); }
    std::string bytes() const;
    void write(std::string_view bytes) const;

private:
    std::string folder_;
    std::string name_;
};

} // namespace greensward::gdal
