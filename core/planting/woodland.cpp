#include "core/planting/palette.h"
#include "core/planting/rules.h"

#include <algorithm>
#include <cmath>

namespace greensward {
namespace {

constexpr double standMetres = 38;
constexpr double edgeMetres = 5;
constexpr double admixture = 0.14;
/// At the default density.
constexpr double evenSpacingMetres = 6.8;

ModelKind drawnFrom(const std::vector<SpeciesShare>& palette, Random& random) {
    double left = random.uniform(0, 100);
    for (const SpeciesShare& species : palette)
        if ((left -= species.share) < 0)
            return species.kind;
    return palette.front().kind;
}

/// Stands of one species with a few strays; conifers on hills, willows by water, and blossom along the edge.
ModelKind naturalSpecies(const Planter& planter, const Random& stands, const Locale& at, Random& random) {
    const PlantingStyle& style = planter.style();
    if (at.toShore < edgeMetres + 1 && random.chance(0.5))
        return random.pick(style.waterside);
    if (at.toEdge < edgeMetres && !planter.isFormal() && massing(stands, at.position, 30) < 0.14)
        return patchStream(stands, at.position, standMetres).pick(style.ornamentals);
    Random stand = patchStream(stands, at.position, planter.isFormal() ? 3 * standMetres : standMetres);
    Random& source = random.chance(admixture * (1 - planter.formality())) ? random : stand;
    return at.is(Terrain::Hill) ? source.pick(style.upland) : drawnFrom(style.woodland, source);
}

bool isWoodland(const Locale& at) {
    return at.isSoil() && at.has(Attribute::Trees);
}

/// Every tree has the same room, so that each species has its stated share of the trees as well as of the ground.
void plantStatedSpecies(Planter& planter, const ClassMap& map, double spacing) {
    const std::vector<ModelKind> species = speciesOf(planter.brief().planting.species, map);
    const Sampling cells{map.cells.columns(), map.cells.rows(), planter.extent()};
    const Random stands = planter.stream("stands");
    planter.scatter("woodland", planter.loose(spacing, 0.72), [&](const Locale& at, Random& random) {
        if (!isWoodland(at))
            return;
        // The map's cells are coarser than the woodland's edge, so a tree there looks round for its species.
        const Cell cell = cells.cellAt(at.position);
        int index = map.cells[cell];
        for (int reach = 1; reach <= 2; ++reach)
            for (const Cell step : ringSteps)
                if (index < 0)
                    index = map.cells.valueOr(cell + Cell{step.column * reach, step.row * reach}, noDataClass);
        planter.plant(index >= 0 ? species[index] : naturalSpecies(planter, stands, at, random), at.position, random,
                      {.keeps = 0.12, .widestMetres = 1.65 * spacing, .roomMetres = 2.4});
    });
}

/// Great trees take their room first and lesser ones fill in, which closes the canopy without any rows.
/// A thin wood opens into glades between groups of trees, instead of spreading them evenly.
void plantNaturalStands(Planter& planter) {
    constexpr double gladeShare = 0.05;
    constexpr double gladeFromEdgeMetres = 16;
    const double abundance = planter.abundance();
    const double openness = std::pow(abundance, abundance < 1 ? -0.2 : -0.5);
    const double cleared = 1 - std::pow(std::min(abundance, 1.0), 0.6);
    const Random stands = planter.stream("stands");
    const Random glades = planter.stream("glades");
    const auto layer = [&](std::string_view rule, double spacing, double scale) {
        planter.scatter(rule, planter.loose(spacing * std::max(openness, 1.0)), [&](const Locale& at, Random& random) {
            if (!isWoodland(at) || (at.inView && at.toEdge < gladeFromEdgeMetres) ||
                massing(glades, at.position, 38) < cleared + (at.toEdge > gladeFromEdgeMetres ? gladeShare : 0))
                return;
            const bool onEdge = std::min(at.toEdge, at.toBoundary) < edgeMetres || at.toPath < edgeMetres / 2;
            planter.plant(naturalSpecies(planter, stands, at, random), at.position, random,
                          {.scale = scale * (onEdge ? 0.82 : 1), .keeps = 0.6 * openness});
        });
    };
    layer("canopy", 6, 1);
    layer("infill", 3.4, 0.8);
}

/// A formal wood is a grid of trees.
void plantBosquets(Planter& planter, double spacing) {
    const Random stands = planter.stream("stands");
    planter.scatter("bosquets", planter.loose(spacing), [&](const Locale& at, Random& random) {
        if (isWoodland(at))
            planter.plant(naturalSpecies(planter, stands, at, random), at.position, random,
                          {.keeps = 0.3, .widestMetres = 1.15 * spacing, .variety = 2 * matchedSet, .roomMetres = 2.6});
    });
}

} // namespace

void plantWoodland(Planter& planter, const ClassMap* species) {
    const double openness = 1 / std::sqrt(planter.abundance());
    if (species != nullptr && !species->cells.empty())
        plantStatedSpecies(planter, *species, evenSpacingMetres * openness);
    else if (planter.isFormal())
        plantBosquets(planter, 1.15 * evenSpacingMetres * openness);
    else
        plantNaturalStands(planter);
}

} // namespace greensward
