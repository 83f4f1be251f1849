#include "core/io/gdal/local_files.h"

#include "core/base/error.h"
#include "core/io/files.h"

#include <algorithm>
#include <array>
#include <cpl_http.h>
#include <cpl_minixml.h>
#include <fcntl.h>
#include <fmt/core.h>
#include <future>
#include <gdal_priv.h>
#include <linux/filter.h>
#include <linux/seccomp.h>
#include <set>
#include <sys/prctl.h>
#include <sys/syscall.h>

namespace greensward::gdal {
namespace {

namespace fs = std::filesystem;

/// Drivers whose files only describe a service.
constexpr std::array<std::string_view, 17> serviceDrivers{
    "WMS", "WMTS",     "WCS",      "HTTP",          "OGCAPI",          "STACTA", "STACIT",  "EEDAI", "DAAS",
    "NGW", "PLMOSAIC", "PLSCENES", "PostGISRaster", "KMLSUPEROVERLAY", "MRF",    "DERIVED", "MEM"};
constexpr std::array<const char*, 9> boundaryDrivers{"GeoJSON", "GPKG",       "ESRI Shapefile", "LIBKML", "KML",
                                                     "DXF",     "FlatGeobuf", "GeoJSONSeq",     nullptr};

/// Where the kernel has no seccomp, the checks of names and GDAL's own options are what remains.
void denySocketsAndWrites() {
    constexpr unsigned refuse = SECCOMP_RET_ERRNO | EACCES;
    constexpr unsigned lowWord = __BYTE_ORDER__ == __ORDER_BIG_ENDIAN__ ? 4 : 0;
    constexpr unsigned openFlags = offsetof(seccomp_data, args) + 2 * sizeof(std::uint64_t) + lowWord;
    std::vector<sock_filter> filter{{BPF_LD | BPF_W | BPF_ABS, 0, 0, offsetof(seccomp_data, nr)}};
    const auto deny = [&](unsigned call) {
        filter.insert(filter.end(), {{BPF_JMP | BPF_JEQ | BPF_K, 0, 1, call}, {BPF_RET | BPF_K, 0, 0, refuse}});
    };
    deny(SYS_socket);
    deny(SYS_mkdirat);
#ifdef SYS_mkdir
    deny(SYS_mkdir);
#endif
    filter.insert(filter.end(), {{BPF_JMP | BPF_JEQ | BPF_K, 0, 3, SYS_openat},
                                 {BPF_LD | BPF_W | BPF_ABS, 0, 0, openFlags},
                                 {BPF_JMP | BPF_JSET | BPF_K, 0, 1, O_WRONLY | O_RDWR | O_CREAT},
                                 {BPF_RET | BPF_K, 0, 0, refuse},
                                 {BPF_RET | BPF_K, 0, 0, SECCOMP_RET_ALLOW}});
    const sock_fprog program{static_cast<unsigned short>(filter.size()), filter.data()};
    if (prctl(PR_SET_NO_NEW_PRIVS, 1, 0, 0, 0) == 0)
        prctl(PR_SET_SECCOMP, SECCOMP_MODE_FILTER, &program);
}

CPLHTTPResult* refuseFetch(const char* /*url*/, CSLConstList /*options*/, GDALProgressFunc /*progress*/,
                           void* /*progressData*/, CPLHTTPFetchWriteFunc /*write*/, void* /*writeData*/,
                           void* /*data*/) {
    auto* result = static_cast<CPLHTTPResult*>(CPLCalloc(1, sizeof(CPLHTTPResult)));
    result->nStatus = 1;
    return result;
}

struct NoFetching {
    NoFetching() { CPLHTTPPushFetchCallback(refuseFetch, nullptr); }
    ~NoFetching() { CPLHTTPPopFetchCallback(); }
};

bool isAddress(std::string_view name) {
    return name.starts_with("/vsi") || name.find("://") != name.npos || name.find("http:/") != name.npos ||
           name.find("https:/") != name.npos;
}

void requireNoAddress(const fs::path& file, std::string_view role) {
    std::error_code ignored;
    const fs::path name = fs::absolute(file, ignored);
    if (isAddress(name.string()) || isAddress(name.lexically_normal().string()))
        throw InputError(fmt::format("The {} {} is not a file on this computer. Greensward reads no network "
                                     "addresses or GDAL virtual paths: save a copy and name that.",
                                     role, file.string()));
}

/// An absolute name, which no driver takes for a connection string or for inline data.
fs::path localName(const fs::path& file, std::string_view role) {
    std::error_code ignored;
    fs::path name = fs::absolute(file, ignored);
    requireNoAddress(file, role);
    requireReadable(file, role);
    if (fs::is_other(name, ignored))
        throw InputError(fmt::format("The {} {} is a pipe or a device, not a file.", role, file.string()));
    return name;
}

/// Checks that a raster, and every source of a VRT however deep, is a file on this computer.
class SourceCheck {
public:
    void checkRaster(const fs::path& file) {
        if (!seen_.insert(fs::weakly_canonical(file)).second)
            return;
        GDALDriverH driver = GDALIdentifyDriverEx(file.c_str(), GDAL_OF_RASTER, directDrivers(), nullptr);
        if (driver == nullptr || std::string_view(GDALGetDriverShortName(driver)) != "VRT")
            return;
        const CPLXMLTreeCloser tree(CPLParseXMLFile(file.c_str()));
        checkNodes(tree.get(), file);
    }

