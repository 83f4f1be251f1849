#include "tests/core/park_checks/park_checks.h"

#include "core/base/polygon_ops.h"
#include "core/base/union_find.h"

#include <algorithm>
#include <cmath>
#include <fmt/core.h>

namespace greensward::park_checks {
namespace {

using Faults = std::vector<std::string>;

template <class Code>
std::vector<Blob> blobsOf(const Grid<Terrain>& shape, Code codeAt) {
    std::vector<Blob> blobs;
    Mask seen(shape.columns(), shape.rows());
    for (std::size_t i = 0; i < seen.size(); ++i) {
        if (seen[i] != 0 || codeAt(seen.cellAt(i)) < 0)
            continue;
        Blob& blob = blobs.emplace_back(Blob{codeAt(seen.cellAt(i))});
        std::vector<Cell> cells{seen.cellAt(i)};
        seen[i] = 1;
        for (std::size_t head = 0; head < cells.size(); ++head)
            for (const Cell step : sideSteps)
                if (const Cell next = cells[head] + step; seen.valueOr(next, 1) == 0 && codeAt(next) == blob.code)
                    seen[cells.emplace_back(next)] = 1;
        blob.cells = static_cast<int>(cells.size());
        for (const Cell cell : cells)
            blob.centroid +=
                Point((cell.column + 0.5) / seen.columns(), 1 - (cell.row + 0.5) / seen.rows()) / (1.0 * blob.cells);
    }
    return blobs;
}

double siteCells(const ParkGrids& grids) {
    return static_cast<double>(std::count_if(grids.terrain.begin(), grids.terrain.end(),
                                             [](Terrain each) { return each != Terrain::Unused; }));
}

template <class Enum>
void checkCover(Faults& faults, Enum type, const CoverTargets& wanted, const std::vector<Blob>& blobs, double whole) {
    const auto expect = [&](bool holds, const char* what) {
        if (!holds)
            faults.push_back(fmt::format("{} {}", nameOf(type), what));
    };
    double count = 0;
    double share = 0;
    for (const Blob& blob : blobs) {
        if (blob.code != static_cast<int>(type))
            continue;
        ++count;
        share += 100 * blob.cells / whole;
        expect(!wanted.patchShare || wanted.patchShare->widened(1).contains(100 * blob.cells / whole), "patch_share");
        expect(
            wanted.location.empty() ||
                std::ranges::any_of(wanted.location, [&](Place place) { return boxOf(place).contains(blob.centroid); }),
            "location");
    }
    expect(!wanted.count || wanted.count->contains(count), "count");
    expect(!wanted.share || wanted.share->widened(1).contains(share), "share");
}

void checkZones(Faults& faults, const Design& design) {
    const ParkPlan& plan = *design.plan;
    const ParkGrids& grids = *design.grids;
    const double site = areaOf(plan.site);
    EnumArray<Terrain, std::vector<Polygon>> byTerrain;
    EnumArray<Terrain, double> terrainGap;
    EnumArray<Attribute, double> attributeGap;
    std::vector<Polygon> all;
    double sum = 0;
    for (const Zone& zone : plan.zones) {
        if (!isValid(zone.shape) || (zone.terrain == Terrain::Water && zone.attribute >= Attribute::Trees))
            faults.emplace_back("an invalid zone");
        byTerrain[zone.terrain].push_back(all.emplace_back(zone.shape));
        sum += areaOf(zone.shape);
        terrainGap[zone.terrain] += 100 * areaOf(zone.shape) / site;
        attributeGap[zone.attribute] += 100 * areaOf(zone.shape) / site;
    }
    const std::vector<Polygon> whole = unite(all);
    if (whole.size() != 1 || std::abs(areaOf(whole[0]) / site - 1) > 1e-6 || std::abs(sum / site - 1) > 1e-6)
        faults.emplace_back("the zones do not tile the site");
    const double cells = siteCells(grids);
    for (std::size_t i = 0; i < grids.terrain.size(); ++i)
        if (grids.terrain[i] != Terrain::Unused) {
            terrainGap[grids.terrain[i]] -= 100 / cells;
            attributeGap[grids.attributes[i]] -= 100 / cells;
        }
    for (std::size_t i = 0; i < terrainGap.items.size(); ++i) {
        if (std::abs(terrainGap.items[i]) > 2)
            faults.push_back(fmt::format("{} is off by {:.1f} points", nameOf(Terrain(i)), terrainGap.items[i]));
        if (std::abs(attributeGap.items[i]) > 2)
            faults.push_back(fmt::format("{} is off by {:.1f} points", nameOf(Attribute(i)), attributeGap.items[i]));
    }
    const std::vector<Blob> blobs = terrainBlobs(grids);
    for (const Terrain type : {Terrain::Water, Terrain::Hill})
        if (std::ranges::count(blobs, static_cast<int>(type), &Blob::code) != std::ssize(unite(byTerrain[type])))
            faults.push_back(fmt::format("the plan has another number of {} regions", nameOf(type)));
}

void checkWaterline(Faults& faults, const Design& design) {
    const HeightField& ground = design.relief->ground;
    Mask wet(ground.samples.columns(), ground.samples.rows());
    for (const Zone& zone : design.plan->zones)
        if (zone.terrain == Terrain::Water)
            fillPolygon<std::uint8_t>(wet, ground.extent, zone.shape, 1);
    std::size_t wrong = 0;
    for (std::size_t i = 0; i < wet.size(); ++i)
        wrong += (ground.samples[i] < design.relief->waterLevel) != (wet[i] != 0) ? 1 : 0;
    if (wrong > wet.size() / 1000 && !design.site->dem)
        faults.emplace_back("the waterline is not the shoreline");
}

void checkNetwork(Faults& faults, const ParkPlan& plan) {
    std::vector<Point> ends;
    const auto indexOf = [&](Point point) {
        const auto found = std::ranges::find(ends, point);
        return static_cast<int>(found != ends.end() ? found - ends.begin() : &ends.emplace_back(point) - ends.data());
    };
    const std::size_t most = 2 * plan.paths.size() + plan.spots.size() + plan.entrances.size() + 1;
    UnionFind primary(most);
    UnionFind any(most);
    std::vector<int> degree(most);
    for (const Path& path : plan.paths) {
        const int from = indexOf(path.line.front());
        const int to = indexOf(path.line.back());
        any.join(from, to);
        ++degree[from];
        ++degree[to];
        if (path.kind == PathKind::Primary)
            primary.join(from, to);
    }
    std::vector<int> places;
    for (const Entrance& entrance : plan.entrances)
        places.push_back(indexOf(entrance.position));
    for (const Spot& spot : plan.spots)
        places.push_back(indexOf(spot.position));
    if (std::ranges::any_of(
            places, [&](int place) { return degree[place] == 0 || primary.find(place) != primary.find(places[0]); }))
        faults.emplace_back("an entrance or spot is off the primary network");
    for (int i = 0; i < std::ssize(ends); ++i)
        if (any.find(i) != 0 || (degree[i] == 1 && std::ranges::count(places, i) == 0))
            return faults.push_back("a path is cut off or ends nowhere");
}

void checkFooting(Faults& faults, const ParkPlan& plan) {
    std::vector<Polygon> lakes;
    for (const Region& region : plan.regions)
        if (region.terrain == Terrain::Water)
            lakes.push_back(region.shape);
    const auto wet = [&](Point point) {
        return std::ranges::any_of(lakes, [&](const Polygon& lake) { return contains(lake, point); });
    };
    const std::vector<Polygon> site = buffered({&plan.site, 1}, 0.05);
    for (const Path& path : plan.paths)
        for (const Point point : path.line)
            if (wet(point) || !contains(site.front(), point))
                return faults.push_back(fmt::format("a path is {} at {:.0f}, {:.0f}",
                                                    wet(point) ? "in the water" : "outside the site", point.x,
                                                    point.y));
}

} // namespace

std::vector<Blob> terrainBlobs(const ParkGrids& grids) {
    return blobsOf(grids.terrain, [&](Cell cell) { return static_cast<int>(grids.terrain[cell]); });
}

std::vector<Blob> attributeBlobs(const ParkGrids& grids) {
    return blobsOf(grids.terrain, [&](Cell cell) {
        return grids.terrain[cell] == Terrain::Unused ? -1 : static_cast<int>(grids.attributes[cell]);
    });
}

Faults missedTargets(const Design& design) {
    const auto& brief = std::get<ParkBrief>(design.brief);
    const ParkGrids& grids = *design.grids;
    Faults faults;
    for (const Terrain type : allOf<Terrain>())
        checkCover(faults, type, brief.terrain[type], terrainBlobs(grids),
                   type == Terrain::Unused ? static_cast<double>(grids.terrain.size()) : siteCells(grids));
    for (const Attribute type : allOf<Attribute>())
        checkCover(faults, type, brief.attributes[type], attributeBlobs(grids), siteCells(grids));
    if (faults.empty())
        for (const ScoreLine& line : design.score.targets)
            if (!line.met)
                faults.push_back(line.key);
    return faults;
}

Faults brokenPromises(const Design& design) {
    Faults faults;
    checkZones(faults, design);
    checkWaterline(faults, design);
    checkNetwork(faults, *design.plan);
    checkFooting(faults, *design.plan);
    return faults;
}

double axisAlignedShore(const ParkPlan& plan) {
    double aligned = 0;
    double total = 0;
    for (const Region& region : plan.regions) {
        std::vector<Ring> rings = region.shape.holes;
        rings.push_back(region.shape.outer);
        for (const Ring& ring : region.terrain == Terrain::Water ? rings : std::vector<Ring>{})
            for (std::size_t i = 0; i < ring.size(); ++i) {
                const Point step = ring[(i + 1) % ring.size()] - ring[i];
                total += glm::length(step);
                aligned += std::abs(std::remainder(degreesOf(step), 90)) <= 3 ? glm::length(step) : 0;
            }
    }
    return total > 0 ? 100 * aligned / total : 0;
}

double accessiblePrimaryShare(const Design& design) {
    double gentle = 0;
    double total = 0;
    for (const Path& path : design.plan->paths) {
        const Polyline points = path.kind == PathKind::Primary && !path.bridge ? resampled(path.line, 1) : Polyline{};
        for (std::size_t i = 1; i < points.size(); ++i) {
            const double run = glm::distance(points[i - 1], points[i]);
            total += run;
            gentle +=
                std::abs(design.relief->ground.at(points[i]) - design.relief->ground.at(points[i - 1])) <= 0.0833 * run
                    ? run
                    : 0;
        }
    }
    return total > 0 ? 100 * gentle / total : 100;
}

} // namespace greensward::park_checks
