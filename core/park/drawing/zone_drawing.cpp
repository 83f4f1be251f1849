#include "core/park/drawing/zone_drawing.h"

#include "core/base/polygon_ops.h"
#include "core/metrics/patches.h"
#include "core/park/drawing/pressure.h"
#include "core/park/symmetry.h"

#include <algorithm>

namespace greensward::park {
namespace {

constexpr double wavelengthCells = 4.4;
constexpr double rippleCells = 0.38;
constexpr double rippleWavelengthCells = 2.1;
constexpr double pavedFormality = 0.85;
/// How far a border goes out of its way to follow a path: less and less, until the shares are near enough the grid's.
constexpr std::array followsPathWithinCells{0.7, 0.35, 0.0};
/// As a fraction of the site.
constexpr double tolerableShareError = 0.018;
constexpr double followingWeight = 60;
constexpr double scrapCells = 0.22;
constexpr int attributeCount = enumCount<Attribute>;

/// A zone of the grid: the cells of one attribute that touch within one region.
struct Plot {
    int region = 0;
    Terrain terrain = Terrain::Land;
    Attribute attribute = Attribute::Open;
};

void followPaths(Chain& chain, const Placed& paths, double withinCells) {
    const std::size_t count = chain.nodes.size();
    for (std::size_t i = 0; i < count; ++i) {
        // At a corner a path may only be crossing, so the corners are left to their neighbours.
        const auto found = i % nodesPerSide != 0 ? paths.find(chain.nodes[i]) : paths.end();
        if (found != paths.end() && glm::distance(found->second, chain.anchors[i].point) < withinCells)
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

class ZoneDrawer {
public:
    ZoneDrawer(const Frame& frame, const ParkGrids& grids, const TerrainDrawing& terrain, const Placed& paths)
        : frame_(frame), terrain_(terrain), paths_(paths), labels_(plotLabels(grids)), pieces_(labels_),
          plots_(*std::max_element(labels_.begin(), labels_.end()) + 1) {
        for (std::size_t i = 0; i < labels_.size(); ++i)
            if (labels_[i] >= 0)
                plots_[labels_[i]] = {terrain.labels[i], grids.terrain[i], grids.attributes[i]};
    }

    std::vector<Zone> run() const {
        std::vector<std::size_t> types;
        for (const Plot& plot : plots_)
            types.push_back(static_cast<std::size_t>(plot.attribute));
        std::vector<Zone> best;
        double least = unbounded;
        for (const double following : followsPathWithinCells) {
            Pressure pressure(labels_, types);
            for (int pass = 0; pass < Pressure::mostPasses && least > Pressure::slack; ++pass) {
                std::vector<Zone> zones = zonesWithin(drawBorders(pressure, following));
                for (const Zone& zone : zones)
                    pressure.count(static_cast<std::size_t>(zone.attribute), areaOf(zone.shape));
                if (const double error = pressure.finishPass(); error < least) {
                    least = error;
                    best = std::move(zones);
                }
            }
            if (least <= tolerableShareError)
                break;
        }
        return best;
    }

private:
    static Labels plotLabels(const ParkGrids& grids) {
        Grid<std::int16_t> classes(grids.terrain.columns(), grids.terrain.rows(), noDataClass);
        for (std::size_t i = 0; i < classes.size(); ++i)
            if (grids.terrain[i] != Terrain::Unused)
                classes[i] = static_cast<std::int16_t>(static_cast<int>(grids.terrain[i]) * attributeCount +
                                                       static_cast<int>(grids.attributes[i]));
        return labelsOf(findPatches(classes, Neighbours::Four), classes);
    }

    void shape(Chain& chain, double following) const {
        const Plot& own = plots_[pieces_.leftOf(chain.nodes[0], chain.nodes[1])];
        const double formality = std::max(terrain_.hand.formality, own.terrain == Terrain::Paved ? pavedFormality : 0);
        anchor(chain, terrain_.hand, wavelengthCells, formality);
        followPaths(chain, paths_, following);
        chain.keepsArea = formality < symmetricFormality;
        chain.ripple = rippleCells * std::max(0.0, 1 - 2.5 * formality);
        chain.rippleWavelength = rippleWavelengthCells;
    }

    std::vector<Face> drawBorders(Pressure& pressure, double following) const {
        Placed placed = terrain_.placed;
        std::vector<Chain> all = terrain_.borders;

        for (int rank = attributeCount - 1; rank >= 0; --rank) {
            std::vector<Chain> chains = pieces_.borders([&](int left, int right) {
                return plots_[left].region == plots_[right].region &&
                       static_cast<int>(plots_[left].attribute) == rank &&
                       std::pair(plots_[left].attribute, left) > std::pair(plots_[right].attribute, right);
            });
            for (Chain& chain : chains) {
                shape(chain, following);
                pressure.press(chain, pieces_);
            }
            drawChains(chains, placed, terrain_.hand, [](Node, Point) { return Point(0); });
            all.insert(all.end(), chains.begin(), chains.end());
        }
        return facesWithin(terrain_.site, all, placed, pieces_, frame_.cellMetres);
    }

    std::vector<Zone> zonesWithin(std::vector<Face> faces) const {
        // A tile's label is its region and its attribute.
        std::vector<Tile> tiles;
        for (Face& face : faces) {
            const int region =
                regionAround(terrain_, face.shape, terrain_.regionOfLabel[plots_[face.pieces.front()].region]);
            const auto own = std::find_if(face.pieces.begin(), face.pieces.end(), [&](int plot) {
                return plots_[plot].terrain == terrain_.regions[region].terrain;
            });
            const Attribute attribute = own != face.pieces.end() ? plots_[*own].attribute : Attribute::Open;
            tiles.push_back({std::move(face.shape), region * attributeCount + static_cast<int>(attribute)});
        }
        const double scrapArea = scrapCells * frame_.cellMetres.x * frame_.cellMetres.y;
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
            zones.push_back({terrain_.regions[region].terrain, static_cast<Attribute>(tile.label % attributeCount),
                             std::move(tile.shape), region});
        }
        return zones;
    }

    const Frame& frame_;
    const TerrainDrawing& terrain_;
    const Placed& paths_;
    Grid<int> labels_;
    Pieces pieces_;
    std::vector<Plot> plots_;
};

} // namespace

std::vector<Zone> drawZones(const Frame& frame, const ParkGrids& grids, const TerrainDrawing& terrain,
                            const Placed& paths) {
    return ZoneDrawer(frame, grids, terrain, paths).run();
}

} // namespace greensward::park
