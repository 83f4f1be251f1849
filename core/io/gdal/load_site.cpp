#include "core/io/load_site.h"

#include "core/base/error.h"
#include "core/base/limits.h"
#include "core/io/fit_grid.h"
#include "core/io/gdal/boundary.h"
#include "core/io/gdal/surface.h"

#include <algorithm>
#include <cmath>
#include <fmt/core.h>

namespace greensward {
namespace {

using namespace gdal;

constexpr int demSamples = 1024;
constexpr int mostDemSamples = 2048;
/// Only the part under the site is read, so a DEM may be larger than any mosaic.
constexpr std::int64_t mostDemCells = 1'000'000'000;
constexpr double leastCover = 0.9;
constexpr double highestGroundMetres = 100'000;

const std::string& guideOf(const Brief& brief) {
    static const std::string none;
    const auto* mosaic = std::get_if<MosaicBrief>(&brief);
    return mosaic != nullptr ? mosaic->growth.guide : none;
}

bool isGone(const std::string& file) {
    std::error_code ignored;
    return !std::filesystem::exists(file, ignored);
}

/// Runs `step`, and lays any fault in the user's input at `key`.
template <class Step>
void blaming(const char* key, Step step) {
    try {
        step();
    } catch (const InputError& error) {
        if (!error.keys().empty())
            throw;
        throw InputError(fmt::format("{}: {}", key, error.what()), {key});
    }
}

std::string extentText(Point low, Point high, const Crs& crs) {
    const std::string name = crs.text();
    return fmt::format("{:.8g}, {:.8g} to {:.8g}, {:.8g}{}", low.x, low.y, high.x, high.y,
                       name.starts_with("EPSG") ? " in " + name : "");
}

/// Builds a site one file at a time. The first file that says where the site is settles its frame.
class SiteLoader {
public:
    SiteLoader(const Brief& brief, const Design* previous)
        : brief_(siteOf(brief)), guide_(guideOf(brief)), previous_(previous), site_(plainSite(brief_)) {}

    Site load() {
        blaming("site.crs", [&] { stated_ = Crs::parse(brief_.crs); });
        site_.frame.crs = stated_.text();
        if (!brief_.boundary.empty())
            blaming("site.boundary", [&] { loadBoundary(); });
        else if (!brief_.mask.empty())
            blaming("site.mask", [&] { loadMask(); });
        if (!placed_ && brief_.origin)
            blaming("site.origin", [&] { placeAtOrigin(); });
        if (!guide_.empty())
            blaming("growth.guide", [&] { loadGuide(); });
        if (!brief_.dem.empty())
            blaming("site.dem", [&] { loadDem(); });
        if (!placed_ && stated_.geographic())
            throw InputError("site.crs is in degrees, so site.origin must give a longitude and a latitude.",
                             {"site.crs", "site.origin"});
        return std::move(site_);
    }

private:
    /// The earlier site, when it was made from `file` and that file is gone.
    const Site* standInFor(const std::string& file) const {
        if (previous_ == nullptr || !isGone(file))
            return nullptr;
        const std::vector<std::string> earlier = sourceFilesOf(previous_->brief);
        return std::ranges::find(earlier, file) != earlier.end() ? previous_->site.get() : nullptr;
    }

    static void shift(Polygon& shape, Point by) {
        std::ranges::for_each(shape.outer, [&](Point& point) { point += by; });
        for (Ring& hole : shape.holes)
            std::ranges::for_each(hole, [&](Point& point) { point += by; });
    }

    void loadBoundary() {
        Boundary boundary;
        if (const Site* kept = standInFor(brief_.boundary); kept != nullptr && kept->boundary) {
            boundary = {*kept->boundary, Crs::parse(kept->frame.crs)};
            shift(boundary.shape, kept->frame.origin);
        } else {
            boundary = readBoundary(brief_.boundary, stated_);
        }
        site_.frame = fitGrid(boundary.shape, brief_);
        site_.frame.crs = boundary.crs.text();
        shift(boundary.shape, -site_.frame.origin);
        site_.boundary = std::move(boundary.shape);
        placed_ = true;
    }

    /// The site is laid out in metres, so an origin in degrees goes to its UTM zone.
    void placeAtOrigin() {
        Frame& frame = site_.frame;
        if (stated_.geographic()) {
            const Crs utm = stated_.localUtm(frame.origin);
            convert({&frame.origin, 1}, stated_, utm);
            frame.crs = utm.text();
        } else {
            frame.cellUnits = frame.cellMetres / stated_.metresPerUnit(frame.origin);
        }
        placed_ = true;
    }

