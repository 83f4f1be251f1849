#include "core/io/gdal/session.h"

#include "core/base/error.h"

#include <atomic>
#include <cpl_conv.h>
#include <fmt/core.h>
#include <gdal_priv.h>
#include <mutex>
#include <ogr_srs_api.h>

namespace greensward::gdal {
namespace {

void CPL_STDCALL keepFirstFailure(CPLErr level, CPLErrorNum /*number*/, const char* message) {
    auto& failure = *static_cast<std::string*>(CPLGetErrorHandlerUserData());
    if (level >= CE_Failure && failure.empty())
        failure = message;
}

} // namespace

void CloseDataset::operator()(GDALDataset* dataset) const {
    GDALClose(dataset);
}

Session::Session() {
    static std::once_flag once;
    std::call_once(once, [] {
        GDALAllRegister();
        OSRSetPROJEnableNetwork(FALSE);
    });
    static const locale_t plain = newlocale(LC_ALL_MASK, "C", locale_t{});
    outerLocale_ = uselocale(plain);
    CPLPushErrorHandlerEx(keepFirstFailure, &failure_);
    CPLErrorReset();
}

Session::~Session() {
    for (const char* option : options_)
        CPLSetThreadLocalConfigOption(option, nullptr);
    CPLPopErrorHandler();
    uselocale(outerLocale_);
}

void Session::set(const char* option, const char* value) {
    options_.push_back(option);
    CPLSetThreadLocalConfigOption(option, value);
}

void Session::check(bool succeeded, std::string_view doing) const {
    if (!succeeded || !failure_.empty())
        throw SystemError(fmt::format("GDAL failed while {}. {}", doing, failure_));
}

std::string lastCause() {
    std::string_view message = CPLGetLastErrorMsg();
    while (message.ends_with('.') || message.ends_with('\n'))
        message.remove_suffix(1);
    return message.empty() ? std::string() : fmt::format(" ({})", message);
}

GDALDriver& driverNamed(const char* name) {
    GDALDriver* driver = GetGDALDriverManager()->GetDriverByName(name);
    if (driver == nullptr)
        throw SystemError(fmt::format("This system's GDAL has no {} driver.", name));
    return *driver;
}

MemoryFile::MemoryFile(std::string_view extension) {
    static std::atomic<unsigned> count{0};
    folder_ = fmt::format("/vsimem/greensward-{}", count++);
    name_ = fmt::format("{}/file.{}", folder_, extension);
    VSIMkdir(folder_.c_str(), 0700);
}

MemoryFile::~MemoryFile() {
    VSIRmdirRecursive(folder_.c_str());
}

std::string MemoryFile::bytes() const {
    vsi_l_offset size = 0;
    const GByte* data = VSIGetMemFileBuffer(name(), &size, FALSE);
    return data == nullptr ? std::string() : std::string(reinterpret_cast<const char*>(data), size);
}

void MemoryFile::write(std::string_view bytes) const {
    const std::unique_ptr<VSILFILE, decltype(&VSIFCloseL)> file(VSIFOpenL(name(), "wb"), VSIFCloseL);
    if (!file || VSIFWriteL(bytes.data(), 1, bytes.size(), file.get()) != bytes.size())
        throw std::bad_alloc();
}

} // namespace greensward::gdal
