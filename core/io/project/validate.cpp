#include "core/io/project/validate.h"

#include "core/base/limits.h"
#include "core/io/project/archive.h"

#include <algorithm>
#include <cmath>
#include <fmt/core.h>

namespace greensward::project {
namespace {

using std::ranges::all_of;

constexpr double smallestCell = 1e-12;
constexpr double largestMetres = 1e12;
constexpr double tallestMetres = 1e6;
/// No model, path or terrace is this much larger than the site that it is on.
constexpr double sizeAllowanceMetres = 1000;

void require(bool holds, std::string_view part) {
    if (!holds)
        damaged(fmt::format("its {} cannot be right", part));
}

bool isHeight(double metres) {
    return std::abs(metres) <= tallestMetres;
}

bool isCellSize(Point size) {
    return size.x >= smallestCell && size.y >= smallestCell && size.x + size.y <= largestMetres;
}

void validateFrame(const Frame& frame, bool park) {
    const int longest = std::max(frame.columns, frame.rows);
    if (park && longest > limits::largestParkSide)
        throw Fault(fmt::format("claims a park of {} × {} cells, past the limit of {} a side", frame.columns,
                                frame.rows, limits::largestParkSide));
    if (std::int64_t{frame.columns} * frame.rows > limits::mosaicCells)
        throw Fault(fmt::format("claims {} × {} cells, past the limit of {} million cells", frame.columns, frame.rows,
                                limits::mosaicCells / 1'000'000));
    require(std::min(frame.columns, frame.rows) >= (park ? limits::smallestParkSide : 1), "grid size");
    require(isCellSize(frame.cellMetres) && isCellSize(frame.cellUnits), "cell size");
    require(std::abs(frame.origin.x) + std::abs(frame.origin.y) <= largestMetres, "origin");
}

/// Says whether each kind of part fits one frame.
class Fits {
public:
    explicit Fits(const Frame& frame)
        : frame_(frame), span_(glm::length(frame.extent()) + sizeAllowanceMetres),
          surround_(Box{Point(0), frame.extent()}.grown(span_)) {}

    bool operator()(Point point) const { return surround_.contains(point); }
    bool operator()(Corner corner) const {
        return corner.column >= 0 && corner.row >= 0 && corner.column <= frame_.columns && corner.row <= frame_.rows;
    }
    bool operator()(const GridEdge& edge) const {
        return (*this)(edge.from) && (*this)(edge.to) &&
               std::abs(edge.from.column - edge.to.column) + std::abs(edge.from.row - edge.to.row) == 1;
    }
    bool operator()(const Polygon& polygon) const {
        const auto isRing = [&](const Ring& ring) { return ring.size() >= 3 && all(ring); };
        return isRing(polygon.outer) && all_of(polygon.holes, isRing);
    }
    bool operator()(const HeightField& field) const {
        return !field.samples.empty() && all_of(field.samples, isHeight) &&
               glm::distance(field.extent, frame_.extent()) <= 1e-6 * glm::length(frame_.extent());
    }
    bool operator()(const Region& region) const { return (*this)(region.shape) && isHeight(region.waterLevel); }
    bool operator()(const Path& path) const {
        return path.line.size() >= 2 && all(path.line) && isSize(path.width) && all_of(path.levels, isHeight) &&
               (path.levels.empty() || path.levels.size() == path.line.size());
    }
    bool operator()(const Entrance& entrance) const { return (*this)(entrance.position) && isHeight(entrance.inward); }
    bool operator()(const Spot& spot) const { return (*this)(spot.position) && isSize(spot.radius); }
    bool operator()(const Model& model) const {
        return (*this)(model.position()) && isSize(model.length) && isSize(model.width) &&
               all_of(std::array{model.z, model.rotation, model.height, model.rise}, isHeight);
    }
    bool operator()(const Building& building) const {
        return (*this)(building.model) && all(building.approach) && isSize(building.approachWidth);
    }
    template <class T>
    bool operator()(const Grid<T>& grid) const {
        return grid.columns() == frame_.columns && grid.rows() == frame_.rows;
    }
    template <class T>
    bool operator()(const std::optional<T>& part) const {
        return !part || (*this)(*part);
    }
    template <class T>
    bool all(const std::vector<T>& parts) const {
        return all_of(parts, std::cref(*this));
    }

private:
    bool isSize(double metres) const { return metres >= 0 && metres <= span_; }

    const Frame& frame_;
    double span_;
    Box surround_;
};

template <class Enum>
bool holdsOnlyCodes(const Grid<Enum>& grid) {
    return all_of(grid, [](Enum code) { return static_cast<std::size_t>(code) < enumCount<Enum>; });
}

void validateGrids(const ParkGrids& grids, const Fits& fits) {
    require(fits(grids.terrain) && holdsOnlyCodes(grids.terrain), "terrain grid");
    require(fits(grids.attributes) && holdsOnlyCodes(grids.attributes), "attribute grid");
    const GridNetwork& network = grids.network;
    require(fits.all(network.entrances) && fits.all(network.spots) && fits.all(network.edges), "path network");
}

void validatePlan(const ParkPlan& plan, const Fits& fits) {
    require(fits(plan.site) && fits.all(plan.regions), "outline or regions");
    const auto isZone = [&](const Zone& zone) {
        return fits(zone.shape) && zone.region >= 0 && zone.region < std::ssize(plan.regions);
    };
    require(all_of(plan.zones, isZone), "zones");
    require(fits.all(plan.paths) && fits.all(plan.entrances) && fits.all(plan.spots), "paths");
    require(fits.all(plan.buildings), "buildings");
}

void validateClasses(const ClassMap& map) {
    const auto count = std::ssize(map.classes);
    if (count > limits::mosaicClasses)
        throw Fault(fmt::format("claims {} classes, past the limit of {}", count, limits::mosaicClasses));
    const auto isClass = [&](int cell) { return cell == noDataClass || (cell >= backgroundClass && cell < count); };
    require(!map.cells.empty() && all_of(map.cells, isClass), "class map");
}

} // namespace

void validate(const Design& design) {
    require(design.site != nullptr, "site");
    const Site& site = *design.site;
    validateFrame(site.frame, design.isPark());
    const Fits fits(site.frame);
    require(fits(site.boundary) && fits(site.dem) && fits(site.mask) && fits(site.guide), "site");
    require(!site.guide || all_of(*site.guide, [](float value) { return std::isfinite(value); }), "guide");
    if (!design.isPark())
        require((!design.classes || fits(design.classes->cells)) && !design.grids && !design.plan, "mosaic");
    if (design.grids)
        validateGrids(*design.grids, fits);
    if (design.plan)
        validatePlan(*design.plan, fits);
    if (design.classes)
        validateClasses(*design.classes);
    if (const Relief* relief = design.relief.get())
        require(fits(relief->ground) && relief->low <= relief->high &&
                    all_of(std::array{relief->low, relief->high, relief->waterLevel}, isHeight),
                "relief");
    require(!design.models || fits.all(*design.models), "models");
}

} // namespace greensward::project