    void takePlaceOf(const RasterFile& raster, int columns, int rows) {
        Frame frame = raster.frame();
        const Point scale = Point(frame.columns, frame.rows) / Point(columns, rows);
        frame.cellMetres *= scale;
        frame.cellUnits *= scale;
        frame.columns = columns;
        frame.rows = rows;
        if (frame.crs.empty() && stated_.known()) {
            frame.crs = stated_.text();
            frame.geographic = stated_.geographic();
            const Point centre = frame.origin + frame.cellUnits * Point(columns, rows) / 2.0;
            frame.cellMetres = frame.cellUnits * glm::abs(stated_.metresPerUnit(centre));
        }
        site_.frame = std::move(frame);
        placed_ = true;
    }

    void loadMask() {
        if (const Site* kept = standInFor(brief_.mask); kept != nullptr && kept->mask) {
            site_.frame = kept->frame;
            site_.mask = kept->mask;
            placed_ = true;
            return;
        }
        const RasterFile raster(brief_.mask, "mask");
        raster.requireAtMost(limits::mosaicCells);
        const int columns = site_.frame.columns = raster.columns();
        const int rows = site_.frame.rows = raster.rows();
        if (brief_.columns.stated().value_or(columns) != columns || brief_.rows.stated().value_or(rows) != rows)
            throw InputError(fmt::format("site.mask: {} has {} columns and {} rows, but the brief states another size. "
                                         "Leave out site.columns and site.rows.",
                                         raster.description(), columns, rows),
                             {"site.mask", "site.columns", "site.rows"});
        if (raster.georeferenced())
            takePlaceOf(raster, columns, rows);
        Mask& mask = site_.mask.emplace(columns, rows);
        raster.forEachRow(false, [&](int row, std::span<const double> values) {
            std::ranges::transform(values, &mask(0, row), [](double value) { return !std::isnan(value); });
        });
        if (std::ranges::find(mask, 1) == mask.end())
            throw InputError(raster.description() + " leaves nothing inside: every cell is NoData.");
    }

    void loadGuide() {
        const Site* kept = standInFor(guide_);
        const RasterFile raster = kept != nullptr && kept->guide ? RasterFile(*kept->guide, kept->frame, "The guide")
                                                                 : RasterFile(guide_, "guide");
        raster.requireAtMost(mostDemCells);
        const Fit fit = placed_ && raster.georeferenced() ? Fit::ByPlace : Fit::Stretched;
        Frame& frame = site_.frame;
        if (fit == Fit::Stretched && !site_.mask && !brief_.columns.stated() && !brief_.rows.stated()) {
            raster.requireAtMost(limits::mosaicCells);
            frame.columns = raster.columns();
            frame.rows = raster.rows();
        }
        if (!placed_ && raster.georeferenced() && !brief_.cellSize.stated())
            takePlaceOf(raster, frame.columns, frame.rows);
        Surface surface = sampleSurface(raster, frame, frame.columns, frame.rows, fit, Quantity::Plain);
        requireCover(raster, surface);
        site_.guide = std::move(surface.values);
    }

    /// A site that nothing else has placed stays at (0, 0) if the DEM is there, and else goes to the DEM's middle.
    void placeOn(const RasterFile& dem) {
        Frame& frame = site_.frame;
        const Crs own = dem.crs().known() ? dem.crs() : stated_;
        const Point size(dem.columns(), dem.rows());
        Polyline edges{dem.toWorld(size / 2.0), dem.toWorld({0, size.y / 2}), dem.toWorld({size.x, size.y / 2}),
                       dem.toWorld({size.x / 2, 0}), dem.toWorld({size.x / 2, size.y})};
        const Crs crs = own.isTrueToScale(edges[0]) ? own : own.localUtm(edges[0]);
        convert(edges, own, crs);
        const Box box = boundsOf(edges);
        if (const Point room = box.size() / frame.extent(); !brief_.cellSize.stated())
            frame.cellUnits = frame.cellMetres *= std::min({room.x, room.y, 1.0});
        if (!box.contains(Point(0)) || !box.contains(frame.extent()))
            frame.origin = box.centre() - frame.extent() / 2.0;
        frame.crs = crs.text();
        placed_ = true;
    }

