#include "core/base/limits.h"
#include "core/brief/table_builder.h"

#include <fmt/core.h>

namespace greensward {
namespace {

using enum Method;
using Park = ParkBrief;
using Mosaic = MosaicBrief;

constexpr double mostParkCells = limits::largestParkSide * limits::largestParkSide;
constexpr auto mostCells = static_cast<double>(limits::mosaicCells);
constexpr double farthestMetres = 1e9;

// A declaration reads best as a row of a table, which the formatter would stand on end.
// clang-format off

template <class Part>
void declareGeneral(TableBuilder& table) {
    table.section("", Group::General);
    table.add<Part>("title", "Title", [](Part& p) { return &p.title; })
        .help("The name shown on the plan and in the list of examples.");
    table.add<Part>("seed", "Seed", [](Part& p) { return &p.seed; }).valid(0, largestExactWhole).slider(1, 100, 1)
        .help("Picks one of the many designs that meet the brief. The same seed gives the same design.");
}

void declareSite(TableBuilder& table) {
    const bool park = table.kind() == Kind::Park;
    const Target side = park ? Target::between(limits::smallestParkSide, limits::largestParkSide) : Target::between(1, mostCells);
    const Target shown = park ? Target::between(limits::smallestParkSide, 64) : Target::between(10, 1000);
    table.section("site", Group::Site);
    table.add<SiteBrief>("columns", "Columns", [](SiteBrief& s) { return &s.columns; })
        .unit("cells").valid(side.min, side.max).slider(shown.min, shown.max, 1).help("Cells from west to east.");
    table.add<SiteBrief>("rows", "Rows", [](SiteBrief& s) { return &s.rows; })
        .unit("cells").valid(side.min, side.max).slider(shown.min, shown.max, 1).help("Cells from south to north.");
    table.add<SiteBrief>("cell_size", "Cell size", [](SiteBrief& s) { return &s.cellSize; })
        .unit("m").valid(park ? 1 : 0.001, park ? 1000 : 1e6).slider(park ? 5 : 1, park ? 50 : 100, 1).help("The side of one cell on the ground.");
    table.add<SiteBrief>("max_height", "Relief", [](SiteBrief& s) { return &s.maxHeight; })
        .unit("m").valid(park ? 0.1 : 0, park ? 1000 : 10'000).slider(park ? 1 : 0, park ? 40 : 600, park ? 0.5 : 10)
        .help(park ? "The top of the highest hill above the deepest lake bed." : "The highest ground above the lowest, where no elevation raster is given.");
    table.add<SiteBrief>("origin", "Origin", [](SiteBrief& s) { return &s.origin; })
        .valid(-farthestMetres, farthestMetres).advanced().help("The map coordinates of the grid's south-west corner.");
    table.add<SiteBrief>("crs", "Coordinate system", [](SiteBrief& s) { return &s.crs; })
        .advanced().help("The coordinate reference system, such as EPSG:32633.");
    if (park)
        table.add<SiteBrief>("boundary", "Boundary", [](SiteBrief& s) { return &s.boundary; })
            .file().help("A polygon file with the outline of the site.");
    else
        table.add<SiteBrief>("mask", "Mask", [](SiteBrief& s) { return &s.mask; })
            .file().help("A raster whose NoData cells are outside. It also gives the size and the georeferencing.");
    table.add<SiteBrief>("dem", "Elevation", [](SiteBrief& s) { return &s.dem; })
        .file().help("A raster of the existing ground's height in metres.");
}

struct CoverWords {
    Group group;
    std::string_view label;
    std::string_view cover;
    std::string_view region;
    bool advanced = false;
};

template <class Type>
void declareCover(TableBuilder& table, Type type, const CoverWords& words) {
    constexpr bool isTerrain = std::is_same_v<Type, Terrain>;
    const auto cover = [type](Park& p) -> CoverTargets& {
        if constexpr (isTerrain)
            return p.terrain[type];
        else
            return p.attributes[type];
    };
    const std::string_view whole = words.group == Group::Unused ? "whole grid" : "site";
    table.section(fmt::format("{}.{}", isTerrain ? "terrain" : "attributes", nameOf(type)), words.group);
    table.add<Park>("count", "Count", [cover](Park& p) { return &cover(p).count; })
        .label(fmt::format("{} count", words.label)).whole().valid(0, mostParkCells).slider(0, 12, 1).advanced(words.advanced)
        .help(fmt::format("How many separate {}s there are. 0 forbids them.", words.region));
    table.add<Park>("share", "Share", [cover](Park& p) { return &cover(p).share; })
        .label(fmt::format("{} share", words.label)).percent().advanced(words.advanced)
        .help(fmt::format("How much of the {} is {}.", whole, words.cover));
    table.add<Park>("patch_share", "Each", [cover](Park& p) { return &cover(p).patchShare; })
        .label(fmt::format("Share of each {}", words.region)).percent().advanced()
        .help(fmt::format("How much of the {} each {} covers.", whole, words.region));
    table.add<Park>("location", "Location", [cover](Park& p) { return &cover(p).location; })
        .label(fmt::format("{} location", words.label)).advanced(words.advanced)
        .help(fmt::format("The middle of each {} lies in one of these places.", words.region));
}

void declareCovers(TableBuilder& table) {
    declareCover(table, Terrain::Water, {Group::Water, "Water", "water", "lake"});
    table.add<Park>("islands", "Islands", [](Park& p) { return &p.islands; })
        .whole().valid(0, mostParkCells).slider(0, 6, 1).help("How many pieces of dry ground have water all round them.");
    declareCover(table, Terrain::Hill, {Group::Hills, "Hill", "hill", "hill"});
    declareCover(table, Terrain::Paved, {Group::Paving, "Paving", "paved", "paved area"});
    declareCover(table, Terrain::Land, {Group::Land, "Land", "level, unpaved land", "land area", true});
    declareCover(table, Terrain::Unused, {Group::Unused, "Unused ground", "left outside the site", "unused area", true});
    declareCover(table, Attribute::Trees, {Group::Trees, "Tree", "under trees", "wood"});
    declareCover(table, Attribute::Shrubs, {Group::Shrubs, "Shrub", "shrubs, scrub or planted beds", "shrub area"});
    declareCover(table, Attribute::Grass, {Group::Grass, "Grass", "meadow, flowers or reeds", "meadow"});
    declareCover(table, Attribute::Open, {Group::Open, "Open ground", "lawn, plaza, open water or rock", "open area", true});
    declareCover(table, Attribute::Buildings, {Group::Buildings, "Building", "given to buildings and their grounds", "building plot"});
}

void declarePaths(TableBuilder& table) {
    table.section("paths", Group::Paths);
    table.add<Park>("entrances", "Entrances", [](Park& p) { return &p.paths.entrances; })
        .whole().valid(0, mostParkCells).slider(1, 8, 1).help("How many gates there are on the boundary.");
    table.add<Park>("spots", "Spots", [](Park& p) { return &p.paths.spots; })
        .whole().valid(0, mostParkCells).slider(0, 12, 1).help("How many points of interest the main paths lead to.");
    table.add<Park>("complexity", "Complexity", [](Park& p) { return &p.paths.complexity; })
        .label("Path complexity").fraction().slider(0.1, 0.45, 0.01)
        .help("How dense the paths are: 0.1 is the main paths alone, and 0.4 rings every area.");
    table.add<Park>("width", "Width", [](Park& p) { return &p.paths.width; })
        .label("Path width").unit("m").valid(0.5, 30).slider(1.5, 8, 0.5).help("The width of a main path. The others are narrower.");
}

void declareSearch(TableBuilder& table) {
    table.section("search", Group::Search);
    table.add<Park>("population", "Population", [](Park& p) { return &p.search.population; })
        .valid(2, 1000).slider(4, 200, 1).advanced().help("How many layouts the genetic search keeps at a time.");
    table.add<Park>("generations", "Generations", [](Park& p) { return &p.search.generations; })
        .valid(1, 10'000).slider(1, 200, 1).advanced().help("How many times the search breeds new layouts.");
    table.add<Park>("crossover", "Crossover rate", [](Park& p) { return &p.search.crossover; })
        .fraction().advanced().help("The chance that a new layout takes regions from two parents.");
    table.add<Park>("mutation", "Mutation rate", [](Park& p) { return &p.search.mutation; })
        .fraction().advanced().help("The chance that a new layout is changed at random.");
    table.add<Park>("evolution", "Evolution rate", [](Park& p) { return &p.search.evolution; })
        .fraction().advanced().help("The chance that a new layout is repaired towards its targets.");
}

Entry addIndex(TableBuilder& table, ClassIndex index, std::string label) {
    return table.add<ClassBrief>(nameOf(index), fmt::format("{} ({})", label, nameOf(index)), [index](ClassBrief& c) { return &c.targets[index]; })
        .label(std::string(nameOf(index)));
}

/// What a mosaic's classes and a park's species have in common.
void declareClass(TableBuilder& table) {
    const bool park = table.kind() == Kind::Park;
    const auto patched = [park](Entry entry) { return park ? entry : entry.only({Graph, Growth}); };
    const auto grown = [park](Entry entry) { return park ? entry : entry.only({Graph}); };
    table.section(std::string(classListKey(table.kind())) + ".N", park ? Group::Species : Group::Classes);
    table.add<ClassBrief>("name", "Name", [](ClassBrief& c) { return &c.name; }).label("name")
        .help(park ? "The tree, by its common or botanical name." : "The name in legends and tables.");
    table.add<ClassBrief>("colour", "Colour", [](ClassBrief& c) { return &c.colour; }).label("colour").help("The colour on maps and charts.");
    table.add<ClassBrief>("species", "Planted as", [](ClassBrief& c) { return &c.species; }).label("planted as").advanced()
        .help("The catalogue's tree to plant, where the name is not that of one.");
    patched(addIndex(table, ClassIndex::Pland, "Cover")).percent().slider(0, 100, park ? 1 : 0.1)
        .help(park ? "The species' share of the woodland." : "The class's share of the landscape.");
    patched(addIndex(table, ClassIndex::Np, "Patches")).whole().valid(0, mostCells).slider(1, park ? 12 : 50, 1)
        .help("The number of separate patches.");
    patched(addIndex(table, ClassIndex::Msi, "Shape")).valid(0, 10'000).slider(1.15, 4, 0.01)
        .help("Mean shape index: 1.13 for squares, about 1.3 for round patches, and more the more they wind.");
    grown(table.add<ClassBrief>("spread", "Size spread", [](ClassBrief& c) { return &c.spread; })).label("size spread")
        .valid(0, 10).slider(0, 2, 0.05).advanced().help("How much patches differ in area: their standard deviation over their mean.");
    grown(table.add<ClassBrief>("prefers.elevation", "Prefers elevation", [](ClassBrief& c) { return &c.prefers.elevation; }))
        .label("preferred elevation").unit("m").valid(-12'000, 12'000).slider(0, park ? 40 : 2000, park ? 0.5 : 10).advanced()
        .help("The heights that the patches seek. A preference, not a target.");
    grown(table.add<ClassBrief>("prefers.slope", "Prefers slope", [](ClassBrief& c) { return &c.prefers.slope; }))
        .label("preferred slope").percent().valid(0, 1000).advanced().help("The slopes that the patches seek. A preference, not a target.");
    grown(table.add<ClassBrief>("prefers.aspect", "Prefers aspect", [](ClassBrief& c) { return &c.prefers.aspect; }))
        .label("preferred aspect").advanced().help("The way that the ground under the patches should face. A preference, not a target.");
}

/// flsgen's indices (Justeau-Allaire et al. 2022).
void declareStructure(TableBuilder& table) {
    using enum ClassIndex;
    const auto index = [&](ClassIndex which, std::string label) {
        return addIndex(table, which, std::move(label)).valid(0, unbounded).only({Growth}).advanced();
    };
    index(Area, "Patch area").unit("cells").cellsSlider(1).advanced(false).help("The area of every patch.");
    index(AreaMean, "Mean area").unit("cells").cellsSlider(1).help("The mean area of the patches.");
    index(Ca, "Total area").unit("cells").cellsSlider(1).help("The area of the whole class.");
    index(Pd, "Patch density").valid(0, 1).logSlider(1e-6, 0.1, 1e-6).help("Patches for each cell of the landscape.");
    index(Spi, "Smallest patch").unit("cells").cellsSlider(1).help("The area of the smallest patch.");
    index(Lpi, "Largest patch").unit("cells").cellsSlider(1).help("The area of the largest patch.");
    index(Mesh, "Mesh size").unit("cells").cellsSlider(1).advanced(false).help("Effective mesh size: the sum of squared patch areas over the landscape's area.");
    index(Spli, "Splitting").logSlider(1, 1e6, 0.1).help("Splitting index: the landscape's area over the mesh size.");
    index(Npro, "Net product").cellsSlider(2).help("The sum of squared patch areas.");
    index(Sden, "Splitting density").logSlider(1e-6, 1, 1e-6).help("One over the mesh size.");
    index(Cohe, "Coherence").valid(0, 1).logSlider(1e-6, 1, 1e-6).help("The chance that two cells picked at random lie in one patch of the class.");
    index(Divi, "Division").fraction().slider(0, 1, 0.0001).help("One minus the coherence.");
    table.add<ClassBrief>("IS_SQUARE", "Square patches", [](ClassBrief& c) { return &c.isSquare; })
        .label("square patches").only({Growth}).advanced().help("Every patch is a square.");
    table.add<ClassBrief>("ALL_DIFFERENT", "All different", [](ClassBrief& c) { return &c.allDifferent; })
        .label("all different").only({Growth}).advanced().help("No two patches have the same area.");
    table.add<ClassBrief>("areas", "Patch areas", [](ClassBrief& c) { return &c.areas; })
        .label("patch areas").unit("cells").whole().valid(1, mostCells).only({Growth}).advanced().help("The exact area of each patch.");
}

void declareGrowth(TableBuilder& table) {
    table.section("", Group::Growth);
    table.add<Mosaic>("NON_FOCAL_PLAND", "Background", [](Mosaic& m) { return &m.nonFocalPland; })
        .label("Background share").percent().only({Graph, Growth}).help("The share of the landscape that belongs to no class.");
    table.section("growth", Group::Growth);
    table.add<Mosaic>("guide", "Guide", [](Mosaic& m) { return &m.growth.guide; })
        .file().only({Growth}).help("A raster whose low ground the patches follow. Without one the surface is diamond-square.");
    table.add<Mosaic>("invert", "Invert guide", [](Mosaic& m) { return &m.growth.invert; })
        .only({Growth}).help("Patches follow the high ground instead.");
    table.add<Mosaic>("roughness", "Roughness", [](Mosaic& m) { return &m.growth.roughness; })
        .fraction().only({Growth}).help("How rugged the diamond-square surface is.");
    table.add<Mosaic>("dependency", "Terrain dependency", [](Mosaic& m) { return &m.growth.dependency; })
        .fraction().only({Growth}).help("How closely patches follow the guide: 0 ignores it.");
    table.add<Mosaic>("gap", "Gap", [](Mosaic& m) { return &m.growth.gap; })
        .unit("cells").whole().valid(1, 10'000).slider(1, 20, 1).only({Growth})
        .help("Two patches of one class lie more than this many steps apart. From a range each patch draws its own.");
}

void declareEntropy(TableBuilder& table) {
    table.section("entropy", Group::Entropy);
    table.add<Mosaic>("classes", "Classes", [](Mosaic& m) { return &m.entropy.classes; })
        .valid(1, limits::mosaicClasses).slider(2, 20, 1).only({Entropy}).help("How many classes share the landscape.");
    table.add<Mosaic>("S", "Entropy (S)", [](Mosaic& m) { return &m.entropy.entropy; })
        .valid(0, 100).slider(0, 3, 0.01).only({Entropy}).help("The entropy of the class shares: 0 for one class, and the logarithm of their number when all are equal.");
    table.add<Mosaic>("TED", "Edge density (TED)", [](Mosaic& m) { return &m.entropy.edgeDensity; })
        .valid(0, 2).slider(0, 2, 0.01).only({Entropy})
        .help("Cell sides between different classes, per cell. Without it the fill is uniform.");
    table.add<Mosaic>("compact", "Compact patches", [](Mosaic& m) { return &m.entropy.compact; })
        .only({Entropy}).help("Fills along a winding curve, which gives rounded clumps. Off, it fills row by row as published, which gives streaks.");
}

void declareForest(TableBuilder& table) {
    table.section("", Group::Forest);
    table.add<Mosaic>("forest", "Plant trees", [](Mosaic& m) { return &m.forest; })
        .help("Plants the mosaic as a forest. Without it only the class map is made.");
    table.section("forest", Group::Forest);
    table.add<Mosaic>("trees_per_hectare", "Trees per hectare", [](Mosaic& m) { return m.forest ? Slot(&m.forest->treesPerHectare) : Slot(); })
        .valid(0, 100'000).slider(10, 1000, 10).help("How densely the classes are planted.");
    table.add<Mosaic>("blend", "Blend", [](Mosaic& m) { return m.forest ? Slot(&m.forest->blend) : Slot(); })
        .unit("cells").valid(0, 99).slider(1, 15, 1).help("The side of the window from which a tree draws its species. 1 keeps borders sharp.");
}

std::vector<Declaration> parkTable() {
    TableBuilder table(Kind::Park);
    declareGeneral<Park>(table);
    table.add<Park>("style", "Style", [](Park& p) { return &p.style; })
        .help("A bundle of defaults for layout, plants and buildings. Stated targets override it.");
    table.add<Park>("formality", "Formality", [](Park& p) { return &p.formality; })
        .fraction().help("From sweeping natural curves at 0 to straight formal geometry at 1. Left out, it follows the style.");
    declareSite(table);
    declareCovers(table);
    declarePaths(table);
    table.section("planting", Group::Planting);
    table.add<Park>("density", "Density", [](Park& p) { return &p.planting.density; })
        .label("Planting density").fraction().help("How closely trees and shrubs stand, from sparse at 0 to dense at 1.");
    declareClass(table);
    declareSearch(table);
    table.section("pins.locked", Group::Pins);
    for (const Lock lock : allOf<Lock>())
        table.add<Park>(nameOf(lock), fmt::format("Lock {}", nameOf(lock)), [lock](Park& p) { return &p.pins.locked[lock]; })
            .advanced().help(fmt::format("Keeps the {} of the design that the search starts from.", nameOf(lock)));
    return table.finish();
}

std::vector<Declaration> mosaicTable() {
    TableBuilder table(Kind::Mosaic);
    declareGeneral<Mosaic>(table);
    table.add<Mosaic>("method", "Method", [](Mosaic& m) { return &m.method; })
        .help("Graph controls patch number and shape, growth fragmentation, and entropy diversity and edge. Left out, it follows from the targets.");
    table.add<Mosaic>("neighbours", "Neighbours", [](Mosaic& m) { return &m.neighbours; })
        .choices({"4", "8"}).help("With 4, cells of a patch share a side. With 8, a corner joins them too.");
    table.add<Mosaic>("refine", "Refine", [](Mosaic& m) { return &m.refine; })
        .advanced().help("Moves border cells until the targets are met. Off gives the method as published.");
    declareSite(table);
    declareClass(table);
    declareStructure(table);
    declareGrowth(table);
    declareEntropy(table);
    declareForest(table);
    return table.finish();
}

// clang-format on

} // namespace

const std::vector<Declaration>& declarationsOf(Kind kind) {
    static const EnumArray<Kind, std::vector<Declaration>> tables{{parkTable(), mosaicTable()}};
    return tables[kind];
}

} // namespace greensward
