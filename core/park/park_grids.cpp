#include "core/park/park_grids.h"

#include "core/park/attribute_rules.h"
#include "core/park/paths/network.h"
#include "core/park/search/genetic_search.h"
#include "core/park/terrain_rules.h"

#include <algorithm>
#include <fmt/core.h>

namespace greensward::park {
namespace {

/// The stages of one search, with what each may keep of an earlier design.
class GridSearch {
public:
    GridSearch(Design& design, const Design* previous, const Progress& progress)
        : design_(design), brief_(std::get<ParkBrief>(design.brief)), previous_(previous), progress_(progress) {
        if (previous == nullptr)
            return;
        old_ = previous->grids.get();
        oldBrief_ = &std::get<ParkBrief>(previous->brief);
        continues_ = *oldBrief_->seed == *brief_.seed && *oldBrief_->style == *brief_.style &&
                     oldBrief_->search == brief_.search;
        if (locked(Lock::Attributes))
            pinAllAttributes();
    }

    void findTerrain() {
        const bool same = continues_ && oldBrief_->terrain == brief_.terrain && oldBrief_->islands == brief_.islands &&
                          oldBrief_->pins.terrain == brief_.pins.terrain && carriesAttributes();
        if (same)
            return keep("terrain", grids_.terrain, old_->terrain);
        const bool fixed = locked(Lock::Terrain);
        const Rules rules = terrainRules(brief_, *design_.site, continues_ || fixed ? &old_->terrain : nullptr,
                                         locked(Lock::Paths) ? old_ : nullptr);
        if (!fixed)
            return search("terrain", grids_.terrain, rules);
        if (unframed<Terrain>(*rules.previous) != old_->terrain || !assess(*rules.previous, rules).meetsTargets)
            refuse(Lock::Terrain);
        keep("terrain", grids_.terrain, old_->terrain);
    }

    void findPaths() {
        const auto inputs = [](const ParkBrief& brief) {
            return std::tie(brief.paths.entrances, brief.paths.spots, brief.paths.complexity, brief.pins.entrances,
                            brief.pins.spots);
        };
        if (locked(Lock::Paths)) {
            const GridNetwork& network = old_->network;
            const auto holds = [](const std::optional<Target>& target, double value, double tolerance) {
                return !target || target->widened(tolerance).contains(value);
            };
            if (!holds(brief_.paths.entrances, static_cast<double>(network.entrances.size()), 0) ||
                !holds(brief_.paths.spots, static_cast<double>(network.spots.size()), 0) ||
                !holds(brief_.paths.complexity, complexityOf(network, old_->terrain), complexityTolerance))
                refuse(Lock::Paths);
        }
        if (locked(Lock::Paths) ||
            (continues_ && grids_.terrain == old_->terrain && inputs(*oldBrief_) == inputs(brief_)))
            grids_.network = old_->network;
        else
            grids_.network =
                planNetwork(brief_, *design_.site, grids_.terrain, continues_ ? &old_->network : nullptr, progress_);
    }

    void findAttributes() {
        const bool same = continues_ && grids_.terrain == old_->terrain && oldBrief_->attributes == brief_.attributes &&
                          oldBrief_->pins.attributes == std::get<ParkBrief>(design_.brief).pins.attributes;
        if (same)
            return keep("attributes", grids_.attributes, old_->attributes);
        const Rules rules = attributeRules(brief_, grids_, continues_ ? &old_->attributes : nullptr);
        if (locked(Lock::Attributes) && grids_.terrain == old_->terrain && !assess(rules.blank, rules).meetsTargets)
            refuse(Lock::Attributes);
        search("attributes", grids_.attributes, rules);
    }

    std::shared_ptr<const ParkGrids> result() && {
        return old_ != nullptr && *old_ == grids_ ? previous_->grids
                                                  : std::make_shared<const ParkGrids>(std::move(grids_));
    }

private:
    bool locked(Lock stage) const { return old_ != nullptr && brief_.pins.locked[stage]; }

    [[noreturn]] static void refuse(Lock stage) {
        throw ImpossibleError(fmt::format("The {0} stage is locked, and as it stands it misses a target or a pin. "
                                          "Unlock it to let the {0} change",
                                          nameOf(stage)),
                              {fmt::format("pins.locked.{}", nameOf(stage))});
    }

    void pinAllAttributes() {
        std::vector<PinnedCell<Attribute>> pins;
        for (std::size_t i = 0; i < old_->attributes.size(); ++i)
            if (old_->terrain[i] != Terrain::Unused)
                pins.push_back({old_->attributes.cellAt(i), old_->attributes[i]});
        brief_.pins.attributes.insert(brief_.pins.attributes.begin(), pins.begin(), pins.end());
    }

    /// True when the old terrain has dry ground for the pinned trees and buildings, and enough for the stated ones.
    bool carriesAttributes() const {
        const Grid<Terrain>& terrain = old_->terrain;
        const auto cells = [&](Terrain type) {
            return static_cast<double>(std::count(terrain.begin(), terrain.end(), type));
        };
        const double dryShare =
            100 - 100 * cells(Terrain::Water) / (static_cast<double>(terrain.size()) - cells(Terrain::Unused));
        return leastDryShare(brief_) <= dryShare &&
               std::all_of(brief_.pins.attributes.begin(), brief_.pins.attributes.end(), [&](const auto& pinned) {
                   const Terrain under = terrain.valueOr(pinned.cell, Terrain::Unused);
                   return under > (pinned.type >= Attribute::Trees ? Terrain::Water : Terrain::Unused);
               });
    }

    template <class Enum>
    void keep(const std::string& stage, Grid<Enum>& grid, const Grid<Enum>& old) {
        grid = old;
        for (const Convergence& each : previous_->convergence)
            if (each.search == stage)
                design_.convergence.push_back(each);
    }

    template <class Enum>
    void search(const std::string& stage, Grid<Enum>& grid, const Rules& rules) {
        SearchResult found = geneticSearch(rules, brief_.search, Random(*brief_.seed, stage), progress_);
        grid = unframed<Enum>(found.best.layout);
        design_.convergence.push_back({stage, std::move(found.history)});
    }

    Design& design_;
    ParkBrief brief_;
    const Design* previous_;
    const Progress& progress_;
    const ParkGrids* old_ = nullptr;
    const ParkBrief* oldBrief_ = nullptr;
    /// This is an edit of the earlier design, and not a new variation.
    bool continues_ = false;
    ParkGrids grids_;
};

} // namespace

void searchGrids(Design& design, const Design* previous, Stopwatch& stopwatch, const Progress& progress) {
    GridSearch search(design, previous, progress);
    progress.report("Terrain", 0);
    search.findTerrain();
    design.timings.push_back({"terrain", stopwatch.lap()});
    progress.report("Paths", 0.2);
    search.findPaths();
    design.timings.push_back({"paths", stopwatch.lap()});
    progress.report("Attributes", 0.3);
    search.findAttributes();
    design.timings.push_back({"attributes", stopwatch.lap()});
    design.grids = std::move(search).result();
}

} // namespace greensward::park
