#include "core/base/limits.h"
#include "core/brief/brief_check.h"
#include "core/brief/parameters.h"
#include "core/brief/text.h"
#include "core/brief/value_text.h"

#include <algorithm>
#include <cmath>
#include <fmt/core.h>
#include <numbers>
#include <utility>

// Every clash here is a proof, so each bound is taken at its most generous: a single share gains its tolerance, and a
// grid whose size a file decides counts as the largest allowed.

namespace greensward {
namespace {

using Clashes = std::vector<Clash>;
using Keys = std::vector<std::string>;

constexpr double slack = 1e-9;

std::string percent(double share) {
    return valueText(share, "%");
}

Target clamped(const std::optional<Target>& target, double tolerance, double most) {
    const Target range = target.value_or(Target{}).widened(tolerance);
    return Target::between(std::max(range.min, 0.0), std::min(range.max, most));
}

/// One side of a sum of shares.
struct Bound {
    std::string name;
    double proved = 0;
    /// As the user would work it out, without tolerances.
    double shown = 0;
    Keys keys;
};

/// `ending` follows the sum.
Clash sumClash(const std::vector<Bound>& bounds, std::string_view ending) {
    Clash clash;
    std::vector<std::string> parts;
    double sum = 0;
    for (const Bound& bound : bounds) {
        if (bound.keys.empty())
            continue;
        parts.push_back(bound.name + " " + percent(bound.shown));
        sum += bound.shown;
        clash.keys.insert(clash.keys.end(), bound.keys.begin(), bound.keys.end());
    }
    clash.message = capitalised(
        fmt::format("{} add{} up to {}{}", listText(parts), parts.size() == 1 ? "s" : "", percent(sum), ending));
    return clash;
}

double provedSum(const std::vector<Bound>& bounds) {
    double sum = 0;
    for (const Bound& bound : bounds)
        sum += bound.proved;
    return sum;
}

struct ParkGrid {
    double columns = limits::largestParkSide;
    double rows = limits::largestParkSide;
    bool known = false;

    double cells() const { return columns * rows; }
    std::string text() const { return known ? fmt::format("a grid of {} × {} cells", columns, rows) : "any park"; }
};

ParkGrid gridOf(const SiteBrief& site) {
    if (!site.boundary.empty() || !site.dem.empty())
        return {};
    return {static_cast<double>(*site.columns), static_cast<double>(*site.rows), true};
}

/// The targets of one terrain type or attribute, as ranges that count as met.
struct Cover {
    std::string key;
    std::string name;
    std::string region;
    CoverTargets stated;
    Target count;
    Target share;
    Target each;
    double pinnedCells = 0;

