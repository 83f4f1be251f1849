#include "core/park/drawing/zone_drawing.h"

#include "core/base/polygon_ops.h"

#include <algorithm>

namespace greensward::park {
namespace {

constexpr double wavelengthCells = 4.4;
constexpr double rippleCells = 0.38;
constexpr double pavedFormality = 0.85;
constexpr double followsPathWithinCells = 0.7;
constexpr double followingWeight = 60;
constexpr double scrapCells = 0.22;
constexpr int attributeCount = enumCount<Attribute>;

/// A zone of the grid: the cells of one attribute that touch within one region.
struct Plot {
    int region = 0;
    Terrain terrain = Terrain::Land;
    Attribute attribute = Attribute::Open;
};

void followPaths(Chain& chain, const Placed& paths) {
    const std::size_t count = chain.nodes.size();
    for (std::size_t i = 0; i < count; ++i) {
        // At a corner a path may only be crossing, so the corners are left to their neighbours.
        const auto found = i % nodesPerSide != 0 ? paths.find(chain.nodes[i]) : paths.end();
        if (found != paths.end() && glm::distance(found->second, chain.anchors[i].point) < followsPathWithinCells)
            chain.anchors[i] = {found->second, followingWeight, chain.anchors[i].wavelength};
    }
}

/// The index of the region that holds a face; `likely` is tried first.
int regionAround(const TerrainDrawing& terrain, const Polygon& shape, int likely) {
    const Point inside = interiorPoint(shape);
    if (likely >= 0 && contains(terrain.regions[likely].shape, inside))
        return likely;
    for (int i = 0; i < static_cast<int>(terrain.regions.size()); ++i)
        if (contains(terrain.regions[i].shape, inside))
            return i;
    return std::max(likely, 0);
}

} // namespace

std::vector<Zone> drawZones(const Frame& frame, const ParkGrids& grids, const TerrainDrawing& terrain,
                            const Placed& paths) {
    Grid<int> keys = terrain.labels;
    for (std::size_t i = 0; i < keys.size(); ++i)
        keys[i] = keys[i] < 0 ? -1 : keys[i] * attributeCount + static_cast<int>(grids.attributes[i]);
    const Grid<int> labels = connectedLabels(keys);
    std::vector<Plot> plots(*std::max_element(labels.begin(), labels.end()) + 1);
    for (std::size_t i = 0; i < keys.size(); ++i)
        if (labels[i] >= 0)
            plots[labels[i]] = {terrain.labels[i], grids.terrain[i], grids.attributes[i]};

    const Pieces pieces(labels);
    Placed placed = terrain.placed;
    std::vector<Chain> all = terrain.borders;
    for (int rank = attributeCount - 1; rank >= 0; --rank) {
        std::vector<Chain> chains = pieces.borders([&](int left, int right) {
            return plots[left].region == plots[right].region && static_cast<int>(plots[left].attribute) == rank &&
                   std::pair(plots[left].attribute, left) > std::pair(plots[right].attribute, right);
        });
        for (Chain& chain : chains) {
            const bool paved = plots[pieces.leftOf(chain.nodes[0], chain.nodes[1])].terrain == Terrain::Paved;
            const double formality = std::max(terrain.hand.formality, paved ? pavedFormality : 0);
            anchor(chain, terrain.hand, wavelengthCells, formality);
            followPaths(chain, paths);
            chain.rippleWavelength = 2.1;
            chain.keepsArea = formality < 0.7;
            chain.ripple = rippleCells * std::max(0.0, 1 - 2.5 * formality);
        }
        drawChains(chains, placed, terrain.hand, [](Node, Point) { return Point(0); });
        all.insert(all.end(), chains.begin(), chains.end());
    }

    // A tile's label is its region and its attribute.
    std::vector<Tile> tiles;
    for (Face& face : facesWithin(terrain.site, all, placed, pieces, frame.cellMetres)) {
        const int region = regionAround(terrain, face.shape, terrain.regionOfLabel[plots[face.pieces.front()].region]);
        const auto own = std::find_if(face.pieces.begin(), face.pieces.end(),
                                      [&](int plot) { return plots[plot].terrain == terrain.regions[region].terrain; });
        const Attribute attribute = own != face.pieces.end() ? plots[*own].attribute : Attribute::Open;
        tiles.push_back({std::move(face.shape), region * attributeCount + static_cast<int>(attribute)});
    }
    const double scrapArea = scrapCells * frame.cellMetres.x * frame.cellMetres.y;
    absorbScraps(
        tiles, [&](const Tile& tile) { return areaOf(tile.shape) < scrapArea; },
        [](const Tile& scrap, const Tile& host) {
            return scrap.label == host.label                                     ? 100
                   : scrap.label / attributeCount == host.label / attributeCount ? 1
                                                                                 : 0;
        });
    std::stable_sort(tiles.begin(), tiles.end(), [](const Tile& a, const Tile& b) { return a.label < b.label; });
    std::vector<Zone> zones;
    for (Tile& tile : tiles) {
        const int region = tile.label / attributeCount;
        zones.push_back({terrain.regions[region].terrain, static_cast<Attribute>(tile.label % attributeCount),
                         std::move(tile.shape), region});
    }
    return zones;
}

} // namespace greensward::park
