#include "core/park/drawing/zone_drawing.h"

#include "core/base/polygon_ops.h"
#include "core/park/symmetry.h"

#include <algorithm>

namespace greensward::park {
namespace {

constexpr double wavelengthCells = 4.4;
constexpr double rippleCells = 0.38;
constexpr double rippleWavelengthCells = 2.1;
constexpr int mostPasses = 6;
/// The fraction of the site by which an attribute's share may differ from the grid's.
constexpr double shareSlack = 0.012;
constexpr double mostSwellCells = 0.3;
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

using PerAttribute = EnumArray<Attribute, double>;

class ZoneDrawer {
public:
    ZoneDrawer(const Frame& frame, const ParkGrids& grids, const TerrainDrawing& terrain, const Placed& paths)
        : frame_(frame), terrain_(terrain), paths_(paths), labels_(plotLabels(grids, terrain)), pieces_(labels_),
          plots_(*std::max_element(labels_.begin(), labels_.end()) + 1) {
        for (std::size_t i = 0; i < labels_.size(); ++i)
            if (labels_[i] >= 0) {
                plots_[labels_[i]] = {terrain.labels[i], grids.terrain[i], grids.attributes[i]};
                ++cells_[grids.attributes[i]];
                ++siteCells_;
            }
    }

    /// Draws again, with the borders pressed toward the attributes that gained, until the shares are the grid's.
    std::vector<Zone> run() {
        PerAttribute pressure;
        std::vector<Zone> best;
        double least = unbounded;
        for (int pass = 0; pass < mostPasses && least > shareSlack; ++pass) {
            std::vector<Zone> zones = zonesWithin(drawBorders(pressure));
            PerAttribute lack = cells_;
            for (const Zone& zone : zones)
                lack[zone.attribute] -= areaOf(zone.shape) / areaOf(terrain_.site) * siteCells_;
            double worst = 0;
            for (const Attribute attribute : allOf<Attribute>()) {
                worst = std::max(worst, std::abs(lack[attribute]) / siteCells_);
                pressure[attribute] =
                    std::clamp(pressure[attribute] + lack[attribute] / std::max(border_[attribute], 1.0),
                               -mostSwellCells, mostSwellCells);
            }
            if (worst < least) {
                least = worst;
                best = std::move(zones);
            }
        }
        return best;
    }

private:
    static Grid<int> plotLabels(const ParkGrids& grids, const TerrainDrawing& terrain) {
        Grid<int> keys = terrain.labels;
        for (std::size_t i = 0; i < keys.size(); ++i)
            keys[i] = keys[i] < 0 ? -1 : keys[i] * attributeCount + static_cast<int>(grids.attributes[i]);
        return connectedLabels(keys);
    }

    void shape(Chain& chain, const PerAttribute& pressure) {
        const Plot& own = plots_[pieces_.leftOf(chain.nodes[0], chain.nodes[1])];
        const double formality = std::max(terrain_.hand.formality, own.terrain == Terrain::Paved ? pavedFormality : 0);
        anchor(chain, terrain_.hand, wavelengthCells, formality);
        followPaths(chain, paths_);
        chain.keepsArea = formality < symmetricFormality;
        chain.ripple = rippleCells * std::max(0.0, 1 - 2.5 * formality);
        chain.rippleWavelength = rippleWavelengthCells;
        const std::size_t count = chain.nodes.size();
        std::vector<Anchor> swell;
        for (std::size_t i = 0; i < count; ++i) {
            const std::size_t from = std::min(i, count - 2);
            const Attribute other = plots_[pieces_.leftOf(chain.nodes[from + 1], chain.nodes[from])].attribute;
            swell.push_back({Point(pressure[own.attribute] - pressure[other], 0), 1, 2.0 * nodesPerSide});
            for (const Attribute side : {own.attribute, other})
                border_[side] += 1.0 / nodesPerSide;
        }
        for (const Point eased : smoothingSpline(swell, chain.closed))
            chain.swell.push_back(eased.x);
    }

    std::vector<Face> drawBorders(const PerAttribute& pressure) {
        Placed placed = terrain_.placed;
        std::vector<Chain> all = terrain_.borders;
        border_ = {};
        for (int rank = attributeCount - 1; rank >= 0; --rank) {
            std::vector<Chain> chains = pieces_.borders([&](int left, int right) {
                return plots_[left].region == plots_[right].region &&
                       static_cast<int>(plots_[left].attribute) == rank &&
                       std::pair(plots_[left].attribute, left) > std::pair(plots_[right].attribute, right);
            });
            for (Chain& chain : chains)
                shape(chain, pressure);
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
    PerAttribute cells_;
    double siteCells_ = 0;
    /// The cell sides of each attribute's borders that can move.
    PerAttribute border_;
};

} // namespace

std::vector<Zone> drawZones(const Frame& frame, const ParkGrids& grids, const TerrainDrawing& terrain,
                            const Placed& paths) {
    return ZoneDrawer(frame, grids, terrain, paths).run();
}

} // namespace greensward::park
