#include "core/park/park_score.h"

#include "core/brief/parameters.h"
#include "core/metrics/patches.h"
#include "core/mosaic/woodland.h"
#include "core/park/paths/network.h"

#include <algorithm>
#include <fmt/core.h>

namespace greensward {
namespace {

constexpr double heightToleranceMetres = 0.05;

/// The regions of a grid, as the metrics find them.
struct Cover {
    Patches patches;
    /// In fractions of the grid, from its south-west corner.
    std::vector<Point> centroids;
};

template <class Classify>
Cover coverOf(const Grid<Terrain>& terrain, Classify classify) {
    Grid<std::int16_t> cells(terrain.columns(), terrain.rows());
    for (std::size_t i = 0; i < cells.size(); ++i)
        cells[i] = static_cast<std::int16_t>(classify(i));
    Cover cover{findPatches(cells, Neighbours::Four)};
    cover.centroids.assign(cover.patches.list.size(), Point(0));
    for (const Run& run : cover.patches.runs)
        cover.centroids[run.patch] +=
            Point((run.first + run.end) / 2.0 / cells.columns(), 1 - (run.row + 0.5) / cells.rows()) *
            (1.0 * (run.end - run.first) / cover.patches.list[run.patch].cells);
    return cover;
}

int islandsOf(const Grid<Terrain>& terrain) {
    // With a frame of dry cells round the grid, every dry patch but the frame's own is an island.
    Grid<std::int16_t> dry(terrain.columns() + 2, terrain.rows() + 2);
    for (std::size_t i = 0; i < terrain.size(); ++i)
        dry[terrain.cellAt(i) + Cell{1, 1}] = terrain[i] == Terrain::Water ? noDataClass : std::int16_t{0};
    return static_cast<int>(findPatches(dry, Neighbours::Four).list.size()) - 1;
}

class Scorer {
public:
    explicit Scorer(const Design& design)
        : design_(design), brief_(std::get<ParkBrief>(design.brief)), parameters_(parametersOf(design.brief)) {}

    Score run() && {
        const ParkGrids& grids = *design_.grids;
        const auto gridCells = static_cast<double>(grids.terrain.size());
        const double siteCells =
            gridCells - static_cast<double>(std::count(grids.terrain.begin(), grids.terrain.end(), Terrain::Unused));
        const Cover terrain = coverOf(grids.terrain, [&](std::size_t i) { return grids.terrain[i]; });
        for (const Terrain type : {Terrain::Water, Terrain::Hill, Terrain::Paved, Terrain::Land, Terrain::Unused})
            addCover("terrain", type, brief_.terrain[type], terrain, type == Terrain::Unused ? gridCells : siteCells);
        addNumber("terrain.water.islands", brief_.islands, islandsOf(grids.terrain));
        const Cover attributes = coverOf(grids.terrain, [&](std::size_t i) {
            return grids.terrain[i] == Terrain::Unused ? int{noDataClass} : static_cast<int>(grids.attributes[i]);
        });
        for (const Attribute type :
             {Attribute::Trees, Attribute::Shrubs, Attribute::Grass, Attribute::Open, Attribute::Buildings})
            addCover("attributes", type, brief_.attributes[type], attributes, siteCells);
        noteMissingBuildings(attributes);
        addPaths();
        addRelief();
        if (design_.classes)
            scoreWoodland(*design_.classes, brief_.planting.species, score_);
        if (!score_.met())
            score_.notes.emplace_back(
                "The search found no park that meets every target, and could not prove that there "
                "is none. Loosen a missed target, or try another seed.");
        return std::move(score_);
    }

private:
    const Parameter& parameter(const std::string& key) const {
        return parameters_.at(std::find_if(parameters_.begin(), parameters_.end(),
                                           [&](const Parameter& each) { return each.key == key; }) -
                              parameters_.begin());
    }

    void addLine(const std::string& key, Value wanted, Value achieved, bool met) {
        score_.targets.push_back(
            {key, parameter(key).label, parameter(key).unit, std::move(wanted), std::move(achieved), met});
    }

    void addNumber(const std::string& key, const std::optional<Target>& wanted, double achieved, double tolerance = 0) {
        if (wanted)
            addLine(key, *wanted, achieved, wanted->widened(tolerance).contains(achieved));
        score_.figures.push_back({key, parameter(key).label, parameter(key).unit, achieved});
    }