    static const char* const* directDrivers() {
        static const std::vector<const char*> names = [] {
            std::vector<const char*> found;
            for (int i = 0; i < GDALGetDriverCount(); ++i) {
                const char* name = GDALGetDriverShortName(GDALGetDriver(i));
                if (std::ranges::find(serviceDrivers, name) == serviceDrivers.end())
                    found.push_back(name);
            }
            found.push_back(nullptr);
            return found;
        }();
        return names.data();
    }

private:
    void checkNodes(const CPLXMLNode* node, const fs::path& vrt) {
        for (; node != nullptr; node = node->psNext) {
            if (EQUAL(node->pszValue, "SourceFilename") || EQUAL(node->pszValue, "SourceDataset")) {
                const std::string source = CPLGetXMLValue(node, "", "");
                const bool relative = EQUAL(CPLGetXMLValue(node, "relativeToVRT", "0"), "1") && !isAddress(source);
                const std::string role = fmt::format("source of {},", vrt.filename().string());
                checkRaster(localName(relative ? vrt.parent_path() / source : fs::path(source), role));
            } else if (node->eType == CXT_Element) {
                checkNodes(node->psChild, vrt);
            }
        }
    }

    std::set<fs::path> seen_;
};

Dataset open(const fs::path& name, unsigned kind, const char* const* drivers) {
    CPLErrorReset();
    return Dataset(GDALDataset::Open(name.c_str(), kind | GDAL_OF_READONLY, drivers));
}

} // namespace

void readConfined(const std::function<void()>& read) {
    std::async(std::launch::async, [&] {
        Session session;
        session.set("CPL_VSIL_CURL_ALLOWED_FILENAME", "none");
        session.set("GDAL_VRT_ENABLE_PYTHON", "NO");
        session.set("GDAL_NUM_THREADS", "1");
        const NoFetching noFetching;
        denySocketsAndWrites();
        read();
    }).get();
}

Dataset openRaster(const fs::path& file, std::string_view role) {
    const fs::path name = localName(file, role);
    SourceCheck().checkRaster(name);
    Dataset dataset = open(name, GDAL_OF_RASTER, SourceCheck::directDrivers());
    if (!dataset && headOf(name, 3) == "\xEF\xBB\xBF")
        throw InputError(fmt::format("The {} {} starts with a byte-order mark, which GDAL does not read. If it is a "
                                     "text grid, save it as ANSI or as UTF-8 without BOM.",
                                     role, file.string()));
    if (!dataset)
        throw InputError(fmt::format("The {} {} is damaged, or is not a raster that GDAL reads from disk{}.", role,
                                     file.string(), lastCause()));
    // A sidecar may name a file of overviews, which GDAL opens as soon as it is asked for the mask.
    if (const char* overviews = dataset->GetMetadataItem("OVERVIEW_FILE", "OVERVIEWS"))
        requireNoAddress(overviews, fmt::format("overview of {},", file.filename().string()));
    if (dataset->GetRasterCount() == 0)
        throw InputError(fmt::format("The {} {} holds several rasters or none; save the one you want as a GeoTIFF.",
                                     role, file.string()));
    return dataset;
}

Dataset openVector(const fs::path& file, std::string_view role) {
    const fs::path name = localName(file, role);
    // A Shapefile is several files, so it usually travels zipped.
    const bool zipped = name.extension() == ".zip";
    Dataset dataset =
        open(zipped ? fs::path("/vsizip/" + name.string()) : name, GDAL_OF_VECTOR, boundaryDrivers.data());
    if (!dataset)
        throw InputError(fmt::format("The {} {} is damaged, or is not GeoJSON, GeoPackage, Shapefile, KML or DXF{}.",
                                     role, file.string(), lastCause()));
    return dataset;
}

} // namespace greensward::gdal