    std::string regions(const Target& number) const {
        return valueText(number) + " " + region +
               (number.max == 1 || (number.min == 1 && number.max == unbounded) ? "" : "s");
    }
    Keys keys(std::initializer_list<std::string_view> wanted) const {
        Keys found;
        for (const std::string_view part : wanted)
            if (part == "count" ? stated.count : part == "share" ? stated.share : stated.patchShare)
                found.push_back(key + "." + std::string(part));
        return found;
    }
};

template <class Type>
Cover coverOf(Type type, const CoverTargets& stated, const std::vector<PinnedCell<Type>>& pins) {
    constexpr bool isTerrain = std::is_same_v<Type, Terrain>;
    constexpr auto words = isTerrain ? names("unused ground", "water", "land", "paving", "hills")
                                     : names("open ground", "grass", "shrubs", "trees", "buildings");
    constexpr auto regions = isTerrain ? names("unused area", "lake", "land area", "paved area", "hill")
                                       : names("open area", "meadow", "shrub area", "wood", "building plot");
    // The last pin of a cell is the one that holds.
    Grid<std::uint8_t> pinned(pins.empty() ? 0 : limits::largestParkSide, limits::largestParkSide);
    double pinnedCells = 0;
    for (auto pin = pins.rbegin(); pin != pins.rend(); ++pin)
        if (pinned.contains(pin->cell) && std::exchange(pinned[pin->cell], 1) == 0 && pin->type == type)
            ++pinnedCells;
    const auto index = static_cast<std::size_t>(type);
    return {fmt::format("{}.{}", isTerrain ? "terrain" : "attributes", nameOf(type)),
            std::string(words[index]),
            std::string(regions[index]),
            stated,
            clamped(stated.count, 0, unbounded),
            clamped(stated.share, shareTolerance, 100),
            clamped(stated.patchShare, shareTolerance, 100),
            pinnedCells};
}

Bound leastOf(const Cover& cover, const ParkGrid& grid) {
    Bound least{cover.name};
    const auto raise = [&](double proved, double shown, Keys keys) {
        if (proved > least.proved)
            least = {cover.name, proved, shown, std::move(keys)};
    };
    const double cellShare = 100 / grid.cells();
    raise(cover.share.min, cover.stated.share.value_or(Target{}).min, cover.keys({"share"}));
    raise(cover.count.min * cellShare, cover.count.min * cellShare, cover.keys({"count"}));
    if (cover.stated.patchShare) {
        const double regions = std::max(cover.count.min, cover.share.min > 0 ? 1.0 : 0.0);
        raise(regions * cover.each.min, regions * cover.stated.patchShare->min, cover.keys({"count", "patch_share"}));
    }
    return least;
}

Bound mostOf(const Cover& cover) {
    const double byRegions = cover.count.max == 0 || cover.each.max == 0 ? 0 : cover.count.max * cover.each.max;
    if (byRegions < cover.share.max)
        return {cover.name, byRegions, byRegions, cover.keys({"count", "patch_share"})};
    return {cover.name, cover.share.max, std::min(100.0, cover.stated.share.value_or(Target{}).max),
            cover.keys({"share"})};
}

/// Whether some allowed number of regions, each of an allowed size, makes an allowed share.
bool regionsMakeShare(const Cover& cover, const ParkGrid& grid) {
    if (cover.count.min == 0 && cover.share.min == 0)
        return true;
    if (cover.each.max < 100 / grid.cells() - slack)
        return false;
    const double fewest = std::max({cover.count.min, 1.0, std::ceil(cover.share.min / cover.each.max - slack)});
    return fewest <= cover.count.max &&
           fewest * std::max(cover.each.min, 100 / grid.cells()) <= cover.share.max + slack;
}

std::optional<Clash> coverClash(const Cover& cover, const ParkGrid& grid) {
    const CoverTargets& stated = cover.stated;
    const std::string pins = "pins." + cover.key.substr(0, cover.key.find('.'));
    if (cover.count.max == 0 && cover.share.min > 0)
        return Clash{fmt::format("A count of 0 forbids {}, yet the share asks for {}", cover.name,
                                 valueText(*stated.share, "%")),
                     cover.keys({"count", "share"})};
    if (cover.count.min > std::ceil(grid.cells() / 2))
        return Clash{capitalised(fmt::format("{} do not fit on {}", cover.regions(*stated.count), grid.text())),
                     cover.keys({"count"})};
    if (cover.count.min > 1 && cover.share.min >= 100)
        return Clash{capitalised(fmt::format("{} on the whole site would be one piece, not {}", cover.name,
                                             cover.regions(*stated.count))),
                     cover.keys({"count", "share"})};
    if (!regionsMakeShare(cover, grid)) {
        const std::string regions = stated.count ? cover.regions(*stated.count) : cover.region + "s";
        const std::string each = stated.patchShare ? valueText(*stated.patchShare, "%") : "at least one cell";
        const std::string outcome =
            stated.share ? "make up " + valueText(*stated.share, "%") + " of the site" : "fit on " + grid.text();
        return Clash{capitalised(fmt::format("{} of {} each cannot {}", regions, each, outcome)),
                     cover.keys({"count", "patch_share", "share"})};
    }
    if (Bound most = mostOf(cover); 100 * cover.pinnedCells / grid.cells() > most.proved + slack) {
        most.keys.push_back(pins);
        return Clash{fmt::format("The cells pinned as {} cover {}, and the targets allow {}", cover.name,
                                 percent(100 * cover.pinnedCells / grid.cells()), percent(most.shown)),
                     most.keys};
    }
    return std::nullopt;
}

/// `covers` together fill the site.
void checkTiling(const std::vector<Cover>& covers, const ParkGrid& grid, Clashes& clashes) {
    const std::size_t before = clashes.size();
    std::vector<Bound> least;
    std::vector<Bound> most;
    for (const Cover& cover : covers) {
        if (auto clash = coverClash(cover, grid))
            clashes.push_back(std::move(*clash));
        least.push_back(leastOf(cover, grid));
        most.push_back(mostOf(cover));
    }
    if (clashes.size() > before)
        return;
    if (provedSum(least) > 100 + slack)
        clashes.push_back(sumClash(least, ""));
    else if (provedSum(most) < 100 - slack)
        clashes.push_back(sumClash(most, ", and must fill the site"));
}

void checkCount(const std::optional<Target>& target, double room, std::size_t pinned, const std::string& key,
                const ParkGrid& grid, Clashes& clashes) {
    const std::string things = key.substr(key.rfind('.') + 1);
    if (static_cast<double>(pinned) > room)
        clashes.push_back(
            {fmt::format("There is no room for {} pinned {} on {}", pinned, things, grid.text()), {"pins." + things}});
    else if (!target)
        return;
    else if (target->min > room)
        clashes.push_back(
            {fmt::format("There is no room for {} {} on {}", numberText(target->min), things, grid.text()), {key}});
    else if (static_cast<double>(pinned) > target->max)
        clashes.push_back({fmt::format("{} {} are pinned, and the target is {}", pinned, things, valueText(*target)),
                           {key, "pins." + things}});
}

/// Adds a clash when `cover` is ruled out although something needs it.
void checkNeeded(const Cover& cover, const std::string& need, const std::string& key, Clashes& clashes) {
    if (Bound most = mostOf(cover); most.proved == 0) {
        most.keys.push_back(key);
        clashes.push_back({fmt::format("{}, and the brief allows no {}", need, cover.name), most.keys});
    }
}

void checkDryGround(const ParkBrief& brief, const Cover& water, const std::vector<Cover>& dry, const ParkGrid& grid,
                    Clashes& clashes) {
    std::vector<Bound> least{leastOf(water, grid)};
    for (const Cover& cover : dry)
        least.push_back(leastOf(cover, grid));
    if (clashes.empty() && provedSum(least) > 100 + slack)
        clashes.push_back(sumClash(least, ", and neither trees nor buildings stand in water"));
    for (const auto& [target, key] : {std::pair{brief.paths.entrances, "paths.entrances"},
                                      {brief.paths.spots, "paths.spots"},
                                      {brief.islands, "terrain.water.islands"}})
        if (water.share.min >= 100 && target && target->min > 0)
            clashes.push_back(
                {"Water 100% leaves no dry ground for entrances, spots or islands", {"terrain.water.share", key}});
}

/// `tolerance` is that of a share stated as one number, and `least` holds what else takes room.
void checkClasses(const Brief& brief, double tolerance, std::vector<Bound> least, Clashes& clashes) {
    constexpr double squareShapeIndex = 2 * std::numbers::inv_sqrtpi;
    const auto& classes = classesOf(brief);
    // The graph method refuses such a shape itself, and names the range that the patches' size allows.
    const bool knowsShapesBetter =
        kindOf(brief) == Kind::Mosaic && methodOf(std::get<MosaicBrief>(brief)) == Method::Graph;
    for (std::size_t i = 0; i < classes.size(); ++i) {
        const auto& targets = classes[i].targets;
        const std::string name = classLabel(classes[i], i);
        const std::string key = fmt::format("{}.{}.", classListKey(kindOf(brief)), i);
        const Target share = clamped(targets[ClassIndex::Pland], tolerance, 100);
        const Target patches = clamped(targets[ClassIndex::Np], 0, unbounded);
        if (share.min > 0)
            least.push_back({name, share.min, targets[ClassIndex::Pland]->min, {key + "PLAND"}});
        if (share.min > 0 && patches.max == 0)
            clashes.push_back(
                {fmt::format("{} cannot cover {} in 0 patches", name, valueText(*targets[ClassIndex::Pland], "%")),
                 {key + "PLAND", key + "NP"}});
        if (share.max == 0 && patches.min > 0)
            clashes.push_back({fmt::format("{} cannot have patches and cover 0%", name), {key + "PLAND", key + "NP"}});
        if (!knowsShapesBetter && clamped(targets[ClassIndex::Msi], msiTolerance, unbounded).max < squareShapeIndex &&
            (share.min > 0 || patches.min > 0))
            clashes.push_back({fmt::format("{} cannot have an MSI of {}: a square, the most compact patch, has {}",
                                           name, valueText(*targets[ClassIndex::Msi]), numberText(squareShapeIndex)),
                               {key + "MSI"}});
    }
    if (provedSum(least) > 100 + slack)
        clashes.push_back(sumClash(least, kindOf(brief) == Kind::Park ? " of the woodland" : ""));
}

void checkPark(const ParkBrief& brief, Clashes& clashes) {
    const ParkGrid grid = gridOf(brief.site);
    const auto terrain = [&](Terrain type) { return coverOf(type, brief.terrain[type], brief.pins.terrain); };
    const auto attribute = [&](Attribute type) { return coverOf(type, brief.attributes[type], brief.pins.attributes); };
    const Cover water = terrain(Terrain::Water);
    const Cover unused = terrain(Terrain::Unused);
    const Cover trees = attribute(Attribute::Trees);
    const Cover buildings = attribute(Attribute::Buildings);
    if (unused.share.min >= 100)
        clashes.push_back({"Unused ground 100% leaves no site", unused.keys({"share"})});
    else if (auto clash = coverClash(unused, grid))
        clashes.push_back(std::move(*clash));
    checkTiling({water, terrain(Terrain::Hill), terrain(Terrain::Paved), terrain(Terrain::Land)}, grid, clashes);
    checkTiling(
        {trees, attribute(Attribute::Shrubs), attribute(Attribute::Grass), attribute(Attribute::Open), buildings}, grid,
        clashes);
    checkDryGround(brief, water, {trees, buildings}, grid, clashes);
    if (brief.islands && brief.islands->min > 0)
        checkNeeded(water, "An island needs a lake", "terrain.water.islands", clashes);
    checkCount(brief.islands, std::ceil((grid.columns - 2) * (grid.rows - 2) / 2), 0, "terrain.water.islands", grid,
               clashes);
    checkCount(brief.paths.entrances, 2 * (grid.columns + grid.rows), brief.pins.entrances.size(), "paths.entrances",
               grid, clashes);
    checkCount(brief.paths.spots, (grid.columns - 1) * (grid.rows - 1), brief.pins.spots.size(), "paths.spots", grid,
               clashes);
    for (std::size_t i = 0; i < brief.planting.species.size(); ++i)
        if (const ClassBrief& each = brief.planting.species[i];
            clamped(each.targets[ClassIndex::Pland], shareTolerance, 100).min > 0)
            checkNeeded(trees, capitalised(classLabel(each, i)) + " needs woodland",
                        fmt::format("planting.species.{}.PLAND", i), clashes);
    checkClasses(brief, shareTolerance, {}, clashes);
}

void checkMosaic(const MosaicBrief& brief, Clashes& clashes) {
    // A share stated as one number may be off by half a cell. A mask's cells are not known here.
    constexpr double maskedTolerance = 0.5;
    const double cells = static_cast<double>(*brief.site.columns) * *brief.site.rows;
    const double tolerance = brief.site.mask.empty() ? 50 / cells : maskedTolerance;
    std::vector<Bound> least;
    if (const double background = clamped(brief.nonFocalPland, tolerance, 100).min; background > 0)
        least.push_back({"the background", background, brief.nonFocalPland->min, {"NON_FOCAL_PLAND"}});
    checkClasses(brief, tolerance, std::move(least), clashes);
}

} // namespace

std::vector<Clash> clashesOf(const Brief& brief) {
    Clashes clashes;
    if (const auto* park = std::get_if<ParkBrief>(&brief))
        checkPark(*park, clashes);
    else
        checkMosaic(std::get<MosaicBrief>(brief), clashes);
    return clashes;
}

} // namespace greensward