    void loadDem() {
        const Site* kept = standInFor(brief_.dem);
        const RasterFile dem =
            kept != nullptr && kept->dem
                ? RasterFile(kept->dem->samples, kept->frame,
                             fmt::format("The DEM {} is gone, and the part that the project keeps", brief_.dem))
                : RasterFile(brief_.dem, "DEM");
        dem.requireAtMost(mostDemCells);
        Frame& frame = site_.frame;
        if (!placed_ && dem.georeferenced())
            placeOn(dem);
        if (frame.crs.empty() && dem.crs().geographic())
            throw InputError(dem.description() + " is in degrees, and the site has no coordinate system to match it "
                                                 "with. Name the site's in site.crs.");
        const Sampling sampling =
            Sampling::over(frame.extent(), std::clamp(std::max(frame.columns, frame.rows), demSamples, mostDemSamples));
        Surface surface = sampleSurface(dem, frame, sampling.columns, sampling.rows,
                                        dem.georeferenced() ? Fit::ByPlace : Fit::Stretched, Quantity::Heights);
        requireCover(dem, surface);
        if (!std::ranges::all_of(surface.values, [](float height) { return std::abs(height) < highestGroundMetres; }))
            throw InputError(dem.description() + " holds heights of over 100 km. Declare its NoData value.");
        if (frame.crs.empty())
            frame.crs = dem.crs().text();
        site_.dem = HeightField{std::move(surface.values), frame.extent()};
    }

    /// How many samples inside the site have each kind of cover.
    std::array<double, 3> countCover(const Grid<Cover>& cover) const {
        Mask inside(cover.columns(), cover.rows(), site_.boundary ? 0 : 1);
        if (site_.boundary)
            fillPolygon<std::uint8_t>(inside, site_.frame.extent(), *site_.boundary, 1);
        std::array<double, 3> counts{};
        for (std::size_t i = 0; i < cover.size(); ++i) {
            // A mask matters only where the raster falls short, and looking it up for every sample is slow.
            if (cover[i] == Cover::Outside && site_.mask) {
                const Sampling samples{cover.columns(), cover.rows(), site_.frame.extent()};
                inside[i] = (*site_.mask)[site_.frame.cells().cellAt(samples.centreOf(cover.cellAt(i)))];
            }
            counts[static_cast<std::size_t>(cover[i])] += inside[i];
        }
        return counts;
    }

    void requireCover(const RasterFile& raster, const Surface& surface) const {
        const auto [outside, holes, data] = countCover(surface.cover);
        const double share = (holes + data) / std::max(1.0, outside + holes + data);
        if (share < leastCover) {
            const Frame& frame = site_.frame;
            const Box box =
                boundsOf(Polyline{raster.toWorld({0, 0}), raster.toWorld({raster.columns(), raster.rows()})});
            const std::string how = share == 0 ? "misses the site, and does not overlap it at all"
                                               : fmt::format("covers only {:.0f}% of the site", 100 * share);
            throw InputError(
                fmt::format("{} {}: it spans {}, and the site {}.", raster.description(), how,
                            extentText(box.low, box.high, raster.crs()),
                            extentText(frame.origin, frame.toWorld(frame.extent()), Crs::parse(frame.crs))));
        }
        if (data == 0)
            throw InputError(raster.description() + " has only NoData over the site.");
    }

    const SiteBrief& brief_;
    const std::string& guide_;
    const Design* previous_;
    Site site_;
    Crs stated_;
    bool placed_ = false;
};

} // namespace

std::shared_ptr<const Site> loadSite(const Brief& brief, const Design* previous) {
    if (previous != nullptr && sameSite(brief, previous->brief) && std::ranges::any_of(sourceFilesOf(brief), isGone))
        return previous->site;
    auto site = std::make_shared<Site>(plainSite(siteOf(brief)));
    if (!sourceFilesOf(brief).empty() || !siteOf(brief).crs.empty())
        readConfined([&] { *site = SiteLoader(brief, previous).load(); });
    return site;
}

bool sameSite(const Brief& a, const Brief& b) {
    SiteBrief levelled = siteOf(a);
    levelled.maxHeight = siteOf(b).maxHeight;
    return a.index() == b.index() && levelled == siteOf(b) && guideOf(a) == guideOf(b);
}

std::shared_ptr<const Site> siteFor(const Brief& brief, const Design* previous) {
    return previous != nullptr && sameSite(brief, previous->brief) ? previous->site : loadSite(brief, previous);
}

std::vector<std::string> sourceFilesOf(const Brief& brief) {
    const SiteBrief& site = siteOf(brief);
    std::vector<std::string> files{site.boundary, site.dem, site.mask, guideOf(brief)};
    std::erase(files, std::string());
    return files;
}

} // namespace greensward
