#include "core/park/generate_park.h"

#include "core/base/limits.h"
#include "core/mosaic/woodland.h"
#include "core/park/drawing/path_drawing.h"
#include "core/park/drawing/zone_drawing.h"
#include "core/park/park_grids.h"
#include "core/park/park_score.h"
#include "core/park/relief/relief.h"
#include "core/planting/buildings.h"
#include "core/planting/park_planting.h"

#include <algorithm>
#include <fmt/core.h>

namespace greensward {
namespace {

/// The species map has about this many samples on its long side, and never fewer than two to a cell.
constexpr int speciesMapSide = 160;

/// Refuses, before any work, a site whose planting would pass the limit on models.
void checkModelLimit(const ParkBrief& brief, const Site& site) {
    // About what the planting comes to in the default park.
    const double perHectare = 150 + 700 * *brief.planting.density;
    const double hectares =
        (site.boundary ? areaOf(*site.boundary) : site.frame.extent().x * site.frame.extent().y) / 1e4;
    if (hectares * perHectare > limits::models)
        throw InputError(fmt::format("A park of {:.0f} ha needs about {:.1f} million models, past the limit of {} "
                                     "million in a design. Use a smaller site or a lower planting.density",
                                     hectares, hectares * perHectare / 1e6, limits::models / 1'000'000),
                         {site.boundary ? "site.boundary" : "site.cell_size", "planting.density"});
}

/// The earlier design, when its grids lie on the same ground.
const Design* usablePrevious(const Request& request, const Site& site) {
    const Design* previous = request.previous.get();
    if (previous == nullptr || !previous->isPark() || !previous->grids)
        return nullptr;
    const Site& old = *previous->site;
    const bool sameGrid = old.frame.columns == site.frame.columns && old.frame.rows == site.frame.rows;
    return sameGrid && (&old == &site || (old.boundary == site.boundary && old.dem == site.dem)) ? previous : nullptr;
}

bool drawsTheSame(const Design& design, const Design& previous) {
    const auto inputs = [](const Design& each) {
        const auto& brief = std::get<ParkBrief>(each.brief);
        return std::tuple(each.grids, each.frame().cellMetres, *brief.seed, *brief.style, formalityOf(brief),
                          brief.paths.width, brief.site.maxHeight, brief.pins.entrances, brief.pins.spots,
                          brief.attributes[Attribute::Buildings].count.has_value());
    };
    return previous.plan && previous.relief && inputs(design) == inputs(previous);
}

void drawAndShape(Design& design, Stopwatch& stopwatch, const Progress& progress) {
    const auto& brief = std::get<ParkBrief>(design.brief);
    progress.report("Plan", 0.5);
    park::TerrainDrawing terrain = park::drawTerrain(brief, *design.site, design.grids->terrain);
    progress.check();
    park::PathDrawing paths = park::drawPaths(brief, design.frame(), *design.grids, terrain);
    progress.check();
    std::vector<Zone> zones = park::drawZones(design.frame(), *design.grids, terrain, paths.placed);
    ParkPlan plan{std::move(terrain.site), std::move(terrain.regions), std::move(zones),
                  std::move(paths.paths),  std::move(paths.entrances), std::move(paths.spots)};
    design.timings.push_back({"plan", stopwatch.lap()});
    progress.report("Buildings", 0.6);
    plan.buildings = siteBuildings(brief, plan);
    design.timings.push_back({"buildings", stopwatch.lap()});
    progress.report("Relief", 0.65);
    design.relief = std::make_shared<const Relief>(park::buildRelief(brief, *design.site, plan, progress));
    design.plan = std::make_shared<const ParkPlan>(std::move(plan));
    design.timings.push_back({"relief", stopwatch.lap()});
}

std::shared_ptr<const ClassMap> speciesMapOf(const Design& design, const Progress& progress) {
    const auto& brief = std::get<ParkBrief>(design.brief);
    if (brief.planting.species.empty())
        return nullptr;
    const Frame& frame = design.frame();
    const int perCell = std::max(2, speciesMapSide / std::max(frame.columns, frame.rows));
    Mask woodland(frame.columns * perCell, frame.rows * perCell);
    for (const Zone& zone : design.plan->zones)
        if (zone.attribute == Attribute::Trees)
            fillPolygon<std::uint8_t>(woodland, frame.extent(), zone.shape, 1);
    return std::make_shared<const ClassMap>(
        woodlandSpecies(woodland, brief.planting.species, *brief.seed, progress, &design.relief->ground));
}

} // namespace

Design generatePark(const Request& request) {
    Stopwatch stopwatch;
    const auto& brief = std::get<ParkBrief>(request.brief);
    Design design{.brief = brief,
                  .site = request.site ? request.site : std::make_shared<const Site>(plainSite(brief.site))};
    checkModelLimit(brief, *design.site);
    const Design* previous = usablePrevious(request, *design.site);
    park::searchGrids(design, previous, stopwatch, request.progress);

    const bool samePlan = previous != nullptr && drawsTheSame(design, *previous);
    if (samePlan) {
        design.plan = previous->plan;
        design.relief = previous->relief;
    } else {
        drawAndShape(design, stopwatch, request.progress);
        if (request.onStage)
            request.onStage(design);
    }

    request.progress.report("Planting", 0.8);
    const PlantingBrief* planted =
        samePlan && previous->models ? &std::get<ParkBrief>(previous->brief).planting : nullptr;
    design.classes = planted != nullptr && planted->species == brief.planting.species
                         ? previous->classes
                         : speciesMapOf(design, request.progress);
    design.models = planted != nullptr && *planted == brief.planting
                        ? previous->models
                        : std::make_shared<const std::vector<Model>>(
                              plantPark(brief, *design.plan, *design.relief, design.classes.get(), request.progress));
    design.timings.push_back({"planting", stopwatch.lap()});
    design.score = scorePark(design);
    design.timings.push_back({"total", stopwatch.milliseconds()});
    return design;
}

} // namespace greensward