    template <class Enum>
    void addCover(std::string_view group, Enum type, const CoverTargets& wanted, const Cover& cover, double whole) {
        const std::string prefix = fmt::format("{}.{}.", group, nameOf(type));
        std::vector<double> shares;
        std::vector<Place> places;
        double cells = 0;
        bool placed = true;
        for (std::size_t i = 0; i < cover.patches.list.size(); ++i) {
            if (cover.patches.list[i].classIndex != static_cast<int>(type))
                continue;
            cells += cover.patches.list[i].cells;
            shares.push_back(100 * cover.patches.list[i].cells / whole);
            const auto holds = std::find_if(wanted.location.begin(), wanted.location.end(),
                                            [&](Place place) { return boxOf(place).contains(cover.centroids[i]); });
            placed = placed && holds != wanted.location.end();
            places.push_back(holds != wanted.location.end() ? *holds : placeOf(cover.centroids[i]));
        }
        addNumber(prefix + "count", wanted.count, static_cast<double>(shares.size()));
        addNumber(prefix + "share", wanted.share, 100 * cells / whole, shareTolerance);
        if (wanted.patchShare) {
            const Target range = wanted.patchShare->widened(shareTolerance);
            std::sort(shares.begin(), shares.end());
            addLine(prefix + "patch_share", *wanted.patchShare,
                    shares.empty() ? Value{} : Target::between(shares.front(), shares.back()),
                    shares.empty() || (range.contains(shares.front()) && range.contains(shares.back())));
        }
        if (!wanted.location.empty())
            addLine(prefix + "location", wanted.location, places, placed);
    }

    /// The target counts areas of the grid, but who states it expects a building on each.
    void noteMissingBuildings(const Cover& attributes) {
        const auto areas = std::ranges::count(attributes.patches.list, static_cast<std::int16_t>(Attribute::Buildings),
                                              &Patch::classIndex);
        const auto built = std::ssize(design_.plan->buildings);
        if (brief_.attributes[Attribute::Buildings].count && built < areas)
            score_.notes.push_back(
                fmt::format("Only {} of the {} areas for buildings had room for one; the rest are gardens. "
                            "A larger site.cell_size or attributes.buildings.share gives more room.",
                            built, areas));
    }

    void addPaths() {
        const ParkPlan& plan = *design_.plan;
        addNumber("paths.entrances", brief_.paths.entrances, static_cast<double>(plan.entrances.size()));
        addNumber("paths.spots", brief_.paths.spots, static_cast<double>(plan.spots.size()));
        addNumber("paths.complexity", brief_.paths.complexity,
                  park::complexityOf(design_.grids->network, design_.grids->terrain), complexityTolerance);
        EnumArray<PathKind, double> length;
        EnumArray<PathKind, double> stepFree;
        double bridges = 0;
        for (const Path& path : plan.paths) {
            length[path.kind] += lengthOf(path.line);
            stepFree[path.kind] += path.steps ? 0 : lengthOf(path.line);
            bridges += path.bridge ? 1 : 0;
        }
        const double all = length[PathKind::Primary] + length[PathKind::Secondary];
        score_.figures.push_back({"site_area", "Site area", "ha", areaOf(plan.site) / 1e4});
        score_.figures.push_back({"path_length", "Path length", "m", all});
        score_.figures.push_back({"bridges", "Bridges", "", bridges});
        if (length[PathKind::Primary] <= 0)
            return;
        score_.figures.push_back({"step_free", "Step-free paths", "%",
                                  100 * (stepFree[PathKind::Primary] + stepFree[PathKind::Secondary]) / all});
        score_.figures.push_back({"step_free_primary", "Step-free primary paths", "%",
                                  100 * stepFree[PathKind::Primary] / length[PathKind::Primary]});
    }

    void addRelief() {
        const Relief& relief = *design_.relief;
        const Grid<Terrain>& terrain = design_.grids->terrain;
        // The height is that of a hill, so it binds only made ground that has one.
        const bool binds = brief_.site.maxHeight.stated() && !design_.site->dem &&
                           std::count(terrain.begin(), terrain.end(), Terrain::Hill) > 0;
        addNumber("site.max_height", binds ? std::optional(Target::exactly(*brief_.site.maxHeight)) : std::nullopt,
                  relief.high - relief.low, heightToleranceMetres);
        if (!design_.site->dem)
            return;
        score_.figures.push_back({"cut", "Cut", "m³", relief.cut});
        score_.figures.push_back({"fill", "Fill", "m³", relief.fill});
    }

    const Design& design_;
    const ParkBrief& brief_;
    std::vector<Parameter> parameters_;
    Score score_;
};

} // namespace

Score scorePark(const Design& design) {
    return Scorer(design).run();
}

} // namespace greensward
