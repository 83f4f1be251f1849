#include "core/park/drawing/terrain_drawing.h"

#include "core/base/error.h"
#include "core/base/noise.h"
#include "core/base/random.h"
#include "core/metrics/patches.h"
#include "core/park/drawing/pressure.h"
#include "core/park/style.h"
#include "core/park/symmetry.h"

#include <algorithm>
#include <glm/common.hpp>

namespace greensward::park {
namespace {

constexpr int fieldSamplesPerCell = 5;
constexpr double warpCells = 0.85;
constexpr double warpWavelengthCells = 4.6;
constexpr double boundaryClearanceCells = 0.7;

struct Layer {
    Terrain terrain;
    double wavelength;
    double leastFormality;
    double ripple;
};

constexpr std::array layers{Layer{Terrain::Water, 4.5, 0, 0.2}, Layer{Terrain::Hill, 6, 0, 0.06},
                            Layer{Terrain::Paved, 5, 0.68, 0}};

int rankOf(Terrain terrain) {
    return static_cast<int>(
        std::find_if(layers.begin(), layers.end(), [&](const Layer& layer) { return layer.terrain == terrain; }) -
        layers.begin());
}

Sampling fieldSampling(const Frame& frame) {
    return {frame.columns * fieldSamplesPerCell, frame.rows * fieldSamplesPerCell, frame.extent()};
}

/// The grid's rectangle, less the smoothed unused ground.
Polygon outlineOf(const Frame& frame, const Grid<Terrain>& terrain, double formality) {
    const Point extent = frame.extent();
    Polygon whole{{{0, 0}, {extent.x, 0}, extent, {0, extent.y}}};
    Grid<int> used(terrain.columns(), terrain.rows());
    std::transform(terrain.begin(), terrain.end(), used.begin(),
                   [](Terrain each) { return each != Terrain::Unused ? 1 : 0; });
    const Pieces pieces(used);
    std::vector<Chain> chains = pieces.borders([](int left, int) { return left == 0; });
    const Hand hand{[](Point point) { return point; }};
    for (Chain& chain : chains) {
        anchor(chain, hand, 4.5, formality);
        chain.keepsArea = true;
    }
    Placed placed;
    drawChains(chains, placed, hand, [](Node, Point) { return Point(0); });
    std::vector<Face> faces = facesWithin(whole, chains, placed, pieces, frame.cellMetres);
    const auto siteArea = [](const Face& face) { return face.pieces.front() == 1 ? areaOf(face.shape) : 0; };
    return std::max_element(faces.begin(), faces.end(),
                            [&](const Face& a, const Face& b) { return siteArea(a) < siteArea(b); })
        ->shape;
}

/// Whether the lakes, hills and squares are in mirror image or have long straight sides. Those of a natural park
/// that an edit has made formal have neither.
bool isLaidOutFormally(const Grid<Terrain>& terrain) {
    constexpr double leastMirrored = 0.8;
    constexpr double mostCornersPerSide = 0.36;
    const Mirror mirror = Mirror::of(terrain.columns(), terrain.rows());
    int cells = 0;
    int mirrored = 0;
    int sides = 0;
    int corners = 0;
    for (int i = 0; i < static_cast<int>(terrain.size()); ++i) {
        if (terrain[i] == Terrain::Land || terrain[i] == Terrain::Unused)
            continue;
        ++cells;
        mirrored += terrain[mirror(i, terrain)] == terrain[i] ? 1 : 0;
        const auto same = [&](std::size_t place) {
            return terrain.valueOr(terrain.cellAt(i) + ringSteps[place % 8], Terrain::Unused) == terrain[i];
        };
        for (std::size_t side = 0; side < 8; side += 2) {
            sides += same(side) ? 0 : 1;
            corners += same(side) == same(side + 2) && !(same(side) && same(side + 1)) ? 1 : 0;
        }
    }
    return mirrored >= leastMirrored * cells || corners <= mostCornersPerSide * sides;
}

/// The warp bends the grid's lines, and dies away toward the boundary so that it pushes nothing through the wall.
Hand handOf(const ParkBrief& brief, const DistanceField& inSite, Point scale, double boldness) {
    // One hand draws every seed's park, so terrain that is locked keeps its very outline in a new variation.
    const std::uint64_t seed = Random(0, "hand").bits();
    const double formality = formalityOf(brief);
    const double amplitude =
        warpCells * boldness * defaultsOf(*brief.style).meander * (1 - glm::smoothstep(0.0, 0.7, formality));
    const auto warp = [=](Point point) {
        const double fade = 0.25 + 0.75 * glm::smoothstep(0.5, 3.0, inSite.at(point * scale) / scale.x);
        const Point at = point / warpWavelengthCells;
        return point + Point(fractalNoise(at, seed, 1), fractalNoise(at, seed + 1, 1)) * (amplitude * fade);
    };
    return {warp, formality, seed + 2};
}

void drawBorders(TerrainDrawing& drawing, const Pieces& pieces, const std::vector<Terrain>& terrainOf, Point scale,
                 double boldness, Pressure& pressure) {
    drawing.borders.clear();
    drawing.placed.clear();
    const Clearance offTheWall = [&](Node node, Point point) {
        const double was = drawing.inSite.at(node.point() * scale) / scale.x;
        const double lack =
            was < 0.6 ? 0 : std::min(was, boundaryClearanceCells) - drawing.inSite.at(point * scale) / scale.x;
        return lack > 0 ? drawing.inSite.inward(point * scale) * lack : Point(0);
    };
    for (const Layer& layer : layers) {
        std::vector<Chain> chains = pieces.borders([&](int left, int right) {
            return terrainOf[left] == layer.terrain &&
                   std::pair(rankOf(layer.terrain), left) < std::pair(rankOf(terrainOf[right]), right);
        });
        const double formality = std::max(drawing.hand.formality, layer.leastFormality);
        for (Chain& chain : chains) {
            anchor(chain, drawing.hand, layer.wavelength * boldness, boldness > 0.4 ? formality : 0);
            chain.keepsArea = boldness > 0.3;
            pressure.press(chain, pieces);
            chain.ripple = layer.ripple * boldness * std::max(0.0, 1 - 2.5 * formality);
        }
        drawChains(chains, drawing.placed, drawing.hand, offTheWall);
        drawing.borders.insert(drawing.borders.end(), chains.begin(), chains.end());
    }
}

/// One tile for each region of the grid, as far as the faces allow: a region's lesser faces go to its neighbours.
/// False when a lake or a hill is lost, or loses much of itself.
bool gatherRegions(TerrainDrawing& drawing, std::vector<Face> faces, const std::vector<Terrain>& terrainOf,
                   double cellArea) {
    std::vector<Tile> tiles;
    std::vector<double> largest(terrainOf.size());
    for (Face& face : faces) {
        const Tile& tile = tiles.emplace_back(Tile{std::move(face.shape), face.pieces.front()});
        largest[tile.label] = std::max(largest[tile.label], areaOf(tile.shape));
    }
    const auto counted = [&](int label) {
        return terrainOf[label] == Terrain::Water || terrainOf[label] == Terrain::Hill;
    };
    bool faithful = true;
    absorbScraps(
        tiles,
        [&](const Tile& tile) {
            const double area = areaOf(tile.shape);
            return area < largest[tile.label] && (counted(tile.label) || area < 0.3 * cellArea);
        },
        [&](const Tile& scrap, const Tile& host) {
            return host.label == scrap.label ? 100 : counted(host.label) ? 0.01 : 1;
        });
    std::vector<double> cells(terrainOf.size());
    for (const int label : drawing.labels)
        if (label >= 0)
            ++cells[label];
    for (int label = 0; label < static_cast<int>(cells.size()); ++label)
        faithful = faithful &&
                   (largest[label] > (0.9 * cells[label] - 0.6) * cellArea || (!counted(label) && largest[label] > 0));

    drawing.regions.clear();
    drawing.regionOfLabel.assign(terrainOf.size(), -1);
    std::stable_sort(tiles.begin(), tiles.end(), [](const Tile& a, const Tile& b) { return a.label < b.label; });
    for (Tile& tile : tiles) {
        faithful = faithful && !(counted(tile.label) && drawing.regionOfLabel[tile.label] >= 0);
        drawing.regionOfLabel[tile.label] = static_cast<int>(drawing.regions.size());
        drawing.regions.push_back({terrainOf[tile.label], std::move(tile.shape)});
    }
    return faithful;
}

/// Draws the regions until their shares are the grid's. False when no drawing is faithful to its lakes and hills.
bool drawWithBoldness(TerrainDrawing& drawing, const Pieces& pieces, const std::vector<Terrain>& terrainOf, Point scale,
                      double boldness) {
    std::vector<std::size_t> types;
    for (const Terrain terrain : terrainOf)
        types.push_back(static_cast<std::size_t>(terrain));
    Pressure pressure(drawing.labels, std::move(types));
    double least = unbounded;
    TerrainDrawing trial = drawing;
    for (int pass = 0; pass < Pressure::mostPasses && least > Pressure::slack; ++pass) {
        drawBorders(trial, pieces, terrainOf, scale, boldness, pressure);
        const bool faithful = gatherRegions(trial, facesWithin(trial.site, trial.borders, trial.placed, pieces, scale),
                                            terrainOf, scale.x * scale.y);
        for (const Region& region : trial.regions)
            pressure.count(static_cast<std::size_t>(region.terrain), areaOf(region.shape));
        const double error = pressure.finishPass();
        if (pass == 0 || (faithful && error < least))
            drawing = trial;
        if (!faithful)
            return pass > 0;
        least = std::min(least, error);
    }
    return true;
}

} // namespace

TerrainDrawing drawTerrain(const ParkBrief& brief, const Site& site, const Grid<Terrain>& terrain) {
    const Frame& frame = site.frame;
    Grid<std::int16_t> classes(terrain.columns(), terrain.rows());
    std::transform(terrain.begin(), terrain.end(), classes.begin(), [](Terrain each) {
        return each == Terrain::Unused ? noDataClass : static_cast<std::int16_t>(each);
    });
    const Patches patches = findPatches(classes, Neighbours::Four);
    TerrainDrawing drawing{.labels = labelsOf(patches, classes)};
    std::vector<Terrain> terrainOf;
    for (const Patch& patch : patches.list)
        terrainOf.push_back(static_cast<Terrain>(patch.classIndex));
    if (terrainOf.empty())
        throw ImpossibleError("The targets leave no site: every cell is unused", {"terrain.unused.share"});
    drawing.site = site.boundary ? *site.boundary : outlineOf(frame, terrain, formalityOf(brief));
    drawing.inSite = distanceField({&drawing.site, 1}, fieldSampling(frame));

    // A crowded layout is drawn again with a lighter hand until every lake and hill survives.
    const Pieces pieces(drawing.labels);
    bool faithful = false;
    for (double boldness = 1; boldness > 0 && !faithful; boldness -= 0.25) {
        drawing.hand = handOf(brief, drawing.inSite, frame.cellMetres, boldness);
        drawing.hand.keepsSteps = formalityOf(brief) < symmetricFormality || isLaidOutFormally(terrain);
        faithful = drawWithBoldness(drawing, pieces, terrainOf, frame.cellMetres, boldness);
    }
    drawing.inWater = distanceField(shapesOf(drawing.regions, Terrain::Water), fieldSampling(frame));
    drawing.inHill = distanceField(shapesOf(drawing.regions, Terrain::Hill), fieldSampling(frame));
    return drawing;
}

} // namespace greensward::park
